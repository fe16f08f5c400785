import { once } from '../base/collections.ts';
import { DEFAULT_LIMITS, type Limits } from '../base/limits.ts';
import type { Choices } from '../debugger/host.ts';
import type { HaskellOptions, Supply } from '../haskell/program.ts';
import { FunProgram } from '../haskell/to-fun/program.ts';
import { ImpProgram } from '../imp/program.ts';
import { courseworkIn } from '../imp/syntax/notations/coursework.ts';
import type { Machine } from '../machines/machine.ts';
import {
  hasHaskell,
  loadHaskell,
  loadHenderson,
  loadMachine,
  machinesFor,
  type Program,
  requireDialect,
} from '../machines/registry.ts';
import { caught, type Diagnostic, Failure, programError, usageError } from '../source/diagnostic.ts';
import { readSource } from '../source/files.ts';
import { encodingDoubts } from '../source/guess.ts';
import { reportAll } from '../source/report.ts';
import { Source, type Span } from '../source/source.ts';
import type { Arguments } from './arguments.ts';
import { readHaskell, refusalOf, translationOf } from './haskell-reading.ts';
import { givenInput, standardInput } from './input.ts';
import { asksForLisp, languageOf, looksHaskell, namedLanguage } from './language.ts';
import { LISP_FLAGS, looksLisp, readLisp } from './lisp-reading.ts';
import { type Opening, preferenceFor } from './machine-choice.ts';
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

/** Files that had to be read to learn their language. A pipe cannot be read twice. */
const peeked = new Map<string, Source | Failure>();

/** With only `--eval` there is no file. */
export function sourceAt(path: string | undefined): Source {
  if (path === undefined) return new Source('--eval', '');
  const source = peeked.get(path) ?? readSource(path);
  peeked.delete(path);
  if (source instanceof Failure) throw source;
  return source;
}

/** Loads what `programOf` may need for these files, which for FUN and IMP is nothing. */
export async function prepareFor(paths: readonly string[], args: Arguments): Promise<void> {
  function isHaskell(path: string): boolean {
    const named = namedLanguage(path, args);
    if (named || paths.length > 1 || /^(test|grade|completion)$/.test(args.subcommand)) return named === 'hs';
    const source = caught(() => readSource(path));
    peeked.set(path, source);
    return !(source instanceof Failure) && looksHaskell(source);
  }
  if (args.all('machine').includes('haskell') || namedLanguage('', args) === 'hs' || paths.some(isHaskell))
    await loadHaskell();
  const mayBeLisp = (path: string): boolean => {
    const source = peeked.get(path);
    return (
      (namedLanguage(path, args) ?? (source && !(source instanceof Source && looksLisp(source)) ? 'other' : 'lisp')) ===
      'lisp'
    );
  };
  const typed = paths.length === 0 ? args.text('eval') : undefined;
  const isAsked = args.all('machine').includes('henderson') || namedLanguage('', args) === 'lisp' || asksForLisp(args);
  if (isAsked || paths.some(mayBeLisp) || (typed && looksLisp(new Source('', typed)))) await loadHenderson();
}

/** What a subcommand may add to the command line's say in how a Haskell file is loaded. */
export interface Circumstances extends Pick<HaskellOptions, 'filesRead' | 'input' | 'isUnshown' | 'files'> {
  readonly opening?: Opening;
  /** In place of `--args`. */
  readonly lispArguments?: Source;
}

function refuseImpChoices(args: Arguments, { settings, program }: Choices, language: string): void {
  if (settings.length > 0 || args.has('zero'))
    throw usageError(
      `--${settings.length > 0 ? 'set' : 'zero'} is for IMP: a ${language} program has no state`,
      '--eval runs another expression',
    );
  if (args.has('notation'))
    throw usageError('--notation is for IMP', "for Haskell's reading of a FUN file, use --lang hs");
  if (program !== undefined && program !== 1)
    throw usageError(`there is no program ${program}`, `a ${language} file is one program`);
}

/** `choices.machine` decides how a Haskell file is read, so give `loadMachine` the same. Call `prepareFor` first. */
export function programOf(source: Source, args: Arguments, choices: Choices, more: Circumstances = {}): Program {
  const { machine, settings, expression: text, input, program } = choices;
  const expression = text === undefined ? undefined : new Source('--eval', text);
  const common = { expression, untyped: args.has('untyped'), course: args.has('course') };
  const language = languageOf(source.name === '--eval' && expression ? expression : source, args);
  const dialect = args.text('dialect');
  // It is for the machines that the command line names, whichever the debugger has moved on to.
  if (dialect)
    requireDialect(
      [...args.all('machine'), machine ?? machinesFor(language === 'hs' ? 'haskell' : language)[0]],
      dialect,
    );
  if (language === 'lisp') {
    if (settings.length > 0 || args.has('zero') || (program ?? 1) !== 1) refuseImpChoices(args, choices, 'LispKit');
    return readLisp(source, expression, args, more.lispArguments);
  }
  const misplaced = LISP_FLAGS.find((flag) => args.has(flag));
  if (misplaced)
    throw usageError(
      `--${misplaced} is for the henderson machine`,
      language === 'hs' ? 'for getArgs, use --arg' : undefined,
    );
  if (language === 'imp' && args.has('arg')) throw usageError('--arg is for Haskell', 'for IMP, use --set or --input');
  if (language === 'imp')
    return new ImpProgram(source, {
      ...common,
      settings,
      input,
      program,
      dialect,
      zero: args.has('zero'),
      notation: args.text('notation'),
    });
  refuseImpChoices(args, choices, language === 'hs' ? 'Haskell' : 'FUN');

  const { opening, lispArguments: _, ...options } = more;
  const translation = once(() => translationOf(source, expression));
  const { reading, isOnly } = preferenceFor(args, machine, opening, translation);
  const supply = (): Supply => (input?.length ? givenInput(input, true) : standardInput());
  const asHaskell = (mayTranslate: boolean): Program =>
    readHaskell(
      source,
      { expression, input: supply, programArguments: args.all('arg'), ...options },
      translation,
      mayTranslate,
    );
  function asFun(): FunProgram {
    if (language !== 'hs' && args.has('arg')) throw usageError('--arg is for Haskell: a FUN program has no arguments');
    if (language !== 'hs' && input?.length)
      throw usageError('--input is for IMP and Haskell: a FUN program reads nothing', '--eval runs another expression');
    return new FunProgram(source, { ...common, haskell: language === 'hs' });
  }

  if (language === 'hs' && (args.subcommand === 'derive' || args.has('core'))) {
    const translated = caught(asFun);
    if (!(translated instanceof Failure)) return translated;
    throw refusalOf(source, expression, translated, args.has('core') ? '--core is' : 'there are derivations');
  }
  if (isOnly) return reading === 'haskell' ? asHaskell(false) : asFun();
  if (language === 'hs') return (reading === 'translation' ? translation() : undefined) ?? asHaskell(true);
  // A file whose name says nothing is FUN if it can be.
  const mayBeHaskell = hasHaskell() && !namedLanguage(source.name, args) && looksHaskell(source);
  const asItIs = mayBeHaskell ? caught(asFun) : asFun();
  return asItIs instanceof Failure ? asHaskell(true) : asItIs;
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

/** Checks a program, and prints its warnings. For `check` and a whole `run`, any error in Haskell is fatal, as for GHC. */
export function checkedProgram(source: Source, args: Arguments, program = args.count('program')): Program {
  warn(encodingDoubts(source));
  const checked = whileBusy('reading the program', () => programOf(source, args, { ...choicesIn(args), program }));
  if (checked.language === 'haskell' && args.subcommand === 'check') checked.requireNoErrors();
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
