import { basename } from 'node:path';
import { clamp } from '../../base/collections.ts';
import { quoted } from '../../base/text.ts';
import { resolvePlace } from '../../debugger/breaking/places.ts';
import { type FrameMove, moveInFrame, rewindToOrigin } from '../../debugger/commands/moving.ts';
import type { ExtraView } from '../../debugger/host.ts';
import { Failure } from '../../source/diagnostic.ts';
import type { Actions } from '../keymap.ts';
import { geometryOf } from '../layout/geometry.ts';
import { contains, type Placed, tabLabels } from '../layout/layout.ts';
import { Strip } from '../layout/strip.ts';
import type { Pane, PaneRow } from '../panes/pane.ts';
import { breakpointsAt, gutterWidth, SOURCE } from '../panes/source.ts';
import { checklist } from './overlays.ts';
import type { Ui } from './ui.ts';

const WHEEL_ROWS = 3;
const SIDEWAYS_COLUMNS = 16;

/** What keys and the mouse do while no prompt or overlay is open. */
export class PaneActions implements Actions {
  constructor(private readonly ui: Ui) {}

  private placed(): Placed<Pane>[] {
    return this.ui.workspace.place(geometryOf(this.ui).panes);
  }

  private focused(): Placed<Pane> {
    const placed = this.placed();
    return placed.find(({ pane }) => pane.title === this.ui.workspace.focus) ?? placed[0];
  }

  /** The row under a pane's cursor, after moving it by `rows`. */
  private select(placed: Placed<Pane>, rows = 0): PaneRow | undefined {
    const { workspace, session } = this.ui;
    const state = workspace.stateOf(placed.pane.title);
    workspace.windowOf(placed);
    state.cursor += rows;
    const { items, top } = workspace.windowOf(placed);
    const row: PaneRow | undefined = items[state.cursor - top];
    if (row?.frame !== undefined && row.frame !== session.frame.number) {
      session.selectFrame(row.frame);
      state.followed = session.frame;
    }
    return row;
  }

  run(command: string): void {
    this.ui.run(command);
  }

  prompt(text: string): void {
    this.ui.prompt(text);
  }

  moveInFrame(move: FrameMove, count: string): void {
    const { session } = this.ui;
    if (session.frame.number === 0) this.run(`${move} ${count}`);
    else this.ui.perform(move, moveInFrame(session, move, count));
  }

  /** Most homework has no `main`, and so nothing to calculate until an expression is given. */
  reduce(count: string): void {
    const { idle, view } = this.ui.session.machine;
    if (!idle || !view.ownWords) return void this.run(`reduce ${count}`);
    this.prompt('eval ');
    this.ui.tell('eval', ['Type an expression, as you would in GHCi, and press Enter.']);
  }

  search(): void {
    this.ui.search = '';
  }

  toggleView(view: ExtraView): void {
    const { workspace } = this.ui;
    // The command says why a view is not on offer.
    if (workspace.offers(view)) workspace.toggle(view);
    else this.run(view);
  }

  toggleBreakpoint(): void {
    const { session, workspace } = this.ui;
    const source = this.placed().find(({ pane }) => pane.title === SOURCE);
    const place = source ? this.select(source)?.place : undefined;
    if (place === undefined) {
      workspace.focusOn(SOURCE);
      this.ui.tell('b', ['Select a line of your own file with ↑ and ↓, then press b.']);
      return;
    }
    const spec = `${place.source === session.machine.sources[0] ? '' : `${basename(place.source.name)}:`}${place.line}`;
    let existing = breakpointsAt(session, place.source, place.line);
    try {
      // A line without code stands for the next that has some.
      const { line = place.line } = resolvePlace(session.machine, spec);
      if (existing.length === 0) existing = breakpointsAt(session, place.source, line);
    } catch (error) {
      // The `break` below says what is wrong.
      if (!(error instanceof Failure)) throw error;
    }
    this.run(existing.length > 0 ? `delete ${existing.map(({ id }) => id).join(' ')}` : `break ${spec}`);
  }

  checklist(): void {
    this.ui.overlay = checklist(this.ui.session);
  }

  origin(): void {
    const found = this.select(this.focused())?.origin?.();
    if (found) this.ui.perform('origin', rewindToOrigin(this.ui.session, found.trail, quoted(found.subject)));
    else this.run('origin');
  }

  togglePlay(): void {
    if (this.ui.player.isPlaying) this.ui.player.pause();
    else this.run('play');
  }

  changePace(by: 1 | -1): void {
    const { player } = this.ui;
    player.changePace(by);
    if (!player.isPlaying) this.ui.tell('pace', [`Space plays at ${player.speed}.`]);
  }

  cycleFocus(by: 1 | -1): void {
    this.ui.workspace.cycleFocus(by);
  }

  moveCursor(rows: number): void {
    this.select(this.focused(), rows);
  }

  page(by: 1 | -1): void {
    this.moveCursor(by * Math.max(1, this.focused().height - 3));
  }

  sideways(by: 1 | -1): void {
    const placed = this.focused();
    const { fold, sideways } = this.select(placed) ?? {};
    const state = this.ui.workspace.stateOf(placed.pane.title);
    if (sideways) this.select(placed, sideways(by));
    else if (fold) state.folds.set(fold.key, by > 0);
    else state.left = clamp(state.left + by * SIDEWAYS_COLUMNS, 0, placed.pane.overhang?.(placed.width - 2) ?? 0);
  }

  activate(): void {
    const placed = this.focused();
    const row = this.select(placed);
    if (row?.activate) row.activate();
    else if (row?.step !== undefined) this.run(`goto ${row.step}`);
    else if (row?.fold) this.ui.workspace.stateOf(placed.pane.title).folds.set(row.fold.key, !row.fold.isOpen);
  }

  zoom(): void {
    this.ui.workspace.zoomed = !this.ui.workspace.zoomed;
  }

  switchDrawing(): void {
    const { workspace, session } = this.ui;
    if (session.machine.view.ownWords) workspace.toggleMachine();
    else if (!workspace.toggleAlternatives()) this.ui.tell('v', ["This machine's stack is always a flat list."]);
  }

  dismiss(): void {
    if (this.ui.workspace.zoomed) this.zoom();
    else this.ui.workspace.closeView();
  }

  wheel(x: number, y: number, by: 1 | -1): void {
    const { workspace } = this.ui;
    const placed = this.placed().find((rect) => contains(rect, x, y));
    if (!placed) return;
    workspace.windowOf(placed);
    workspace.stateOf(placed.pane.title).scroll(by * WHEEL_ROWS, placed.height - 2);
    workspace.windowOf(placed);
  }

  click(x: number, y: number): void {
    const { workspace, session } = this.ui;
    if (y === geometryOf(this.ui).stripY)
      return void this.run(`goto ${new Strip(session, this.ui.terminal.size.columns).stepAt(x)}`);
    const placed = this.placed().find((rect) => contains(rect, x, y));
    if (!placed) return;
    const { title } = placed.pane;
    if (y === placed.y) return void workspace.focusOn(tabAt(placed, x) ?? title);
    const hadFocus = workspace.focus === title;
    const { items, top } = workspace.windowOf(placed);
    const offset = y - placed.y - 1;
    workspace.focusOn(title);
    if (offset >= items.length) return;
    const distance = top + offset - workspace.stateOf(title).cursor;
    const row = this.select(placed, distance);
    if (row?.place && x - placed.x <= gutterWidth(session, workspace.stateOf(title))) this.toggleBreakpoint();
    else if (hadFocus && distance === 0) this.activate();
  }
}

function tabAt(placed: Placed<Pane>, x: number): string | undefined {
  let right = placed.x + 1;
  const index = tabLabels(placed).findIndex(({ length }) => {
    right += length;
    return x < right;
  });
  return placed.tabs?.[index]?.title;
}
