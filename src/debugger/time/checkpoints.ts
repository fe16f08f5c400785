import { lastAtMost } from '../../base/collections.ts';
import type { Config } from '../../machines/config.ts';
import type { Keeping } from '../../machines/machine.ts';

export interface Checkpoint {
  readonly config: Config;
  /** The least depth from here to the next checkpoint. A search for a shallower position can skip the stretch. */
  lowest: number;
}

// Each checkpoint costs the collector a copy of its stack and dump. While the interval is so short that replaying it
// takes under a millisecond, a few will do.
const SHORT_INTERVAL = 65_536;
// The timeline strip takes its shape from them, and needs two or more to a column.
const FEW = 1024;

/**
 * Configurations at evenly spaced steps, from step 0. When there are too many, every other one goes and the spacing
 * doubles, so memory does not grow with the run. With `keeping`, each waits for a configuration that is worth it.
 */
export class Checkpoints {
  interval: number;
  newest: Checkpoint;
  /** The furthest position that has been reached. */
  frontier: Config;
  private all: Checkpoint[];
  private anyCostly = false;

  constructor(
    start: Config,
    private readonly capacity: number,
    private readonly keeping?: Keeping,
  ) {
    this.interval = keeping?.spacing ?? 1;
    this.frontier = start;
    this.newest = { config: start, lowest: start.depth };
    this.all = [this.newest];
  }

  private indexOf(step: number): number {
    const { all } = this;
    return step >= this.newest.config.step
      ? all.length - 1
      : lastAtMost(all.length, (index) => all[index].config.step, step);
  }

  atOrBefore(step: number): Checkpoint {
    return this.all[this.indexOf(step)];
  }

  /** Where a run from `step`, which is at or past the newest checkpoint, must pause in case another is due. */
  boundaryAfter(step: number): number {
    return step + this.interval - ((step - this.newest.config.step) % this.interval);
  }

  /** The next checkpoint's configuration, or after the last one the frontier. */
  after({ config }: Checkpoint): Config {
    return this.all[this.indexOf(config.step) + 1]?.config ?? this.frontier;
  }

  /** Past the newest checkpoint, a run must report each new lowest depth and each multiple of the interval. */
  record(config: Config): void {
    // A replay up to the last step has not tried to go further, and so has not found the halt.
    if (config.step > this.frontier.step || config.halt) this.frontier = config;
    this.newest.lowest = Math.min(this.newest.lowest, config.depth);
    if (config.costly) this.anyCostly = true;
    if (config.step < this.newest.config.step + this.interval || this.keeping?.isWorthKeeping(config) === false) return;
    this.newest = { config, lowest: config.depth };
    const replaysAtOnce = this.interval < SHORT_INTERVAL && !this.anyCostly;
    if (this.all.push(this.newest) > Math.min(this.capacity, replaysAtOnce ? FEW : Infinity)) this.thin();
  }

  get count(): number {
    return this.all.length;
  }

  thin(): void {
    this.all = this.all.flatMap(({ config, lowest }, index, all) =>
      index % 2 === 0 ? { config, lowest: Math.min(lowest, all[index + 1]?.lowest ?? lowest) } : [],
    );
    this.newest = this.all[this.all.length - 1];
    this.interval *= 2;
  }
}

/** The depth at evenly spaced steps, for a machine whose checkpoints are too far apart to draw the run by. */
export class Depths {
  interval = 1;
  private all: number[];

  constructor(start: Config) {
    this.all = [start.depth];
  }

  /** The step whose depth is wanted next. */
  get due(): number {
    return this.all.length * this.interval;
  }

  record({ step, depth }: Config): void {
    if (step !== this.due || this.all.push(depth) <= FEW) return;
    this.all = this.all.filter((_, index) => index % 2 === 0);
    this.interval *= 2;
  }

  near(step: number): number {
    return this.all[Math.min(this.all.length - 1, Math.floor(step / this.interval))];
  }
}

// Enough for the halving trails to many places at once; a trail is under 32 long.
const RECENT_CAPACITY = 1024;

/** Configurations from recent replays, dense near where they ended, so that the next step back replays little. */
export class Recent {
  private configs: Config[] = [];

  private indexOf(step: number): number {
    return lastAtMost(this.configs.length, (index) => this.configs[index].step, step);
  }

  atOrBefore(step: number): Config | undefined {
    return this.configs[this.indexOf(step)];
  }

  add(config: Config): void {
    const index = this.indexOf(config.step);
    if (this.configs[index]?.step !== config.step) this.configs.splice(index + 1, 0, config);
    if (this.configs.length > RECENT_CAPACITY) this.keepTrailTo(config.step);
  }

  /** Keeps only those before `step`, at growing distances from it. */
  private keepTrailTo(step: number): void {
    const kept: Config[] = [];
    let distance = 0;
    for (const config of this.configs.toReversed()) {
      if (step - config.step < distance) continue;
      kept.push(config);
      distance = 1.25 * (step - config.step);
    }
    this.configs = kept.reverse();
  }

  clear(): void {
    this.configs = [];
  }
}
