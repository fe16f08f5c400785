import { fromLatex } from '../machines/by-hand/symbols.ts';
import type { Source } from '../source/source.ts';

/** One line of a written trace. `cells` is absent if nothing divides them reliably. */
export interface AnswerRow {
  readonly line: number;
  readonly text: string;
  /** Absent if the line does not start with one. */
  readonly step?: number;
  readonly columns: readonly string[];
  readonly cells?: readonly string[];
  /** All but the step, cut at every place where a cell might end, and what stood at those. */
  readonly words: readonly string[];
  readonly joint: string;
  /** Whether only spaces divide its cells. */
  readonly isSpaced: boolean;
  /** For a box: how we draw each part that it has otherwise. */
  readonly drawn?: ReadonlyMap<string, string>;
}

export interface Answer {
  readonly rows: readonly AnswerRow[];
  /** The steps that a worksheet says it has. */
  readonly range?: readonly [from: number, to: number];
  /** What it says is left blank. */
  readonly blanks?: readonly string[];
  /** Whether it is boxes, as `--style slides` prints. */
  readonly isBoxes: boolean;
}

const HEADINGS: readonly [RegExp, string][] = [
  [/^(step|no\.?|n|#)$/i, 'step'],
  [/^(next ?)?rule( ?\(?next\)?)?$|^next$/i, 'rule'],
  [/^stack$/i, 'S'],
  [/^env(ironment)?$/i, 'E'],
  [/^code$/i, 'C'],
  [/^dump$/i, 'D'],
  [/^store$/i, 'state'],
];

// An answer is read with no time limit, so no pattern may try a long stretch of a line from each of its characters.

export const linesIn = (text: string, most?: number): string[] => text.split(/\r\n?|\n/, most);

/** Of a header. Any more are a spreadsheet's empty ones. */
export const MOST_COLUMNS = 64;

// Rules between rows, comments, fences, and LaTeX's own commands.
const DECORATION = /^([-=+|:_ ,;"\t]*$|#\s|%|--\s|\/\/|```|\\(?!texttt|textbf)|sep=.$)/;

function csvCells(line: string, separator: string): string[] {
  const cell = new RegExp(`(?:^|${separator}) *(?:"((?:[^"]|"")*)" *(?=${separator}|$)|([^${separator}]*))`, 'g');
  // A spreadsheet's way to keep `-` or `=` from being a formula is an apostrophe before it.
  return Array.from(` ${line}`.matchAll(cell), ([, inQuotes, bare]) =>
    (inQuotes?.replaceAll('""', '"') ?? bare).replace(/^'(?=[-=+@](?!'))/, ''),
  );
}

function barCells(line: string): string[] {
  const inner = line.trim().replace(/^\|(.*?)\|?$/, '$1');
  const unfenced = (cell: string): string =>
    cell
      .trim()
      .replace(/^\*\*(.+)\*\*$/, '$1')
      .replace(/^(`{1,9})(.*)\1$/, '$2');
  return inner
    .split(/(?<![\\|])\|(?!-+>|\| *[^\s|]+ *[):])|(?<=\|)\|(?=\s*(?:\||$))/)
    .map((cell) => unfenced(cell).replaceAll('\\|', '|'));
}

interface Divider {
  readonly isSpaced: boolean;
  /** What a line looks like, if it starts with a step number or a heading. */
  readonly marks: Pick<RegExp, 'test'>;
  divide(line: string): string[];
}

/** The `&&` in a cell divides nothing. */
const isLatexRow = (line: string): boolean =>
  line.includes('\\\\') && /(?<!&)&(?!&)/.test(line.slice(0, line.lastIndexOf('\\\\')));

/** The ways to divide a line, likeliest first. */
const DIVIDERS: readonly Divider[] = [
  { isSpaced: false, marks: { test: isLatexRow }, divide: (line) => line.split('&').map(fromLatex) },
  // Nor do `||` and `|->`.
  { isSpaced: false, marks: /^\s*(?:[^\s|,;]{1,12} *)?\||^[^|\t,;]{1,12}\|(?!\||-+>)/, divide: barCells },
  { isSpaced: false, marks: /^[^ \t,;]* *,/, divide: (line) => csvCells(line, ',') },
  { isSpaced: false, marks: /^[^ \t,;]* *;/, divide: (line) => csvCells(line, ';') },
  { isSpaced: true, marks: /^ *[^ \t]*\t/, divide: (line) => csvCells(line, '\t') },
  { isSpaced: true, marks: /^/, divide: (line) => line.trim().split(/\s{2,}|\t/) },
];

const withoutBlanks = (cell: string): string => cell.replace(/_{2,}/g, '').trim();

/** A spreadsheet may write the whole number 10 as `10.0`. */
const wholeNumber = (cell: string): string => cell.replace(/^(-?\d+)[.,]0+$/, '$1');

const dividerOf = (line: string): Divider => DIVIDERS.find(({ marks }) => marks.test(line)) ?? DIVIDERS[0];

function divide(line: string, { divide: cellsOf, isSpaced } = dividerOf(line)): { cells: string[]; isSpaced: boolean } {
  return { cells: cellsOf(line).map(withoutBlanks).map(wholeNumber), isSpaced };
}

/** The columns that a header names, with an empty name for one that is not ours, such as a column of remarks. */
function headerIn(line: string, known: readonly string[]): string[] | undefined {
  const { cells, isSpaced } = divide(line);
  const words = isSpaced ? line.trim().split(/(?<!next)\s+(?!\(next)/i) : cells;
  const nameOf = (word: string): string =>
    known.find((name) => name === word) ??
    (word === 's' && known.includes('state') ? 'state' : undefined) ??
    known.find((name) => name.toLowerCase() === word.toLowerCase()) ??
    HEADINGS.find(([pattern]) => pattern.test(word))?.[1] ??
    '';
  if (words.length < 2 || /^\d/.test(words[0]) || words.some((word, at) => at >= MOST_COLUMNS && word))
    return undefined;
  const meant = words.slice(0, MOST_COLUMNS).map((word) => word && nameOf(word.replaceAll('*', '')));
  const stepAt = meant.indexOf('step');
  const names = meant.map((name, index) => (known.includes(name) && (name !== 'step' || index === stepAt) ? name : ''));
  const count = names.filter(Boolean).length;
  return count >= 2 && count >= words.filter(Boolean).length - 1 ? names : undefined;
}

/** Reads a written trace. `parts` are the machine's columns, which are assumed where there is no header. */
export function readAnswer({ text }: Source, parts: readonly string[]): Answer {
  const known = ['step', 'rule', ...parts];
  // Colours come with text that is copied from a terminal, and wide digits from a keyboard for Chinese or Japanese.
  const plain = text.replace(/\x1b\[[\d;]*m/g, '').replace(/[０-９｜]/g, (wide) => wide.normalize('NFKC'));
  const lines = linesIn(plain);
  const headers = lines.map((line) => headerIn(line, known));
  // A line of the program, such as `c := e`, can look like a short header.
  const counts = headers.map((names) => (names ? new Set(names.filter(Boolean)).size : 0));
  const headerAt = counts.indexOf(counts.reduce((a, b) => Math.max(a, b), 2));
  const header = headerAt < 0 ? undefined : headers[headerAt];
  const heading = lines.slice(0, Math.max(0, headerAt)).join('\n');
  const [, from, to] =
    /machine, steps (\d+) to (\d+)\b/.exec(heading) ?? /\bsteps (\d+) to (\d+)\b/i.exec(heading) ?? [];
  const [, blanks] = /one for each blank \(([\w ,]+)\)/.exec(heading) ?? [];
  // A row that starts with a stack or a code, and not its step, shows no sign of how it is divided. The header does.
  const ofHeader = header && header[0] !== 'step' ? { ...dividerOf(lines[headerAt]), isSpaced: false } : undefined;
  const rows: AnswerRow[] = [];
  for (const [index, line] of lines.entries()) {
    if (index <= headerAt || headers[index] || DECORATION.test(line.trimStart())) continue;
    const divider = ofHeader?.divide(line).slice(0, MOST_COLUMNS).length === header?.length ? ofHeader : undefined;
    const { cells, isSpaced } = divide(line.replace(/^\s*(\d+[.:)]?) (\S+)\s*$/, '$1  $2'), divider);
    const guesses = [known, known.filter((name) => name !== 'status'), ['step', 'rule']];
    const names = header ?? guesses.find(({ length }) => length === cells.length) ?? known;
    while (cells.length > names.length && cells.at(-1) === '') cells.pop();
    const stepAt = names.indexOf('step');
    const [, number, rest] = /^\s*(\d{1,15})[.:)]?(?:\s+|$)(.*)$/s.exec(isSpaced ? line : (cells[stepAt] ?? '')) ?? [];
    // With no header, what comes before the first row is a name or a title.
    if (!header && rows.length === 0 && number === undefined) continue;
    const isNumbered = number !== undefined && (isSpaced || rest === '');
    const counted = stepAt < 0 ? Number(from ?? 0) + rows.length : undefined;
    const isWhole = cells.length === names.length && (stepAt < 0 || /^\d+[.:)]?$/.test(cells[stepAt]));
    rows.push({
      line: index + 1,
      text: line.trim(),
      step: counted ?? (isNumbered ? Number(number) : undefined),
      columns: names.filter((_, at) => at !== stepAt),
      cells: isWhole ? cells.filter((_, at) => at !== stepAt) : undefined,
      words: isSpaced
        ? (withoutBlanks(stepAt < 0 ? line : (rest ?? '')).match(/"(?:\\.|[^"\\]){1,200}"(?!\S)|' '|\S+/g) ?? [])
        : cells.filter((_, at) => at !== stepAt),
      joint: isSpaced ? ' ' : ', ',
      isSpaced,
    });
  }
  return {
    rows,
    range: from === undefined ? undefined : [Number(from), Number(to)],
    blanks: blanks?.split(/[ ,]+/).flatMap((name) => (name === 'all' ? known.slice(1) : name)),
    isBoxes: /^step \d+\r?\n[┌+][─-]{3}[┬+]/m.test(text),
  };
}
