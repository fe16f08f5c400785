import { once, remembered } from '../base/collections.ts';
import { complete } from '../base/task.ts';
import type { Config, Machine } from '../machines/machine.ts';
import { type Branch, type History, onceKnown, type Tree } from '../machines/readings.ts';
import { stepOnce } from '../machines/run.ts';
import { strideGoal } from './goal.ts';
import { hitIn } from './history.ts';
import type { Timeline } from './timeline.ts';

// A loop can hold millions of inner loops, so children are listed a page at a time.
const PAGE = 24;
// How far to look for the next child before offering to jump there instead.
const SEARCH_STEPS = 200_000;

/** The tree of calls, or of loops: a node is a stretch of positions that are all at least some depth. */
export function callTree(machine: Machine, timeline: Timeline, history: History): Tree {
  const made = new Map<number, Branch>();
  const firsts = new WeakMap<Branch, Config>();

  const { readings } = machine;

  function around(config: Config): Branch {
    const depth = readings.callDepth?.(config) ?? config.depth;
    const outside = depth > 0 ? history.before(config, depth - 1) : undefined;
    return call(outside ? stepOnce(machine, outside) : machine.start);
  }

  function call(first: Config): Branch {
    return remembered(made, first.step, () => {
      const after = onceKnown(() => endOf(first));
      const page = onceKnown(() => after() && childrenFrom(first, first.depth, branch));
      const branch: Branch = {
        key: String(first.step),
        step: first.step,
        tag: () => '',
        label: (limit) => machine.readings.describeCall(first, after(), limit),
        parent: once(() => {
          const outside = first.depth > 0 ? history.before(first, first.depth - 1) : undefined;
          return outside && around(outside);
        }),
        children(including) {
          const listed = page() ?? childrenFrom(first, first.depth, branch);
          const wanted = including && !listed.includes(including) ? firsts.get(including) : undefined;
          const calling = wanted && history.before(wanted, wanted.depth - 1);
          return calling ? [gap(first, 'earlier', branch), ...childrenFrom(calling, first.depth, branch)] : listed;
        },
      };
      firsts.set(branch, first);
      return branch;
    });
  }

  function endOf(first: Config): Config | undefined {
    if (first.depth > 0) return history.after(first, first.depth - 1);
    return timeline.haltAt(timeline.frontier)?.kind === 'done' ? timeline.frontier : undefined;
  }

  function childrenFrom(from: Config, depth: number, parent: Branch): Branch[] {
    // Each child is passed over whole, so whatever else goes deeper is still the parent's own work.
    const descends = (config: Config): boolean => {
      const next = config.step < timeline.frontier.step ? stepOnce(machine, config) : config;
      return next.depth > config.depth && !readings.isPart?.(next);
    };
    const goal = strideGoal(
      machine,
      { sites: machine.stops.descents(), floor: depth - 1 },
      (config) => config.depth < depth || descends(config),
    );
    const children: Branch[] = [];
    for (let config: Config | undefined = from; config; ) {
      if (children.length >= PAGE) return [...children, gap(config, 'later', parent)];
      if (!descends(config)) {
        const found = complete(
          timeline.forwards(config, goal, Math.min(timeline.frontier.step, config.step + SEARCH_STEPS)),
        );
        if (!hitIn(found) && found.config.step < timeline.frontier.step && children.length > 0)
          children.push(gap(found.config, 'later', parent));
        if (!hitIn(found) || found.config.depth < depth) break;
        config = found.config;
      }
      const first = stepOnce(machine, config);
      children.push(call(first));
      config = history.after(first, first.depth - 1);
    }
    return children;
  }

  return { at: around };
}

/** Stands for the children that are not listed. */
function gap({ step }: Config, side: 'earlier' | 'later', parent: Branch): Branch {
  return {
    key: `${parent.key} ${side}`,
    step,
    tag: () => '',
    label: () => `⋮ ${side} ones`,
    parent: () => parent,
    children: () => [],
  };
}
