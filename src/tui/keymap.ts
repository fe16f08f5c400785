import type { FrameMove } from '../debugger/commands/moving.ts';
import type { ExtraView } from '../debugger/host.ts';

/** A character's `name` is itself. Others are `enter`, `up`, `ctrl-a`, `alt-b`, `paste`, `click`, `wheel-up`, … */
export interface Key {
  readonly name: string;
  /** What a character or a paste would type. */
  readonly text?: string;
  /** Where the mouse is, from 0. */
  readonly x?: number;
  readonly y?: number;
}

/** What a key can do besides run a command. */
export interface Actions {
  run(command: string): void;
  moveInFrame(move: FrameMove, count: string): void;
  reduce(count: string): void;
  search(): void;
  prompt(text: string): void;
  toggleView(view: ExtraView): void;
  toggleBreakpoint(): void;
  checklist(): void;
  origin(): void;
  togglePlay(): void;
  changePace(by: 1 | -1): void;
  cycleFocus(by: 1 | -1): void;
  moveCursor(rows: number): void;
  page(by: 1 | -1): void;
  sideways(by: 1 | -1): void;
  activate(): void;
  zoom(): void;
  switchDrawing(): void;
  dismiss(): void;
}

/** `count` is the digits typed before the key, or empty. */
type Act = (actions: Actions, count: string) => void;

export interface Binding {
  /** The keys as the help shows them. */
  readonly label: string;
  readonly summary: string;
  /** What the help says instead where the screen leads with a calculation; null if the key is of no use there. */
  readonly inOwnWords?: string | null;
  readonly keys: Readonly<Record<string, Act>>;
}

const move =
  (command: string): Act =>
  (actions, count) =>
    actions.run(`${command} ${count}`);
const inFrame =
  (command: FrameMove): Act =>
  (actions, count) =>
    actions.moveInFrame(command, count);
const run =
  (command: string): Act =>
  (actions) =>
    actions.run(command);
const type =
  (text: string): Act =>
  (actions) =>
    actions.prompt(text);
const rows =
  (by: number): Act =>
  (actions, count) =>
    actions.moveCursor(by * Number(count || 1));
const jump =
  (otherwise: string): Act =>
  (actions, count) =>
    actions.run(count ? `goto ${count}` : otherwise);
const EVERY_ROW = 2 ** 30;

/** The one table behind the keys and their help. */
export const KEYMAP: readonly { readonly title: string; readonly bindings: readonly Binding[] }[] = [
  {
    title: 'Moving: a capital goes backwards, and digits first repeat (3c)',
    bindings: [
      {
        label: 's S  → ←',
        summary: 'one machine step',
        inOwnWords: 'one machine step, far smaller than a line of the calculation',
        keys: { s: move('step'), right: move('step'), S: move('back'), left: move('back') },
      },
      {
        label: 'n N',
        summary: 'over a call (IMP: a whole command)',
        inOwnWords: 'over a call',
        keys: { n: inFrame('next'), N: inFrame('prev') },
      },
      {
        label: 'a A',
        summary: 'ahead to the next line of your source',
        keys: { a: move('line'), A: move('backline') },
      },
      {
        label: 'f F',
        summary: "out of the selected frame's call (IMP: its loop)",
        inOwnWords: 'out of the selected call',
        keys: { f: inFrame('finish'), F: inFrame('caller') },
      },
      { label: 'c C', summary: 'to the nearest breakpoint', keys: { c: move('continue'), C: move('reverse') } },
      {
        label: '> <',
        summary: 'to the nearest reduction',
        inOwnWords: 'one line of the calculation',
        keys: { '>': (actions, count) => actions.reduce(count), '<': move('unreduce') },
      },
      {
        label: 'G g',
        summary: 'to the end, to the start; 40g goes to step 40',
        keys: { G: jump('end'), g: jump('start') },
      },
      {
        label: 'o',
        summary: 'back to the step that computed the selected value',
        keys: { o: (actions) => actions.origin() },
      },
      { label: 'u', summary: 'take back the last move', keys: { u: run('undo') } },
      { label: 'm', summary: 'name this position, for :goto', keys: { m: type('mark ') } },
      {
        label: 'Space + -',
        summary: 'play or pause; faster; slower',
        keys: {
          ' ': (actions) => actions.togglePlay(),
          '+': (actions) => actions.changePace(1),
          '=': (actions) => actions.changePace(1),
          '-': (actions) => actions.changePace(-1),
        },
      },
      {
        label: 'Esc',
        summary: 'interrupt a long move; close a view',
        keys: { escape: (actions) => actions.dismiss() },
      },
    ],
  },
  {
    title: 'Stopping and asking',
    bindings: [
      {
        label: 'b',
        summary: 'set or clear a breakpoint on the selected line',
        keys: { b: (actions) => actions.toggleBreakpoint() },
      },
      {
        label: 'B',
        summary: 'tick instructions, rules and functions to break on',
        keys: { B: (actions) => actions.checklist() },
      },
      {
        label: 'p d',
        summary: 'print an expression; keep one displayed',
        keys: { p: type('print '), d: type('display ') },
      },
      { label: 'w', summary: 'watch an expression: stop whenever it changes', keys: { w: type('watch ') } },
      { label: ':', summary: 'type a command, with Tab, ↑ ↓, Ctrl-A, E, U, W and Alt-B, F', keys: { ':': type('') } },
      {
        label: '/',
        summary: 'search the source; / and Enter finds the next',
        keys: { '/': (actions) => actions.search() },
      },
    ],
  },
  {
    title: 'Panels',
    bindings: [
      {
        label: 'Tab',
        summary: 'next panel; Shift-Tab goes back',
        keys: { tab: (actions) => actions.cycleFocus(1), 'shift-tab': (actions) => actions.cycleFocus(-1) },
      },
      {
        label: '↑ ↓  k j',
        summary: 'select a row; in the dump, a frame',
        inOwnWords: 'select a row',
        keys: { up: rows(-1), k: rows(-1), down: rows(1), j: rows(1) },
      },
      {
        label: 'PgUp PgDn',
        summary: 'scroll a page; Home and End go all the way',
        keys: {
          'page-up': (actions) => actions.page(-1),
          'page-down': (actions) => actions.page(1),
          home: rows(-EVERY_ROW),
          end: rows(EVERY_ROW),
        },
      },
      {
        label: 'Enter',
        summary: 'unfold a value; in a view, jump to that step',
        keys: { enter: (actions) => actions.activate() },
      },
      {
        label: 'h l',
        summary: 'fold, unfold; in the source, scroll sideways',
        keys: { h: (actions) => actions.sideways(-1), l: (actions) => actions.sideways(1) },
      },
      { label: 'z', summary: 'zoom the panel, or put it back', keys: { z: (actions) => actions.zoom() } },
      {
        label: 'v',
        summary: 'the SECD stack as a tree or flat (Haskell: show the machine)',
        inOwnWords: "the machine's control, stack and heap, or the calculation",
        keys: { v: (actions) => actions.switchDrawing() },
      },
      {
        label: 'i',
        summary: 'the next rule, as the slides give it',
        inOwnWords: "the machine's next rule",
        keys: { i: (actions) => actions.toggleView('rule') },
      },
      {
        label: 't D R',
        summary: 'the call tree, the derivation, the reduction',
        inOwnWords: null,
        keys: {
          t: (actions) => actions.toggleView('calls'),
          D: (actions) => actions.toggleView('derivation'),
          R: (actions) => actions.toggleView('reduction'),
        },
      },
      {
        label: 'L',
        summary: "Haskell: the library's equations in the calculation",
        inOwnWords: "the library's equations too, or only yours",
        keys: { L: run('library') },
      },
    ],
  },
  {
    title: 'Other keys',
    bindings: [
      {
        label: 'P',
        summary: 'practise: be asked for each rule; 2P also for what it changes',
        keys: { P: move('practice') },
      },
      { label: 'r e', summary: 'reload the file; edit it first', keys: { r: run('reload'), e: run('edit') } },
      {
        label: 'M',
        summary: 'mouse off, to copy text, or on: wheel, panels, gutter, timeline',
        keys: { M: run('mouse') },
      },
      { label: 'Ctrl-Z Ctrl-L', summary: 'suspend; redraw', keys: {} },
      { label: '?', summary: 'this help', keys: { '?': run('help') } },
      { label: 'q Ctrl-C', summary: 'quit', keys: { q: run('quit'), 'ctrl-c': run('quit') } },
    ],
  },
];

export const ACTS: ReadonlyMap<string, Act> = new Map(
  KEYMAP.flatMap(({ bindings }) => bindings.flatMap(({ keys }) => Object.entries(keys))),
);
