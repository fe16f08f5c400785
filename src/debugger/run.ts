import { once } from '../base/collections.ts';
import type { Machine } from '../machines/machine.ts';
import type { Tree } from '../machines/readings.ts';
import { historyOf } from './time/history.ts';
import { Timeline } from './time/timeline.ts';
import { CallTree } from './views/calls.ts';

/** One program on one machine, with all that is known of its run. Reloading makes a new one. */
export interface Run {
  readonly machine: Machine;
  readonly timeline: Timeline;
  calls(): Tree;
  derivation(): Tree;
}

export function startRun(machine: Machine, maxSteps: number, checkpointCapacity?: number): Run {
  const timeline = new Timeline(machine, maxSteps, checkpointCapacity);
  const history = historyOf(machine, timeline);
  return {
    machine,
    timeline,
    calls: once(() => new CallTree(machine, timeline, history)),
    derivation: once(() => machine.readings.judgements(history)),
  };
}

/** How far beyond the cursor the tree views run to find results: a second or two. */
export const EXPLORED_STEPS = 100_000_000;
