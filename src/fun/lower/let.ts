import type { Recursion } from '../../base/recursion.ts';
import type { Expr, Fn } from '../core/expr.ts';
import type { Binder } from '../syntax/names.ts';
import type { Definition, Let } from '../syntax/tree.ts';
import type { Context } from './context.ts';
import type { Scope } from './scope.ts';
import { updated } from './scope.ts';

export const letName = ({ name, span }: Binder): Binder => ({ name: `let_${name}`, span });

/** A local function, which sees itself. `made` is told of it before its body is lowered. */
export function* defineFunction(
  { binder, params, body: syntax }: Definition,
  scope: Scope,
  made: (fn: Fn) => void,
  context: Context,
): Recursion<Expr> {
  const entered = context.enter(binder, 'function', params, scope);
  const inner = updated(entered, new Map([[binder, { kind: 'function', fn: entered.fn }]]));
  made(inner.fn);
  return yield context.define(inner, (within) => context.body(syntax, within));
}

/** `let x = a in b` is `(\x -> b) a`, and a local function is lifted. */
export function* plainLet({ definition, body: rest, span }: Let, scope: Scope, context: Context): Recursion<Expr> {
  const { binder, params } = definition;
  if (params.length === 0) {
    const argument = yield context.expression(definition.body, scope);
    const inner = context.enter(letName(binder), 'let', [binder], scope);
    yield context.define(inner, (within) => context.expression(rest, within));
    return context.call(inner, argument, scope, span);
  }
  const entries = new Map();
  const inner = { ...updated(scope, entries), names: { own: [binder], outer: scope.names } };
  const made = (fn: Fn): void => {
    entries.set(binder, { kind: 'function', fn });
    // The enclosing function captures what this one does, even if it is never called.
    context.lifter.identifier(fn, scope.fn, span);
  };
  yield defineFunction(definition, inner, made, context);
  return context.places.begin(yield context.expression(rest, inner), inner);
}
