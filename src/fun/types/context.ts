import type { Recursion } from '../../base/recursion.ts';
import type { Findings } from '../../source/diagnostic.ts';
import type { Resolver } from '../names/resolve.ts';
import type { Binder } from '../syntax/names.ts';
import type { Syntax } from '../syntax/tree.ts';
import type { Signature } from '../syntax/types.ts';
import type { Expectation, Subject, Wording } from './errors.ts';
import { BOOL, type Type } from './type.ts';
import type { Unifier } from './unify.ts';

/** What inference found: a type for every name that is bound and for every expression. */
export type Types = Map<Binder | Syntax, Type>;

export const TEST: Expectation = { type: BOOL, why: () => ({ role: 'the condition' }) };

/** A signature as its users see it, and as the body that has it does. */
export interface Signed {
  readonly scheme: Type;
  readonly rigid: Type;
}

/** What the rules for definitions need of the rules for expressions. */
export interface Context {
  readonly resolver: Resolver;
  readonly types: Types;
  readonly unifier: Unifier;
  readonly findings: Findings;
  readonly wording: Wording;
  /** Nothing if it has an error, which has been reported. */
  readSignature(signature: Signature): Signed | undefined;
  infer(syntax: Syntax): Recursion<Type>;
  check(syntax: Syntax, expectation: Expectation): Recursion<Type>;
  expect(subject: Subject, actual: Type, expectation: Expectation): void;
}

export function bindFresh({ types, unifier }: Context, binders: readonly Binder[]): Type[] {
  return binders.map((binder) => {
    const type = unifier.fresh();
    types.set(binder, type);
    return type;
  });
}
