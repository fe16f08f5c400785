/**
 * Work that may take long. It yields every few milliseconds with the steps taken since it last did, and is answered
 * `true` if it should stop early. Whoever drives it decides when the keyboard gets a turn.
 */
export type Task<Result> = Generator<number, Result, boolean>;

/** Roughly a millisecond of machine steps. */
export const SLICE_STEPS = 65_536;

/** Runs a task to its end without a pause. */
export function complete<Result>(task: Task<Result>): Result {
  for (;;) {
    const turn = task.next(false);
    if (turn.done) return turn.value;
  }
}

/** Only for a task that a `Job` finishes, since nothing else lets a promise settle. */
export function* waitingFor(promise: Promise<unknown> | undefined): Task<void> {
  let isSettled = promise === undefined;
  promise?.finally(() => {
    isSettled = true;
  });
  while (!isSettled) yield 0;
}

// Short enough that a key is noticed at once, long enough that the pauses cost nothing.
const TURN_MILLISECONDS = 8;

/** A task in progress, run one short turn at a time. */
export class Job<Result> {
  steps = 0;
  private interrupted = false;
  private readonly began = performance.now();

  constructor(private readonly task: Task<Result>) {}

  get milliseconds(): number {
    return performance.now() - this.began;
  }

  interrupt(): void {
    this.interrupted = true;
  }

  /** Works for one turn; returns the result if that was enough. */
  work(): { result: Result } | undefined {
    const deadline = performance.now() + TURN_MILLISECONDS;
    do {
      const turn = this.task.next(this.interrupted);
      if (turn.done) return { result: turn.value };
      this.steps += turn.value;
    } while (performance.now() < deadline);
    return undefined;
  }

  /** Works until the end, letting timers, keys and signals in between turns. */
  async finish(): Promise<Result> {
    for (;;) {
      const finished = this.work();
      if (finished) return finished.result;
      await new Promise(setImmediate);
    }
  }

  /** For example `12.6M steps, 84.1M/s`. */
  progress(): string {
    const millions = this.steps / 1e6;
    const rate = millions / (this.milliseconds / 1000);
    if (rate >= 1) return `${millions.toFixed(1)}M steps, ${rate.toFixed(1)}M/s`;
    return `${this.steps} steps, ${Math.round(rate * 1e6)}/s`;
  }
}
