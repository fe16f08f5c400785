import type { Config } from '../../machines/config.ts';
import { NO_FLOOR, type Stepper } from '../../machines/machine.ts';
import { noTraps } from '../../machines/run.ts';
import type { Stride } from '../../machines/stops.ts';

/** What a search through the run is looking for. */
export interface Goal<Hit> {
  /** The machine's loop pauses at these sites, and at depths up to `floor`; only there is `test` asked. */
  readonly traps: Uint8Array;
  readonly floor: number;
  /** Whether there are no traps, so that a stretch known to stay above the floor can be skipped. */
  readonly depthOnly: boolean;
  /** After a step from one of these sites `test` is also asked, and given the position before. */
  readonly watched?: Uint8Array;
  test(config: Config, before?: Config): Hit | undefined;
  /** The machine steps that `test` has spent since this was last asked. */
  takeEffort?(): number;
}

const masks = new WeakMap<readonly number[], Uint8Array>();

/** 1 for each of the sites. */
export function maskOf(stepper: Stepper, sites: readonly number[]): Uint8Array {
  if (sites.length === 0) return noTraps(stepper);
  let mask = masks.get(sites);
  if (!mask) {
    mask = new Uint8Array(stepper.siteCount);
    for (const site of sites) mask[site] = 1;
    masks.set(sites, mask);
  }
  return mask;
}

/** The positions in a stride that pass `test`. */
export function strideGoal(stepper: Stepper, { sites, floor }: Stride, test?: (config: Config) => boolean): Goal<true> {
  const traps = maskOf(stepper, sites);
  return {
    traps,
    floor,
    depthOnly: sites.length === 0,
    test: (config) => ((traps[config.site] === 1 || config.depth <= floor) && (!test || test(config))) || undefined,
  };
}

export const NOWHERE: Stride = { sites: [], floor: NO_FLOOR };
