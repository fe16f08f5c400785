import type { Halt } from '../../base/limits.ts';
import { commas } from '../../base/text.ts';
import type { Config } from '../../machines/config.ts';
import { type Machine, NO_FLOOR } from '../../machines/machine.ts';
import { noTraps } from '../../machines/run.ts';

// About a fiftieth of a second. It is counted in steps, not time, so that a breakpoint is always the same set.
const BUDGET = 1_000_000;
const COSTLY_STEP = 5_000;

const RAN_AWAY: Halt = { kind: 'limit', message: `it did not finish within ${commas(BUDGET)} steps` };

/** Runs the expressions that are evaluated again and again: conditions, watches and displays. */
export class Evaluator {
  /** The steps spent so far. */
  effort = 0;
  /** The value of the last expression that finished. */
  value: unknown;
  private readonly traps: Uint8Array;

  constructor(private readonly machine: Machine) {
    this.traps = noTraps(machine);
  }

  /** Sets `value`, or says why there is none. It allocates no result, as it may run millions of times a second. */
  run(start: Config): Halt | undefined {
    let config = start;
    let budget = BUDGET;
    while (!config.halt && config.step < budget) {
      config = this.machine.run(config, budget, this.traps, NO_FLOOR);
      if (config.costly) budget -= COSTLY_STEP;
    }
    this.effort += config.step + (BUDGET - budget) * 16;
    if (config.halt?.kind !== 'done') return config.halt ?? RAN_AWAY;
    this.value = this.machine.inspector.answer(config);
    return undefined;
  }
}
