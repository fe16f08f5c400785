import { stronglyConnected } from '../../base/components.ts';
import type { Recursion } from '../../base/recursion.ts';
import { programError } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import type { Global } from '../core/globals.ts';
import { isEquations } from '../core/parts.ts';
import type {
  Abstraction,
  Annotated,
  Application,
  Binder,
  Binding,
  Clause,
  Expr,
  Parameter,
  Qualifier,
  Variable,
} from '../core/tree.ts';
import {
  arrow,
  asFunction,
  BOOL,
  CHAR,
  known,
  listOf,
  monomorphic,
  type Scheme,
  STRING,
  type Type,
  Unknown,
} from '../core/type.ts';
import type { Signature } from '../syntax/tree.ts';
import type { Checking } from './context.ts';
import { type Expected, REASONS, tooManyArguments, tooManyParameters } from './errors.ts';
import { generalise } from './generalise.ts';
import { PatternChecker } from './patterns.ts';

/** Definitions with no signature are inferred after those that they use, and before those that have one. */
export function inferenceOrder(bindings: readonly Binding[]): Binding[][] {
  const unsigned = new Map(bindings.filter(({ signature }) => !signature).map((binding) => [binding.binder, binding]));
  const groups = stronglyConnected(unsigned.values(), ({ uses }) =>
    [...(uses ?? [])].flatMap((used) => unsigned.get(used) ?? []),
  );
  return [...groups, ...bindings.filter(({ signature }) => signature).map((binding) => [binding])];
}

/** Infers the types of expressions, and notes in them which dictionaries they need. */
export class Checker extends PatternChecker {
  /** The top of the module that is being checked. */
  readonly topLevel = new Map<Global, Binder>();
  hasRestriction = true;
  /** For a definition whose type is being inferred: its recursive uses, which get its own dictionaries. */
  private readonly recursiveUses = new Map<Binder, Variable[]>();

  private variable(expr: Variable, { because }: Partial<Expected>): Type {
    const binder = expr.kind === 'local' ? expr.binder : this.topLevel.get(expr.name);
    if (binder) this.recursiveUses.get(binder)?.push(expr);
    const scheme = binder?.scheme ?? (expr.kind === 'global' ? this.schemeOf(expr.name) : monomorphic(this.fresh()));
    const [type, dictionaries] = this.instantiate(scheme, expr.span, because);
    if (dictionaries.length > 0) expr.dictionaries = dictionaries;
    return type;
  }

  *check(expr: Expr, expected: Expected): Recursion<void> {
    const { span } = expr;
    switch (expr.kind) {
      case 'local':
      case 'global':
        return this.expect(span, this.variable(expr, expected), expected);
      case 'constructor':
        return this.expect(span, this.instantiate(this.schemeOf(expr.name), span)[0], expected);
      case 'number':
        return this.number(expr, expected);
      case 'character':
      case 'string':
        return this.expect(span, expr.kind === 'string' ? STRING : CHAR, expected);
      case 'apply':
        return yield* this.application(expr, expected);
      case 'function':
        return yield* this.abstraction(expr, expected);
      case 'let':
        yield* this.bindings(expr.bindings);
        return yield this.check(expr.body, expected);
      case 'if': {
        yield this.check(expr.test, { type: BOOL, because: REASONS.test({ ...span, end: span.start + 2 }) });
        const other = likeFirst(expected, expr.whenTrue.span, 'branch');
        yield this.check(expr.whenTrue, expected);
        return yield this.check(expr.whenFalse, other);
      }
      case 'case': {
        const type = this.fresh();
        if (expr.subject) yield this.check(expr.subject, { type });
        const subjects = expr.subject ? [{ type, because: REASONS.subject(expr.subject.span, type) }] : [];
        return yield* this.clauses(expr.clauses, subjects, expected);
      }
      case 'list': {
        const element = { ...expected, type: this.fresh() };
        const fits = !this.unifier.unify(listOf(element.type), expected.type);
        const other = likeFirst(element, expr.elements[0]?.span ?? span, 'element');
        for (const [index, part] of expr.elements.entries()) yield this.check(part, index > 0 ? other : element);
        return fits ? undefined : this.expect(span, listOf(element.type), expected);
      }
      case 'comprehension': {
        const element = { ...expected, type: this.fresh() };
        this.expect(span, listOf(element.type), expected);
        yield* this.qualifiers(expr.qualifiers, true);
        return yield this.check(expr.element, element);
      }
      case 'annotated':
        return yield this.annotated(expr, expected);
    }
  }

  /** `visible` are the type variables that its signature may name. */
  *annotated(expr: Annotated, expected: Expected, visible = this.typeVariables): Recursion<void> {
    if (!expr.signature) return;
    const [scheme, parameters] = yield* this.signed(expr.body, expr.signature, visible);
    const [type, dictionaries] = this.instantiate(scheme, expr.span);
    [expr.parameters, expr.dictionaries] = [parameters, dictionaries];
    this.expect(expr.span, type, expected);
  }

  private *signed(body: Expr, signature: Signature, visible = this.typeVariables): Checking<[Scheme, Parameter[]]> {
    const { scheme, own } = this.reader.scheme(signature, visible);
    const { span } = signature;
    const check = (type: Type): Recursion<void> => this.check(body, { type, because: REASONS.signature(span, type) });
    const scoped = signature.quantified ? own : new Map();
    return [scheme, yield* this.assuming(scheme, span, scoped, check)];
  }

  /** Takes one argument off a type, unless it cannot be a function's. */
  private split(type: Type): [from: Type, to: Type] | undefined {
    const parts = asFunction(type);
    if (parts) return parts;
    const [from, to] = [this.fresh(), this.fresh()];
    return this.unifier.unify(type, arrow(from, to)) ? undefined : [from, to];
  }

  private *application({ fn, args, style, span }: Application, expected: Expected): Checking {
    const whole = fn.kind === 'local' || fn.kind === 'global' ? this.variable(fn, expected) : this.fresh();
    if (fn.kind !== 'local' && fn.kind !== 'global') yield this.check(fn, { type: whole });
    let result = whole;
    const params: Type[] = [];
    const takeParameters = (isSure: boolean): void => {
      while (params.length < args.length) {
        const parts = isSure ? asFunction(result) : this.split(result);
        if (!parts && isSure) return;
        if (!parts) throw programError(tooManyArguments(fn.span, whole, params.length, args));
        params.push(parts[0]);
        result = parts[1];
      }
    };
    takeParameters(true);
    // What was not written as a call is best blamed a part at a time, so its parts learn first what is wanted of them.
    const isPassedOn = style === 'do' || (fn.kind === 'constructor' && params.length === args.length);
    if (isPassedOn) this.unifier.unify(result, expected.type);
    for (const [index, arg] of args.entries()) {
      if (index === params.length) takeParameters(false);
      const isTuple = fn.kind === 'constructor' && fn.name.startsWith('(');
      const own =
        style === 'do'
          ? (expected.because ?? REASONS.statement(args[0].span))
          : REASONS.argument(fn.span, params[index], index, style === 'infix');
      yield this.check(arg, { type: params[index], because: isTuple ? expected.because : own });
    }
    this.expect(span, result, expected);
  }

  private *abstraction({ clauses, span }: Abstraction, expected: Expected): Checking {
    const [{ patterns }] = clauses;
    let { type } = expected;
    const params = patterns.map((pattern, index) => {
      const parts = this.split(type);
      if (!parts)
        throw programError(tooManyParameters(index > 0 ? pattern.span : span, patterns.length, index, expected));
      type = parts[1];
      return { ...expected, type: parts[0] };
    });
    yield* this.clauses(clauses, params, { ...expected, type });
  }

  private *clauses(clauses: readonly Clause[], subjects: readonly Expected[], result: Expected): Checking {
    const [first] = clauses;
    const others = subjects.map((subject, place) => likeFirst(subject, first?.patterns[place].span, 'pattern'));
    const otherResult = likeFirst(result, first?.guards[0].body.span, 'result');
    for (const clause of clauses) {
      const { typeVariables } = this;
      for (const [place, pattern] of clause.patterns.entries())
        yield this.pattern(pattern, (clause === first ? subjects : others)[place]);
      yield* this.bindings(clause.where);
      for (const guard of clause.guards) {
        yield* this.qualifiers(guard.qualifiers, false);
        yield this.check(guard.body, guard === first.guards[0] ? result : otherResult);
      }
      this.typeVariables = typeVariables;
    }
  }

  private *qualifiers(qualifiers: readonly Qualifier[], drawsFromLists: boolean): Checking {
    for (const qualifier of qualifiers) {
      if (qualifier.kind === 'let') yield* this.bindings(qualifier.bindings);
      else if (qualifier.kind === 'test')
        yield this.check(qualifier.test, { type: BOOL, because: REASONS.test(qualifier.span) });
      else {
        const { source, pattern } = qualifier;
        const type = this.fresh();
        yield this.check(
          source,
          drawsFromLists ? { type: listOf(type), because: REASONS.generator(pattern.span) } : { type },
        );
        yield this.pattern(pattern, { type, because: REASONS.subject(source.span, type) });
      }
    }
  }

  private *bindings(bindings: readonly Binding[]): Checking {
    if (bindings.length === 0) return;
    for (const { binder, signature } of bindings)
      if (signature) binder.scheme = this.reader.scheme(signature, this.typeVariables).scheme;
    for (const group of inferenceOrder(bindings)) yield this.group(group);
  }

  /** One definition with a signature, or some without that use each other. */
  *group(group: readonly Binding[]): Recursion<void> {
    const [first] = group;
    if (first.signature) {
      [, first.parameters] = yield* this.signed(first.body, first.signature);
      return;
    }
    const outer = this.wanted;
    const uses: Variable[] = [];
    this.wanted = [];
    this.unifier.level++;
    const types = group.map(({ binder }) => {
      binder.scheme = monomorphic(this.fresh());
      this.recursiveUses.set(binder, uses);
      return binder.scheme.type;
    });
    for (const [index, { body }] of group.entries()) yield this.check(body, { type: types[index] });
    this.unifier.level--;
    const inner = this.wanted;
    this.wanted = outer;
    const isRestricted = group.some(({ body, binder, isStrict }) =>
      this.hasRestriction ? !isEquations(body) : binder.isHidden || isStrict,
    );
    const { schemes, parameters } = generalise(types, inner, isRestricted, this);
    for (const [index, binding] of group.entries()) {
      [binding.binder.scheme, binding.parameters] = [schemes[index], parameters];
      this.recursiveUses.delete(binding.binder);
    }
    if (parameters.length > 0)
      for (const use of uses) use.dictionaries = parameters.map(({ id }) => ({ is: { kind: 'parameter', id } }));
  }
}

/** Where nothing outside has decided a type, it is the first of several that does. */
const likeFirst = (expected: Expected, first: Span | undefined, what: string): Expected =>
  first && known(expected.type) instanceof Unknown
    ? { type: expected.type, because: REASONS.alike(first, expected.type, what) }
    : expected;
