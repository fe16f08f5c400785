import { remembered } from '../../../base/collections.ts';
import { memoryIsShort } from '../../../base/memory.ts';
import { SLICE_STEPS, type Task } from '../../../base/task.ts';
import type { Past } from '../../hindsight.ts';
import { NO_FLOOR, type Stepper } from '../../machine.ts';
import { Form, type Node } from '../code.ts';
import { collected, uncollected } from '../collect.ts';
import { framesOf, type HaskellConfig } from '../config.ts';
import { Call, callAt, ownerOf } from '../values.ts';
import { isEntering } from './frames.ts';
import { OTHER_ENTRY, type ProgramMarks, RAISING } from './marks.ts';
import { type Omitted, Sighting } from './sighting.ts';

/** What a survey runs on. */
export interface Ground {
  readonly stepper: Stepper<HaskellConfig>;
  readonly past: Past<HaskellConfig>;
  readonly marks: ProgramMarks;
}

export interface Errand {
  /** The calls to find out about. */
  readonly wanted: ReadonlySet<number>;
  /** A position at or before the first of them. */
  readonly from: number;
  readonly until: number;
  /** Whether to list what they call, and what that calls, as far as there is room. */
  readonly lists: boolean;
  /** Asked now and then. */
  isAbandoned?(): boolean;
}

interface Page {
  listed: number;
  omitted?: Omitted;
}

// Several screens full. Past this the deepest level is let go.
const MOST_SIGHTINGS = 600;
/** So many calls in a row are listed from one place in the text. */
const PAGE = 24;
// What one pause of the machine's loop costs, in steps.
const PAUSE_COST = 16;

/**
 * One replay that watches some calls. What a call's text asks for, and what becomes of its values, can happen at any later
 * time, so it goes on until nothing is left in the heap that could add to them.
 */
class Survey {
  readonly seen = new Map<number, Sighting>();
  /** Those that have yet to return, innermost last. */
  private running: Sighting[] = [];
  private readonly pages = new Map<Sighting, Map<Node | undefined, Page>>();
  private deepest: number;

  constructor(private readonly errand: Errand) {
    this.deepest = errand.lists ? Infinity : 0;
  }

  get floor(): number {
    return (this.running.at(-1)?.depth ?? 0) + NO_FLOOR;
  }

  look(config: HaskellConfig): void {
    const { running } = this;
    while (config.value && config.depth <= this.floor) running.pop()?.returned(config.value);
    if (config.site === RAISING) this.threw(config);
    else if (config.site >= OTHER_ENTRY || config.step === 0) {
      const call = callAt(config);
      if ((call.routine.isListed || config.step === 0) && isEntering(config) && !this.seen.has(call.step))
        this.entered(call, config);
    }
  }

  private threw({ stack }: HaskellConfig): void {
    let handler = 0;
    for (const { waits, depth } of framesOf(stack)) {
      handler = depth;
      if (waits === Form.Catch) break;
    }
    while (handler <= this.floor) (this.running.pop() as Sighting).hasThrown = true;
  }

  private entered(call: Call, { step, depth }: HaskellConfig): void {
    const parent = this.seen.get(call.caller);
    const isWanted = this.errand.wanted.has(call.step);
    if (parent) parent.hasChildren = true;
    if (!(parent?.children && this.hasRoom(parent, call, step, isWanted)) && !isWanted) return;
    const sighting = new Sighting(call, step, depth, isWanted ? 0 : (parent?.level ?? 0) + 1);
    if (sighting.level < this.deepest) sighting.children = [];
    parent?.children?.push(sighting);
    this.seen.set(call.step, sighting);
    if (step > 0) this.running.push(sighting);
    while (this.seen.size > MOST_SIGHTINGS && this.deepest > 1) this.dropDeepest();
  }

  /** A wanted call that is past the end of a page starts another. */
  private hasRoom(parent: Sighting, { from }: Call, step: number, isWanted: boolean): boolean {
    const pages = remembered(this.pages, parent, () => new Map<Node | undefined, Page>());
    const page = remembered(pages, from, (): Page => ({ listed: 0 }));
    // No place asks for a constant, and there are only as many as the text has.
    if (page.listed < PAGE || !from) page.listed++;
    else if (isWanted) pages.set(from, { listed: 1 });
    else {
      page.omitted ??= { step, from, count: 0 };
      if (page.omitted.count++ === 0) parent.children?.push(page.omitted);
      return false;
    }
    return true;
  }

  private dropDeepest(): void {
    const { seen } = this;
    this.deepest = Math.max(1, Math.max(...Array.from(seen.values(), ({ level }) => level)) - 1);
    for (const sighting of seen.values()) {
      if (sighting.level > this.deepest) seen.delete(sighting.key);
      if (sighting.level < this.deepest) continue;
      sighting.children = undefined;
      this.pages.delete(sighting);
    }
    this.running = this.running.filter(({ key }) => seen.has(key));
  }

  /** The configuration in a new heap, unless nothing more can be learnt. */
  collect(config: HaskellConfig): HaskellConfig | undefined {
    const sightings = [...this.seen.values()];
    for (const sighting of sightings) sighting.catchUp();
    let isOver = false;
    const copy = collected(config, ({ cells }) => {
      for (const sighting of sightings) sighting.follow();
      const mayCall = (cell: unknown): boolean => cell instanceof Call && this.seen.has(ownerOf(cell));
      isOver =
        this.running.length === 0 &&
        [...this.errand.wanted].every((key) => this.seen.has(key)) &&
        !sightings.some(({ mayGrow }) => mayGrow) &&
        !(this.errand.lists && cells.some(mayCall));
    });
    return isOver ? undefined : copy;
  }
}

function trapsFor({ stepper, marks }: Ground, { lists }: Errand): Uint8Array {
  const traps = new Uint8Array(stepper.siteCount);
  if (lists) for (const site of [...marks.entries.values()].flat()) traps[site] = 1;
  traps[OTHER_ENTRY] = Number(lists && marks.pointFree.size > 0);
  traps[RAISING] = 1;
  return traps;
}

/** The calls that were asked for, and some below them. Nothing if it was interrupted. */
export function* survey(ground: Ground, errand: Errand): Task<ReadonlyMap<number, Sighting> | undefined> {
  const { stepper, past } = ground;
  const start = yield* past.at(errand.from);
  if (!start) return undefined;
  const [watcher, traps, until] = [new Survey(errand), trapsFor(ground, errand), Math.min(errand.until, past.maxSteps)];
  const entries = [...errand.wanted].filter((key) => key > start.step).sort((a, b) => b - a);
  start.version.visit();
  // It collects by itself, so that it can follow its thunks into each new heap.
  let [config, due, isOwn, work] = [uncollected(start), start.schedule.due, false, 0];
  let knownTo: number | undefined;
  watcher.look(config);
  while (knownTo === undefined) {
    const from = config.step;
    config = stepper.run(config, Math.min(until, due, entries.at(-1) ?? until), traps, watcher.floor, isOwn);
    isOwn = true;
    if (config.step > from) watcher.look(config);
    if (config.step === entries.at(-1)) entries.pop();
    if (config.halt || config.step >= until)
      knownTo = (config.halt && !config.halt.wantsInput) || config.step >= past.maxSteps ? Infinity : config.step;
    else if (config.step >= due) {
      const copy = memoryIsShort() ? undefined : watcher.collect(config);
      if (!copy) knownTo = Infinity;
      else [config, due] = [{ ...copy, schedule: config.schedule }, copy.schedule.due];
    }
    work += config.step - from + PAUSE_COST;
    if (work < SLICE_STEPS && !config.costly) continue;
    if ((yield work) || errand.isAbandoned?.()) return undefined;
    config.version.visit();
    work = 0;
  }
  for (const sighting of watcher.seen.values()) sighting.close(knownTo, config.halt?.wantsInput !== undefined);
  return watcher.seen;
}
