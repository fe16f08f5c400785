import type { Language } from '../../../machines/registry.ts';
import type { Verdict } from '../../../teaching/cases/verdict.ts';
import type { Case } from '../../../teaching/cases.ts';
import type { Objection } from './rehearsal.ts';
import type { Lecturers, Work } from './shelves.ts';
import type { Plan } from './tester.ts';

// What `test` and the processes that mark for it say to each other.

/** Set in the environment of those processes. */
export const MARKER_VARIABLE = 'SECD_DEBUG_MARKER';

export interface Setup {
  readonly cases: readonly Case[];
  readonly model?: Work;
  readonly lecturers: Lecturers;
  /** Those of the submissions, the commonest first. */
  readonly languages: readonly Language[];
  readonly needsHaskell: boolean;
  readonly seconds: number;
}

/** Cases are known by their places in the setup. With no `work` they are rehearsed. */
export interface Job {
  readonly cases: readonly number[];
  readonly work?: Work;
  readonly plans?: readonly Plan[];
  /** Multiplies the time limits, on a machine that is busy with other work. */
  readonly stretch?: number;
}

export interface Opening {
  /** The first reason why it does not compile. */
  readonly fault?: string;
  /** For the model: the names that cases take from it. */
  readonly declared: readonly string[];
  /** Set if it could not be loaded at all. */
  readonly verdict?: Verdict;
}

/** A job gets an opening, then a result for each case, unless time runs out. `share` is how much of a core it then had. */
export type Reply =
  | { readonly opening: Opening }
  | { readonly result: Verdict | Plan | Objection }
  | { readonly outOfTime: 'ours' | 'theirs'; readonly share: number };

// However short the limit on a case, a large file gets time to load.
export const loadingSeconds = (seconds: number): number => Math.max(seconds, 3);
