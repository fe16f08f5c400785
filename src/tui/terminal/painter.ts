import { widthOf } from '../../base/width.ts';
import { type Cell, styledCharsFromTokens, styleOf } from './cells.ts';

const BLANK: Cell = { value: ' ', styles: [] };
// Moving the cursor costs about as much as rewriting this many cells.
const SHORT_GAP = 4;

/** One entry a column: a wide character is followed by an empty one. */
function columnsOf(line: string): Cell[] {
  const columns: Cell[] = [];
  for (const cell of styledCharsFromTokens(line)) {
    columns.push(cell);
    for (let extra = cell.value < '\x7f' ? 0 : widthOf(cell.value) - 1; extra > 0; extra--)
      columns.push({ ...cell, value: '' });
  }
  return columns;
}

// Terminals disagree on the width of anything else, so the cursor is placed afresh after it.
const isDependable = (value: string): boolean =>
  value.length === 1 && (value < '\u0300' || (value >= '\u2010' && value < '\u25fd'));

/** Turns whole frames into the bytes that change the last one into the next. */
export class Painter {
  private lines: readonly string[] = [];
  private isStale = true;

  /** After a resize, or after another program has used the screen. */
  forget(): void {
    this.isStale = true;
  }

  paint(frame: string): string {
    const lines = frame.split('\n');
    const before = this.isStale ? [] : this.lines;
    let bytes = this.isStale ? '\x1b[m\x1b[H\x1b[J' : '';
    let style = '';
    for (let row = 0; row < Math.max(lines.length, before.length); row++) {
      if (lines[row] === before[row]) continue;
      const [old, now] = [columnsOf(before[row] ?? ''), columnsOf(lines[row] ?? '')];
      const differs = (column: number): boolean => {
        const [a, b] = [old[column] ?? BLANK, now[column] ?? BLANK];
        return a.value !== b.value || styleOf(a) !== styleOf(b);
      };
      const write = (cell: Cell): void => {
        if (styleOf(cell) !== style) bytes += `\x1b[${style && styleOf(cell) ? '0;' : ''}${styleOf(cell)}m`;
        style = styleOf(cell);
        bytes += cell.value;
      };
      let cursor = -Infinity;
      for (let column = 0; column < now.length; column++) {
        const cell = now[column];
        if (cell.value === '' || !differs(column)) continue;
        const skipped = column - cursor <= SHORT_GAP ? now.slice(cursor, column) : undefined;
        if (skipped?.every((same) => same.value.length === 1 && same.value < '\x7f' && styleOf(same) === style))
          skipped.forEach(write);
        else bytes += cursor < 0 ? `\x1b[${row + 1};${column + 1}H` : `\x1b[${column - cursor}C`;
        write(cell);
        cursor = isDependable(cell.value) ? column + 1 : -Infinity;
      }
      if (old.length > now.length) {
        write({ ...BLANK, value: '' });
        bytes += `\x1b[${row + 1};${now.length + 1}H\x1b[K`;
      }
    }
    this.lines = lines;
    this.isStale = false;
    return style ? `${bytes}\x1b[m` : bytes;
  }
}
