/** Up to `count` items, without asking for any more. */
export function take<Item>(items: Iterable<Item>, count: number): Item[] {
  const taken: Item[] = [];
  if (count > 0) for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}

/** The map's entry for `key`, made on first use. */
export function remembered<Key, Entry>(map: Map<Key, Entry>, key: Key, make: () => Entry): Entry {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as Entry;
}

/** Delays `make` until its result is first wanted. A pattern with Unicode classes is worth it, as those are slow to build. */
export function once<Result>(make: () => Result): () => Result {
  let made: { result: Result } | undefined;
  return () => {
    made ??= { result: make() };
    return made.result;
  };
}

/** The index of the last of `count` ascending keys that is at most `key`, or -1. */
export function lastAtMost(count: number, keyAt: (index: number) => number, key: number): number {
  let low = -1;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keyAt(middle) <= key) low = middle;
    else high = middle - 1;
  }
  return low;
}

export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));
