import { type Recursion, recurse } from '../../base/recursion.ts';
import { plural, quoted } from '../../base/text.ts';
import type { Findings } from '../../source/diagnostic.ts';
import { isComparison, isEquality } from '../../source/operators.ts';
import type { Resolver } from '../names/resolve.ts';
import type {
  Apply,
  Binder,
  Conditional,
  Declaration,
  Definition,
  Name,
  Operation,
  Primitive,
  Signature,
  Syntax,
} from '../syntax/tree.ts';
import { calleeOf, clashError, type Expectation, negativeArgumentHint, notAFunction } from './errors.ts';
import { arrow, BOOL, fromSyntax, GENERIC, INT, known, listOf, type Type, typePrinter, unknown } from './type.ts';
import { Unifier } from './unify.ts';

/** What inference found: a type for every name that is bound and for every expression. */
export type Types = Map<Binder | Syntax, Type>;

const PRIMITIVE_TYPES: Readonly<Record<Primitive, (element: Type) => Type>> = {
  hd: (element) => arrow(listOf(element), element),
  tl: (element) => arrow(listOf(element), listOf(element)),
  elist: (element) => arrow(listOf(element), BOOL),
  not: () => arrow(BOOL, BOOL),
};

export const TEST: Expectation = { type: BOOL, why: () => ({ role: 'the condition' }) };

/** Hindley-Milner inference, one case for each typing rule. */
export class Checker {
  readonly unifier = new Unifier();
  /** Consulted before `types`, for binders whose type differs in this check alone. */
  readonly assumptions = new Map<Binder, Type>();

  constructor(
    private readonly resolver: Resolver,
    private readonly types: Types,
    private readonly findings: Findings,
  ) {}

  /** Makes a signature available to the other declarations before its body is checked. */
  assume(binder: Binder, signature: Signature): void {
    this.types.set(
      binder,
      fromSyntax(signature.type, () => unknown(GENERIC)),
    );
  }

  /** Definitions that may call each other; they become polymorphic together. */
  inferGroup(group: readonly Definition[]): void {
    recurse(this.group(group));
  }

  checkSignature({ binder, params, body }: Declaration, signature: Signature): void {
    const whole = fromSyntax(signature.type, (name) => ({ kind: 'rigid', name }));
    const related = { span: signature.span, label: 'because of this signature' };
    let type = whole;
    for (const [index, param] of params.entries()) {
      if (type.kind !== 'function') {
        const message = `${quoted(binder.name)} has ${plural(params.length, 'parameter')}, but its type \`${typePrinter(200)(whole)}\` allows ${index}`;
        this.findings.error({ message, span: param.span, related, hint: 'a type has one `->` for each parameter' });
        return;
      }
      this.types.set(param, type.from);
      type = type.to;
    }
    recurse(this.check(body, { type, why: () => ({ role: `the result of ${quoted(binder.name)}`, related }) }));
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

  *infer(syntax: Syntax): Recursion<Type> {
    const type = yield* this.rule(syntax);
    this.types.set(syntax, type);
    return type;
  }

  private expect(syntax: Syntax, actual: Type, expectation: Expectation): void {
    if (actual === expectation.type) return;
    const clash = this.unifier.unify(actual, expectation.type, syntax.span);
    if (clash) this.findings.error(clashError(clash, syntax, actual, expectation));
  }

  private *rule(syntax: Syntax): Recursion<Type> {
    switch (syntax.kind) {
      case 'constant':
        return typeof syntax.value === 'boolean' ? BOOL : INT;
      case 'nil':
        return listOf(this.unifier.fresh());
      case 'name':
        return this.name(syntax);
      case 'apply':
        return yield* this.application(syntax);
      case 'op':
        return yield* this.operation(syntax);
      case 'if':
        return yield* this.conditional(syntax);
      case 'cons': {
        const head = yield this.infer(syntax.head);
        const type = listOf(head);
        const related = { span: syntax.head.span, label: 'because of this element' };
        const element = { type: head, why: () => ({ role: 'this element', related }) };
        let rest = syntax.tail;
        for (; rest.kind === 'cons'; rest = rest.tail) {
          yield this.check(rest.head, element);
          this.types.set(rest, type);
        }
        return yield this.check(rest, { type, why: () => ({ role: 'the right side of `:`', related }) });
      }
      case 'lambda': {
        const params = this.bindFresh(syntax.params);
        return params.reduceRight((to, from) => arrow(from, to), yield this.infer(syntax.body));
      }
      case 'let':
        yield* this.group([syntax.definition]);
        return yield this.infer(syntax.body);
    }
  }

  private name(name: Name): Type {
    const meaning = this.resolver.meaningOf(name);
    if (meaning?.kind === 'boolean') return BOOL;
    if (meaning?.kind === 'primitive') return PRIMITIVE_TYPES[meaning.primitive](this.unifier.fresh());
    const scheme = meaning && (this.assumptions.get(meaning.binder) ?? this.types.get(meaning.binder));
    return scheme ? this.unifier.instantiate(scheme, name.span) : this.unifier.fresh();
  }

  private *application(syntax: Apply<Syntax>): Recursion<Type> {
    const inferred = yield this.infer(syntax.fn);
    if (known(inferred).kind === 'unknown')
      this.unifier.unify(inferred, arrow(this.unifier.fresh(), this.unifier.fresh()), syntax.span);
    const fn = known(inferred);
    if (fn.kind !== 'function') {
      this.findings.error(notAFunction(syntax, fn));
      return this.unifier.fresh();
    }
    const why: Expectation['why'] = () => {
      const { callee, name, count } = calleeOf(syntax);
      const label = `this has type ${typePrinter(200)(this.types.get(callee) ?? fn)}`;
      return { role: `argument ${count} of ${name}`, related: { span: callee.span, label } };
    };
    yield this.check(syntax.argument, { type: fn.from, why });
    return fn.to;
  }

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

  private bindFresh(binders: readonly Binder[]): Type[] {
    return binders.map((binder) => {
      const type = this.unifier.fresh();
      this.types.set(binder, type);
      return type;
    });
  }

  private *group(group: readonly Definition[]): Recursion<Type> {
    this.unifier.level++;
    const results = group.map(() => this.unifier.fresh());
    const wholes = group.map(({ binder, params }, index) => {
      const whole = this.bindFresh(params).reduceRight((to, from) => arrow(from, to), results[index]);
      this.types.set(binder, whole);
      return whole;
    });
    for (const [index, { binder, body }] of group.entries()) {
      const related = { span: binder.span, label: 'because of how it is called in its own recursion' };
      yield this.check(body, {
        type: results[index],
        why: () => ({ role: `the result of ${quoted(binder.name)}`, related }),
      });
    }
    this.unifier.level--;
    for (const [index, { binder }] of group.entries()) this.unifier.generalise(wholes[index], binder.span);
    return wholes[0];
  }
}
