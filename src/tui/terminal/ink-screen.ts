import { PassThrough, Writable } from 'node:stream';
import { type Instance, render } from 'ink';
import type { ReactElement } from 'react';
import type { Terminal } from './terminal.ts';

const nothing = (): void => {};

/**
 * Connects Ink to the terminal. Ink's own output clears the screen for every frame as tall as the window, and its
 * input takes several keys in one read for one. So it draws to a stream of ours, which in `debug` mode is given each
 * whole frame, and reads from another, which is given one key at a time.
 */
export class InkScreen {
  cursor: { readonly x: number; readonly y: number } | undefined;
  private instance: Instance | undefined;
  private readonly input = Object.assign(new PassThrough(), {
    isTTY: true,
    setRawMode: nothing,
    ref: nothing,
    unref: nothing,
  });
  private readonly output: Writable;
  private isOpen = true;

  constructor(terminal: Terminal) {
    this.output = new Writable({
      decodeStrings: false,
      write: (frame: string, _encoding, done) => {
        if (this.isOpen) terminal.show(frame, this.cursor);
        done();
      },
    });
    Object.defineProperties(this.output, {
      columns: { get: () => terminal.size.columns },
      rows: { get: () => terminal.size.rows },
    });
  }

  draw(element: ReactElement): void {
    if (this.instance) return void this.instance.rerender(element);
    const [stdout, stdin] = [this.output as NodeJS.WriteStream, this.input as unknown as NodeJS.ReadStream];
    this.instance = render(element, {
      stdout,
      stdin,
      debug: true,
      patchConsole: false,
      exitOnCtrlC: false,
      isScreenReaderEnabled: false,
    });
    // Ink catches what a component throws; it is ours to report.
    this.instance.waitUntilExit().catch((error: unknown) => {
      throw error;
    });
  }

  /** Types one key for Ink's own components, and waits until they have seen it. */
  async type(bytes: string): Promise<void> {
    this.input.write(bytes);
    for (let turns = 0; turns < 3; turns++) await new Promise(setImmediate);
  }

  close(): void {
    this.isOpen = false;
    this.instance?.unmount();
  }
}
