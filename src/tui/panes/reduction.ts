import { toned } from '../../base/styled.ts';
import { padTo, widthOf } from '../../base/width.ts';
import type { Session } from '../../debugger/session.ts';
import { reductionsUpTo } from '../../debugger/views/reductions.ts';
import { cutAround } from '../../machines/readings.ts';
import type { Room } from '../../machines/view.ts';
import { wrap } from '../fit.ts';
import { linesPane, markOf, withRedexMarked } from './lines.ts';
import type { Pane, PaneRow } from './pane.ts';

const CURRENT_ROWS = 3;
const STATE_SHARE = 0.35;

/** The run as a calculation: each line is the program after one more reduction. */
export function reductionPane(title: string, session: Session): Pane {
  function rowsIn(room: Room): PaneRow[] {
    const reductions = reductionsUpTo(session.run, session.config, room.height - 1, CURRENT_ROWS * (room.width - 2));
    // The states have a column of their own, as the end of a long program is cut off.
    const states = reductions.map(({ state }) => state(Math.floor(room.width * STATE_SHARE)) ?? '');
    const widest = Math.max(...states.map(widthOf));
    const width = room.width - 2 - (widest > 0 ? widest + 1 : 0);
    return reductions.flatMap((reduction, index): PaneRow[] => {
      const isCurrent = index === reductions.length - 1;
      const reading = cutAround(reduction, isCurrent ? Math.floor(0.9 * CURRENT_ROWS * width) : width);
      const line = withRedexMarked(reading, isCurrent);
      return (isCurrent ? wrap(line, width, CURRENT_ROWS) : [line]).map((part, row) => ({
        step: reduction.step,
        line: (_, selected) => [
          toned(row > 0 ? '  ' : markOf(isCurrent, selected), 'accent'),
          ...(widest > 0
            ? [
                toned(
                  padTo(row > 0 ? '' : states[index], widest + 1),
                  isCurrent || states[index] !== states[index - 1] ? 'constant' : 'faint',
                ),
              ]
            : []),
          ...part,
        ],
      }));
    });
  }

  return linesPane(
    {
      title,
      about: 'the configuration read back as a program, under the ones that led to it; the next redex is marked',
      hints: ['>/< reduce', 'Enter jump', 'Esc close'],
    },
    rowsIn,
  );
}
