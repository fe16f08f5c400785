import { type Halt, MAX_PRINTED_CHARACTERS, OUTPUT_LIMIT } from '../base/limits.ts';
import type { Config, Machine } from '../machines/machine.ts';
import { runToEnd } from '../machines/run.ts';
import { type Failure, haltError } from '../source/diagnostic.ts';
import type { Arguments } from './arguments.ts';
import { limitsIn, readMachine } from './load.ts';
import { out } from './output.ts';
import { withProgress } from './progress.ts';

/** Throws if a result had to be cut short. No name or value contains an ellipsis of its own. */
export function inFull(lines: string[]): string[] {
  if (lines.some((line) => line.includes('…'))) throw haltError(OUTPUT_LIMIT);
  return lines;
}

export const haltFailure = (machine: Machine, config: Config, halt: Halt): Failure =>
  haltError(halt, machine.focus(config), `at step ${config.step}`);

/** The result of a whole run. Throws if it gets stuck or reaches a limit. */
export function resultOf(machine: Machine, maxSteps: number): { lines: string[]; steps: number } {
  const { config, halt } = withProgress(runToEnd(machine, machine.start, maxSteps));
  if (halt && halt.kind !== 'done') throw haltFailure(machine, config, halt);
  return { lines: inFull(machine.result(config, MAX_PRINTED_CHARACTERS)), steps: config.step };
}

export function run(args: Arguments): void {
  const limits = limitsIn(args);
  out.lines(resultOf(readMachine(args, limits), limits.maxSteps).lines);
}
