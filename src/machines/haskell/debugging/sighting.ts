import type { ConstructorInfo } from '../../../haskell/core/entities.ts';
import type { Node, Routine } from '../code.ts';
import { type Live, liveIn } from '../liveness.ts';
import { Action, type Call, Closure, Data, Env, type Ref, ready, rootCall, Scalar, Thunk } from '../values.ts';

/** More constructors than a line has characters, so what is cut off is never shown. */
const MOST_PARTS = 300;

/** Ends a value of this constructor's type, as `[]` does a list. */
const cutFrom = ({ type }: ConstructorInfo): Data =>
  new Data({ name: '…', type, index: 0, arity: 0, style: 'prefix' }, [], -1);

const UNUSED = new Scalar('Int', 0, -1);

/** A lambda is shown with the values of the variables that it names. */
function capturedBy(routine: Routine, env: Env | undefined, copy: (ref: Ref) => Ref): Env | undefined {
  if (routine.name !== '' || !routine.scope) return undefined;
  const [live, refs]: [Live, Ref[]] = [liveIn(routine), []];
  for (let cell = env, size = routine.scope.size; cell && refs.length < MOST_PARTS; cell = cell.outer, size--)
    refs.push(live.includes(size) ? copy(cell.value) : UNUSED);
  return refs.reduceRight<Env | undefined>((outer, ref) => new Env(ref, outer), undefined);
}

/** A stretch of calls from one place that are not listed. */
export interface Omitted {
  readonly step: number;
  readonly from: Node | undefined;
  count: number;
}

/**
 * One call, as a survey has seen it. Its values start as the run's own objects. Before the collector moves those, the start
 * of each is copied, with a stand-in for each thunk that the run may yet evaluate.
 */
export class Sighting {
  readonly key: number;
  readonly routine: Routine;
  readonly caller: number;
  readonly from: Node | undefined;
  args: readonly Ref[];
  /** Absent until it has returned. */
  result: Ref | undefined;
  hasThrown = false;
  hasChildren = false;
  /** In the order of demand. Absent if they are not being listed. */
  children: (Sighting | Omitted)[] | undefined;
  /** The step up to which all this is known. */
  knownTo = 0;
  /** Set if the run goes no further than that until the user types something. */
  awaitsInput = false;
  private holes = new Map<Thunk, Thunk>();
  private holdsTheRun = true;

  /** `level` counts from the nearest call that the survey was asked for. */
  constructor(
    call: Call,
    readonly step: number,
    readonly depth: number,
    readonly level: number,
  ) {
    ({ step: this.key, routine: this.routine, caller: this.caller, from: this.from, args: this.args } = call);
  }

  returned(value: Ref): void {
    this.result = value;
    this.holdsTheRun = true;
  }

  /** Whether its arguments or its result may yet be evaluated further. */
  get mayGrow(): boolean {
    return this.holes.size > 0;
  }

  /** Takes in what has been evaluated, and lets go of the run's objects. */
  catchUp(): void {
    if (!this.holdsTheRun && [...this.holes.values()].every((thunk) => !thunk.value)) return;
    const before = this.holes;
    this.holes = new Map();
    this.args = this.args.map((arg) => this.copied(arg, before));
    this.result &&= this.copied(this.result, before);
    this.holdsTheRun = false;
  }

  /** The collector has copied the heap. A thunk that has no copy will never be evaluated. */
  follow(): void {
    for (const [standIn, { copy }] of this.holes)
      if (copy) this.holes.set(standIn, copy);
      else this.holes.delete(standIn);
  }

  close(knownTo: number, awaitsInput: boolean): void {
    this.catchUp();
    this.holes.clear();
    this.knownTo = knownTo;
    this.awaitsInput = awaitsInput;
  }

  private copied(root: Ref, earlier: ReadonlyMap<Thunk, Thunk>): Ref {
    let room = MOST_PARTS;
    const all = (refs: readonly Ref[]): Ref[] => refs.slice(0, MOST_PARTS).map(copy);
    // It goes no deeper than MOST_PARTS.
    const copy = (ref: Ref): Ref => {
      const real = ref instanceof Thunk ? (earlier.get(ref) ?? ref) : ref;
      const value = ready(real);
      if (!value) return this.standInFor(real as Thunk);
      if (value instanceof Scalar || (value instanceof Data && value.fields.length === 0)) return value;
      if (value instanceof Data)
        return --room < 0 ? cutFrom(value.con) : new Data(value.con, all(value.fields), value.born);
      if (value instanceof Action) {
        const { routine, args } = value.call;
        return new Action(rootCall(routine, --room < 0 ? [] : all(args), 0), value.born);
      }
      const { routine, args, env, born } = value;
      if (--room < 0) return new Closure(routine, undefined, [], born);
      const { alias } = routine;
      if (alias?.constant.isListed) return new Closure(alias.constant, undefined, all(args.slice(alias.held)), born);
      return new Closure(routine, capturedBy(routine, env, copy), all(args), born);
    };
    return copy(root);
  }

  private standInFor(thunk: Thunk): Thunk {
    const standIn = new Thunk(thunk.node, undefined, thunk.id, thunk.born);
    if (thunk.env) this.holes.set(standIn, thunk);
    return standIn;
  }
}
