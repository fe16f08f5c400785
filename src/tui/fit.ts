import { type Glyphs, respell } from '../base/ascii.ts';
import { type Line, plainText, type Segment, type Tone, toned } from '../base/styled.ts';
import { escaped, inCells, SPARE, sliceCells, WIDEST, wholeCells, widthOf, withoutSpares } from '../base/width.ts';

/** Text as it will be drawn, so that it can be measured. All that a user wrote passes through here. */
export function drawable(line: Line, glyphs: Glyphs): Line {
  const spell = (text: string): string =>
    glyphs === 'ascii' ? escaped(respell(withoutSpares(text), glyphs)) : respell(text, glyphs);
  return line.map(({ text, tone }) => toned(spell(inCells(text)), tone));
}

export const lineWidth = (line: Line): number => line.reduce((sum, { text }) => sum + widthOf(text), 0);

/** The cells from `from` up to `to`. */
export function sliceLine(line: Line, from: number, to: number): Line {
  const slice: Segment[] = [];
  let column = 0;
  for (const { text, tone } of line) {
    if (column >= to) break;
    const next = column + widthOf(text);
    if (next > from)
      slice.push(toned(column >= from && next <= to ? text : sliceCells(text, from - column, to - column), tone));
    column = next;
  }
  return slice;
}

/** At most `width` cells, cut short with an ellipsis. If `fills`, exactly that many. */
export function fit(line: Line, width: number, glyphs: Glyphs, fills = false): Line {
  const shown = drawable(line, glyphs);
  const spare = width - lineWidth(shown);
  if (spare >= 0) return fills ? [...shown, toned(' '.repeat(spare))] : shown;
  return width > 0 ? [...sliceLine(shown, 0, width - 1), toned(respell('…', glyphs), 'faint')] : [];
}

// Measuring a long text afresh for every row would take quadratic time, so it is cut into pieces first.
const PIECES = new RegExp(`.{1,400}[\\p{M}${SPARE}]*`, 'gsu');

/** Breaks at spaces where it can. Later rows are indented by `hang`, and the last of `most` takes all that is left. */
export function wrap(line: Line, width: number, most = Infinity, hang = 0): Line[] {
  const pieces = line
    .flatMap(({ text, tone }) => (inCells(text).match(PIECES) ?? []).map((piece) => toned(piece, tone)))
    .reverse();
  const rows: Line[] = [];
  for (let rest: Line = []; ; ) {
    const margin = rows.length > 0 ? hang : 0;
    const room = Math.max(WIDEST, width - margin);
    const lead = toned(' '.repeat(margin));
    while (pieces.length > 0 && lineWidth(rest) <= room + WIDEST) rest = [...rest, ...pieces.splice(-1)];
    if (lineWidth(rest) <= room || rows.length + 1 >= most) return [...rows, [lead, ...rest]];
    // A wide character that straddles the edge goes whole to the next row.
    const whole = wholeCells(plainText(sliceLine(rest, 0, room + WIDEST)), room);
    const isSpaceAt = (cell: number): boolean => plainText(sliceLine(rest, cell, cell + WIDEST)).startsWith(' ');
    const ahead = plainText(sliceLine(rest, 0, whole)) + (isSpaceAt(whole) ? ' ' : '');
    const space = ahead.lastIndexOf(' ');
    const length = space > ahead.length / 2 ? widthOf(ahead.slice(0, space)) : whole;
    rows.push([lead, ...sliceLine(rest, 0, length)]);
    rest = sliceLine(rest, length + Number(isSpaceAt(length)), Infinity);
  }
}

/** Gives a tone to the parts that have none. */
export const tinted = (line: Line, tone: Tone): Line =>
  line.map((segment) => (segment.tone ? segment : toned(segment.text, tone)));
