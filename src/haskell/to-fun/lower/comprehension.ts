import { once } from '../../../base/collections.ts';
import { made, type Recursion } from '../../../base/recursion.ts';
import type { Expr } from '../../../fun/core/expr.ts';
import type { Then } from '../../../fun/lower/context.ts';
import { type Access, CONS } from '../../../fun/lower/paths.ts';
import { entryOf, type Scope } from '../../../fun/lower/scope.ts';
import { hiddenBinder } from '../../../fun/syntax/names.ts';
import type { Comprehension, Qualifier } from '../syntax/tree.ts';
import { expressionsIn } from '../syntax/tree.ts';
import { body, branch, forcing } from './bindings.ts';
import type { HaskellContext } from './context.ts';
import type { Demand } from './demands.ts';
import { backAt, matching, planOf, withAccess } from './matching.ts';
import { withPending } from './pending.ts';
import { quoteGenerator } from './quote.ts';

type Generator = Extract<Qualifier, { kind: 'from' }>;

/** `[e | p <- l, test]` is `each l`, where `each (p : l) | test = e : each l`, and other elements are passed over. */
export class ComprehensionLowering {
  constructor(
    private readonly syntax: Comprehension,
    private readonly context: HaskellContext,
  ) {}

  /** The elements that the qualifiers from `index` give, in front of the list `rest`. */
  *elements(index: number, scope: Scope, rest?: Then): Recursion<Expr> {
    const { syntax, context } = this;
    const { span } = syntax;
    const qualifier = syntax.qualifiers[index];
    const others: Then = rest ?? (() => made({ kind: 'nil', span }));
    const next: Then = (inner) => this.elements(index + 1, inner, rest);
    if (!qualifier)
      return {
        kind: 'cons',
        head: yield body(syntax.element, scope, context),
        tail: yield others(scope),
        span: syntax.element.span,
      };
    if (qualifier.kind === 'test') return yield branch(qualifier.test, scope, [next, others], qualifier.span, context);
    if (qualifier.kind === 'let') {
      const inner = withPending(scope, qualifier.definitions);
      return context.places.begin(yield next(inner), inner);
    }
    const own = yield this.generator(qualifier, index, scope);
    if (!rest) return own;
    const fn: Expr = { kind: 'apply', fn: yield context.expression(syntax.append, scope), argument: own, span };
    return { kind: 'apply', fn, argument: yield rest(scope), span };
  }

  /** The local values that every turn of a generator needs. */
  private neededByEachTurn({ pattern, span }: Generator, index: number, scope: Scope): Demand {
    const { demands, coverage } = this.context;
    if (!scope.mayHavePending) return new Set();
    const later = this.syntax.qualifiers.slice(index + 1);
    const parts = [...later.flatMap(expressionsIn), this.syntax.element];
    const isSure = coverage.isIrrefutable(pattern) && later[0]?.kind !== 'let';
    const needed = demands.both(isSure ? demands.of(parts[0]) : new Set(), demands.recursiveIn(parts), span);
    return new Set([...needed].filter((binder) => entryOf(binder, scope)?.kind === 'pending'));
  }

  private unlessEmpty(list: Access, scope: Scope, otherwise: Expr, { span }: Generator): Expr {
    const test: Expr = {
      kind: 'primitive',
      primitive: 'elist',
      operand: this.context.exprOf(list, scope, span),
      span,
      role: 'test',
    };
    return { kind: 'if', test, whenTrue: { kind: 'nil', span }, whenFalse: otherwise, span, role: 'test' };
  }

  /** What every turn needs is evaluated once, and only if there is a turn. */
  private *generator(qualifier: Generator, index: number, scope: Scope): Recursion<Expr> {
    const { context } = this;
    const needed = this.neededByEachTurn(qualifier, index, scope);
    if (needed.size === 0)
      return yield this.loop(qualifier, index, scope, yield body(qualifier.source, scope, context));
    return yield withAccess(
      qualifier.source,
      scope,
      (list) => (inner) => this.prepared(qualifier, index, inner, list, needed),
      context,
    );
  }

  private *prepared(qualifier: Generator, index: number, scope: Scope, list: Access, needed: Demand): Recursion<Expr> {
    const loop: Then = (ready) =>
      this.loop(qualifier, index, ready, this.context.exprOf(list, ready, qualifier.source.span));
    return this.unlessEmpty(list, scope, yield forcing(needed, scope, loop, this.context), qualifier);
  }

  private *loop(qualifier: Generator, index: number, scope: Scope, source: Expr): Recursion<Expr> {
    const { syntax, context } = this;
    const { span } = qualifier;
    const inner = context.enter({ name: 'each', span }, 'generator', [hiddenBinder('list', span)], scope);
    inner.fn.quote = once(() => quoteGenerator(syntax, index, inner, context));
    const [slot] = context.lifter.slotsOf(inner.fn);
    const part = (field: number): Access => ({ slot, path: [{ con: CONS, index: field }] });
    const again = backAt(
      inner,
      (from) => made(context.call(inner, context.exprOf(part(1), from, span), from, span)),
      context,
    );
    const plan = planOf([qualifier.pattern], [part(0)], context);
    const turn = yield matching(plan, inner, [(matched) => this.elements(index + 1, matched, again), again], context);
    yield context.define(inner, () => made(this.unlessEmpty({ slot, path: [] }, inner, turn, qualifier)));
    return context.call(inner, source, scope, span);
  }
}
