import { remembered } from '../../base/collections.ts';
import type { Recursion } from '../../base/recursion.ts';
import { recurse } from '../../base/recursion.ts';
import { notOwn } from '../syntax/tree.ts';
import type { TypeSyntax } from '../syntax/types.ts';
import type { Type } from './type.ts';
import { arrow, BOOL, INT, listOf } from './type.ts';

// From types as they are written to types as the checker has them.

export interface Maker {
  readonly kind: 'built-in';
  readonly arity: number;
  make(args: readonly Type[]): Type;
}

export const maker = (arity: number, make: Maker['make']): Maker => ({ kind: 'built-in', arity, make });

export const PLAIN_TYPES: ReadonlyMap<string, Maker> = new Map([
  ['Int', maker(0, () => INT)],
  ['Bool', maker(0, () => BOOL)],
  ['[]', maker(1, ([element]) => listOf(element))],
  ['->', maker(2, ([from, to]) => arrow(from, to))],
]);

/** `variable` makes the type for each of its variables, once. */
export function plainTypeOf(whole: TypeSyntax, variable: (name: string) => Type): Type {
  const variables = new Map<string, Type>();
  function* visit(syntax: TypeSyntax): Recursion<Type> {
    const { name } = syntax;
    if (syntax.kind === 'variable') return remembered(variables, name, () => variable(name));
    const args: Type[] = [];
    for (const argument of syntax.args) args.push(yield visit(argument));
    return (PLAIN_TYPES.get(name) ?? notOwn({ kind: name })).make(args);
  }
  return recurse(visit(whole));
}
