import type { Task } from '../base/task.ts';
import type { Config } from './config.ts';
import type { Origin, Tree } from './readings.ts';
import type { FrameSummary } from './view.ts';

// In a lazy run the stack says only who needs a value now. Who asked for it has to be looked up in the run.

/** The run, for a machine that looks things up in it. */
export interface Past<C extends Config = Config> {
  /** Nothing if the search was interrupted. */
  at(step: number): Task<C | undefined>;
  readonly maxSteps: number;
  /** How many steps beyond the user to run for results. */
  readonly reach: number;
}

/** A call, at the place in its text where it asked for the one before it in the chain. */
export interface Link<C extends Config = Config> extends FrameSummary {
  /** The machine with that place's variables in scope. */
  standing(): Task<C | undefined>;
}

export interface Chain<C extends Config = Config> {
  /** From the innermost outwards. */
  readonly links: readonly Link<C>[];
  readonly isCut: boolean;
}

export interface Hindsight<C extends Config = Config> {
  readonly calls: Tree<C>;
  /** The way from a position up that tree, for at most so many calls. */
  chain(config: C, most: number): Task<Chain<C> | undefined>;
  /** What `origin` follows when it is given something other than a variable, or nothing. */
  origin(config: C, argument: string): Origin<C> | undefined;
}
