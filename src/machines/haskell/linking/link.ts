import { remembered } from '../../../base/collections.ts';
import { type Recursion, recurse } from '../../../base/recursion.ts';
import type { ConstructorInfo, Entities } from '../../../haskell/core/entities.ts';
import { base } from '../../../haskell/core/globals.ts';
import { construction, hasParameters, local } from '../../../haskell/core/parts.ts';
import type {
  Abstraction,
  Application,
  Binding,
  Dictionary,
  Expr,
  NumberLiteral,
  Variable,
} from '../../../haskell/core/tree.ts';
import { summarise } from '../../../source/report.ts';
import { type Dict, Form, type Generic, type Node, Routine, type Scope } from '../code.ts';
import { BINARY } from '../primitives/binary.ts';
import { CONTROLS, EFFECTS } from '../primitives/effects.ts';
import { PURE } from '../primitives/pure.ts';
import { given, keyOf } from './dictionaries.ts';
import { arityOf, type Target } from './globals.ts';
import { fractionOf, numberAs, sortOf } from './literals.ts';
import { type Linking, MatchLinker, node } from './matching.ts';
import { cellOf, withCall, withCell, withDictionaries } from './scopes.ts';

/** The places that a breakpoint can name, each with its site. */
export interface Marks {
  siteOf(expr: Expr): number | undefined;
  entrySite(name: string, expr: Expr, isOwn: boolean): number | undefined;
}

// A longer string, or a deeper nest of constructors, is built only if it is needed.
const LONGEST_EAGER_TEXT = 64;
const DEEPEST_EAGER_VALUE = 16;

/** Turns the core into nodes, a routine at a time. */
export class Linker extends MatchLinker {
  constructor(
    entities: Entities,
    private readonly marks: Marks,
  ) {
    super(entities);
  }

  expression(expr: Expr, scope: Scope): Node {
    return recurse(this.link(expr, scope));
  }

  protected entryOf(name: string, body: Expr, scope: Scope, isFunction = hasParameters(body)): Node {
    const entry = recurse(isFunction && body.kind === 'function' ? this.clauses(body, scope) : this.link(body, scope));
    entry.site = this.marks.entrySite(name, body, scope.isOwn) ?? entry.site;
    entry.arithmetic = stepsOfArithmetic(entry);
    return entry;
  }

  protected *link(whole: Expr, outer: Scope): Recursion<Node> {
    const [expr, dictionaries] = this.unannotated(whole, outer.dictionaries);
    const scope = withDictionaries(outer, dictionaries);
    const linked = yield* this.form(expr, scope);
    if (scope.isOwn) linked.site = this.marks.siteOf(expr) ?? linked.site;
    linked.arithmetic = stepsOfArithmetic(linked);
    return linked;
  }

  private *each(exprs: readonly Expr[], scope: Scope): Linking<Node[]> {
    const nodes: Node[] = [];
    for (const expr of exprs) nodes.push(yield this.link(expr, scope));
    return nodes;
  }

  private *form(expr: Expr, scope: Scope): Recursion<Node> {
    switch (expr.kind) {
      case 'local':
        return this.variable(expr, scope);
      case 'global':
      case 'constructor':
        return this.named(this.targetAt(expr, scope), expr, scope);
      case 'number':
        return yield* this.number(expr, scope);
      case 'character':
        return node(Form.Literal, expr, scope, { sort: 'Char', value: expr.text.codePointAt(0), isValue: true });
      case 'string':
        return node(Form.Text, expr, scope, { text: expr.text, isValue: expr.text.length <= LONGEST_EAGER_TEXT });
      case 'list':
        return built(node(Form.List, expr, scope, { parts: yield* this.each(expr.elements, scope) }));
      case 'apply':
        return yield* this.application(expr, scope);
      case 'function':
        return node(Form.Function, expr, scope, { routine: this.localRoutine(expr, scope), isValue: true });
      case 'let':
        return yield this.letIn(expr.bindings, expr, scope, (inner) => this.link(expr.body, inner));
      case 'if': {
        const [test, next, otherwise] = yield* this.each([expr.test, expr.whenTrue, expr.whenFalse], scope);
        return node(Form.If, expr, scope, { parts: [test], next, otherwise });
      }
      case 'case':
        if (!expr.subject) return yield this.clauses(expr, scope);
        return node(Form.Case, expr, scope, {
          parts: [yield this.link(expr.subject, scope)],
          next: yield this.clauses(expr, withCell(scope)),
        });
      case 'comprehension':
        return yield this.comprehension(expr, scope);
      case 'primitive':
        return node(Form.Native, expr, scope, { text: expr.name, strict: strictIn(expr), ...BINARY.get(expr.name) });
      default:
        return node(Form.Stuck, expr, scope, { text: expr.kind === 'broken' ? summarise(expr.problem) : '' });
    }
  }

  private localRoutine(expr: Abstraction, scope: Scope, name = expr.name ?? ''): Routine {
    return new Routine(name, arityOf(expr), scope.isOwn, expr, scope, () =>
      this.entryOf(name, expr, withCall(scope), true),
    );
  }

  private variable(expr: Extract<Variable, { kind: 'local' }>, scope: Scope): Node {
    const cell = cellOf(scope, expr.binder);
    if (!cell.generic) return node(Form.Variable, expr, scope, { index: scope.size - cell.size });
    const routine = this.specialise(cell.generic, this.dictionaries.each(expr.dictionaries, scope.dictionaries));
    return node(Form.Overloaded, expr, scope, {
      index: scope.size - cell.generic.group().size,
      routine,
      isValue: routine.arity > 0,
    });
  }

  /** An overloaded local definition is made again at each use, from the environment of its `let`. */
  private specialise(generic: Generic, dicts: readonly Dict[]): Routine {
    const [{ binder, body: whole, parameters }, group] = [generic.binding, generic.group()];
    return remembered(generic.routines, keyOf(dicts), () => {
      const [body, dictionaries] = this.unannotated(whole, given(group.dictionaries, parameters, dicts));
      const scope = withDictionaries(group, dictionaries);
      if (body.kind === 'function') return this.localRoutine(body, scope, binder.name);
      return new Routine(binder.name, 0, scope.isOwn, body, scope, () => this.expression(body, scope));
    });
  }

  protected *letIn(
    bindings: readonly Binding[],
    owner: Expr,
    outer: Scope,
    inside: (scope: Scope) => Recursion<Node>,
  ): Recursion<Node> {
    const cells: Scope[] = [];
    for (const binding of bindings) {
      const generic = binding.parameters?.length ? { binding, group: () => scope, routines: new Map() } : undefined;
      cells.push(withCell(cells.at(-1) ?? outer, binding.binder, generic));
    }
    const scope: Scope = cells[cells.length - 1];
    const parts: Node[] = [];
    // The cell of an overloaded definition is only there to be shown.
    for (const [index, { body }] of bindings.entries())
      parts.push(cells[index].generic ? node(Form.Stuck, body, scope) : yield this.link(body, scope));
    for (const [index, { binder }] of bindings.entries()) parts[index].binder = binder;
    let next = yield inside(scope);
    for (const { binder } of bindings.filter(({ isStrict }) => isStrict).reverse())
      next = node(Form.Seq, local(binder), scope, { parts: [yield this.link(local(binder), scope)], next });
    return node(Form.Let, owner, outer, { parts, next });
  }

  private targetAt(expr: Extract<Expr, { kind: 'global' | 'constructor' }>, scope: Scope): Target {
    if (expr.kind === 'constructor') return this.entities.con(expr.name);
    return this.target(expr.name, this.dictionaries.each(expr.dictionaries, scope.dictionaries), expr.span);
  }

  private named(target: Target, expr: Expr, scope: Scope): Node {
    if (!(target instanceof Routine) && target.arity === 0)
      return node(Form.Construction, expr, scope, { con: target, isValue: true });
    const routine = this.routineOf(target, expr.span);
    if (routine.arity > 0) return node(Form.Function, expr, scope, { routine, isValue: true });
    return node(routine.expr?.kind === 'primitive' ? Form.Call : Form.Constant, expr, scope, { routine });
  }

  private *application(expr: Application, scope: Scope): Recursion<Node> {
    const { fn } = expr;
    const parts = yield* this.each(expr.args, scope);
    const target = fn.kind === 'global' || fn.kind === 'constructor' ? this.targetAt(fn, scope) : undefined;
    if (target?.arity !== parts.length)
      return node(Form.Apply, expr, scope, { parts, next: yield this.link(fn, scope) });
    if (!(target instanceof Routine) && isLazy(target))
      return built(node(Form.Construction, expr, scope, { con: target, parts }));
    const routine = this.routineOf(target, fn.span);
    const primitive = routine.expr?.kind === 'primitive' ? routine.expr.name : '';
    if (primitive === 'seq') return node(Form.Seq, expr, scope, { parts: [parts[0]], next: parts[1] });
    const binary = BINARY.get(primitive);
    return binary
      ? node(Form.Binary, expr, scope, { parts, text: primitive, ...binary })
      : node(Form.Call, expr, scope, { parts, routine });
  }

  /** At a type of the machine's own it is a constant, and at any other a call of `fromInteger` or `fromRational`. */
  private *number(expr: NumberLiteral, scope: Scope): Recursion<Node> {
    const { digits, exponent, dictionary, span } = expr;
    const sort = expr.sort ?? sortOf(this.dictionaries.headOf(this.dictionaries.of(dictionary, scope.dictionaries)));
    if (sort) return node(Form.Literal, expr, scope, { sort, value: numberAs(sort, expr), isValue: true });
    const call = (name: string, of: Dictionary, arg: Expr): Expr => ({
      kind: 'apply',
      fn: { kind: 'global', name: base(name), dictionaries: [of], span },
      args: [arg],
      span,
    });
    const integer = (own: string): Expr => ({ kind: 'number', digits: own, dictionary: {}, sort: 'Integer', span });
    const size = digits.replace('-', '');
    const positive =
      exponent === undefined
        ? call('fromInteger', dictionary, integer(size))
        : call('fromRational', dictionary, construction(base(':%'), fractionOf(size, exponent).map(integer), span));
    const num: Dictionary =
      exponent === undefined ? dictionary : { is: { kind: 'superclass', of: dictionary, index: 0 } };
    return yield this.link(size === digits ? positive : call('negate', num, positive), scope);
  }
}

const LONGEST_ARITHMETIC = 32;

/** 0 if it is not plain arithmetic, or has a place that a breakpoint can name. */
function stepsOfArithmetic({ form, site, parts }: Node): number {
  if (site !== form) return 0;
  if (form !== Form.Binary) return form === Form.Construction && parts.length === 0 ? 1 : 0;
  let steps = 1;
  for (const part of parts) {
    if (part.form === Form.Variable || part.form === Form.Literal) continue;
    if (part.form !== Form.Binary || part.arithmetic === 0 || !part.sort) return 0;
    steps += 1 + part.arithmetic;
  }
  return steps <= LONGEST_ARITHMETIC ? steps : 0;
}

function strictIn({ name, arity }: { name: string; arity: number }): number[] {
  const { lazy = [] } = PURE.get(name) ?? EFFECTS.get(name) ?? {};
  return CONTROLS.has(name)
    ? []
    : Array.from({ length: arity }, (_, place) => place).filter((place) => !lazy.includes(place));
}

const isLazy = ({ strict, isNewtype }: ConstructorInfo): boolean => !strict && !isNewtype;

/** For a constructor or a list, `index` counts the levels that are made at once. */
function built(made: Node): Node {
  for (const part of made.parts)
    if (part.isValue) made.index = Math.max(made.index, part.form === Form.Overloaded ? 1 : part.index + 1);
  made.isValue = made.index < DEEPEST_EAGER_VALUE;
  return made;
}
