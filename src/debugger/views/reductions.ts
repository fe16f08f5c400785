import { complete } from '../../base/task.ts';
import type { Config } from '../../machines/config.ts';
import { type Machine, NO_FLOOR } from '../../machines/machine.ts';
import type { Reading } from '../../machines/readings.ts';
import type { Run } from '../run.ts';
import { type Goal, strideGoal } from '../time/goal.ts';

export function reductionGoal(machine: Machine): Goal<true> {
  const trigger = machine.stops.reductions();
  return strideGoal(machine, { sites: trigger.sites, floor: NO_FLOOR }, trigger.test);
}

// Further than this, and the reading is of the position itself: the same program, with another part marked.
const LOOK_AHEAD = 50_000;

export interface Reduction extends Reading {
  readonly step: number;
  /** The state that goes with it, if the language has one. */
  state(limit: number): string | undefined;
}

/** The program as it stands, with its next redex marked, and before it up to `earlier` of the ones that led to it. */
export function reductionsUpTo(
  { machine, timeline }: Run,
  config: Config,
  earlier: number,
  limit: number,
): Reduction[] {
  const goal = reductionGoal(machine);
  // The steps between two reductions only rearrange the machine, so they all read back as the same program.
  const next = goal.test(config) ? config : complete(timeline.forwards(config, goal, config.step + LOOK_AHEAD)).config;
  const positions = [next];
  while (positions.length <= earlier) {
    const found = complete(timeline.backwards(positions[0], goal));
    if (!found.hit) break;
    positions.unshift(found.config);
  }
  return positions.map((position, index) => ({
    step: position.step,
    ...machine.readings.readBack(position, limit),
    state: (room) => machine.readings.describeState?.(position, positions[index - 1] ?? position, room),
  }));
}
