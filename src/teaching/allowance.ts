import { MAX_SOURCE_BYTES } from '../base/limits.ts';
import { commas, plural } from '../base/text.ts';
import type { Machine } from '../machines/machine.ts';
import { cellsOf } from '../machines/written.ts';
import { Source } from '../source/source.ts';
import { linesIn, MOST_COLUMNS } from './answers.ts';
import { stepsFrom } from './steps.ts';

// An answer is marked with no time limit, so no more of it is read than a true one could need.

// More than the rows of the longest trace that is marked.
const MOST_LINES = 200_000;

/** In characters, as `sizeOf` counts them. */
interface Allowance {
  readonly line: number;
  readonly whole: number;
}

// For any run: a heading, remarks, and a slip that makes it longer.
const SPARE: Allowance = { line: 20_000, whole: 200_000 };
// For each row: its step, its rule, and the lines of a box.
const ROW_FRAME = 400;
// LaTeX and the trees in boxes take many characters for one of ours.
const WORDIEST = 16;
// A line or a cell takes about as long to read as this many characters.
const CELL = 10;

/** Padding counts for nothing, as a table may be laid out to any width. */
function sizeOf(line: string): number {
  let size = CELL;
  for (let at = 0; at < line.length; at++) {
    const symbol = line[at];
    if ('|｜,;&\t'.includes(symbol)) size += CELL;
    else if (symbol !== line[at - 1] || !' -_=─'.includes(symbol)) size++;
  }
  return size;
}

/** A spreadsheet may end each row with thousands of empty cells. */
function withoutEmptyColumns(line: string): string {
  const last = line.at(-1);
  if (last === undefined || !',;\t'.includes(last)) return line;
  let end = line.length;
  while (line[end - 1] === last) end--;
  return line.slice(0, end + MOST_COLUMNS);
}

/** For the program, which a sheet prints, and for each row in full. It looks no further once it has what is `needed`. */
function allowanceFor(machine: Machine, to: number, maxSteps: number, needed: Allowance): Allowance {
  let widest = WORDIEST * machine.sources[0].text.length;
  let whole = SPARE.whole + widest;
  // A sequence may be all on one line.
  const line = (): number => (machine.transitions ? whole : SPARE.line + widest);
  for (const { config } of stepsFrom(machine, machine.start, to, maxSteps)) {
    if (line() >= needed.line && whole >= needed.whole) break;
    // No file could hold this run, and an answer may be for any stretch of it.
    if (whole > WORDIEST * MAX_SOURCE_BYTES) return needed;
    const row = ROW_FRAME + WORDIEST * Object.values(cellsOf(machine, config, true, MAX_SOURCE_BYTES)).join().length;
    widest = Math.max(widest, row);
    whole += row;
  }
  return { line: line(), whole };
}

export const unreadFrom = (line: number): string =>
  `the file is far longer than an answer needs, so it was not read from line ${commas(line)} on`;

function unreadLines([first, ...others]: readonly number[]): string {
  const more = others.length > 0 ? `; so too ${plural(others.length, 'later line')}` : '';
  return `line ${commas(first)} is far longer than an answer needs, so it was not read${more}`;
}

export interface Allowed {
  /** Its lines keep their numbers. */
  readonly source: Source;
  /** For the student: what was left out, if anything was. */
  readonly unread?: string;
}

/** As much of an answer as is read, for a run that is asked for up to step `to`. */
export function allowedOf({ name, text }: Source, machine: Machine, to: number, maxSteps: number): Allowed {
  const lines = linesIn(text, MOST_LINES).map(withoutEmptyColumns);
  const sizes = lines.map(sizeOf);
  const needed = { line: sizes.reduce((a, b) => Math.max(a, b)), whole: sizes.reduce((a, b) => a + b) };
  const allowance = allowanceFor(machine, to, maxSteps, needed);
  const [kept, tooLong]: [string[], number[]] = [[], []];
  let left = allowance.whole;
  for (const [index, size] of sizes.entries()) {
    const fits = size <= allowance.line;
    left -= fits ? size : CELL;
    if (left < 0) break;
    if (!fits) tooLong.push(index + 1);
    kept.push(fits ? lines[index] : '');
  }
  const isCut = linesIn(text.trimEnd(), kept.length + 1).length > kept.length;
  const notes = [
    ...(tooLong.length > 0 ? [unreadLines(tooLong)] : []),
    ...(isCut ? [unreadFrom(kept.length + 1)] : []),
  ];
  return { source: new Source(name, kept.join('\n')), unread: notes.join('; ') || undefined };
}
