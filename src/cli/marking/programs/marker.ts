import { on } from 'node:events';
import { once } from '../../../base/collections.ts';
import { collectYoung } from '../../../base/memory.ts';
import { loadHenderson } from '../../../machines/on-demand.ts';
import type { Arguments } from '../../arguments.ts';
import { OutOfTime, withinTime } from '../../timeout.ts';
import { described, verdictOf } from './failures.ts';
import { Opener } from './open.ts';
import { type Job, loadingSeconds, type Opening, type Reply, type Setup } from './protocol.ts';
import { rehearse } from './rehearsal.ts';
import { Tester } from './tester.ts';

// One of the processes that run students' programs. It keeps its own time, so it ends even if `test` has been killed.

const send = (reply: Reply): unknown => process.send?.(reply);

/** Node writes a reply at once if the pipe has room, but the rest only when it has a turn. */
const takeTurn = (): Promise<void> => new Promise(setImmediate);

const unloaded = (error: unknown): Opening => {
  const verdict = verdictOf(error);
  return { verdict, declared: [], fault: verdict.outcome === 'error' ? verdict.got : undefined };
};

let began = { time: 0, usage: process.cpuUsage() };

function timed<Result>(seconds: number, action: () => Result): Result {
  began = { time: performance.now(), usage: process.cpuUsage() };
  return withinTime(seconds, action);
}

/** How much of a processor this process has had while it did the last thing that was timed. */
function share(): number {
  const { user, system } = process.cpuUsage(began.usage);
  return (user + system) / 1000 / (performance.now() - began.time);
}

/** Timing costs as much as a quick case, so those that start this soon after one another share a timer. */
const BATCH_SECONDS = 0.05;

/** Gives false if it has run out of time. */
async function perform(
  { cases, work, plans = [], stretch = 1 }: Job,
  setup: Setup,
  makeTester: () => Tester,
): Promise<boolean> {
  const [seconds, longer] = [setup.seconds * stretch, loadingSeconds(setup.seconds) * stretch];
  let whose: 'ours' | 'theirs' = work ? 'ours' : 'theirs';
  let hasOpened = false;
  try {
    const [tester, subject] = timed(longer, () => {
      const made = makeTester();
      whose = 'theirs';
      const opened = work && made.open(work);
      const [fault] = (opened ?? made.solution)?.faults ?? [];
      send({ opening: { fault: fault && described(fault), declared: opened?.declared ?? made.lentNames() } });
      return [made, opened] as const;
    });
    hasOpened = true;
    whose = 'ours';
    for (const index of cases)
      if (subject && !tester.isPrepared(subject, setup.cases[index]))
        timed(longer, () => tester.prepare(subject, setup.cases[index], plans[index]));
    whose = 'theirs';
    const left = cases.toReversed();
    function batch(): void {
      for (let index = left.pop(); index !== undefined; index = left.pop()) {
        const one = setup.cases[index];
        const result = subject ? tester.judge(subject, one, plans[index]) : rehearse(tester, one, setup.languages);
        send({ result });
        if (performance.now() - began.time > 1000 * BATCH_SECONDS) break;
      }
    }
    while (left.length > 0) {
      // With the young generation empty, all that a looping case builds fits in it, and none is ever copied.
      if (setup.needsHaskell) collectYoung();
      timed((subject ? seconds : longer) + BATCH_SECONDS, batch);
      await takeTurn();
    }
  } catch (error) {
    if (error instanceof OutOfTime) send({ outOfTime: whose, share: share() });
    else if (hasOpened) throw error;
    else send({ opening: unloaded(error) });
    await takeTurn();
    return !(error instanceof OutOfTime);
  }
  return true;
}

export async function serve(args: Arguments): Promise<void> {
  const messages = on(process, 'message');
  process.on('disconnect', () => process.exit());
  const [setup] = (await messages.next()).value as [Setup];
  const opener = new Opener(args, setup.lecturers);
  if (setup.needsHaskell) await opener.loadHaskell();
  if (setup.languages.includes('lisp')) await loadHenderson();
  const makeTester = once(() => new Tester(opener, setup.cases, args.count('max-steps'), setup.model));
  for await (const [job] of messages) if (!(await perform(job, setup, makeTester))) return;
}
