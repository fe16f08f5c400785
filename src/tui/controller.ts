import { PaneActions } from './actions.ts';
import { geometryOf, overlayRect } from './geometry.ts';
import { ACTS } from './keymap.ts';
import type { LineEditor } from './line-editor.ts';
import type { Overlay } from './overlays.ts';
import type { Key } from './terminal/keys.ts';
import type { Ui } from './ui.ts';

const INTERRUPTS = ['escape', 'ctrl-c'];
const KEEP_PLAYING = [' ', '+', '=', '-', 'tab', 'shift-tab', 'v', 'z', 't', 'D', 'R'];
const KEPT_REPEATS = 2;
const LONGEST_COUNT = 12;

/** Gives each key, in order, to the prompt, the overlay or the panes. Keys typed during a long move wait their turn. */
export class Controller {
  readonly actions: PaneActions;
  private waiting: Key[] = [];
  private lastKey = '';

  constructor(private readonly ui: Ui) {
    this.actions = new PaneActions(ui);
  }

  receive(keys: readonly Key[]): void {
    const queued = this.waiting.length;
    this.waiting = this.waiting.concat(keys);
    if (this.ui.runner.job) {
      // A held key repeats faster than a slow move finishes; keeping every repeat would run on after its release.
      const other = this.waiting.findIndex(({ name }) => name !== this.lastKey);
      const kept = Math.max(KEPT_REPEATS, queued);
      this.waiting.splice(kept, (other < 0 ? this.waiting.length : other) - kept);
    }
    this.resume();
  }

  /** Handles the waiting keys, until one starts a long move. */
  resume(): void {
    const { runner, session, player } = this.ui;
    while (this.waiting.length > 0 && !runner.job && !session.hasQuit) this.handle(this.waiting.shift() as Key);
    if (!runner.job) return;
    const last = this.waiting.findLastIndex(({ name }) => INTERRUPTS.includes(name));
    if (last >= 0 || this.waiting[0]?.name === 'q') {
      runner.job.interrupt();
      player.pause();
      this.waiting = this.waiting.slice(last + 1);
    }
  }

  private handle(key: Key): void {
    const { editor, overlay } = this.ui;
    this.lastKey = key.name;
    if (editor) this.inPrompt(key, editor);
    else if (key.name === 'paste') this.ui.tell('paste', ['Ignored a paste. To paste commands, press : first.']);
    else if (!overlay || !this.inOverlay(key, overlay)) this.inPanes(key);
  }

  private inPrompt(key: Key, editor: LineEditor): void {
    const { ui, actions } = this;
    if (key.name === 'paste') {
      // Each whole line is a command of its own, and an unfinished last one stays on the prompt.
      const [first, ...rest] = (key.text ?? '').replaceAll('\t', ' ').split(/\r\n?|\n/);
      const typed = (text: string): Key => ({ name: 'text', text });
      const more = rest.flatMap((line, index): Key[] => [
        { name: 'enter' },
        ...(line === '' && index === rest.length - 1 ? [] : [{ name: ':' }, typed(line)]),
      ]);
      this.waiting = [typed(first), ...more, ...this.waiting];
    } else if (INTERRUPTS.includes(key.name) || (key.name === 'backspace' && editor.text === '')) ui.editor = undefined;
    else if (key.name !== 'enter') editor.edit(key);
    else {
      const command = editor.text.trim();
      ui.editor = undefined;
      if (command === '' || command.startsWith('#')) return;
      if (actions.history.at(-1) !== command) actions.history.push(command);
      ui.run(command);
    }
  }

  /** False if the key closed the overlay and should also do what it usually does. */
  private inOverlay({ name, y }: Key, overlay: Overlay): boolean {
    const { scroller, choose } = overlay;
    const geometry = geometryOf(this.ui);
    const rows = overlay.rows(geometry.panes.width - 2);
    const rect = overlayRect(geometry, rows.length);
    const page = rect.height - 2;
    const distances: Record<string, number> = {
      up: -1,
      k: -1,
      down: 1,
      j: 1,
      'wheel-up': -3,
      'wheel-down': 3,
      'page-up': -page,
      'page-down': page,
      home: -rows.length,
      end: rows.length,
    };
    const clicked =
      name === 'click' && y !== undefined && y > rect.y && y <= rect.y + page
        ? scroller.top + y - rect.y - 1
        : undefined;
    if (choose && (name === ' ' || name === 'enter' || clicked !== undefined)) {
      scroller.cursor = clicked ?? scroller.cursor;
      choose(scroller.cursor);
    } else if (Object.hasOwn(distances, name) || name === ' ') {
      if (choose) scroller.cursor += distances[name];
      else scroller.scroll(distances[name] ?? page, page);
      scroller.window(page, () => ({ start: 0, rows }));
    } else if (clicked === undefined) {
      this.ui.overlay = undefined;
      return [...INTERRUPTS, 'q', 'enter', 'click', choose ? 'B' : overlay.title === 'Help' ? '?' : ''].includes(name);
    }
    return true;
  }

  private inPanes({ name, x = 0, y = 0 }: Key): void {
    const { ui, actions } = this;
    const { count } = ui;
    ui.message = [];
    ui.count = /^\d$/.test(name) ? (count + name).slice(0, LONGEST_COUNT) : '';
    const wasPlaying = ui.player.isPlaying;
    if (!KEEP_PLAYING.includes(name)) ui.player.pause();
    if (INTERRUPTS.includes(name) && (wasPlaying || count !== '')) return;
    if (name === 'click') actions.click(x, y);
    else if (name.startsWith('wheel-')) actions.wheel(x, y, name === 'wheel-up' ? -1 : 1);
    else if (ACTS.has(name)) ACTS.get(name)?.(actions, count);
    else if (ui.count === '' && name.length === 1)
      ui.tell(name, [`The key ${name} does nothing. ? lists the keys, and : starts a command.`], 'faint');
  }
}
