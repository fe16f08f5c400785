import { spellBooleans } from '../../base/constant.ts';
import { type Segment, type Tone, toned } from '../../base/styled.ts';
import type { Task } from '../../base/task.ts';
import { quoted } from '../../base/text.ts';
import type { Reply } from '../../debugger/commands/command.ts';
import { playStep } from '../../debugger/commands/moving.ts';
import { completions, execute } from '../../debugger/commands/table.ts';
import { describeHit } from '../../debugger/describe.ts';
import { isBlank, naming } from '../../debugger/script.ts';
import type { Session } from '../../debugger/session.ts';
import type { Machine } from '../../machines/machine.ts';
import { Failure } from '../../source/diagnostic.ts';
import { reportAll, summarise } from '../../source/report.ts';
import type { Pace } from '../terminal/ink-host.ts';
import type { Terminal } from '../terminal/terminal.ts';
import { LineEditor } from './line-editor.ts';
import { type Overlay, pager, programList } from './overlays.ts';
import { Player } from './player.ts';
import { Quiz } from './quiz.ts';
import { Runner } from './runner.ts';
import { screenOf } from './screen.ts';
import { firstTip, tipAtEnd } from './tips.ts';
import { Workspace } from './workspace.ts';

/** All that the screen shows besides the session, and the way that commands get their replies onto it. */
export class Ui implements Pace {
  readonly workspace: Workspace;
  readonly runner: Runner;
  readonly player: Player;
  overlay: Overlay | undefined;
  editor: LineEditor | undefined;
  /** One or two lines. A faint one is only a tip, and gives way where there is no room. */
  message: readonly Segment[] = [];
  /** The digits typed so far. */
  count = '';
  /** What has been typed after `/`, while that is open. */
  search: string | undefined;
  quiz: Quiz | undefined;
  /** Goes up whenever there is something new to draw. */
  version = 0;
  private readonly listeners = new Set<() => void>();
  private readonly history: string[];
  private speltFor: Machine | undefined;
  /** The move that stopped for want of input, if it should go on once there is some. */
  private unfinished: string | undefined;

  constructor(
    readonly session: Session,
    readonly terminal: Pick<Terminal, 'size' | 'hasMouse' | 'setMouse' | 'lend'>,
    /** Called when something that no key caused has happened. */
    changed: () => void,
    private readonly quit: () => void,
  ) {
    this.workspace = new Workspace(session, () => terminal.size);
    this.history = session.host.history?.load() ?? [];
    session.screen = screenOf(this);
    this.runner = new Runner(session, changed);
    this.player = new Player(() => {
      if (!this.runner.job) this.perform('play', this.playOneStep());
      changed();
    });
    this.message = [toned(firstTip(session.machine), 'faint')];
    if (session.machine.warnings.length > 0) this.tell('Warning', reportAll(session.machine.warnings));
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  get isBusy(): boolean {
    return this.runner.job !== undefined || this.session.hasQuit;
  }

  get isTyping(): boolean {
    return this.search !== undefined || this.quiz !== undefined;
  }

  interrupt(): void {
    this.runner.job?.interrupt();
    this.player.pause();
  }

  settle(): void {
    if (this.session.hasQuit) return void this.quit();
    const { machine } = this.session;
    if (machine !== this.speltFor) spellBooleans(machine.declares);
    this.speltFor = machine;
    this.runner.explore(this.workspace.wantsResults);
    this.version++;
    for (const listener of this.listeners) listener();
  }

  /** A function that puts back all that Esc can close. */
  snapshot(): () => void {
    const { editor, overlay, search, quiz, count, message, workspace } = this;
    const { zoomed, chosenViews, hidesViews, focus } = workspace;
    return () => {
      Object.assign(this, { editor, overlay, search, quiz, count, message });
      Object.assign(workspace, { zoomed, chosenViews, hidesViews, focus });
    };
  }

  prompt(text: string): void {
    this.editor = new LineEditor(text, this.history, (line) => completions(this.session, line));
  }

  /** Those of the lines that are commands, once they are in the history. */
  remember(lines: readonly string[]): string[] {
    const commands = lines.filter((line) => !isBlank(line)).map((line) => line.trim());
    for (const command of commands) {
      if (this.history.at(-1) === command) continue;
      this.history.push(command);
      this.session.host.history?.add(command);
    }
    return commands;
  }

  /** A short text goes on the message line, and a longer one into a box over the panes. */
  tell(title: string, lines: readonly string[], tone?: Tone): void {
    const { columns } = this.terminal.size;
    if (lines.length > 2 || lines.some(({ length }) => length > (lines.length === 1 ? 1.7 : 0.95) * columns)) {
      const heading = (text: string): Tone | undefined =>
        /^(\S.*: )?(error|warning|limit): /.test(text) ? 'error' : undefined;
      this.overlay = pager(
        title,
        lines.map((text) => [toned(text, heading(text))]),
      );
    } else if (lines.length > 0) this.message = lines.map((text) => toned(text, tone));
  }

  offerPrograms(): void {
    const choose = (number: number): void => {
      this.overlay = undefined;
      this.run(`program ${number}`);
    };
    if (this.session.host.programs?.().length) this.overlay = programList(this.session, choose);
  }

  run(command: string): void {
    if (command.trim() === 'program' && this.session.host.programs?.().length) this.offerPrograms();
    else this.perform(command.trim(), this.askingForInput(command));
  }

  private *askingForInput(command: string): Task<Reply> {
    const { session, unfinished } = this;
    const isInput = /^\s*(input\s+(?!none\s*$)\S|eof\s*$)/.test(command);
    let reply = yield* execute(session, command);
    if (isInput && unfinished) reply = yield* execute(session, unfinished);
    if (!reply.moved) return reply;
    const isWaiting = session.position.halt?.wantsInput !== undefined;
    if (!isInput) this.unfinished = isWaiting && /^\s*(continue|c|end|G)\s*$/.test(command) ? command : undefined;
    if (!isWaiting) this.unfinished = undefined;
    if (!isWaiting || /^\s*(start|back|prev|reverse|caller|reload|program)\b/.test(command)) return reply;
    if (session.machine.reading) {
      this.editor = new LineEditor('', [], () => ({ prefix: '', choices: [] }), true);
      return { lines: ['The program reads a line. Enter gives it, Ctrl-D ends the input, and Esc waits.'] };
    }
    this.prompt('input ');
    return { lines: ['The program reads an integer. Type it and press Enter; it is kept when you rewind.'] };
  }

  /** Commands from --script, -x or a paste. The first that fails ends them, so that its message stays in view. */
  runAll(title: string, commands: readonly string[]): void {
    const { session } = this;
    function* inOrder(): Task<Reply> {
      let reply: Reply = {};
      for (const command of commands) {
        reply = yield* naming(quoted(command), execute(session, command));
        if (session.hasQuit || (yield 0)) break;
      }
      return reply;
    }
    if (commands.length > 0) this.perform(title, inOrder());
  }

  perform(title: string, task: Task<Reply>): void {
    this.runner.start(this.reporting(title, task));
  }

  private *reporting(title: string, task: Task<Reply>): Task<void> {
    try {
      const { lines = [], moved, practice } = yield* task;
      if (practice) return yield* new Quiz(this, practice).begin();
      this.tell(title, lines);
      if (moved && lines.length === 0) this.noteStop();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const inFile = error.diagnostics.some(({ span }) => span && span.source.name !== 'expression');
      this.tell(title, inFile ? reportAll(error.diagnostics) : error.diagnostics.map(summarise), 'error');
    }
  }

  /** Says what the status line has no room for. */
  private noteStop(): void {
    const { halt, hits } = this.session.position;
    const detailed = hits.filter((hit) => hit.failure || describeHit(hit).length > this.terminal.size.columns / 2);
    if (detailed.length > 0)
      this.tell('Stopped', detailed.map(describeHit), hits.some(({ failure }) => failure) ? 'error' : undefined);
    else if (halt && !halt.wantsInput && (halt.kind !== 'done' || hits.length === 0))
      this.message = [toned(tipAtEnd(this.session.machine, halt), 'faint')];
  }

  private *playOneStep(): Task<Reply> {
    this.message = [];
    const { session } = this;
    if (!this.workspace.showsMachine) yield* execute(session, 'reduce');
    if (this.workspace.showsMachine ? !(yield* playStep(session)) : session.position.halt) this.player.pause();
    return { moved: true };
  }
}
