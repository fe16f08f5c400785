import type { Fn } from '../../../fun/core/expr.ts';
import type { Entry, Scope } from '../../../fun/lower/scope.ts';
import { updated } from '../../../fun/lower/scope.ts';
import type { Binder } from '../../../fun/syntax/names.ts';
import type { Definition } from '../../../fun/syntax/tree.ts';

/** A definition from a `where` or a `let` that nothing on this path has needed yet. */
export interface Pending {
  readonly kind: 'pending';
  readonly definition: Definition;
  /** The names that its text can see. */
  readonly names: Scope['names'];
  /** For a function: what it has become, each time that it was needed with other values evaluated already. */
  readonly copies: { readonly values: readonly (Entry | undefined)[]; readonly fn: Fn }[];
}

declare module '../../../fun/lower/scope.ts' {
  interface AddedEntries {
    pending: Pending;
  }
  interface Scope {
    readonly mayHavePending?: boolean;
  }
}

export function withPending(scope: Scope, definitions: readonly Definition[]): Scope {
  if (definitions.length === 0) return scope;
  const names = { own: definitions.map(({ binder }) => binder), outer: scope.names };
  const own = new Map<Binder, Entry>(
    definitions.map((definition) => [definition.binder, { kind: 'pending', definition, names, copies: [] }]),
  );
  return { ...updated(scope, own), names, mayHavePending: true };
}
