import type { Recursion } from '../../base/recursion.ts';
import type { Findings } from '../../source/diagnostic.ts';
import { isComparison, isEquality } from '../../source/operators.ts';
import type { Conditional, Construction, Operation } from '../core/forms.ts';
import type { Meaning } from '../names/meaning.ts';
import type { Resolver } from '../names/resolve.ts';
import type { Binder } from '../syntax/names.ts';
import type { Pattern } from '../syntax/patterns.ts';
import type { Annotated, Application, Dialect, Syntax } from '../syntax/tree.ts';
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

  *infer(syntax: Syntax): Recursion<Type> {
    const type = yield* this.rule(syntax);
    this.types.set(syntax, type);
    return type;
  }

  expect(subject: Syntax | Pattern, actual: Type, expectation: Expectation): void {
    if (actual === expectation.type) return;
    const clash = this.unifier.unify(actual, expectation.type, subject.span);
    if (clash) this.findings.error(clashError(clash, subject, actual, expectation, this.dialect));
  }

  private *rule(syntax: Syntax): Recursion<Type> {
    switch (syntax.kind) {
      case 'constant':
        return typeOfConstant(syntax.value);
      case 'nil':
        return listOf(this.unifier.fresh());
      case 'name':
        return this.meaning(syntax, this.resolver.meaningOf(syntax));
      case 'apply':
        return yield* this.application(syntax);
      case 'op':
        return yield* this.operation(syntax);
      case 'if':
        return yield* this.conditional(syntax);
      case 'cons':
        return yield* this.construction(syntax);
      case 'lambda':
        return arrows(bindFresh(this, syntax.params), yield this.infer(syntax.body));
      case 'let':
        yield* inferTogether([syntax.definition], this);
        return yield this.infer(syntax.body);
      case 'string':
        return STRING;
      case 'tuple': {
        const parts: Type[] = [];
        for (const part of syntax.parts) parts.push(yield this.infer(part));
        return tupleType(parts);
      }
      case 'bindings':
      case 'match':
        return yield this.check(syntax, { type: this.unifier.fresh(), why: () => ({ role: 'this result' }) });
      case 'comprehension':
        yield* checkQualifiers(syntax.qualifiers, false, this);
        return listOf(yield this.infer(syntax.element));
      case 'annotated':
        return yield* this.annotated(syntax);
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
    if (whole !== syntax && callee.kind === 'name' && callee.name === '-')
      return { role, hint: negativeArgumentHint(syntax.argument, this.types.get(syntax.argument), whole.argument) };
    if (!type || (whole.style && (whole.style !== 'infix' || this.resolver.meaningOf(callee)?.kind === 'builtin')))
      return { role };
    return { role, related: { span: callee.span, label: `this has type ${typePrinter(this.dialect, 200)(type)}` } };
  }

  /** In plain FUN only integers have an order, and any two values of one type can be compared. */
  private *operation({ operator, left, right }: Operation<Syntax>): Recursion<Type> {
    const leftType = yield this.infer(left);
    if (isEquality(operator)) {
      const related = { span: left.span, label: 'to match this side' };
      yield this.check(right, { type: leftType, why: () => ({ role: `the right side of \`${operator}\``, related }) });
      return BOOL;
    }
    const hint = (): string | undefined => (operator === '-' ? negativeArgumentHint(left, leftType, right) : undefined);
    this.expect(left, leftType, { type: INT, why: () => ({ role: `the left side of \`${operator}\``, hint: hint() }) });
    yield this.check(right, { type: INT, why: () => ({ role: `the right side of \`${operator}\`` }) });
    return isComparison(operator) ? BOOL : INT;
  }

  private *conditional({ test, whenTrue, whenFalse, sugar }: Conditional<Syntax>): Recursion<Type> {
    if (sugar) {
      for (const part of [test, whenTrue, whenFalse])
        yield this.check(part, { type: BOOL, why: () => ({ role: `each side of \`${sugar}\`` }) });
      return BOOL;
    }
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
