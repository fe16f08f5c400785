import type { Recursion } from '../../base/recursion.ts';
import type { Span } from '../../source/source.ts';
import { prefixName } from '../core/data.ts';
import type { Expr, Fn } from '../core/expr.ts';
import type { Resolver } from '../names/resolve.ts';
import type { Binder } from '../syntax/names.ts';
import type { Syntax } from '../syntax/tree.ts';
import { Lifter } from './lift.ts';
import { type Access, select } from './paths.ts';
import { Places } from './places.ts';
import { extended, type Scope, updated, variablesFor } from './scope.ts';

/** What is to be lowered next, in whatever scope it turns out to stand. */
export type Then = (scope: Scope) => Recursion<Expr>;

/** What all the parts of the lowering share. */
export abstract class Context {
  readonly lifter = new Lifter((old, now) => this.places.move(old, now));
  /** The functions that stand for primitives. */
  readonly wrappers = new Map<unknown, Fn>();
  private readonly nameCounts = new Map<string, number>();

  constructor(
    readonly resolver: Resolver,
    readonly places = new Places(),
  ) {}

  abstract expression(syntax: Syntax, scope: Scope): Recursion<Expr>;

  /** Lowers the body of a function, before which a language may have more to evaluate. */
  body(syntax: Syntax, scope: Scope): Recursion<Expr> {
    return this.expression(syntax, scope);
  }

  uniqueName(wanted: string): string {
    const count = (this.nameCounts.get(wanted) ?? 0) + 1;
    this.nameCounts.set(wanted, count);
    return count === 1 ? wanted : `${wanted}.${count}`;
  }

  /** The name for a function that the program does not declare. */
  topLevelName(name: string): string {
    return this.uniqueName(name);
  }

  /** The scope of a top-level function's body. */
  scopeOf(fn: Fn): Scope {
    const outside = { fn, owner: prefixName(fn.name), names: undefined, entries: undefined };
    return extended(outside, variablesFor(this.lifter.slotsOf(fn)));
  }

  /** A new function inside the one at `scope`, and the scope of its body. `isNamed` is false if the text has its parameters' names already. */
  enter(
    { name: writtenName, span }: Binder,
    madeFrom: Fn['madeFrom'],
    params: readonly Binder[],
    scope: Scope,
    isNamed = true,
  ): Scope {
    const name = this.uniqueName(`${scope.owner}.${prefixName(writtenName)}`);
    const fn = this.lifter.declare({ name, writtenName, madeFrom, span }, params, scope.fn);
    return { ...(isNamed ? extended : updated)(scope, variablesFor(this.lifter.slotsOf(fn))), fn };
  }

  /** Sets the body of the function that `inner` is the scope of. */
  *define(inner: Scope, body: Then): Recursion<Expr> {
    inner.fn.body = this.places.begin(yield body(inner), inner, true);
    return inner.fn.body;
  }

  exprOf({ slot, path }: Access, scope: Scope, span: Span): Expr {
    return select(this.lifter.variable(slot, scope.fn, span), path);
  }

  /** The function of `inner`, applied in `scope` to `argument`. */
  call(inner: Scope, argument: Expr, scope: Scope, span: Span): Expr {
    return { kind: 'apply', fn: this.lifter.identifier(inner.fn, scope.fn, inner.fn.span), argument, span };
  }
}
