import { clamp } from '../../base/collections.ts';
import type { Size } from '../terminal/terminal.ts';

export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** What the layout needs to know of a pane. */
export interface Slot {
  readonly title: string;
  readonly band: 'source' | 'machine' | 'view';
  readonly weight: number;
  /** For a view that is about the machine's panels, and so must be seen with them. */
  readonly explainsMachine?: boolean;
  /** For a view: the band that gives way to it when there is no room for three. */
  readonly replaces?: 'source' | 'machine';
}

export interface Placed<Pane> extends Rect {
  readonly pane: Pane;
  /** The panes that share this place, of which only `pane` shows. */
  readonly tabs?: readonly Pane[];
}

/** Panes side by side. */
export interface Band<Pane> {
  readonly panes: readonly Placed<Pane>[];
  readonly share: number;
}

export interface Wishes<Pane> {
  readonly focus: string;
  readonly zoomed: boolean;
  readonly sourceLines: number;
  /** Whether the source is what the user has come to read, and gets more than half of the rows. */
  readonly favoursSource: boolean;
  /** The tab that shows while the focus is on the source. */
  readonly lastTab: string | undefined;
  /** Given each band's share of the rows, says how many it gets. */
  lend(bands: readonly Band<Pane>[]): readonly number[];
}

export const SMALLEST: Size = { columns: 40, rows: 12 };
export const SIDE_BY_SIDE = { columns: 54, rows: 10 };
const THREE_BANDS = 28;
/** A view leaves this much of the source, and from this height also the machine. */
const SLIM = { source: 4, from: 18 };
const TWO_VIEWS = 130;
/** With borders: ten lines of source, if that leaves four of the calculation. */
const FAVOURED = { source: 12, below: 6 };

/** Whether there is room for the derivation and the reduction without being asked. */
export const isRoomy = ({ columns, rows }: Size): boolean => columns >= 140 && rows >= 44;

export const contains = (rect: Rect, x: number, y: number): boolean =>
  x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;

function row<Pane extends Slot>(panes: readonly Pane[], y: number, height: number, width: number): Placed<Pane>[] {
  const total = panes.reduce((sum, { weight }) => sum + weight, 0);
  let weightSoFar = 0;
  return panes.map((pane) => {
    const x = Math.round((width * weightSoFar) / total);
    weightSoFar += pane.weight;
    return { pane, x, y, width: Math.round((width * weightSoFar) / total) - x, height };
  });
}

/** Each tab's text, shortened until they all fit. The chosen one is in brackets. */
export function tabLabels({ tabs = [], pane, width }: Placed<Slot>): string[] {
  for (let letters = 12; ; letters--) {
    const labels = tabs.map(({ title }) =>
      title === pane.title ? `[${title}]` : ` ${title.length > letters + 1 ? title.slice(0, letters) : title} `,
    );
    if (labels.join('').length <= width - 2 || letters <= 1) return labels;
  }
}

/** Where each pane goes in `area`. A pane must know its size to make its rows, so this cannot be left to Ink alone. */
export function arrange<Pane extends Slot>(
  panes: readonly Pane[],
  area: Rect,
  { focus, zoomed, sourceLines, favoursSource, lastTab, lend }: Wishes<Pane>,
): Placed<Pane>[] {
  const { y, width, height } = area;
  const [source, ...others] = panes;
  const focused = panes.find(({ title }) => title === focus) ?? source;
  const sourceHeight = (most: number): number =>
    clamp(sourceLines + 2, Math.min(most, Math.max(6, Math.floor(height / 4))), most);
  if (zoomed || height < SIDE_BY_SIDE.rows) return [{ ...area, pane: focused, tabs: panes }];
  if (width < SIDE_BY_SIDE.columns) {
    const top = sourceHeight(Math.floor(height * 0.45));
    const tab =
      focused !== source
        ? focused
        : (others.find(({ title }) => title === lastTab) ?? others.find(({ band }) => band === 'machine') ?? source);
    return [
      ...row([source], y, top, width),
      { pane: tab, tabs: others, x: 0, y: y + top, width, height: height - top },
    ];
  }

  const inBand = (name: Slot['band']): Pane[] => panes.filter(({ band }) => band === name);
  const allViews = inBand('view');
  const views = width >= TWO_VIEWS ? allViews : focused.band === 'view' ? [focused] : allViews.slice(-1);
  const bands = (...stack: [Pane[], number][]): Placed<Pane>[] => {
    const rest = height - stack.reduce((sum, [, rows]) => sum + rows, 0);
    const heights = lend(
      stack.map(([members, rows]) => ({ panes: row(members, 0, rows || rest, width), share: rows || rest })),
    );
    let top = y;
    return stack.flatMap(([members], index) => {
      top += heights[index];
      return row(members, top - heights[index], heights[index], width);
    });
  };
  if (views.length > 0 && height >= THREE_BANDS) {
    const top = sourceHeight(Math.floor(height * 0.36));
    return bands([inBand('source'), top], [inBand('machine'), Math.floor((height - top) * 0.48)], [views, 0]);
  }
  // Focusing a pane that a view hides brings its band back.
  const gone = views.at(-1)?.replaces;
  if (gone === 'source' && focused.band !== 'source') {
    if (height >= SLIM.from)
      return bands([[source], SLIM.source], [views, 0], [inBand('machine'), Math.floor(height * 0.3)]);
    if (focused.band === 'machine' || views.at(-1)?.explainsMachine)
      return bands([views, Math.ceil(height * 0.58)], [inBand('machine'), 0]);
    return bands([[source], SLIM.source + 1], [views, 0]);
  }
  const lower = gone === 'machine' && focused.band !== 'machine' ? views : inBand('machine');
  const most = favoursSource
    ? Math.max(Math.floor(height * 0.55), Math.min(FAVOURED.source, height - FAVOURED.below))
    : Math.floor(height * 0.45);
  return bands([inBand('source'), sourceHeight(most)], [lower, 0]);
}
