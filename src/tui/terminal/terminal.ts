import { writeSync } from 'node:fs';
import { constants } from 'node:os';
import type { ReadStream } from 'node:tty';
import { type Key, KeyDecoder } from './keys.ts';
import { Painter } from './painter.ts';

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

export interface Listener {
  /** All the keys of one read. */
  keys(keys: readonly Key[]): void;
  /** The screen has been resized or lost, and needs a new frame. */
  redraw(): void;
  /** While it is, Esc is passed on sooner. */
  readonly isBusy?: boolean;
}

// The alternate screen, bracketed paste, no wrapping at the margin, no cursor.
const ENTER = '\x1b[?1049h\x1b[?2004h\x1b[?7l\x1b[?25l';
const LEAVE = '\x1b[m\x1b[?25h\x1b[?7h\x1b[?2004l\x1b[?1049l';
const MOUSE_ON = '\x1b[?1000h\x1b[?1006h';
const MOUSE_OFF = '\x1b[?1006l\x1b[?1000l';

// How long a lone Esc waits to be the start of a sequence. If the rest comes later still, it is not taken for keys.
const ESCAPE_WAIT = { busy: 10, idle: 120, late: 500 };
const SEQUENCE_WAIT = 2_000;
const ENDING_SIGNALS = ['SIGTERM', 'SIGQUIT'] as const;

/** Owns the terminal's modes, and puts them back however the process ends. */
export class Terminal {
  listener: Listener | undefined;
  private readonly painter = new Painter();
  private readonly decoder = new KeyDecoder();
  private isEntered = false;
  private mouse = false;
  private cursorShown = false;
  private cursorBytes = '';
  private timer: NodeJS.Timeout | undefined;
  private escapedAt = -Infinity;
  private lentUntil = -Infinity;

  constructor(private readonly input: ReadStream) {
    process.on('exit', () => this.leave());
    for (const signal of ENDING_SIGNALS) process.on(signal, () => process.exit(128 + constants.signals[signal]));
    // An ordinary exit aborts when Node finds its terminal gone, so a hang-up ends us by the signal itself.
    const hangUp = (): void => {
      this.leave();
      process.removeAllListeners('SIGHUP').kill(process.pid, 'SIGHUP');
    };
    process.on('SIGHUP', hangUp);
    input.on('end', hangUp).on('error', hangUp);
    process.stdout.on('error', hangUp).on('resize', () => this.repaint());
    // A Ctrl-C meant for the editor reaches us too, once it has closed.
    process.on('SIGINT', () => performance.now() > this.lentUntil && this.deliver([{ name: 'ctrl-c' }]));
    process.on('SIGTSTP', this.onStopSignal);
    process.on('SIGCONT', () => this.isEntered && this.repaint());
    input.on('data', (bytes: Buffer) => this.read(bytes));
  }

  get size(): Size {
    return { columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 };
  }

  enter(): void {
    if (this.isEntered) return;
    this.isEntered = true;
    this.input.setRawMode(true).resume();
    process.stdout.write(ENTER + (this.mouse ? MOUSE_ON : ''));
    this.cursorShown = false;
    this.painter.forget();
  }

  leave(): void {
    if (!this.isEntered) return;
    this.isEntered = false;
    try {
      writeSync(1, MOUSE_OFF + LEAVE);
      this.input.setRawMode(false).pause();
    } catch {
      // After a hang-up there is no terminal left to put back.
    }
  }

  get hasMouse(): boolean {
    return this.mouse;
  }

  setMouse(on: boolean): void {
    this.mouse = on;
    if (this.isEntered) process.stdout.write(on ? MOUSE_ON : MOUSE_OFF);
  }

  /** Hands the terminal, as it was, to `action`. */
  lend(action: () => void): void {
    this.leave();
    try {
      action();
    } finally {
      this.lentUntil = performance.now() + ESCAPE_WAIT.late;
      this.enter();
      // Whoever had the terminal was told of any resize, and we were not.
      process.kill(process.pid, 'SIGWINCH');
    }
  }

  /** Writes what differs from the last frame, and shows the cursor if there is a place for it. */
  show(frame: string, cursor?: { readonly x: number; readonly y: number }): void {
    if (!this.isEntered) return;
    const changes = this.painter.paint(frame);
    const placing = cursor ? `\x1b[${cursor.y + 1};${cursor.x + 1}H` : '';
    const toggling = this.cursorShown === Boolean(cursor) ? '' : cursor ? '\x1b[?25h' : '\x1b[?25l';
    if (changes || toggling || placing !== this.cursorBytes) process.stdout.write(changes + placing + toggling);
    this.cursorShown = Boolean(cursor);
    this.cursorBytes = placing;
  }

  private repaint(): void {
    this.painter.forget();
    this.listener?.redraw();
  }

  private readonly onStopSignal = (): void => this.suspend(process.pid);

  /** The signal stops us within `kill`, so the lines after it run on `fg`. */
  private suspend(target: number): void {
    this.lend(() => {
      process.off('SIGTSTP', this.onStopSignal);
      process.kill(target, 'SIGTSTP');
      process.on('SIGTSTP', this.onStopSignal);
    });
    this.lentUntil = -Infinity;
    this.repaint();
  }

  private read(bytes: Buffer): void {
    clearTimeout(this.timer);
    const keys = this.decoder.feed(bytes, performance.now() - this.escapedAt < ESCAPE_WAIT.late);
    this.escapedAt = -Infinity;
    const { waitingFor } = this.decoder;
    if (waitingFor) {
      const wait =
        waitingFor === 'sequence' ? SEQUENCE_WAIT : this.listener?.isBusy ? ESCAPE_WAIT.busy : ESCAPE_WAIT.idle;
      this.timer = setTimeout(() => {
        if (waitingFor === 'escape') this.escapedAt = performance.now();
        this.deliver(this.decoder.flush());
      }, wait);
    }
    this.deliver(keys);
  }

  private deliver(keys: readonly Key[]): void {
    const ordinary = keys.filter(({ name }) => name !== 'ctrl-z' && name !== 'ctrl-l');
    if (ordinary.length > 0) this.listener?.keys(ordinary);
    if (keys.some(({ name }) => name === 'ctrl-l')) this.repaint();
    // The whole process group stops, as it would had the terminal seen the key, so that `npm start` stops too.
    if (keys.some(({ name }) => name === 'ctrl-z')) this.suspend(0);
  }
}
