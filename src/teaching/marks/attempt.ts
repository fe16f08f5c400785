import { quoted } from '../../base/text.ts';
import { Unreadable } from '../../machines/by-hand/atoms.ts';
import { codeFits } from '../../machines/by-hand/code.ts';
import type { Items, WrittenRow } from '../../machines/capabilities.ts';
import type { Config } from '../../machines/config.ts';
import { colonList } from '../../machines/stack.ts';
import { type Cells, NO_RULE, type Readings } from '../cells.ts';
import { diagnosis, isBackwards, likeliest } from '../diagnosis.ts';
import { whyOnPaper, whyPart, whyRule } from '../reasons.ts';
import type { Fault } from '../rows.ts';
import type { Step } from '../steps.ts';
import { type Departure, departureOf } from './carrying.ts';
import type { Due, Verdict, Working } from './working.ts';

/** A row as it was written, and the step that it is taken to be for. */
export interface Written {
  readonly step: Step;
  readonly before: Config | undefined;
  readonly texts: Readonly<Record<string, string>>;
  /** Of each cell that is not blank, other than the rule. */
  readonly readings: ReadonlyMap<string, Readings>;
  /** The columns that the sheet has printed, which put a student back on the run's path. */
  readonly given: readonly string[];
}

// One code that is nonsense may be a slip of the pen. After this many, nothing follows.
const LOST = 2;
// Just under a cell, so that a misapplied rule explains a row better than one wrong cell does.
const MISAPPLYING = 0.99;

/** Weighs one row against the run, and against the likeliest of the rows that were due. */
export class Attempt {
  private readonly truth: WrittenRow;
  /** The cells that are not the run's. */
  private readonly untrue: readonly string[];
  private readonly due: Due;

  constructor(
    private readonly cells: Cells,
    private readonly written: Written,
    private readonly working: Working,
    private readonly dues: readonly Due[],
  ) {
    const { step, texts } = written;
    this.truth = cells.rowAt(step.config);
    this.untrue = this.misfits(this.truth).filter((part) => !cells.isAsPrinted(step.config, part, texts[part]));
    const costs = dues.map(({ row, proper }) => this.misfits(row).length + (proper ? MISAPPLYING : 0));
    this.due = dues[costs.indexOf(Math.min(...costs))];
  }

  private readingsOf(part: string): Readings {
    return this.written.readings.get(part) ?? [];
  }

  private fitting(part: string, row: WrittenRow): Items | undefined {
    return this.cells.fitting(part, this.readingsOf(part), row);
  }

  private misfits(row: WrittenRow): string[] {
    return [...this.written.readings.keys()].filter((part) => !this.fitting(part, row));
  }

  private adopting(row: WrittenRow, parts: Iterable<readonly [string, Items]>): WrittenRow {
    const { cells } = this;
    let own = row;
    for (const [part, items] of parts)
      if (!cells.fits(part, items, own)) own = cells.machine.followThrough?.adopt(own, part, items) ?? own;
    return own;
  }

  /** Whether a cell has left their own path for the run's. */
  private isBackOnTheRun(part: string): boolean {
    const isGiven = this.written.given.includes(part) && this.working.at >= 0;
    return !this.fitting(part, this.due.row) && (isGiven || !this.untrue.includes(part));
  }

  /** What each cell that can be read is taken to be. */
  private meanings(): Map<string, Items> {
    const meant = new Map<string, Items>();
    for (const [part, readings] of this.written.readings) {
      if (this.isBackOnTheRun(part)) meant.set(part, this.truth[part]);
      else if (!(readings instanceof Unreadable))
        meant.set(part, this.fitting(part, this.due.row) ?? likeliest(readings, this.due.row[part]));
    }
    return meant;
  }

  /** How far the code is from what was due, if it is wrong. */
  private departure(code: string, meant: Items | undefined): Departure | undefined {
    const { cells, due, dues } = this;
    if (!this.untrue.includes(code) || this.fitting(code, due.row)) return undefined;
    if (!meant || this.working.nonsense >= LOST) return 'nonsense';
    const near = [...dues.map(({ row }) => row[code]), ...(due.above ? [due.above[code]] : [])];
    return departureOf(cells.machine, this.adopting(due.row, [[code, meant]])[code], near);
  }

  verdict(): Verdict {
    const { cells, working, due, untrue } = this;
    const { step, texts, given } = this.written;
    const { followThrough } = cells.machine;
    const meant = this.meanings();
    const departure = followThrough && this.departure(followThrough.code, meant.get(followThrough.code));
    if (followThrough && departure === 'nonsense') meant.delete(followThrough.code);
    const nonsense = departure === 'nonsense' ? working.nonsense + 1 : 0;
    const mayFollow = followThrough !== undefined && Math.max(nonsense, working.nonsense) < LOST;

    // One cell may sum up another, as a status does a stack. So it may follow from its own row, and is adopted again.
    const unslipped = this.adopting(
      due.row,
      [...meant].filter(([part]) => this.isBackOnTheRun(part)),
    );
    const own = this.adopting(unslipped, [...meant, ...meant]);
    const follows = (part: string): unknown =>
      this.fitting(part, due.row) ??
      this.fitting(
        part,
        this.adopting(
          unslipped,
          [...meant].filter(([other]) => other !== part),
        ),
      );
    // A rule that is misapplied is one slip, however many cells it changes.
    const misapplied =
      due.proper && this.misfits(due.proper).find((part) => untrue.includes(part) && !given.includes(part));
    const followed = untrue.filter((part) => mayFollow && part !== misapplied && follows(part));
    const wrong = untrue.filter((part) => !followed.includes(part));
    const faults = new Map(wrong.map((part) => [part, () => this.fault(part)]));

    const named = 'rule' in texts ? cells.ruleIn(texts.rule) : undefined;
    if ('rule' in texts && named !== (step.rule ?? NO_RULE)) {
      const rules = (mayFollow ? [own, unslipped] : []).map((row) => cells.movesFrom(row)[0]?.rule ?? NO_RULE);
      if (named !== undefined && rules.includes(named)) followed.push('rule');
      else faults.set('rule', () => this.ruleFault(rules[0]));
    }

    const isOnTheRun = !followThrough || (due.row === this.truth && untrue.length === 0);
    const after = {
      at: working.at + 1,
      own: isOnTheRun ? [] : wrong.length > 0 ? [own, unslipped] : [own],
      misnamed: faults.has('rule') ? named : undefined,
      backwards: [
        ...working.backwards,
        ...wrong.filter((part) => isBackwards(cells, part, this.readingsOf(part), due.row)),
      ],
      nonsense,
      tookShortcut: working.tookShortcut || departure === 'shortcut',
    };
    return { texts, faults, followed, after };
  }

  private fault(part: string): Fault {
    const { cells, due, truth } = this;
    const { step, before, texts } = this.written;
    const [row, got, readings] = [due.proper ?? due.row, texts[part], this.readingsOf(part)];
    const isTheRun = Object.keys(truth).every((name) => codeFits(row[name], truth[name]));
    const expected = isTheRun ? cells.printedAt(step.config)[part] : colonList(row[part]);
    const what = diagnosis(cells, part, got, row, due.above);
    if (what && (readings instanceof Unreadable || isBackwards(cells, part, readings, row)))
      return { part, expected, got, why: what };
    const reason = isTheRun ? whyPart(cells.machine, before, part) : whyOnPaper(cells.machine, due.rule, part);
    return { part, expected, got, why: what ? `${what}; ${reason}` : reason };
  }

  private ruleFault(own: string | undefined): Fault {
    const { step, texts } = this.written;
    const right = step.rule ?? NO_RULE;
    const fault = { part: 'rule', expected: own ?? right, got: texts.rule };
    if (this.cells.ruleIn(texts.rule) === undefined) return { ...fault, why: `${quoted(texts.rule)} is not a rule` };
    if (fault.expected === right) return { ...fault, why: whyRule(this.cells.machine, step) };
    return { ...fault, why: `from the row as it is written, ${own === NO_RULE ? 'no rule' : own} is next` };
  }
}
