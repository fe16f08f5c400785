import { remembered } from '../../base/collections.ts';
import { preorder } from '../../base/tree.ts';
import type { Expr, Fn } from '../core/expr.ts';
import { subterms } from '../core/term.ts';
import type { Scope } from './scope.ts';

/** What the debugger needs to know of where the core's expressions came from. */
export class Places {
  private readonly starts = new Map<Expr, Scope>();
  private readonly scopes = new Map<Fn, Map<Expr, Scope>>();
  private readonly varied = new Set<Fn>();

  /** An expression is marked from the inside out, so its first scope is its fullest. */
  begin(expr: Expr, scope: Scope, isWholeBody = false): Expr {
    if (!this.starts.has(expr)) this.starts.set(expr, scope);
    if (!isWholeBody) this.varied.add(scope.fn);
    return expr;
  }

  move(old: Expr, now: Expr): void {
    const scope = this.starts.get(old);
    this.starts.delete(old);
    if (scope) this.starts.set(now, scope);
  }

  /** The scope of an expression in the body of `fn`. */
  scopeAt(fn: Fn, expr: Expr): Scope | undefined {
    return (this.varied.has(fn) ? this.scopesIn(fn).get(expr) : undefined) ?? this.starts.get(fn.body);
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
