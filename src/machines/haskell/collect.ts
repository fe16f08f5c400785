import { Form, Node } from './code.ts';
import { Frame, framesOf, type HaskellConfig, type Held, type Schedule } from './config.ts';
import { Heap } from './heap.ts';
import { type Live, liveAt, liveIn } from './liveness.ts';
import { REFERENCE } from './primitives/maker.ts';
import { Action, Call, Closure, Data, Env, type Ref, Scalar, Thunk, type Value } from './values.ts';

/**
 * Every so many steps the run moves to a copy of what it can still use. That does two things. A variable that is in scope
 * but will never be read lets go of its value. And an old configuration no longer leads, through its thunks, to all that
 * was made after it, so a checkpoint costs only what was live then. Replaying this many steps takes about 10 ms.
 */
export const PERIOD = 2 ** 18;

// A copy of this many objects is always worth making. A larger one waits until the run has taken so many steps for each.
const SMALL = 30_000;
const STEPS_PER_OBJECT = 48;
// Past this, a copy would keep the user waiting.
const LARGEST = 1_000_000;

export const FIRST_SCHEDULE: Schedule = { due: PERIOD, budget: SMALL };

function scheduleFor(step: number, size: number): Schedule {
  if (size <= SMALL) return { due: step + PERIOD, budget: SMALL };
  const budget = Math.min(size, LARGEST);
  return { due: step + PERIOD * Math.ceil((budget * STEPS_PER_OBJECT) / PERIOD), budget };
}

class OverBudget extends Error {}

class Copier {
  readonly copies = new Map<Ref | Env, Ref | Env>();
  /** The work that is left, so that nothing recurses. */
  private readonly pending: (Ref | Env)[] = [];
  /** The copies of environment cells. */
  private readonly cells: Env[] = [];
  private readonly filled = new Set<Env>();
  size = 0;

  constructor(
    private readonly budget: number,
    private readonly lost: Thunk,
  ) {}

  count(): void {
    if (++this.size > this.budget) throw new OverBudget();
  }

  /** A thunk that has its value is replaced by that, unless it is the contents of an IORef. */
  ref(original: Ref, isCell = false): Ref {
    const ref = original instanceof Thunk && !isCell ? (original.value ?? original) : original;
    if (ref instanceof Scalar || (ref instanceof Data && ref.fields.length === 0)) return ref;
    let copy = this.copies.get(ref) as Ref | undefined;
    if (copy) return copy;
    if (ref instanceof Data) copy = new Data(ref.con, ref.fields.slice(), ref.born);
    else if (ref instanceof Thunk)
      copy = Object.assign(new Thunk(ref.node, ref.env, ref.id, ref.born), { value: ref.value });
    else if (ref instanceof Closure) copy = new Closure(ref.routine, ref.env, ref.args.slice(), ref.born);
    else copy = new Action(ref.call, ref.born);
    this.count();
    this.copies.set(ref, copy);
    this.pending.push(copy);
    return copy;
  }

  private refsIn(refs: readonly Ref[], areCells = false): void {
    for (let index = 0; index < refs.length; index++) (refs as Ref[])[index] = this.ref(refs[index], areCells);
  }

  held(held: Held): Held {
    return Array.isArray(held) ? held.map((ref) => this.ref(ref)) : held && this.ref(held as Ref);
  }

  /** The cells are copied empty, and each is filled if anything reads it. */
  private chain(env: Env): Env {
    const fresh: Env[] = [];
    for (let cell: Env | undefined = env; cell && !this.copies.has(cell); cell = cell.outer) fresh.push(cell);
    for (const cell of fresh.reverse()) {
      const outer = cell.outer && (this.copies.get(cell.outer) as Env);
      const site =
        cell instanceof Call && cell.site ? { node: cell.site.node, env: this.chain(cell.site.env) } : undefined;
      this.count();
      this.copies.set(
        cell,
        cell instanceof Call
          ? new Call(outer, cell.routine, cell.args.slice(), cell.step, cell.caller, site)
          : new Env(cell.value, outer),
      );
      this.cells.push(this.copies.get(cell) as Env);
    }
    return this.copies.get(env) as Env;
  }

  env(original: Env, size: number, live: Live): Env {
    const env = this.chain(original);
    for (let cell = env, at = size, left = live.size; left > 0; cell = cell.outer as Env, at--) {
      if (!live.has(at)) continue;
      left--;
      if (this.filled.has(cell)) continue;
      this.filled.add(cell);
      this.pending.push(cell);
    }
    return env;
  }

  finish(): void {
    for (let copy = this.pending.pop(); copy; copy = this.pending.pop()) {
      if (copy instanceof Data) this.refsIn(copy.fields, copy.con === REFERENCE);
      else if (copy instanceof Thunk) this.finishThunk(copy);
      else if (copy instanceof Closure) {
        this.refsIn(copy.args);
        copy.env &&= this.env(copy.env, copy.routine.scope?.size ?? 0, liveIn(copy.routine));
      } else if (copy instanceof Action) copy.call = this.env(copy.call, 1, ONLY_THE_CALL) as Call;
      else if (copy instanceof Env) this.fill(copy, (ref) => this.ref(ref));
    }
    // What nothing reads is still there for the debugger to show, if it costs nothing to keep.
    for (const cell of this.cells) if (!this.filled.has(cell)) this.fill(cell, (ref) => this.ifKept(ref));
  }

  private finishThunk(copy: Thunk): void {
    const { node, env, value } = copy;
    if (value) copy.value = this.ref(value) as Value;
    else if (env) copy.env = this.env(env, node.scope.size, value === null ? NOTHING : liveAt(node));
  }

  private fill(cell: Env, copy: (ref: Ref) => Ref): void {
    if (!(cell instanceof Call)) cell.value = copy(cell.value);
    else {
      for (const [place, arg] of cell.args.entries()) (cell.args as Ref[])[place] = copy(arg);
      cell.value = cell.args[0];
    }
  }

  private ifKept(original: Ref): Ref {
    const ref = original instanceof Thunk ? (original.value ?? original) : original;
    if (ref instanceof Scalar || (ref instanceof Data && ref.fields.length === 0)) return ref;
    return (this.copies.get(ref) as Ref | undefined) ?? this.lost;
  }
}

const NOTHING: Live = new Set();
const ONLY_THE_CALL: Live = new Set([1]);

const LOST_ID = -2;
export const isLost = (ref: Ref): boolean => ref instanceof Thunk && ref.id === LOST_ID;

function lostAt({ node }: HaskellConfig): Thunk {
  const stuck = Object.assign(new Node(Form.Stuck, node.expr, node.scope), {
    text: 'the run no longer needs a variable in this, and has let it go; rewind to see it',
  });
  return new Thunk(stuck, undefined, LOST_ID, -1);
}

function copyOf(config: HaskellConfig): HaskellConfig {
  const { form, node, env, value, held, version } = config;
  const copier = new Copier(config.schedule.budget, lostAt(config));
  const frames: Frame[] = [];
  for (const frame of framesOf(config.stack)) {
    copier.count();
    frames.push(frame);
  }
  let stack: Frame | undefined;
  for (const frame of frames.reverse()) {
    const own = copier.env(frame.env, frame.node.scope.size, liveAt(frame.node, frame.waits));
    stack = new Frame(frame.waits, frame.node, own, copier.held(frame.held), frame.depth, stack);
  }
  const heap = new Heap(version.heap.latest);
  for (const [routine, thunk] of version.heap.constants)
    if (thunk.value !== undefined) heap.constants.set(routine, copier.ref(thunk, true) as Thunk);
  const registers = {
    env: copier.env(env, node.scope.size, liveAt(node, form)),
    value: value && (copier.ref(value) as Value),
    held: copier.held(held),
  };
  copier.finish();
  return {
    ...config,
    ...registers,
    stack,
    version: heap.first,
    sharedBelow: -Infinity,
    schedule: scheduleFor(config.step, 2 * copier.size),
  };
}

/** The same configuration in a new heap, or if too much is live in the old one. */
export function collected(config: HaskellConfig): HaskellConfig {
  try {
    return copyOf(config);
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error;
    return { ...config, schedule: scheduleFor(config.step, 4 * config.schedule.budget) };
  }
}
