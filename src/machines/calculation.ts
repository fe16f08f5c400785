import type { Config } from './config.ts';
import type { Reading } from './readings.ts';

/** A step that changes the program that a configuration stands for. */
export interface Reduction {
  /** The equation, guard or operator that it uses. */
  reason(): string;
  /** If it is the work of a library function: that function. */
  readonly library?: string;
  /** Whether it may leave the text as it was, as a library's also may. It then has no line. */
  readonly mayBeIdle?: boolean;
  /** Whether it belongs to the line of the reduction before, if that is a library's. */
  readonly joins?: boolean;
}

/** A configuration that has been read back as a program. */
export interface Expression {
  /** In at most `width` characters, leaving out what is furthest from the redex. */
  cutTo(width: number): Reading;
  /** The state that goes with it, if the language has one. */
  readonly state?: string;
}

export interface CalculationOptions {
  /** Whether the equations of library functions have lines too. */
  readonly showsLibrary: boolean;
  /** The most characters that will be wanted of a line. The work of reading one is in proportion to this. */
  readonly width: number;
  /** Whether local functions are given their definitions. */
  readonly isFull: boolean;
}

export interface Calculator<C extends Config = Config> {
  /** Where a reduction can be. */
  readonly sites: readonly number[];
  reductionAt(config: C): Reduction | undefined;
  /** `isFinished` says that no step is to come, so that there is no redex. */
  expressionAt(config: C, isFinished: boolean): Expression;
}

/** The run can be written as a calculation, with a reason between each line and the next. */
export interface Calculating<C extends Config = Config> {
  /** To be called before the first step, so that the run notes what the calculation will need. */
  prepare(): void;
  calculator(options: CalculationOptions): Calculator<C>;
}
