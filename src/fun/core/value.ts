import { type Constant, isInteger, showConstant } from '../../base/constant.ts';
import { bracketedIf, type Piece, spell } from '../../base/spell.ts';
import type { Fn } from './expr.ts';

export class Cons {
  constructor(
    readonly head: Value,
    readonly tail: List,
  ) {}
}

/** `null` is `nil`. */
export type List = Cons | null;

/** `F V1 … Vk`, linked from its last argument back to the bare function. With k at the arity it is an environment. */
export class Closure {
  constructor(
    readonly fn: Fn,
    readonly count: number,
    readonly last: Value,
    readonly earlier: Closure | null,
  ) {}

  static bare(fn: Fn): Closure {
    return new Closure(fn, 0, null, null);
  }

  with(argument: Value): Closure {
    return new Closure(this.fn, this.count + 1, argument, this);
  }

  argument(index: number): Value {
    let link: Closure = this;
    while (link.count > index + 1 && link.earlier) link = link.earlier;
    return link.last;
  }

  arguments(): Value[] {
    const values: Value[] = [];
    for (let link: Closure = this; link.earlier; link = link.earlier) values.push(link.last);
    return values.reverse();
  }
}

export type Value = Constant | List | Closure;

export const isList = (value: Value): value is List => value === null || value instanceof Cons;

/** `an integer`, `a list`: for messages about a value in the wrong place. */
export function sortOf(value: Value): string {
  if (isInteger(value)) return 'an integer';
  return typeof value === 'boolean' ? 'a boolean' : isList(value) ? 'a list' : 'a function';
}

/** Whether it needs brackets as an argument: `add (M N) (-3)`. */
export const isCompound = (value: Value): boolean =>
  value instanceof Closure ? value.count > 0 : isInteger(value) && value < 0;

type Part = Cons | Closure | { readonly remaining: Cons };

export function showValue(value: Value, limit = Infinity): string {
  const piece = (part: Value): Piece<Part> =>
    part === null ? '[]' : typeof part === 'object' ? part : showConstant(part, limit);
  const piecesOf = (part: Part): Piece<Part>[] => {
    if (part instanceof Closure) {
      const args = part
        .arguments()
        .flatMap((argument) => [' ', ...bracketedIf(isCompound(argument), [piece(argument)])]);
      return [part.fn.name, ...args];
    }
    const { head, tail } = part instanceof Cons ? part : part.remaining;
    return [part instanceof Cons ? '[' : ', ', piece(head), tail ? { remaining: tail } : ']'];
  };
  return spell(piece(value), piecesOf, limit);
}

/**
 * The first pair of corresponding parts, left to right, that are neither the same constant nor both list cells.
 * `opensClosures` decides whether two applications of one function count as such a pair or are looked into.
 */
export function firstDifference(left: Value, right: Value, opensClosures: boolean): [Value, Value] | undefined {
  const pending: [Value, Value][] = [[left, right]];
  // Shared parts are compared once, or a list of lists could take exponential time.
  const compared = new Map<object, Set<Value>>();
  const compareLater = (a: Value, b: Value): void => {
    if (typeof a === 'object' && a !== null) {
      if (compared.get(a)?.has(b)) return;
      compared.set(a, (compared.get(a) ?? new Set<Value>()).add(b));
    }
    pending.push([a, b]);
  };
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair;
    if (a === b && (opensClosures || typeof a !== 'object' || a === null)) continue;
    if (a instanceof Cons && b instanceof Cons) {
      pending.push([a.tail, b.tail]);
      compareLater(a.head, b.head);
    } else if (opensClosures && a instanceof Closure && b instanceof Closure && a.fn === b.fn) {
      pending.push([a.earlier, b.earlier]);
      compareLater(a.last, b.last);
    } else return pair;
  }
  return undefined;
}

/** Whether two values would print alike. Unlike `==`, this compares functions. */
export const sameValue = (left: Value, right: Value): boolean => left === right || !firstDifference(left, right, true);
