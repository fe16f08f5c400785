import { commas } from './text.ts';

/** The limits that a user can change. */
export interface Limits {
  readonly maxSteps: number;
  readonly maxDepth: number;
}

export const DEFAULT_LIMITS: Limits = { maxSteps: 1_000_000_000, maxDepth: 2_000_000 };
/** `trace` and `derive` print something for every step, so they stop much sooner. */
export const PRINTED_STEPS = 100_000;
export const MAX_SOURCE_BYTES = 4 * 1024 * 1024;
export const MAX_NESTING = 1_000;
export const MAX_INTEGER_BITS = 4_194_304;
export const MAX_TYPE_SIZE = 100_000;
/** Lambda lifting can square the size of a program. */
export const MAX_CAPTURES = 250_000;
/** Deep patterns, `where` bindings that are placed on several paths, and nested `repeat`s multiply the size of a program. */
export const MAX_EXPANSION = 1_000_000;
/** What an IMP program may print. All of it is kept, for rewinding. */
export const MAX_OUTPUT = { lines: 1_000_000, characters: 10_000_000 };
/** Sharing lets a small value have an astronomically long text. */
export const MAX_PRINTED_CHARACTERS = 20_000_000;

/** Why a run, of a machine or of the semantics, goes no further. */
export interface Halt {
  readonly kind: 'done' | 'stuck' | 'limit';
  readonly message: string;
  readonly hint?: string;
  /** Set if more input would let the run go on. */
  readonly wantsInput?: 'integer' | 'line';
  /** Set if the program has ended itself, with this code. */
  readonly exitCode?: number;
}

/** Tells a halt from a value of the machine, none of which has a `kind`. */
export const isHalt = (outcome: unknown): outcome is Halt =>
  typeof outcome === 'object' && outcome !== null && 'kind' in outcome;

export const DONE: Halt = { kind: 'done', message: 'the run has finished' };

export const stuck = (message: string, hint?: string): Halt => ({ kind: 'stuck', message, hint });

export const stepLimit = (maxSteps: number): Halt => ({
  kind: 'limit',
  message: `the step limit of ${commas(maxSteps)} was reached (raise it with --max-steps)`,
});

export const depthLimit = (maxDepth: number, what = 'dump'): Halt => ({
  kind: 'limit',
  message: `the ${what} depth limit of ${commas(maxDepth)} was reached (raise it with --max-depth)`,
  hint: 'does the recursion have a base case that it can reach?',
});

export const INTEGER_LIMIT: Halt = {
  kind: 'limit',
  message: `the integer size limit of ${commas(MAX_INTEGER_BITS)} bits was reached`,
};

export const MEMORY_LIMIT: Halt = {
  kind: 'limit',
  message: 'the memory limit was reached (raise it with NODE_OPTIONS=--max-old-space-size=MEGABYTES)',
};

export const OUTPUT_LIMIT: Halt = {
  kind: 'limit',
  message: `the value is over the printing limit of ${commas(MAX_PRINTED_CHARACTERS)} characters`,
  hint: 'the debugger can unfold it a part at a time',
};
