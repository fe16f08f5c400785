import { once } from '../../../base/collections.ts';
import { EVERY_DEPTH, NO_FLOOR } from '../../machine.ts';
import type { Trail } from '../../readings.ts';
import type { CssConfig } from '../config.ts';
import { Action, PUSHING, type Site } from '../site.ts';

export interface Trails {
  /** The entry `index` places below the top of the stack. */
  stack(index: number): Trail<CssConfig>;
  location(slot: number): Trail<CssConfig>;
  /** The line of the output that has `index` others before it. */
  line(index: number): Trail<CssConfig>;
}

/** How much shorter each action leaves the stack. */
const SHRINKAGE: ReadonlyMap<Action, number> = new Map([
  [Action.Push, -1],
  [Action.Fetch, -1],
  [Action.Read, -1],
  [Action.Operator, 1],
  [Action.Sto, 1],
  [Action.Br, 1],
]);

export function cssTrails(sites: readonly Site[]): Trails {
  const writers: number[][] = [];
  const printers = once(() => sites.filter(({ action }) => action === Action.Print).map(({ site }) => site));
  const trails: Trails = {
    stack: (index) => ({
      sites: [],
      floor: EVERY_DEPTH,
      back({ head: { action, slot, phrase } }) {
        if (action === Action.Print && phrase.kind === 'print') return trails.stack(index + 1);
        if (index === 0 && action === Action.Fetch) return trails.location(slot);
        if (index === 0 && PUSHING.includes(action)) return undefined;
        return trails.stack(index + (SHRINKAGE.get(action) ?? 0));
      },
    }),
    location(slot) {
      writers[slot] ??= sites
        .filter((site) => site.action === Action.Sto && site.slot === slot)
        .map(({ site }) => site);
      return { sites: writers[slot], floor: NO_FLOOR, back: () => trails.stack(0) };
    },
    line(index) {
      const back = ({ channels, head }: CssConfig): Trail<CssConfig> | undefined =>
        channels.lineCount > index ? trail : head.phrase.kind === 'print' ? trails.stack(0) : undefined;
      const trail = { sites: printers(), floor: NO_FLOOR, back };
      return trail;
    },
  };
  return trails;
}
