import { type Line, toned } from '../base/styled.ts';
import { drawable, fit, lineWidth, sliceLine, wrap } from './fit.ts';
import { type Geometry, geometryOf, overlayRect } from './geometry.ts';
import { type Placed, type Rect, SIDE_BY_SIDE, SMALLEST } from './layout.ts';
import type { LineEditor } from './line-editor.ts';
import type { Overlay } from './overlays.ts';
import { explanation, hintLine, statusLine } from './panels/bars.ts';
import { box, tabLabels } from './panels/box.ts';
import type { Pane } from './panels/pane.ts';
import { SOURCE } from './panels/source.ts';
import { Strip } from './panels/strip.ts';
import type { Look } from './theme.ts';
import type { Ui } from './ui.ts';

/** A rectangle of finished lines. Later ones cover earlier ones. */
export interface Tile extends Rect {
  readonly key: string;
  readonly lines: readonly Line[];
}

export interface Picture {
  readonly tiles: readonly Tile[];
  readonly cursor?: { readonly x: number; readonly y: number };
}

function paneTile(ui: Ui, placed: Placed<Pane>, look: Look): Tile {
  const { pane, tabs, ...rect } = placed;
  const { workspace } = ui;
  const focused = pane.title === workspace.focus && !ui.overlay;
  const { items, top, hasMore } = workspace.windowOf(placed);
  const { cursor } = workspace.stateOf(pane.title);
  const body =
    items.length === 0
      ? [[toned(`  ${pane.empty}`, 'faint')]]
      : items.map((row, index) => row.line(rect.width - 2, focused && top + index === cursor));
  const titleTone = focused ? 'accent' : 'strong';
  const titles = tabs
    ? tabLabels(
        tabs.map(({ title }) => title),
        pane.title,
        rect.width - 2,
      ).map((label) => toned(label, label.startsWith('[') ? titleTone : 'faint'))
    : [toned(` ${pane.title} `, titleTone)];
  const note = pane.note ? [toned(` ${pane.note} `)] : [];
  const heading = lineWidth([...titles, ...note]) <= rect.width - 2 ? [...titles, ...note] : titles;
  return {
    ...rect,
    key: pane.title,
    lines: box(body, { ...rect, heading, focused, moreAbove: top > 0, moreBelow: hasMore }, look),
  };
}

function overlayTile(overlay: Overlay, geometry: Geometry, look: Look): Tile {
  const rows = overlay.rows(geometry.panes.width - 2);
  const rect = overlayRect(geometry, rows.length);
  const { scroller } = overlay;
  const { items, top, hasMore } = scroller.window(rect.height - 2, () => ({ start: 0, rows }));
  const body = items.map((line, index) =>
    overlay.choose && top + index === scroller.cursor
      ? [toned('▶', 'accent'), ...sliceLine(line, 1, rect.width)]
      : line,
  );
  const heading = [toned(` ${overlay.title} `, 'accent')];
  return {
    ...rect,
    key: 'overlay',
    lines: box(body, { ...rect, heading, focused: true, moreAbove: top > 0, moreBelow: hasMore }, look),
  };
}

/** The prompt, scrolled to keep its cursor in view. */
function promptLine({ before, after }: LineEditor, width: number, look: Look): { line: Line; x: number } {
  const left = drawable([toned(':', 'accent'), toned(before.slice(-2 * width))], look);
  const hidden = Math.max(0, lineWidth(left) - (width - 8));
  return {
    line: [...sliceLine(left, hidden, Infinity), toned(after.slice(0, 2 * width))],
    x: lineWidth(left) - hidden,
  };
}

function keyHints(ui: Ui, focused: Pane | undefined, width: number): Line {
  if (ui.runner.job) return hintLine([], ['Esc interrupt'], width);
  if (ui.overlay) return hintLine(ui.overlay.hints, ['Esc close'], width);
  if (ui.player.isPlaying) return hintLine(['+ faster', '- slower'], ['Space pause'], width);
  const own = [...(focused?.hints ?? []), ...(ui.workspace.zoomed ? ['z unzoom'] : [])];
  // In a narrow window most panes are behind tabs.
  const moves =
    width < SIDE_BY_SIDE.columns
      ? ['Tab panel', ...own, 'c/C continue']
      : focused?.title === SOURCE
        ? ['n/N next', 'c/C continue', ...own, 'Tab panel']
        : [...own, 'Tab panel', 'c/C continue', 'n/N next'];
  const more = [
    'a/A line',
    'f/F finish',
    'G/g end/start',
    'p print',
    't calls',
    'D derivation',
    'R reduction',
    'z zoom',
  ];
  return hintLine(
    ['s/S step', ...moves, ...more],
    width < 60 ? ['? help', 'q quit'] : [': command', '? help', 'q quit'],
    width,
  );
}

function activityOf({ runner, player, count }: Ui): string | undefined {
  if (runner.job) return `running: ${runner.job.progress()}`;
  return player.isPlaying ? `playing, ${player.speed}` : count === '' ? undefined : `repeat ${count} times…`;
}

/** The whole screen, as a function of the state. */
export function compose(ui: Ui, look: Look): Picture {
  const { columns, rows } = ui.size();
  const { session, editor } = ui;
  const band = (key: string, y: number, lines: readonly Line[]): Tile => ({
    key,
    x: 0,
    y,
    width: columns,
    height: lines.length,
    lines: lines.map((line) => fit(line, columns, look)),
  });
  if (columns < SMALLEST.columns || rows < SMALLEST.rows) {
    const notice = `Window too small: ${columns}x${rows}, and it takes ${SMALLEST.columns}x${SMALLEST.rows}. You are at step ${session.config.step}; q quits.`;
    return { tiles: [band('notice', 0, wrap([toned(notice)], columns, rows))] };
  }

  const geometry = geometryOf(ui);
  const placed = ui.workspace.place(geometry.panes);
  const prompt = editor && promptLine(editor, columns, look);
  const foot = [
    ...explanation(session, columns, geometry.explanationRows),
    ...geometry.displays,
    ...(geometry.stripY === undefined ? [] : [new Strip(session, columns).line(), []]),
    prompt?.line ?? keyHints(ui, placed.find(({ pane }) => pane.title === ui.workspace.focus)?.pane, columns),
  ];
  // A message has the row above the keys, and takes the one above that if it must.
  const message = editor?.choices.length ? [toned(editor.choices.slice(0, 100).join('  '), 'faint')] : ui.message;
  const isTip = message[0]?.tone === 'faint' && !editor;
  const hasRoom = !isTip || geometry.stripY !== undefined;
  const most = isTip || message.length > 1 ? 1 : 2;
  const messageRows = hasRoom ? message.flatMap((line) => wrap([toned(' '), line], columns, most, 1)) : [];
  foot.splice(-1 - messageRows.length, messageRows.length, ...messageRows);

  const tiles = [
    band('status', 0, [statusLine(session, activityOf(ui), columns)]),
    ...placed.map((pane) => paneTile(ui, pane, look)),
    ...(ui.overlay ? [overlayTile(ui.overlay, geometry, look)] : []),
    band('foot', rows - foot.length, foot),
  ];
  return { tiles, cursor: prompt && { x: prompt.x, y: rows - 1 } };
}
