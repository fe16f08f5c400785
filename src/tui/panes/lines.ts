import { type Line, toned } from '../../base/styled.ts';
import type { Reading } from '../../machines/readings.ts';
import type { Room } from '../../machines/view.ts';
import type { Pane, PaneRow } from './pane.ts';

// What the reduction and the calculation share: each is the program, line by line, up to the present.

export const withRedexMarked = ({ before, redex, after }: Reading, isCurrent: boolean): Line =>
  isCurrent
    ? [toned(before), toned(redex, 'running'), toned(after)]
    : [toned(before, 'faint'), toned(redex, 'strong'), toned(after, 'faint')];

export const markOf = (isCurrent: boolean, selected: boolean): string => (isCurrent ? '▶ ' : selected ? '▸ ' : '  ');

/** A view that keeps to its last row. The rows are made once for each size. */
export function linesPane(
  words: Pick<Pane, 'title' | 'note' | 'about' | 'hints'>,
  make: (room: Room) => PaneRow[],
): Pane {
  let made: { room: Room; rows: PaneRow[] } | undefined;
  function rowsIn(room: Room): PaneRow[] {
    if (made?.room.width !== room.width || made.room.height !== room.height) made = { room, rows: make(room) };
    return made.rows;
  }
  return {
    ...words,
    band: 'view',
    replaces: 'source',
    weight: 2,
    empty: '',
    anchor: (room) => rowsIn(room).length - 1,
    rowsFrom: (_, room) => ({ start: 0, rows: rowsIn(room) }),
  };
}
