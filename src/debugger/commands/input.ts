import type { Task } from '../../base/task.ts';
import { usageError } from '../../source/diagnostic.ts';
import type { Choices } from '../host.ts';
import type { Session } from '../session.ts';
import { type Command, MOVED, type Reply, say } from './command.ts';

/** The command that gives a program exactly these lines. */
export const inputCommand = (lines: readonly string[]): string => `input ${JSON.stringify(lines.join('\n'))}`;

/** Quotes keep a line that is empty, has spaces at its ends, or is `none`. */
function linesIn(text: string): string[] {
  try {
    return /^".*"$/s.test(text) ? String(JSON.parse(text)).split('\n') : [text];
  } catch {
    return [text];
  }
}

function describeInput({ machine, choices: { input = [], isInputEnded } }: Session): Reply {
  if (input.length === 0) return say('There is no input.');
  if (!machine.reading) return say(`The input is ${input.join(',')}.`);
  return { lines: [...input.map((line) => `input: ${line}`), ...(isInputEnded ? ['The input ends there.'] : [])] };
}

/** More input changes nothing that has happened, so the position stays. */
function* supply(session: Session, more: Partial<Choices>): Task<Reply> {
  if (session.choices.isInputEnded) throw usageError('the input has ended', '`input none` starts again with none');
  yield* session.restart({ ...session.choices, ...more }, false, session.config.step);
  return MOVED;
}

export const INPUT: readonly Command[] = [
  {
    name: 'input',
    takes: '[TEXT|none]',
    summary: 'add to what the program reads, as --input does, or take it all away',
    details: ['IMP reads integers, such as 3,4. Haskell reads a line; write "" for an empty one.'],
    *run(text, { session }) {
      const { choices, machine } = session;
      if (text === '') return describeInput(session);
      if (text !== 'none')
        return yield* supply(session, {
          input: [...(choices.input ?? []), ...(machine.reading ? linesIn(text) : [text])],
        });
      yield* session.restart({ ...choices, input: [], isInputEnded: false }, false, 0);
      session.trail.length = 0;
      return { moved: true, lines: ['Started again with no input.'] };
    },
  },
  {
    name: 'eof',
    summary: "end a Haskell program's input, as Ctrl-D does",
    run(_, { session }) {
      if (!session.machine.reading) throw usageError(`the ${session.machine.name} machine reads no lines`);
      return session.choices.isInputEnded ? say('The input has ended.') : supply(session, { isInputEnded: true });
    },
  },
];
