import type { Config } from '../config.ts';
import type { Form, Node } from './code.ts';
import type { Version } from './heap.ts';
import type { Env, Ref, Value } from './values.ts';
import type { World } from './world.ts';

/** What a frame has besides its environment: a thunk to update, a left operand, arguments, or what an action leads to. */
export type Held = Ref | readonly Ref[] | undefined;

/** A node that waits for a value. */
export class Frame {
  constructor(
    readonly waits: Form,
    readonly node: Node,
    readonly env: Env,
    readonly held: Held,
    readonly depth: number,
    readonly below: Frame | undefined,
  ) {}
}

export function* framesOf(top: Frame | undefined): Generator<Frame> {
  for (let frame = top; frame; frame = frame.below) yield frame;
}

export interface Schedule {
  /** The step at which the collector last ran, and at which it is next to. */
  readonly last: number;
  readonly due: number;
  /** Whether too much was live then for a copy. */
  readonly isTooLarge: boolean;
}

/**
 * Either `node` is to be evaluated, or `value` has just come back to it. In that case its frame is off the stack already:
 * `form` is what it waited for, and `held` what it held. Call `version.visit()` before reading any thunk.
 */
export interface HaskellConfig extends Config {
  readonly form: Form;
  readonly node: Node;
  readonly env: Env;
  readonly value: Value | undefined;
  readonly held: Held;
  readonly stack: Frame | undefined;
  readonly version: Version;
  /** How many thunks have been made. */
  readonly made: number;
  /** The thunks numbered below this can be seen by an earlier configuration that someone still has. */
  readonly sharedBelow: number;
  readonly world: World;
  /** How many characters have been written. */
  readonly written: number;
  readonly schedule: Schedule;
  /** Set for one of the debugger's expressions, which evaluates afresh what the run is in the middle of. */
  readonly asideFrom: number | undefined;
  /** The rule of the last step, or of the one that could not be taken. */
  readonly lastRule: string;
}
