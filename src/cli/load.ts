import { DEFAULT_LIMITS, type Limits } from '../base/limits.ts';
import type { Choices } from '../debugger/host.ts';
import { FunProgram } from '../fun/program.ts';
import { ImpProgram } from '../imp/program.ts';
import type { Machine } from '../machines/machine.ts';
import { loadMachine, type Program } from '../machines/registry.ts';
import { programError, usageError } from '../source/diagnostic.ts';
import { readSource } from '../source/files.ts';
import { reportAll } from '../source/report.ts';
import { Source } from '../source/source.ts';
import type { Arguments } from './arguments.ts';
import { languageOf } from './language.ts';
import { err } from './output.ts';

export const limitsIn = (args: Arguments, maxSteps = DEFAULT_LIMITS.maxSteps): Limits => ({
  maxSteps: args.count('max-steps') ?? maxSteps,
  maxDepth: args.count('max-depth') ?? DEFAULT_LIMITS.maxDepth,
});

export const choicesIn = (args: Arguments): Choices => ({
  machine: args.text('machine'),
  settings: args.all('set'),
  expression: args.text('eval'),
});

/** With only `--eval` there is no file. */
export const sourceAt = (path: string | undefined): Source =>
  path === undefined ? new Source('--eval', '') : readSource(path);

export function programOf(source: Source, args: Arguments, { settings, expression: text }: Choices): Program {
  const expression = text === undefined ? undefined : new Source('--eval', text);
  const untyped = args.has('untyped');
  const course = args.has('course');
  const language = languageOf(source.name === '--eval' && expression ? expression : source, args);
  if (language === 'imp') return new ImpProgram(source, { expression, untyped, settings, course });
  if (settings.length > 0)
    throw usageError('--set is for IMP: a FUN program has no state', '--eval runs another expression');
  return new FunProgram(source, { expression, untyped, course, haskell: language === 'hs' });
}

/** Reads and checks a program, and prints its warnings. */
export function readProgram(path: string | undefined, args: Arguments): Program {
  const program = programOf(sourceAt(path), args, choicesIn(args));
  err.lines(reportAll(program.warnings));
  return program;
}

/** Throws if the program has nothing to run. */
export function readMachine(args: Arguments, limits: Limits): Machine {
  const machine = loadMachine(readProgram(args.file(), args), limits, args.text('machine'));
  if (machine.idle) throw programError(machine.idle);
  return machine;
}
