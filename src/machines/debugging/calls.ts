import type { Config } from '../config.ts';
import type { Trail } from '../readings.ts';

// For machines on which a call has a stack of its own, and returns its top to the caller's.

type Text = (limit: number) => string;

/** `fac 3 = 6`, for the call tree. The result may take half of the room. */
export function callEquation(call: Text, result: Text | undefined, limit: number): string {
  const right = result?.(Math.ceil(limit / 2)) ?? '?';
  return `${call(Math.max(8, limit - right.length - 3))} = ${right}`;
}

/** What `origin` needs to know of the step from a configuration. */
export interface StackEffects<C extends Config, Path> {
  /** How many entries it takes and leaves, once any call that it makes has returned. */
  effectAt(config: C): readonly [pops: number, pushes: number];
  /** Where that part of the entry which it leaves was before, or nothing if the step computes it. */
  sourceAt(config: C, path: Path): Trail<C> | undefined;
}

/** Gives the trail of the entry `index` places below the top of the stack at `depth`. */
export function stackTrails<C extends Config, Path>({
  effectAt,
  sourceAt,
}: StackEffects<C, Path>): (depth: number, index: number, path: Path) => Trail<C> {
  return function stackTrail(depth, index, path): Trail<C> {
    function back(config: C): Trail<C> | undefined {
      // A deeper position just before means that a return brought the value.
      if (config.depth > depth) return stackTrail(depth + 1, 0, path);
      const [pops, pushes] = effectAt(config);
      return index < pushes ? sourceAt(config, path) : stackTrail(depth, index + pops - pushes, path);
    }
    return { sites: [], floor: index === 0 ? depth + 1 : depth, back };
  };
}
