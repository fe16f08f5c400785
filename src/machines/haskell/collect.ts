import { keepArraysYoung } from '../../base/memory.ts';
import { Form, Node } from './code.ts';
import { Frame, framesOf, type HaskellConfig, type Schedule } from './config.ts';
import { Copier, TooLarge } from './copier.ts';
import { Version } from './heap.ts';
import { liveAt } from './liveness.ts';
import { type Ref, Thunk, type Value } from './values.ts';

// Every so many steps the run moves to a copy of what it can still use. That does two things. A variable that is in scope
// but will never be read lets go of its value. And an old configuration no longer leads, through its thunks, to all that
// was made after it, so a checkpoint costs only what was live then.

/** The steps between two copies are a multiple of this. Replaying this many takes a few milliseconds. */
export const PERIOD = 2 ** 17;

// The run takes this many steps for each object that was copied, which keeps copying to a small part of its time.
const STEPS_PER_OBJECT = 48;
// Past this, a copy would keep the user waiting.
const MOST_OBJECTS = 400_000;

export const FIRST_SCHEDULE: Schedule = { last: 0, due: PERIOD, isTooLarge: false };

const scheduleFor = (step: number, size: number): Schedule => ({
  last: step,
  due: step + PERIOD * Math.max(1, Math.round((size * STEPS_PER_OBJECT) / PERIOD)),
  isTooLarge: size > MOST_OBJECTS,
});

const LOST_ID = -2;
export const isLost = (ref: Ref): boolean => ref instanceof Thunk && ref.id <= LOST_ID;

/** What a lost variable held has this place among the `dropped` of the copy at the step of its `born`. */
export const placeOfLost = ({ id }: Thunk): number => LOST_ID - id;

export function lostAt({ node, step }: HaskellConfig): (ref: Ref, place: number) => Thunk {
  const stuck = new Node(Form.Stuck, node.expr, node.scope);
  stuck.text = 'the run no longer needs a variable in this, and has let it go; rewind to see it';
  return (ref, place) =>
    ref instanceof Thunk && isLost(ref)
      ? new Thunk(stuck, undefined, ref.id, ref.born)
      : new Thunk(stuck, undefined, LOST_ID - place, step);
}

function copyWith(copier: Copier, config: HaskellConfig): Partial<HaskellConfig> {
  const { form, node, value, version } = config;
  const frames: Frame[] = [];
  for (const frame of framesOf(config.stack)) if (frames.push(frame) > MOST_OBJECTS) throw new TooLarge();
  let stack: Frame | undefined;
  for (const { waits, node, env, held, depth } of frames.reverse())
    stack = new Frame(
      waits,
      node,
      copier.env(env, node.scope.size, liveAt(node, waits)),
      copier.held(held),
      depth,
      stack,
    );
  // Whether a constant that is unevaluated has been named depends on what else has been run, so it must not count.
  for (const [, thunk] of [...version.constants].sort(([a], [b]) => a.serial - b.serial))
    if (thunk.value !== undefined) copier.ref(thunk, true);
  const env = copier.env(config.env, node.scope.size, liveAt(node, form));
  const registers = { env, stack, value: value && (copier.ref(value) as Value), held: copier.held(config.held) };
  copier.finish(lostAt(config));
  const constants = [...version.constants].flatMap(([routine, { copy }]) => (copy ? [[routine, copy] as const] : []));
  return {
    ...registers,
    version: new Version(new Map(constants)),
    sharedBelow: LOST_ID,
    schedule: scheduleFor(config.step, copier.size + frames.length),
  };
}

/** The same configuration in a new heap, or if too much is live in the old one. `look` sees each object with its `copy`. */
export function collected(config: HaskellConfig, look?: (copier: Copier) => void): HaskellConfig {
  keepArraysYoung();
  const copier = new Copier(MOST_OBJECTS, config.asideFrom);
  try {
    const copy = { ...config, ...copyWith(copier, config) };
    look?.(copier);
    return copy;
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    return { ...config, schedule: scheduleFor(config.step, MOST_OBJECTS + 1) };
  } finally {
    copier.release();
  }
}

const isFreshCopy = ({ step, schedule }: HaskellConfig): boolean =>
  step > 0 && step === schedule.last && !schedule.isTooLarge;

/** The same configuration for a short run in which every object stays the one that it is. */
export const uncollected = (config: HaskellConfig): HaskellConfig => ({
  ...toRunFrom(config),
  schedule: { last: -1, due: Infinity, isTooLarge: false },
});

/** While no copy can be made, one configuration is as good as another. */
export const isWorthKeeping = (config: HaskellConfig): boolean => isFreshCopy(config) || config.schedule.isTooLarge;

/** What to run in place of a configuration that a checkpoint may be keeping, whose own thunks must stay unevaluated. */
export const toRunFrom = (config: HaskellConfig): HaskellConfig =>
  isFreshCopy(config) ? { ...collected(config), schedule: config.schedule } : config;
