import type { ConstructorInfo } from '../../haskell/core/entities.ts';
import type { Node, Routine, Sort } from './code.ts';

// `born` is the step that made a thing, which is all that `origin` needs. `copy` is set only while the collector runs.

/** A number or a character. An integer is a number while that is exact, and a bigint beyond. */
export class Scalar {
  constructor(
    readonly sort: Sort,
    readonly value: number | bigint,
    readonly born: number,
  ) {}
}

export class Data {
  copy: Data | undefined = undefined;

  constructor(
    readonly con: ConstructorInfo,
    public fields: readonly Ref[],
    readonly born: number,
  ) {}
}

/** A function, with the arguments that it has so far. */
export class Closure {
  copy: Closure | undefined = undefined;

  constructor(
    readonly routine: Routine,
    public env: Env | undefined,
    public args: readonly Ref[],
    readonly born: number,
  ) {}
}

/** An IO action: the call of a primitive, which is carried out only when the action is run. */
export class Action {
  copy: Action | undefined = undefined;

  constructor(
    public call: Call,
    readonly born: number,
  ) {}
}

export type Value = Scalar | Data | Closure | Action;

/** An expression that is evaluated at most once. It is the only thing that changes, and `Version` can undo that. */
export class Thunk {
  /** Undefined until it is forced, and null while it is being evaluated. */
  value: Value | null | undefined = undefined;
  copy: Thunk | undefined = undefined;

  constructor(
    public node: Node,
    public env: Env | undefined,
    /** Thunks are numbered as they are made; that of a constant is below 0. */
    readonly id: number,
    readonly born: number,
  ) {}
}

export type Ref = Value | Thunk;

/** Its value, if it has been evaluated. */
export const ready = (ref: Ref): Value | undefined => (ref instanceof Thunk ? (ref.value ?? undefined) : ref);

/** One cell of an environment. Only a `let` and the collector fill it in after it is made. */
export class Env {
  copy: Env | undefined = undefined;

  constructor(
    public value: Ref,
    public outer: Env | undefined,
  ) {}
}

/** A node of the program, with its variables. */
export interface Place {
  readonly node: Node;
  readonly env: Env;
}

/** Where the program asked a library for something, and the step that did. */
export interface Site extends Place {
  readonly step: number;
}

/** The call of a library function that other calls are part of the work of. The calculation shows it in their place. */
export class Asked {
  readonly depth: number;

  constructor(
    readonly routine: Routine,
    readonly args: readonly Ref[],
    readonly step: number,
    readonly from: Node,
    /** The one that made this call, through a function that it was given. */
    readonly within: Asked | undefined,
  ) {
    this.depth = within ? within.depth + 1 : 0;
  }
}

/** The functions whose place a call has taken, through calls in tail position. Each is listed once. */
export interface Replaced {
  readonly routine: Routine;
  readonly earlier: Replaced | undefined;
}

/** The cell that a call starts with. */
export class Call extends Env {
  asked: Asked | undefined = undefined;
  replaced: Replaced | undefined = undefined;

  constructor(
    outer: Env | undefined,
    readonly routine: Routine,
    public args: readonly Ref[],
    /** The position where it has just been entered, which names it. That of a constant is a number below 0. */
    readonly step: number,
    /** The listed call whose text asked for it, through any libraries. A lambda belongs to the text that it stands in. */
    readonly caller: number,
    /** The part of that text. */
    readonly from: Node | undefined,
    /** Set for a call of a library. */
    public site: Site | undefined,
  ) {
    super(args[0], outer);
  }
}

/** A call that no other has made. */
export const rootCall = (routine: Routine, args: readonly Ref[], step: number): Call =>
  new Call(undefined, routine, args, step, 0, undefined, undefined);

export const constantCall = (routine: Routine): Call => rootCall(routine, [], -routine.serial);

export function cellAt(env: Env, index: number): Env {
  let cell = env;
  for (let left = index; left > 0; left--) cell = cell.outer as Env;
  return cell;
}

export const callAt = ({ node, env }: Place): Call => cellAt(env, node.scope.toCall) as Call;

/** The listed call that it is, or is folded into. */
export const ownerOf = (call: Call): number => (call.routine.isListed ? call.step : call.caller);

/** The elements of a list, as far as its cells are evaluated. */
export function* elementsOf(list: Ref): Generator<Ref> {
  for (let cell = ready(list); cell instanceof Data && cell.fields.length === 2; cell = ready(cell.fields[1]))
    yield cell.fields[0];
}

/** The characters of a string that is evaluated. */
export function textOf(list: Ref): string {
  let text = '';
  for (const element of elementsOf(list)) text += String.fromCodePoint(Number((ready(element) as Scalar).value));
  return text;
}

/** The entries of a Map or a Set, in order. A node has its size, its entry and its two halves, which are strict. */
export function* entriesOfTree(root: Data): Generator<readonly Ref[]> {
  const above: Data[] = [];
  for (let tree = root; ; ) {
    for (; tree.fields.length > 0; tree = ready(tree.fields[tree.fields.length - 2]) as Data) above.push(tree);
    const fields = above.pop()?.fields;
    if (!fields) return;
    yield fields.slice(1, -2);
    tree = ready(fields[fields.length - 1]) as Data;
  }
}
