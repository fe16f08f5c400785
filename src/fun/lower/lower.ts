import { once, remembered } from '../../base/collections.ts';
import { made, type Recursion, recurse } from '../../base/recursion.ts';
import { chainOf } from '../../base/tree.ts';
import type { Span } from '../../source/source.ts';
import { tupleOf } from '../core/data.ts';
import type { Expr, Fn } from '../core/expr.ts';
import { type Conditional, type Construction, withParts } from '../core/forms.ts';
import { type Calculation, callIn, connectivesIn, sumIn } from '../names/spine.ts';
import type { Binder } from '../syntax/names.ts';
import type { Annotated, Bindings, Definition, Lambda, Module, Syntax, Tuple } from '../syntax/tree.ts';
import { body, branch, functionOf, plainLet, rightSideOf } from './bindings.ts';
import { formerOf, wrapperOf } from './builtins.ts';
import { ComprehensionLowering } from './comprehension.ts';
import { Context, type Then } from './context.ts';
import { isConnective } from './demands.ts';
import { lowerMatch } from './matching.ts';
import { quoteLambda } from './quote.ts';
import { entryOf, type Scope, withPending } from './scope.ts';

/** The one pass from FUN as it is written to the core. */
export class Lowering extends Context {
  private readonly topLevel = new Map<Binder, Fn>();
  /** Top-level functions that have been declared, and whose bodies are yet to be lowered. */
  private readonly waiting: [Fn, Definition][] = [];
  private readonly visited = new Set<Syntax>();

  /** Gives the function for the program expression. */
  lowerModule({ declarations, main }: Module): Fn {
    for (const definition of declarations) {
      const { name, hidden } = definition.binder;
      this.declare(definition, hidden ? this.topLevelName(name) : name);
    }
    const fn = this.declare(main, 'main');
    this.finish();
    return fn;
  }

  /** Lowers an expression as if it stood in `scope`, to a function of the variables that it uses. */
  lowerQuery(syntax: Syntax, scope: Scope): Fn {
    this.isQuery = true;
    this.budget.spent = 0;
    const heading = { name: 'expression', writtenName: 'expression', madeFrom: 'function', span: syntax.span } as const;
    const fn = this.lifter.declare(heading, [], scope.fn);
    recurse(this.define({ ...scope, fn, owner: fn.name }, (inner) => body(syntax, inner, this)));
    this.budget.spent = 0;
    this.finish();
    return fn;
  }

  private declare(definition: Definition, name: string): Fn {
    const { binder, params } = definition;
    const fn = this.lifter.declare({ name, writtenName: binder.name, madeFrom: 'function', span: binder.span }, params);
    this.topLevel.set(binder, fn);
    this.waiting.push([fn, definition]);
    return fn;
  }

  private finish(): void {
    for (const [fn, definition] of this.waiting)
      recurse(this.define(this.scopeOf(fn), (scope) => this.expression(definition.body, scope)));
    this.waiting.length = 0;
    this.lifter.lift();
  }

  expression(syntax: Syntax, scope: Scope): Recursion<Expr> {
    if (scope.mayHavePending) this.chargeIfRepeated(syntax);
    const sum = sumIn(syntax, this.resolver);
    if (sum) return this.operations(sum, scope);
    switch (syntax.kind) {
      case 'constant':
      case 'string':
      case 'nil':
        // Only under a `where` can it be lowered twice, and the debugger must then tell the two apart.
        return made<Expr>(scope.mayHavePending ? { ...syntax } : syntax);
      case 'name':
      case 'apply':
        return this.application(syntax, scope);
      case 'op':
        return this.operations([syntax], scope);
      case 'cons':
        return this.list(syntax, scope);
      case 'if':
        return syntax.sugar ? this.connectives(connectivesIn(syntax), scope) : this.conditional(syntax, scope);
      case 'lambda':
        return this.lambda(syntax, scope);
      case 'let':
        return plainLet(syntax, scope, this);
      case 'bindings':
        return this.bindings(syntax, scope);
      case 'match':
        return lowerMatch(syntax, scope, this);
      case 'comprehension':
        return new ComprehensionLowering(syntax, this).elements(0, scope);
      case 'annotated':
        return this.annotated(syntax, scope);
      case 'tuple':
        return this.tuple(syntax, scope);
    }
  }

  private *connectives(chain: readonly Conditional<Syntax>[], scope: Scope): Recursion<Expr> {
    let test = yield this.expression(chain[0].test, scope);
    for (const link of chain)
      test = withParts(link, [
        test,
        yield this.expression(link.whenTrue, scope),
        yield this.expression(link.whenFalse, scope),
      ]);
    return test;
  }

  private *operations(chain: readonly Calculation[], scope: Scope): Recursion<Expr> {
    let left = yield this.expression(chain[0].left, scope);
    for (const { operator, right, span } of chain)
      left = { kind: 'op', operator, left, right: yield this.expression(right, scope), span };
    return left;
  }

  private *list(syntax: Construction<Syntax>, scope: Scope): Recursion<Expr> {
    const lastFirst = chainOf(syntax, ({ tail }) => (tail.kind === 'cons' ? tail : undefined));
    const heads: Expr[] = [];
    for (const { head } of lastFirst.toReversed()) heads.push(yield this.expression(head, scope));
    let list = yield this.expression(lastFirst[0].tail, scope);
    for (const cell of lastFirst) list = withParts(cell, [heads.pop() as Expr, list]);
    return list;
  }

  private conditional({ test, whenTrue, whenFalse, span }: Conditional<Syntax>, scope: Scope): Recursion<Expr> {
    const yes: Then = (inner) => body(whenTrue, inner, this);
    const no: Then = (inner) => body(whenFalse, inner, this);
    return branch(test, scope, [yes, no], span, this);
  }

  private *bindings(syntax: Bindings, scope: Scope): Recursion<Expr> {
    const inner = withPending(scope, syntax.definitions);
    return this.places.begin(yield body(syntax.body, inner, this), inner);
  }

  private *annotated(syntax: Annotated, scope: Scope): Recursion<Expr> {
    return yield this.expression(syntax.body, scope);
  }

  private *tuple({ parts, span }: Tuple, scope: Scope): Recursion<Expr> {
    const fields: Expr[] = [];
    for (const part of parts) fields.push(yield this.expression(part, scope));
    return { kind: 'pack', con: tupleOf(fields.length), fields, span };
  }

  /** A local definition is lowered once for each path that needs it. */
  private chargeIfRepeated(syntax: Syntax): void {
    if (this.visited.has(syntax)) this.budget.spend(1, syntax.span);
    else this.visited.add(syntax);
  }

  private *lambda(syntax: Lambda, scope: Scope): Recursion<Expr> {
    const inner = this.enter({ name: 'lambda', span: syntax.span }, 'function', syntax.params, scope);
    inner.fn.quote = once(() => quoteLambda(syntax, inner, this));
    yield this.define(inner, (within) => body(syntax.body, within, this));
    return this.lifter.identifier(inner.fn, scope.fn, syntax.span);
  }

  /** A built-in or a constructor that has all its arguments is a form of the core, and no call. */
  private *application(syntax: Syntax, scope: Scope): Recursion<Expr> {
    const call = callIn(syntax, this.resolver);
    const { head, meaning, args } = call;
    let expr: Expr;
    let used = 0;
    if (!meaning) expr = yield this.expression(head, scope);
    else if (meaning.kind === 'binder') expr = yield* this.use(meaning.binder, head.span, scope);
    else {
      const former = formerOf(meaning, head, this);
      used = args.length < former.arity ? 0 : former.arity;
      const operands: Expr[] = [];
      for (const { argument } of args.slice(0, used))
        operands.push(yield isConnective(call) ? body(argument, scope, this) : this.expression(argument, scope));
      expr =
        used === former.arity
          ? former.make(operands, (args[used - 1] ?? head).span)
          : wrapperOf(former, head.span, scope, this);
    }
    for (const { argument, span } of args.slice(used))
      expr = { kind: 'apply', fn: expr, argument: yield this.expression(argument, scope), span };
    return expr;
  }

  private *use(binder: Binder, span: Span, scope: Scope): Recursion<Expr> {
    const entry = entryOf(binder, scope);
    if (entry?.kind === 'variable') return this.exprOf(entry, scope, span);
    if (entry?.kind === 'pending')
      return yield this.demands.isValue(entry.definition)
        ? rightSideOf(entry, scope, this)
        : functionOf(entry, scope, span, this);
    return this.lifter.identifier(entry?.fn ?? this.topLevelFunction(binder), scope.fn, span);
  }

  /** One of the prelude's is declared when it is first used, so only what is used is compiled. */
  private topLevelFunction(binder: Binder): Fn {
    return remembered(this.topLevel, binder, () => {
      const definition = this.resolver.namespace.borrowed.get(binder);
      if (!definition) throw new Error(`the name ${binder.name} was not resolved`);
      return this.declare(definition, this.topLevelName(binder.name));
    });
  }
}
