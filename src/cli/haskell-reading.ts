import type { Leniency } from '../haskell/modules/loader.ts';
import type { HaskellOptions, HaskellProgram } from '../haskell/program.ts';
import { FunProgram } from '../haskell/to-fun/program.ts';
import type { FunOptions } from '../haskell/to-fun/read.ts';
import { haskell } from '../machines/on-demand.ts';
import { caught, type Diagnostic, Failure } from '../source/diagnostic.ts';
import type { Source } from '../source/source.ts';

/** The file as FUN, if it is one that scripts may count on. A literate file never was. */
export function translationOf(source: Source, expression: Source | undefined): FunProgram | undefined {
  if (/\.lhs$/i.test(source.name)) return undefined;
  const program = caught(() => new FunProgram(source, { expression, haskell: true }));
  return program instanceof Failure ? undefined : program;
}

const objectionsTo = (reading: HaskellProgram | Failure): readonly Diagnostic[] =>
  reading instanceof Failure ? reading.diagnostics : reading.errors;

function asWarnings(reasons: readonly Diagnostic[], outcome: string): Diagnostic[] {
  const isOurLack = reasons.every(({ isGap, severity }) => isGap || severity === 'limit');
  const objection = isOurLack ? 'the haskell machine cannot load this' : 'GHC would refuse this';
  return [
    ...reasons.map((reason): Diagnostic => ({ ...reason, severity: 'warning' })),
    { severity: 'note', message: `${objection}, but ${outcome}` },
  ];
}

/** The least lenient reading that has something to run, for a file that GHC refuses and the translation accepts. */
function lenientReading(
  strict: HaskellProgram | Failure,
  translated: FunProgram,
  read: (leniency: Leniency) => HaskellProgram | Failure,
): HaskellProgram | undefined {
  if (strict instanceof Failure && strict.kind === 'limit') return undefined;
  // A last line that is only an expression gives the translation something to run, and Haskell nothing.
  const runs = (one: HaskellProgram | Failure): one is HaskellProgram =>
    !(one instanceof Failure) && (!one.idle || translated.idle !== undefined);
  const named = read({ names: true });
  if (runs(named) && named.errors.length < objectionsTo(strict).length) return named;
  // Confusing Int with Integer changes what sound declarations mean, so it is only for a run that needs it.
  return [strict, named].find(runs) ?? [read({ names: true, integers: true })].find(runs);
}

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
  const reasons = objectionsTo(strict);
  const translated = reasons.length > 0 ? translation() : undefined;
  if (!translated) {
    if (strict instanceof Failure) throw strict;
    return strict;
  }
  const lenient = lenientReading(strict, translated, read);
  if (lenient) {
    lenient.excuse(asWarnings(reasons, 'it runs here'));
    return lenient;
  }
  if (!mayTranslate) throw strict instanceof Failure ? strict : new Failure('program', reasons);
  translated.warnings = [...asWarnings(reasons, 'it runs here, eagerly, on the secd machine'), ...translated.warnings];
  return translated;
}

/** For what only FUN can do. If the trouble is that the file needs more of Haskell than FUN has, the failure says so. */
export function requireTranslation(source: Source, options: FunOptions, lack: string): FunProgram {
  const translated = caught(() => new FunProgram(source, { ...options, haskell: true }));
  if (!(translated instanceof Failure)) return translated;
  const program = caught(() => new (haskell().HaskellProgram)(source, { expression: options.expression }));
  if (program instanceof Failure || program.errors.length > 0) throw translated;
  const note: Diagnostic = {
    severity: 'note',
    message: `${lack} only for Haskell that can be translated to FUN`,
    hint: 'this file runs on the haskell machine: `trace` prints its steps, and `check` its types',
  };
  throw new Failure(translated.kind, [{ ...translated.diagnostics[0], hint: undefined }, note]);
}
