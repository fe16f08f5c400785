import { readFileSync } from 'node:fs';
import { once } from '../base/collections.ts';
import { DEFAULT_LIMITS, type Limits } from '../base/limits.ts';
import type { Choices } from '../debugger/host.ts';
import { FunProgram } from '../haskell/to-fun/program.ts';
import { ImpProgram } from '../imp/program.ts';
import { courseworkIn } from '../imp/syntax/notations/coursework.ts';
import type { Machine } from '../machines/machine.ts';
import { haskell, loadMachine, type Program } from '../machines/registry.ts';
import { type Diagnostic, programError, usageError } from '../source/diagnostic.ts';
import { readSource } from '../source/files.ts';
import { reportAll } from '../source/report.ts';
import { Source, type Span } from '../source/source.ts';
import type { Arguments } from './arguments.ts';
import { languageOf } from './language.ts';
import { err } from './output.ts';
import { whileBusy } from './progress.ts';

export const limitsIn = (args: Arguments, maxSteps = DEFAULT_LIMITS.maxSteps): Limits => ({
  maxSteps: args.count('max-steps') ?? maxSteps,
  maxDepth: args.count('max-depth') ?? DEFAULT_LIMITS.maxDepth,
});

export const choicesIn = (args: Arguments): Choices => ({
  machine: args.text('machine'),
  settings: args.all('set'),
  expression: args.text('eval'),
  input: args.all('input'),
  program: args.count('program'),
});

/** With only `--eval` there is no file. */
export const sourceAt = (path: string | undefined): Source =>
  path === undefined ? new Source('--eval', '') : readSource(path);

const wholeInput = once(() => readFileSync(0, 'utf8'));

/** Each run reads it from the start: `check` makes two. */
function standardInput(): () => string | null {
  let reads = 0;
  return () => (reads++ === 0 ? wholeInput() : null);
}

export function programOf(
  source: Source,
  args: Arguments,
  { machine, settings, expression: text, input, program }: Choices,
): Program {
  const expression = text === undefined ? undefined : new Source('--eval', text);
  const common = { expression, untyped: args.has('untyped'), course: args.has('course') };
  const notation = args.text('notation');
  const language = languageOf(source.name === '--eval' && expression ? expression : source, args);
  if (language === 'imp') return new ImpProgram(source, { ...common, settings, input, program, notation });
  if (machine === 'haskell') return new (haskell().HaskellProgram)(source, { expression, input: standardInput });
  if (settings.length > 0)
    throw usageError('--set is for IMP: a FUN program has no state', '--eval runs another expression');
  if (input?.length)
    throw usageError('--input is for IMP: a FUN program reads nothing', '--eval runs another expression');
  if (notation !== undefined)
    throw usageError('--notation is for IMP', "for Haskell's reading of a FUN file, use --lang hs");
  if (program !== undefined && program !== 1)
    throw usageError(`there is no program ${program}`, 'a FUN file is one program');
  return new FunProgram(source, { ...common, haskell: language === 'hs' });
}

/** The text of each program, if the file holds several, and the warnings about the file as a whole. */
export function programsIn(
  source: Source,
  args: Arguments,
): { spans: readonly Span[]; warnings: readonly Diagnostic[] } {
  const coursework = args.text('notation') === 'standard' ? undefined : courseworkIn(source);
  if (!coursework || languageOf(source, args) !== 'imp') return { spans: [], warnings: [] };
  const { configurations, warnings } = coursework;
  return { spans: configurations.length > 1 ? configurations.map(({ span }) => span) : [], warnings };
}

/** For what can show only one program of several. */
export const firstOfSeveral = (count: number): Diagnostic => ({
  severity: 'note',
  message: `this is the first of ${count} programs; --program N picks another`,
});

const noted = new Set<string>();

/** Prints warnings. A note is said once, however many programs it is true of. */
export function warn(diagnostics: readonly Diagnostic[]): void {
  err.lines(reportAll(diagnostics.filter(({ severity, message }) => severity !== 'note' || !noted.has(message))));
  for (const { message } of diagnostics) noted.add(message);
}

/** Checks a program, and prints its warnings. */
export function checkedProgram(source: Source, args: Arguments, program = args.count('program')): Program {
  const checked = whileBusy('reading the program', () => programOf(source, args, { ...choicesIn(args), program }));
  if (checked.language === 'haskell' && args.subcommand === 'check') checked.requireNoErrors();
  warn(checked.warnings);
  return checked;
}

/** The one program that a subcommand works on. */
export function readProgram(args: Arguments): Program {
  const source = sourceAt(args.file());
  const { spans, warnings } = programsIn(source, args);
  if (!args.has('program')) warn(spans.length > 0 ? [...warnings, firstOfSeveral(spans.length)] : warnings);
  return checkedProgram(source, args);
}

export const compiledFor = (name: string | undefined, program: Program, limits: Limits): Machine =>
  whileBusy('compiling', () => loadMachine(program, limits, name));

/** Throws if the program has nothing to run. */
export function machineFor(program: Program, args: Arguments, limits: Limits): Machine {
  const machine = compiledFor(args.text('machine'), program, limits);
  if (machine.idle) throw programError(machine.idle);
  return machine;
}
