import { isatty } from 'node:tty';
import { DEFAULT_LIMITS } from '../base/limits.ts';
import { findKind } from '../debugger/breaking/places.ts';
import type { FunProgram } from '../haskell/to-fun/program.ts';
import { languageOfMachine, loadMachine } from '../machines/registry.ts';
import { usageError } from '../source/diagnostic.ts';
import type { Arguments } from './arguments.ts';

// A Haskell file runs as it is on the haskell machine, or translated to FUN on the others. Scripts count on the
// translation, so it stays the default wherever they can see the difference.

/** Which reading is tried first. The other is used if that cannot load the file, unless the choice is `only`. */
export interface Preference {
  readonly reading: 'haskell' | 'translation';
  readonly isOnly?: boolean;
}

/** How the debugger was started. */
export interface Opening {
  readonly isFullScreen: boolean;
  /** All that `-b`, `-x` and `--script` ask for. */
  readonly commands: readonly string[];
  /** The machine that it is on, when the file is loaded again. */
  readonly current?: string;
}

const TRANSLATION_FLAGS = ['course', 'untyped', 'core'];

/** The kinds of breakpoint that mean the same on every machine. */
const COMMON_KINDS = ['call', 'restore', 'fn'];

function asksForSecd(commands: readonly string[], translation: () => FunProgram | undefined): boolean {
  if (commands.some((command) => /^\W*machine\s+secd\s*$/i.test(command))) return true;
  const words = commands.flatMap((command) => /^\W*(?:t?b|t?break|h|help)\s+([a-z]\w*)/i.exec(command)?.[1] ?? []);
  const program = words.length > 0 && translation();
  const secd = program && loadMachine(program, DEFAULT_LIMITS, 'secd');
  return words.some((word) => secd && !COMMON_KINDS.includes(findKind(secd, word)?.name ?? 'call'));
}

export function preferenceFor(
  args: Arguments,
  machine: string | undefined,
  opening: Opening | undefined,
  translation: () => FunProgram | undefined,
): Preference {
  const flag = TRANSLATION_FLAGS.find((name) => args.has(name));
  if (args.subcommand === 'derive' || args.has('core')) return { reading: 'translation', isOnly: true };
  if (machine !== undefined && languageOfMachine(machine) === 'haskell') {
    if (flag) throw usageError(`--${flag} is for FUN, and cannot go with the haskell machine`, 'use --machine secd');
    return { reading: 'haskell', isOnly: true };
  }
  if (machine !== undefined || flag) return { reading: 'translation', isOnly: true };
  if (['run', 'test', 'calculate'].includes(args.subcommand) || opening?.current === 'haskell')
    return { reading: 'haskell' };
  const isForPeople = args.subcommand === 'debug' && opening?.isFullScreen;
  return { reading: isForPeople && !asksForSecd(opening.commands, translation) ? 'haskell' : 'translation' };
}

/** Whether `run` prints a bare value as FUN does, such as `[T, F]`, if the translation loads the file. */
export const keepsFunNotation = (args: Arguments): boolean =>
  !args.has('machine') && (args.text('format') === 'json' || !isatty(1));
