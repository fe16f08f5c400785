import type { Question } from '../cases.ts';

export interface Verdict {
  /** A case is `unmarked` if it fails through no fault that we can show in the submission. */
  readonly outcome: 'passed' | 'wrong' | 'stuck' | 'limit' | 'error' | 'unmarked';
  /** The value, or why there is none. */
  readonly got: string;
  readonly steps?: number;
  /** Where a wrong value first differs from the right one. */
  readonly difference?: string;
  /** For a property or a function: the call on which it fails. It is empty if the submission alone cannot make that call. */
  readonly call?: string;
  /** Set if the case is the program's arguments, and no expression. */
  readonly givesArguments?: boolean;
  /** A name in the case that the submission does not define. */
  readonly unknown?: string;
  /** Set if the case does not fit the submission's types, so that either may be at fault. */
  readonly isMisfit?: boolean;
}

export interface Marks {
  /** Null if any of its cases is unmarked. */
  readonly marks: number | null;
  readonly outOf: number;
}

/** Marks are given to two decimal places. */
export const rounded = (marks: number): number => Math.round(marks * 100 + 1e-9) / 100;

interface Tried {
  readonly question?: Question;
  readonly outcome: Verdict['outcome'];
}

function marksFor(cases: readonly Tried[]): Marks {
  const outOf = cases[0].question?.marks ?? cases.length;
  const passed = cases.filter(({ outcome }) => outcome === 'passed').length;
  const isMarked = cases.every(({ outcome }) => outcome !== 'unmarked');
  return { marks: isMarked ? rounded((outOf * passed) / cases.length) : null, outOf };
}

/** The total is that of the rounded marks, so that a row adds up. Cases above the first question have a mark each. */
export function marksOf(cases: readonly Tried[]): Marks & { questions: (Marks & { readonly name: string })[] } {
  const questions = [...new Set(cases.map(({ question }) => question))].map((question) => ({
    name: question?.name ?? 'other cases',
    ...marksFor(cases.filter((one) => one.question === question)),
  }));
  const sum = (key: keyof Marks): number => rounded(questions.reduce((total, one) => total + (one[key] ?? 0), 0));
  return {
    marks: questions.some(({ marks }) => marks === null) ? null : sum('marks'),
    outOf: sum('outOf'),
    questions: cases.some(({ question }) => question) ? questions : [],
  };
}
