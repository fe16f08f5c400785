import { remembered } from '../../base/collections.ts';
import { MAX_CAPTURES } from '../../base/limits.ts';
import { type Recursion, recurse, type Within } from '../../base/recursion.ts';
import type { Span } from '../../source/source.ts';
import type { Expr, Fn, Parameter } from '../core/expr.ts';
import { type Resolver, tooManyCaptures } from '../names/resolve.ts';
import {
  type Binder,
  type Definition,
  type Let,
  type Name,
  type Primitive,
  partsOf,
  type Syntax,
  withParts,
} from '../syntax/tree.ts';
import type { Scope } from './scope.ts';

/** The function whose body is being translated. */
interface Context {
  readonly scope: Scope;
  /** The declaration that it is, or came out of. */
  readonly owner: string;
  readonly places: ReadonlyMap<Binder, number>;
}

/**
 * Lambda lifting. Each lambda and `let` becomes a top-level function that takes the variables it captures as extra
 * first parameters, and is replaced by that function applied to them.
 */
export class Lifter {
  readonly functions: Fn[] = [];
  private readonly byBinder = new Map<Binder, Fn>();
  private readonly primitives = new Map<Primitive, Fn>();
  private readonly nameCounts = new Map<string, number>();
  private captures = 0;

  constructor(private readonly resolver: Resolver) {}

  /** Introduces a top-level function. Its body follows with `define`, once all that it may use are declared. */
  declare(
    { binder, params }: Omit<Definition, 'body'>,
    madeFrom: Fn['madeFrom'] = 'function',
    captured: readonly Binder[] = [],
    name = binder.name,
  ): Fn {
    const taken = new Set(params.map((param) => param.name));
    // A captured variable can be hidden by another of the same name; a prime tells them apart.
    const distinct = (wanted: string): string => {
      if (taken.has(wanted)) return distinct(`${wanted}'`);
      taken.add(wanted);
      return wanted;
    };
    const parameters: Parameter[] = [
      ...captured.map((variable) => ({ name: distinct(variable.name), binder: variable, captured: true })),
      ...params.map((param) => ({ name: param.name, binder: param, captured: false })),
    ];
    const { span } = binder;
    const fn: Fn = {
      index: this.functions.length,
      name,
      madeFrom,
      params: parameters,
      span,
      scopes: [],
      body: { kind: 'nil', span },
    };
    this.functions.push(fn);
    this.byBinder.set(binder, fn);
    return fn;
  }

  define(fn: Fn, { params, body }: Definition): void {
    fn.body = recurse(this.translate(body, enter(fn, fn.name, { span: body.span, binders: params, outer: undefined })));
  }

  /** Lifts an expression as if it stood in `scope`. The first function is the expression's own. */
  liftQuery(body: Syntax, scope: Scope): Fn[] {
    const before = this.functions.length;
    this.captures = 0;
    const binder = { name: 'expression', span: body.span };
    const fn = this.declare({ binder, params: [] }, 'function', this.capturedBy({ binder, params: [], body }));
    fn.body = recurse(this.translate(body, enter(fn, binder.name, { span: body.span, binders: [], outer: scope })));
    return this.functions.slice(before);
  }

  private *translate(syntax: Syntax, context: Context): Recursion<Expr> {
    switch (syntax.kind) {
      case 'constant':
      case 'nil':
        return syntax;
      case 'name':
        return this.name(syntax, context);
      case 'lambda': {
        const binder = { name: 'lambda', span: syntax.span };
        const fn = yield* this.lift({ binder, params: syntax.params, body: syntax.body }, context);
        return this.use(fn, syntax.span, context);
      }
      case 'let':
        return yield* this.letIn(syntax, context);
      default: {
        const head =
          syntax.kind === 'apply' && syntax.fn.kind === 'name' ? this.resolver.meaningOf(syntax.fn) : undefined;
        if (syntax.kind === 'apply' && head?.kind === 'primitive') {
          return {
            kind: 'primitive',
            primitive: head.primitive,
            operand: yield this.translate(syntax.argument, context),
            span: syntax.span,
          };
        }
        const parts: Expr[] = [];
        for (const part of partsOf(syntax)) parts.push(yield this.translate(part, context));
        return withParts(syntax, parts);
      }
    }
  }

  private *letIn({ definition, body, span }: Let, context: Context): Recursion<Expr> {
    const { binder, params } = definition;
    if (params.length > 0) {
      const { fn } = context.scope;
      const inner = { ...context, scope: { fn, span: body.span, binders: [binder], outer: context.scope } };
      yield* this.lift(definition, inner);
      fn.scopes.push(inner.scope);
      return yield this.translate(body, inner);
    }
    // `let x = a in b` is `(\x -> b) a`.
    const argument = yield this.translate(definition.body, context);
    const rest = yield* this.lift(
      { binder: { name: `let_${binder.name}`, span: binder.span }, params: [binder], body },
      context,
      'let',
    );
    return { kind: 'apply', fn: this.use(rest, binder.span, context), argument, span };
  }

  private *lift(definition: Definition, { scope, owner }: Context, madeFrom?: Fn['madeFrom']): Within<Expr, Fn> {
    const { binder, params, body } = definition;
    const fn = this.declare(
      definition,
      madeFrom,
      this.capturedBy(definition),
      this.uniqueName(`${owner}.${binder.name}`),
    );
    fn.body = yield this.translate(body, enter(fn, owner, { span: body.span, binders: params, outer: scope }));
    return fn;
  }

  private capturedBy({ binder, body }: Definition): Binder[] {
    const captured = new Set<Binder>();
    for (const free of this.resolver.freeIn(body)) {
      const local = this.byBinder.get(free);
      if (!local && free !== binder) captured.add(free);
      // Calling a local function means passing it what it captures.
      for (const param of local?.params ?? []) if (param.captured) captured.add(param.binder);
    }
    return [...captured];
  }

  private uniqueName(wanted: string): string {
    const count = (this.nameCounts.get(wanted) ?? 0) + 1;
    this.nameCounts.set(wanted, count);
    return count === 1 ? wanted : `${wanted}.${count}`;
  }

  private name(syntax: Name, context: Context): Expr {
    const { span } = syntax;
    const meaning = this.resolver.meaningOf(syntax);
    if (!meaning) throw new Error(`the name ${syntax.name} was not resolved`);
    if (meaning.kind === 'boolean') return { kind: 'constant', value: meaning.value, span };
    if (meaning.kind === 'primitive') return this.use(this.wrapper(meaning.primitive, span), span, context);
    const fn = this.byBinder.get(meaning.binder);
    return fn ? this.use(fn, span, context) : variable(meaning.binder, span, context);
  }

  /** A function, applied to the variables that it captures. */
  private use(fn: Fn, span: Span, context: Context): Expr {
    let use: Expr = { kind: 'identifier', fn, span };
    for (const param of fn.params) {
      if (!param.captured) break;
      if (++this.captures > MAX_CAPTURES) throw tooManyCaptures(span);
      use = { kind: 'apply', fn: use, argument: variable(param.binder, span, context), span };
    }
    return use;
  }

  /** `hd` as a value is the function `hd x = hd x`. */
  private wrapper(primitive: Primitive, span: Span): Fn {
    return remembered(this.primitives, primitive, () => {
      const params = [{ name: 'x', span }];
      const fn = this.declare({ binder: { name: primitive, span }, params }, 'primitive');
      fn.scopes.push({ fn, span, binders: params, outer: undefined });
      fn.body = { kind: 'primitive', primitive, operand: { kind: 'variable', name: 'x', index: 0, span }, span };
      return fn;
    });
  }
}

function enter(fn: Fn, owner: string, whole: Omit<Scope, 'fn'>): Context {
  const scope = { ...whole, fn };
  fn.scopes.push(scope);
  return { scope, owner, places: new Map(fn.params.map((param, index) => [param.binder, index])) };
}

function variable(binder: Binder, span: Span, { scope, places }: Context): Expr {
  const index = places.get(binder);
  if (index === undefined) throw new Error(`the variable ${binder.name} was not captured`);
  return { kind: 'variable', name: scope.fn.params[index].name, index, span };
}
