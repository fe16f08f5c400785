import { remembered } from '../../base/collections.ts';
import type { Held } from './config.ts';
import { type Live, liveAt, liveIn } from './liveness.ts';
import { REFERENCE } from './primitives/maker.ts';
import { Action, Asked, Call, Closure, Data, Env, type Ref, Scalar, Thunk, type Value } from './values.ts';

export class TooLarge extends Error {}

type Copied = Exclude<Ref, Scalar>;

const NOTHING: Live = [];
const ONLY_THE_CALL: Live = [1];

const isShared = (ref: Ref): boolean => ref instanceof Scalar || (ref instanceof Data && ref.fields.length === 0);

/** Copies objects, each once, with a list of work in place of recursion. A copy starts with the original's parts. */
export class Copier {
  private readonly originals: (Copied | Env)[] = [];
  private readonly unfinished: (Copied | Env)[] = [];
  /** The copies of environment cells. One that some code reads has itself as its `copy`. */
  readonly cells: Env[] = [];
  /** What was left behind, in an order that every replay repeats. */
  readonly dropped: Ref[] = [];

  /** A thunk that is being evaluated, and is numbered below `restartsBelow`, keeps what it would need to start again. */
  constructor(
    private readonly mostObjects: number,
    private readonly restartsBelow = -Infinity,
  ) {}

  get size(): number {
    return this.originals.length;
  }

  private note(original: Copied | Env): void {
    if (this.originals.push(original) > this.mostObjects) throw new TooLarge();
  }

  /** A thunk that has its value is replaced by that, unless it is a cell that may be written or looked up. */
  ref(original: Ref, isCell = false): Ref {
    const ref = (original instanceof Thunk && !isCell ? (original.value ?? original) : original) as Copied;
    if (isShared(ref)) return ref;
    if (ref.copy) return ref.copy;
    this.note(ref);
    if (ref instanceof Thunk) {
      ref.copy = new Thunk(ref.node, ref.env, ref.id, ref.born);
      ref.copy.value = ref.value;
    } else if (ref instanceof Data) ref.copy = new Data(ref.con, ref.fields, ref.born);
    else if (ref instanceof Closure) ref.copy = new Closure(ref.routine, ref.env, ref.args, ref.born);
    else ref.copy = new Action(ref.call, ref.born);
    this.unfinished.push(ref.copy);
    return ref.copy;
  }

  private refs(refs: readonly Ref[], areCells = false): readonly Ref[] {
    return refs.length === 0 ? refs : refs.map((ref) => this.ref(ref, areCells));
  }

  held(held: Held): Held {
    return Array.isArray(held) ? this.refs(held) : held && this.ref(held as Ref);
  }

  /** The cells alone. What they hold is copied only if something reads it. */
  private chain(env: Env): Env {
    let inner: Env | undefined;
    let cell: Env | undefined = env;
    for (; cell && !cell.copy; cell = cell.outer) {
      this.note(cell);
      const copy: Env =
        cell instanceof Call
          ? new Call(undefined, cell.routine, cell.args, cell.step, cell.caller, cell.from, cell.site)
          : new Env(cell.value, undefined);
      if (cell instanceof Call) {
        (copy as Call).asked = cell.asked;
        (copy as Call).replaced = cell.replaced;
      }
      cell.copy = copy;
      this.cells.push(copy);
      if (inner) inner.outer = copy;
      inner = copy;
    }
    if (inner) inner.outer = cell?.copy;
    return env.copy as Env;
  }

  env(original: Env, size: number, live: Live): Env {
    const env = this.chain(original);
    let [cell, at] = [env, size];
    for (const wanted of live) {
      for (; at > wanted; at--) cell = cell.outer as Env;
      if (cell.copy) continue;
      cell.copy = cell;
      this.unfinished.push(cell);
    }
    return env;
  }

  private finishOne(copy: Copied | Env): void {
    if (copy instanceof Env) fill(copy, (ref) => this.ref(ref));
    else if (copy instanceof Data) copy.fields = this.refs(copy.fields, copy.con === REFERENCE);
    else if (copy instanceof Action) copy.call = this.env(copy.call, 1, ONLY_THE_CALL) as Call;
    else if (copy instanceof Closure) {
      copy.args = this.refs(copy.args);
      copy.env &&= this.env(copy.env, copy.routine.scope?.size ?? 0, liveIn(copy.routine));
    } else if (copy.value) copy.value = this.ref(copy.value) as Value;
    else if (copy.env) {
      const live = copy.value === null && copy.id >= this.restartsBelow ? NOTHING : liveAt(copy.node);
      copy.env = this.env(copy.env, copy.node.scope.size, live);
    }
  }

  /** What nothing reads is still there for the debugger to show if it costs nothing to keep. Otherwise it is `dropped`. */
  finish(standIn: (ref: Ref, place: number) => Thunk): void {
    for (let copy = this.unfinished.pop(); copy; copy = this.unfinished.pop()) this.finishOne(copy);
    const ifKept = (original: Ref): Ref => {
      const ref = original instanceof Thunk ? (original.value ?? original) : original;
      return isShared(ref) ? ref : ((ref as Copied).copy ?? standIn(ref, this.dropped.push(ref) - 1));
    };
    const requests = new Map<Asked, Asked>();
    const kept = (asked: Asked): Asked =>
      remembered(requests, asked, () => {
        const { routine, args, step, from, within } = asked;
        return new Asked(routine, args.map(ifKept), step, from, within && kept(within));
      });
    for (const cell of this.cells) {
      if (cell instanceof Call && cell.asked) cell.asked = kept(cell.asked);
      if (cell instanceof Call && cell.site) cell.site = { ...cell.site, env: this.chain(cell.site.env) };
      if (!cell.copy) fill(cell, ifKept);
      cell.copy = undefined;
    }
  }

  release(): void {
    for (const original of this.originals) original.copy = undefined;
  }
}

function fill(cell: Env, copy: (ref: Ref) => Ref): void {
  if (cell instanceof Call) cell.args = cell.args.map(copy);
  cell.value = cell instanceof Call ? cell.args[0] : copy(cell.value);
}
