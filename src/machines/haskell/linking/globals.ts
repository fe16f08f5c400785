import { remembered } from '../../../base/collections.ts';
import { type ConstructorInfo, defaultOf, type Entities, methodOf } from '../../../haskell/core/entities.ts';
import { bareName, base, type Global, isOwn } from '../../../haskell/core/globals.ts';
import { callOfBase, failing, isDerived } from '../../../haskell/core/parts.ts';
import type { Definition, Expr } from '../../../haskell/core/tree.ts';
import type { Span } from '../../../source/source.ts';
import { type Dict, Form, Node, Routine, type Scope } from '../code.ts';
import { BINARY } from '../primitives/binary.ts';
import { PURE } from '../primitives/pure.ts';
import { type DictEnv, Dictionaries, given, keyOf } from './dictionaries.ts';
import { outermost } from './scopes.ts';

/** What a name at the top of a module comes to, once its dictionaries are known. */
export type Target = Routine | ConstructorInfo;

/** A definition has one routine for each choice of dictionaries. */
export abstract class GlobalLinker {
  readonly dictionaries: Dictionaries;
  private readonly targets = new Map<string, Target>();
  private readonly constructors = new Map<ConstructorInfo, Routine>();
  /** The names that are being followed, as the libraries often give a function another name. */
  private readonly following = new Set<string>();

  constructor(readonly entities: Entities) {
    this.dictionaries = new Dictionaries(entities);
  }

  /** The code of a call: for a function its first clause, and otherwise the expression itself. */
  protected abstract entryOf(name: string, body: Expr, scope: Scope): Node;

  target(name: Global, dicts: readonly Dict[], span: Span): Target {
    const key = `${name}(${keyOf(dicts)})`;
    let target = this.targets.get(key);
    if (!target) {
      const mayFollow = !this.following.has(key);
      this.following.add(key);
      const [definition, args] = this.definitionOf(name, dicts, span);
      target = this.targetOf(definition, args, mayFollow);
      this.following.delete(key);
      if (target instanceof Routine) target.meanings.push({ name, dicts });
      this.targets.set(key, target);
    }
    return target;
  }

  /** One of the library's own functions or constants, which needs no dictionary. */
  routineOfBase(name: string, span: Span): Routine {
    return this.routineOf(this.target(base(name), [], span), span);
  }

  routineOf(target: Target, span: Span): Routine {
    if (target instanceof Routine) return target;
    const expr: Expr = { kind: 'constructor', name: target.name, span };
    const link = (): Node =>
      Object.assign(new Node(Form.Native, expr, outermost(target.name, false, new Map())), {
        con: target,
        strict: target.isNewtype ? [0] : (target.strict ?? []),
      });
    return remembered(
      this.constructors,
      target,
      () => new Routine(bareName(target.name), target.arity, false, expr, undefined, link),
    );
  }

  /** A method is the instance's, or else the class's. */
  private definitionOf(name: Global, dicts: readonly Dict[], span: Span): [Definition, readonly Dict[]] {
    const { entities } = this;
    const standIn = (body: Expr): [Definition, Dict[]] => [
      { name: base(bareName(name)), parameters: [], body, span },
      [],
    ];
    const [dict, ...others] = dicts;
    if (!entities.findValue(name)?.className)
      return [entities.definition(name) ?? standIn(failing('error', `${name} is missing`, span))[0], dicts];
    if (dict.typeName !== undefined)
      return standIn(callOfBase('const', [{ kind: 'string', text: dict.typeName, span }], span));
    const [own, general] = [
      entities.definition(methodOf(dict.instance, bareName(name))),
      entities.definition(defaultOf(name)),
    ];
    if (own) return [own, [...dict.args, ...others]];
    if (general) return [general, dicts];
    return standIn(failing('noMethod', `No instance nor default method for class operation ${bareName(name)}`, span));
  }

  private targetOf(
    { name, parameters, body: whole, span }: Definition,
    dicts: readonly Dict[],
    mayFollow: boolean,
  ): Target {
    const [body, env] = this.unannotated(whole, given(new Map(), parameters, dicts));
    const isWritten = isOwn(name) && !isDerived(span);
    if (!isWritten && mayFollow && body.kind === 'global')
      return renamed(this.target(body.name, this.dictionaries.each(body.dictionaries, env), span), bareName(name));
    if (!isWritten && body.kind === 'constructor') return this.entities.con(body.name);
    const arity =
      body.kind === 'primitive' ? body.arity : body.kind === 'function' && body.of !== 'section' ? arityOf(body) : 0;
    const link = (): Node => this.entryOf(bareName(name), body, outermost(name, isWritten, env));
    const routine = new Routine(bareName(name), arity, isWritten, body, undefined, link);
    if (this.entities.findValue(name)?.fieldOf) routine.isListed = false;
    return routine;
  }

  protected unannotated(expr: Expr, outer: DictEnv): [Expr, DictEnv] {
    let [body, env] = [expr, outer];
    for (; body.kind === 'annotated'; body = body.body)
      env = given(env, body.parameters, this.dictionaries.each(body.dictionaries, env));
    return [body, env];
  }
}

/** `\case` may have no clause. */
export const arityOf = ({ clauses }: Extract<Expr, { kind: 'function' }>): number => clauses[0]?.patterns.length ?? 1;

/** `+` is shown as `+`, and not as the primitive behind it. An action keeps its name, by which the rules know it. */
function renamed(target: Target, name: string): Target {
  const isPrimitive = target instanceof Routine && target.expr?.kind === 'primitive';
  if (!isPrimitive || !(BINARY.has(target.expr.name) || PURE.has(target.expr.name))) return target;
  return new Routine(name, target.arity, false, target.expr, undefined, () => target.entry);
}
