import type { Global } from '../core/globals.ts';
import type { Binder } from '../core/tree.ts';

/** An Int or an Integer is a `bigint`. A Double, a Float or the code of a Char is a `number`. A newtype is what it holds. */
export type Value = bigint | number | Constructed | Fn | Action | Returned | Variable;

/** What a name stands for: a value, or a place in the heap that may have one later. */
export type Lazy = Value | Thunk;

/**
 * The use of one rule. It yields each premise, and is told its value. It returns the value of its conclusion, or a last
 * premise that has the same value.
 */
export type Derivation = Generator<Goal, Goal, Value>;
export type Goal = Value | Derivation;

/** A rule's side condition, such as a match, which is called with `yield*` and may have premises of its own. */
export type Premises<Result> = Generator<Goal, Result, Value>;

export class Constructed {
  constructor(
    /** The place of its constructor in the declaration. */
    readonly index: number,
    readonly fields: readonly Lazy[] = [],
  ) {}
}

export class Fn {
  constructor(
    readonly arity: number,
    readonly body: (args: readonly Lazy[]) => Goal,
  ) {}
}

/** A value of type `IO a`. Evaluating it does nothing; performing it gives a `Returned`. */
export class Action {
  constructor(readonly perform: () => Goal) {}
}

export class Returned {
  constructor(readonly result: Lazy) {}
}

/** An IORef. */
export class Variable {
  constructor(public contents: Lazy) {}
}

/** A Haskell exception, on its way to a handler. */
export class Raised {
  constructor(readonly exception: Lazy) {}
}

/** A place in the heap. While it is being evaluated it has neither `work` nor an `outcome`. */
export class Thunk {
  outcome: Value | Raised | undefined;

  constructor(public work: (() => Goal) | undefined) {}
}

/** An instance, with the dictionaries of its context. For Typeable it is the name of a type. */
export interface Dict {
  readonly instance: Global;
  readonly context: readonly Dict[];
  readonly isTypeable?: boolean;
}

/** A local definition that has constraints is a function of their dictionaries. */
export class Overloaded {
  constructor(readonly given: (dicts: readonly Dict[]) => Lazy) {}
}

/** Variables are known by their binders, and dictionaries by their numbers. */
export type Env = { readonly name: Binder | number; readonly meaning: Meaning; readonly outer: Env } | undefined;
type Meaning = Lazy | Overloaded | Dict;

export const extended = (outer: Env, name: Binder | number, meaning: Meaning): Env => ({ name, meaning, outer });

export function lookUp(env: Env, name: Binder): Lazy | Overloaded;
export function lookUp(env: Env, name: number): Dict;
export function lookUp(env: Env, name: Binder | number): Meaning {
  for (let entry = env; entry; entry = entry.outer) if (entry.name === name) return entry.meaning;
  throw new Error(`${typeof name === 'number' ? 'a dictionary' : name.name} is not in scope`);
}

/** `[]`, `()` and `False` are each the first constructor of their type, and have no fields. */
export const NIL = new Constructed(0);
export const UNIT = NIL;
const TRUE = new Constructed(1);

export const bool = (holds: boolean): Constructed => (holds ? TRUE : NIL);
export const isTrue = (value: Value): boolean => (value as Constructed).index === TRUE.index;
export const fieldsOf = (value: Value): readonly Lazy[] => (value instanceof Constructed ? value.fields : []);
export const pair = (first: Lazy, second: Lazy): Constructed => new Constructed(0, [first, second]);
export const cons = (head: Lazy, tail: Lazy): Constructed => new Constructed(1, [head, tail]);

export const listOf = <End extends Lazy = Constructed>(elements: readonly Lazy[], end?: End): Constructed | End =>
  elements.reduceRight<Constructed | End>((tail, head) => cons(head, tail), end ?? NIL);

export const codeOf = (character: string): number => character.codePointAt(0) ?? 0;
export const stringOf = (text: string): Constructed => listOf(Array.from(text, codeOf));
