import { made, type Recursion } from '../../base/recursion.ts';
import { quoted } from '../../base/text.ts';
import type { Findings } from '../../source/diagnostic.ts';
import { isEquality } from '../../source/operators.ts';
import { type Conditional, type Construction, type Operation, partsOf } from '../core/forms.ts';
import type { Meaning } from '../names/meaning.ts';
import type { Resolver } from '../names/resolve.ts';
import { type Calculation, calculationIn, connectivesIn, sumIn } from '../names/spine.ts';
import type { Binder } from '../syntax/names.ts';
import type { Pattern } from '../syntax/patterns.ts';
import type { Annotated, Application, Comprehension, Dialect, Lambda, Let, Syntax, Tuple } from '../syntax/tree.ts';
import { BUILTIN_TYPES } from './builtins.ts';
import { bindFresh, type Context, TEST, type Types } from './context.ts';
import { inferDefinitions, inferTogether, readSignature } from './definitions.ts';
import { calleeOf, clashError, type Expectation, negativeArgumentHint, notAFunction, roleOf } from './errors.ts';
import { checkMatch, checkQualifiers, typeOfConstant } from './matching.ts';
import { typePrinter } from './print.ts';
import { arrow, arrows, BOOL, INT, known, listOf, STRING, type Type } from './type.ts';
import { Unifier } from './unify.ts';
import { constructorType, tupleType } from './written.ts';

/** Hindley-Milner inference, one case for each typing rule. */
export class Checker implements Context {
  readonly unifier: Unifier;
  /** Consulted before `types`, for binders whose type differs in this check alone. */
  readonly assumptions = new Map<Binder, Type>();
  private readonly dialect: Dialect;

  /** What is typed into the debugger must not change what is known of the program, so a query records no instances. */
  constructor(
    readonly resolver: Resolver,
    readonly types: Types,
    readonly findings: Findings,
    isQuery = false,
  ) {
    const { module, hasPrelude } = resolver.namespace;
    this.dialect = module.dialect;
    this.unifier = new Unifier(module.dialect === 'haskell', hasPrelude && !isQuery);
  }

  *check(syntax: Syntax, expectation: Expectation): Recursion<Type> {
    // Passing a settled expectation into the branches puts an error on the branch at fault.
    if (syntax.kind === 'if' && !syntax.sugar && known(expectation.type).kind !== 'unknown') {
      yield this.check(syntax.test, TEST);
      yield this.check(syntax.whenTrue, expectation);
      yield this.check(syntax.whenFalse, expectation);
    } else if (syntax.kind === 'bindings') {
      yield* inferDefinitions(syntax.definitions, this);
      yield this.check(syntax.body, expectation);
    } else if (syntax.kind === 'match') yield* checkMatch(syntax, expectation, this);
    else {
      this.expect(syntax, yield this.infer(syntax), expectation);
      return expectation.type;
    }
    this.types.set(syntax, expectation.type);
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
    return calculationIn(syntax, resolver) ? INT : types.get(syntax);
  }

  private *recorded(syntax: Syntax, rule: Recursion<Type>): Recursion<Type> {
    const type = yield* rule;
    this.types.set(syntax, type);
    return type;
  }

  expect(subject: Syntax | Pattern, actual: Type, expectation: Expectation): void {
    if (actual === expectation.type) return;
    const clash = this.unifier.unify(actual, expectation.type, subject.span);
    if (clash) this.findings.error(clashError(clash, subject, actual, expectation, this.dialect));
  }

  private rule(syntax: Syntax): Recursion<Type> {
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
        // In plain FUN only integers have an order, and any two values of one type can be compared.
        return isEquality(syntax.operator) ? this.equality(syntax) : this.onIntegers([syntax], BOOL);
      case 'if':
        return syntax.sugar ? this.connectives(syntax) : this.conditional(syntax);
      case 'cons':
        return this.construction(syntax);
      case 'lambda':
        return this.lambda(syntax);
      case 'let':
        return this.letIn(syntax);
      case 'string':
        return made(STRING);
      case 'tuple':
        return this.tuple(syntax);
      case 'bindings':
      case 'match':
        return this.check(syntax, { type: this.unifier.fresh(), why: () => ({ role: 'this result' }) });
      case 'comprehension':
        return this.comprehension(syntax);
      case 'annotated':
        return this.annotated(syntax);
    }
  }

  private meaning({ span }: Syntax, meaning: Meaning | undefined): Type {
    const { unifier } = this;
    const fresh = (): Type => unifier.fresh();
    switch (meaning?.kind) {
      case 'boolean':
        return BOOL;
      case 'nil':
        return listOf(fresh());
      case 'builtin': {
        const [make, className] = BUILTIN_TYPES[meaning.name];
        return make(className ? unifier.fresh(className) : fresh(), fresh());
      }
      case 'constructor':
      case 'inspector': {
        const { fields, result } = constructorType(meaning.con, fresh, this.resolver.namespace);
        if (meaning.kind === 'constructor') return arrows(fields, result);
        return arrow(result, meaning.index === undefined ? BOOL : fields[meaning.index]);
      }
      default: {
        const scheme = meaning && this.schemeOf(meaning.binder);
        return scheme ? unifier.instantiate(scheme, span) : fresh();
      }
    }
  }

  /** A function of the prelude that only a query uses has not been checked, and is taken at its word. */
  private schemeOf(binder: Binder): Type | undefined {
    const scheme = this.assumptions.get(binder) ?? this.types.get(binder);
    const signature = scheme ? undefined : this.resolver.namespace.borrowed.get(binder)?.signature;
    return signature ? readSignature(signature, this)?.scheme : scheme;
  }

  /** `whole` is the application of an operator that this is the first half of. */
  private *application(syntax: Application, whole = syntax): Recursion<Type> {
    const inspector = this.resolver.meaningOf(syntax);
    if (inspector) return this.meaning(syntax, inspector);
    const isSecondHalf = syntax.style === 'infix' || syntax.style === 'do';
    const inferred = yield isSecondHalf && syntax.fn.kind === 'apply'
      ? this.application(syntax.fn, syntax)
      : this.infer(syntax.fn);
    if (known(inferred).kind === 'unknown') {
      const type = arrow(this.unifier.fresh(), this.unifier.fresh());
      this.expect(syntax.fn, type, { type: inferred, why: () => ({ role: 'this function' }) });
    }
    const fn = known(inferred);
    if (fn.kind !== 'function') {
      this.findings.error(notAFunction(syntax, fn, this.dialect));
      return this.unifier.fresh();
    }
    yield this.check(syntax.argument, { type: fn.from, why: () => this.whyArgument(syntax, whole) });
    return fn.to;
  }

  private whyArgument(syntax: Application, whole: Application): ReturnType<Expectation['why']> {
    const { callee } = calleeOf(syntax);
    const role = roleOf(syntax, whole.style);
    const type = this.types.get(callee);
    if (!type || (whole.style && (whole.style !== 'infix' || this.resolver.meaningOf(callee)?.kind === 'builtin')))
      return { role };
    return { role, related: { span: callee.span, label: `this has type ${typePrinter(this.dialect, 200)(type)}` } };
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

  private *tuple({ parts }: Tuple): Recursion<Type> {
    const types: Type[] = [];
    for (const part of parts) types.push(yield this.infer(part));
    return tupleType(types);
  }

  private *comprehension({ qualifiers, element }: Comprehension): Recursion<Type> {
    yield* checkQualifiers(qualifiers, false, this);
    return listOf(yield this.infer(element));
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

  private *annotated({ body, signature, span }: Annotated): Recursion<Type> {
    const read = readSignature(signature, this);
    if (!read) return this.unifier.fresh();
    const related = { span: signature.span, label: 'because of this' };
    this.unifier.level++;
    yield this.check(body, { type: read.rigid, why: () => ({ role: 'this expression', related }) });
    this.unifier.level--;
    return this.unifier.instantiate(read.scheme, span);
  }
}
