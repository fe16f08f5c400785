import type { Halt } from '../../base/limits.ts';
import { Closure, type Value } from '../../fun/core/value.ts';
import type { Config } from '../config.ts';
import { itemsOf, type Stack } from '../stack.ts';
import type { Instruction } from './code.ts';

/** `(S, E, C, D)` on the dump. C is what follows `call`. */
export class Frame {
  constructor(
    readonly stack: Stack<Value>,
    readonly env: Closure,
    readonly call: Instruction,
    readonly dump: Frame | null,
  ) {}
}

/**
 * `(S, E, C, D)`. The environment is the running function with all its arguments. A call extends the caller's E and
 * also saves it, so the rest of E is the E on top of the dump.
 */
export class SecdConfig implements Config {
  constructor(
    readonly step: number,
    readonly stack: Stack<Value>,
    readonly env: Closure,
    readonly code: Instruction,
    readonly dump: Frame | null,
    readonly depth: number,
    readonly halt: Halt | undefined,
    readonly costly: boolean,
  ) {}

  static starting(code: Instruction, env: Closure): SecdConfig {
    return new SecdConfig(0, null, env, code, null, 0, undefined, false);
  }

  get site(): number {
    return this.code.site;
  }
}

/** A frame of the dump, seen as a configuration. Its stack lacks the result that `call` has yet to return. */
export class Suspended extends SecdConfig {
  readonly call: Instruction;

  constructor(step: number, { stack, env, call, dump }: Frame, depth: number) {
    super(step, stack, env, call.next, dump, depth, undefined, false);
    this.call = call;
  }
}

/** The instruction that a frame is at: the next one, or for a suspended frame the call that it is waiting on. */
export const instructionOf = (config: SecdConfig): Instruction =>
  config instanceof Suspended ? config.call : config.code;

export function* framesOf(dump: Frame | null): Generator<Frame> {
  for (let frame = dump; frame; frame = frame.dump) yield frame;
}

export function inheritsAny(dump: Frame | null): boolean {
  for (let frame = dump; frame; frame = frame.dump) if (frame.env.count > 0) return true;
  return false;
}

/** The slides' status: α, the number of function values, with `Av` when the top one already has an argument. */
export function statusOf(values: Iterable<Value>): string {
  let prefix: string | undefined;
  let alpha = 0;
  for (const value of values) {
    prefix ??= value instanceof Closure && value.count > 0 ? 'Av ' : '';
    if (value instanceof Closure) alpha++;
  }
  return `${prefix ?? ''}${alpha}`;
}

export const stackStatus = (stack: Stack<Value>): string => statusOf(itemsOf(stack));
