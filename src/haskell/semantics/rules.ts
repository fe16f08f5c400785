import { stuck } from '../../base/limits.ts';
import { summarise } from '../../source/report.ts';
import type { Entities } from '../core/entities.ts';
import { bareName, base, type Global } from '../core/globals.ts';
import type { Binding, Expr, NumberLiteral, Pattern, Variable } from '../core/tree.ts';
import { actions } from './actions.ts';
import { Classes, Shared, withDicts } from './classes.ts';
import { apply, force, Halted } from './derive.ts';
import { MatchingRules } from './matching.ts';
import { decimalRatio } from './numbers.ts';
import { primitives, type Table } from './primitives.ts';
import {
  Constructed,
  codeOf,
  type Derivation,
  type Dict,
  type Env,
  extended,
  Fn,
  type Goal,
  isTrue,
  type Lazy,
  listOf,
  lookUp,
  NIL,
  Overloaded,
  type Premises,
  pair,
  stringOf,
  Thunk,
} from './values.ts';
import type { World } from './world.ts';

/**
 * A natural semantics for call by need, after Launchbury (1993). `evaluate(e, env)` is the judgement `env ⊢ e ⇓ v`,
 * where v is in weak head normal form. The heap is the thunks, which are updated in place.
 */
export class Rules extends MatchingRules {
  private readonly classes: Classes;
  readonly primitives: Table;
  /** The heap that the run starts with: what is declared at the top of a module, and the literals. */
  private readonly constants = new Shared<Global | NumberLiteral, Thunk>();

  constructor(entities: Entities, world: World) {
    super(entities);
    this.classes = new Classes(entities);
    this.primitives = { ...primitives((name) => this.library(name)), ...actions(world) };
  }

  evaluate(expr: Expr, env: Env): Goal {
    switch (expr.kind) {
      case 'local':
      case 'global':
      case 'number':
        return force(this.delay(expr, env));
      case 'character':
        return codeOf(expr.text);
      case 'string':
        return stringOf(expr.text);
      case 'list':
        return listOf(
          expr.elements.map((element) => this.delay(element, env)),
          NIL,
        );
      case 'constructor':
        return this.construct(expr.name);
      case 'function':
        return new Fn(expr.clauses[0]?.patterns.length ?? 1, (args) => this.choose(expr, args, env));
      case 'case':
        return this.choose(expr, expr.subject ? [this.delay(expr.subject, env)] : [], env);
      case 'comprehension':
        return this.comprehend(expr, 0, env, () => NIL);
      case 'primitive':
        return this.primitive(expr.name, expr.arity);
      case 'broken':
        throw new Halted(stuck(summarise(expr.problem)));
      default:
        return this.compound(expr, env);
    }
  }

  /** The forms whose premises are about their own parts. */
  private *compound(expr: Extract<Expr, { kind: 'apply' | 'let' | 'if' | 'annotated' }>, env: Env): Derivation {
    switch (expr.kind) {
      case 'apply':
        return apply(
          this.evaluate(expr.fn, env),
          expr.args.map((arg) => this.delay(arg, env)),
        );
      case 'let':
        return this.evaluate(expr.body, yield* this.bind(expr.bindings, env));
      case 'if':
        return this.evaluate(isTrue(yield this.evaluate(expr.test, env)) ? expr.whenTrue : expr.whenFalse, env);
      case 'annotated':
        return this.evaluate(expr.body, withDicts(env, expr.parameters, this.classes.dicts(expr.dictionaries, env)));
    }
  }

  /** An expression's place in the heap. A name has one already. */
  protected delay(expr: Expr, env: Env): Lazy {
    if (expr.kind === 'local' || expr.kind === 'global') return this.variable(expr, env);
    return expr.kind === 'number' ? this.number(expr, env) : new Thunk(() => this.evaluate(expr, env));
  }

  private variable(expr: Variable, env: Env): Lazy {
    if (expr.kind === 'global') return this.global(expr.name, this.classes.dicts(expr.dictionaries, env));
    const meaning = lookUp(env, expr.binder);
    return meaning instanceof Overloaded ? meaning.given(this.classes.dicts(expr.dictionaries, env)) : meaning;
  }

  /** Let: each definition goes into the heap, and sees all the others. Those with a `!` are then evaluated. */
  protected *bind(bindings: readonly Binding[], outer: Env): Premises<Env> {
    let env = outer;
    for (const { binder, body, parameters } of bindings) {
      const given = (dicts: readonly Dict[]): Thunk =>
        new Thunk(() => this.evaluate(body, withDicts(env, parameters, dicts)));
      env = extended(env, binder, parameters?.length ? new Overloaded(given) : given([]));
    }
    for (const { binder, isStrict } of bindings) {
      const meaning = isStrict && lookUp(env, binder);
      if (meaning instanceof Thunk) yield force(meaning);
    }
    return env;
  }

  private global(name: Global, dicts: readonly Dict[]): Thunk {
    return this.constants.get(name, dicts, () => new Thunk(() => this.definition(name, dicts)));
  }

  /** One of the library's own functions or constants. */
  library(name: string, ...dicts: Dict[]): Goal {
    return force(this.global(base(name), dicts));
  }

  /** A method is looked up in its first dictionary. */
  private definition(name: Global, dicts: readonly Dict[]): Goal {
    const isMethod = this.entities.findValue(name)?.className !== undefined;
    if (isMethod && dicts[0].isTypeable) return new Fn(1, () => stringOf(dicts[0].instance));
    const [found, given] = isMethod ? this.classes.method(name, dicts) : [this.entities.definition(name), dicts];
    if (found) return this.evaluate(found.body, withDicts(undefined, found.parameters, given));
    if (!isMethod) return this.failure('error', `${name} is missing`);
    return this.failure('noMethod', `No instance nor default method for class operation ${bareName(name)}`);
  }

  /** `3` is `fromInteger 3`, `0.5` is `fromRational (1 % 2)`, and the pattern `-3` is `negate 3`, at every type. */
  private number(literal: NumberLiteral, env: Env): Lazy {
    const { digits, exponent, sort } = literal;
    if (sort) return BigInt(digits);
    const dict = this.classes.dict(literal.dictionary, env);
    const magnitude = (): bigint => BigInt(digits.replace('-', ''));
    const positive = (): Goal =>
      exponent === undefined
        ? apply(this.library('fromInteger', dict), [magnitude()])
        : apply(this.library('fromRational', dict), [pair(...decimalRatio(magnitude(), exponent))]);
    const negative = (): Goal =>
      apply(this.library('negate', exponent === undefined ? dict : this.classes.superclass(dict, 0)), [
        new Thunk(positive),
      ]);
    return this.constants.get(literal, [dict], () => new Thunk(digits.startsWith('-') ? negative : positive));
  }

  /** Con: only the strict fields are evaluated. */
  private construct(name: Global): Goal {
    const { index, arity, strict, isNewtype } = this.entities.con(name);
    if (isNewtype) return new Fn(1, ([held]) => force(held));
    function* built(fields: readonly Lazy[]): Derivation {
      for (const place of strict ?? []) yield force(fields[place]);
      return new Constructed(index, fields);
    }
    return arity === 0 ? new Constructed(index) : new Fn(arity, built);
  }

  private primitive(name: string, arity: number): Goal {
    const primitive = this.primitives[name];
    if (!primitive) throw new Error(`the semantics lacks the primitive ${name}`);
    return arity === 0 ? primitive([]) : new Fn(arity, primitive);
  }

  protected equality({ equality }: Extract<Pattern, { kind: 'number' }>, env: Env): Goal {
    return this.library('==', this.classes.dict(equality, env));
  }

  protected failure(how: string, message: string): Goal {
    return apply(this.library(how), [stringOf(message)]);
  }
}
