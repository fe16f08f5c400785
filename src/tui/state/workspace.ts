import { remembered } from '../../base/collections.ts';
import type { ExtraView } from '../../debugger/host.ts';
import type { Session } from '../../debugger/session.ts';
import type { Room } from '../../machines/view.ts';
import { arrange, type Band, isRoomy, type Placed, type Rect } from '../layout/layout.ts';
import type { Window } from '../layout/scroller.ts';
import { calculationPane } from '../panes/calculation.ts';
import { machinePane } from '../panes/machine.ts';
import { type Pane, type PaneRow, PaneState } from '../panes/pane.ts';
import { reductionPane } from '../panes/reduction.ts';
import { rulePane } from '../panes/rule.ts';
import { SOURCE, sourceLineCount, sourcePane } from '../panes/source.ts';
import { treePane } from '../panes/tree.ts';
import type { Size } from '../terminal/terminal.ts';
import { type Claim, Lending } from './lending.ts';
import { needOverRun } from './needs.ts';

const CALCULATION = 'Calculation';
const NOTHING_TO_CALCULATE: Partial<Pane> = { empty: 'nothing yet', rowsFrom: () => ({ start: 0, rows: [] }) };
const SHORTEST_BAND = 4;
const ROOMY_VIEWS: readonly ExtraView[] = ['reduction', 'derivation'];

/** The panes: which are open, which has the focus, and where each is scrolled to. */
export class Workspace {
  focus = SOURCE;
  zoomed = false;
  /** During practice, as each view says what happens next. */
  hidesViews = false;
  /** Until the user opens or closes one, the window's size decides. */
  chosenViews: readonly ExtraView[] | undefined;
  private wantsMachine = false;
  private lastTab: string | undefined;
  private readonly lending = new Lending();
  private readonly states = new Map<string, PaneState>();

  constructor(
    private readonly session: Session,
    private readonly size: () => Size,
  ) {}

  get views(): readonly ExtraView[] {
    if (this.hidesViews) return [];
    const open = this.chosenViews ?? (isRoomy(this.size()) ? ROOMY_VIEWS : []);
    return open.filter((view) => this.offers(view) && (view !== 'reduction' || this.showsMachine));
  }

  /** If not, the calculation has the place of the machine's own panels. */
  get showsMachine(): boolean {
    return this.wantsMachine || this.hidesViews || !this.session.machine.view.ownWords;
  }

  toggleMachine(): void {
    this.wantsMachine = !this.wantsMachine;
    // Whatever was open would cover what has been asked for.
    [this.chosenViews, this.zoomed] = [undefined, false];
    if (this.session.frame.number === 0) this.session.selectFrame(0);
  }

  offers(view: ExtraView): boolean {
    return view !== 'derivation' || this.session.machine.bigStep !== undefined;
  }

  /** Whether the user has asked for a tree, whose results are worth running ahead for. */
  get wantsResults(): boolean {
    return this.chosenViews?.some((view) => view === 'calls' || view === 'derivation') ?? false;
  }

  stateOf(title: string): PaneState {
    return remembered(this.states, title, () => new PaneState());
  }

  private titleOf(view: ExtraView): string {
    const { machine } = this.session;
    if (view === 'reduction' && machine.view.ownWords) return CALCULATION;
    return view === 'calls' ? machine.readings.callsTitle : view[0].toUpperCase() + view.slice(1);
  }

  private paneOf(view: ExtraView): Pane {
    const { session } = this;
    const title = this.titleOf(view);
    if (view === 'rule') return rulePane(title, session);
    if (view === 'reduction' && session.machine.calculating) return calculationPane(title, session);
    return view === 'reduction' ? reductionPane(title, session) : treePane(title, view, session, this.stateOf(title));
  }

  panes(views = this.views, showsMachine = this.showsMachine): Pane[] {
    const { session } = this;
    const { config, previous } = session.position;
    const panels = session.machine.view
      .panels(config, previous, session.frame.config)
      .filter(({ isInner }) => showsMachine || !isInner)
      .map((panel) => machinePane(panel, session, this.stateOf(panel.title)));
    const source = sourcePane(session, this.stateOf(SOURCE), this.size().columns);
    const calculation = (): Pane => {
      const pane = this.paneOf('reduction');
      return {
        ...pane,
        ...(session.machine.idle && NOTHING_TO_CALCULATE),
        band: 'machine',
        weight: 2.1,
        hints: pane.hints.filter((hint) => !/^(Esc|>)/.test(hint)),
      };
    };
    return [
      source,
      ...panels.filter(({ band }) => band === 'source'),
      ...(showsMachine ? [] : [calculation()]),
      ...panels.filter(({ band }) => band !== 'source'),
      ...views.map((view) => this.paneOf(view)),
    ];
  }

  place(area: Rect): Placed<Pane>[] {
    const panes = this.panes();
    if (!panes.some(({ title }) => title === this.focus)) this.focus = SOURCE;
    return arrange(panes, area, {
      focus: this.focus,
      zoomed: this.zoomed,
      sourceLines: sourceLineCount(this.session),
      favoursSource: !this.showsMachine && this.views.length === 0,
      lastTab: this.lastTab,
      lend: (bands) => {
        const layout = bands
          .map(({ panes, share }) => [share, ...panes.map(({ pane, width }) => pane.title + width)])
          .join();
        const isCrowded = this.showsMachine && sourceLineCount(this.session) + 2 > bands[0].share;
        return this.lending.heightsFor(
          layout,
          bands.map((band) => this.claimOf(band, area.height, isCrowded)),
        );
      },
    });
  }

  private claimOf({ panes, share }: Band<Pane>, most: number, isCrowded: boolean): Claim {
    const needOf = ({ pane, width }: Placed<Pane>): number => {
      if (!pane.need) return pane.title === SOURCE ? 0 : share;
      const overRun = isCrowded ? needOverRun(this.session.run, pane.title) : 0;
      return Math.max(overRun, pane.need({ width: width - 2, height: most })) + 2;
    };
    const hasSource = panes.some(({ pane }) => pane.title === SOURCE);
    return {
      share,
      need: Math.max(SHORTEST_BAND, ...panes.map(needOf)),
      wish: hasSource ? sourceLineCount(this.session) + 2 : 0,
    };
  }

  get selectedLine(): number {
    return this.stateOf(SOURCE).cursor + 1;
  }

  selectLine(line: number, column: number): void {
    const state = this.stateOf(SOURCE);
    [state.wanted, state.listedAt] = [{ row: line - 1, column }, this.session.frame];
    state.cursor = line - 1;
    this.focusOn(SOURCE);
  }

  /** The rows that show. After a move, the pane first scrolls to where the run is. */
  windowOf({ pane, width, height }: Placed<Pane>): Window<PaneRow> {
    const room: Room = { width: width - 2, height: height - 2 };
    const state = this.stateOf(pane.title);
    if (state.followed !== this.session.frame) {
      state.followed = this.session.frame;
      state.left = 0;
      const anchor = pane.anchor(room);
      if (anchor !== undefined) state.reveal(anchor, room.height);
    }
    if (state.wanted) {
      const { row, column } = state.wanted;
      state.reveal(row, room.height);
      const left = column < room.width * 0.7 ? 0 : column - Math.floor(room.width / 4);
      [state.left, state.wanted] = [Math.min(left, pane.overhang?.(room.width) ?? 0), undefined];
    }
    return state.window(room.height, (index) => pane.rowsFrom(index, room));
  }

  focusOn(title: string): void {
    this.focus = title;
    if (title !== SOURCE) this.lastTab = title;
  }

  cycleFocus(by: 1 | -1): void {
    const titles = this.panes().map(({ title }) => title);
    this.focusOn(titles[(titles.indexOf(this.focus) + by + titles.length) % titles.length]);
  }

  /** Opens a view and gives it the focus. */
  show(view: ExtraView): void {
    if (view === 'reduction' && this.session.machine.view.ownWords && !this.views.includes(view)) {
      if (this.wantsMachine) this.toggleMachine();
      this.chosenViews = undefined;
      this.focusOn(CALCULATION);
      return;
    }
    const others = this.views.filter((other) => other !== view);
    if (!this.views.includes(view)) this.chosenViews = isRoomy(this.size()) ? [...others.slice(0, 1), view] : [view];
    else this.chosenViews = this.views;
    this.stateOf(this.titleOf(view)).followed = undefined;
    this.focusOn(this.titleOf(view));
  }

  toggle(view: ExtraView): void {
    if (this.focus !== this.titleOf(view)) this.show(view);
    else if (this.views.includes(view)) this.closeView();
    else this.focusOn(SOURCE);
  }

  /** Closes the focused view, or failing that one which is hiding other panes. */
  closeView(): void {
    const closing =
      this.views.find((view) => this.titleOf(view) === this.focus) ??
      (isRoomy(this.size()) ? undefined : this.views.at(-1));
    if (closing) this.chosenViews = this.views.filter((view) => view !== closing);
    else if (!this.showsMachine) this.focusOn(SOURCE);
  }

  /** Switches every pane that has another way to be drawn, and says whether any has. */
  toggleAlternatives(): boolean {
    const { session } = this;
    const panels = session.machine.view
      .panels(session.config, undefined, session.config)
      .filter((panel) => panel.alternative);
    for (const state of panels.map(({ title }) => this.stateOf(title))) {
      state.alternative = !state.alternative;
      state.followed = undefined;
    }
    return panels.length > 0;
  }
}
