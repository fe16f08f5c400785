import { Unreadable } from '../../machines/by-hand/atoms.ts';
import type { WrittenRow } from '../../machines/capabilities.ts';
import type { AnswerRow } from '../answers.ts';
import { type Cells, NO_RULE, type Readings } from '../cells.ts';
import { cellsIn } from '../division.ts';
import type { Step } from '../steps.ts';
import { Attempt } from './attempt.ts';
import type { Due, Verdict, Working } from './working.ts';

/** Judges each cell of a row against the run, and against what the rules make of the student's own row before. */
export class Judge {
  constructor(
    private readonly cells: Cells,
    private readonly steps: readonly Step[],
    /** The step before the first, if there is one. */
    private readonly earlier: Step | undefined,
  ) {}

  private before(at: number): Step | undefined {
    return at > 0 ? this.steps[at - 1] : this.earlier;
  }

  /** Whether their own run is over. */
  hasFinished({ at, own: [row] }: Working): boolean {
    const code = this.cells.machine.followThrough?.code;
    if (!row || !code) return this.steps[at]?.halt !== undefined;
    return row[code].length === 0 && this.cells.movesFrom(row).length === 0;
  }

  /** Past steps for which they have no row. */
  skipping(working: Working, count: number): Working {
    let { own } = working;
    for (let left = count; left > 0 && own.length > 0; left--)
      own = own.flatMap((row) => this.cells.movesFrom(row).slice(0, 1)).map(({ row }) => row);
    return count > 0 ? { ...working, at: working.at + count, own, misnamed: undefined } : working;
  }

  private dues({ at, own, misnamed }: Working): Due[] {
    const [{ config }, before] = [this.steps[at + 1], this.before(at + 1)];
    const truth = { row: this.cells.rowAt(config), above: before && this.cells.rowAt(before.config) };
    const from = (above: WrittenRow): Due[] =>
      this.cells.movesFrom(above).map(({ row, rule }, index, [first]) => ({
        ...{ row, above, rule },
        proper: index === 0 || rule === misnamed ? undefined : first.row,
      }));
    const dues = own.flatMap(from);
    return dues.length > 0 ? dues : [truth, ...(truth.above && at >= 0 ? from(truth.above).slice(1) : [])];
  }

  /** A quick test that a row must pass to be wholly right as the next. */
  couldBe(working: Working, row: AnswerRow, part: string): boolean {
    const text = row.cells?.[row.columns.indexOf(part)];
    if (text === undefined || row.isSpaced) return true;
    const { cells } = this;
    const { config } = this.steps[working.at + 1];
    if (text === cells.printedAt(config)[part]) return true;
    const dues: Due[] = [...this.dues(working), { row: cells.rowAt(config) }];
    const fits = (due: Due): unknown => cells.fitting(part, cells.read(part, text, due.above), due.row);
    return working.backwards.includes(part) || dues.some(fits) || cells.isAsPrinted(config, part, text);
  }

  /** The row as that of the next step. `given` are the columns that the sheet has printed there. */
  judge(working: Working, row: AnswerRow, given: readonly string[]): Verdict {
    const { cells } = this;
    const at = working.at + 1;
    const { config, rule } = this.steps[at];
    const isAsPrinted = (part: string, text: string): boolean =>
      part === 'rule' ? cells.ruleIn(text) === (rule ?? NO_RULE) : part === '' || cells.isAsPrinted(config, part, text);
    const textsOf = (texts: readonly string[]): Record<string, string> =>
      Object.fromEntries(row.columns.flatMap((part, index) => (part && texts[index] ? [[part, texts[index]]] : [])));
    if (
      working.own.length === 0 &&
      row.cells &&
      row.columns.every((part, index) => isAsPrinted(part, row.cells?.[index] ?? ''))
    )
      return {
        texts: textsOf(row.cells),
        faults: new Map(),
        followed: [],
        after: { ...working, at, misnamed: undefined, nonsense: 0 },
      };

    const dues = this.dues(working);
    const readings = (part: string, text: string): Readings => {
      const all = cells.read(part, text, dues[0].above);
      const isTurned = working.backwards.includes(part) && !(all instanceof Unreadable);
      return isTurned ? [...all, ...all.map((items) => items.toReversed())] : all;
    };
    const candidates = [cells.rowAt(config), ...dues.map((due) => due.row)];
    const texts = textsOf(
      cellsIn(
        row,
        (isFull) => cells.printedAt(config, isFull),
        (part, text) => {
          if (part === 'rule' || part === '') return part === '' || (text !== '' && cells.ruleIn(text) !== undefined);
          return (
            text !== '' &&
            (isAsPrinted(part, text) || candidates.some((due) => cells.fitting(part, readings(part, text), due)))
          );
        },
      ),
    );
    const parts = Object.keys(texts).filter((part) => part !== 'rule');
    const read = new Map(parts.map((part) => [part, readings(part, texts[part])]));
    const written = { step: this.steps[at], before: this.before(at)?.config, texts, readings: read, given };
    return new Attempt(cells, written, working, dues).verdict();
  }
}
