import { inputCommand } from '../../debugger/commands/input.ts';
import { asTyped } from '../../debugger/commands/typed.ts';
import { ACTS, type Key } from '../keymap.ts';
import { geometryOf, overlayRect } from '../layout/geometry.ts';
import { PaneActions } from './actions.ts';
import type { LineEditor } from './line-editor.ts';
import type { Overlay } from './overlays.ts';
import type { Quiz } from './quiz.ts';
import type { Ui } from './ui.ts';

const INTERRUPTS = ['escape', 'ctrl-c'];
const KEEP_PLAYING = [' ', '+', '=', '-', 'tab', 'shift-tab', 'v', 'z', 't', 'D', 'R', 'i'];
const LONGEST_COUNT = 12;
const STALLED = 'Waiting for the rest of a paste. Ctrl-C gives it up.';

/** Gives each key to the prompt, the search, the overlay or the panes. */
export class Controller {
  private readonly actions: PaneActions;
  private undoEscape: (() => void) | undefined;

  constructor(private readonly ui: Ui) {
    this.actions = new PaneActions(ui);
  }

  handle(key: Key): void {
    const { ui, undoEscape } = this;
    const { editor, overlay, search } = ui;
    this.undoEscape = key.name === 'escape' ? ui.snapshot() : undefined;
    if (ui.message[0]?.text === STALLED) ui.message = [];
    if (key.name === 'not-escape') undoEscape?.();
    else if (key.name === 'stalled-paste') ui.tell('paste', [STALLED]);
    else if (ui.quiz) this.inQuiz(key, ui.quiz);
    else if (editor?.isForProgram) this.inProgramsLine(key, editor);
    else if (editor) this.inPrompt(key, editor);
    else if (search !== undefined) this.inSearch(key, search);
    else if (key.name === 'paste') ui.tell('paste', ['Ignored a paste. To paste commands, press : first.']);
    else if (!overlay || !this.inOverlay(key, overlay)) this.inPanes(key);
  }

  private inQuiz(key: Key, quiz: Quiz): void {
    const { ui } = this;
    if (ui.overlay) this.inOverlay(key, ui.overlay);
    else if (key.name === 'enter') ui.perform('practice', quiz.submit());
    else if (INTERRUPTS.includes(key.name) && quiz.typed !== '') quiz.typed = '';
    else if (INTERRUPTS.includes(key.name)) quiz.end();
    else if (/^((shift-)?tab|(page-|wheel-)?(up|down))$/.test(key.name)) this.inPanes(key);
  }

  /** `?` needs no Enter. */
  typeAnswer(quiz: Quiz, text: string): void {
    quiz.typed = text;
    if (text !== '?') return;
    quiz.clues++;
    this.ui.perform('practice', quiz.submit());
  }

  searchFor(text: string): void {
    if (this.ui.search !== undefined) this.ui.search = text;
  }

  /** The field itself takes the keys that type. */
  private inSearch({ name }: Key, text: string): void {
    if (name === 'enter' || INTERRUPTS.includes(name) || (name === 'backspace' && text === ''))
      this.ui.search = undefined;
    if (name === 'enter') this.ui.run(`search ${text}`);
  }

  private inProgramsLine(key: Key, editor: LineEditor): void {
    const { ui } = this;
    const typed = key.name === 'enter' ? '\n' : key.name === 'paste' ? (key.text ?? '') : undefined;
    if (INTERRUPTS.includes(key.name)) [ui.editor, ui.message] = [undefined, []];
    else if (key.name === 'ctrl-d' && editor.text === '') {
      ui.editor = undefined;
      ui.run('eof');
    } else if (typed === undefined) editor.edit(key);
    else {
      const [first, ...rest] = typed.split(/\r\n?|\n/);
      editor.edit({ name: 'text', text: first });
      if (rest.length === 0) return;
      ui.editor = undefined;
      ui.run(inputCommand([editor.text, ...rest.slice(0, rest.at(-1) === '' ? -1 : undefined)]));
    }
  }

  private inPrompt(key: Key, editor: LineEditor): void {
    const { ui } = this;
    if (key.name === 'paste') {
      // Each whole line is a command of its own, and an unfinished last one stays on the prompt.
      const [first, ...rest] = (key.text ?? '').replaceAll('\t', ' ').split(/\r\n?|\n/);
      const last = rest.pop();
      editor.edit({ name: 'text', text: first });
      if (last === undefined) return;
      ui.editor = undefined;
      if (last !== '') ui.prompt(last);
      ui.runAll('Pasted commands', ui.remember([editor.text, ...rest]));
    } else if (INTERRUPTS.includes(key.name) || (key.name === 'backspace' && editor.text === '')) ui.editor = undefined;
    else if (key.name !== 'enter') editor.edit(key);
    else {
      ui.editor = undefined;
      for (const command of ui.remember([editor.text])) ui.run(asTyped(ui.session, command));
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
