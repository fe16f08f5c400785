import { made, type Recursion, recurse } from '../../base/recursion.ts';
import { quoted } from '../../base/text.ts';
import type { Findings } from '../../source/diagnostic.ts';
import { isEquality } from '../../source/operators.ts';
import type { Primitive } from '../core/forms.ts';
import { type Conditional, type Construction, type Operation, partsOf } from '../core/forms.ts';
import type { Meaning } from '../names/meaning.ts';
import type { Calculation, Resolver } from '../names/resolve.ts';
import { connectivesIn, sumIn } from '../names/spine.ts';
import type { Binder } from '../syntax/names.ts';
import type { Application, Definition, Lambda, Let, Syntax } from '../syntax/tree.ts';
import { notOwn } from '../syntax/tree.ts';
import type { Signature } from '../syntax/types.ts';
import type { Signed } from './context.ts';
import { bindFresh, type Context, TEST, type Types } from './context.ts';
import { inferDefinitions, inferTogether } from './definitions.ts';
import type { Subject, Wording } from './errors.ts';
import { calleeOf, clashError, type Expectation, negativeArgumentHint, notAFunction } from './errors.ts';
import { PLAIN_SPELLING, typePrinter } from './print.ts';
import { arrow, arrows, BOOL, GENERIC, INT, known, listOf, type Type, typeOfConstant, unknown } from './type.ts';
import { Unifier } from './unify.ts';
import { plainTypeOf } from './written.ts';

const PRIMITIVE_TYPES: Readonly<Record<Primitive, (a: Type) => Type>> = {
  hd: (a) => arrow(listOf(a), a),
  tl: (a) => arrow(listOf(a), listOf(a)),
  elist: (a) => arrow(listOf(a), BOOL),
  not: () => arrow(BOOL, BOOL),
};

/** Hindley-Milner inference, one case for each typing rule. */
export class Checker implements Context {
  /** Consulted before `types`, for binders whose type differs in this check alone. */
  readonly assumptions = new Map<Binder, Type>();

  constructor(
    readonly resolver: Resolver,
    readonly types: Types,
    readonly findings: Findings,
    readonly unifier = new Unifier(),
    readonly wording: Wording = { spelling: PLAIN_SPELLING },
  ) {}

  checkTopLevel(definitions: readonly Definition[]): void {
    recurse(inferDefinitions(definitions, this));
  }

  readSignature({ type }: Signature): Signed | undefined {
    return {
      scheme: plainTypeOf(type, () => unknown(GENERIC)),
      rigid: plainTypeOf(type, (name) => ({ kind: 'rigid', name, level: this.unifier.level + 1 })),
    };
  }

  *check(syntax: Syntax, expectation: Expectation): Recursion<Type> {
    // Passing a settled expectation into the branches puts an error on the branch at fault.
    if (syntax.kind === 'if' && !syntax.sugar && known(expectation.type).kind !== 'unknown') {
      yield this.check(syntax.test, TEST);
      yield this.check(syntax.whenTrue, expectation);
      yield this.check(syntax.whenFalse, expectation);
      this.types.set(syntax, expectation.type);
    } else this.expect(syntax, yield this.infer(syntax), expectation);
    return expectation.type;
  }

  infer(syntax: Syntax): Recursion<Type> {
    if (syntax.kind === 'constant') return made(typeOfConstant(syntax.value));
    const sum = sumIn(syntax, this.resolver);
    return sum ? this.onIntegers(sum, INT) : this.recorded(syntax, this.rule(syntax));
  }

  /** The type that an expression was found to have. Constants and long chains, which can be most of a file, need no record. */
  static typeFound(syntax: Syntax, types: Types, resolver: Resolver): Type | undefined {
    if (syntax.kind === 'constant') return typeOfConstant(syntax.value);
    if (syntax.kind === 'if' && syntax.sugar) return BOOL;
    return resolver.calculationIn(syntax) ? INT : types.get(syntax);
  }

  protected *recorded(syntax: Syntax, rule: Recursion<Type>): Recursion<Type> {
    const type = yield* rule;
    this.types.set(syntax, type);
    return type;
  }

  expect(subject: Subject, actual: Type, expectation: Expectation): void {
    if (actual === expectation.type) return;
    const clash = this.unifier.unify(actual, expectation.type, subject.span);
    if (clash) this.findings.error(clashError(clash, subject, actual, expectation, this.wording));
  }

  protected rule(syntax: Syntax): Recursion<Type> {
    switch (syntax.kind) {
      case 'constant':
        return made(typeOfConstant(syntax.value));
      case 'nil':
        return made(listOf(this.unifier.fresh()));
      case 'name':
        return made(this.meaning(syntax, this.resolver.meaningOf(syntax)));
      case 'apply':
        return this.application(syntax);
      case 'op':
        // Only integers have an order, and any two values of one type can be compared.
        return isEquality(syntax.operator) ? this.equality(syntax) : this.onIntegers([syntax], BOOL);
      case 'if':
        return syntax.sugar ? this.connectives(syntax) : this.conditional(syntax);
      case 'cons':
        return this.construction(syntax);
      case 'lambda':
        return this.lambda(syntax);
      case 'let':
        return this.letIn(syntax);
      default:
        return notOwn(syntax);
    }
  }

  protected meaning({ span }: Syntax, meaning: Meaning | undefined): Type {
    const { unifier } = this;
    if (!meaning) return unifier.fresh();
    switch (meaning.kind) {
      case 'boolean':
        return BOOL;
      case 'primitive':
        return PRIMITIVE_TYPES[meaning.name](unifier.fresh());
      case 'binder': {
        const scheme = this.schemeOf(meaning.binder);
        return scheme ? unifier.instantiate(scheme, span) : unifier.fresh();
      }
      default:
        return notOwn(meaning);
    }
  }

  protected schemeOf(binder: Binder): Type | undefined {
    return this.assumptions.get(binder) ?? this.types.get(binder);
  }

  private *application(syntax: Application): Recursion<Type> {
    return yield* this.applied(syntax, yield this.infer(syntax.fn), () => this.whyArgument(syntax));
  }

  /** The type of an application, given that of its function. */
  protected *applied(syntax: Application, inferred: Type, why: Expectation['why']): Recursion<Type> {
    if (known(inferred).kind === 'unknown') {
      const type = arrow(this.unifier.fresh(), this.unifier.fresh());
      this.expect(syntax.fn, type, { type: inferred, why: () => ({ role: 'this function' }) });
    }
    const fn = known(inferred);
    if (fn.kind !== 'function') {
      this.findings.error(notAFunction(syntax, fn, this.wording));
      return this.unifier.fresh();
    }
    yield this.check(syntax.argument, { type: fn.from, why });
    return fn.to;
  }

  protected whyArgument(syntax: Application): ReturnType<Expectation['why']> {
    const { callee, name, count } = calleeOf(syntax);
    const type = this.types.get(callee);
    const related = type && {
      span: callee.span,
      label: `this has type ${typePrinter(this.wording.spelling, 200)(type)}`,
    };
    return { role: `argument ${count} of ${name}`, related };
  }

  /** The left side of each but the first is the one before it. */
  private *onIntegers(chain: readonly Calculation[], result: Type): Recursion<Type> {
    const side = (which: string, { operator, written = operator }: Calculation): string =>
      `the ${which} side of ${quoted(written)}`;
    const [first] = chain;
    const hint = (): string | undefined =>
      first.operator === '-' ? negativeArgumentHint(first.left, this.types.get(first.left), first.right) : undefined;
    yield this.check(first.left, { type: INT, why: () => ({ role: side('left', first), hint: hint() }) });
    for (const link of chain) yield this.check(link.right, { type: INT, why: () => ({ role: side('right', link) }) });
    return result;
  }

  private *equality({ operator, left, right }: Operation<Syntax>): Recursion<Type> {
    const type = yield this.infer(left);
    const related = { span: left.span, label: 'to match this side' };
    yield this.check(right, { type, why: () => ({ role: `the right side of \`${operator}\``, related }) });
    return BOOL;
  }

  private *lambda({ params, body }: Lambda): Recursion<Type> {
    return arrows(bindFresh(this, params), yield this.infer(body));
  }

  private *letIn({ definition, body }: Let): Recursion<Type> {
    yield* inferTogether([definition], this);
    return yield this.infer(body);
  }

  private *connectives(outermost: Conditional<Syntax>): Recursion<Type> {
    const chain = connectivesIn(outermost);
    for (const link of chain) {
      const side = { type: BOOL, why: () => ({ role: `each side of \`${link.sugar}\`` }) };
      for (const part of partsOf(link).slice(link === chain[0] ? 0 : 1)) yield this.check(part, side);
    }
    return BOOL;
  }

  private *conditional({ test, whenTrue, whenFalse }: Conditional<Syntax>): Recursion<Type> {
    yield this.check(test, TEST);
    const type = yield this.infer(whenTrue);
    const related = { span: whenTrue.span, label: 'to match this branch' };
    return yield this.check(whenFalse, { type, why: () => ({ role: 'the `else` branch', related }) });
  }

  private *construction({ head, tail }: Construction<Syntax>): Recursion<Type> {
    const elementType = yield this.infer(head);
    const type = listOf(elementType);
    const related = { span: head.span, label: 'because of this element' };
    const element = { type: elementType, why: () => ({ role: 'this element', related }) };
    let rest = tail;
    for (; rest.kind === 'cons'; rest = rest.tail) {
      yield this.check(rest.head, element);
      this.types.set(rest, type);
    }
    return yield this.check(rest, { type, why: () => ({ role: 'the right side of `:`', related }) });
  }
}
