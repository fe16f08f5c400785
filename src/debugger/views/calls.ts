import { once, remembered } from '../../base/collections.ts';
import { complete } from '../../base/task.ts';
import { commas } from '../../base/text.ts';
import type { Config } from '../../machines/config.ts';
import type { Machine } from '../../machines/machine.ts';
import { type Branch, type History, onceKnown, type Tree } from '../../machines/readings.ts';
import { stepOnce } from '../../machines/run.ts';
import { strideGoal } from '../time/goal.ts';
import { hitIn } from '../time/history.ts';
import type { Timeline } from '../time/timeline.ts';
import { Turns } from './turns.ts';

// A loop can have millions of turns, so children are listed a page at a time.
const PAGE = 24;
// A page of turns starts this many before the current one, as they show how the run got there.
const EARLIER_TURNS = 8;
// How far to look for the next child before offering to jump there instead.
const SEARCH_STEPS = 200_000;

/** Stands for the children that are not listed. */
const gap = ({ step }: Config, side: 'earlier' | 'later', parent: Branch): Branch => ({
  key: `${parent.key} ${side}`,
  step,
  tag: () => '',
  label: () => `⋮ ${side} ones`,
  parent: () => parent,
  children: () => [],
});

/** The tree of calls, or of loops and their turns. A call or a loop is a stretch of positions that are all at least some depth. */
export class CallTree implements Tree {
  private readonly made = new Map<string, Branch>();
  private readonly firsts = new WeakMap<Branch, Config>();
  private readonly turns: Turns | undefined;
  /** Where a child can start, and where a turn ends. */
  private readonly landmarks: readonly number[];

  constructor(
    private readonly machine: Machine,
    private readonly timeline: Timeline,
    private readonly history: History,
  ) {
    const turnSites = machine.loops?.turns();
    this.turns = turnSites && new Turns(machine, history, turnSites);
    this.landmarks = [...machine.stops.descents(), ...(turnSites ?? [])];
  }

  at(config: Config): Branch {
    return this.turns && config.depth > 0
      ? this.turn(this.turns.startOf(config), this.turns)
      : this.call(this.firstOfCall(config));
  }

  private firstOfCall(config: Config): Config {
    const { machine, history } = this;
    const depth = machine.callParts?.callDepth(config) ?? config.depth;
    const outside = depth > 0 ? history.before(config, depth - 1) : undefined;
    return outside ? stepOnce(machine, outside) : machine.start;
  }

  private node(key: string, first: Config, make: () => Pick<Branch, 'label' | 'parent' | 'children'>): Branch {
    return remembered(this.made, key, () => {
      const branch = { key, step: first.step, tag: () => '', ...make() };
      this.firsts.set(branch, first);
      return branch;
    });
  }

  private call(first: Config): Branch {
    const { machine, history, turns } = this;
    const branch: Branch = this.node(String(first.step), first, () => {
      const after = onceKnown(() => this.endOf(first));
      const parent = once(() => {
        const outside = first.depth > 0 ? history.before(first, first.depth - 1) : undefined;
        return outside && this.at(outside);
      });
      const children =
        turns && first.depth > 0
          ? this.paged(
              first,
              after,
              (from) => this.turnsFrom(from, branch, turns),
              (wanted) => turns.before(wanted, EARLIER_TURNS),
            )
          : this.pagedCalls(first, after, () => branch);
      return { label: (limit) => machine.readings.describeCall(first, after(), limit), parent, children };
    });
    return branch;
  }

  /** The last of a loop's turns is only its failed test. */
  private turn(first: Config, turns: Turns): Branch {
    const branch: Branch = this.node(`turn ${first.step}`, first, () => {
      const after = onceKnown(() => turns.endOf(first));
      const loop = once(() => this.firstOfCall(first));
      const label = (limit: number): string => {
        const end = after();
        if (end && end.depth < first.depth) return 'the test is false';
        const number = turns.numberOf(first, loop());
        const heading = `turn ${number === undefined ? '?' : commas(number)}`.padEnd(7).concat(' ');
        return `${heading} ${end ? this.machine.loops?.describeTurn(first, end, limit - heading.length - 1) : '?'}`;
      };
      return { label, parent: () => this.call(loop()), children: this.pagedCalls(first, after, () => branch) };
    });
    return branch;
  }

  private endOf(first: Config): Config | undefined {
    const { history, timeline } = this;
    if (first.depth > 0) return history.after(first, first.depth - 1);
    return timeline.haltAt(timeline.frontier)?.kind === 'done' ? timeline.frontier : undefined;
  }

  /** The first page of children, or else the page that has the wanted one. `startFor` says where that page starts. */
  private paged(
    first: Config,
    after: () => Config | undefined,
    listFrom: (from: Config) => Branch[],
    startFor: (wanted: Config) => Config | undefined,
  ): Branch['children'] {
    const settled = onceKnown(() => after() && listFrom(first));
    return (including) => {
      const listed = settled() ?? listFrom(first);
      const wanted = including && !listed.includes(including) ? this.firsts.get(including) : undefined;
      const [from, parent] = [wanted && startFor(wanted), including?.parent()];
      return from && parent ? [gap(first, 'earlier', parent), ...listFrom(from)] : listed;
    };
  }

  private pagedCalls(first: Config, after: () => Config | undefined, parent: () => Branch): Branch['children'] {
    const calling = (wanted: Config): Config | undefined => this.history.before(wanted, wanted.depth - 1);
    return this.paged(first, after, (from) => this.callsFrom(from, first.depth, parent()), calling);
  }

  private turnsFrom(from: Config, loop: Branch, turns: Turns): Branch[] {
    const children: Branch[] = [];
    for (
      let first: Config | undefined = from;
      first && first.step <= this.timeline.frontier.step;
      first = turns.after(first)
    ) {
      if (children.length >= PAGE) return [...children, gap(first, 'later', loop)];
      children.push(this.turn(first, turns));
    }
    return children;
  }

  private callsFrom(from: Config, depth: number, parent: Branch): Branch[] {
    const { machine, timeline, history } = this;
    const isOver = (config: Config): boolean => config.depth < depth || this.turns?.isBetween(config) === true;
    // Each child is passed over whole, so whatever else goes deeper is still the parent's own work.
    const descends = (config: Config): boolean => {
      const next = config.step < timeline.frontier.step ? stepOnce(machine, config) : config;
      return next.depth > config.depth && !machine.callParts?.isPart(next);
    };
    const goal = strideGoal(
      machine,
      { sites: this.landmarks, floor: depth - 1 },
      (config) => isOver(config) || descends(config),
    );
    const children: Branch[] = [];
    for (let config: Config | undefined = from; config && !isOver(config); ) {
      if (children.length >= PAGE) return [...children, gap(config, 'later', parent)];
      if (!descends(config)) {
        const found = complete(
          timeline.forwards(config, goal, Math.min(timeline.frontier.step, config.step + SEARCH_STEPS)),
        );
        if (!hitIn(found) && found.config.step < timeline.frontier.step && children.length > 0)
          children.push(gap(found.config, 'later', parent));
        if (!hitIn(found) || isOver(found.config)) break;
        config = found.config;
      }
      const first = stepOnce(machine, config);
      children.push(this.call(first));
      config = history.after(first, first.depth - 1);
    }
    return children;
  }
}
