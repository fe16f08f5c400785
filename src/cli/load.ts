import { DEFAULT_LIMITS, type Limits } from '../base/limits.ts';
import type { Choices } from '../debugger/host.ts';
import { courseworkIn } from '../imp/syntax/notations/coursework.ts';
import type { Machine } from '../machines/machine.ts';
import { loadMachine, type Program } from '../machines/registry.ts';
import { type Diagnostic, programError } from '../source/diagnostic.ts';
import { encodingDoubts } from '../source/guess.ts';
import { reportAll } from '../source/report.ts';
import type { Source, Span } from '../source/source.ts';
import type { Arguments } from './arguments.ts';
import { languageOf } from './language.ts';
import { err } from './output.ts';
import { sourceAt } from './prepare.ts';
import { programOf } from './program-of.ts';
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
const firstOfSeveral = (count: number): Diagnostic => ({
  severity: 'note',
  message: `this is the first of ${count} programs; --program N picks another`,
});

const noted = new Set<string>();

/** Prints warnings. A note is said once, however many programs it is true of. */
export function warn(diagnostics: readonly Diagnostic[]): void {
  err.lines(reportAll(diagnostics.filter(({ severity, message }) => severity !== 'note' || !noted.has(message))));
  for (const { message } of diagnostics) noted.add(message);
}

/** Checks a program, and prints its warnings. For `check` and a whole `run`, any error in Haskell is fatal, as for GHC. */
export function checkedProgram(source: Source, args: Arguments, program = args.count('program')): Program {
  warn(encodingDoubts(source));
  const checked = whileBusy('reading the program', () => programOf(source, args, { ...choicesIn(args), program }));
  const isWhole = args.subcommand === 'check' || (args.subcommand === 'run' && !args.has('eval'));
  if (isWhole && checked.language === 'haskell') checked.requireNoErrors();
  warn(checked.language === 'fun' && args.subcommand !== 'check' ? checked.warningsForRun : checked.warnings);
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
