import type { Parameter } from '../core/tree.ts';
import { known, Rigid, type Scheme, type Type, Unknown } from '../core/type.ts';
import { type Context, newParameter } from './context.ts';
import { variableName } from './print.ts';
import { type Fact, isSamePredicate, type Wanted } from './solve.ts';
import { leavesOf, mapScheme, unknownsIn } from './unify.ts';

/** The unknowns that the types have, with those that follow from them by a constraint such as `MonadState s m`. */
function determinedBy(types: readonly Type[], wanteds: readonly Wanted[]): Set<Unknown> {
  const found = new Set(unknownsIn(types));
  const linked = wanteds
    .filter(({ predicate }) => predicate.args.length > 1)
    .map(({ predicate }) => unknownsIn(predicate.args));
  for (let size = -1; size < found.size; ) {
    size = found.size;
    for (const unknowns of linked)
      if (unknowns.some((one) => found.has(one))) for (const one of unknowns) found.add(one);
  }
  return found;
}

/** Fills in the dictionaries from as few parameters as will do: `Ord a` gives `Eq a`. */
function abstract(wanteds: readonly Wanted[], { solver }: Context): Parameter[] {
  let kept: { parameter: Parameter; facts: Fact[] }[] = [];
  const gives = (facts: readonly Fact[], wanted: Fact['predicate']): Fact | undefined =>
    facts.find(({ predicate }) => isSamePredicate(predicate, wanted));
  for (const { predicate } of wanteds) {
    if (kept.some(({ facts }) => gives(facts, predicate))) continue;
    const [parameter, fact] = newParameter(predicate);
    const facts = solver.consequences(fact);
    kept = [...kept.filter((other) => !gives(facts, other.facts[0].predicate)), { parameter, facts }];
  }
  const all = kept.flatMap(({ facts }) => facts);
  for (const { predicate, dictionary } of wanteds) dictionary.is = gives(all, predicate)?.evidence;
  return kept.map(({ parameter }) => parameter);
}

/**
 * The most general types of definitions that were inferred together, one level in, and which wanted `wanteds`. Under the
 * monomorphism restriction, what is constrained stays one type. The constraints that are not theirs go back to the context.
 */
export function generalise(
  types: readonly Type[],
  wanteds: readonly Wanted[],
  isRestricted: boolean,
  context: Context,
): { schemes: Scheme[]; parameters: Parameter[] } {
  const { level } = context.unifier;
  const waiting = context.solver.simplify(wanteds);
  const own = new Set([...determinedBy(types, waiting)].filter((unknown) => unknown.level > level));
  const isTheirs = ({ predicate }: Wanted): boolean => {
    const leaves = leavesOf(predicate.args);
    const isInner = (leaf: Type): boolean => leaf instanceof Rigid && leaf.level > level;
    return !isRestricted && leaves.some((leaf) => leaf instanceof Unknown && own.has(leaf)) && !leaves.some(isInner);
  };
  const theirs = new Set(waiting.filter(isTheirs));
  for (const wanted of waiting) {
    if (theirs.has(wanted)) continue;
    context.wanted.push(wanted);
    for (const unknown of unknownsIn(wanted.predicate.args)) if (own.delete(unknown)) unknown.level = level;
  }
  const parameters = abstract([...theirs], context);
  const rigids: Type[] = [...own].map((unknown, index) => {
    unknown.is = new Rigid(variableName(index), level + 1);
    return unknown.is;
  });
  const places = new Map(rigids.map((rigid, index) => [rigid, index]));
  const shared = {
    variables: rigids.map((_, index) => variableName(index)),
    context: parameters.flatMap(({ predicate }) => predicate ?? []),
  };
  return {
    parameters,
    schemes: types.map((type) => mapScheme({ ...shared, type: known(type) }, (leaf) => places.get(leaf) ?? leaf)),
  };
}
