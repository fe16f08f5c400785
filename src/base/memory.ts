import { once } from './collections.ts';

// These modules are slow to load, and a short run never needs them.
const v8 = once(() => require('node:v8') as typeof import('node:v8'));

const collectGarbage = once(() => {
  v8().setFlagsFromString('--expose-gc');
  return (require('node:vm') as typeof import('node:vm')).runInNewContext('gc') as () => void;
});

// The heap limit counts the young generation, which long-lived data cannot use.
const YOUNG_GENERATION_BYTES = 48 * 1024 * 1024;

function heapFraction(): number {
  const { used_heap_size: used, heap_size_limit: limit } = v8().getHeapStatistics();
  return used / Math.max(limit - YOUNG_GENERATION_BYTES, limit / 4);
}

/** Thrown from work that cannot stop half-way, such as compiling. */
export class OutOfMemory extends Error {}

const WORK_PER_CHECK = 65_536;
let work = 0;

/** Called for each small piece of such work. */
export function guardMemory(): void {
  if (++work % WORK_PER_CHECK === 0 && memoryIsShort()) throw new OutOfMemory();
}

/**
 * Whether live data has come close to Node's heap limit. `release` is asked to let go of what it can first, and says
 * whether it did. The gap between the two fractions stops a nearly full heap from being collected over and over.
 */
export function memoryIsShort(release: () => boolean = () => false): boolean {
  if (heapFraction() < 0.7) return false;
  for (let released = release(); ; released = release()) {
    collectGarbage()();
    if (heapFraction() < 0.55) return false;
    if (!released) return true;
  }
}
