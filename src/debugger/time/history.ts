import { complete } from '../../base/task.ts';
import type { Config } from '../../machines/config.ts';
import type { Stepper } from '../../machines/machine.ts';
import type { History } from '../../machines/readings.ts';
import { strideGoal } from './goal.ts';
import type { Found, Timeline } from './timeline.ts';

export const hitIn = ({ config, hit }: Found<unknown>): Config | undefined => (hit === undefined ? undefined : config);

/** Look-ups that never run past the frontier, and skip whatever is deeper than they care about. */
export function historyOf(stepper: Stepper, timeline: Timeline): History {
  const goal = (floor: number, test?: (config: Config) => boolean) => strideGoal(stepper, { sites: [], floor }, test);
  return {
    start: stepper.start,
    after: (from, depth, test) => hitIn(complete(timeline.forwards(from, goal(depth, test), timeline.frontier.step))),
    before: (from, depth, test) => hitIn(complete(timeline.backwards(from, goal(depth, test)))),
  };
}
