import { remembered } from '../../../base/collections.ts';
import { caught, Failure, usageError } from '../../../source/diagnostic.ts';
import type { Arguments } from '../../arguments.ts';
import type { Entry } from '../entries.ts';
import { seedOf } from '../sheet.ts';
import { commonest, type Marked, marked, type Question, questionOf } from './question.ts';

/** Marks each answer against the seed in its own heading. One that has none is out of the total that most have. */
export function markedBySeed(entries: readonly Entry[], args: Arguments): Marked[] {
  const questions = new Map<string, Question>();
  const found = entries.map(
    ({ answer }) =>
      answer &&
      caught(() => {
        const flags = seedOf(answer);
        if (!flags) throw usageError('it has lost the heading that names its seed, so mark it with --seed');
        return remembered(questions, flags.join(' '), () => questionOf(args.withDefaults(flags), answer));
      }),
  );
  const read = entries.map((entry, index): Marked | undefined => {
    const question = found[index];
    return question && !(question instanceof Failure)
      ? { ...marked(entry, question), sheet: question.title }
      : undefined;
  });
  const usual = commonest(
    read.flatMap((one) => one ?? []),
    ({ outOf }) => outOf,
  );
  return entries.map((entry, index) => {
    const [done, why] = [read[index], found[index]];
    if (done) return done;
    const unread = marked(
      why instanceof Failure ? { ...entry, answer: undefined, outcome: 'unreadable', notes: [why.message] } : entry,
      undefined,
    );
    const { of = 0, outOf = 0 } = usual ?? {};
    return { ...unread, of, outOf, slips: unread.slips.map((slip) => ({ ...slip, lost: outOf })) };
  });
}
