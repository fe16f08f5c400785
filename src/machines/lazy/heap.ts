import { type Life, NEVER, type Thunk, type Whnf } from './values.ts';

export const UNEVALUATED = Symbol('unevaluated');
export const BUSY = Symbol('being evaluated');

/**
 * Configurations must never change, but copying a heap at every step would be far too slow. So a thunk is written in
 * place, with the step, and a configuration sees only what was written before its own. To run on from a configuration
 * whose future is already written, as a replay or a `print` does, we branch: the new heap sees the old one up to that
 * step, and keeps its own writes to the older thunks on the side.
 */
export class Heap {
  private lastWrite = NEVER;
  private older: WeakMap<Thunk, Life> | undefined;

  /** A heap for one of the debugger's expressions has its own steps, and evaluates afresh what the run is evaluating. */
  constructor(
    private readonly parent?: Heap,
    private readonly branchedAt = 0,
    private readonly isAside = false,
  ) {}

  writableAt(step: number): Heap {
    return step > this.lastWrite ? this : new Heap(this, step);
  }

  private lifeOf(thunk: Thunk, step: number): { life: Life; before: number; isAside: boolean } | undefined {
    let isAside = false;
    for (let heap: Heap | undefined = this, before = step; heap; before = heap.branchedAt, heap = heap.parent) {
      const life = thunk.heap === heap ? thunk : heap.older?.get(thunk);
      if (life && life.forcedAt !== NEVER && life.forcedAt < before) return { life, before, isAside };
      if (thunk.heap === heap) break;
      isAside ||= heap.isAside;
    }
    return undefined;
  }

  read(thunk: Thunk, step: number): Whnf | typeof UNEVALUATED | typeof BUSY {
    if (thunk.heap === this) {
      if (thunk.updatedAt !== NEVER && thunk.updatedAt < step) return thunk.value;
      return thunk.forcedAt !== NEVER && thunk.forcedAt < step ? BUSY : UNEVALUATED;
    }
    const found = this.lifeOf(thunk, step);
    if (!found) return UNEVALUATED;
    const { life, before, isAside } = found;
    if (life.updatedAt !== NEVER && life.updatedAt < before) return life.value;
    return isAside ? UNEVALUATED : BUSY;
  }

  /** For a thunk that is done: the step that gave it its value. */
  stepOfUpdate(thunk: Thunk, step: number): number {
    return this.lifeOf(thunk, step)?.life.updatedAt ?? thunk.madeAt;
  }

  private writable(thunk: Thunk, step: number): Life {
    this.lastWrite = step;
    if (thunk.heap === this) return thunk;
    this.older ??= new WeakMap();
    const life = this.older.get(thunk) ?? { forcedAt: step, updatedAt: NEVER, value: null };
    this.older.set(thunk, life);
    return life;
  }

  force(thunk: Thunk, step: number): void {
    this.writable(thunk, step).forcedAt = step;
  }

  update(thunk: Thunk, value: Whnf, step: number): void {
    const life = this.writable(thunk, step);
    life.updatedAt = step;
    life.value = value;
  }
}
