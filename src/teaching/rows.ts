import { take } from '../base/collections.ts';
import { plural } from '../base/text.ts';
import type { Config } from '../machines/config.ts';
import type { Machine } from '../machines/machine.ts';
import { cellsOf } from '../machines/written.ts';
import type { AnswerRow } from './answers.ts';
import { factsAt, whyPart } from './reasons.ts';
import { Boxes } from './slides/boxes.ts';
import { partRows } from './slides/text.ts';
import { Spelling } from './spelling.ts';
import type { Step } from './steps.ts';

/** `part` is `rule`, a column of the trace, or `row` for one that is missing, extra or unreadable. */
export interface Fault {
  readonly part: string;
  readonly expected: string;
  readonly got: string;
  readonly why: string;
}

/** Checks the rows of one answer against one run. */
export class RowChecker {
  private readonly spelling: Spelling;
  private readonly boxes: Boxes | undefined;

  constructor(
    private readonly machine: Machine,
    isBoxes: boolean,
    /** The columns that a row must have. */
    private readonly required: readonly string[],
  ) {
    this.spelling = new Spelling(machine);
    this.boxes = isBoxes ? new Boxes(machine) : undefined;
  }

  private ways({ config, rule }: Step, part: string): Iterable<string> {
    return part === 'rule' ? [rule ?? '-'] : this.spelling.ways(config, part);
  }

  private fault(
    step: Step,
    before: Config | undefined,
    part: string,
    got: string,
    expected = take(this.ways(step, part), 1)[0],
  ): Fault {
    const { machine } = this;
    if (part === 'S' && this.spelling.isBackwards(step.config, part, got))
      return { part, expected, got, why: 'the top of the stack is written first' };
    if (part !== 'rule') return { part, expected, got, why: whyPart(machine, before, part) };
    const why = step.rule
      ? `${factsAt(machine, step.config)}, so this is ${step.rule}`
      : `no rule is next: ${step.halt?.message}`;
    return { part, expected, got, why };
  }

  private isRight(step: Step, part: string, got: string): boolean {
    const { spelling } = this;
    if (part === 'rule') return spelling.standard(part, got) === (step.rule ?? '-');
    return part === '' || spelling.isRight(step.config, part, got);
  }

  /** For a row with only spaces between its cells: how many columns fit the start of `text`, and what is left. */
  private longestFit(step: Step, columns: readonly string[], text: string): { count: number; left: string } {
    const [part, ...others] = columns;
    let best = { count: 0, left: text };
    if (!part) return part === '' ? { count: columns.length, left: '' } : best;
    for (const way of this.ways(step, part)) {
      const flat = this.spelling.flat(way);
      const [start, left] = [text.slice(0, flat.length), text.slice(flat.length)];
      const splitsNumber = /\d$/.test(start) && /^\d/.test(left) && !/[a-z]\d+$/i.test(start);
      if ((part === 'rule' ? start.toLowerCase() : start) !== flat || splitsNumber) continue;
      const further = this.longestFit(step, others, left.trimStart());
      const isBetter =
        further.count + 1 > best.count || (further.count + 1 === best.count && further.left.length < best.left.length);
      if (isBetter) best = { count: further.count + 1, left: further.left };
    }
    return best;
  }

  /** The configuration is checked before the rule, which depends on it. */
  check(row: AnswerRow | undefined, step: Step, before: Config | undefined): Fault | undefined {
    const box = this.boxes?.of(step.config);
    const whole = (): string =>
      [step.config.step, step.rule ?? '-', ...Object.values(cellsOf(this.machine, step.config, false))].join('  ');
    if (!row) return { part: 'row', expected: whole(), got: '', why: 'there is no row for this step' };
    const { columns, cells, rest, isSpaced } = row;
    const lacking = box ? undefined : this.required.find((part) => !columns.includes(part));
    if (lacking) return { ...this.fault(step, before, lacking, ''), why: `the answer has no ${lacking} column` };
    const cellFor = (part: string): string => cells?.[columns.indexOf(part)] ?? '';
    for (const part of box ?? []) {
      const ways = (['unicode', 'console', 'ascii'] as const).map((glyphs) =>
        partRows(this.machine, part, glyphs).join(' '),
      );
      if (ways.some((way) => this.spelling.flat(way) === this.spelling.flat(cellFor(part.name)))) continue;
      return this.fault(
        step,
        before,
        part.name === 's' ? 'state' : part.name,
        cellFor(part.name),
        ways[0].replace(/\s+/g, ' ').trim(),
      );
    }

    const fit = cells && !isSpaced ? undefined : this.longestFit(step, columns, this.spelling.flat(rest));
    if (fit?.count === columns.length && fit.left === '') return undefined;
    if (cells) {
      const checked = box ? ['rule'] : columns.toSorted((a, b) => Number(a === 'rule') - Number(b === 'rule'));
      // Only `-` says that a part is empty; a blank is a question not answered.
      const isBlank = (part: string): boolean =>
        part !== '' && cellFor(part) === '' && !(part === 'rule' && !step.rule);
      const part = checked.find((name) => isBlank(name) || !this.isRight(step, name, cellFor(name)));
      return part === undefined ? undefined : this.fault(step, before, part, cellFor(part));
    }
    return this.diagnose(row, step, before, fit?.count ?? 0) ?? unreadable(row, whole());
  }

  /** In a row with single spaces, finds the one cell that is wrong by the right ones on each side of it. */
  private diagnose(
    { columns, rest, isSpaced }: AnswerRow,
    step: Step,
    before: Config | undefined,
    count: number,
  ): Fault | undefined {
    const words = rest.split(/\s+/);
    if (!isSpaced || words.length < columns.length || words.length > MOST_WORDS) return undefined;
    const fits = (names: readonly string[], from: number, to?: number): boolean => {
      const fit = this.longestFit(step, names, this.spelling.flat(words.slice(from, to).join(' ')));
      return fit.count === names.length && fit.left === '';
    };
    const places = Array.from({ length: words.length + 1 }, (_, index) => index);
    for (let wrong = Math.min(count, columns.length - 1); wrong >= Math.max(0, count - 1); wrong--) {
      const start = places.findLast((at) => fits(columns.slice(0, wrong), 0, at)) ?? words.length;
      const end = places.find((at) => at > start && fits(columns.slice(wrong + 1), at));
      if (end !== undefined) return this.fault(step, before, columns[wrong], words.slice(start, end).join(' '));
    }
    const isRule = this.machine.rules.table.some(({ name }) => name === words[0].toLowerCase());
    const start = places.findLast((at) => fits(columns.slice(0, count), 0, at)) ?? 0;
    if (count >= columns.length || (count === 0 && !isRule)) return undefined;
    return this.fault(step, before, columns[count], count === 0 ? words[0] : words.slice(start).join(' '));
  }
}

const MOST_WORDS = 400;

export function unreadable({ line, text, columns, step }: AnswerRow, expected: string): Fault {
  const form =
    step === undefined
      ? 'a row starts with its step number'
      : `it should have a step and ${plural(columns.length, 'cell')}: ${columns.join(', ')}`;
  return { part: 'row', expected, got: text, why: `line ${line} cannot be read: ${form}` };
}
