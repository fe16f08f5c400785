import { graphemes, widthOf } from '../../base/width.ts';

// Ink spends most of a frame parsing and re-encoding styles in general. Ours are simple, so the build gives Ink this
// module in place of `@alcalzone/ansi-tokenize`, and `widthOf` in place of `string-width`.

/** One character on the screen. After a wide one Ink puts a cell whose `value` is empty. */
export interface Cell {
  readonly value: string;
  /** Empty, or the one set of parameters that `ESC [ … m` needs. */
  readonly styles: readonly string[];
}

export const styleOf = ({ styles }: Cell): string => (styles.length > 0 ? styles[0] : '');

const STYLE = /\x1b\[([\d;]*)m/;
// Enough for several screens; most lines are the same from one frame to the next.
const CACHED_LINES = 2_000;
const cache = new Map<string, readonly Cell[]>();

export function styledCharsFromTokens(line: string): readonly Cell[] {
  const cached = cache.get(line);
  if (cached) return cached;
  const cells: Cell[] = [];
  const parts = line.split(STYLE);
  for (let index = 0; index < parts.length; index += 2) {
    const styles = parts[index - 1] ? [parts[index - 1]] : [];
    for (const value of graphemes(parts[index]))
      if (value < '\x7f' || widthOf(value) > 0) cells.push({ value, styles });
  }
  if (cache.size >= CACHED_LINES) cache.clear();
  cache.set(line, cells);
  return cells;
}

export const tokenize = (line: string): string => line;

export function styledCharsToString(cells: readonly Cell[]): string {
  let text = '';
  let current = '';
  for (const cell of cells) {
    const style = styleOf(cell);
    if (style !== current) text += `\x1b[${style}m`;
    current = style;
    text += cell.value;
  }
  return current ? `${text}\x1b[m` : text;
}

export default widthOf;
