import type { Fn } from '../core/expr.ts';
import type { Binder } from '../syntax/names.ts';
import type { Slot } from './lift.ts';
import type { Access } from './paths.ts';

interface Chain<Link> {
  readonly own: Link;
  readonly outer: Chain<Link> | undefined;
}

/** For a language that is built on FUN, as `AddedForms` is. */
// biome-ignore lint/suspicious/noEmptyInterface: FUN itself adds none
export interface AddedEntries {}

/** What a local name has become. */
export type Entry =
  | ({ readonly kind: 'variable' } & Access)
  | { readonly kind: 'function'; readonly fn: Fn }
  | AddedEntries[keyof AddedEntries];

/** A place in the body of `fn`. */
export interface Scope {
  readonly fn: Fn;
  /** The name of the declaration that it is, or came out of. */
  readonly owner: string;
  /** What the text there can name. */
  readonly names: Chain<readonly Binder[]> | undefined;
  readonly entries: Chain<ReadonlyMap<Binder, Entry>> | undefined;
}

export function entryOf(binder: Binder, { entries }: Scope): Entry | undefined {
  for (let chain = entries; chain; chain = chain.outer) if (chain.own.has(binder)) return chain.own.get(binder);
  return undefined;
}

/** The scope with new meanings for binders that it can name already. */
export const updated = (scope: Scope, own: ReadonlyMap<Binder, Entry>): Scope => ({
  ...scope,
  entries: { own, outer: scope.entries },
});

export const extended = (scope: Scope, own: ReadonlyMap<Binder, Entry>): Scope =>
  own.size === 0 ? scope : { ...updated(scope, own), names: { own: [...own.keys()], outer: scope.names } };

export const variablesFor = (slots: readonly Slot[]): Map<Binder, Entry> =>
  new Map(slots.map((slot) => [slot.binder, { kind: 'variable', slot, path: [] }]));

/** The binders that the text can name, outermost first. */
export function bindersAt({ names }: Scope): Binder[] {
  const levels: (readonly Binder[])[] = [];
  for (let chain = names; chain; chain = chain.outer) levels.push(chain.own);
  return levels
    .reverse()
    .flat()
    .filter(({ hidden }) => !hidden);
}
