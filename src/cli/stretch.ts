import type { Halt } from '../base/limits.ts';
import type { Config } from '../machines/config.ts';
import type { Machine } from '../machines/machine.ts';
import { runToEnd } from '../machines/run.ts';
import { type Failure, usageError } from '../source/diagnostic.ts';
import { type Step, stepsFrom } from '../teaching/steps.ts';
import type { Arguments } from './arguments.ts';
import { withProgress } from './progress.ts';
import { haltFailure } from './subcommands/run.ts';

// The part of a run that --from and --to choose.

export function rangeIn(args: Arguments): [from: number, to: number] {
  const [from, to] = [args.count('from') ?? 0, args.count('to') ?? Infinity];
  if (from > to) throw usageError(`--from ${from} is after --to ${to}`);
  return [from, to];
}

/** Throws if the run has halted, at `config`, before step `from`. */
export function requireReached(machine: Machine, from: number, config: Config, halt: Halt | undefined): void {
  if (!halt || config.step >= from) return;
  throw halt.kind === 'done'
    ? usageError(`--from ${from} is past the end: the run finishes at step ${config.step}`)
    : haltFailure(machine, config, halt);
}

/** The steps from `from` to `to`, or to the end of the run. `failure` is set once they have all been visited. */
export class Stretch {
  failure: Failure | undefined;
  readonly steps: Generator<Step>;

  constructor(machine: Machine, [from, to]: readonly [number, number], maxSteps: number) {
    const { config, halt } = withProgress(runToEnd(machine, machine.start, Math.min(from, maxSteps)));
    requireReached(machine, from, config, halt);
    this.steps = this.noting(machine, stepsFrom(machine, config, to, maxSteps), to);
  }

  private *noting(machine: Machine, steps: Iterable<Step>, to: number): Generator<Step> {
    for (const step of steps) {
      const { config, halt } = step;
      // Reaching the step limit on the last step asked for has cost nothing.
      if (halt && halt.kind !== 'done' && (halt.kind !== 'limit' || config.step < to))
        this.failure = haltFailure(machine, config, halt);
      yield step;
    }
  }
}
