import { isatty } from 'node:tty';
import { Job, type Task } from '../base/task.ts';
import { err } from './output.ts';

const QUIET_MILLISECONDS = 300;
const UPDATE_MILLISECONDS = 100;

/** Runs a task to its end. If it is slow, a person at a terminal sees how it is getting on. */
export function withProgress<Result>(task: Task<Result>): Result {
  const job = new Job(task);
  let due = QUIET_MILLISECONDS;
  const show = (text: string): void => {
    err.raw(`\r${text}\x1b[K`);
    err.flush();
  };
  for (;;) {
    const finished = job.work();
    if (finished && due > QUIET_MILLISECONDS) show('');
    if (finished) return finished.result;
    if (job.milliseconds < due || !isatty(2) || process.env.TERM === 'dumb') continue;
    show(`running: ${job.progress()}`);
    due = job.milliseconds + UPDATE_MILLISECONDS;
  }
}
