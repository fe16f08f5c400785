import { EventEmitter } from 'node:events';
import { closeSync, constants, openSync, readSync, writeSync } from 'node:fs';
import type { ReadStream } from 'node:tty';
import {
  beforeEnding,
  dieBy,
  isInForeground,
  noteReturned,
  wasJustLent,
  whenInForeground,
} from '../../base/job-control.ts';
import { type Input, InputDecoder } from './input.ts';
import { Painter, type Point } from './painter.ts';

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

// What the last program may have left on: insertion, margins, line drawing, the keypad, focus reports, other mouse modes.
const RESET = '\x1b[4l\x1b[?6l\x1b[r\x1b(B\x0f\x1b>\x1b[?1002l\x1b[?1003l\x1b[?1004l\x1b[?1005l\x1b[?1015l\x1b[?1016l';
// The alternate screen, bracketed paste, no wrapping at the margin, no cursor.
const ENTER = `\x1b[?1049h${RESET}\x1b[?2004h\x1b[?7l\x1b[?25l`;
// It clears first, for a terminal that has no alternate screen.
const LEAVE = '\x1b[m\x1b[H\x1b[J\x1b[?25h\x1b[?7h\x1b[?2004l\x1b[?1049l';
const MOUSE_ON = '\x1b[?1000h\x1b[?1006h';
const MOUSE_OFF = '\x1b[?1006l\x1b[?1000l';
const ASK_BACKGROUND = '\x1b]11;?\x1b\\';

const STALLED_PASTE_MILLISECONDS = 2_000;

/** Owns the terminal's modes, and puts them back whenever someone else gets it. */
export class Terminal extends EventEmitter<{ input: [readonly Input[]]; change: [] }> {
  size = windowSize();
  /** Known once the terminal has answered `askBackground`. */
  isLight: boolean | undefined;
  hasMouse = false;
  /** How long a lone Esc waits to be the start of a sequence. */
  escapeMilliseconds = (): number => 50;
  private readonly painter = new Painter();
  private readonly decoder = new InputDecoder();
  private isEntered = false;
  private frame = '';
  private cursor: Point | undefined;
  private polled: Buffer[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly keyboard: ReadStream) {
    super();
    const hangUp = (): void => {
      this.leave();
      dieBy('SIGHUP');
    };
    beforeEnding(() => this.leave());
    process.on('SIGINT', () => wasJustLent() || this.emit('input', [{ kind: 'key', bytes: '\x03' }]));
    process.on('SIGTSTP', this.onStopSignal);
    // After a SIGSTOP, which cannot be caught, the shell has had the terminal.
    process.on('SIGCONT', () => this.isEntered && this.suspend());
    process.stdout.on('error', hangUp).on('resize', () => this.repaint());
    keyboard
      .on('end', hangUp)
      .on('error', hangUp)
      .on('data', (bytes: Buffer) => this.read(bytes))
      .pause();
    this.takeBack();
  }

  private takeBack(): void {
    if (isInForeground()) this.enter();
    else whenInForeground(() => this.enter());
  }

  private enter(): void {
    if (this.isEntered) return;
    this.isEntered = true;
    // Node skips a change to the mode that it believes the terminal to be in.
    this.keyboard.setRawMode(false).setRawMode(true).resume();
    process.stdout.write(ENTER + (this.hasMouse ? MOUSE_ON : MOUSE_OFF));
    this.repaint();
    // Whoever had the terminal was told of any resize, and we were not.
    if (this.frame !== '') process.kill(process.pid, 'SIGWINCH');
  }

  private leave(): void {
    if (!this.isEntered) return;
    this.isEntered = false;
    try {
      writeSync(1, MOUSE_OFF + LEAVE);
      this.keyboard.pause();
      if (isInForeground()) this.keyboard.setRawMode(false);
    } catch {
      // After a hang-up there is no terminal left to put back.
    }
  }

  /** Leaves the terminal as it was while `action` runs. A Ctrl-Z meanwhile stops us like any other process. */
  private without(action: () => void): void {
    this.leave();
    process.off('SIGTSTP', this.onStopSignal);
    try {
      action();
    } finally {
      process.on('SIGTSTP', this.onStopSignal);
    }
  }

  lend(action: () => void): void {
    try {
      this.without(action);
    } finally {
      noteReturned();
      this.takeBack();
    }
  }

  private readonly onStopSignal = (): void => this.suspend(process.pid);

  /** Stops `target`, if there is one. The signal stops us within `kill`, so what follows it runs on `fg` or `bg`. */
  private suspend(target?: number): void {
    this.without(() => target !== undefined && process.kill(target, 'SIGTSTP'));
    whenInForeground(() => this.enter());
  }

  setMouse(on: boolean): void {
    this.hasMouse = on;
    this.write(on ? MOUSE_ON : MOUSE_OFF);
  }

  askBackground(): void {
    this.write(ASK_BACKGROUND);
  }

  show(frame: string): void {
    this.frame = frame;
    this.placeCursor(this.cursor);
  }

  /** Puts plain text on the last row, for work that leaves Ink no turn. With none, the frame has that row again. */
  notice(text: string): void {
    const rows = this.frame.split('\n');
    if (text !== '') rows[rows.length - 1] = ` ${text}`.slice(0, this.size.columns);
    this.write(this.painter.paint(rows.join('\n'), undefined));
  }

  /** Whether Esc or Ctrl-C has been pressed, while the event loop is held up. Other keys are kept until it turns again. */
  pollForInterrupt(): boolean {
    const bytes = this.isEntered ? typedSoFar() : undefined;
    if (!bytes) return false;
    const isInterrupt = bytes.includes('\x03') || bytes.at(-1) === 0x1b;
    if (isInterrupt) this.polled = [];
    else if (this.polled.push(bytes) === 1) process.nextTick(() => this.read(Buffer.concat(this.polled.splice(0))));
    return isInterrupt;
  }

  placeCursor(cursor: Point | undefined): void {
    this.cursor = cursor;
    this.write(this.painter.paint(this.frame, cursor));
  }

  private write(bytes: string): void {
    if (this.isEntered && bytes !== '') process.stdout.write(bytes);
  }

  private repaint(): void {
    const size = windowSize();
    this.painter.forget();
    if (size.columns === this.size.columns && size.rows === this.size.rows) return void this.show(this.frame);
    this.size = size;
    this.emit('change');
  }

  private read(bytes: Buffer): void {
    clearTimeout(this.timer);
    this.deliver(this.decoder.feed(bytes));
    const { waitingFor } = this.decoder;
    const wait = waitingFor === 'paste' ? STALLED_PASTE_MILLISECONDS : this.escapeMilliseconds();
    if (waitingFor && wait === 0) this.deliver(this.decoder.timeOut());
    else if (waitingFor) this.timer = setTimeout(() => this.deliver(this.decoder.timeOut()), wait);
  }

  private deliver(inputs: readonly Input[]): void {
    const has = (bytes: string): boolean => inputs.some((input) => input.kind === 'key' && input.bytes === bytes);
    for (const input of inputs) if (input.kind === 'background') this.isLight = input.isLight;
    if (inputs.some(({ kind }) => kind === 'background')) this.emit('change');
    const isOurs = (input: Input): boolean =>
      input.kind === 'background' || (input.kind === 'key' && /^[\f\x1a]$/.test(input.bytes));
    this.emit(
      'input',
      inputs.filter((input) => !isOurs(input)),
    );
    if (has('\f')) this.repaint();
    // The whole process group stops, as it would had the terminal seen the key, so that `npm start` stops too.
    if (has('\x1a')) this.suspend(0);
  }
}

/** Standard input may block, so the terminal is opened afresh. */
function typedSoFar(): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync('/dev/tty', constants.O_RDONLY | constants.O_NONBLOCK);
    const buffer = Buffer.allocUnsafe(1_024);
    const length = readSync(descriptor, buffer);
    return length > 0 ? buffer.subarray(0, length) : undefined;
  } catch {
    // Nothing has been typed, or there is no such device.
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

const windowSize = (): Size => ({ columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 });
