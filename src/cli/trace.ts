import { type Halt, MAX_PRINTED_CHARACTERS, PRINTED_STEPS } from '../base/limits.ts';
import { toJson } from '../base/text.ts';
import { type Field, showField } from '../machines/fields.ts';
import type { Config, Machine } from '../machines/machine.ts';
import { haltAt, ruleToFire, runToEnd, stepOnce } from '../machines/run.ts';
import { usageError } from '../source/diagnostic.ts';
import type { Arguments } from './arguments.ts';
import { EXIT, found } from './exit-codes.ts';
import { formatIn } from './format.ts';
import { limitsIn, machineFor, readProgram } from './load.ts';
import { out } from './output.ts';
import { withProgress } from './progress.ts';
import { haltFailure, inFull } from './run.ts';
import { latexTable, markdownTable, type Table, textTable } from './tables.ts';

// A table is for reading, so its cells are cut short. JSON is never cut.
const CELL_LIMIT = 400;

/** The positions from `from` to `to`, or to the end of the run. `ending` is set once they have all been visited. */
class Stretch {
  ending: { config: Config; halt: Halt } | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly first: Config,
    private readonly to: number,
    private readonly maxSteps: number,
  ) {}

  *records(limit: number): Generator<{ step: number; rule: string | null; fields: Record<string, Field> }> {
    const { machine } = this;
    for (let config = this.first; config.step <= this.to; config = stepOnce(machine, config)) {
      const halt = haltAt(machine, config, this.maxSteps);
      yield { step: config.step, rule: ruleToFire(machine, config, halt), fields: machine.fields(config, limit) };
      if (!halt) continue;
      // Reaching the step limit on the last step asked for has cost nothing.
      if (halt.kind !== 'limit' || config.step < this.to) this.ending = { config, halt };
      if (this.ending) found(EXIT[halt.kind]);
      return;
    }
  }
}

function tableOf(machine: Machine, stretch: Stretch, codeLast: boolean): Table {
  const names = Object.keys(machine.fields(machine.start, 1));
  // The code is by far the widest, so in plain text it goes where it pushes nothing aside.
  if (codeLast) names.sort((a, b) => Number(a === 'C') - Number(b === 'C'));
  function* rows(): Generator<string[]> {
    for (const { step, rule, fields } of stretch.records(CELL_LIMIT))
      yield [String(step), rule ?? '-', ...names.map((name) => showField(fields[name]))];
  }
  return { headings: ['step', 'rule', ...names], rows: rows() };
}

export function trace(args: Arguments): void {
  const [from, to] = [args.count('from') ?? 0, args.count('to') ?? Infinity];
  if (from > to) throw usageError(`--from ${from} is after --to ${to}`);
  const format = formatIn(args, 'trace');
  const limits = limitsIn(args, from + PRINTED_STEPS);
  const machine = machineFor(readProgram(args), args, limits);

  const skipped = withProgress(runToEnd(machine, machine.start, Math.min(from, limits.maxSteps)));
  if (skipped.halt && skipped.config.step < from) {
    if (skipped.halt.kind === 'done')
      throw usageError(`--from ${from} is past the end: the run finishes at step ${skipped.config.step}`);
    throw haltFailure(machine, skipped.config, skipped.halt);
  }

  const stretch = new Stretch(machine, skipped.config, to, limits.maxSteps);
  if (format === 'json') {
    for (const { step, rule, fields } of stretch.records(MAX_PRINTED_CHARACTERS))
      out.raw(`${inFull([toJson({ step, rule, ...fields })])}\n`);
  } else {
    const table = tableOf(machine, stretch, format === 'text');
    out.lines(
      format === 'latex'
        ? latexTable(table, args.has('standalone'))
        : format === 'markdown'
          ? markdownTable(table)
          : textTable(table),
    );
  }
  out.flush();
  const { ending } = stretch;
  if (ending && ending.halt.kind !== 'done') throw haltFailure(machine, ending.config, ending.halt);
}
