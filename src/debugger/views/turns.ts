import { remembered } from '../../base/collections.ts';
import type { Config } from '../../machines/config.ts';
import { type Machine, NO_FLOOR } from '../../machines/machine.ts';
import type { History } from '../../machines/readings.ts';
import { stepOnce } from '../../machines/run.ts';
import { maskOf } from '../time/goal.ts';

// Turns are numbered by counting from the nearest that has a number. This far takes about a third of a second.
const FURTHEST_COUNT = 30_000_000;

/** Finds the turns of loops. A turn starts just after its loop is unfolded, and ends where that is next again. */
export class Turns {
  private readonly mask: Uint8Array;
  /** For each loop, by its first step: the turns that have been numbered. */
  private readonly numbered = new Map<number, Map<number, { readonly first: Config; readonly number: number }>>();

  constructor(
    private readonly machine: Machine,
    private readonly history: History,
    sites: readonly number[],
  ) {
    this.mask = maskOf(machine, sites);
  }

  isBetween({ site }: Config): boolean {
    return this.mask[site] === 1;
  }

  private boundary(depth: number): (config: Config) => boolean {
    return (config) => config.depth < depth || this.isBetween(config);
  }

  /** The first position of the turn that `config` is in, or has just ended. */
  startOf(config: Config): Config {
    return stepOnce(
      this.machine,
      this.history.before(config, config.depth, this.boundary(config.depth)) ?? this.machine.start,
    );
  }

  endOf(first: Config): Config | undefined {
    return this.history.after(first, first.depth, this.boundary(first.depth));
  }

  after(first: Config): Config | undefined {
    const end = this.endOf(first);
    const next = end?.depth === first.depth ? stepOnce(this.machine, end) : undefined;
    // Where one step makes the test and leaves the loop, no turn follows it.
    return next && next.depth >= first.depth ? next : undefined;
  }

  /** The start of the turn `count` before this one, or of the first. */
  before(first: Config, count: number): Config {
    let found = first;
    for (let moved = 0; moved < count; moved++) {
      const end = this.history.before(found, found.depth);
      if (end?.depth !== found.depth) break;
      found = this.startOf(end);
    }
    return found;
  }

  /** From 1. Nothing if it is too far from any turn that has been shown. */
  numberOf(first: Config, loop: Config): number | undefined {
    const known = remembered(this.numbered, loop.step, () => new Map([[loop.step, { first: loop, number: 1 }]]));
    const distance = (other: { first: Config }): number => Math.abs(other.first.step - first.step);
    const nearest =
      known.get(first.step) ??
      [...known.values()].reduce((best, other) => (distance(other) < distance(best) ? other : best));
    if (distance(nearest) > FURTHEST_COUNT) return undefined;
    const number =
      nearest.number +
      (nearest.first.step < first.step ? this.count(nearest.first, first) : -this.count(first, nearest.first));
    known.set(first.step, { first, number });
    return number;
  }

  private count(from: Config, to: Config): number {
    let count = 0;
    for (let config = from; config.step < to.step && !config.halt; ) {
      config = this.machine.run(config, to.step, this.mask, NO_FLOOR);
      if (config.depth === from.depth && this.isBetween(config)) count++;
    }
    return count;
  }
}
