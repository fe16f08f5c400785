import { plural, quoted } from '../../../base/text.ts';
import { isSymbolic } from '../../../fun/core/data.ts';
import { declaredTwice } from '../../../fun/syntax/items.ts';
import { type Binder, hiddenBinder, nameOf } from '../../../fun/syntax/names.ts';
import type { Definition, Syntax } from '../../../fun/syntax/tree.ts';
import { programError } from '../../../source/diagnostic.ts';
import { type Span, spanning } from '../../../source/source.ts';
import type { Pattern } from '../syntax/patterns.ts';
import { bindersIn } from '../syntax/patterns.ts';
import type { Clause, Match } from '../syntax/tree.ts';

// From equations and pattern bindings to definitions, each of which has one name and one body.

export interface Equation {
  readonly binder: Binder;
  readonly clause: Clause;
}

export const unguarded = (patterns: readonly Pattern[], body: Syntax, span: Span): Clause => ({
  patterns,
  guards: [{ qualifiers: [], body, span }],
  where: [],
  span,
});

/** A parameter takes the name that the equations give it, if they agree and use that name for nothing else. */
function parameterAt(clauses: readonly Clause[], index: number, uses: ReadonlyMap<string, number>): Binder {
  const column = clauses.map(({ patterns }) => patterns[index]);
  const names = column.flatMap((pattern) => (pattern.kind === 'variable' ? pattern.binder.name : []));
  const isAgreed = names.every((name) => name === names[0]) && uses.get(names[0]) === names.length;
  let name = isAgreed ? names[0] : `arg${index + 1}`;
  while (!isAgreed && uses.has(name)) name += "'";
  return hiddenBinder(name, column[0].span);
}

/** The parameters and the body of a function. One that needs no matching is a function of plain FUN. */
export function functionOf(clauses: readonly Clause[], of: Match['of'], owner?: Binder): Omit<Definition, 'binder'> {
  const [{ patterns, guards, where }] = clauses;
  const span = spanning(clauses[0].span, clauses[clauses.length - 1].span);
  const plainParams = patterns.flatMap((pattern) => {
    if (pattern.kind === 'wildcard') return { name: '_', span: pattern.span };
    return pattern.kind === 'variable' && !pattern.pattern ? pattern.binder : [];
  });
  if (clauses.length === 1 && plainParams.length === patterns.length && guards[0].qualifiers.length === 0) {
    const { body } = guards[0];
    return {
      params: plainParams,
      body: where.length > 0 ? { kind: 'bindings', definitions: where, body, span } : body,
    };
  }
  const uses = new Map<string, number>();
  for (const clause of clauses)
    for (const { name } of bindersIn(clause.patterns)) uses.set(name, (uses.get(name) ?? 0) + 1);
  const params = patterns.map((_, index) => parameterAt(clauses, index, uses));
  return { params, body: { kind: 'match', of, owner, subjects: params.map((param) => nameOf(param)), clauses, span } };
}

/** The equations of one name, which stood together. */
export function definitionOf(equations: readonly Equation[]): Definition {
  const [{ binder, clause: first }] = equations;
  const arity = first.patterns.length;
  for (const { binder: again, clause } of equations.slice(1)) {
    if (arity === 0 && clause.patterns.length === 0) throw declaredTwice(binder.name, again.span, binder.span);
    if (clause.patterns.length === arity) continue;
    throw programError({
      message: `this equation of ${quoted(binder.name)} has ${plural(clause.patterns.length, 'parameter')}, but the first has ${arity}`,
      span: again.span,
      related: { span: binder.span, label: 'the first is here' },
      hint: 'a pattern with fields needs brackets, as in `f (x:xs)` and `f (Just x)`',
    });
  }
  return {
    binder,
    ...functionOf(
      equations.map(({ clause }) => clause),
      'equations',
      binder,
    ),
  };
}

/** `(a, b) = e` defines a hidden `a_b = e`, and each variable as a match on that. */
export function patternBinding(pattern: Pattern, rightSide: Clause): Definition[] {
  const binders = bindersIn([pattern]);
  if (binders.length === 0) return [];
  const { span } = pattern;
  const words = binders.slice(0, 4).map(({ name }) => (isSymbolic(name) ? 'op' : name));
  const whole = hiddenBinder(words.length > 1 ? words.join('_') : `${words[0]}_whole`, span);
  const parts = binders.map((binder): Definition => {
    const clauses = [unguarded([pattern], nameOf(binder), span)];
    return {
      binder: { ...binder },
      params: [],
      body: { kind: 'match', of: 'binding', subjects: [nameOf(whole)], clauses, span },
    };
  });
  return [{ binder: whole, ...functionOf([rightSide], 'binding') }, ...parts];
}
