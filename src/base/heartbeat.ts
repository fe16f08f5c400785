import { memoryIsShort } from './memory.ts';

// Reading and compiling cannot stop half-way as a `Task` can, so they only show that they are alive.

export class OutOfMemory extends Error {}

const WORK_PER_BEAT = 4_096;
let work = 0;
let listener: (() => void) | undefined;

/** Called for each small piece of such work. */
export function beat(): void {
  if (++work % WORK_PER_BEAT !== 0) return;
  listener?.();
  if (memoryIsShort()) throw new OutOfMemory();
}

/** Runs `action`, and calls `onBeat` every few milliseconds meanwhile. */
export function listening<Result>(onBeat: () => void, action: () => Result): Result {
  const outer = listener;
  listener = onBeat;
  try {
    return action();
  } finally {
    listener = outer;
  }
}
