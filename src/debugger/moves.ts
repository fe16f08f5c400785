import type { Task } from '../base/task.ts';
import type { Config } from '../machines/config.ts';
import type { Trail } from '../machines/readings.ts';
import type { Direction, Stride } from '../machines/stops.ts';
import { type Hit, moveGoal } from './breaking/hits.ts';
import type { Session } from './session.ts';
import { type Goal, NOWHERE, strideGoal } from './time/goal.ts';
import type { Found } from './time/timeline.ts';
import { reductionGoal } from './views/reductions.ts';

// Backwards is a direction, not a second set of moves.
function search<Result>({ run }: Session, from: Config, goal: Goal<Result>, direction: Direction): Task<Found<Result>> {
  return direction === 'forwards' ? run.timeline.forwards(from, goal) : run.timeline.backwards(from, goal);
}

/** The same, passing a breakpoint while it has an ignore count, which goes down each time. */
function* searchPastIgnored(
  session: Session,
  from: Config,
  goal: Goal<readonly Hit[]>,
  stride: Stride,
  direction: Direction,
): Task<Found<readonly Hit[]>> {
  const isIgnored = ({ breakpoint, failure }: Hit): boolean => breakpoint.ignoreCount > 0 && !failure;
  for (let config = from; ; ) {
    const found = yield* search(session, config, goal, direction);
    const ignored = found.hit?.filter(isIgnored) ?? [];
    if (ignored.length === 0) return found;
    for (const { breakpoint } of ignored) breakpoint.ignoreCount--;
    const hit = found.hit?.filter((other) => !ignored.includes(other)) ?? [];
    if (hit.length > 0 || strideGoal(session.machine, stride).test(found.config)) return { ...found, hit };
    if (found.interrupted) return { ...found, hit: undefined };
    config = found.config;
  }
}

/** Goes straight to a step, past any breakpoints. */
export function* jump(session: Session, step: number, undoable = true): Task<void> {
  const found = yield* session.run.timeline.at(Math.max(0, step));
  // A replay that was cut short may be further from the target than where the user already is.
  const lostGround = found.interrupted && Math.abs(step - found.config.step) > Math.abs(step - session.config.step);
  yield* session.arrive(lostGround ? { config: session.config, interrupted: true } : found, [], undoable);
}

/** `count` strides, each from where the last ended. A breakpoint ends them all. */
export function* travel(
  session: Session,
  direction: Direction,
  count: number,
  strideFrom: (config: Config) => Stride,
): Task<void> {
  let found: Found<readonly Hit[]> = { config: session.config };
  let stride: Stride | undefined;
  let goal: Goal<readonly Hit[]> | undefined;
  for (let made = 0; made < count; made++) {
    const next = strideFrom(found.config);
    if (!goal || next.floor !== stride?.floor || next.sites.length !== stride.sites.length)
      goal = moveGoal(session.machine, next, session.breakpoints.active);
    stride = next;
    found = yield* searchPastIgnored(session, found.config, goal, stride, direction);
    if (found.hit?.length !== 0 || found.interrupted) break;
  }
  yield* session.arrive(found, found.hit);
}

/** To the `count`th position where a breakpoint holds. A temporary one is used up by its first. */
export function* resume(session: Session, direction: Direction, count: number): Task<void> {
  const { breakpoints, machine } = session;
  let found: Found<readonly Hit[]> = { config: session.config };
  let goal = moveGoal(machine, NOWHERE, breakpoints.active);
  for (let made = 0; made < count; made++) {
    found = yield* searchPastIgnored(session, found.config, goal, NOWHERE, direction);
    if (!found.hit || found.interrupted || found.hit.some(({ failure }) => failure)) break;
    if (breakpoints.useUp(found.hit)) goal = moveGoal(machine, NOWHERE, breakpoints.active);
  }
  yield* session.arrive(found, found.hit);
}

/** To the `count`th position whose step is a reduction of the program. */
export function* reduce(session: Session, direction: Direction, count: number): Task<void> {
  if (session.machine.calculating)
    return yield* session.arrive(yield* session.calculation.move(session.config, direction, count));
  const goal = reductionGoal(session.machine);
  let found: Found<true> = { config: session.config };
  for (let made = 0; made < count; made++) {
    found = yield* search(session, found.config, goal, direction);
    if (!found.hit || found.interrupted) break;
  }
  yield* session.arrive(found);
}

/** Rewinds to just before the step that computed a value. Gives the trail's end, unless it was in the starting state. */
export function* followTrail(session: Session, first: Trail): Task<Trail | undefined> {
  let found: Found<true> = { config: session.config, hit: true };
  let last = first;
  for (let trail: Trail | undefined = first; trail; trail = found.hit && trail.back(found.config)) {
    if (trail.step === undefined)
      found = yield* search(session, found.config, strideGoal(session.machine, trail), 'backwards');
    else found = { ...(yield* session.run.timeline.at(Math.max(0, trail.step))), hit: trail.step >= 0 || undefined };
    if (found.interrupted) break;
    last = trail;
  }
  yield* session.arrive(found.interrupted ? { config: session.config, interrupted: true } : found);
  return found.hit && last;
}
