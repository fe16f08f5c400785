import type { Line } from '../base/styled.ts';
import type { Rect } from './layout.ts';
import { displayRows } from './panels/bars.ts';
import type { Ui } from './ui.ts';

/** The rows of the screen, from the top: status, panes, explanation, displays, timeline, message, keys. */
export interface Geometry {
  readonly panes: Rect;
  readonly explanationRows: number;
  readonly displays: readonly Line[];
  /** Absent in a short window, which has no row of its own for messages either. */
  readonly stripY: number | undefined;
}

const SHORT = 18;

export function geometryOf({ session, size }: Ui): Geometry {
  const { columns, rows } = size();
  const isShort = rows < SHORT;
  const explanationRows = 2;
  const displays = displayRows(session, columns, isShort ? 1 : 3);
  const height = rows - 2 - explanationRows - displays.length - (isShort ? 0 : 2);
  return {
    panes: { x: 0, y: 1, width: columns, height },
    explanationRows,
    displays,
    stripY: isShort ? undefined : rows - 3,
  };
}

/** An overlay rises from the foot of the panes, as far as it needs to. */
export function overlayRect({ panes }: Geometry, rowCount: number): Rect {
  const height = Math.min(panes.height, rowCount + 2);
  return { ...panes, y: panes.y + panes.height - height, height };
}
