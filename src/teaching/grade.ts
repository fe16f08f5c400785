import { complete } from '../base/task.ts';
import { plural, shorten } from '../base/text.ts';
import type { Machine } from '../machines/machine.ts';
import { runToEnd } from '../machines/run.ts';
import { columnsOf } from '../machines/written.ts';
import type { Source } from '../source/source.ts';
import { allowedOf } from './allowance.ts';
import { type AnswerRow, readAnswer } from './answers.ts';
import type { Blanks } from './blanks.ts';
import { Cells, NO_RULE } from './cells.ts';
import { type Asked, type Marks, marksFor } from './marks/marker.ts';
import { type Fault, RowChecker, unreadable } from './rows.ts';
import { readSequence } from './sequence.ts';
import { asTable, readBoxes } from './slides/read.ts';
import { type Step, stepsFrom } from './steps.ts';

export interface Mistake extends Fault {
  readonly step: number;
  readonly line?: number;
}

/** `right` and `of` count the rows that are wholly the run's own; `marks` and `outOf` count cells. */
export interface Grade extends Marks {
  readonly asked: Asked;
  /** Set if there is nothing to mark. */
  readonly complaint?: string;
  /** Set if a limit has left some of the answer unread. */
  readonly unread?: string;
  readonly right: number;
  readonly of: number;
  readonly firstWrong: Mistake | null;
  /** Every step that lost its mark. */
  readonly wrong: readonly number[];
  /** The steps that were checked, whether the run goes on after them, and the columns if they were not all there. */
  readonly covered: {
    readonly from: number;
    readonly to: number;
    readonly isCut: boolean;
    readonly only?: readonly string[];
  };
}

export interface Wanted {
  readonly from?: number;
  readonly to?: number;
  /** What was left blank on the sheet. */
  readonly blanks?: Blanks;
  /** What the marks are for, if that is settled by more than this answer. */
  readonly asked?: Asked;
  readonly maxSteps: number;
}

const LONGEST_QUOTE = 2_000;

/** Unreadable rows at the top stand for the steps just before the first that can be read. */
function earliestStep(rows: readonly AnswerRow[]): number {
  const numbers = rows.flatMap(({ step }) => step ?? []);
  const unnumbered = rows.findIndex(({ step }) => step !== undefined);
  return unnumbered < 0 ? 0 : Math.max(0, numbers.reduce((a, b) => Math.min(a, b)) - unnumbered);
}

/** The row for each step. One with no number stands for the step after the row above. */
function byStep(rows: readonly AnswerRow[], from: number, mistakes: Mistake[]): Map<number, AnswerRow> {
  const numbered = new Set(rows.map(({ step }) => step));
  const found = new Map<number, AnswerRow>();
  let previous = from - 1;
  for (const row of rows) {
    const step = row.step ?? previous + 1;
    const isTaken = found.has(step) || (row.step === undefined && numbered.has(step));
    if (row.step === undefined) mistakes.push({ step, ...unreadable(row, ''), line: row.line });
    else if (isTaken)
      mistakes.push({ step, part: 'row', expected: '', got: row.text, why: 'this step has two rows', line: row.line });
    if (isTaken) continue;
    found.set(step, row);
    previous = step;
  }
  return found;
}

/** Goes through the steps in order, with a mark for each that has a right row. */
class RowCounter {
  right = 0;
  readonly wrong: number[] = [];
  first: Mistake | undefined;
  /** The number of the last row that earned a mark. */
  private credited: number;

  constructor(
    private readonly checker: RowChecker,
    private readonly rows: ReadonlyMap<number, AnswerRow>,
    from: number,
  ) {
    this.credited = from - 1;
  }

  mark(step: Step, before: Step | undefined): void {
    const number = step.config.step;
    const row = this.rows.get(number);
    const isUnreadable = row !== undefined && row.step === undefined;
    const fault = isUnreadable ? undefined : this.checker.check(row, step, before?.config);
    const earner = fault || isUnreadable ? this.earlierRowFor(step, before) : number;
    if (earner === undefined) {
      if (fault && this.wrong.length === 0) this.first = { step: number, ...fault, line: row?.line };
      this.wrong.push(number);
      return;
    }
    if (this.first && earner === this.first.step) {
      const why = `this row is right for step ${number}, so it comes ${plural(number - earner, 'step')} too soon`;
      this.first = { ...this.first, why };
    }
    this.right++;
    this.credited = earner;
  }

  /** Someone who leaves out a step numbers all the later rows too low. Only a row with its code can show that. */
  private earlierRowFor(step: Step, before: Step | undefined): number | undefined {
    return [this.credited + 1, this.credited + 2].find((number) => {
      const row = number < step.config.step ? this.rows.get(number) : undefined;
      return row?.step !== undefined && row.columns.includes('C') && !this.checker.check(row, step, before?.config);
    });
  }
}

function rowAfterTheEnd(rows: readonly AnswerRow[], last: Step | undefined): Mistake[] {
  const extra = last?.halt && rows.find(({ step = 0 }) => step > last.config.step);
  if (!extra) return [];
  const why = `the run ${last.halt?.kind === 'limit' ? 'reaches the step limit' : 'ends'} at step ${last.config.step}`;
  return [{ step: extra.step ?? 0, part: 'row', expected: '', got: extra.text, why, line: extra.line }];
}

/** The steps from `from` to `to`, and the one before them. */
function stretchOf(machine: Machine, from: number, to: number, maxSteps: number): [Step[], Step | undefined] {
  const start = complete(runToEnd(machine, machine.start, Math.min(Math.max(0, from - 1), maxSteps))).config;
  const steps = [...stepsFrom(machine, start, to, maxSteps)];
  return [steps.filter(({ config }) => config.step >= from), steps.findLast(({ config }) => config.step < from)];
}

/** Marks the steps that are asked for, or else those that a worksheet names, or else from the answer's first to its last. */
export function grade(machine: Machine, written: Source, wanted: Wanted): Grade {
  const { source, unread } = allowedOf(written, machine, wanted.to ?? Infinity, wanted.maxSteps);
  const [cells, parts] = [new Cells(machine), columnsOf(machine)];
  const answer = readAnswer(source, parts);
  const isRule = (word: string): boolean => (cells.ruleIn(word) ?? NO_RULE) !== NO_RULE;
  const sequence = machine.transitions && readSequence(source, isRule);
  let rows = answer.isBoxes ? readBoxes(source) : (sequence ?? answer.rows);
  const from = wanted.from ?? answer.range?.[0] ?? earliestStep(rows);
  const mistakes: Mistake[] = [];
  const placed = byStep(rows, from, mistakes);
  const to =
    wanted.to ??
    answer.range?.[1] ??
    (placed.size > 0 ? [...placed.keys()].reduce((a, b) => Math.max(a, b)) : Infinity);

  const [steps, earlier] = stretchOf(machine, from, to, wanted.maxSteps);
  if (answer.isBoxes) rows = asTable(cells, rows, steps);
  const required = wanted.blanks?.flatMap((name) => (name === 'changes' ? ['rule', ...parts] : name)) ?? [];
  const counter = new RowCounter(
    new RowChecker(cells, required),
    answer.isBoxes ? byStep(rows, from, []) : placed,
    from,
  );
  for (const [index, step] of steps.entries()) counter.mark(step, steps[index - 1] ?? earlier);
  const last = steps.at(-1) ?? earlier;

  const { right, wrong, first } = counter;
  const noRows =
    unread ?? (source.text.trim() === '' ? 'the file is empty' : 'the file has no row that starts with a step number');
  if (first) mistakes.push(rows.length > 0 ? first : { ...first, expected: '', why: noRows });
  if (right + wrong.length === 0)
    mistakes.push({ step: from, part: 'row', expected: '', got: '', why: 'the run has none of these steps' });
  const [earliest] = [...rowAfterTheEnd(rows, last), ...mistakes].sort((a, b) => a.step - b.step);
  const columns = rows[0]?.columns.filter(Boolean) ?? parts;
  const isPartial = parts.some((part) => part !== 'status' && !columns.includes(part));
  const asked = wanted.asked ?? {
    from,
    to: last?.config.step ?? 0,
    blanks: wanted.blanks ?? answer.blanks ?? (rows.length > 0 ? columns : ['rule', ...parts]),
    isFirstGiven: wanted.blanks !== undefined || answer.range !== undefined,
  };
  const marked = wanted.asked ? stretchOf(machine, asked.from, asked.to, wanted.maxSteps) : ([steps, earlier] as const);
  return {
    ...marksFor(cells, rows, ...marked, asked),
    asked,
    complaint: rows.length > 0 ? undefined : noRows,
    unread,
    right,
    of: right + wrong.length,
    firstWrong: earliest ? { ...earliest, got: shorten(earliest.got, LONGEST_QUOTE) } : null,
    wrong,
    covered: { from, to: last?.config.step ?? 0, isCut: !last?.halt, only: isPartial ? columns : undefined },
  };
}
