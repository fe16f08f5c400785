import { openSync } from 'node:fs';
import { isatty, ReadStream } from 'node:tty';
import { noteReturned } from '../../base/job-control.ts';
import { STANDARD_INPUT } from '../../source/files.ts';

export interface Keyboard {
  readonly descriptor: number;
  readonly stream: ReadStream;
}

/** When the program comes through standard input, the keys are read from the terminal itself. */
export function findKeyboard(path: string | undefined): Keyboard | undefined {
  if (!isatty(1)) return undefined;
  if (path !== STANDARD_INPUT) return isatty(0) ? { descriptor: 0, stream: process.stdin } : undefined;
  try {
    const descriptor = openSync('/dev/tty', 'r');
    return { descriptor, stream: new ReadStream(descriptor) };
  } catch {
    return undefined;
  }
}

/** Runs `action` with the terminal in its ordinary mode. The line prompt keeps it raw otherwise. */
export function inOrdinaryMode(keyboard: Keyboard | undefined, action: () => void): void {
  const stream = keyboard?.stream.isRaw ? keyboard.stream : undefined;
  stream?.setRawMode(false);
  try {
    action();
  } finally {
    noteReturned();
    stream?.setRawMode(true);
  }
}

const HANG_UP_POLL_MILLISECONDS = 250;

/** A shell that ignores SIGHUP passes none on, so during a long command we look for ourselves. */
export async function whileConnected<Result>(work: Promise<Result>): Promise<Result> {
  const timer = setInterval(() => isatty(1) || process.kill(process.pid, 'SIGHUP'), HANG_UP_POLL_MILLISECONDS);
  try {
    return await work;
  } finally {
    clearInterval(timer);
  }
}
