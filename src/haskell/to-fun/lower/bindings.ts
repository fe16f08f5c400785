import type { Recursion } from '../../../base/recursion.ts';
import type { Expr } from '../../../fun/core/expr.ts';
import type { Then } from '../../../fun/lower/context.ts';
import { defineFunction, letName } from '../../../fun/lower/let.ts';
import { entryOf, type Scope } from '../../../fun/lower/scope.ts';
import { callIn } from '../../../fun/names/spine.ts';
import type { Syntax } from '../../../fun/syntax/tree.ts';
import type { Span } from '../../../source/source.ts';
import type { HaskellContext } from './context.ts';
import { type Demand, isConnective } from './demands.ts';
import type { Pending } from './pending.ts';

// Haskell's `let` and `where`.

/** An expression, after the local values that it is sure to need. */
export function body(syntax: Syntax, scope: Scope, context: HaskellContext): Recursion<Expr> {
  if (!scope.mayHavePending) return context.expression(syntax, scope);
  return forcing(context.demands.of(syntax), scope, (inner) => context.expression(syntax, inner), context);
}

/** `let x = a in b` is `(\x -> b) a`, for each value in `demand` that is still pending. */
export function* forcing(
  demand: Demand,
  scope: Scope,
  rest: Then,
  context: HaskellContext,
  waiting = [...demand].reverse(),
): Recursion<Expr> {
  for (let binder = waiting.pop(); binder; binder = waiting.pop()) {
    const entry = entryOf(binder, scope);
    if (entry?.kind !== 'pending') continue;
    const argument = yield rightSideOf(entry, scope, context);
    const inner = context.enter(letName(binder), 'let', [binder], scope, false);
    yield context.define(inner, (within) => forcing(demand, within, rest, context, waiting));
    return context.call(inner, argument, scope, {
      ...binder.span,
      end: Math.max(binder.span.end, entry.definition.body.span.end),
    });
  }
  return yield rest(scope);
}

/** The right side of a pending definition, wherever that has turned out to be needed. */
export function* rightSideOf({ definition, names }: Pending, scope: Scope, context: HaskellContext): Recursion<Expr> {
  const inner = { ...scope, names };
  return context.places.begin(yield body(definition.body, inner, context), inner);
}

/** A local function is lowered where it is first needed, so that it can capture the values that are evaluated by then. */
export function* functionOf(
  { definition, names, copies }: Pending,
  scope: Scope,
  span: Span,
  context: HaskellContext,
): Recursion<Expr> {
  const { demands, lifter } = context;
  const values = demands
    .reachedFrom([definition.binder])
    .filter((other) => demands.isValue(other))
    .map(({ binder }) => entryOf(binder, scope));
  const known = context.isQuery ? [...copies] : copies;
  const isSame = (copy: Pending['copies'][number]): boolean =>
    copy.values.every((entry, index) => entry === values[index]);
  if (!known.some(isSame))
    yield defineFunction(definition, { ...scope, names }, (fn) => known.push({ values, fn }), context);
  return lifter.identifier(known.filter(isSame)[0].fn, scope.fn, span);
}

/** `if test then yes else no` */
export function* branch(
  test: Syntax,
  scope: Scope,
  [yes, no]: [Then, Then],
  span: Span,
  context: HaskellContext,
): Recursion<Expr> {
  function* decide(inner: Scope): Recursion<Expr> {
    const call = inner.mayHavePending ? callIn(test, context.resolver) : undefined;
    const [left, right] = call && isConnective(call) ? call.args.map(({ argument }) => argument) : [];
    // A recursive value that only the right of `&&` or `||` needs must still be there in the branches.
    if (
      right &&
      [...context.demands.recursiveIn([right])].some((binder) => entryOf(binder, inner)?.kind === 'pending')
    ) {
      const second: Then = (later) => branch(right, later, [yes, no], right.span, context);
      const isAnd = call?.meaning?.kind === 'builtin' && call.meaning.name === '&&';
      return yield branch(left, inner, isAnd ? [second, no] : [yes, second], span, context);
    }
    return {
      kind: 'if',
      test: yield context.expression(test, inner),
      whenTrue: yield yes(inner),
      whenFalse: yield no(inner),
      span,
    };
  }
  return yield scope.mayHavePending ? forcing(context.demands.of(test), scope, decide, context) : decide(scope);
}
