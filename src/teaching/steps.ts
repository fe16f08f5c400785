import type { Halt } from '../base/limits.ts';
import type { Config } from '../machines/config.ts';
import type { Machine } from '../machines/machine.ts';
import { haltAt, ruleToFire, stepOnce } from '../machines/run.ts';

/** One row of a trace. `halt` is set on the last of a run. */
export interface Step {
  readonly config: Config;
  /** The rule that fires next. */
  readonly rule: string | null;
  readonly halt: Halt | undefined;
}

/** The positions from `first` up to step `to`, or to the end of the run. */
export function* stepsFrom(machine: Machine, first: Config, to: number, maxSteps: number): Generator<Step> {
  for (let config = first; config.step <= to; config = stepOnce(machine, config)) {
    const halt = haltAt(machine, config, maxSteps);
    yield { config, rule: ruleToFire(machine, config, halt), halt };
    if (halt) return;
  }
}

export const RULE_HEADING = 'next rule';
