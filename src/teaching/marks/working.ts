import { remembered } from '../../base/collections.ts';
import { quoted } from '../../base/text.ts';
import { Unreadable } from '../../machines/by-hand/atoms.ts';
import { codeFits } from '../../machines/by-hand/code.ts';
import type { Items, Move, WrittenRow } from '../../machines/capabilities.ts';
import { colonList } from '../../machines/stack.ts';
import type { AnswerRow } from '../answers.ts';
import { type Cells, NO_RULE, type Readings } from '../cells.ts';
import { diagnosis, isBackwards, likeliest } from '../diagnosis.ts';
import { cellsIn } from '../division.ts';
import { whyOnPaper, whyPart, whyRule } from '../reasons.ts';
import type { Fault } from '../rows.ts';
import type { Step } from '../steps.ts';
import { departureOf } from './carrying.ts';

/** Where a student has got to. It never changes, so a row can be tried in several places. */
export interface Working {
  /** The index of the last step that they have dealt with. */
  readonly at: number;
  /**
   * Their own configuration, once it has left the run's. After a slip there are two, with it and without, as the next
   * row may do either.
   */
  readonly own: readonly WrittenRow[];
  /** The rule that they named, if it was wrong. */
  readonly misnamed?: string;
  /** The columns that they write from the other end. */
  readonly backwards: readonly string[];
  /** How many of their last codes were nonsense, and whether any has been a shortcut. */
  readonly nonsense: number;
  readonly tookShortcut: boolean;
}

export const BEGINNING: Working = { at: -1, own: [], backwards: [], nonsense: 0, tookShortcut: false };

/** A configuration that a row might be meant as. */
interface Due {
  readonly row: WrittenRow;
  /** The one before, and the rule from there. */
  readonly above?: WrittenRow;
  readonly rule?: string;
  /** For a rule that is misapplied with no wrong name to show it: what it gives if it is not. */
  readonly proper?: WrittenRow;
}

export interface Verdict {
  readonly texts: Readonly<Record<string, string>>;
  /** The written cells that are neither right nor follow. A reason is worded only if it is wanted. */
  readonly faults: ReadonlyMap<string, () => Fault>;
  /** Those that are wrong, but follow. */
  readonly followed: readonly string[];
  readonly after: Working;
}

/** Judges each cell of a row against the run, and against what the rules make of the student's own row before. */
export class Judge {
  private readonly moves = new WeakMap<WrittenRow, Move[]>();

  constructor(
    private readonly cells: Cells,
    private readonly steps: readonly Step[],
    /** The step before the first, if there is one. */
    private readonly earlier: Step | undefined,
  ) {}

  private before(at: number): Step | undefined {
    return at > 0 ? this.steps[at - 1] : this.earlier;
  }

  private movesFrom(row: WrittenRow): Move[] {
    const moves = this.moves.get(row) ?? this.cells.machine.followThrough?.moves(row) ?? [];
    this.moves.set(row, moves);
    return moves;
  }

  /** Whether their own run is over. */
  hasFinished({ at, own: [row] }: Working): boolean {
    const code = this.cells.machine.followThrough?.code;
    if (!row || !code) return this.steps[at]?.halt !== undefined;
    return row[code].length === 0 && this.movesFrom(row).length === 0;
  }

  /** Past steps for which they have no row. */
  skipping(working: Working, count: number): Working {
    let { own } = working;
    for (let left = count; left > 0 && own.length > 0; left--)
      own = own.flatMap((row) => this.movesFrom(row).slice(0, 1)).map(({ row }) => row);
    return count > 0 ? { ...working, at: working.at + count, own, misnamed: undefined } : working;
  }

  private dues({ at, own, misnamed }: Working): Due[] {
    const [{ config }, before] = [this.steps[at + 1], this.before(at + 1)];
    const truth = { row: this.cells.rowAt(config), above: before && this.cells.rowAt(before.config) };
    const from = (above: WrittenRow): Due[] =>
      this.movesFrom(above).map(({ row, rule }, index, [first]) => ({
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

  /** `given` are the columns that the sheet has printed, which put a student back on the run's path. */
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
    const read = new Map<string, Readings>();
    const readings = (part: string, text: string): Readings =>
      remembered(read, `${part} ${text}`, () => {
        const all = cells.read(part, text, dues[0].above);
        const isTurned = working.backwards.includes(part) && !(all instanceof Unreadable);
        return isTurned ? [...all, ...all.map((items) => items.toReversed())] : all;
      });
    const candidates = [cells.rowAt(config), ...dues.map((due) => due.row)];
    const texts = textsOf(
      cellsIn(row, (part, text) => {
        if (part === 'rule' || part === '') return part === '' || (text !== '' && cells.ruleIn(text) !== undefined);
        return (
          text !== '' &&
          (isAsPrinted(part, text) || candidates.some((due) => cells.fitting(part, readings(part, text), due)))
        );
      }),
    );
    const written = Object.keys(texts).filter((part) => part !== 'rule');
    return this.weigh(working, dues, texts, new Map(written.map((part) => [part, readings(part, texts[part])])), given);
  }

  private weigh(
    working: Working,
    dues: readonly Due[],
    texts: Readonly<Record<string, string>>,
    written: ReadonlyMap<string, Readings>,
    given: readonly string[],
  ): Verdict {
    const { cells } = this;
    const { followThrough } = cells.machine;
    const at = working.at + 1;
    const step = this.steps[at];
    const truth = cells.rowAt(step.config);
    const fitting = (part: string, row: WrittenRow): Items | undefined =>
      cells.fitting(part, written.get(part) ?? [], row);
    const misfits = (row: WrittenRow): string[] => [...written.keys()].filter((part) => !fitting(part, row));
    const untrue = misfits(truth).filter((part) => !cells.isAsPrinted(step.config, part, texts[part]));

    // A rule that is misapplied is one slip, however many cells it changes.
    const costs = dues.map(({ row, proper }) => misfits(row).length + Number(proper !== undefined) * 0.99);
    const due = dues[costs.indexOf(Math.min(...costs))];
    const misapplied = due.proper && misfits(due.proper).find((part) => untrue.includes(part) && !given.includes(part));

    // Their row is what was due, changed by each cell that they wrote otherwise.
    const adopt = (row: WrittenRow, part: string, items: Items): WrittenRow =>
      followThrough?.adopt(row, part, items) ?? row;
    const meant = new Map<string, Items>();
    let [nonsense, tookShortcut] = [0, working.tookShortcut];
    let unslipped = due.row;
    for (const [part, readings] of written) {
      const fit = fitting(part, due.row);
      if (fit) meant.set(part, fit);
      else if (!untrue.includes(part) || (given.includes(part) && at > 0)) {
        meant.set(part, truth[part]);
        unslipped = adopt(unslipped, part, truth[part]);
      } else if (!(readings instanceof Unreadable)) meant.set(part, likeliest(readings, due.row[part]));
      if (part !== followThrough?.code || fit || !untrue.includes(part)) continue;
      const code = meant.has(part) ? adopt(due.row, part, meant.get(part) ?? [])[part] : undefined;
      const near = [...dues.map(({ row }) => row[part]), ...(due.above ? [due.above[part]] : [])];
      const departure = code && working.nonsense < 2 ? departureOf(cells.machine, code, near) : 'nonsense';
      if (departure === 'nonsense') meant.delete(part);
      nonsense = departure === 'nonsense' ? working.nonsense + 1 : 0;
      tookShortcut ||= departure === 'shortcut';
    }
    const adopting = (row: WrittenRow, parts: Iterable<string>): WrittenRow =>
      [...parts].reduce((so, part) => {
        const items = meant.get(part);
        return items && !cells.fits(part, items, so) ? adopt(so, part, items) : so;
      }, row);
    // One cell may sum up another, as a status does a stack, and so follow from its own row.
    const followsInRow = (part: string): boolean =>
      fitting(
        part,
        adopting(
          unslipped,
          [...meant.keys()].filter((other) => other !== part),
        ),
      ) !== undefined;
    const mayFollow = followThrough !== undefined && Math.max(nonsense, working.nonsense) < 2;
    const followed = untrue.filter(
      (part) => mayFollow && part !== misapplied && (fitting(part, due.row) || followsInRow(part)),
    );
    const wrong = untrue.filter((part) => !followed.includes(part));
    const own = adopting(adopting(unslipped, meant.keys()), meant.keys());

    const faults = new Map(
      wrong.map((part) => [part, () => this.fault(at, part, texts[part], written.get(part) ?? [], due)]),
    );
    const named = texts.rule === undefined ? undefined : cells.ruleIn(texts.rule);
    const ownRules = (mayFollow ? [own, unslipped] : []).map((row) => this.movesFrom(row)[0]?.rule ?? NO_RULE);
    if (texts.rule !== undefined && named !== (step.rule ?? NO_RULE)) {
      if (named !== undefined && ownRules.includes(named)) followed.push('rule');
      else faults.set('rule', () => this.ruleFault(step, texts.rule, ownRules[0]));
    }
    const isOnTheRun = !followThrough || (due.row === truth && untrue.length === 0);
    const turned = wrong.filter((part) => isBackwards(cells, part, written.get(part) ?? [], due.row));
    const after = {
      ...{ at, nonsense, tookShortcut },
      own: isOnTheRun ? [] : wrong.length > 0 ? [own, unslipped] : [own],
      misnamed: faults.has('rule') ? named : undefined,
      backwards: [...working.backwards, ...turned],
    };
    return { texts, faults, followed, after };
  }

  private fault(at: number, part: string, got: string, readings: Readings, due: Due): Fault {
    const { cells } = this;
    const { config } = this.steps[at];
    const row = due.proper ?? due.row;
    const truth = cells.rowAt(config);
    const isTheRun = Object.keys(truth).every((name) => codeFits(row[name], truth[name]));
    const what = diagnosis(cells, part, got, row, due.above);
    const reason = isTheRun
      ? whyPart(cells.machine, this.before(at)?.config, part)
      : whyOnPaper(cells.machine, due.rule, part);
    const expected = isTheRun ? cells.printedAt(config)[part] : colonList(row[part]);
    const isEnough = readings instanceof Unreadable || isBackwards(cells, part, readings, row);
    return { part, expected, got, why: [what, !isEnough && reason].filter(Boolean).join('; ') };
  }

  private ruleFault(step: Step, got: string, own = step.rule ?? NO_RULE): Fault {
    const fault = { part: 'rule', expected: own, got };
    if (this.cells.ruleIn(got) === undefined) return { ...fault, why: `${quoted(got)} is not a rule` };
    if (own === (step.rule ?? NO_RULE)) return { ...fault, why: whyRule(this.cells.machine, step) };
    return { ...fault, why: `from the row as it is written, ${own === NO_RULE ? 'no rule' : own} is next` };
  }
}
