import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';

/** Whether the terminal is ours to change. A job in the background that tried would be stopped on the spot. */
export function isInForeground(): boolean {
  try {
    const [group, holder] = existsSync('/proc/self/stat')
      ? (/\) \S \d+ (\d+) \d+ \d+ (-?\d+)[^)]*$/.exec(readFileSync('/proc/self/stat', 'latin1')) ?? []).slice(1)
      : execFileSync('ps', ['-o', 'pgid=', '-o', 'tpgid=', '-p', String(process.pid)], { encoding: 'utf8' })
          .trim()
          .split(/\s+/);
    return group === holder || !(Number(holder) > 0);
  } catch {
    return true;
  }
}

// Time for a signal that came while we were stopped, such as that of `kill %1`, to be handled first.
const SETTLING_MILLISECONDS = 20;

/** Calls `action` once we are in the foreground, and until then stays stopped, as a job that wants the terminal does. */
export function whenInForeground(action: () => void): void {
  const check = (): void => {
    if (isInForeground()) return void action();
    process.kill(process.pid, 'SIGTTOU');
    whenInForeground(action);
  };
  setTimeout(() => setImmediate(check), SETTLING_MILLISECONDS);
}

// A Ctrl-C that was meant for the editor reaches us too, once that has closed.
const STALE_MILLISECONDS = 500;
let lentUntil = -Infinity;

/** Called when another program has finished with the terminal. */
export function noteReturned(): void {
  lentUntil = performance.now() + STALE_MILLISECONDS;
}

/** Whether a signal that comes now was probably meant for that program. */
export const wasJustLent = (): boolean => performance.now() < lentUntil;

const ENDING = ['SIGHUP', 'SIGTERM', 'SIGALRM', 'SIGVTALRM', 'SIGUSR1', 'SIGUSR2', 'SIGIO', 'SIGPWR'] as const;
const DUMPING_CORE = ['SIGQUIT', 'SIGXCPU', 'SIGABRT', 'SIGTRAP', 'SIGSYS'] as const;

/** An ordinary exit aborts when Node finds its terminal gone, and resets a terminal that the shell has taken back. */
export function dieBy(signal: NodeJS.Signals): void {
  process.removeAllListeners(signal).kill(process.pid, signal);
}

/** Calls `tidy` however the process ends, short of SIGKILL. */
export function beforeEnding(tidy: () => void): void {
  process.on('exit', tidy);
  for (const signal of ENDING)
    process.on(signal, () => {
      tidy();
      dieBy(signal);
    });
  for (const signal of DUMPING_CORE)
    process.on(signal, () => (signal === 'SIGQUIT' && wasJustLent()) || process.exit(128 + constants.signals[signal]));
}
