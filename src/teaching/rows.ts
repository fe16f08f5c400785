import { plural } from '../base/text.ts';
import { Unreadable } from '../machines/by-hand/atoms.ts';
import type { Config } from '../machines/config.ts';
import type { AnswerRow } from './answers.ts';
import { type Cells, NO_RULE } from './cells.ts';
import { backwards, cannotRead, isBackwards } from './diagnosis.ts';
import { cellsIn } from './division.ts';
import { whyPart, whyRule } from './reasons.ts';
import type { Step } from './steps.ts';

/** `part` is `rule`, a column of the trace, or `row` for one that is missing, extra or unreadable. */
export interface Fault {
  readonly part: string;
  readonly expected: string;
  readonly got: string;
  readonly why: string;
}

/** Checks whole rows against the run itself, with no credit for following a slip through. */
export class RowChecker {
  constructor(
    private readonly cells: Cells,
    /** The columns that a row must have. */
    private readonly required: readonly string[],
  ) {}

  private fault(step: Step, before: Config | undefined, part: string, got: string, drawn?: string): Fault {
    const { cells } = this;
    if (part === 'rule') return { part, expected: step.rule ?? NO_RULE, got, why: whyRule(cells.machine, step) };
    const fault = { part, expected: drawn ?? cells.printedAt(step.config)[part], got };
    const readings = got === '' || drawn ? [] : cells.read(part, got, before && cells.rowAt(before));
    if (readings instanceof Unreadable) return { ...fault, why: cannotRead(part, readings) };
    const isUpsideDown = part === 'S' && isBackwards(cells, part, readings, cells.rowAt(step.config));
    return { ...fault, why: isUpsideDown ? backwards(part) : whyPart(cells.machine, before, part) };
  }

  /** The configuration is checked before the rule, which depends on it. */
  check(row: AnswerRow | undefined, step: Step, before: Config | undefined): Fault | undefined {
    const { cells } = this;
    const { config, rule } = step;
    const whole = (): string => [config.step, rule ?? NO_RULE, ...Object.values(cells.printedAt(config))].join('  ');
    if (!row) return { part: 'row', expected: whole(), got: '', why: 'there is no row for this step' };
    const { columns } = row;
    const lacking = this.required.find((part) => !columns.includes(part));
    if (lacking) return { ...this.fault(step, before, lacking, ''), why: `the answer has no ${lacking} column` };

    const isRight = (part: string, text: string): boolean =>
      part === 'rule'
        ? cells.ruleIn(text) === (rule ?? NO_RULE)
        : part === '' || cells.isRight(config, part, text, before);
    const texts = cellsIn(row, (isFull) => cells.printedAt(config, isFull), isRight);
    const textOf = (part: string): string => texts[columns.indexOf(part)];
    const wrong = columns.filter((part) => !isRight(part, textOf(part)));
    const part = wrong.find((name) => name !== 'rule') ?? wrong[0];
    if (part === undefined) return undefined;
    const isRowLike = wrong.length < columns.length || cells.ruleIn(texts[0]) !== undefined;
    if (!row.cells && !(row.isSpaced && isRowLike && !texts.includes(''))) return unreadable(row, whole());
    return this.fault(step, before, part, textOf(part), row.drawn?.get(part));
  }
}

export function unreadable({ line, text, columns, step }: AnswerRow, expected: string): Fault {
  const form =
    step === undefined
      ? 'a row starts with its step number'
      : `it should have a step and ${plural(columns.length, 'cell')}: ${columns.join(', ')}`;
  return { part: 'row', expected, got: text, why: `line ${line} cannot be read: ${form}` };
}
