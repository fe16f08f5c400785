import { isatty } from 'node:tty';
import type { Limits } from '../../base/limits.ts';
import type { Task } from '../../base/task.ts';
import { commas, shorten } from '../../base/text.ts';
import { findKind } from '../../debugger/breaking/places.ts';
import { maskOf } from '../../debugger/time/goal.ts';
import type { Config } from '../../machines/config.ts';
import { type Machine, NO_FLOOR } from '../../machines/machine.ts';
import { describeMachines, machinesFor, type Program, usualMachinesFor } from '../../machines/registry.ts';
import { runToEnd, stepOnce } from '../../machines/run.ts';
import { programError } from '../../source/diagnostic.ts';
import { textTable } from '../../teaching/tables.ts';
import type { Arguments } from '../arguments.ts';
import { formatIn } from '../format.ts';
import { choicesIn, compiledFor, limitsIn, readProgram } from '../load.ts';
import { out } from '../output.ts';
import { programOf } from '../program-of.ts';
import { withProgress } from '../progress.ts';

// By name a run can be exponentially longer, and this many steps take a few seconds.
const COMPARED_STEPS = 50_000_000;
const SHOWN_RESULT = 2_000;

interface Tally {
  readonly machine: string;
  readonly outcome: string;
  readonly result: string;
  readonly steps: number;
  readonly calls: number;
  readonly operations: number;
  readonly depth: number;
}

/** Runs to the end, pausing wherever a call, a loop or an operation may be next. */
function* tally(machine: Machine, { maxSteps }: Limits): Task<Tally> {
  const [call, operation] = ['call', 'op'].map((name) => findKind(machine, name)?.trigger() ?? { sites: [] });
  const [isCall, isOperation] = [call, operation].map(({ sites }) => maskOf(machine, sites));
  const traps = maskOf(machine, [...call.sites, ...operation.sites, ...machine.stops.descents()]);
  const counts = { calls: 0, operations: 0, depth: 0 };
  function run(from: Config, until: number): Config {
    let config = from;
    while (config.step < until && !config.halt && (config === from || !config.costly)) {
      const before = config;
      config = traps[before.site] === 1 ? stepOnce(machine, before) : machine.run(before, until, traps, NO_FLOOR);
      if (config.step === before.step) break;
      if (isCall[before.site] === 1 && call.test?.(before) !== false) counts.calls++;
      if (isOperation[before.site] === 1 && operation.test?.(before) !== false) counts.operations++;
      counts.depth = Math.max(counts.depth, config.depth);
    }
    return config;
  }
  const { config, halt } = yield* runToEnd(
    { ...machine, run: (from, until) => (from.step < maxSteps ? run(from, until) : stepOnce(machine, from)) },
    machine.start,
    maxSteps,
  );
  const result = halt?.kind === 'done' ? machine.result(config, SHOWN_RESULT).join(', ') : (halt?.message ?? '');
  return { machine: machine.name, outcome: halt?.kind ?? '', result, steps: config.step, ...counts };
}

export function compare(args: Arguments): void {
  const format = formatIn(args, 'compare');
  const [program, limits] = [readProgram(args), limitsIn(args, COMPARED_STEPS)];
  // A Haskell file is read in one way for its own machine, and in another for FUN's.
  const readFor = (machine: string): Program =>
    machinesFor(program.language).includes(machine)
      ? program
      : programOf(program.source, args, { ...choicesIn(args), machine });
  const names = args.has('machine') ? args.all('machine') : usualMachinesFor(program.language);
  const machines = names.map((name) => compiledFor(name, readFor(name), limits));
  if (machines[0].idle) throw programError(machines[0].idle);
  const tallies = machines.map((machine) => withProgress(tally(machine, limits)));
  if (format === 'json') {
    for (const one of tallies) out.json(one);
    return;
  }
  const rows = tallies.map(({ machine, outcome, result, steps, calls, operations, depth }) => [
    machine,
    ...[steps, calls, operations, depth].map(commas),
    shorten(outcome === 'done' ? result : `${outcome}: ${result}`, 200),
  ]);
  out.lines(
    textTable({
      headings: ['machine', 'steps', 'calls', 'operations', 'greatest depth', 'outcome'],
      rows: rows.values(),
    }),
  );
  if (isatty(1)) out.lines(['', describeMachines(machines.map(({ name }) => name))]);
}
