import { padTo, widthOf } from '../base/width.ts';
import { latexOutput, latexParagraph, latexWidth } from '../proof/latex-text.ts';

export interface Table {
  readonly headings: readonly string[];
  /** Read once, so that a long table is never held in memory. */
  readonly rows: Iterator<string[]> & Iterable<string[]>;
}

const MEASURED_ROWS = 1_000;
export const WIDEST_COLUMN = 64;
const NARROW = 9;

/** Column widths, judged by the first rows, and all the rows again. */
function measure(
  { headings, rows }: Table,
  cellWidth = widthOf,
): { widths: number[]; rows: Iterable<string[]>; isWhole: boolean } {
  const first: string[][] = [];
  for (let row = rows.next(); !row.done && first.push(row.value) < MEASURED_ROWS; ) row = rows.next();
  const widths = headings.map((heading, column) =>
    Math.min(WIDEST_COLUMN, Math.max(heading.length, ...first.map((row) => cellWidth(row[column])))),
  );
  function* all(): Generator<string[]> {
    yield* first;
    yield* rows;
  }
  return { widths, rows: all(), isWhole: first.length < MEASURED_ROWS };
}

export function* textTable(table: Table): Generator<string> {
  const { widths, rows } = measure(table);
  const line = (cells: readonly string[]): string =>
    cells
      .map((cell, column) => padTo(cell, widths[column]))
      .join('  ')
      .trimEnd();
  yield line(table.headings);
  for (const row of rows) yield line(row);
}

export function* markdownTable({ headings, rows }: Table): Generator<string> {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  // A code span keeps `*` and `_` literal; only the table's own `|` needs escaping.
  const code = (cell: string): string => {
    if (cell === '') return cell;
    const longest = (cell.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
    const [fence, gap] = ['`'.repeat(longest + 1), longest > 0 ? ' ' : ''];
    return fence + gap + cell.replaceAll('|', '\\|') + gap + fence;
  };
  yield line(headings);
  yield line(headings.map((_, column) => (column === 0 ? '--:' : '---')));
  for (const [step, ...cells] of rows) yield line([step, ...cells.map(code)]);
}

/** `instead` are rows to be written in by hand, which take the widths of the table's own. */
export function* longtable(table: Table, instead?: Iterable<string[]>): Generator<string> {
  const measured = measure(table, latexWidth);
  const widths = measured.widths.map((width) => Math.max(width, measured.isWhole ? 0 : NARROW));
  // Every width is fixed, or the header would need a second run of pdflatex to find its columns. Narrow ones take what
  // they need, and the wide ones share the rest of the line.
  const isWide = (width: number): boolean => width > NARROW;
  const ems = (width: number): number => width * 0.56 + 0.5;
  const narrow = widths.filter((width) => !isWide(width)).reduce((sum, width) => sum + ems(width), widths.length);
  const wide = widths
    .filter(isWide)
    .map(Math.sqrt)
    .reduce((sum, root) => sum + root, 0);
  const columns = widths.map((width) => {
    const share = Math.floor((100 * Math.sqrt(width)) / wide) / 100;
    const length = isWide(width)
      ? `${share}\\dimexpr\\linewidth-${narrow.toFixed(1)}em\\relax`
      : `${ems(width).toFixed(1)}em`;
    return `>{\\raggedright\\arraybackslash}p{${length}}`;
  });
  const [bar, rule] = instead ? ['|', ' \\hline'] : ['', ''];
  yield '\\begingroup\\footnotesize\\frenchspacing\\setlength{\\tabcolsep}{4pt}';
  if (instead) yield '\\renewcommand{\\arraystretch}{2}';
  yield `\\begin{longtable}{${bar}${columns.join(bar)}${bar}}${rule}`;
  yield `${table.headings.map((heading) => `\\textbf{${heading}}`).join(' & ')} \\\\ \\hline \\endhead`;
  for (const row of instead ?? measured.rows) yield `${row.map(latexParagraph).join(' & ')} \\\\${rule}`;
  yield '\\end{longtable}';
  yield '\\endgroup';
}

export const latexTable = (table: Table, standalone: boolean): Iterable<string> =>
  latexOutput(longtable(table), 'array,longtable', standalone);
