import { graphemes, isNarrow, widthOf, withoutSpares } from '../../base/width.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** One column. After a wide character come cells with no text. `style` is the parameters of `ESC [ … m`. */
interface Cell {
  readonly text: string;
  readonly style: string;
}

const BLANK: Cell = { text: ' ', style: '' };
// Moving the cursor costs about as much as rewriting this many cells.
const SHORT_GAP = 4;
/** The styles that each of Ink's closing codes ends. */
const CLOSED_BY: Readonly<Record<string, RegExp>> = { 22: /^[12]$/, 27: /^7$/, 39: /^[39]\d/ };

function cellsOf(line: string): Cell[] {
  const cells: Cell[] = [];
  let styles: string[] = [];
  for (const [index, part] of line.split(/\x1b\[([\d;]*)m/).entries()) {
    if (index % 2 === 1) {
      // A colour replaces the one before, with no closing code between them.
      const ended = CLOSED_BY[CLOSED_BY[39].test(part) ? 39 : part];
      styles = [...styles.filter((style) => !ended?.test(style)), ...(part in CLOSED_BY ? [] : [part])].sort();
      continue;
    }
    const style = styles.join(';');
    const mayBeWide = !isNarrow(part);
    for (const text of graphemes(part)) {
      cells.push({ text, style });
      for (let more = mayBeWide ? widthOf(text) - 1 : 0; more > 0; more--) cells.push({ text: '', style });
    }
  }
  return cells;
}

const moveTo = ({ x, y }: Point): string => `\x1b[${y + 1};${x + 1}H`;

/** Turns whole frames into the bytes that change the last one into the next. */
export class Painter {
  private lines: readonly string[] | undefined;
  /** The same lines, as cells. */
  private cells: Cell[][] = [];
  private cursor: string | undefined;

  /** After a resize, or after another program has used the screen. */
  forget(): void {
    this.lines = this.cursor = undefined;
    this.cells = [];
  }

  paint(frame: string, cursor: Point | undefined): string {
    const [before = [], lines] = [this.lines, frame.split('\n')];
    let bytes = this.lines ? '' : '\x1b[m\x1b[H\x1b[J';
    let style = '';
    const write = (cell: Cell): void => {
      if (cell.style !== style) bytes += `\x1b[${style && cell.style ? '0;' : ''}${cell.style}m`;
      style = cell.style;
      bytes += withoutSpares(cell.text);
    };
    for (let y = 0; y < Math.max(lines.length, before.length); y++) {
      if (lines[y] === before[y]) continue;
      const [old, now] = [this.cells[y] ?? [], cellsOf(lines[y] ?? '')];
      this.cells[y] = now;
      let at = -Infinity;
      // Terminals disagree on the width of many characters, so all that is after one of those is written afresh.
      let isInDoubt = false;
      for (const [x, cell] of now.entries()) {
        const was = old[x] ?? BLANK;
        const isSame = cell.text === was.text && cell.style === was.style;
        if (cell.text === '' || (isSame && !isInDoubt)) continue;
        const skipped = x - at <= SHORT_GAP ? now.slice(at, x) : undefined;
        if (skipped?.every((same) => /^[ -~]$/.test(same.text) && same.style === style)) skipped.forEach(write);
        else bytes += at < 0 ? moveTo({ x, y }) : `\x1b[${x - at}C`;
        const isDependable = isNarrow(cell.text);
        // Its cells are cleared first, in case the terminal draws it narrower than we take it to be.
        if (!isDependable) bytes += `\x1b[${widthOf(cell.text)}X`;
        write(cell);
        isInDoubt ||= !isDependable;
        at = isDependable ? x + 1 : -Infinity;
      }
      if (old.length > now.length) {
        write({ ...BLANK, text: '' });
        bytes += `${at === now.length ? '' : moveTo({ x: now.length, y })}\x1b[K`;
      }
    }
    write({ ...BLANK, text: '' });
    const placing = cursor ? `${moveTo(cursor)}\x1b[?25h` : '\x1b[?25l';
    if (placing !== this.cursor || (cursor && bytes !== '')) bytes += placing;
    [this.lines, this.cursor] = [lines, placing];
    return bytes;
  }
}
