import type { Recursion } from '../../base/recursion.ts';
import type { Findings } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import { prefixName } from '../core/data.ts';
import type { Expr, Fn } from '../core/expr.ts';
import type { Resolver } from '../names/resolve.ts';
import type { Binder } from '../syntax/names.ts';
import type { Syntax } from '../syntax/tree.ts';
import type { Types } from '../types/context.ts';
import { Budget } from './budget.ts';
import { Coverage } from './coverage.ts';
import { Demands } from './demands.ts';
import { Lifter } from './lift.ts';
import { type Access, select } from './paths.ts';
import { Places } from './places.ts';
import { extended, type Scope, updated, variablesFor } from './scope.ts';

/** What is to be lowered next, in whatever scope it turns out to stand. */
export type Then = (scope: Scope) => Recursion<Expr>;

/** What all the parts of the lowering share. */
export abstract class Context {
  readonly places = new Places();
  readonly lifter = new Lifter((old, now) => this.places.move(old, now));
  readonly budget = new Budget();
  readonly coverage: Coverage;
  readonly demands: Demands;
  /** The functions that stand for built-ins and constructors. */
  readonly wrappers = new Map<unknown, Fn>();
  /** Set while an expression from the debugger is lowered. If that fails, nothing may refer to its functions. */
  isQuery = false;
  private readonly nameCounts = new Map<string, number>();

  constructor(
    readonly resolver: Resolver,
    readonly types: Types | undefined,
    readonly findings: Findings,
  ) {
    this.coverage = new Coverage(resolver, findings);
    this.demands = new Demands(resolver, this.coverage, this.budget);
  }

  /** Lowers an expression whose local values have been seen to. */
  abstract expression(syntax: Syntax, scope: Scope): Recursion<Expr>;

  uniqueName(wanted: string): string {
    const count = (this.nameCounts.get(wanted) ?? 0) + 1;
    this.nameCounts.set(wanted, count);
    return count === 1 ? wanted : `${wanted}.${count}`;
  }

  /** The name for a function that the program does not declare, such as one of the prelude's. */
  topLevelName(name: string): string {
    const isTaken = this.resolver.namespace.module.declarations.some(({ binder }) => binder.name === name);
    return this.uniqueName(isTaken ? `Prelude.${name}` : name);
  }

  /** The scope of a top-level function's body. */
  scopeOf(fn: Fn): Scope {
    const outside = { fn, owner: prefixName(fn.name), names: undefined, entries: undefined, mayHavePending: false };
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
    this.budget.spend(path.length, span);
    return select(this.lifter.variable(slot, scope.fn, span), path);
  }

  /** The function of `inner`, applied in `scope` to `argument`. */
  call(inner: Scope, argument: Expr, scope: Scope, span: Span): Expr {
    return { kind: 'apply', fn: this.lifter.identifier(inner.fn, scope.fn, inner.fn.span), argument, span };
  }
}
