import { DEFAULT_LIMITS } from '../base/limits.ts';
import { findKind } from '../debugger/breaking/places.ts';
import type { FunProgram } from '../haskell/to-fun/program.ts';
import { languageOfMachine, loadMachine } from '../machines/registry.ts';
import { usageError } from '../source/diagnostic.ts';
import type { Source } from '../source/source.ts';
import type { Arguments } from './arguments.ts';

// A Haskell file runs as it is on the haskell machine, or translated to FUN on the others. Scripts count on the
// translation, so it stays the default wherever they can see the difference.

/** How the debugger was started. */
export interface Opening {
  readonly isFullScreen: boolean;
  /** All that `-b`, `-x` and `--script` ask for. */
  readonly commands: readonly string[];
  /** The machine that it is on, when the file is loaded again. */
  readonly current?: string;
}

// No homework is this long, and the translation loads such a file in a fraction of the time and memory.
const LARGEST_PREFERRED = 512 * 1024;

const TRANSLATION_FLAGS = ['course', 'untyped'];

/** The kinds of breakpoint that mean the same on every machine. */
const COMMON_KINDS = ['call', 'restore', 'fn'];

function asksForSecd(commands: readonly string[], translation: () => FunProgram | undefined): boolean {
  if (commands.some((command) => /^\W*machine\s+secd\s*$/i.test(command))) return true;
  const words = commands.flatMap((command) => /^\W*(?:t?b|t?break|h|help)\s+([a-z]\w*)/i.exec(command)?.[1] ?? []);
  const program = words.length > 0 && translation();
  const secd = program && loadMachine(program, DEFAULT_LIMITS, 'secd');
  return words.some((word) => secd && !COMMON_KINDS.includes(findKind(secd, word)?.name ?? 'call'));
}

/** Whether the subcommand works on FUN itself, with no machine. */
export const needsFunItself = (args: Arguments): boolean => args.subcommand === 'derive' || args.has('core');

/** The language that a FUN or Haskell file must be read as, if the command line leaves no choice. */
export function requiredReading(args: Arguments, machine: string | undefined): 'haskell' | 'fun' | undefined {
  if (needsFunItself(args)) return 'fun';
  const flag = TRANSLATION_FLAGS.find((name) => args.has(name));
  if (machine === undefined) return flag ? 'fun' : undefined;
  if (languageOfMachine(machine) !== 'haskell') return 'fun';
  if (flag) throw usageError(`--${flag} is for FUN, and cannot go with the haskell machine`, 'use --machine secd');
  return 'haskell';
}

/** Where there is a choice, whether a Haskell file goes to its own machine even though it could be translated. */
export function prefersHaskell(
  { text }: Source,
  { subcommand }: Arguments,
  opening: Opening | undefined,
  translation: () => FunProgram | undefined,
): boolean {
  if (opening?.current === 'haskell') return true;
  if (text.length > LARGEST_PREFERRED) return false;
  if (['run', 'test', 'calculate'].includes(subcommand)) return true;
  return subcommand === 'debug' && opening?.isFullScreen === true && !asksForSecd(opening.commands, translation);
}
