import { remembered } from '../../../base/collections.ts';
import type { Task } from '../../../base/task.ts';
import { plural } from '../../../base/text.ts';
import type { Entities } from '../../../haskell/core/entities.ts';
import type { Branch, Tree } from '../../readings.ts';
import type { HaskellConfig } from '../config.ts';
import { Closure, callAt, ownerOf } from '../values.ts';
import { callText } from './call-text.ts';
import { askingPlace } from './frames.ts';
import { type Omitted, Sighting } from './sighting.ts';
import { type Errand, type Ground, survey } from './survey.ts';

// A first answer looks only this far beyond the user, so that it comes at once.
const NEAR_STEPS = 1_000_000;
/** A climb goes this much further than it was asked to, as the next questions will be about those calls. */
const CLIMB = 32;
const MOST_KNOWN = 10_000;

/** The listed call that a position belongs to. */
export const ownerAt = (config: HaskellConfig): number =>
  callAt(config).routine.isListed ? callAt(config).step : ownerOf(callAt(askingPlace(config)));

/** Where the function is named, which for an operator is in the middle. Constants come last. */
const placeInText = ({ from }: Sighting | Omitted): number =>
  (from?.expr.kind === 'apply' ? from.expr.fn : from)?.span.start ?? Number.MAX_SAFE_INTEGER;

/** A function that is defined with no parameters is listed where it is applied. */
const isWorthARow = (child: Sighting | Omitted): boolean =>
  !(child instanceof Sighting) || child.key > 0 || child.hasChildren || !(child.result instanceof Closure);

/**
 * The calls of the program's own functions, each under the call whose text has it, and the constants under `main`. It
 * answers at once with what it knows and notes what it was asked, and `learn` then surveys the run for that.
 */
export class TextualCalls implements Tree<HaskellConfig> {
  private readonly known = new Map<number, Sighting>();
  /** The latest sighting of each call that listed its children. */
  private readonly lists = new Map<number, Sighting>();
  private readonly branches = new Map<number, Branch>();
  private readonly unknown = new Set<number>();
  /** Those that are known, but not as far into the run as could be. */
  private readonly unfinished = new Set<number>();
  /** The way down to the user, which a list must not leave out. */
  private readonly path = new Set<number>();
  private position = 0;
  private isLearning = false;

  constructor(
    private readonly ground: Ground,
    private readonly entities: Entities,
  ) {}

  at(config: HaskellConfig): Branch {
    if (config.step !== this.position) this.path.clear();
    this.position = config.step;
    for (const questions of [this.unknown, this.unfinished]) questions.clear();
    this.path.add(ownerAt(config));
    return this.branch(ownerAt(config));
  }

  private ask(key: number, answers: ReadonlyMap<number, Sighting>): Sighting | undefined {
    const sighting = answers.get(key);
    const knownTo = sighting?.knownTo ?? -1;
    if (knownTo < this.position) this.unknown.add(key);
    else if (knownTo < this.position + this.ground.past.reach / 2 && !sighting?.awaitsInput) this.unfinished.add(key);
    return sighting;
  }

  private branch(key: number): Branch {
    const { known } = this;
    return remembered(this.branches, key, () => ({
      key: String(key),
      get step() {
        return known.get(key)?.step ?? Math.max(0, key);
      },
      tag: () => '',
      label: (limit) => this.label(key, limit),
      parent: () => {
        const caller = key === 0 ? undefined : this.ask(key, known)?.caller;
        if (caller !== undefined && this.path.has(key)) this.path.add(caller);
        return caller === undefined ? undefined : this.branch(caller);
      },
      children: (including) => this.children(key, including),
      hasChildren: () => known.get(key)?.hasChildren === true,
    }));
  }

  private label(key: number, limit: number): string {
    const sighting = this.ask(key, this.known);
    if (!sighting) return 'working it out…';
    const result = key === 0 ? undefined : (sighting.result ?? (sighting.hasThrown ? 'an error' : '?'));
    return callText(this.entities, sighting, result, limit);
  }

  private children(key: number, including: Branch | undefined): Branch[] {
    const parent = this.branch(key);
    const { knownTo, hasChildren } = this.known.get(key) ?? {};
    if (knownTo === Infinity && !hasChildren && !including) return [];
    const gap = ({ step, count }: Omitted): Branch => ({
      key: `${key} ${step}`,
      step,
      tag: () => '',
      label: () => `⋮ ${plural(count, 'more call')} from the same place`,
      parent: () => parent,
      children: () => [],
    });
    const listed = (this.ask(key, this.lists)?.children ?? [])
      .filter((child) => isWorthARow(child) || this.path.has((child as Sighting).key))
      .toSorted((a, b) => placeInText(a) - placeInText(b))
      .map((child) => (child instanceof Sighting ? this.branch(child.key) : gap(child)));
    if (!including || listed.includes(including)) return listed;
    this.unknown.add(key);
    return [...listed, including];
  }

  learn(): Task<void> | undefined {
    return this.isLearning || this.unknown.size + this.unfinished.size === 0 ? undefined : this.findOut();
  }

  private *findOut(): Task<void> {
    this.isLearning = true;
    try {
      const isUrgent = this.unknown.size > 0;
      const wanted = new Set(isUrgent ? this.unknown : this.unfinished);
      if (!(yield* this.climb(wanted))) return;
      const starts = [...wanted].map((key) => this.branch(key).step);
      const errand: Errand = {
        wanted,
        from: Math.min(...starts),
        until: isUrgent ? Math.max(this.position, ...starts) + NEAR_STEPS : this.position + this.ground.past.reach,
        lists: true,
        isAbandoned: () => !isUrgent && this.unknown.size > 0,
      };
      for (const key of this.path) if (this.branch(key).step >= errand.from) wanted.add(key);
      const seen = yield* survey(this.ground, errand);
      if (seen) this.takeIn(seen, wanted);
    } finally {
      this.isLearning = false;
    }
  }

  /** Adds the callers of the calls above the user that are not known, so that one survey does for them all. */
  private *climb(wanted: Set<number>): Task<boolean> {
    let key = [...this.path].find((one) => !this.known.has(one)) ?? 0;
    for (let left = CLIMB; left > 0 && key !== 0 && !this.known.has(key); left--) {
      const entry = key < 0 ? this.ground.stepper.start : yield* this.ground.past.at(key);
      if (!entry) return false;
      key = callAt(entry).caller;
      if (!this.lists.has(key)) wanted.add(key);
    }
    return true;
  }

  private takeIn(seen: ReadonlyMap<number, Sighting>, wanted: ReadonlySet<number>): void {
    const { known, lists } = this;
    if (known.size > MOST_KNOWN) for (const cache of [known, lists, this.branches]) cache.clear();
    for (const [key, sighting] of seen) {
      if (sighting.knownTo >= (known.get(key)?.knownTo ?? 0)) known.set(key, sighting);
      if (sighting.children && (wanted.has(key) || sighting.knownTo > (lists.get(key)?.knownTo ?? -1)))
        lists.set(key, sighting);
    }
  }
}
