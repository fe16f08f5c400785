import { once, remembered } from '../../../base/collections.ts';
import type { Recursion } from '../../../base/recursion.ts';
import { quoted } from '../../../base/text.ts';
import { type Constructor, tupleOf } from '../../../fun/core/data.ts';
import type { Expr, Fn } from '../../../fun/core/expr.ts';
import type { Then } from '../../../fun/lower/context.ts';
import type { Access, Step } from '../../../fun/lower/paths.ts';
import { type Entry, entryOf, extended, type Scope } from '../../../fun/lower/scope.ts';
import { type Binder, hiddenBinder } from '../../../fun/syntax/names.ts';
import { compactText } from '../../../fun/syntax/print.ts';
import type { Syntax } from '../../../fun/syntax/tree.ts';
import { lineOf, type Span, spanning } from '../../../source/source.ts';
import type { Pattern } from '../syntax/patterns.ts';
import type { Clause, Match, Qualifier } from '../syntax/tree.ts';
import { body, branch, forcing } from './bindings.ts';
import type { HaskellContext } from './context.ts';
import { withPending } from './pending.ts';
import { quoteCase } from './quote.ts';
import type { Test } from './tests.ts';
import { allOf, choose, constructorOf } from './tests.ts';

// Equations are tried from the top, as they read: `if` the first one's patterns match and a guard holds, …, `else` the rest.

interface Plan {
  readonly tests: readonly Test[];
  readonly variables: ReadonlyMap<Binder, Entry>;
}

/** What patterns ask of their subjects, from left to right, and the parts that they name. */
export function planOf(
  patterns: readonly Pattern[],
  subjects: readonly Access[],
  { resolver, budget }: HaskellContext,
): Plan {
  const tests: Test[] = [];
  const variables = new Map<Binder, Entry>();
  const pending = patterns.map((pattern, index) => ({ pattern, access: subjects[index] })).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { pattern, access } = next;
    const { span } = pattern;
    const into = (step: Step): Access => ({ slot: access.slot, path: [...access.path, step] });
    budget.spend(access.path.length, span);
    if (pattern.kind === 'constant' || pattern.kind === 'string')
      tests.push({ access, span, operator: '==', literal: pattern });
    else if (pattern.kind === 'variable') {
      variables.set(pattern.binder, { kind: 'variable', ...access });
      if (pattern.pattern) pending.push({ pattern: pattern.pattern, access });
    } else if (pattern.kind === 'successor') {
      tests.push({ access, span, operator: '>=', literal: { kind: 'constant', value: pattern.by, span } });
      variables.set(pattern.binder, { kind: 'variable', ...into({ minus: pattern.by }) });
    } else if (pattern.kind === 'constructor') {
      const con = constructorOf(pattern, resolver);
      if (con.type.constructors.length > 1) tests.push({ access, span, con });
      pending.push(
        ...pattern.fields.map((field, index) => ({ pattern: field, access: into({ con, index }) })).reverse(),
      );
    }
  }
  return { tests, variables };
}

/** `success` with the plan's variables if its tests pass, and else `failure`. */
export function* matching(
  { tests, variables }: Plan,
  scope: Scope,
  [success, failure]: [Then, Then],
  context: HaskellContext,
): Recursion<Expr> {
  const question = tests.length > 0 ? allOf(tests, (access, span) => context.exprOf(access, scope, span)) : undefined;
  const inner = extended(scope, variables);
  const matched = context.places.begin(yield success(inner), inner);
  if (!question) return matched;
  const spans = tests.map(({ span }) => span);
  return choose(question, matched, yield failure(scope), {
    ...spans[0],
    end: Math.max(spans[0].end, spans[spans.length - 1].end),
  });
}

/** Leaves out the tests that must pass, given that the clauses above have failed. */
function withoutNeedlessTests(plans: readonly Plan[], match: Match, { coverage }: HaskellContext): Plan[] {
  const ruledOut = new Map<string, Set<unknown>>();
  const keyOf = ({ slot, path }: Access, { type }: Constructor): string =>
    `${type.name} ${slot.owner.index}.${slot.place} ${path.map((step) => ('con' in step ? `${step.con.index}.${step.index}` : '-'))}`;
  function isNeeded(test: Test): boolean {
    if (!('con' in test)) return true;
    const gone = ruledOut.get(keyOf(test.access, test.con)) ?? new Set();
    return test.con.type.constructors.length - gone.size > (gone.has(test.con) ? 0 : 1);
  }
  const isExhaustive = coverage.isExhaustive(match);
  return plans.map((plan, index) => {
    const tests = isExhaustive && index === plans.length - 1 ? [] : plan.tests.filter(isNeeded);
    const [only] = tests;
    if (tests.length === 1 && 'con' in only && coverage.isFinal(match.clauses[index]))
      remembered(ruledOut, keyOf(only.access, only.con), () => new Set()).add(only.con);
    return { ...plan, tests };
  });
}

/** What several failures lead to becomes a function, so that its code is there only once. */
function shared(rest: Then, scope: Scope, span: Span, context: HaskellContext): Then {
  let fn: Fn | undefined;
  return function* (from) {
    if (!fn) {
      const inner = context.enter({ name: 'else', span }, 'match', [], scope);
      fn = inner.fn;
      yield context.define(inner, rest);
    }
    return context.lifter.identifier(fn, from.fn, span);
  };
}

/** Goes on with the names that there were at `scope`, and the values that there are by then. */
export const backAt = (scope: Scope, rest: Then, { places }: HaskellContext): Then =>
  function* (from) {
    const inner = { ...from, names: scope.names };
    return places.begin(yield rest(inner), inner);
  };

/** A subject that is not a variable is evaluated once, as by a `let`. */
export function* withAccess(
  subject: Syntax,
  scope: Scope,
  rest: (access: Access) => Then,
  context: HaskellContext,
  match?: Match,
): Recursion<Expr> {
  const binder = context.resolver.binderOf(subject);
  const entry = binder && entryOf(binder, scope);
  if (entry?.kind === 'variable') return yield rest(entry)(scope);
  const argument = yield body(subject, scope, context);
  const span = match?.span ?? subject.span;
  const inner = context.enter({ name: 'case', span }, 'let', [hiddenBinder('subject', subject.span)], scope);
  if (match?.of === 'case') inner.fn.quote = once(() => quoteCase(match, inner, context));
  yield context.define(inner, rest({ slot: context.lifter.slotsOf(inner.fn)[0], path: [] }));
  return context.call(inner, argument, scope, span);
}

function* qualified(
  qualifiers: readonly Qualifier[],
  scope: Scope,
  [success, failure]: [Then, Then],
  context: HaskellContext,
  index = 0,
): Recursion<Expr> {
  const first = qualifiers[index];
  if (!first) return yield success(scope);
  const next: Then = (inner) => qualified(qualifiers, inner, [success, failure], context, index + 1);
  if (first.kind === 'let') {
    const inner = withPending(scope, first.definitions);
    return context.places.begin(yield next(inner), inner);
  }
  if (first.kind === 'test')
    return yield context.coverage.canFail(first)
      ? branch(first.test, scope, [next, failure], first.span, context)
      : next(scope);
  const tryPattern =
    (access: Access): Then =>
    (inner) =>
      matching(planOf([first.pattern], [access], context), inner, [next, failure], context);
  return yield withAccess(first.source, scope, tryPattern, context);
}

const startsItsLine = (span: Span): boolean =>
  span.source.text.slice(span.source.lineSpan(lineOf(span)).start, span.start).trim() === '';

/** The guards of a clause, from the one at `index`. */
function* guards(
  match: Match,
  clause: Clause,
  index: number,
  scope: Scope,
  failure: Then,
  context: HaskellContext,
): Recursion<Expr> {
  const { coverage, places } = context;
  const guard = clause.guards[index];
  if (!guard) return yield failure(scope);
  function* chosen(inner: Scope): Recursion<Expr> {
    const expr = places.begin(yield body(guard.body, inner, context), inner);
    const spans = [clause.span, guard.span].filter(
      (span) => match.of === 'equations' || (match.of === 'case' && startsItsLine(span)),
    );
    if (spans.length > 0) places.choices.set(expr, [...(places.choices.get(expr) ?? []), ...spans]);
    return expr;
  }
  function tryGuard(inner: Scope): Recursion<Expr> {
    const rest = backAt(inner, (from) => guards(match, clause, index + 1, from, failure, context), context);
    const exits = guard.qualifiers.filter((qualifier) => coverage.canFail(qualifier)).length;
    const next = exits > 1 ? shared(rest, inner, (clause.guards[index + 1] ?? guard).span, context) : rest;
    return qualified(guard.qualifiers, inner, [chosen, next], context);
  }
  const mayForce = scope.mayHavePending && !coverage.alwaysHolds(guard);
  return yield mayForce ? forcing(context.demands.ofGuards(clause, index), scope, tryGuard, context) : tryGuard(scope);
}

function complaintAbout({ of, owner, clauses }: Match): (value: string) => string {
  if (of === 'case') return (value) => `no alternative of this \`case\` matches ${value}`;
  if (of === 'equations') return () => `no equation of ${quoted(owner?.name ?? '')} matches`;
  const [{ patterns, span }] = clauses;
  const written = compactText(
    patterns.length > 0 ? spanning(patterns[0].span, patterns[patterns.length - 1].span) : span,
  );
  return (value) => (patterns.length > 0 ? `${value} does not match ${quoted(written)}` : 'no guard holds');
}

function noMatch(match: Match, subjects: readonly Access[], scope: Scope, context: HaskellContext): Expr {
  const span = match.owner?.span ?? match.span;
  const fields = subjects.map((subject) => context.exprOf(subject, scope, span));
  const operand: Expr = fields.length === 1 ? fields[0] : { kind: 'pack', con: tupleOf(fields.length), fields, span };
  return { kind: 'builtin', name: 'noMatch', operand, complaint: complaintAbout(match), span };
}

function clauses(
  match: Match,
  subjects: readonly Access[],
  outermost: Scope,
  context: HaskellContext,
): Recursion<Expr> {
  const { coverage, places } = context;
  const wholePlans = match.clauses.map(({ patterns }) => planOf(patterns, subjects, context));
  const plans = withoutNeedlessTests(wholePlans, match, context);
  if (match.of === 'equations' || match.of === 'lambda') {
    const possibilities = wholePlans.map(({ tests, variables }, index) => ({
      tests,
      scope: withPending(extended(outermost, variables), match.clauses[index].where),
    }));
    if (subjects.length > 0) places.noteEquations(outermost, possibilities);
  }

  function* from(index: number, scope: Scope): Recursion<Expr> {
    const clause = match.clauses[index];
    if (!clause) return noMatch(match, subjects, scope, context);
    const rest = backAt(scope, (later) => from(index + 1, later), context);
    const failsTwice = plans[index].tests.length > 0 && !coverage.isFinal(clause) && index + 1 < plans.length;
    const failure = failsTwice ? shared(rest, scope, match.clauses[index + 1].span, context) : rest;
    function* success(matched: Scope): Recursion<Expr> {
      const inner = withPending(matched, clause.where);
      return places.begin(yield guards(match, clause, 0, inner, failure, context), inner);
    }
    return yield matching(plans[index], scope, [success, failure], context);
  }
  return from(0, outermost);
}

export function* lowerMatch(match: Match, scope: Scope, context: HaskellContext): Recursion<Expr> {
  const from = (found: readonly Access[]): Then => {
    if (found.length === match.subjects.length) return (inner) => clauses(match, found, inner, context);
    return (inner) =>
      withAccess(match.subjects[found.length], inner, (access) => from([...found, access]), context, match);
  };
  return yield from([])(scope);
}
