import type { Diagnostic } from '../source/diagnostic.ts';
import type { Source, Span } from '../source/source.ts';
import type { Vocabulary } from '../source/tokens.ts';
import type { Capabilities } from './capabilities.ts';
import type { Config } from './config.ts';
import type { Field } from './fields.ts';
import type { Readings } from './readings.ts';
import type { RuleBook } from './rules.ts';
import type { Stops } from './stops.ts';
import type { View } from './view.ts';

/** A `floor` that no depth reaches. */
export const NO_FLOOR = -1;
/** A `floor` that stops at every position. */
export const EVERY_DEPTH = 2 ** 30 - 1;

/** For a machine most of whose configurations hold on to far more than they need. */
export interface Keeping<C extends Config = Config> {
  /** The fewest steps between two checkpoints. */
  readonly spacing: number;
  /** Whether it would make a cheap checkpoint. `run` returns at each one that would. */
  isWorthKeeping(config: C): boolean;
}

export interface Stepper<C extends Config = Config> {
  readonly start: C;
  /** Instructions are numbered from 1 and below this. Site 0 is for expressions that the debugger evaluates. */
  readonly siteCount: number;
  /**
   * Takes steps up to step `until`. It may return sooner, and does on reaching a site that is 1 in `traps` or a depth at or below
   * `floor`, after a costly step, and when no rule applies. With `isLastUse` nobody will look at `from` again, so a
   * machine need not keep it.
   */
  run(from: C, until: number, traps: Uint8Array, floor: number, isLastUse?: boolean): C;
  readonly keeping?: Keeping<C>;
}

export interface Probe<C extends Config = Config> {
  /** A configuration that will compute the expression, or nothing if it is out of scope here. */
  startAt(config: C): C | undefined;
  /** Whether it is plain, without computing it, that it has the same value at both. */
  isSameAt?(before: C, after: C): boolean;
}

/** Evaluates the expressions that a user types, by running them on the machine itself. */
export interface Inspector<C extends Config = Config, Value = unknown> {
  /** The names that an expression can use here. */
  names(config: C): string[];
  /** The expression's type, and a configuration that will compute it. Reading either throws if it is not valid here. */
  prepare(expression: Source, config: C): { readonly type: string; readonly start: C };
  /** The same for use at many positions. Throws if it is valid at none of `sites`, or without them nowhere. */
  probe(expression: Source, isCondition: boolean, sites?: readonly number[]): Probe<C>;
  /** The text of an expression that can use a definition. */
  within(definition: string, expression: string): string;
  /** What is declared about a name at the top of the program; nothing if it is not one. */
  info?(name: string): string[];
  /** As much of the value of such a name as has been evaluated. */
  peek?(name: string, config: C, limit: number): string | undefined;
  answer(finished: C): Value;
  show(value: Value, limit: number): string;
  /** If the expression was an action: what it wrote, and then any result, as GHCi would print them. */
  performed?(value: Value, limit: number): string[] | undefined;
  same(left: Value, right: Value): boolean;
}

/** A program loaded into a machine: all that the debugger and the command line know of either. */
export interface Machine<C extends Config = Config, Value = unknown> extends Stepper<C>, Capabilities<C> {
  readonly name: string;
  /** The file, and the `--eval` expression if there is one. */
  readonly sources: readonly Source[];
  readonly vocabulary: Vocabulary;
  readonly warnings: readonly Diagnostic[];
  /** Why there is nothing to run, if the program has only declarations. */
  readonly idle?: Diagnostic;
  readonly stops: Stops<C>;
  readonly view: View<C>;
  readonly inspector: Inspector<C, Value>;
  readonly readings: Readings<C>;
  readonly rules: RuleBook<C>;
  /** Whether the program gives this name a meaning of its own. */
  declares(name: string): boolean;
  /** The rule that is next to be tried, or null at the end. */
  rule(config: C): string | null;
  /** What that rule will do, with the actual values. */
  explain(config: C): string;
  /** The part of the program that it works on. */
  focus(config: C): Span;
  /** The lines that `run` prints, for a finished configuration, cut short after `limit` characters. */
  result(config: C, limit: number): string[];
  /** The configuration as `trace` prints it, after `step` and `rule`. Each field is cut short after `limit` characters. */
  fields(config: C, limit: number): Record<string, Field>;
  /** The lines that `compile` prints. */
  listing(): Iterable<string>;
}
