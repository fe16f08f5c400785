import { type Constant, isHuge, isInteger } from '../../base/constant.ts';
import { type Constructor, isTuple } from './data.ts';
import type { Fn } from './expr.ts';
import type { Character } from './forms.ts';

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

/** `C V1 … Vk`, for a constructor with k fields. */
export class Data {
  constructor(
    readonly con: Constructor,
    readonly fields: readonly Value[],
  ) {}
}

export type Value = Constant | Character | List | Closure | Data;

export const isList = (value: Value): value is List => value === null || value instanceof Cons;

export function listOfText(text: string): List {
  return Array.from(text).reduceRight<List>((tail, character) => new Cons(character, tail), null);
}

/** The first `limit` characters of a list, or nothing if there is something else among them. */
export function textOfList(value: Value, limit = Infinity): string | undefined {
  if (!isList(value)) return undefined;
  const characters: string[] = [];
  for (let cell = value; cell && characters.length < limit; cell = cell.tail) {
    if (typeof cell.head !== 'string') return undefined;
    characters.push(cell.head);
  }
  return characters.join('');
}

/** `an integer`, `a list`: for messages about a value in the wrong place. */
export function sortOf(value: Value): string {
  if (isInteger(value)) return 'an integer';
  if (typeof value === 'string') return 'a character';
  if (value instanceof Data)
    return isTuple(value.con) ? `a tuple of ${value.con.arity}` : `a value of type ${value.con.type.name}`;
  return typeof value === 'boolean' ? 'a boolean' : isList(value) ? 'a list' : 'a function';
}

/**
 * The first pair of corresponding parts, left to right, that are neither the same constant nor made by the same
 * constructor. `opensClosures` decides whether two applications of one function count as such a pair or are looked into.
 */
export function firstDifference(left: Value, right: Value, opensClosures: boolean): [Value, Value] | undefined {
  const pending: [a: Value, b: Value, mayBeShared: boolean][] = [[left, right, false]];
  // Shared parts are compared once, or a list of lists could take exponential time.
  let compared: Map<object, Set<Value>> | undefined;
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b, mayBeShared] = pair;
    if (a === b && (opensClosures || typeof a !== 'object' || a === null)) continue;
    if (mayBeShared && typeof a === 'object' && a !== null) {
      compared ??= new Map();
      if (compared.get(a)?.has(b)) continue;
      compared.set(a, (compared.get(a) ?? new Set<Value>()).add(b));
    }
    if (a instanceof Cons && b instanceof Cons) pending.push([a.tail, b.tail, false], [a.head, b.head, true]);
    else if (a instanceof Data && b instanceof Data && a.con === b.con) {
      for (let index = a.fields.length - 1; index >= 0; index--) pending.push([a.fields[index], b.fields[index], true]);
    } else if (opensClosures && a instanceof Closure && b instanceof Closure && a.fn === b.fn) {
      pending.push([a.earlier, b.earlier, false], [a.last, b.last, true]);
    } else return [a, b];
  }
  return undefined;
}

/** Whether two values would print alike. Unlike `==`, this compares functions. */
export const sameValue = (left: Value, right: Value): boolean => left === right || !firstDifference(left, right, true);

const FEW_PARTS = 16;

/** Whether going through the whole of it could take noticeable time. */
export function isLarge(value: Value): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const parts: Value[] = [value];
  for (const part of parts) {
    if (parts.length > FEW_PARTS || isHuge(part)) return true;
    if (part instanceof Cons) parts.push(part.head, part.tail);
    else if (part instanceof Data) parts.push(...part.fields.slice(0, FEW_PARTS));
  }
  return false;
}
