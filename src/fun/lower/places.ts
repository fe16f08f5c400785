import { remembered } from '../../base/collections.ts';
import { preorder } from '../../base/tree.ts';
import type { Span } from '../../source/source.ts';
import type { Expr, Fn } from '../core/expr.ts';
import { subterms } from '../core/term.ts';
import type { Test } from './paths.ts';
import type { Scope } from './scope.ts';

/** The names that there are, if the arguments pass the tests. */
export interface Possibility {
  readonly tests: readonly Test[];
  readonly scope: Scope;
}

/** What the debugger needs to know of where the core's expressions came from. */
export class Places {
  /** For an expression that begins a right side: the equation and the guard that have then been chosen. */
  readonly choices = new Map<Expr, readonly Span[]>();
  private readonly starts = new Map<Expr, Scope>();
  private readonly equations = new Map<Fn, { readonly matching: Scope; readonly all: readonly Possibility[] }>();
  private readonly scopes = new Map<Fn, Map<Expr, Scope>>();
  private readonly varied = new Set<Fn>();

  /** An expression is marked from the inside out, so its first scope is its fullest. */
  begin(expr: Expr, scope: Scope, isWholeBody = false): Expr {
    if (!this.starts.has(expr)) this.starts.set(expr, scope);
    if (!isWholeBody) this.varied.add(scope.fn);
    return expr;
  }

  /** `matching` is the scope while the equations of its function are being tried. */
  noteEquations(matching: Scope, all: readonly Possibility[]): void {
    this.equations.set(matching.fn, { matching, all });
  }

  move(old: Expr, now: Expr): void {
    const [scope, spans] = [this.starts.get(old), this.choices.get(old)];
    this.starts.delete(old);
    this.choices.delete(old);
    if (scope) this.starts.set(now, scope);
    if (spans) this.choices.set(now, spans);
  }

  /**
   * The scopes to try for an expression in the body of `fn`. Before an equation has been chosen, and at the two ends
   * of the body, the variables are those of the equation that the arguments match.
   */
  at(fn: Fn, expr: Expr, isAtAnEnd: boolean): readonly Possibility[] {
    const scope = (this.varied.has(fn) ? this.scopesIn(fn).get(expr) : undefined) ?? this.starts.get(fn.body);
    const equations = this.equations.get(fn);
    const isUndecided = isAtAnEnd || scope?.names === equations?.matching.names;
    return [...(isUndecided ? (equations?.all ?? []) : []), ...(scope ? [{ tests: [], scope }] : [])];
  }

  private scopesIn(fn: Fn): ReadonlyMap<Expr, Scope> {
    return remembered(this.scopes, fn, () => {
      const found = new Map<Expr, Scope>();
      for (const expr of preorder<Expr>(fn.body, subterms)) {
        const scope = this.starts.get(expr) ?? found.get(expr);
        if (scope) for (const part of [expr, ...subterms(expr)]) found.set(part, scope);
      }
      return found;
    });
  }
}
