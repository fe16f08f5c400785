import { type ChildProcess, fork } from 'node:child_process';
import { availableParallelism, totalmem } from 'node:os';
import { MEMORY_LIMIT } from '../../../base/limits.ts';
import type { Verdict } from '../../../teaching/cases/verdict.ts';
import { LONGEST_SECONDS, timeLimit } from '../../timeout.ts';
import { type Job, loadingSeconds, MARKER_VARIABLE, type Opening, type Reply, type Setup } from './protocol.ts';

// Students' programs run in processes of their own, because only a process is sure to fail alone when memory runs out.

const HEAP_MEGABYTES = 1024;
/** Enough for all that a million steps can build. */
const YOUNG_MEGABYTES = 192;
/** A process keeps its own time. It is killed only if it is silent for this much longer than that allows. */
const GRACE_SECONDS = 30;
/** A case that ran out of time with less of a core than this is given a second, longer try. */
const FAIR_SHARE = 0.6;
const LONGEST_STRETCH = 8;

/** Why a process gave no more replies. */
interface Ending {
  readonly verdict: Verdict;
  readonly share?: number;
}

const unmarked = (why: string): Verdict => ({ outcome: 'unmarked', got: `a fault in secd-debug itself: ${why}` });

class Marker {
  private child: ChildProcess | undefined;
  private complaints = '';

  constructor(
    private readonly setup: Setup,
    private readonly flags: readonly string[],
  ) {}

  private start(): ChildProcess {
    const hasOwnLimit = /max[-_]old[-_]space[-_]size/.test(process.env.NODE_OPTIONS ?? '');
    const young = ['min', 'max'].map((end) => `--${end}-semi-space-size=${YOUNG_MEGABYTES}`);
    const child = fork(process.argv[1], ['test', ...this.flags], {
      env: { ...process.env, [MARKER_VARIABLE]: '1' },
      execArgv: hasOwnLimit
        ? []
        : [`--max-old-space-size=${HEAP_MEGABYTES}`, ...(this.setup.needsHaskell ? young : [])],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.complaints = '';
    child.stderr?.on('data', (text) => {
      this.complaints = `${this.complaints}${text}`.slice(0, 10_000);
    });
    // One that could not be started, or written to, also closes.
    child.on('error', ({ message }) => {
      this.complaints += message;
    });
    child.on('close', () => {
      if (this.child === child) this.child = undefined;
    });
    child.send(this.setup);
    return child;
  }

  private causeOfDeath(signal: string | null): Verdict {
    if (/out of memory|invalid (array|table) (length|size)|invalid size/i.test(this.complaints))
      return { outcome: 'limit', got: MEMORY_LIMIT.message };
    return unmarked(this.complaints.trim().split('\n')[0] || `its process was ended by ${signal ?? 'an error'}`);
  }

  /** Passes on replies until `receive` wants no more, or the process ends. */
  exchange(job: Job, receive: (reply: Exclude<Reply, { outOfTime: string }>) => boolean): Promise<Ending | undefined> {
    this.child ??= this.start();
    const { child, setup } = this;
    let seconds = loadingSeconds(setup.seconds);
    const late = (): Verdict => ({ outcome: 'limit', got: timeLimit(seconds).message });
    return new Promise((resolve) => {
      const finish = (ending?: Ending): void => {
        clearTimeout(timer);
        child.off('message', onReply).off('close', onClose);
        resolve(ending && this.stop().then(() => ending));
      };
      const patience = Math.min(3 * seconds * (job.stretch ?? 1) + GRACE_SECONDS, LONGEST_SECONDS);
      const timer = setTimeout(() => finish({ verdict: late() }), patience * 1000);
      const onClose = (_: number | null, signal: string | null): void => finish({ verdict: this.causeOfDeath(signal) });
      function onReply(reply: Reply): void {
        timer.refresh();
        if ('outOfTime' in reply) {
          const ours: Verdict = { outcome: 'unmarked', got: 'the expected value took too long to work out' };
          finish({ verdict: reply.outOfTime === 'ours' ? ours : late(), share: reply.share });
        } else if (!receive(reply)) finish();
        if (job.work) seconds = setup.seconds;
      }
      child.on('message', onReply).on('close', onClose);
      child.send(job);
    });
  }

  async stop(): Promise<void> {
    const { child } = this;
    this.child = undefined;
    if (child?.kill('SIGKILL')) await new Promise((resolve) => child.once('close', resolve));
  }
}

export interface Done<Result> {
  readonly opening: Opening;
  /** One for each case of the job. A case that ended its process has a verdict. */
  readonly results: readonly (Result | Verdict)[];
}

async function finishJob<Result>(marker: Marker, job: Job, onResult: () => void): Promise<Done<Result>> {
  const results: (Result | Verdict)[] = [];
  const add = (result: Result | Verdict): void => {
    results.push(result);
    onResult();
  };
  let opening: Opening | undefined;
  for (let stretch = 1; results.length < job.cases.length; ) {
    let latest: Opening | undefined;
    // A second try is for one case alone.
    const [from, to] = [results.length, stretch > 1 ? results.length + 1 : job.cases.length];
    const ending = await marker.exchange({ ...job, cases: job.cases.slice(from, to), stretch }, (reply) => {
      if ('opening' in reply) latest = reply.opening;
      else add(reply.result as Result);
      return !latest?.verdict && results.length < to;
    });
    const { verdict, share = 1 } = ending ?? {};
    stretch = stretch === 1 && share < FAIR_SHARE ? Math.min(1 / share, LONGEST_STRETCH) : 1;
    if (stretch > 1) continue;
    const got = verdict?.outcome === 'limit' ? `while it was being read, ${verdict.got}` : verdict?.got;
    latest ??= { declared: [], verdict: verdict && { ...verdict, got: got ?? '' } };
    opening ??= latest;
    if (latest.verdict) while (results.length < job.cases.length) add(latest.verdict);
    else if (verdict) add(verdict);
  }
  return { opening: opening ?? { declared: [] }, results };
}

/** A process for each core, as far as there is memory for them. Each is started when it is first needed. */
export class Pool {
  private readonly markers: readonly Marker[];

  constructor(setup: Setup, flags: readonly string[]) {
    const memory = Math.min(totalmem(), process.constrainedMemory?.() || Infinity);
    const count = Math.max(1, Math.min(availableParallelism(), Math.floor(memory / (HEAP_MEGABYTES * 2 ** 20))));
    this.markers = Array.from({ length: count }, () => new Marker(setup, flags));
  }

  /** `onResult` is told the place of the job each time that one of its cases is done. */
  async run<Result>(jobs: readonly Job[], onResult: (job: number) => void): Promise<Done<Result>[]> {
    const done: Done<Result>[] = [];
    const waiting = jobs.entries();
    await Promise.all(
      this.markers.map(async (marker) => {
        for (const [index, job] of waiting) done[index] = await finishJob<Result>(marker, job, () => onResult(index));
      }),
    );
    return done;
  }

  async stop(): Promise<void> {
    await Promise.all(this.markers.map((marker) => marker.stop()));
  }
}
