import type { Task } from '../../base/task.ts';
import { quoted } from '../../base/text.ts';
import { usageError } from '../../source/diagnostic.ts';
import type { PracticeOptions } from '../host.ts';
import type { Session } from '../session.ts';

export interface Reply {
  readonly lines?: readonly string[];
  /** Set by a move. A line-by-line front end then describes the new position. */
  readonly moved?: boolean;
  readonly value?: string;
  /** Asks the front end to start a round of practice. */
  readonly practice?: PracticeOptions;
}

/** What a command can do besides use the session. */
export interface Context {
  readonly session: Session;
  /** Runs another command. */
  execute(line: string): Task<Reply>;
  readonly groups: readonly CommandGroup[];
}

/** One row of the table that serves dispatch, completion and the help. */
export interface Command {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** What follows the name; without it the command takes nothing. Optional parts are in square brackets. */
  readonly takes?: string;
  readonly summary: string;
  /** More for `help NAME`. */
  readonly details?: readonly string[];
  /** The words that can come next, given the ones after the name so far. */
  complete?(session: Session, words: readonly string[]): readonly string[];
  run(argument: string, context: Context): Reply | Task<Reply>;
}

export interface CommandGroup {
  readonly title: string;
  readonly commands: readonly Command[];
}

export const MOVED: Reply = { moved: true };

export const say = (...lines: string[]): Reply => ({ lines });

/** A whole number, perhaps with separators as in `1,000,000`. */
export function wholeNumber(text: string, what: string): number {
  if (!/^(\d+|\d{1,3}([,_]\d{3})+)$/.test(text))
    throw usageError(`${what} must be a whole number, not ${quoted(text)}`);
  return Math.min(Number(text.replace(/[,_]/g, '')), Number.MAX_SAFE_INTEGER);
}

export function countIn(text: string, otherwise = 1): number {
  const count = text === '' ? otherwise : wholeNumber(text, 'a count');
  if (count < 1) throw usageError('a count must be at least 1');
  return count;
}

export const namesInScope = ({ machine, frame, definitions }: Session): string[] => [
  ...machine.inspector.names(frame.config),
  ...definitions.names,
];
