import type { Recursion } from '../../../base/recursion.ts';
import { made } from '../../../base/recursion.ts';
import type { Meaning } from '../../../fun/names/meaning.ts';
import type { Binder } from '../../../fun/syntax/names.ts';
import type { Application, Definition, Syntax } from '../../../fun/syntax/tree.ts';
import type { Signature } from '../../../fun/syntax/types.ts';
import type { Signed, Types } from '../../../fun/types/context.ts';
import { inferDefinitions } from '../../../fun/types/definitions.ts';
import type { Expectation } from '../../../fun/types/errors.ts';
import { calleeOf } from '../../../fun/types/errors.ts';
import { Checker } from '../../../fun/types/infer.ts';
import type { Type } from '../../../fun/types/type.ts';
import { arrow, arrows, BOOL, GENERIC, listOf, STRING, unknown } from '../../../fun/types/type.ts';
import type { Findings } from '../../../source/diagnostic.ts';
import type { HaskellResolver } from '../names/resolve.ts';
import type { Annotated, Bindings, Comprehension, Style, Tuple } from '../syntax/tree.ts';
import { BUILTIN_TYPES } from './builtins.ts';
import { ClassUnifier } from './classes.ts';
import { checkMatch, checkQualifiers } from './matching.ts';
import { haskellCause, roleOf, spellingIn } from './wording.ts';
import { constructorType, tupleType, typeOfSignature } from './written.ts';

/** The typing rules of Haskell's forms. */
export class HaskellChecker extends Checker {
  declare readonly unifier: ClassUnifier;

  /** What is typed into the debugger must not change what is known of the program, so a query records no instances. */
  constructor(
    override readonly resolver: HaskellResolver,
    types: Types,
    findings: Findings,
    isQuery = false,
  ) {
    const { module, hasPrelude } = resolver.namespace;
    const unifier = new ClassUnifier(module.dialect === 'haskell', hasPrelude && !isQuery);
    super(resolver, types, findings, unifier, { spelling: spellingIn(module.dialect), cause: haskellCause });
  }

  override checkTopLevel(definitions: readonly Definition[]): void {
    super.checkTopLevel([...this.resolver.namespace.borrowed.values(), ...definitions]);
  }

  /** The two readings share what is learnt of their variables. */
  override readSignature(signature: Signature): Signed | undefined {
    const { namespace } = this.resolver;
    const level = this.unifier.level + 1;
    const instances = new Map<string, Type[]>();
    return this.findings.attempt(() => ({
      scheme: typeOfSignature(
        signature,
        (name, classes) => ({ ...unknown(GENERIC), classes, instances: instances.set(name, []).get(name) }),
        namespace,
      ),
      rigid: typeOfSignature(
        signature,
        (name, classes) => ({ kind: 'rigid', name, classes, level, instances: instances.get(name) }),
        namespace,
      ),
    }));
  }

  override check(syntax: Syntax, expectation: Expectation): Recursion<Type> {
    if (syntax.kind === 'bindings') return this.recorded(syntax, this.bindings(syntax, expectation));
    if (syntax.kind === 'match') return this.recorded(syntax, checkMatch(syntax, expectation, this));
    return super.check(syntax, expectation);
  }

  protected override rule(syntax: Syntax): Recursion<Type> {
    switch (syntax.kind) {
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
      case 'apply': {
        if (syntax.style) return this.styled(syntax, syntax.style);
        const inspector = this.resolver.meaningOf(syntax);
        return inspector ? made(this.meaning(syntax, inspector)) : super.rule(syntax);
      }
      default:
        return super.rule(syntax);
    }
  }

  protected override meaning(syntax: Syntax, meaning: Meaning | undefined): Type {
    const fresh = (): Type => this.unifier.fresh();
    switch (meaning?.kind) {
      case 'nil':
        return listOf(fresh());
      case 'builtin': {
        const [make, className] = BUILTIN_TYPES[meaning.name];
        return make(className ? this.unifier.fresh(className) : fresh(), fresh());
      }
      case 'constructor':
      case 'inspector': {
        const { fields, result } = constructorType(meaning.con, fresh, this.resolver.namespace);
        if (meaning.kind === 'constructor') return arrows(fields, result);
        return arrow(result, meaning.index === undefined ? BOOL : fields[meaning.index]);
      }
      default:
        return super.meaning(syntax, meaning);
    }
  }

  /** A function of the prelude that only a query uses has not been checked, and is taken at its word. */
  protected override schemeOf(binder: Binder): Type | undefined {
    const scheme = super.schemeOf(binder);
    const signature = scheme ? undefined : this.resolver.namespace.borrowed.get(binder)?.signature;
    return signature ? this.readSignature(signature)?.scheme : scheme;
  }

  /** An application that was not written `f a b`, or the first half of one. */
  private *styled(syntax: Application, style: Style): Recursion<Type> {
    const inspector = this.resolver.meaningOf(syntax);
    if (inspector) return this.meaning(syntax, inspector);
    const { fn } = syntax;
    const isSecondHalf = syntax.style === 'infix' || syntax.style === 'do';
    const inferred = yield isSecondHalf && fn.kind === 'apply' ? this.styled(fn, syntax.style) : this.infer(fn);
    return yield* this.applied(syntax, inferred, () => this.whyOperand(syntax, style));
  }

  /** Only an operator that is an ordinary function has its type shown. */
  private whyOperand(syntax: Application, style: Style): ReturnType<Expectation['why']> {
    const role = roleOf(syntax, style);
    const kind = this.resolver.meaningOf(calleeOf(syntax).callee)?.kind;
    return style !== 'infix' || kind === 'builtin' || kind === 'primitive'
      ? { role }
      : { ...this.whyArgument(syntax), role };
  }

  private *bindings({ definitions, body }: Bindings, expectation: Expectation): Recursion<Type> {
    yield* inferDefinitions(definitions, this);
    return yield this.check(body, expectation);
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

  private *annotated({ body, signature, span }: Annotated): Recursion<Type> {
    const read = this.readSignature(signature);
    if (!read) return this.unifier.fresh();
    const related = { span: signature.span, label: 'because of this' };
    this.unifier.level++;
    yield this.check(body, { type: read.rigid, why: () => ({ role: 'this expression', related }) });
    this.unifier.level--;
    return this.unifier.instantiate(read.scheme, span);
  }
}
