import type { Constant } from '../../base/constant.ts';
import type { Bindings } from '../../imp/core/state.ts';

/** The state s, by slot, in pages. Two states share every page that neither has written. */
export type Store = readonly (readonly (Constant | undefined)[])[];

const PAGE_BITS = 8;
const PAGE_SIZE = 1 << PAGE_BITS;

export function storeOf(locations: readonly string[], values: ReadonlyMap<string, Constant>): Store {
  return Array.from({ length: Math.ceil(locations.length / PAGE_SIZE) }, (_, page) =>
    locations.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map((name) => values.get(name)),
  );
}

export const read = (store: Store, slot: number): Constant | undefined =>
  store[slot >> PAGE_BITS][slot & (PAGE_SIZE - 1)];

/**
 * `s{l ↦ c}`. What `store` shares with `published`, the last state that anyone else has seen, is copied first. The
 * rest is changed in place, so a long run copies each page once and not at every assignment.
 */
export function write(store: Store, published: Store, slot: number, value: Constant): Store {
  const pages = (store === published ? store.slice() : store) as (Constant | undefined)[][];
  const page = slot >> PAGE_BITS;
  if (pages[page] === published[page]) pages[page] = pages[page].slice();
  pages[page][slot & (PAGE_SIZE - 1)] = value;
  return pages;
}

export function* bindingsOf(store: Store, locations: readonly string[]): Bindings {
  for (const [slot, name] of locations.entries()) {
    const value = read(store, slot);
    if (value !== undefined) yield [name, value];
  }
}

export function* changedSlots(before: Store, after: Store): Generator<number> {
  for (const [page, values] of after.entries()) {
    if (values === before[page]) continue;
    for (const [index, value] of values.entries()) if (value !== before[page][index]) yield page * PAGE_SIZE + index;
  }
}
