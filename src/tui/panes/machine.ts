import { clamp, take } from '../../base/collections.ts';
import { type Line, plainText, toned } from '../../base/styled.ts';
import type { Session } from '../../debugger/session.ts';
import type { Panel, Room, Row } from '../../machines/view.ts';
import { lineWidth, tinted, wrap } from '../fit.ts';
import type { Pane, PaneRow, PaneState } from './pane.ts';
import { wordRows } from './words.ts';

const GUTTER = 2;
const NEAREST_ROWS = 4;
const MOST_WRAPPED = 4;
const UNFOLDED_TEXT = 20_000;
// A state is searched this far for the location just written.
const SEARCHED_ROWS = 2_000;

function bodyOf({ flag }: Row, text: Line, selected: boolean): Line {
  if (selected)
    return text.map((segment) => (/^[ │┌├─…]+$/.test(segment.text) ? segment : toned(segment.text, 'running')));
  return flag ? tinted(text, flag === 'next' ? 'strong' : 'changed') : text;
}

function decorate(row: Row, text: Line, selected: boolean, isChosenFrame: boolean): Line {
  const mark =
    row.flag === 'next' || isChosenFrame ? toned('▶', 'accent') : toned(row.flag === 'changed' ? '+' : ' ', 'mark');
  return [mark, toned(' '), ...bodyOf(row, text, selected)];
}

/** The rows, each followed by what it has been unfolded into: its parts, or else all of its text. */
function* unfold(
  rows: Iterable<Row>,
  state: PaneState,
  width: number,
  chosenFrame: number,
  rowsEach = 1,
  path = '',
  indent = '',
): Generator<PaneRow> {
  const room = width - GUTTER - indent.length;
  for (const row of rows) {
    const key = `${path}/${row.key}`;
    if (row.words) {
      yield* wordRows(row, key, state, room, [toned(' '.repeat(GUTTER))]);
      continue;
    }
    const isOpen = state.folds.get(key) ?? row.startsOpen === true;
    const { frame, trail } = row;
    const origin =
      trail && (() => ({ trail: trail(), subject: row.subject?.() ?? plainText(row.text(40).slice(0, 1)) }));
    const paneRow = (text: () => Line, isFirst: boolean): PaneRow => ({
      fold: { key, isOpen },
      frame,
      origin,
      line: (_, selected) =>
        decorate(
          isFirst ? row : { ...row, flag: undefined },
          [toned(indent), ...text()],
          selected,
          isFirst && path === '' && frame === chosenFrame,
        ),
    });
    const most = isOpen ? (row.parts ? 1 : Infinity) : rowsEach;
    if (most > 1 && lineWidth(row.text(room + 1)) > room - 1) {
      for (const [index, line] of wrap(row.text(Math.min(UNFOLDED_TEXT, most * room)), room, most, 2).entries())
        yield paneRow(() => line, index === 0);
    } else yield paneRow(() => (isOpen && row.openText) || row.text(room + 1), true);
    if (isOpen && row.parts)
      yield* unfold(row.parts(), state, width, chosenFrame, 1, key, indent.length < width / 2 ? `${indent}  ` : indent);
  }
}

/** Of code that is still to run, and of output, only the nearest few rows matter. */
export function needOf(panel: Panel, rows: Iterable<Row>, { height }: Room): number {
  const taken = take(rows, height);
  const isQueue = panel.followsEnd || (!panel.isTable && taken[0]?.flag === 'next');
  return isQueue ? NEAREST_ROWS : taken.length;
}

/** One of the machine's own panels. */
export function machinePane(panel: Panel, session: Session, state: PaneState): Pane {
  const chosenFrame = session.frame.number;
  const rowsOf = (room: Room): Iterable<Row> => {
    const inner = { ...room, width: room.width - GUTTER };
    return state.alternative && panel.alternative ? panel.alternative(inner) : panel.rows(inner);
  };

  /** The selected frame; in a table the location just written, or else the one to be used next; otherwise the top. */
  function anchor(room: Room): number | undefined {
    if (panel.isTable) {
      const flags = take(rowsOf(room), SEARCHED_ROWS).map(({ flag }) => flag);
      return [flags.indexOf('changed'), flags.indexOf('next')].find((index) => index >= 0);
    }
    if (panel.followsEnd) return Math.max(0, [...unfold(rowsOf(room), state, room.width, chosenFrame)].length - 1);
    if (!panel.listsFrames) return 0;
    let index = 0;
    for (const { frame } of unfold(rowsOf(room), state, room.width, chosenFrame)) {
      if (frame === chosenFrame) break;
      index++;
    }
    return index;
  }

  const unfolded = (room: Room): number =>
    take(unfold(rowsOf(room), state, room.width, chosenFrame), room.height).length;
  /** The spare rows are shared among those that are too long for one. */
  function rowsEach(room: Room): number {
    if (!panel.wraps) return 1;
    const rows = take(rowsOf(room), room.height);
    const width = room.width - GUTTER;
    const long = rows.filter((row) => lineWidth(row.text(width + 1)) > width).length;
    return clamp(1 + Math.floor((room.height - rows.length) / Math.max(1, long)), 1, MOST_WRAPPED);
  }
  const hints = panel.listsFrames
    ? ['↑↓ frame', 'Enter unfold']
    : panel.hasWords
      ? ['h/l select a part', 'o origin']
      : ['Enter unfold', 'o origin', ...(panel.alternative ? [state.alternative ? 'v tree' : 'v flat'] : [])];
  return {
    ...panel,
    hints,
    need: (room) => Math.max(needOf(panel, rowsOf(room), room), state.folds.size > 0 ? unfolded(room) : 0),
    anchor,
    rowsFrom: (_, room) => ({ start: 0, rows: unfold(rowsOf(room), state, room.width, chosenFrame, rowsEach(room)) }),
  };
}
