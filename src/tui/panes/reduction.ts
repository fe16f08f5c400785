import { type Line, toned } from '../../base/styled.ts';
import type { Session } from '../../debugger/session.ts';
import { reductionsUpTo } from '../../debugger/views/reductions.ts';
import { cutAround } from '../../machines/readings.ts';
import type { Room } from '../../machines/view.ts';
import { wrap } from '../fit.ts';
import type { Pane, PaneRow } from './pane.ts';

const CURRENT_ROWS = 3;

/** The run as a calculation: each line is the program after one more reduction. */
export function reductionPane(title: string, session: Session): Pane {
  let made: { room: Room; rows: PaneRow[] } | undefined;

  function rowsIn(room: Room): PaneRow[] {
    if (made?.room.width === room.width && made.room.height === room.height) return made.rows;
    const width = room.width - 2;
    const reductions = reductionsUpTo(session.run, session.config, room.height - 1, CURRENT_ROWS * width);
    const rows = reductions.flatMap((reduction, index): PaneRow[] => {
      const isCurrent = index === reductions.length - 1;
      const { before, redex, after } = cutAround(reduction, isCurrent ? Math.floor(0.9 * CURRENT_ROWS * width) : width);
      const line: Line = isCurrent
        ? [toned(before), toned(redex, 'running'), toned(after)]
        : [toned(before, 'faint'), toned(redex, 'strong'), toned(after, 'faint')];
      const markOf = (selected: boolean): string => {
        if (isCurrent) return '▶ ';
        return selected ? '▸ ' : '  ';
      };
      return (isCurrent ? wrap(line, width, CURRENT_ROWS) : [line]).map((part, row) => ({
        step: reduction.step,
        line: (_, selected) => [toned(row > 0 ? '  ' : markOf(selected), 'accent'), ...part],
      }));
    });
    made = { room, rows };
    return rows;
  }

  return {
    title,
    about: 'the configuration read back as a program, under the ones that led to it; the next redex is marked',
    band: 'view',
    replaces: 'source',
    weight: 2,
    empty: '',
    hints: ['>/< reduce', 'Enter jump', 'Esc close'],
    anchor: (room) => rowsIn(room).length - 1,
    rowsFrom: (_, room) => ({ start: 0, rows: rowsIn(room) }),
  };
}
