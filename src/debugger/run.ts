import { once, remembered } from '../base/collections.ts';
import type { BigStep } from '../machines/capabilities.ts';
import type { Hindsight } from '../machines/hindsight.ts';
import type { Machine } from '../machines/machine.ts';
import type { Tree } from '../machines/readings.ts';
import { usageError } from '../source/diagnostic.ts';
import { historyOf } from './time/history.ts';
import { Timeline } from './time/timeline.ts';
import { Calculation, USUAL_WIDTH } from './views/calculation.ts';
import { CallTree } from './views/calls.ts';

/** One program on one machine, with all that is known of its run. Reloading makes a new one. */
export interface Run {
  readonly machine: Machine;
  readonly timeline: Timeline;
  readonly hindsight: Hindsight | undefined;
  calls(): Tree;
  /** Throws if the machine has none. */
  derivation(): Tree;
  calculation(showsLibrary: boolean): Calculation;
}

export function requireBigStep({ name, bigStep }: Machine): BigStep {
  if (bigStep) return bigStep;
  throw usageError(
    `the ${name} machine has no big-step derivation`,
    '`calls` and `reduction` show how the run got here',
  );
}

export function startRun(machine: Machine, maxSteps: number, checkpointCapacity?: number): Run {
  machine.calculating?.prepare();
  const timeline = new Timeline(machine, maxSteps, checkpointCapacity);
  const history = historyOf(machine, timeline);
  const hindsight = machine.hindsight?.({
    *at(step) {
      const { config, interrupted } = yield* timeline.at(step);
      return interrupted ? undefined : config;
    },
    maxSteps,
    reach: EXPLORED_STEPS,
  });
  const calculations = new Map<boolean, Calculation>();
  return {
    machine,
    timeline,
    hindsight,
    calls: once(() => hindsight?.calls ?? new CallTree(machine, timeline, history)),
    derivation: once(() => requireBigStep(machine).judgements(history)),
    calculation: (showsLibrary) =>
      remembered(
        calculations,
        showsLibrary,
        () => new Calculation(machine, timeline, { showsLibrary, width: USUAL_WIDTH, isFull: false }),
      ),
  };
}

/** How far beyond the cursor the tree views run to find results: a second or two. */
export const EXPLORED_STEPS = 100_000_000;
