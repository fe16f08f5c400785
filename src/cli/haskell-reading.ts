import type { Leniency } from '../haskell/modules/loader.ts';
import type { HaskellOptions, HaskellProgram } from '../haskell/program.ts';
import { FunProgram } from '../haskell/to-fun/program.ts';
import { haskell } from '../machines/registry.ts';
import { caught, type Diagnostic, Failure } from '../source/diagnostic.ts';
import type { Source } from '../source/source.ts';

/** Each lets through more of what GHC refuses and the translation accepts. */
const LENIENCIES: readonly Leniency[] = [{ names: true }, { names: true, integers: true }];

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
  const runnable = strict instanceof Failure ? [] : [strict];
  const isTooLarge = strict instanceof Failure && strict.kind === 'limit';
  for (const leniency of isTooLarge ? [] : LENIENCIES) {
    const lenient = read(leniency);
    if (lenient instanceof Failure) continue;
    runnable.push(lenient);
    if (lenient.errors.length === 0) break;
  }
  // Only the first that runs is sure to mean what GHC would, were the errors that it does not reach put right.
  const [first] = runnable;
  const whole = runnable.find(({ errors, options }) => errors.length === 0 && !options.leniency?.integers);
  const program = whole ?? first;
  if (program) {
    program.excuse(asWarnings(reasons, 'it runs here'));
    return program;
  }
  if (!mayTranslate) throw strict;
  translated.warnings = [...asWarnings(reasons, 'it runs here, eagerly, on the secd machine'), ...translated.warnings];
  return translated;
}
