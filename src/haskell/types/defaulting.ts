import { remembered } from '../../base/collections.ts';
import { programError } from '../../source/diagnostic.ts';
import { base } from '../core/globals.ts';
import { DOUBLE, INTEGER, known, type Type, Unknown } from '../core/type.ts';
import { ambiguous } from './errors.ts';
import type { Solver, Wanted } from './solve.ts';
import { type Unifier, unknownsIn } from './unify.ts';

const classes = (names: string): ReadonlySet<string> => new Set(names.split(' ').map(base));

const NUMERIC = classes('Num Real Integral Fractional Floating RealFrac RealFloat');
const STANDARD = classes(
  'Eq Ord Enum Ix Bounded Show Read Functor Applicative Alternative Monad MonadPlus Semigroup Monoid Foldable Traversable',
);
const INTERACTIVE = classes('Show Eq Ord Foldable Traversable');

export interface Defaults {
  readonly types: readonly Type[];
  /** GHCi's wider rule, under which `print []` needs no type. */
  readonly isExtended: boolean;
}

export const STANDARD_DEFAULTS: Defaults = { types: [INTEGER, DOUBLE], isExtended: false };
export const GHCI_DEFAULTS: Defaults = { types: ['()', '[]', INTEGER, DOUBLE], isExtended: true };

function defaultFor(
  unknown: Unknown,
  wanteds: readonly Wanted[],
  { types, isExtended }: Defaults,
  solver: Solver,
): Type | undefined {
  const direct = wanteds.filter(({ predicate: { args } }) => args.length === 1 && known(args[0]) === unknown);
  const names = [...new Set(direct.map(({ predicate }) => predicate.className))];
  const applies = isExtended
    ? names.some((name) => NUMERIC.has(name) || INTERACTIVE.has(name))
    : direct.length === wanteds.length &&
      names.some((name) => NUMERIC.has(name)) &&
      names.every((name) => NUMERIC.has(name) || STANDARD.has(name));
  return applies ? types.find((type) => names.every((name) => solver.hasInstance(name, type))) : undefined;
}

/**
 * Chooses a type wherever nothing else will, and gives the constraints that are left: those on an unknown that `mayWait`.
 * Throws if one can neither wait nor be solved.
 */
export function applyDefaults(
  all: readonly Wanted[],
  defaults: Defaults,
  { solver, unifier }: { readonly solver: Solver; readonly unifier: Unifier },
  mayWait: (unknown: Unknown) => boolean,
): Wanted[] {
  for (let wanteds = solver.simplify(all); ; wanteds = solver.simplify(wanteds)) {
    const due = wanteds.filter(({ predicate }) => !unknownsIn(predicate.args).some(mayWait));
    if (due.length === 0) return wanteds;
    const byUnknown = new Map<Unknown, Wanted[]>();
    for (const wanted of wanteds)
      for (const unknown of unknownsIn(wanted.predicate.args))
        if (!mayWait(unknown)) remembered(byUnknown, unknown, () => []).push(wanted);
    let hasChosen = false;
    for (const [unknown, own] of byUnknown) {
      const type = defaultFor(unknown, own, defaults, solver);
      if (type !== undefined && !unifier.unify(unknown, type)) hasChosen = true;
    }
    if (hasChosen) continue;
    const [first] = due;
    const subject = known(first.predicate.args[0]);
    if (!(subject instanceof Unknown)) throw programError(solver.unsolved(first));
    throw programError(
      ambiguous(
        (byUnknown.get(subject) ?? []).map(({ predicate }) => predicate.className),
        first.span,
      ),
    );
  }
}
