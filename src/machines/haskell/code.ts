import type { ConstructorInfo } from '../../haskell/core/entities.ts';
import type { Abstraction, Binder, Binding, Case, Comprehension, Expr } from '../../haskell/core/tree.ts';
import type { Span } from '../../source/source.ts';

// The core as the stepper reads it: a variable is a place in the environment, and no dictionary is left.

/** What the next step does. The first group looks at a node, and the second hands a value to a frame. */
export enum Form {
  Variable = 1,
  Constant,
  Literal,
  Text,
  Function,
  Construction,
  List,
  Overloaded,
  Call,
  Apply,
  Let,
  If,
  Seq,
  Binary,
  Case,
  Clause,
  Draw,
  Yield,
  Native,
  Stuck,

  Update,
  Arguments,
  Branch,
  AfterSeq,
  Left,
  Right,
  Rematch,
  Redraw,
  Retry,
  Bind,
  Then,
  Catch,
  Run,
  Finish,
}

/** The forms in which an action is being run. */
export const RUNNING: readonly Form[] = [Form.Bind, Form.Then, Form.Catch, Form.Run];

/** The sites below this are the forms; the rest are the places that a breakpoint can name. */
export const FIRST_MARKED_SITE = Form.Finish + 1;

export type Sort = 'Int' | 'Integer' | 'Double' | 'Float' | 'Char';

/** A class's instance, with the instances that it needs. There is one object for each. */
export interface Dict {
  readonly id: number;
  readonly instance: string;
  readonly args: readonly Dict[];
  /** Set for Typeable, whose instances nobody writes. */
  readonly typeName?: string;
}

/** A name at the top of a module, with the instances that it is used at. */
export interface Meaning {
  readonly name: string;
  readonly dicts: readonly Dict[];
}

/** An overloaded definition of a `let`. */
export interface Generic {
  readonly binding: Binding;
  /** The scope of all the definitions of that `let`. */
  group(): Scope;
  /** One for each choice of dictionaries. */
  readonly routines: Map<string, Routine>;
}

/** The shape of an environment. It has one cell for each of these. */
export interface Scope {
  /** Absent for the record of a call, and for what a `case` or a generator is looking at. */
  readonly binder?: Binder;
  /** Set if the variable is overloaded, and so has no one value. */
  readonly generic?: Generic;
  readonly outer: Scope | undefined;
  readonly size: number;
  /** How many cells are above the record of the call that this is inside. */
  readonly toCall: number;
  readonly dictionaries: ReadonlyMap<number, Dict>;
  /** The definition at the top of a module that it is in. */
  readonly definition: string;
  readonly isOwn: boolean;
}

/** A function is the value of `constant`, as in `total = foldr (+) 0`, and had `held` arguments by then. */
export interface Alias {
  readonly constant: Routine;
  readonly held: number;
  readonly of: Routine;
}

/** A function, or a constant if its arity is 0. It is linked when it is first needed. */
export class Routine {
  private static count = 0;
  readonly serial = ++Routine.count;
  /** Whether its calls are in the call tree: it is the program's own, and has a name. */
  isListed: boolean;
  alias: Alias | undefined = undefined;
  private linked: Node | undefined = undefined;
  /** Kept for `liveness.ts`. */
  live: readonly number[] | undefined = undefined;
  /** Kept for `asked.ts`. */
  isSealed: boolean | undefined = undefined;
  /** The names at the top of modules by which it has been reached, its own first. */
  readonly meanings: Meaning[] = [];

  constructor(
    readonly name: string,
    readonly arity: number,
    /** Whether it is the program's, and not a library's. */
    readonly isOwn: boolean,
    /** What it was written as. A constructor has nothing. */
    readonly expr: Expr | undefined,
    /** The environment that it needs, which for one at the top of a module is none. */
    readonly scope: Scope | undefined,
    private readonly link: () => Node,
  ) {
    this.isListed = isOwn && name !== '';
  }

  isMeantBy(global: string | undefined): boolean {
    return this.meanings.some(({ name }) => name === global);
  }

  /** The same function, which remembers that it is the value of a constant. */
  knownAs(constant: Routine, held: number): Routine {
    const same = new Routine(this.name, this.arity, this.isOwn, this.expr, this.scope, () => this.entry);
    same.isListed = this.isListed || constant.isListed;
    same.meanings.push(...this.meanings);
    same.alias = { constant, held, of: this };
    return same;
  }

  get entry(): Node {
    this.linked ??= this.link();
    return this.linked;
  }
}

export enum Test {
  Anything,
  Variable,
  Constructor,
  Scalar,
  /** `!p` */
  Evaluated,
  /** `~p`: each variable is a thunk that will match later. */
  Later,
  /** As `Later` until the value is evaluated, and then as `Constructor`. */
  Newtype,
}

export class Matcher {
  constructor(
    readonly test: Test,
    /** The fields, or the one pattern inside. */
    readonly parts: readonly Matcher[] = [],
    readonly wanted: ConstructorInfo | number | bigint | undefined = undefined,
    /** Linked when first wanted: each holds the whole pattern again, so nested ones would multiply. */
    readonly selectors: () => readonly Node[] = () => [],
  ) {}
}

/** Where a node is, if that is part of the way through a match or a comprehension. */
export type Progress =
  /** Without a `guard`, the clause's patterns are next; without a `qualifier`, its `where`. */
  | {
      readonly of: Abstraction | Case;
      readonly clause: number;
      readonly guard?: number;
      readonly qualifier?: number;
      readonly start: Scope;
    }
  /** `rest` gives the elements that follow once this qualifier has no more. */
  | { readonly of: Comprehension; readonly qualifier: number; readonly rest: Node };

export type Operate = (left: never, right: never) => number | bigint | boolean | string;

const NONE: readonly never[] = [];
const UNSET = undefined as never;

/** Every node has every member, so that the stepper meets one shape of object. Each form uses a few. */
export class Node {
  site: number;
  span: Span;
  /** Variable, Overloaded: how many cells are above its own. */
  index = 0;
  /** The arguments, fields, elements, operands or definitions; the one test, subject or element. */
  parts: readonly Node[] = NONE;
  /** Where to go on: the body, or the function of an Apply. */
  next: Node = UNSET;
  /** If, Clause, Draw, Yield: where to go otherwise. Its scope may be an outer one. */
  otherwise: Node = UNSET;
  /** Constant, Function, Call. */
  routine: Routine = UNSET;
  /** Clause, Draw. */
  patterns: readonly Matcher[] = NONE;
  /** Construction, and the Native of a strict constructor. */
  con: ConstructorInfo = UNSET;
  /** Literal: its value and sort. Binary: the sort of its result. */
  value: number | bigint = UNSET;
  sort: Sort | undefined = undefined;
  /** Text, Native, Binary, Stuck: a text or a name. */
  text = '';
  /** Binary, and the Native of such an operator. */
  operate: Operate = UNSET;
  /** Native: the places of the arguments that it needs evaluated. */
  strict: readonly number[] = NONE;
  /** Whether, as an argument, it is made at once and needs no thunk. */
  isValue = false;
  /** For a few operators on variables and literals, or a constructor alone: its steps if no thunk is forced. */
  arithmetic = 0;
  progress: Progress | undefined = undefined;
  /** For the body of a definition of a `let`: its variable. */
  binder: Binder | undefined = undefined;
  /** Kept for `liveness.ts`. */
  live: (readonly number[])[] | undefined = undefined;

  constructor(
    readonly form: Form,
    readonly expr: Expr,
    readonly scope: Scope,
  ) {
    this.site = form;
    this.span = expr.span;
  }
}
