import { didYouMean } from '../../../base/suggest.ts';
import { complete } from '../../../base/task.ts';
import { quoted } from '../../../base/text.ts';
import type { Config } from '../../../machines/config.ts';
import type { Stepper } from '../../../machines/machine.ts';
import { runToEnd } from '../../../machines/run.ts';
import { type Diagnostic, type Failure, haltError, programError } from '../../../source/diagnostic.ts';
import type { Source } from '../../../source/source.ts';
import { MOST_SIZE, type Sized, type Spelling } from '../../../teaching/cases/datum.ts';
import type { ModelName } from '../../../teaching/cases/owners.ts';

/** How far to go: in steps, which may depend on the machine, and into a value that may be endless. */
export interface Effort {
  steps(machine: string): number;
  readonly size: number;
}

/** For the lecturer's own expressions, which only the time limit bounds. */
export const ANY_EFFORT: Effort = { steps: () => Number.MAX_SAFE_INTEGER, size: MOST_SIZE };

export interface Found extends Sized {
  readonly text: string;
  readonly steps: number;
}

/** How much of a value is kept as text. */
export const SHOWN_VALUE = 400;

export interface Trial {
  readonly steps: number;
  /** Why the property does not hold, and on which arguments. */
  readonly failure?: { readonly reason: string; readonly args: readonly string[] };
}

/** What any submission says of itself once it is loaded. */
export interface Loaded {
  /** Why it does not compile. */
  readonly faults: readonly Diagnostic[];
  readonly declared: readonly string[];
}

/** A FUN or Haskell program, in which expressions can be evaluated. Each method throws a `Failure` if there is no answer. */
export interface Subject extends Loaded {
  readonly source: Source;
  readonly spelling: Spelling;
  evaluate(expression: Source, effort: Effort): Found;
  typeOf(expression: Source): string;
  /** Only Haskell has QuickCheck. */
  quickCheck?(property: Source, effort: Effort): Trial;
  /** The value in a program that has only this one's constructors, or nothing if the expression names none of them. */
  withConstructors(expression: Source, hasFixities: boolean): Found | undefined;
  /** What it would offer as a model. */
  names(): ModelName[];
}

/** The lecturer's solution, and those of its names that are not for students to define. */
export interface Model {
  readonly subject: Subject;
  readonly own: ReadonlySet<string>;
  readonly set: ReadonlySet<string>;
}

export function finished<C extends Config>(stepper: Stepper<C>, start: C, maxSteps: number): C {
  const { config, halt } = complete(runToEnd(stepper, start, maxSteps));
  if (halt && halt.kind !== 'done') throw haltError(halt);
  return config;
}

export const notDefined = (name: string, declared: Iterable<string>): Failure =>
  programError({ message: `${quoted(name)} is not defined`, hint: didYouMean(name, declared) });

/** The name that a failure says is missing, if that is its complaint. */
export const unknownIn = ({ message }: Pick<Diagnostic, 'message'>): string | undefined =>
  /`(.+)` is not defined$|has no location `(.+)`$/.exec(message)?.slice(1).join('');
