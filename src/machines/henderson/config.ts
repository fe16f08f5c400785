import type { Halt } from '../../base/limits.ts';
import { NIL, Pair, type Sexp } from '../../lisp/sexp.ts';
import type { Config } from '../config.ts';
import type { Stack } from '../stack.ts';
import type { Instruction } from './code.ts';

/** The pair `(c . e)`, which also knows its code as instructions. */
export class Closure extends Pair {
  constructor(
    code: Sexp,
    env: Sexp,
    readonly body: Instruction,
  ) {
    super(code, env);
  }
}

export const NOT_YET = -1;

/**
 * A pair of E: a frame, and the rest of E. That of `DUM` is the one thing that is ever written in place. `RAP` stamps it
 * with the step, and it counts as filled only from that step on, so an earlier configuration still sees a placeholder.
 * `RAP` fills only the head of E, so placeholders are filled innermost first, and a replay writes an equal frame.
 */
export class Link extends Pair {
  constructor(
    frame: Sexp,
    rest: Sexp,
    /** The first step at which it has its frame. */
    public since: number,
    readonly isFromDum: boolean,
  ) {
    super(frame, rest);
  }
}

export const isPlaceholder = (env: Sexp, now: number): env is Link & { isFromDum: true } =>
  env instanceof Link && (env.since === NOT_YET || env.since > now);

/** What `AP` and `RAP` save: `s`, `e`, and `c`, which is what follows `by`. */
export class Call {
  constructor(
    readonly stack: Stack<Sexp>,
    readonly env: Sexp,
    readonly by: Instruction,
    readonly dump: Dump,
  ) {}
}

/** What `SEL` saves: only `c`. */
export class Join {
  constructor(
    readonly by: Instruction,
    readonly dump: Dump,
  ) {}
}

export type Dump = Call | Join | null;

export function* entriesOf(dump: Dump): Generator<Call | Join> {
  for (let entry = dump; entry; entry = entry.dump) yield entry;
}

/** `(S, E, C, D)`. Its depth counts only the calls on D. */
export class HendersonConfig implements Config {
  constructor(
    readonly step: number,
    readonly stack: Stack<Sexp>,
    readonly env: Sexp,
    readonly code: Instruction,
    readonly dump: Dump,
    readonly depth: number,
    /** For an expression that the debugger evaluates: the step of the run that it is asked at. */
    readonly askedAt: number | undefined,
    readonly halt: Halt | undefined,
    readonly costly: boolean,
  ) {}

  static starting(code: Instruction, stack: Stack<Sexp>, env: Sexp = NIL, askedAt?: number): HendersonConfig {
    return new HendersonConfig(0, stack, env, code, null, 0, askedAt, undefined, false);
  }

  get site(): number {
    return this.code.site;
  }

  /** The step that says which placeholders have been filled. */
  get now(): number {
    return this.askedAt ?? this.step;
  }

  /** The instruction that it is at. */
  get at(): Instruction {
    return this.code;
  }
}

/** A saved call, seen as a configuration. Its stack lacks the result that is yet to be returned. */
export class Suspended extends HendersonConfig {
  constructor(
    step: number,
    private readonly call: Call,
    depth: number,
  ) {
    super(step, call.stack, call.env, call.by.next, call.dump, depth, undefined, undefined, false);
  }

  override get at(): Instruction {
    return this.call.by;
  }
}

/** The configuration, and then each saved call. */
export function* callsOf(config: HendersonConfig): Generator<HendersonConfig> {
  let { depth } = config;
  yield config;
  for (const entry of entriesOf(config.dump))
    if (entry instanceof Call) yield new Suspended(config.step, entry, --depth);
}

/** The call that the running frame is, or is part of. */
export function ownerOf(config: HendersonConfig): HendersonConfig {
  for (const call of callsOf(config)) if (!call.at.place.routine.isPart) return call;
  return config;
}

/** The machine as the call `number` places out left it. */
export function savedCall(config: HendersonConfig, number: number): HendersonConfig {
  for (const call of callsOf(config)) if (call.depth === config.depth - number) return call;
  return config;
}
