import type { Source, Span } from '../source/source.ts';
import type { Config } from './config.ts';

export type Direction = 'forwards' | 'backwards';

/** A set of positions: those at one of `sites` that also pass `test`. Only the first part is checked at every step. */
export interface Trigger<C extends Config = Config> {
  readonly sites: readonly number[];
  test?(config: C): boolean;
}

export interface Reductions<C extends Config = Config> extends Trigger<C> {
  /** Whether this one may leave the text as it was, as the call of `hd` does where that was passed as a function. */
  mayBeIdle?(config: C): boolean;
}

/** The positions at one of `sites`, together with those no deeper than `floor`. */
export interface Stride {
  readonly sites: readonly number[];
  readonly floor: number;
}

/** Something that `break` accepts: an instruction, a rule, `call` or `restore`. */
export interface Kind<C extends Config = Config> {
  readonly name: string;
  readonly summary: string;
  /** The functions, locations or operators that can narrow it down. */
  readonly subjects?: readonly string[];
  /** Set if a function of the same name comes first. */
  readonly givesWay?: boolean;
  trigger(subject?: string): Trigger<C>;
}

/** For a language with equations, where to come to a line is not yet to choose it. */
export interface LineChoices {
  /** Whether the sites of a line are where its equation, guard or alternative has been chosen. */
  isChoice(line: number, source?: Source): boolean;
  /** The sites where the run comes to a line of the program. */
  arrivals(): readonly number[];
}

/** For a language with modules and libraries, whose functions are not all known by a site of their own. */
export interface ModuleStops<C extends Config = Config> {
  /** As `Stops.lines`, for each file that the program imports. */
  lines(): ReadonlyMap<Source, ReadonlyMap<number, readonly number[]>>;
  /** Where the function has just been entered, if there is one of this name, among `entries` or not. */
  entry(name: string): Trigger<C> | undefined;
  /** Where the run comes to the text that has these sites. */
  arriving(sites: readonly number[]): Trigger<C>;
}

/** The places where a move can stop. */
export interface Stops<C extends Config = Config> {
  kinds(): readonly Kind<C>[];
  /** For each function, the site where it has just been entered. Lowering may have made several copies of it. */
  entries(): ReadonlyMap<string, readonly number[]>;
  /** Where the function of that name is defined. */
  headingOf?(name: string): Span | undefined;
  /** For each line with code, the sites where a visit to it begins. */
  lines(): ReadonlyMap<number, readonly number[]>;
  readonly choices?: LineChoices;
  readonly modules?: ModuleStops<C>;
  next(config: C): Stride;
  /** The greatest depth that is outside the current call or loop. */
  outside(config: C, direction: Direction): number;
  /** Where the next step changes the program that the configuration stands for. */
  reductions(): Reductions<C>;
  /** The sites whose step can change what a name means. */
  rebindings(): readonly number[];
  /** The sites whose step can add to the depth. */
  descents(): readonly number[];
}
