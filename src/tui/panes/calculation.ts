import { toned } from '../../base/styled.ts';
import { complete } from '../../base/task.ts';
import { shorten } from '../../base/text.ts';
import type { Session } from '../../debugger/session.ts';
import { type CalculationLine, USUAL_WIDTH } from '../../debugger/views/calculation.ts';
import type { Room } from '../../machines/view.ts';
import { wrap } from '../fit.ts';
import { linesPane, markOf, withRedexMarked } from './lines.ts';
import type { Pane, PaneRow } from './pane.ts';

const MOST_ROWS = 4;
// Rows break at spaces, and so are not quite filled.
const FILL = 0.9;

function rowsOf({ step, expression, by }: CalculationLine, width: number, most: number, isCurrent: boolean): PaneRow[] {
  const reading = expression.cutTo(Math.min(USUAL_WIDTH, most > 1 ? Math.floor(FILL * most * width) : width));
  const line = withRedexMarked(reading, isCurrent);
  const rows = (most > 1 ? wrap(line, width, most) : [line]).map(
    (part, row): PaneRow => ({
      step,
      line: (_, selected) => [toned(row > 0 ? '  ' : markOf(isCurrent, selected), 'accent'), ...part],
    }),
  );
  if (by === undefined) return rows;
  const reason = toned(shorten(by, width - 4), isCurrent ? 'accent' : 'faint');
  return [{ step, line: () => [toned('= { ', 'faint'), reason, toned(' }', 'faint')] }, ...rows];
}

/** The calculation up to the present line, with the reason for each step. */
export function calculationPane(title: string, session: Session): Pane {
  function rowsIn(room: Room): PaneRow[] {
    const { height } = room;
    const width = room.width - 2;
    const lines = complete(session.calculation.upTo(session.config, Math.floor((height - 1) / 2)));
    // The present line leaves room for its reason and for the line before.
    const most = (isCurrent: boolean): number =>
      Math.max(1, isCurrent ? Math.min(MOST_ROWS, height - 2) : Math.min(2, height >> 3));
    const rows = lines.flatMap((line, index) =>
      rowsOf(line, width, most(index === lines.length - 1), index === lines.length - 1),
    );
    return rows.slice(-Math.max(1, height));
  }

  return linesPane(
    {
      title,
      note: session.showsLibrary ? 'with the library' : undefined,
      about: 'the program as one expression, under the lines that led to it; the part about to change is marked',
      hints: ['>/< reduce', 'L library', 'Enter jump', 'Esc close'],
    },
    rowsIn,
  );
}
