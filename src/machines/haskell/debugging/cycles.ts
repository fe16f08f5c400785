import { Closure, Data, type Ref, ready, type Value } from '../values.ts';

const partsOf = (value: Value): readonly Ref[] =>
  value instanceof Data ? value.fields : value instanceof Closure ? value.args : [];

/** The parts of a value that are inside themselves, among the first `limit` from the left. */
export function cyclesIn(root: Ref, limit: number): Set<Value> {
  const cycles = new Set<Value>();
  const isOpen = new Map<Value, boolean>();
  const path: { readonly value: Value; next: number }[] = [];
  const enter = (value: Value | undefined): void => {
    if (!value || partsOf(value).length === 0) return;
    if (isOpen.get(value)) cycles.add(value);
    if (isOpen.has(value)) return;
    isOpen.set(value, true);
    path.push({ value, next: 0 });
  };
  enter(ready(root));
  for (let top = path.at(-1); top && isOpen.size <= limit; top = path.at(-1)) {
    const part: Ref | undefined = partsOf(top.value)[top.next++];
    if (part) enter(ready(part));
    else isOpen.set(path.splice(-1)[0].value, false);
  }
  return cycles;
}
