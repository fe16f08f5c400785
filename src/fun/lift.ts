import { remembered } from '../base/collections.ts';
import { type Recursion, recurse, type Within } from '../base/recursion.ts';
import type { Span } from '../source/source.ts';
import type { Expr, Fn, Parameter } from './core.ts';
import type { Resolver } from './resolve.ts';
import {
  type Binder,
  type Definition,
  type Let,
  type Name,
  type Primitive,
  partsOf,
  type Syntax,
  withParts,
} from './syntax.ts';

/** The function whose body is being translated. */
interface Context {
  readonly fn: Fn;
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
      locals: new Set(),
      body: { kind: 'nil', span },
    };
    this.functions.push(fn);
    this.byBinder.set(binder, fn);
    return fn;
  }

  define(fn: Fn, body: Syntax): void {
    fn.body = this.translateIn(fn, body);
  }

  /** An expression that can use the parameters of `fn`. */
  translateIn(fn: Fn, syntax: Syntax): Expr {
    return recurse(this.translate(syntax, contextOf(fn, fn.name)));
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
        return this.use(
          yield* this.lift({ binder, params: syntax.params, body: syntax.body }, context),
          syntax.span,
          context,
        );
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
      const local = yield* this.lift(definition, context);
      for (const fn of [local, context.fn]) fn.locals.add(binder);
      return yield this.translate(body, context);
    }
    // `let x = a in b` is `(\x -> b) a`.
    const argument = yield this.translate(definition.body, context);
    const rest = yield* this.lift(
      { binder: { name: `let_${binder.name}`, span: body.span }, params: [binder], body },
      context,
      'let',
    );
    return { kind: 'apply', fn: this.use(rest, binder.span, context), argument, span };
  }

  private *lift(definition: Definition, { owner }: Context, madeFrom?: Fn['madeFrom']): Within<Expr, Fn> {
    const captured = new Set<Binder>();
    const locals = new Set<Binder>();
    for (const binder of this.resolver.freeIn(definition.body)) {
      const local = this.byBinder.get(binder);
      if (local || binder === definition.binder) locals.add(binder);
      else captured.add(binder);
      // Calling a local function means passing it what it captures.
      for (const param of local?.params ?? []) if (param.captured) captured.add(param.binder);
    }
    const fn = this.declare(definition, madeFrom, [...captured], this.uniqueName(`${owner}.${definition.binder.name}`));
    for (const local of locals) fn.locals.add(local);
    fn.body = yield this.translate(definition.body, contextOf(fn, owner));
    return fn;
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
      use = { kind: 'apply', fn: use, argument: variable(param.binder, span, context), span };
    }
    return use;
  }

  /** `hd` as a value is the function `hd x = hd x`. */
  private wrapper(primitive: Primitive, span: Span): Fn {
    return remembered(this.primitives, primitive, () => {
      const fn = this.declare({ binder: { name: primitive, span }, params: [{ name: 'x', span }] }, 'primitive');
      fn.body = { kind: 'primitive', primitive, operand: { kind: 'variable', name: 'x', index: 0, span }, span };
      return fn;
    });
  }
}

function contextOf(fn: Fn, owner: string): Context {
  return { fn, owner, places: new Map(fn.params.map((param, index) => [param.binder, index])) };
}

function variable(binder: Binder, span: Span, { fn, places }: Context): Expr {
  const index = places.get(binder);
  if (index === undefined) throw new Error(`the variable ${binder.name} was not captured`);
  return { kind: 'variable', name: fn.params[index].name, index, span };
}
