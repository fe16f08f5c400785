import { once } from '../../base/collections.ts';
import { made, type Recursion, recurse } from '../../base/recursion.ts';
import { chainOf } from '../../base/tree.ts';
import type { Span } from '../../source/source.ts';
import type { Expr, Fn, Quotation } from '../core/expr.ts';
import { type Conditional, type Construction, withParts } from '../core/forms.ts';
import type { Meaning } from '../names/meaning.ts';
import type { Calculation } from '../names/resolve.ts';
import type { Call } from '../names/spine.ts';
import { callIn, connectivesIn, sumIn } from '../names/spine.ts';
import type { Binder } from '../syntax/names.ts';
import type { Definition, Lambda, Module, Syntax } from '../syntax/tree.ts';
import { notOwn } from '../syntax/tree.ts';
import { Context } from './context.ts';
import { plainLet } from './let.ts';
import type { Former } from './primitives.ts';
import { plainFormerOf, wrapperOf } from './primitives.ts';
import { quoteLambda } from './quote.ts';
import { entryOf, type Scope } from './scope.ts';

/** The one pass from FUN as it is written to the core. */
export class Lowering extends Context {
  protected readonly topLevel = new Map<Binder, Fn>();
  /** Top-level functions that have been declared, and whose bodies are yet to be lowered. */
  private readonly waiting: [Fn, Definition][] = [];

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

  protected declare(definition: Definition, name: string): Fn {
    const { binder, params } = definition;
    const fn = this.lifter.declare({ name, writtenName: binder.name, madeFrom: 'function', span: binder.span }, params);
    this.topLevel.set(binder, fn);
    this.waiting.push([fn, definition]);
    return fn;
  }

  protected finish(): void {
    for (const [fn, definition] of this.waiting)
      recurse(this.define(this.scopeOf(fn), (scope) => this.expression(definition.body, scope)));
    this.waiting.length = 0;
    this.lifter.lift();
  }

  expression(syntax: Syntax, scope: Scope): Recursion<Expr> {
    const sum = sumIn(syntax, this.resolver);
    if (sum) return this.operations(sum, scope);
    switch (syntax.kind) {
      case 'constant':
      case 'nil':
        return made<Expr>(syntax);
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
      default:
        return notOwn(syntax);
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

  protected *conditional({ test, whenTrue, whenFalse, span }: Conditional<Syntax>, scope: Scope): Recursion<Expr> {
    return {
      kind: 'if',
      test: yield this.expression(test, scope),
      whenTrue: yield this.expression(whenTrue, scope),
      whenFalse: yield this.expression(whenFalse, scope),
      span,
    };
  }

  protected quote(syntax: Lambda, inner: Scope): Quotation {
    return quoteLambda(syntax, inner, this);
  }

  private *lambda(syntax: Lambda, scope: Scope): Recursion<Expr> {
    const inner = this.enter({ name: 'lambda', span: syntax.span }, 'function', syntax.params, scope);
    inner.fn.quote = once(() => this.quote(syntax, inner));
    yield this.define(inner, (within) => this.body(syntax.body, within));
    return this.lifter.identifier(inner.fn, scope.fn, syntax.span);
  }

  /** A primitive that has its argument is a form of the core, and no call. */
  private *application(syntax: Syntax, scope: Scope): Recursion<Expr> {
    const call = callIn(syntax, this.resolver);
    const { head, meaning, args } = call;
    let expr: Expr;
    let used = 0;
    if (!meaning) expr = yield this.expression(head, scope);
    else if (meaning.kind === 'binder') expr = yield this.use(meaning.binder, head.span, scope);
    else {
      const former = this.formerOf(meaning, head);
      used = args.length < former.arity ? 0 : former.arity;
      const operands: Expr[] = [];
      for (const { argument } of args.slice(0, used)) operands.push(yield this.operand(argument, scope, call));
      expr =
        used === former.arity
          ? former.make(operands, (args[used - 1] ?? head).span)
          : wrapperOf(former, head.span, scope, this);
    }
    for (const { argument, span } of args.slice(used))
      expr = { kind: 'apply', fn: expr, argument: yield this.expression(argument, scope), span };
    return expr;
  }

  protected formerOf(meaning: Meaning, _head: Syntax): Former {
    return plainFormerOf(meaning);
  }

  /** Lowers an argument of `call` that becomes a part of a form of the core. */
  protected operand(argument: Syntax, scope: Scope, _call: Call): Recursion<Expr> {
    return this.expression(argument, scope);
  }

  protected use(binder: Binder, span: Span, scope: Scope): Recursion<Expr> {
    const entry = entryOf(binder, scope);
    if (entry?.kind === 'variable') return made(this.exprOf(entry, scope, span));
    const fn = entry?.kind === 'function' ? entry.fn : this.topLevel.get(binder);
    if (!fn) throw new Error(`the name ${binder.name} was not resolved`);
    return made(this.lifter.identifier(fn, scope.fn, span));
  }
}
