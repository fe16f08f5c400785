import { commas } from '../../base/text.ts';
import type { Config } from '../../machines/config.ts';
import type { Machine, Probe } from '../../machines/machine.ts';
import type { Stride } from '../../machines/stops.ts';
import { type Goal, maskOf, strideGoal } from '../time/goal.ts';
import type { Breakpoint } from './breakpoints.ts';
import { Evaluator } from './evaluator.ts';

/** A breakpoint that holds at some position. */
export interface Hit {
  readonly breakpoint: Breakpoint;
  /** A watch's old and new value. */
  readonly change?: { readonly old: string; readonly new: string };
  /** Why its expression had no answer. That stops a move too, rather than hide what may have been a hit. */
  readonly failure?: string;
}

const NO_VALUE = Symbol('no value');
const NO_HITS: readonly Hit[] = [];

/** The positions in `stride`, where the hit is an empty list, and those where any of the breakpoints holds. */
export function moveGoal(machine: Machine, stride: Stride, breakpoints: readonly Breakpoint[]): Goal<readonly Hit[]> {
  const arrival = strideGoal(machine, stride);
  const evaluator = new Evaluator(machine);
  const placed = breakpoints.flatMap((breakpoint) => {
    const { place, condition: probe } = breakpoint.meaning;
    return place ? { breakpoint, probe, trigger: place.trigger, mask: maskOf(machine, place.trigger.sites) } : [];
  });
  const watches = breakpoints.flatMap((breakpoint) => {
    const { watched, condition } = breakpoint.meaning;
    return watched ? { breakpoint, watched, condition } : [];
  });
  const rebindings = watches.length > 0 ? machine.stops.rebindings() : [];
  const sites = [...stride.sites, ...rebindings, ...placed.flatMap(({ trigger }) => trigger.sites)];

  function conditionHit(breakpoint: Breakpoint, probe: Probe, config: Config): Hit | undefined {
    const start = probe.startAt(config);
    if (!start) return undefined;
    const halt = evaluator.run(start);
    if (halt)
      return {
        breakpoint,
        failure: `its condition ${halt.kind === 'stuck' ? 'got stuck' : 'ran away'}: ${halt.message}`,
      };
    if (evaluator.value === false) return undefined;
    return evaluator.value === true ? { breakpoint } : { breakpoint, failure: 'its condition is not a boolean' };
  }

  /** Out of scope, unset and stuck all count as having no value. */
  function watchHit(breakpoint: Breakpoint, probe: Probe, before: Config, config: Config): Hit | undefined {
    if (probe.isSameAt?.(before, config)) return undefined;
    const values: unknown[] = [];
    for (const position of [before, config]) {
      const start = probe.startAt(position);
      const halt = start && evaluator.run(start);
      if (halt?.kind === 'limit')
        return { breakpoint, failure: `its expression ran away at step ${commas(position.step)}: ${halt.message}` };
      values.push(start && !halt ? evaluator.value : NO_VALUE);
    }
    const [old, now] = values;
    if (old === now || (old !== NO_VALUE && now !== NO_VALUE && machine.inspector.same(old, now))) return undefined;
    const show = (value: unknown): string => (value === NO_VALUE ? 'no value' : machine.inspector.show(value, 200));
    return { breakpoint, change: { old: show(old), new: show(now) } };
  }

  function test(config: Config, before?: Config): readonly Hit[] | undefined {
    let hits = NO_HITS;
    for (const { breakpoint, probe, trigger, mask } of placed) {
      if (mask[config.site] !== 1 || (trigger.test && !trigger.test(config))) continue;
      const hit = probe ? conditionHit(breakpoint, probe, config) : { breakpoint };
      if (hit) hits = [...hits, hit];
    }
    if (before) {
      for (const { breakpoint, watched, condition } of watches) {
        const change = watchHit(breakpoint, watched, before, config);
        const hit = change && condition ? conditionHit(breakpoint, condition, config) : change;
        if (hit) hits = [...hits, { ...change, ...hit }];
      }
    }
    return hits.length > 0 || arrival.test(config) ? hits : undefined;
  }

  return {
    traps: maskOf(machine, sites),
    floor: stride.floor,
    depthOnly: sites.length === 0,
    watched: watches.length > 0 ? maskOf(machine, rebindings) : undefined,
    test,
    takeEffort() {
      const { effort } = evaluator;
      evaluator.effort = 0;
      return effort;
    },
  };
}
