import type { Task } from '../../base/task.ts';
import type { Machine } from '../../machines/machine.ts';
import { shortPlace } from '../describe.ts';
import { EXPLORED_STEPS, startRun } from '../run.ts';

const SHOWN_CALLS = 8;
const LABEL_LIMIT = 56;

/** The calls that led to the step where a run failed. That run kept no history, so this makes it again. */
export function* failedCalls(machine: Machine, step: number, maxSteps: number): Task<string[]> {
  const { timeline, hindsight } = startRun(machine, maxSteps);
  if (!hindsight) return [];
  const more = 'in the debugger, G and then :backtrace list';
  if (step > EXPLORED_STEPS) return [`${more} the calls that led here`];
  const chain = yield* hindsight.chain((yield* timeline.at(step)).config, SHOWN_CALLS);
  if (!chain || (chain.links.length === 1 && !chain.links[0].label(LABEL_LIMIT).includes(' '))) return [];
  const lines = chain.links.map(
    ({ label, span }, index) => `${index === 0 ? 'in  ' : 'from'} ${label(LABEL_LIMIT)}  at ${shortPlace(span)}`,
  );
  return chain.isCut ? [...lines, `… ${more} the rest`] : lines;
}
