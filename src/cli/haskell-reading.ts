import type { Leniency } from '../haskell/modules/loader.ts';
import type { HaskellOptions, HaskellProgram } from '../haskell/program.ts';
import { FunProgram } from '../haskell/to-fun/program.ts';
import { haskell } from '../machines/registry.ts';
import { caught, type Diagnostic, Failure } from '../source/diagnostic.ts';
import type { Source } from '../source/source.ts';

/** The file as FUN, if it is one that scripts may count on. A literate file never was. */
export function translationOf(source: Source, expression: Source | undefined): FunProgram | undefined {
  if (/\.lhs$/i.test(source.name)) return undefined;
  const program = caught(() => new FunProgram(source, { expression, haskell: true }));
  return program instanceof Failure ? undefined : program;
}

const asWarnings = (reasons: readonly Diagnostic[], outcome: string): Diagnostic[] => [
  ...reasons.map((reason): Diagnostic => ({ ...reason, severity: 'warning' })),
  {
    severity: 'note',
    message: `${reasons.every(({ isGap, severity }) => isGap || severity === 'limit') ? 'the haskell machine cannot load this' : 'GHC would refuse this'}, but ${outcome}`,
  },
];

/**
 * Reads a file as GHC does. One that GHC refuses and the translation accepts still runs, with GHC's reasons as warnings:
 * on the haskell machine if some leniency is enough, and otherwise, if it `mayTranslate`, as the translation.
 */
export function readHaskell(
  source: Source,
  options: HaskellOptions,
  translation: () => FunProgram | undefined,
  mayTranslate: boolean,
): HaskellProgram | FunProgram {
  const read = (leniency?: Leniency) => caught(() => new (haskell().HaskellProgram)(source, { ...options, leniency }));
  const strict = read();
  const reasons = strict instanceof Failure ? strict.diagnostics : strict.errors;
  const translated = reasons.length > 0 ? translation() : undefined;
  if (!translated) {
    if (strict instanceof Failure) throw strict;
    return strict;
  }
  // A last line that is only an expression gives the translation something to run, and Haskell nothing.
  const runs = (one: HaskellProgram | Failure): one is HaskellProgram =>
    !(one instanceof Failure) && (!one.idle || translated.idle !== undefined);
  const isTooLarge = strict instanceof Failure && strict.kind === 'limit';
  const named = isTooLarge ? strict : read({ names: true });
  // Confusing Int with Integer changes what sound declarations mean, so it is only for a run that needs it.
  const program =
    (runs(named) && named.errors.length < reasons.length ? named : [strict, named].find(runs)) ??
    (isTooLarge ? undefined : [read({ names: true, integers: true })].find(runs));
  if (program) {
    program.excuse(asWarnings(reasons, 'it runs here'));
    return program;
  }
  if (!mayTranslate) throw strict instanceof Failure ? strict : new Failure('program', reasons);
  translated.warnings = [...asWarnings(reasons, 'it runs here, eagerly, on the secd machine'), ...translated.warnings];
  return translated;
}

/** For what only FUN can do: why not, if the trouble is that the file needs more of Haskell than FUN has. */
export function refusalOf(source: Source, expression: Source | undefined, failure: Failure, lack: string): Failure {
  const program = caught(() => new (haskell().HaskellProgram)(source, { expression }));
  if (program instanceof Failure || program.errors.length > 0) return failure;
  const note: Diagnostic = {
    severity: 'note',
    message: `${lack} only for Haskell that can be translated to FUN`,
    hint: 'this file runs on the haskell machine: `trace` prints its steps, and `check` its types',
  };
  return new Failure(failure.kind, [{ ...failure.diagnostics[0], hint: undefined }, note]);
}
