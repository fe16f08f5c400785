import { plural, shorten } from '../../base/text.ts';
import type { AnswerRow } from '../answers.ts';
import { type Blanks, blanksOf } from '../blanks.ts';
import type { Cells } from '../cells.ts';
import type { Fault } from '../rows.ts';
import type { Step } from '../steps.ts';
import { Judge } from './judge.ts';
import { BEGINNING, type Verdict, type Working } from './working.ts';

/** One thing that cost marks. It runs from `step` to `to` if it is the same all the way, as a blank column is. */
export interface Slip extends Fault {
  readonly step: number;
  readonly to?: number;
  readonly line?: number;
  readonly lost: number;
}

export interface Marks {
  readonly marks: number;
  readonly outOf: number;
  /** How many of the marks are for cells that are wrong but follow from a slip, or that it has done away with. */
  readonly followed: number;
  readonly slips: readonly Slip[];
}

/** What a mark is given for. */
export interface Asked {
  readonly from: number;
  readonly to: number;
  readonly blanks: Blanks;
  readonly isFirstGiven: boolean;
}

// Beyond twice those that were asked for. Any more are not looked at.
const SPARE_ROWS = 50;
const LONGEST_QUOTE = 2_000;
// How many rows in a stretch can be left out, or put in, with nothing in the numbering to show it.
const [MOST_SKIPPED, MOST_EXTRA] = [12, 3];

/** Goes down the rows of one answer, with a mark for each cell that is right or follows from the row before. */
class Marker {
  private readonly slips: Slip[] = [];
  private readonly judge: Judge;
  private readonly asked: readonly string[][];
  private readonly parts: readonly string[];
  private working: Working = BEGINNING;
  private earned = 0;
  private followed = 0;
  private wasAttempted = false;

  constructor(
    private readonly cells: Cells,
    private readonly rows: readonly AnswerRow[],
    private readonly steps: readonly Step[],
    earlier: Step | undefined,
    { blanks, isFirstGiven }: Asked,
  ) {
    this.judge = new Judge(cells, steps, earlier);
    this.asked = blanksOf(cells, steps, blanks, isFirstGiven);
    this.parts = Object.keys(cells.printedAt(steps[0].config));
  }

  private stepAt(at: number): number {
    return this.steps[0].config.step + at;
  }

  /** What goes on from the step before is the same slip. */
  private charge(slip: Slip, canMerge = false): void {
    if (slip.lost === 0) return;
    const recent = canMerge ? this.slips.slice(-2 * this.parts.length) : [];
    const same = recent.find(
      ({ part, why, step, to = step }) => part === slip.part && why === slip.why && to === slip.step - 1,
    );
    const shown = { ...slip, expected: shorten(slip.expected, LONGEST_QUOTE), got: shorten(slip.got, LONGEST_QUOTE) };
    if (!same) this.slips.push(shown);
    else this.slips[this.slips.lastIndexOf(same)] = { ...same, to: slip.step, lost: same.lost + slip.lost };
  }

  private chargeRow(at: number, why: string, lost: number, row?: AnswerRow): void {
    this.charge(
      { step: this.stepAt(at), part: 'row', expected: '', got: row?.text ?? '', why, line: row?.line, lost },
      true,
    );
  }

  private leaveOut(count: number): void {
    const last = Math.min(this.working.at + count, this.steps.length - 1);
    for (let at = this.working.at + 1; at <= last; at++) this.chargeRow(at, 'there is no row', this.asked[at].length);
    this.working = this.judge.skipping(this.working, last - this.working.at);
  }

  private tried(row: AnswerRow, skipped: number): Verdict | undefined {
    const asked = this.asked[this.working.at + skipped + 1];
    const given = asked && this.parts.filter((part) => !asked.includes(part));
    return given && this.judge.judge(this.judge.skipping(this.working, skipped), row, given);
  }

  /** Whether the row is plainly that of one step, whatever its number. Only a row with its code can show that. */
  private isAt(row: AnswerRow | undefined, skipped: number): boolean {
    const code = this.cells.machine.followThrough?.code ?? 'C';
    if (!row || this.working.at + skipped + 1 >= this.steps.length) return false;
    if (!this.judge.couldBe(this.judge.skipping(this.working, skipped), row, code)) return false;
    const verdict = this.tried(row, skipped);
    const written = Object.keys(verdict?.texts ?? {}).filter((part) => part !== 'rule');
    const isTelling = written.length > 1 && (written.includes(code) || !this.parts.includes(code));
    return isTelling && verdict?.faults.size === 0;
  }

  /** How many steps come before the row with none of their own, or `extra` if it is for no step. */
  private place(index: number, previous: number): number | 'extra' {
    const [row, next] = [this.rows[index], this.rows[index + 1]];
    const isMisprint = next?.step === previous + 2 && row.step !== previous;
    const byNumber = isMisprint ? 0 : (row.step ?? previous + 1) - previous - 1;
    if (this.isAt(row, Math.max(0, byNumber))) return Math.max(0, byNumber);
    if (byNumber > 0 && this.isAt(row, 0)) return 0;
    const following = this.rows.slice(index + 1, index + 1 + MOST_EXTRA);
    const hasTelling = row.columns.length > 2;
    if (hasTelling && byNumber <= 0 && following.some((later) => this.isAt(later, 0)) && !this.isAt(next, 1))
      return 'extra';
    // The row after settles it, as a slip can look like a step left out.
    for (let skipped = 1; hasTelling && skipped <= MOST_SKIPPED; skipped++)
      if (this.isAt(row, skipped) && !(skipped > MOST_EXTRA && !this.isAt(next, skipped + 1))) return skipped;
    return byNumber < 0 || (row.step === undefined && next?.step === previous + 1) ? 'extra' : byNumber;
  }

  /** The columns, of those asked, that are the same in three rows together, and so no attempt. Two may be one slip. */
  private copiedIn(index: number, asked: readonly string[], { faults, followed }: Verdict): string[] {
    const keyOf = (row: AnswerRow | undefined, parts: readonly string[]): string | undefined =>
      row && (row.cells ? parts.map((part) => row.cells?.[row.columns.indexOf(part)]) : row.words.slice(1)).join('|');
    const isCopy = (parts: readonly string[], at: number): boolean =>
      at > 0 &&
      at < this.rows.length &&
      (keyOf(this.rows[at], parts) === keyOf(this.rows[at - 1], parts) ||
        parts.every((part) => this.cells.isDitto(keyOf(this.rows[at], [part]) ?? '')));
    const isInRun = (parts: readonly string[]): boolean =>
      parts.length > 0 && isCopy(parts, index) && (isCopy(parts, index - 1) || isCopy(parts, index + 1));
    const configuration = asked.filter((part) => part !== 'rule');
    // Where every cell that should have changed has not, the rest are right only by standing still.
    const isStill = configuration.some((part) => faults.has(part)) || (faults.size > 0 && followed.length > 0);
    if (!isStill || !isInRun(configuration) || configuration.length < 2) return [];
    return isInRun(asked) ? [...asked] : configuration;
  }

  private mark(index: number): void {
    const [row, verdict] = [this.rows[index], this.tried(this.rows[index], 0)];
    if (!verdict) return;
    const { texts, faults, followed, after } = verdict;
    const [asked, step] = [this.asked[after.at], this.stepAt(after.at)];
    const copied = this.copiedIn(index, asked, verdict);
    this.chargeRow(after.at, 'it is a copy of the row above', copied.length, row);
    const isAttempted = asked.some((part) => part in texts);
    // The last row has no rule to write.
    const mayLackRule = (isAttempted || this.wasAttempted) && this.judge.hasFinished(after);
    const blank = asked.filter(
      (part) => !(part in texts) && !copied.includes(part) && !(part === 'rule' && mayLackRule),
    );
    if (!isAttempted) this.chargeRow(after.at, 'it is left blank', blank.length);
    for (const part of isAttempted ? blank : []) {
      const why = row.columns.includes(part) ? 'it is left blank' : `the answer has no ${part} column`;
      this.charge({ step, part, expected: '', got: '', why, line: row.line, lost: 1 }, true);
    }
    // A first row that was given and then miscopied is where the slip is.
    const isCharged = (part: string): boolean => asked.includes(part) || (after.at === 0 && part !== 'rule');
    for (const [part, fault] of faults)
      if (isCharged(part) && !copied.includes(part)) this.charge({ step, ...fault(), line: row.line, lost: 1 });
    const earned = asked.filter((part) => !faults.has(part) && !blank.includes(part) && !copied.includes(part));
    this.earned += earned.length;
    this.followed += earned.filter((part) => followed.includes(part)).length;
    this.wasAttempted = isAttempted;
    this.working = copied.length > 0 ? this.judge.skipping(this.working, 1) : after;
  }

  /** A slip may end a run early. The steps that it saves are not charged, up to as many marks as have been earned. */
  private excuse(): void {
    const { at } = this.working;
    const saved = this.asked.slice(at + 1).flat().length;
    const excused = Math.min(saved, this.earned);
    const why = `a slip ends this run ${plural(this.steps.length - 1 - at, 'step')} early, which is more than half of the work`;
    this.followed += excused;
    this.chargeRow(at + 1, why, saved - excused);
  }

  marks(): Marks {
    const { rows, judge } = this;
    const isEmpty = (row: AnswerRow): boolean => /^[\s,;-]*$/.test((row.cells ?? row.words).join(''));
    const lastWritten = rows.findLastIndex((row) => !isEmpty(row));
    let [previous, index] = [this.stepAt(-1), 0];
    for (; index < rows.length && this.working.at < this.steps.length - 1; index++) {
      if (index > lastWritten && this.working.own.length > 0 && judge.hasFinished(this.working)) break;
      const [row, place] = [rows[index], this.place(index, previous)];
      // A line with no number may only be a remark.
      if (place === 'extra')
        this.chargeRow(this.working.at + 1, 'this row is one too many', Number(row.step !== undefined), row);
      else {
        this.leaveOut(place);
        this.mark(index);
      }
      const isMisprint = rows[index + 1]?.step === previous + 2;
      previous = row.step === undefined ? previous + Number(place !== 'extra') : isMisprint ? previous + 1 : row.step;
    }
    const { at, own, tookShortcut, nonsense } = this.working;
    const hasFinished = judge.hasFinished(this.working);
    const after = rows.slice(index).find((row) => row.step !== undefined && !isEmpty(row));
    if (after && hasFinished && this.steps[at].halt?.kind !== 'limit')
      this.chargeRow(at + 1, 'the run is over before this row', 1, after);
    if (hasFinished && own.length > 0 && !tookShortcut && nonsense === 0) this.excuse();
    else this.leaveOut(this.steps.length);
    const outOf = this.asked.flat().length;
    const marks = Math.max(
      0,
      this.slips.reduce((left, { lost }) => left - lost, outOf),
    );
    return { marks, outOf, followed: Math.min(marks, this.followed), slips: this.slips };
  }
}

/** In the order of their numbers if those are all there, as after a spreadsheet has sorted them; or else as written. */
function inOrder(rows: readonly AnswerRow[]): readonly AnswerRow[] {
  const sorted = rows.toSorted((a, b) => (a.step ?? 0) - (b.step ?? 0));
  return sorted.every(({ step }, index) => step === (sorted[0].step ?? 0) + index) ? sorted : rows;
}

/** `steps` are those that were asked for, and `earlier` is the one before them. */
export function marksFor(
  cells: Cells,
  rows: readonly AnswerRow[],
  steps: readonly Step[],
  earlier: Step | undefined,
  asked: Asked,
): Marks {
  if (steps.length === 0) return { marks: 0, outOf: 0, followed: 0, slips: [] };
  const wanted = inOrder(rows)
    .filter(({ step }) => step === undefined || step >= asked.from)
    .slice(0, 2 * steps.length + SPARE_ROWS);
  return new Marker(cells, wanted, steps, earlier, asked).marks();
}
