import { OutOfMemory } from '../base/heartbeat.ts';
import { type Halt, MEMORY_LIMIT } from '../base/limits.ts';
import type { Span } from './source.ts';

/** Anything that we have to tell a user went wrong, or may have. */
export interface Diagnostic {
  readonly severity?: 'note' | 'warning' | 'stuck' | 'limit';
  readonly message: string;
  readonly span?: Span;
  /** Written beside the caret. */
  readonly label?: string;
  /** The other place that has a part in it. */
  readonly related?: { readonly span: Span; readonly label: string };
  readonly hint?: string;
  /** The calls that led to it, innermost first. */
  readonly calls?: readonly string[];
  /** Set if the program may well be right, and needs something that we lack. */
  readonly isGap?: boolean;
}

export type FailureKind = 'program' | 'usage' | 'stuck' | 'limit';

/** More errors than this in one run are noise. */
const MAX_DIAGNOSTICS = 20;

/** The one exception that users are meant to meet. Its kind decides the exit code. */
export class Failure extends Error {
  constructor(
    readonly kind: FailureKind,
    readonly diagnostics: readonly Diagnostic[],
  ) {
    super(diagnostics[0].message);
  }
}

export const programError = (diagnostic: Diagnostic): Failure => new Failure('program', [diagnostic]);

export const usageError = (message: string, hint?: string): Failure => new Failure('usage', [{ message, hint }]);

export const limitError = (diagnostic: Diagnostic): Failure =>
  new Failure('limit', [{ ...diagnostic, severity: 'limit' }]);

export function haltError(
  { kind, message, hint }: Halt,
  span?: Span,
  label?: string,
  calls?: readonly string[],
): Failure {
  const severity = kind === 'limit' ? 'limit' : 'stuck';
  return new Failure(severity, [{ severity, message, hint, span, label, calls }]);
}

/** The failure that a caught error stands for. Anything else is our own fault, and is thrown on. */
export function failureIn(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof OutOfMemory) return haltError(MEMORY_LIMIT);
  throw error;
}

/** The result of `action`, or the fault that it found in the program. */
export function outcomeOf<Result>(action: () => Result): Result | Failure {
  try {
    return action();
  } catch (error) {
    if (error instanceof Failure && error.kind === 'program') return error;
    throw error;
  }
}

/** Gathers independent errors, so that one run reports them all. */
export class Findings {
  private readonly errors: Diagnostic[] = [];
  readonly warnings: Diagnostic[] = [];

  error(diagnostic: Diagnostic): void {
    if (this.errors.push(diagnostic) >= MAX_DIAGNOSTICS) this.throwIfAny();
  }

  get errorCount(): number {
    return this.errors.length;
  }

  warn(diagnostic: Diagnostic): Diagnostic {
    const warning: Diagnostic = { ...diagnostic, severity: 'warning' };
    if (this.warnings.length < MAX_DIAGNOSTICS) this.warnings.push(warning);
    return warning;
  }

  /** For an attempt that may be abandoned. */
  copy(): Findings {
    const copy = new Findings();
    copy.errors.push(...this.errors);
    copy.warnings.push(...this.warnings);
    return copy;
  }

  /** Notes an error that `action` throws, and carries on. */
  attempt<Result>(action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof Failure) || error.kind !== 'program' || this.errors.length >= MAX_DIAGNOSTICS) throw error;
      for (const diagnostic of error.diagnostics) this.error(diagnostic);
      return undefined;
    }
  }

  throwIfAny(): void {
    const position = (diagnostic: Diagnostic): number => diagnostic.span?.start ?? 0;
    if (this.errors.length > 0)
      throw new Failure(
        'program',
        this.errors.toSorted((a, b) => position(a) - position(b)),
      );
  }
}

/** The result of `action`, or its failure of any kind, for work in which one bad file must not stop the rest. */
export function caught<Result>(action: () => Result): Result | Failure {
  try {
    return action();
  } catch (error) {
    return failureIn(error);
  }
}
