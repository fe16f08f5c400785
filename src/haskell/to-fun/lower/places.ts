import type { Expr, Fn } from '../../../fun/core/expr.ts';
import { Places } from '../../../fun/lower/places.ts';
import type { Scope } from '../../../fun/lower/scope.ts';
import type { Span } from '../../../source/source.ts';
import type { Test } from './tests.ts';

/** The names that there are, if the arguments pass the tests. */
export interface Possibility {
  readonly tests: readonly Test[];
  readonly scope: Scope;
}

/** Also knows which equation an expression belongs to. */
export class EquationPlaces extends Places {
  /** For an expression that begins a right side: the equation and the guard that have then been chosen. */
  readonly choices = new Map<Expr, readonly Span[]>();
  private readonly equations = new Map<Fn, { readonly matching: Scope; readonly all: readonly Possibility[] }>();

  /** `matching` is the scope while the equations of its function are being tried. */
  noteEquations(matching: Scope, all: readonly Possibility[]): void {
    this.equations.set(matching.fn, { matching, all });
  }

  override move(old: Expr, now: Expr): void {
    super.move(old, now);
    const spans = this.choices.get(old);
    this.choices.delete(old);
    if (spans) this.choices.set(now, spans);
  }

  /**
   * The scopes to try for an expression in the body of `fn`. Before an equation has been chosen, and at the two ends
   * of the body, the variables are those of the equation that the arguments match.
   */
  at(fn: Fn, expr: Expr, isAtAnEnd: boolean): readonly Possibility[] {
    const scope = this.scopeAt(fn, expr);
    const equations = this.equations.get(fn);
    const isUndecided = isAtAnEnd || scope?.names === equations?.matching.names;
    return [...(isUndecided ? (equations?.all ?? []) : []), ...(scope ? [{ tests: [], scope }] : [])];
  }
}
