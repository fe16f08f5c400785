import { type Halt, MAX_PRINTED_CHARACTERS, OUTPUT_LIMIT } from '../base/limits.ts';
import { complete } from '../base/task.ts';
import type { Config, Machine } from '../machines/machine.ts';
import { type Ending, ownPlace, runToEnd } from '../machines/run.ts';
import { type Failure, haltError } from '../source/diagnostic.ts';
import type { Arguments } from './arguments.ts';
import { eachProgram } from './each.ts';
import { EXIT, found } from './exit-codes.ts';
import { formatIn } from './format.ts';
import { limitsIn, machineFor } from './load.ts';
import { out } from './output.ts';
import { withProgress } from './progress.ts';

/** Throws if a result had to be cut short. A short one may have an ellipsis of its own. */
export function inFull(lines: string[]): string[] {
  const length = lines.reduce((sum, line) => sum + line.length + 1, 0);
  if (length >= MAX_PRINTED_CHARACTERS && lines.some((line) => line.includes('…'))) throw haltError(OUTPUT_LIMIT);
  return lines;
}

export const haltFailure = (machine: Machine, config: Config, halt: Halt): Failure =>
  haltError(halt, ownPlace(machine, config), `at step ${config.step}`);

function resultAt(machine: Machine, { config, halt }: Ending<Config>): string[] {
  if (halt && halt.kind !== 'done') throw haltFailure(machine, config, halt);
  return inFull(machine.result(config, MAX_PRINTED_CHARACTERS));
}

/** The result of a whole run. Throws if it gets stuck or reaches a limit. */
export function resultOf(machine: Machine, maxSteps: number): { lines: string[]; steps: number } {
  const ending = withProgress(runToEnd(machine, machine.start, maxSteps));
  return { lines: resultAt(machine, ending), steps: ending.config.step };
}

function runMachine(machine: Machine, maxSteps: number): void {
  let printedCount = 0;
  function printAsItComes(from: Config, to: Config): void {
    const lines = machine.printed?.(from, to) ?? [];
    printedCount += lines.length;
    if (lines.length > 0) out.text(`${lines.join('\n')}\n`);
  }
  // Progress would be drawn over the program's own lines.
  const task = runToEnd(machine, machine.start, maxSteps, printAsItComes);
  const ending = machine.printed ? complete(task) : withProgress(task);
  if (ending.halt) found(EXIT[ending.halt.kind]);
  const output = machine.output?.(ending.config, MAX_PRINTED_CHARACTERS);
  if (output !== undefined && output.length > MAX_PRINTED_CHARACTERS) throw haltError(OUTPUT_LIMIT);
  // What was written before a failure is still output.
  if (output !== undefined) out.text(output);
  const lines = resultAt(machine, ending);
  if (output === undefined) out.lines(lines.slice(printedCount));
}

export function run(args: Arguments): number {
  const limits = limitsIn(args);
  const format = formatIn(args, 'run');
  return eachProgram(
    args.file(),
    args,
    (title) => out.lines([`-- ${title}`]),
    (program, whose) => {
      const machine = machineFor(program, args, limits);
      if (format === 'json') {
        const { lines, steps } = resultOf(machine, limits.maxSteps);
        out.json({ ...whose, outcome: 'done', result: lines.join('\n'), steps, machine: machine.name });
      } else runMachine(machine, limits.maxSteps);
      return EXIT.done;
    },
  );
}
