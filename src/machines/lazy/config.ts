import type { Halt } from '../../base/limits.ts';
import { isPart } from '../../fun/core/expr.ts';
import type { Value } from '../../fun/core/value.ts';
import type { Config } from '../config.ts';
import type { Stack } from '../stack.ts';
import { Moment } from './code.ts';
import type { Heap } from './heap.ts';
import { type Applied, type Node, type Ref, Thunk } from './values.ts';

/**
 * The environment E. These machines have no dump, so for the debugger it also says which call or thunk it came from,
 * and from where. No rule reads anything but `env`, other than to keep to the depth limit.
 */
export class Visit {
  readonly depth: number;

  constructor(
    readonly env: Applied,
    readonly from: Node,
    readonly below: Visit | null,
    readonly thunk: Thunk | null,
  ) {
    this.depth = below ? below.depth + 1 : 0;
  }

  /** Whether it is no call of the program's own: a thunk, or the rest of a `let`. */
  get isPart(): boolean {
    return this.thunk ? this.thunk.number > 0 : isPart(this.env.fn);
  }

  /** The call that it is, or is part of. */
  get call(): Visit {
    let visit: Visit = this;
    while (visit.isPart && visit.below) visit = visit.below;
    return visit;
  }
}

export enum Waits {
  /** An argument, for a function. */
  Argument,
  /** An operator, for its left operand and then its right. */
  Left,
  Right,
  Test,
  /** `hd`, `is`, `not` and so on. */
  Match,
  Update,
  /** These three need all of a value. `show` or the like; a value whose parts are being evaluated; the result. */
  Builtin,
  Part,
  Print,
}

/** An entry of the stack S. `□` stands for the value that it waits for. */
export class Frame {
  readonly height: number;

  constructor(
    readonly waits: Waits,
    readonly node: Node,
    readonly site: number,
    readonly visit: Visit,
    /** The argument, the other operand, the thunk to update, or the value that is being taken apart. */
    readonly held: Ref | undefined,
    /** For a comparison, the parts still to compare, by twos. For a part, those that are done, last first. */
    readonly more: Stack<Ref>,
    readonly below: Frame | null,
  ) {
    this.height = below ? below.height + 1 : 0;
  }
}

/** `(C, E, S, H)`. C is the term `node`, unless `ref` is a closure to enter or a value to hand to the stack. */
export class LazyConfig implements Config {
  readonly site: number;

  constructor(
    readonly step: number,
    readonly node: Node,
    readonly ref: Ref | undefined,
    readonly visit: Visit,
    readonly stack: Frame,
    readonly heap: Heap,
    /** How many thunks have been named. */
    readonly made: number,
    readonly halt: Halt | undefined,
    readonly costly: boolean,
  ) {
    this.site = siteOf(node, ref, stack);
  }

  get depth(): number {
    return this.visit.depth;
  }

  /** Whether C is a value. */
  get hasValue(): boolean {
    return this.ref !== undefined && !(this.ref instanceof Thunk);
  }
}

/** A term that is about to be entered is still at the variable that led to it. */
export function siteOf(node: Node, ref: Ref | undefined, stack: Frame): number {
  if (ref === undefined) return node.site;
  return ref instanceof Thunk ? node.site + Moment.Force : stack.site;
}

/** The configuration that evaluates a body and then all the parts of its value. */
export function starting(body: Node, env: Applied, heap: Heap, made: number): LazyConfig {
  const visit = new Visit(env, body, null, null);
  const print = new Frame(Waits.Print, body, body.site + Moment.Update, visit, undefined, null, null);
  return new LazyConfig(0, body, undefined, visit, print, heap, made, undefined, false);
}

export function* framesOf(stack: Frame | null): Generator<Frame> {
  for (let frame = stack; frame; frame = frame.below) yield frame;
}

export const answerOf = ({ ref }: LazyConfig): Value => (ref ?? null) as Value;
