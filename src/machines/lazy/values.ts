import type { Constructor } from '../../fun/core/data.ts';
import type { Expr, Fn } from '../../fun/core/expr.ts';
import { Closure, Cons, Data, isList, type Value } from '../../fun/core/value.ts';

// Terms, thunks and values, each of which can hold the others.

/** What a machine does on meeting a term. */
export enum Form {
  Value,
  Variable,
  Constant,
  Apply,
  Cons,
  Pack,
  Operation,
  If,
  /** A form that looks at one operand: `hd`, `is`, `not`, `show` and so on. */
  Unary,
}

/** A term of the core, with all its fields in one shape for the stepper's loop. Site 0 is for the debugger's own. */
export class Node {
  constructor(
    readonly form: Form,
    readonly site: number,
    readonly expr: Expr,
    readonly fn: Fn,
    readonly parts: readonly Node[],
    /** A parameter's place, or a constant's among the functions. */
    readonly index: number,
    readonly value: Whnf,
  ) {}
}

export const NEVER = -1;

/** What has happened to a thunk, and at which steps. */
export interface Life {
  forcedAt: number;
  updatedAt: number;
  value: Whnf;
}

/** A term with its environment: by name a closure, and by need a cell of the heap. */
export class Thunk implements Life {
  forcedAt = NEVER;
  updatedAt = NEVER;
  value: Whnf = null;

  /** `number` counts those that have a name, and is 0 for a declared constant or a term that is a value already. */
  constructor(
    readonly node: Node,
    public env: Applied,
    /** The heap that it was made in. */
    readonly heap: object,
    readonly madeAt: number,
    readonly number: number,
  ) {}
}

/** `c1 : c2`, with neither part evaluated. */
export class Pair {
  constructor(
    readonly head: Ref,
    readonly tail: Ref,
  ) {}
}

/** `K c1 … ck`, likewise. */
export class Built {
  constructor(
    readonly con: Constructor,
    readonly fields: readonly Ref[],
  ) {}
}

/** `F c1 … ck`, linked from its last argument back to the bare function. With k at the arity it is an environment. */
export class Applied {
  constructor(
    readonly fn: Fn,
    readonly count: number,
    readonly last: Ref,
    readonly earlier: Applied | null,
  ) {}

  static bare(fn: Fn): Applied {
    return new Applied(fn, 0, null, null);
  }

  with(argument: Ref): Applied {
    return new Applied(this.fn, this.count + 1, argument, this);
  }

  argument(index: number): Ref {
    let link: Applied = this;
    while (link.count > index + 1 && link.earlier) link = link.earlier;
    return link.last;
  }
}

/** A value as far as its outermost form. A `Value` has all its parts too. */
export type Whnf = Value | Pair | Built | Applied;

export type Ref = Whnf | Thunk;

export const isWhole = (value: Whnf): value is Value =>
  !(value instanceof Pair || value instanceof Built || value instanceof Applied);

export function partsOf(value: Whnf): readonly Ref[] {
  if (value instanceof Pair || value instanceof Cons) return [value.head, value.tail];
  if (value instanceof Built || value instanceof Data) return value.fields;
  const parts: Ref[] = [];
  for (let link = value instanceof Applied ? value : null; link?.earlier; link = link.earlier) parts.push(link.last);
  return parts.reverse();
}

/** The same form around parts that are whole. Nothing if the tail of a list is no list. */
export function around(value: Whnf, parts: readonly Value[]): Value | undefined {
  if (value instanceof Pair) return isList(parts[1]) ? new Cons(parts[0], parts[1]) : undefined;
  if (value instanceof Built) return new Data(value.con, parts);
  return value instanceof Applied
    ? parts.reduce<Closure>((closure, part) => closure.with(part), Closure.bare(value.fn))
    : value;
}

/** A whole value with the same outermost form, for what looks no deeper. */
export const outermost = (value: Whnf): Value => around(value, value instanceof Pair ? [null, null] : []) ?? null;
