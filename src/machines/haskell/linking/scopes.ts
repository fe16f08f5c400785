import type { Binder } from '../../../haskell/core/tree.ts';
import type { Generic, Scope } from '../code.ts';
import type { DictEnv } from './dictionaries.ts';

const scopeOf = (like: Omit<Scope, 'binder' | 'generic'>, binder?: Binder, generic?: Generic): Scope => ({
  binder,
  generic,
  outer: like.outer,
  size: like.size,
  toCall: like.toCall,
  dictionaries: like.dictionaries,
  definition: like.definition,
  isOwn: like.isOwn,
});

/** The record of a call of something at the top of a module. */
export const outermost = (definition: string, isOwn: boolean, dictionaries: DictEnv): Scope =>
  scopeOf({ outer: undefined, size: 1, toCall: 0, dictionaries, definition, isOwn });

export const withCell = (outer: Scope, binder?: Binder, generic?: Generic): Scope =>
  scopeOf({ ...outer, outer, size: outer.size + 1, toCall: outer.toCall + 1 }, binder, generic);

export const withCall = (outer: Scope): Scope => scopeOf({ ...outer, outer, size: outer.size + 1, toCall: 0 });

export const withDictionaries = (scope: Scope, dictionaries: DictEnv): Scope =>
  dictionaries === scope.dictionaries ? scope : scopeOf({ ...scope, dictionaries }, scope.binder, scope.generic);

/** Innermost first. */
export function* cellsOf(scope: Scope): Generator<Scope> {
  for (let cell: Scope | undefined = scope; cell; cell = cell.outer) yield cell;
}

export function cellOf(scope: Scope, binder: Binder): Scope {
  let cell: Scope | undefined = scope;
  while (cell && cell.binder !== binder) cell = cell.outer;
  if (!cell) throw new Error(`${binder.name} is not in scope`);
  return cell;
}
