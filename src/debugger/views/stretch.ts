import { lastAtMost } from '../../base/collections.ts';
import type { Task } from '../../base/task.ts';
import type { Calculator, Expression, Reduction } from '../../machines/calculation.ts';
import type { Config } from '../../machines/config.ts';
import { type Machine, NO_FLOOR } from '../../machines/machine.ts';
import { type Goal, maskOf } from '../time/goal.ts';
import type { Timeline } from '../time/timeline.ts';

/** One leg of the run: from the position where a line of the calculation begins, the reductions up to the next. */
export interface Leg {
  readonly config: Config;
  /** Absent at the two ends of the run. */
  readonly first: Reduction | undefined;
  /** The last that is known, and the library functions of them all. */
  last: Reduction | undefined;
  readonly libraries: Set<string>;
  isSeveral: boolean;
  readonly isEnd?: boolean;
  expression?: Expression;
}

// A search backwards replays this many steps at first, and twice as many each time after that.
const FIRST_REPLAY = 64;
const LONGEST_REPLAY = 16_384;
// To look at a reduction, and perhaps print it, takes as long as this many steps. Counting that keeps Esc prompt.
const STEPS_PER_LOOK = 2_000;
// Each keeps a configuration alive.
const MOST_LEGS = 2_048;

function legAt(config: Config, first: Reduction | undefined, isEnd?: boolean): Leg {
  const libraries = new Set(first?.library === undefined ? [] : [first.library]);
  return { config, first, last: first, libraries, isSeveral: false, isEnd };
}

/** Adds a leg to those before it, as part of the last if it only carries that on. */
function append(legs: Leg[], leg: Leg): boolean {
  const before = legs.at(-1);
  if (!leg.first?.joins || before?.last?.library === undefined) return legs.push(leg) > 0;
  for (const name of leg.libraries) before.libraries.add(name);
  before.isSeveral ||= leg.isSeveral || leg.libraries.size > 0;
  before.last = leg.last;
  return false;
}

/** All the legs in one stretch of the run. It grows at either end as it is asked, and starts again after a jump. */
export class KnownStretch {
  private legs: Leg[] = [];
  /** The positions after `low` and up to `high` have been looked at, and the start too if `low` is below 0. */
  private low = -1;
  private high: Config;
  /** Set if the last search was told to stop. */
  wasInterrupted = false;

  constructor(
    private readonly machine: Machine,
    private readonly timeline: Timeline,
    private readonly calculator: Calculator,
  ) {
    this.high = machine.start;
    this.legs.push(this.opening());
  }

  private opening(): Leg {
    return legAt(this.machine.start, this.calculator.reductionAt(this.machine.start));
  }

  /** Collects the legs that it passes, and is met at each new one if it `stops`. */
  private collecting(legs: Leg[], stops: boolean): Goal<true> {
    const { machine, calculator } = this;
    return {
      traps: maskOf(machine, calculator.sites),
      floor: NO_FLOOR,
      depthOnly: false,
      takeEffort: () => STEPS_PER_LOOK,
      test(config) {
        const reduction = calculator.reductionAt(config);
        return (reduction !== undefined && append(legs, legAt(config, reduction)) && stops) || undefined;
      },
    };
  }

  /** Looks on to the next leg, or as far as step `until`. */
  private *growForwards(until: number): Task<void> {
    const found = yield* this.timeline.forwards(this.high, this.collecting(this.legs, true), until);
    this.high = found.config;
    this.wasInterrupted = found.interrupted === true;
    if (!found.hit && !found.interrupted && this.timeline.haltAt(found.config)) {
      if (this.legs.at(-1)?.config.step === found.config.step) this.legs.pop();
      this.legs.push(legAt(found.config, undefined, true));
    }
    if (this.legs.length <= MOST_LEGS) return;
    this.legs = this.legs.slice(MOST_LEGS / 2);
    this.low = this.legs[0].config.step - 1;
  }

  private *growBackwards(steps: number): Task<void> {
    const from = yield* this.timeline.at(Math.max(0, this.low - steps));
    const earlier = from.config.step === 0 ? [this.opening()] : [];
    const reached = from.interrupted
      ? from
      : yield* this.timeline.forwards(from.config, this.collecting(earlier, false), this.low);
    this.wasInterrupted = reached.interrupted === true;
    if (this.wasInterrupted) return;
    for (const leg of this.legs) append(earlier, leg);
    this.low = from.config.step === 0 ? -1 : from.config.step;
    this.legs = earlier;
    if (earlier.length <= MOST_LEGS) return;
    const [kept, cut] = [earlier.slice(0, -MOST_LEGS / 2), earlier[earlier.length - MOST_LEGS / 2]];
    [this.legs, this.high] = [[...kept, legAt(cut.config, cut.first)], cut.config];
  }

  private get isAtEnd(): boolean {
    return this.legs.at(-1)?.isEnd === true;
  }

  private indexBefore(step: number): number {
    return lastAtMost(this.legs.length, (index) => this.legs[index].config.step, step - 1);
  }

  /** Makes the stretch take in a position. It is started again there if that is more than `reach` steps away. */
  *cover(config: Config, reach: number): Task<void> {
    this.wasInterrupted = false;
    if (config.step > this.high.step + reach || config.step <= this.low - reach)
      [this.legs, this.low, this.high] = [[], config.step, config];
    while (this.high.step < config.step && !this.isAtEnd && !this.wasInterrupted) yield* this.growForwards(config.step);
    // Whether a reduction begins a line depends on the one before it.
    const since = Math.max(-1, config.step - reach);
    for (
      let steps = FIRST_REPLAY;
      this.low > since && this.indexBefore(config.step) < 0 && !this.wasInterrupted;
      steps *= 2
    )
      yield* this.growBackwards(Math.min(steps, this.low - since));
  }

  /** The first leg at or after a step, looking no further than step `until`. */
  *from(step: number, until: number): Task<Leg | undefined> {
    while (this.indexBefore(step) === this.legs.length - 1 && !this.isAtEnd && !this.wasInterrupted) {
      if (this.high.step >= until && !this.timeline.haltAt(this.high)) break;
      yield* this.growForwards(until);
    }
    return this.legs[this.indexBefore(step) + 1];
  }

  /** The last leg before a step, looking no further back than step `since`. */
  *before(step: number, since: number): Task<Leg | undefined> {
    const isSure = (index: number): boolean =>
      index > 0 || (index === 0 && (this.low < 0 || !this.legs[0].first?.joins));
    for (let steps = FIRST_REPLAY; !isSure(this.indexBefore(step)); steps = Math.min(2 * steps, LONGEST_REPLAY)) {
      if (this.low < 0 || this.low <= since || this.wasInterrupted) return undefined;
      yield* this.growBackwards(Math.min(steps, this.low - since));
    }
    return this.legs[this.indexBefore(step)];
  }
}
