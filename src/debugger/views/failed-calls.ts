import { take } from '../../base/collections.ts';
import type { Task } from '../../base/task.ts';
import type { Config } from '../../machines/config.ts';
import type { Machine } from '../../machines/machine.ts';
import type { FrameSummary } from '../../machines/view.ts';
import { shortPlace } from '../describe.ts';
import { EXPLORED_STEPS, startRun } from '../run.ts';

const SHOWN_CALLS = 8;
const LABEL_LIMIT = 56;
// A second stack as deep as this would double the memory that the run took.
const DEEP = 100_000;
const SEARCHED_FRAMES = 200;

const IN_DEBUGGER = 'in the debugger, G and then :backtrace list';

function linesFor(calls: readonly FrameSummary[], isCut: boolean): string[] {
  const lines = calls.map(
    ({ label, span }, index) => `${index === 0 ? 'in  ' : 'from'} ${label(LABEL_LIMIT)}  at ${shortPlace(span)}`,
  );
  return isCut ? [...lines, `… ${IN_DEBUGGER} ${calls.length > 0 ? 'more' : 'the calls that led here'}`] : lines;
}

/** The calls that led to where a run failed. That run kept no history, so this makes it again. */
export function* failedCalls(machine: Machine, config: Config, maxSteps: number): Task<string[]> {
  const { timeline, hindsight } = startRun(machine, maxSteps);
  if (!hindsight) return [];
  if (config.depth > DEEP) {
    const isOwnCall = ({ isPart, span }: FrameSummary): boolean =>
      !isPart && machine.view.ownWords?.sources.includes(span.source) === true;
    return linesFor(take(machine.view.frames(config), SEARCHED_FRAMES).filter(isOwnCall).slice(0, SHOWN_CALLS), true);
  }
  const again = config.step > EXPLORED_STEPS ? undefined : (yield* timeline.at(config.step)).config;
  const chain = again?.step === config.step ? yield* hindsight.chain(again, SHOWN_CALLS) : undefined;
  // A chain of one adds nothing to the place.
  return chain?.links.length === 1 ? [] : linesFor(chain?.links ?? [], chain?.isCut ?? true);
}
