import type { Derivation } from '../proof/derivation.ts';
import type { Compiling } from './by-hand/whole-code.ts';
import type { Calculating } from './calculation.ts';
import type { Config } from './config.ts';
import type { Field, Remainder, StackNode } from './fields.ts';
import type { Hindsight, Past } from './hindsight.ts';
import type { History, Tree } from './readings.ts';

/** `advice` goes with the output and a `note` with the errors, but they are ours and not the program's. */
export type Stream = 'output' | 'error' | 'advice' | 'note';

/** The run writes text as it goes. The lines of that text are also the first lines of its `result`. */
export interface Writing<C extends Config = Config> {
  /** What is written from one configuration to a later one. It may end in the middle of a line. */
  between(from: C, to: C): string;
  /** For a program that has more streams than its output: all that it writes, in order. */
  pieces?(from: C, to: C): Iterable<{ readonly stream: Stream; readonly text: string }>;
}

/** The run reads lines of text as it goes. */
export interface LineReading<C extends Config = Config> {
  /** All that has been supplied so far, and whether its end has been met. */
  supplied(config: C): { readonly lines: readonly string[]; readonly hasEnded: boolean };
}

/** The run builds one value, which may stand for output, and of which the start is known before the end. */
export interface Building<C extends Config = Config> {
  /** If the value is output: the text of that so far, up to a little past `limit` characters. */
  output(config: C, limit: number): string | undefined;
  /** The start of what `run` will print. Without it, `run` waits for the end. */
  resultSoFar?(config: C, limit: number): string;
}

/** The dump and the stack of the slides' SECD machine, of which `fields` gives only a summary. */
export interface Dump<C extends Config = Config> {
  remainder(config: C, limit: number): Remainder;
  /** The stack as trees, top first, unless they are too large to draw. */
  stackTrees(config: C): StackNode[] | undefined;
}

/** `fields` abbreviates some values, which `--full` and `show` write out. */
export interface InFull<C extends Config = Config> {
  fields(config: C, limit: number): Record<string, Field>;
}

/** The depth counts loops, so the call tree is one of loops and their turns. */
export interface Loops<C extends Config = Config> {
  /** The sites where a loop is about to be tested again. */
  turns(): readonly number[];
  /** What one turn has changed. */
  describeTurn(first: C, after: C, limit: number): string;
}

/** Some frames are no calls: they only carry on with the call beneath them, as the rest of a `let` does. */
export interface CallParts<C extends Config = Config> {
  /** Whether the running frame is such a part. */
  isPart(config: C): boolean;
  /** The depth of the call that the running frame is, or is part of. */
  callDepth(config: C): number;
}

/** The big-step derivation can be read off the run. */
export interface BigStep<C extends Config = Config> {
  /** A position is at the judgement that it is proving. */
  judgements(history: History<C>): Tree<C>;
}

/** It is a small-step semantics, so each step has a derivation of its own. */
export interface Transitions<C extends Config = Config> {
  /** `⟨S, s⟩` */
  show(config: C, limit: number): string;
  /** Nothing where no rule applies. */
  derivationAt(config: C): Derivation | undefined;
}

/** Another machine may finish a run on which this one is stuck or at a limit. */
export interface Fallback {
  /** Its name, if it does. */
  betterOn(): string | undefined;
}

/** A part of a configuration on paper: its items, first item first, each in the one spelling that its machine chooses. */
export type Items = readonly string[];

/** A configuration on paper, slips and all: its columns, and under other names whatever a table leaves out. */
export type WrittenRow = Readonly<Record<string, Items>>;

/** How people write this machine's cells. Without it each is a list, `a : b : c`, read by `by-hand/lists.ts`. */
export interface Notation<C extends Config = Config> {
  /** All that a cell can mean, likeliest first. `above` gives the cell above it. Throws `Unreadable` if it means nothing. */
  read(part: string, text: string, above: () => Items | undefined): Items[];
  /** What a worksheet says about it. */
  readonly advice?: readonly string[];
  /** By default, each of the `fields` as `read` has it. */
  rowOf?(config: C): WrittenRow;
  /** Whether what was read may stand for that part of the row. By default, as `listFits` says. */
  fits?(part: string, written: Items, row: WrittenRow): boolean;
}

/** One step on paper. */
export interface Move {
  readonly rule: string;
  readonly row: WrittenRow;
}

/** The rules work on any written row, so that a slip which is then carried rightly is charged only once. */
export interface FollowThrough {
  /** The column that says what is still to run. */
  readonly code: string;
  /**
   * The step that the rules take from a row, and then any that someone might take by mistake, such as into the other
   * arm of a branch. There is none at the end, or if the row is stuck.
   */
  moves(row: WrittenRow): Move[];
  /** The row with one part as it was written. Whatever that leaves out stays as it was. */
  adopt(row: WrittenRow, part: string, written: Items): WrittenRow;
}

/** What only some machines can do. Each is there whole or not at all, and whatever uses one can do without it. */
export interface Capabilities<C extends Config = Config> {
  readonly writing?: Writing<C>;
  readonly reading?: LineReading<C>;
  readonly building?: Building<C>;
  readonly dump?: Dump<C>;
  readonly inFull?: InFull<C>;
  readonly loops?: Loops<C>;
  readonly callParts?: CallParts<C>;
  readonly bigStep?: BigStep<C>;
  readonly transitions?: Transitions<C>;
  readonly fallback?: Fallback;
  readonly calculating?: Calculating<C>;
  /** Calls follow the program's text and not the stack. The debugger asks for it once, with the run. */
  hindsight?(past: Past<C>): Hindsight<C>;
  readonly notation?: Notation<C>;
  readonly followThrough?: FollowThrough;
  readonly compiling?: Compiling;
}
