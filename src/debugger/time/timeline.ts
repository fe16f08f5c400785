import { type Halt, MEMORY_LIMIT } from '../../base/limits.ts';
import { memoryIsShort } from '../../base/memory.ts';
import { SLICE_STEPS, type Task } from '../../base/task.ts';
import type { Config } from '../../machines/config.ts';
import type { Stepper } from '../../machines/machine.ts';
import { haltAt } from '../../machines/run.ts';
import { Checkpoints, Depths, Recent } from './checkpoints.ts';
import { type Goal, NOWHERE, strideGoal } from './goal.ts';

/** Where a search stopped. With no hit it ran into an end of the run or of its range, or was interrupted. */
export interface Found<Hit> {
  readonly config: Config;
  readonly hit?: Hit;
  readonly interrupted?: boolean;
}

// A billion steps then have 262,144 between checkpoints, which replay in a few milliseconds.
const CHECKPOINT_CAPACITY = 4096;
// What one pause of the machine's loop costs, in steps.
const PAUSE_COST = 16;
// Replay and backward search start with pieces this small, as most hits are near.
const SMALLEST_PIECE = 8;
// More than a tall calculation looks back, and a millisecond or two.
const COASTING_STEPS = 16_384;

/** Every position of one run. Time is one integer; any position is a checkpoint plus a short replay. */
export class Timeline {
  readonly checkpoints: Checkpoints;
  private readonly depths: Depths | undefined;
  private readonly recent = new Recent();
  private readonly anywhere: Goal<true>;
  /** The step limit, or the step at which memory ran short. */
  private lastStep: number;
  private work = 0;
  private unreported = 0;
  /** A configuration that a scan is passing through and nobody else has had, so the machine need not keep it. */
  private unseen: Config | undefined;

  constructor(
    private readonly stepper: Stepper,
    private readonly maxSteps: number,
    capacity = CHECKPOINT_CAPACITY,
  ) {
    this.checkpoints = new Checkpoints(stepper.start, capacity, stepper.keeping);
    this.depths = stepper.keeping ? new Depths(stepper.start) : undefined;
    this.anywhere = strideGoal(stepper, NOWHERE);
    this.lastStep = maxSteps;
  }

  get frontier(): Config {
    this.unseen = undefined;
    return this.checkpoints.frontier;
  }

  /** Whether the frontier is known to be the last position. */
  get isComplete(): boolean {
    return this.frontier.halt !== undefined || this.frontier.step >= this.lastStep;
  }

  /** The depth at a known step, or shortly before it. */
  depthNear(step: number): number {
    return this.depths?.near(step) ?? this.checkpoints.atOrBefore(step).config.depth;
  }

  haltAt(config: Config): Halt | undefined {
    if (config.step < this.frontier.step) return undefined;
    return haltAt(this.stepper, config, this.maxSteps) ?? (config.step >= this.lastStep ? MEMORY_LIMIT : undefined);
  }

  /** Position `step`, or the last one if the run ends sooner. */
  *at(step: number): Task<Found<never>> {
    if (step >= this.frontier.step) {
      const { config, interrupted } = yield* this.forwards(this.frontier, this.anywhere, step);
      return { config, interrupted };
    }
    const checkpoint = this.checkpoints.atOrBefore(step).config;
    const near = this.recent.atOrBefore(step);
    let config = near && near.step > checkpoint.step ? near : checkpoint;
    // Going half the way each time leaves a trail that makes walking backwards cheap.
    while (config.step < step) {
      const remaining = step - config.step;
      const reached = yield* this.scan(
        config,
        step - (remaining > SMALLEST_PIECE ? remaining >> 1 : 0),
        this.anywhere,
        false,
      );
      config = reached.config;
      if (reached.interrupted) return { config, interrupted: true };
      this.recent.add(config);
    }
    return { config };
  }

  /** The nearest hit after `from`, up to step `until`. */
  *forwards<Hit>(from: Config, goal: Goal<Hit>, until = Infinity): Task<Found<Hit>> {
    let config = from;
    while (config.step < Math.min(until, this.lastStep) && !config.halt) {
      const checkpoint = this.checkpoints.atOrBefore(config.step);
      const next = this.checkpoints.after(checkpoint);
      if (goal.depthOnly && checkpoint.lowest > goal.floor && config.step < next.step && next.step <= until)
        config = next;
      else {
        // Only a known stretch can be skipped, so past the last checkpoint there is no need to come back here.
        const end = checkpoint === this.checkpoints.newest ? until : Math.min(until, next.step);
        const found = yield* this.scan(config, end, goal, false);
        if (found.hit !== undefined) return found;
        if (found.interrupted) return this.coast(found.config, Math.min(end, this.lastStep), goal);
        config = found.config;
      }
    }
    return { config };
  }

  /**
   * The screen looks a little way back from where a move was stopped. If checkpoints are far apart, it is quicker to go
   * that much further, and remember this place, than to replay up to it.
   */
  private coast<Hit>(from: Config, until: number, goal: Goal<Hit>): Found<Hit> {
    if (!this.stepper.keeping || from.halt || from.costly || from.step >= until)
      return { config: from, interrupted: true };
    this.unseen = undefined;
    this.recent.add(from);
    return { ...this.slice(from, Math.min(until, from.step + COASTING_STEPS), goal), interrupted: true };
  }

  /** The nearest hit before `from`. It replays a stretch, keeps the last hit in it, and else tries the one before. */
  *backwards<Hit>(from: Config, goal: Goal<Hit>): Task<Found<Hit>> {
    // Where to stop if interrupted: it has been tested, so the next search cannot step over a hit.
    let cleared = from;
    for (let high = from.step - 1, size = SMALLEST_PIECE; high > 0; size *= 2) {
      const checkpoint = this.checkpoints.atOrBefore(high - 1);
      const low = Math.max(high - size, checkpoint.config.step);
      if (goal.depthOnly && checkpoint.lowest > goal.floor) {
        high = checkpoint.config.step;
        continue;
      }
      const base = yield* this.at(low);
      const found = base.interrupted ? base : yield* this.scan(base.config, high, goal, true);
      if (found.interrupted) return { config: cleared, interrupted: true };
      if (found.hit !== undefined) return found;
      cleared = found.config;
      high = low;
    }
    const { start } = this.stepper;
    return { config: start, hit: from.step > 0 ? goal.test(start) : undefined };
  }

  /** Runs the machine over the positions after `from` up to `until`, for the first hit or the last. */
  private *scan<Hit>(from: Config, until: number, goal: Goal<Hit>, wantsLast: boolean): Task<Found<Hit>> {
    let config = from;
    let last: Found<Hit> | undefined;
    this.unseen = undefined;
    while (config.step < until && config.step < this.lastStep && !config.halt) {
      const found = this.slice(config, Math.min(until, this.lastStep), goal);
      config = found.config;
      if (found.hit !== undefined) last = found;
      const interrupted = (this.work >= SLICE_STEPS || config.costly) && (yield* this.pause(config));
      if (interrupted) return wantsLast ? { config, interrupted } : { config, interrupted, hit: last?.hit };
      if (last && !wantsLast) break;
    }
    return last ?? { config };
  }

  /** As much of a scan as needs no pause, up to a hit. It is apart because V8 is slow to optimise a generator. */
  private slice<Hit>(from: Config, until: number, goal: Goal<Hit>): Found<Hit> {
    const { traps, floor, watched } = goal;
    let config = from;
    let hit: Hit | undefined;
    do {
      const before = config;
      const watching = watched !== undefined && watched[before.site] === 1;
      config = this.advance(before, Math.min(until, before.step + (watching ? 1 : SLICE_STEPS)), goal, watching);
      if (config.step > before.step && (watching || traps[config.site] === 1 || config.depth <= floor)) {
        this.unseen = undefined;
        hit = goal.test(config, watching ? before : undefined);
        this.work += goal.takeEffort?.() ?? 0;
      }
    } while (hit === undefined && config.step < until && !config.halt && !config.costly && this.work < SLICE_STEPS);
    return { config, hit };
  }

  /** One call of the machine's loop, which ends early wherever something is to be recorded. */
  private advance(from: Config, until: number, { traps, floor }: Goal<unknown>, keepsFrom: boolean): Config {
    const { checkpoints, depths } = this;
    const { newest } = checkpoints;
    const recording = from.step >= newest.config.step;
    const boundary = recording ? checkpoints.boundaryAfter(from.step) : newest.config.step;
    const target = Math.min(until, boundary, depths?.due ?? until);
    const lowest = recording ? Math.max(floor, newest.lowest - 1) : floor;
    const config = this.stepper.run(from, target, traps, lowest, from === this.unseen && !keepsFrom);
    if (recording) checkpoints.record(config);
    this.unseen = config === checkpoints.newest.config ? undefined : config;
    depths?.record(config);
    this.unreported += config.step - from.step;
    this.work += config.step - from.step + PAUSE_COST;
    return config;
  }

  private *pause(config: Config): Task<boolean> {
    if (config === this.checkpoints.frontier && memoryIsShort(() => this.release())) this.lastStep = config.step;
    const steps = this.unreported;
    this.work = 0;
    this.unreported = 0;
    return yield steps;
  }

  /** Old checkpoints keep dead lists alive. Fewer of them makes rewinding slower, which beats stopping the run. */
  private release(): boolean {
    this.recent.clear();
    if (this.checkpoints.count <= 32) return false;
    for (let times = 0; times < 3; times++) this.checkpoints.thin();
    return true;
  }
}
