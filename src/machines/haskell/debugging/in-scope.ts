import type { Binder } from '../../../haskell/core/tree.ts';
import type { Scope } from '../code.ts';
import { cellsOf } from '../linking/scopes.ts';
import type { Call, Env, Place, Ref } from '../values.ts';

export function* cellsAt({ node, env }: Place): Generator<[Scope, Env]> {
  let cell = env;
  for (const scope of cellsOf(node.scope)) {
    yield [scope, cell];
    cell = cell.outer as Env;
  }
}

export interface Variable {
  readonly binder: Binder;
  readonly ref: Ref;
  readonly isOverloaded: boolean;
  /** The same for the variables of one function, and not of those around it. */
  readonly call: number;
}

/** The variables in scope, innermost first, less those that an inner one hides. */
export function* variablesAt(place: Place): Generator<Variable> {
  const seen = new Set<string>();
  for (const [{ binder, generic, size, toCall }, { value }] of cellsAt(place)) {
    if (!binder || binder.isHidden || seen.has(binder.name)) continue;
    seen.add(binder.name);
    yield { binder, ref: value, isOverloaded: generic !== undefined, call: size - toCall };
  }
}

/** What a Clause, a Draw or a primitive is looking at. */
export const subjectsOf = ({ node, env }: Place): readonly Ref[] =>
  node.scope.toCall === 0 ? (env as Call).args : [env.value];
