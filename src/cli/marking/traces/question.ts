import { PRINTED_STEPS } from '../../../base/limits.ts';
import type { Machine } from '../../../machines/machine.ts';
import { Source } from '../../../source/source.ts';
import { type Grade, grade, type Wanted } from '../../../teaching/grade.ts';
import type { Arguments } from '../../arguments.ts';
import { checkedProgram, limitsIn, machineFor } from '../../load.ts';
import { rangeIn } from '../../stretch.ts';
import type { Entry } from '../entries.ts';
import { inventedBy } from '../invented.ts';
import { blanksIn, titleOf } from '../sheet.ts';

/** What was set: a run, and the part of it that was asked for. */
export interface Question {
  readonly machine: Machine;
  readonly title: string;
  readonly wanted: Wanted;
}

export interface Marked extends Grade, Entry {
  /** Set if it was marked against the program that its own heading names. */
  readonly sheet?: string;
  /** The id of another student, if it is an answer to their sheet. */
  readonly fits?: string;
}

/** A --seed makes up the program instead. */
export function questionOf(args: Arguments, program: Source): Question {
  const [[from, to], seed] = [rangeIn(args), args.count('seed')];
  const limits = limitsIn(args, from + PRINTED_STEPS);
  const source = seed === undefined ? program : inventedBy(args, seed).first;
  const machine = machineFor(checkedProgram(source, args), args, limits);
  const { maxSteps } = limits;
  const wanted = args.has('blank')
    ? { from, to, blanks: blanksIn(args, machine), maxSteps }
    : { from: args.count('from'), to: args.count('to'), maxSteps };
  return { machine, title: titleOf(args, machine), wanted };
}

const NOTHING: Grade = {
  ...{ right: 0, of: 0, wrong: [], firstWrong: null, covered: { from: 0, to: 0, isCut: false } },
  ...{ marks: 0, outOf: 0, followed: 0, slips: [], asked: { from: 0, to: 0, blanks: [], isFirstGiven: true } },
};

/** An entry with no answer has the total of its question, and one slip that says why. */
export function marked(entry: Entry, question: Question | undefined): Marked {
  const graded = question ? grade(question.machine, entry.answer ?? new Source('', ''), question.wanted) : NOTHING;
  const { complaint: why, slips } = graded;
  if (entry.answer && !why) return { ...graded, ...entry };
  if (entry.answer && why)
    return {
      ...graded,
      ...entry,
      outcome: 'unreadable',
      notes: [why, ...entry.notes],
      slips: slips.map((slip) => ({ ...slip, why })),
    };
  const fault = { step: graded.covered.from, part: 'file', expected: '', got: '', why: entry.notes[0] };
  return { ...graded, ...entry, firstWrong: fault, slips: [{ ...fault, lost: graded.outOf }] };
}

/** The one that comes most often, and of those the first. */
export function commonest<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item | undefined {
  const counts = new Map<unknown, number>();
  for (const item of items) counts.set(keyOf(item), (counts.get(keyOf(item)) ?? 0) + 1);
  return items.toSorted((a, b) => (counts.get(keyOf(b)) ?? 0) - (counts.get(keyOf(a)) ?? 0))[0];
}

/** Marks answers to one question out of one total: that of most of their headings, or else all that any of them covers. */
export function markedAlike(entries: readonly Entry[], question: Question): Marked[] {
  const all = entries.map((entry) => marked(entry, question));
  const extents = all.filter(({ answer, marks }) => answer && marks > 0).map(({ asked }) => asked);
  if (extents.length === 0) return all;
  const asked = commonest(
    extents.filter(({ isFirstGiven }) => isFirstGiven),
    JSON.stringify,
  ) ?? {
    from: extents.reduce((least, { from }) => Math.min(least, from), Infinity),
    to: extents.reduce((most, { to }) => Math.max(most, to), 0),
    blanks: [...new Set(extents.flatMap(({ blanks }) => blanks))],
    isFirstGiven: false,
  };
  return all.map((one, index) =>
    JSON.stringify(one.asked) === JSON.stringify(asked)
      ? one
      : marked(entries[index], { ...question, wanted: { ...question.wanted, asked } }),
  );
}
