import { once } from './collections.ts';

// These modules are slow to load, and a short run never needs them.
const v8 = once(() => require('node:v8') as typeof import('node:v8'));

const collectGarbage = once(() => {
  v8().setFlagsFromString('--expose-gc');
  return (require('node:vm') as typeof import('node:vm')).runInNewContext('gc') as (options?: {
    type: 'minor';
  }) => void;
});

/** It costs next to nothing when little of the young generation is live. */
export const collectYoung = (): void => collectGarbage()({ type: 'minor' });

/**
 * When most arrays from one place in the code outlive a collection, V8 starts to make them all in the old generation. A
 * stepper makes every array in one place, and those that die there keep young objects alive.
 */
export const keepArraysYoung = once(() => v8().setFlagsFromString('--no-allocation-site-pretenuring'));

const MEGABYTE = 1024 * 1024;

/** The room for long-lived data. Node's own figure also counts the young generation, of up to 192 MB. */
const oldGenerationBytes = once(() => {
  const options = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const given = [...options.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  const whole = v8().getHeapStatistics().heap_size_limit;
  return given ? Number(given) * MEGABYTE : Math.max(whole - 192 * MEGABYTE, whole / 2);
});

const heapFraction = (): number => v8().getHeapStatistics().used_heap_size / oldGenerationBytes();

/**
 * Whether live data has come close to Node's heap limit, even after `release` has let go of what it can; it says
 * whether there was anything. The gap between the two fractions stops a nearly full heap being collected over and over.
 */
export function memoryIsShort(release: () => boolean = () => false): boolean {
  if (heapFraction() < 0.7) return false;
  do {
    collectGarbage()();
    if (heapFraction() < 0.55) return false;
  } while (release());
  return true;
}
