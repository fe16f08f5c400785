import { EventEmitter } from 'node:events';
import { Writable } from 'node:stream';
import { type Instance, render } from 'ink';
import type { ReactElement } from 'react';
import { ESCAPE, type Input } from './input.ts';
import type { Size } from './terminal.ts';

/** How fast an application can take its input. */
export interface Pace {
  /** While it is, input waits its turn, except to interrupt. */
  readonly isBusy: boolean;
  /** Whether an ink-text-input is open, which must be drawn afresh after every key. */
  readonly isTyping: boolean;
  interrupt?(): void;
  /** Called once for a whole burst, so that 200 steps cost one frame. */
  settle?(): void;
}

const KEPT_REPEATS = 2;
const nothing = (): void => {};
const bytesOf = (input: Input | undefined): string | undefined => (input?.kind === 'key' ? input.bytes : undefined);

/**
 * Runs Ink on streams of ours. Ink's own output clears the screen for every frame as tall as the window, so in `debug`
 * mode it hands us each whole frame. Its own input takes several keys in one read for one, so we hand it one at a time.
 * What it cannot read, the mouse and pastes, is emitted as `other`, in order with the keys.
 */
export class InkHost extends EventEmitter<{ other: [Input] }> {
  private shown: { readonly element: ReactElement; readonly pace: Pace; readonly ink: Instance } | undefined;
  private waiting: Input[] = [];
  private lastKey: string | undefined;
  private readonly unread: string[] = [];
  private readonly stdin = Object.assign(new EventEmitter(), {
    isTTY: true,
    read: () => this.unread.shift() ?? null,
    ...{ setEncoding: nothing, setRawMode: nothing, ref: nothing, unref: nothing },
  });
  private readonly stdout: Writable;

  constructor(screen: { readonly size: Size; show(frame: string): void }) {
    super();
    this.stdout = new Writable({
      decodeStrings: false,
      write: (frame: string, _encoding, done) => {
        screen.show(frame);
        done();
      },
    });
    Object.defineProperty(this.stdout, 'columns', { get: () => screen.size.columns });
  }

  /** Draws `element` in place of whatever was there, and gives it the input that is waiting. */
  show(element: ReactElement, pace: Pace): void {
    const [stdout, stdin] = [this.stdout as NodeJS.WriteStream, this.stdin as unknown as NodeJS.ReadStream];
    const options = {
      stdout,
      stdin,
      debug: true,
      patchConsole: false,
      exitOnCtrlC: false,
      isScreenReaderEnabled: false,
    };
    const ink = render(element, options);
    // Ink catches what a component throws; it is ours to report.
    ink.waitUntilExit().catch((error: unknown) => {
      throw error;
    });
    this.shown = { element, pace, ink };
    this.resume();
  }

  receive(inputs: readonly Input[]): void {
    const queued = this.waiting.length;
    this.waiting = this.waiting.concat(inputs);
    if (this.shown?.pace.isBusy) {
      // A held key repeats faster than a slow move finishes; keeping every repeat would run on after its release.
      const other = this.waiting.findIndex((input) => bytesOf(input) !== this.lastKey);
      const kept = Math.max(KEPT_REPEATS, queued);
      this.waiting.splice(kept, (other < 0 ? this.waiting.length : other) - kept);
    }
    this.resume();
  }

  /** Passes on what is waiting, until the application is busy. */
  resume(): void {
    if (!this.shown) return;
    const { element, pace, ink } = this.shown;
    while (this.waiting.length > 0 && !pace.isBusy) {
      const wasTyping = pace.isTyping;
      this.deliver(this.waiting.shift() as Input, wasTyping);
      if (!wasTyping && !pace.isTyping) continue;
      pace.settle?.();
      // The second time is for its cursor, which follows a new value only in an effect.
      for (let times = 0; times < 2; times++) ink.rerender(element);
    }
    const last = this.waiting.findLastIndex((input) => bytesOf(input) === ESCAPE || bytesOf(input) === '\x03');
    if (pace.interrupt && (last >= 0 || bytesOf(this.waiting[0]) === 'q')) {
      pace.interrupt();
      this.waiting = this.waiting.slice(last + 1);
    }
    pace.settle?.();
  }

  private deliver(input: Input, isTyping: boolean): void {
    this.lastKey = bytesOf(input);
    const bytes = isTyping && input.kind === 'paste' ? input.text.replace(/\p{Cc}+/gu, ' ').trim() : this.lastKey;
    if (bytes === undefined) return void this.emit('other', input);
    this.unread.push(bytes);
    this.stdin.emit('readable');
  }
}
