import { isatty } from 'node:tty';
import { listening } from '../base/heartbeat.ts';
import { Job, type Task } from '../base/task.ts';
import { usageError } from '../source/diagnostic.ts';
import { err } from './output.ts';

const QUIET_MILLISECONDS = 300;
const UPDATE_MILLISECONDS = 100;

let isShowing = false;

/** A line that the next one replaces, for a person at a terminal. An empty one clears it. */
export function showProgress(text: string): void {
  if ((text === '' && !isShowing) || !isatty(2) || process.env.TERM === 'dumb') return;
  isShowing = text !== '';
  err.raw(`\r${text}\x1b[K`);
  err.flush();
}

/** Not a `Failure`, which the stages of reading would note and carry on from. */
class Abandoned extends Error {}

/**
 * Does work that cannot pause, such as compiling. If it is slow, `show` is told so, and then to clear that. It is given up
 * as soon as `isUnwanted`.
 */
export function whileBusy<Result>(
  doing: string,
  action: () => Result,
  show = showProgress,
  isUnwanted = (): boolean => false,
): Result {
  const began = performance.now();
  let due = QUIET_MILLISECONDS;
  function onBeat(): void {
    if (isUnwanted()) throw new Abandoned();
    const elapsed = performance.now() - began;
    if (elapsed < due) return;
    show(`${doing}: ${(elapsed / 1000).toFixed(1)} s`);
    due = elapsed + UPDATE_MILLISECONDS;
  }
  try {
    return listening(onBeat, action);
  } catch (error) {
    throw error instanceof Abandoned ? usageError(`${doing} was interrupted`) : error;
  } finally {
    if (due > QUIET_MILLISECONDS) show('');
  }
}

/** Runs a task to its end. If it is slow, a person at a terminal sees how it is getting on. */
export function withProgress<Result>(task: Task<Result>, isWanted = (): boolean => true): Result {
  const job = new Job(task);
  let due = QUIET_MILLISECONDS;
  for (;;) {
    const finished = job.work();
    if (finished) showProgress('');
    if (finished) return finished.result;
    if (job.milliseconds < due || !isWanted()) continue;
    showProgress(`running: ${job.progress()}`);
    due = job.milliseconds + UPDATE_MILLISECONDS;
  }
}
