/** What a rule returns when it has handed over to its last premise. */
export const AS_LAST_PREMISE = Symbol('the result is that of the last premise');

export type Conclusion<Result> = Result | typeof AS_LAST_PREMISE;

/** How a rule speaks: of its premises in turn, and then of its conclusion. */
export interface Use<Term, Context, Result> {
  /** Proves a premise, and gives its result. */
  premise(term: Term, context: Context): Result;
  /** Whether `rule` proved every premise so far. */
  allBy(rule: string): boolean;
  /** Leaves the premises so far out of the derivation. */
  forgetPremises(): void;
  /** Concludes by `rule`, with this result. */
  by(rule: string, result: Result): Conclusion<Result>;
  /** Concludes by `rule`, with one more premise, whose result is also the rule's. */
  last(rule: string, term: Term, context: Context): Conclusion<Result>;
}

export interface Proved<Result> {
  readonly rule: string;
  readonly result: Result;
}

/** A big-step relation: a term, in a context such as a state, has a result. */
export interface Semantics<Term, Context, Result> {
  /** Concludes at once for terms that need no premise, which is most of them. */
  axiom(term: Term, context: Context): Proved<Result> | undefined;
  /** It may be run again on the same term, so it must change nothing before it has had all its premises. */
  rules(term: Term, context: Context, use: Use<Term, Context, Result>): Conclusion<Result>;
  judgement(term: Term, context: Context, result: Result): string;
}

export interface Goal<Term, Context> {
  readonly term: Term;
  readonly context: Context;
}
