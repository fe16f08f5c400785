import type { Line } from '../../base/styled.ts';
import type { SelectedFrame } from '../../debugger/session.ts';
import type { Trail } from '../../machines/readings.ts';
import type { Room } from '../../machines/view.ts';
import type { Source } from '../../source/source.ts';
import type { Slot } from '../layout/layout.ts';
import { Scroller } from '../layout/scroller.ts';

/** One row of a pane, with what the keys can do to it. */
export interface PaneRow {
  /** `selected` says that the pane has the focus and its cursor is here. */
  line(width: number, selected: boolean): Line;
  /** The key under which it folds, and whether it is open now. */
  readonly fold?: { readonly key: string; readonly isOpen: boolean };
  /** The step that Enter goes to. */
  readonly step?: number;
  /** The source line, for a breakpoint. */
  readonly place?: { readonly source: Source; readonly line: number };
  readonly frame?: number;
  /** Where its value came from, and what to call that value. */
  origin?(): { readonly trail: Trail; readonly subject: string };
  /** What `h` and `l` do, if not to fold. It gives the number of rows that the cursor should then move. */
  sideways?(by: 1 | -1): number;
  /** What Enter does, if it neither jumps nor folds. */
  activate?(): void;
}

/** What the user has done to a pane. It outlives the pane itself, which is made anew for each frame. */
export class PaneState extends Scroller {
  readonly folds = new Map<string, boolean>();
  /** Whether it is drawn its other way. */
  alternative = false;
  /** Columns scrolled off to the left. */
  left = 0;
  /** A row and a column that a search has asked for. */
  wanted: { readonly row: number; readonly column: number } | undefined;
  /** The position and frame at which a line was last asked for. */
  listedAt: SelectedFrame | undefined;
  /** The word that is selected, and the key of its row. */
  word: { readonly key: string; readonly index: number } | undefined;
  /** Extra levels that a tree shows above the current node. */
  ancestors = 0;
  /** The position and frame that the cursor last moved to follow. */
  followed: SelectedFrame | undefined;
}

export interface Pane extends Slot {
  /** How many rows it takes to cut off nothing that matters, up to `room.height`. Without it, all that it is given. */
  need?(room: Room): number;
  readonly note?: string;
  readonly about: string;
  readonly empty: string;
  /** The keys that matter here, most useful first. */
  readonly hints: readonly string[];
  /** How many columns of its longest row do not fit, if it scrolls sideways. */
  overhang?(width: number): number;
  /** The row to bring into view after a move. */
  anchor(room: Room): number | undefined;
  rowsFrom(index: number, room: Room): { start: number; rows: Iterable<PaneRow> };
}
