import { Job, type Task } from '../../base/task.ts';
import { EXPLORED_STEPS, type Run } from '../../debugger/run.ts';
import type { Session } from '../../debugger/session.ts';

const PROGRESS_MILLISECONDS = 100;
// Far enough ahead that the timeline shows the whole of an everyday run from the start.
const LOOK_AHEAD = 200_000;
// Longer when the user is waiting for a tree's results, as a shared machine may be slow.
const EXPLORING_MILLISECONDS = { unasked: 3_000, asked: 30_000 };

/** Runs the user's command, and when there is none looks ahead in the run, always leaving the keyboard its turn. */
export class Runner {
  /** The command that is taking more than one turn. */
  job: Job<void> | undefined;
  private explorer: Job<unknown> | undefined;
  private explored: { readonly run: Run; readonly step: number } | undefined;

  /** `changed` is called when there is something new to show that no key caused. */
  constructor(
    private readonly session: Session,
    private readonly changed: () => void,
  ) {}

  /** A quick task is over before this returns, so a burst of keys needs no waiting. */
  start(task: Task<void>): void {
    const job = new Job(task);
    if (job.work()) return;
    this.job = job;
    this.keepWorking(
      job,
      () => this.job === job,
      () => {
        this.job = undefined;
      },
    );
  }

  explore(wantsResults: boolean): void {
    const { run, config, position } = this.session;
    // A tree that learns by itself needs no more of the run.
    const distance = wantsResults && !run.hindsight ? EXPLORED_STEPS : LOOK_AHEAD;
    const isFarEnough = this.explored?.run === run && config.step + distance / 2 < this.explored.step;
    // Whoever has just pressed Esc wants the screen, and no more running.
    if (position.stop === 'interrupted' && !wantsResults) return;
    if (this.job || isFarEnough || run.timeline.isComplete) return;
    this.explored = { run, step: config.step + distance };
    const explorer = new Job(run.timeline.at(Math.max(run.timeline.frontier.step, this.explored.step)));
    this.explorer = explorer;
    if (explorer.work()) return;
    const isWanted = (): boolean =>
      this.explorer === explorer &&
      this.session.run === run &&
      !this.job &&
      explorer.milliseconds < EXPLORING_MILLISECONDS[wantsResults ? 'asked' : 'unasked'];
    this.keepWorking(explorer, isWanted, () => {});
  }

  /** For what a pane needs to know. It is interrupted once nobody would see the answer. */
  meanwhile(task: Task<void>, isWanted: () => boolean): boolean {
    const [job, { run }] = [new Job(task), this.session];
    if (job.work()) return true;
    const turn = (): void => {
      if (!isWanted() || this.session.run !== run || this.session.hasQuit) job.interrupt();
      if (job.work()) this.changed();
      else setImmediate(turn);
    };
    setImmediate(turn);
    return false;
  }

  private keepWorking(job: Job<unknown>, isWanted: () => boolean, finished: () => void): void {
    let shownAt = 0;
    const turn = (): void => {
      const isOver = !isWanted() || job.work() !== undefined;
      if (isOver) finished();
      else setImmediate(turn);
      if (!isOver && job.milliseconds - shownAt < PROGRESS_MILLISECONDS) return;
      this.changed();
      shownAt = job.milliseconds;
    };
    setImmediate(turn);
  }
}
