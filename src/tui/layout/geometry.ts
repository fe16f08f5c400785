import { type Line, toned } from '../../base/styled.ts';
import { displayLines } from '../../debugger/describe.ts';
import type { Session } from '../../debugger/session.ts';
import { wrap } from '../fit.ts';
import type { Ui } from '../state/ui.ts';
import type { Rect } from './layout.ts';

/** The rows of the screen, from the top: status, panes, explanation, displays, timeline, message, keys. */
export interface Geometry {
  readonly panes: Rect;
  readonly displays: readonly Line[];
  /** Absent in a short window, which has no row of its own for messages either. */
  readonly stripY: number | undefined;
}

export const EXPLANATION_ROWS = 2;
const SHORT = 18;
// Below this a calculation needs every row, so a message lies over the timeline.
const TALL = 30;

// The layout asks several times a key, and a display may be slow to evaluate. Every move makes a new frame.
const evaluated = new WeakMap<Session['frame'], { displays: Session['displays']; width: number; lines: string[] }>();

function displayRows(session: Session, width: number, most: number): Line[] {
  const { frame, displays } = session;
  const known = evaluated.get(frame);
  const lines = known?.displays === displays && known.width === width ? known.lines : displayLines(session, width);
  evaluated.set(frame, { displays, width, lines });
  const line = lines.flatMap((text, index) => [toned(index > 0 ? '    ' : ' '), toned(text, 'constant')]);
  return line.length > 0 ? wrap(line, width, most, 1) : [];
}

export function geometryOf({ session, terminal }: Ui): Geometry {
  const { columns, rows } = terminal.size;
  const isShort = rows < SHORT;
  const displays = displayRows(session, columns, isShort ? 1 : 3);
  const footRows = isShort ? 0 : session.machine.view.ownWords && rows < TALL ? 1 : 2;
  const height = rows - 2 - EXPLANATION_ROWS - displays.length - footRows;
  return {
    panes: { x: 0, y: 1, width: columns, height },
    displays,
    stripY: isShort ? undefined : rows - 1 - footRows,
  };
}

/** An overlay rises from the foot of the panes, as far as it needs to. */
export function overlayRect({ panes }: Geometry, rowCount: number): Rect {
  const height = Math.min(panes.height, rowCount + 2);
  return { ...panes, y: panes.y + panes.height - height, height };
}
