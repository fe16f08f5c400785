import { made, type Recursion, recurse, type Within } from '../../base/recursion.ts';
import { quoted } from '../../base/text.ts';
import { programError } from '../../source/diagnostic.ts';
import { type Span, spanning } from '../../source/source.ts';
import { bareName, type Global, tupleName } from '../core/globals.ts';
import { bindersIn, construction, local, plainClause } from '../core/parts.ts';
import type { Binder, Binding, Clause, Expr, Guard, Qualifier } from '../core/tree.ts';
import type * as Written from '../syntax/tree.ts';
import { checkSection, DEFAULT_FIXITY, resolveChain } from './fixity.ts';
import { gather, type Member } from './groups.ts';
import { Locals } from './locals.ts';
import { literal, PatternResolver } from './patterns.ts';
import { doBlock, infix, negation, range, recordConstruction, recordUpdate, rightSection, tuple } from './shorthand.ts';

type Resolving<Result> = Within<Expr, Result>;

/** Decides what each name of one declaration means, then how its operators group, and so makes the core. */
export class Resolver extends PatternResolver {
  readonly locals = new Locals();
  /** The names from the top of a module that it has met. */
  readonly globals = new Set<Global>();
  /** For each name of a `let` or `where`: the uses of whichever of its group is being resolved. */
  private readonly groups = new Map<Binder, { uses?: Set<Binder> }>();

  expression(written: Written.Expression): Expr {
    return recurse(this.expr(written));
  }

  /** `whole` stands for the right side of a pattern binding. */
  bodyOf(member: Member, whole?: Expr): Expr {
    return recurse(this.member(member, whole));
  }

  private localNamed({ name, qualifier }: Written.Name): Binder | undefined {
    return qualifier === undefined ? this.locals.find(name) : undefined;
  }

  private name(name: Written.Name, span = name.span): Expr {
    if (name.name === '_')
      throw programError({
        message: '`_` stands only in a pattern, and has no value',
        span,
        hint: 'give the argument a name to use it',
      });
    const binder = this.localNamed(name);
    if (binder) {
      this.groups.get(binder)?.uses?.add(binder);
      return local(binder, span);
    }
    const global = this.names.value(name, () => this.locals.names());
    this.globals.add(global);
    return { kind: this.infoOf(global).con ? 'constructor' : 'global', name: global, span };
  }

  private readonly fixityOf = (name: Written.Name): Written.Fixity =>
    (this.localNamed(name) ?? this.infoOf(this.names.value(name, () => this.locals.names()))).fixity ?? DEFAULT_FIXITY;

  private *each(written: readonly Written.Expression[]): Resolving<Expr[]> {
    const parts: Expr[] = [];
    for (const part of written) parts.push(yield this.expr(part));
    return parts;
  }

  private expr(written: Written.Expression): Recursion<Expr> {
    if (written.kind === 'name') return made(this.name(written.name, written.span));
    return 'value' in written || 'digits' in written || 'text' in written
      ? made(literal(written))
      : this.compound(written);
  }

  private *compound(written: Exclude<Written.Expression, Written.Literal | { kind: 'name' }>): Recursion<Expr> {
    const { span } = written;
    switch (written.kind) {
      case 'apply':
        return { kind: 'apply', fn: yield this.expr(written.fn), args: yield* this.each(written.args), span };
      case 'chain':
        return yield* this.chain(written.items);
      case 'bracketed':
        return yield this.expr(written.inner);
      case 'section': {
        const { side, operand: inner } = written;
        if (inner.kind === 'chain') checkSection(side, written.operator, inner.items, this.fixityOf);
        const [operator, operand] = [this.name(written.operator), yield this.expr(inner)];
        if (side === 'right') return rightSection(operator, operand, span);
        return { kind: 'apply', fn: operator, args: [operand], style: 'section', span };
      }
      case 'lambda': {
        const guards = [{ qualifiers: [], body: written.body, span }];
        const clause = yield* this.clause({ patterns: written.patterns, guards, where: [], span });
        return { kind: 'function', of: 'lambda', clauses: [clause], span };
      }
      case 'let': {
        const { mark } = this.locals;
        const bindings = yield* this.bindings(written.declarations);
        const body = yield this.expr(written.body);
        this.locals.leave(mark);
        return bindings.length > 0 ? { kind: 'let', bindings, body, span } : body;
      }
      case 'if': {
        const [test, whenTrue, whenFalse] = yield* this.each([written.test, written.whenTrue, written.whenFalse]);
        return { kind: 'if', test, whenTrue, whenFalse, span };
      }
      case 'guards': {
        const clause = yield* this.clause({ patterns: [], guards: written.guards, where: [], span });
        return { kind: 'case', of: 'guards', clauses: [clause], span };
      }
      case 'case': {
        const subject = written.subject && (yield this.expr(written.subject));
        const clauses = yield* this.clauses(written.clauses);
        return subject
          ? { kind: 'case', of: 'case', subject, clauses, span }
          : { kind: 'function', of: 'lambda', clauses, span };
      }
      case 'do':
        return yield* this.doBlock(written.statements, span);
      case 'tuple': {
        const parts: (Expr | undefined)[] = [];
        for (const part of written.parts) parts.push(part && (yield this.expr(part)));
        return tuple(parts, span);
      }
      case 'list':
        return { kind: 'list', elements: yield* this.each(written.elements), span };
      case 'range': {
        const { from, next, to } = written;
        return range(yield this.expr(from), next && (yield this.expr(next)), to && (yield this.expr(to)), span);
      }
      case 'comprehension': {
        const { qualifiers, body } = yield* this.guard({ qualifiers: written.qualifiers, body: written.element, span });
        return { kind: 'comprehension', element: body, qualifiers, span };
      }
      case 'record':
        return yield* this.record(written.subject, written.fields, span);
      case 'annotated':
        return { kind: 'annotated', body: yield this.expr(written.body), signature: written.signature, span };
    }
  }

  private *chain(written: readonly Written.ChainItem<Written.Expression>[]): Recursion<Expr> {
    // An operand's own span has its brackets, which the span of the whole must take in.
    type Part = { readonly expr: Expr; readonly span: Span };
    const items: Written.ChainItem<Part>[] = [];
    for (const item of written)
      items.push(
        item.kind === 'operand'
          ? { kind: 'operand', operand: { expr: yield this.expr(item.operand), span: item.operand.span } }
          : item,
      );
    return resolveChain<Part, Part>(items, this.fixityOf, {
      operand: (operand) => operand,
      infix: (left, name, right) => {
        const span = spanning(left.span, right.span);
        return { expr: infix(left.expr, this.name(name), right.expr, span), span };
      },
      negate: (minus, { expr, span }) => ({ expr: negation(expr, spanning(minus, span)), span: spanning(minus, span) }),
    }).expr;
  }

  private *doBlock(written: readonly Written.Statement[], span: Span): Recursion<Expr> {
    // The parser has seen to it that the last line is an expression.
    const last = written.at(-1) as Extract<Written.Statement, { kind: 'plain' }>;
    const { qualifiers, body } = yield* this.guard({ qualifiers: written.slice(0, -1), body: last.body, span });
    return doBlock(qualifiers, body, span, (pattern) => this.canFail(pattern));
  }

  private *record(
    subject: Written.Expression,
    written: readonly Written.Field<Written.Expression>[],
    span: Span,
  ): Recursion<Expr> {
    const values = yield* this.each(written.map(({ value }) => value));
    const fields = written.map(({ name }, index) => ({ name, value: values[index] }));
    const head = yield this.expr(subject);
    if (head.kind === 'constructor' && subject.kind === 'name') {
      const con = this.entities.con(head.name);
      const given = this.byPlace(con, fields);
      const strict = con.strict?.find((place) => !given[place]);
      if (strict === undefined) return recordConstruction(con, given, span);
      throw programError({
        message: `the strict field ${quoted(bareName(con.labels?.[strict] ?? ''))} is not given`,
        span,
      });
    }
    const changes = new Map(fields.map(({ name, value }) => [this.names.value(name), value]));
    const [type] = fields.map(({ name }) => {
      const { fieldOf } = this.infoOf(this.names.value(name));
      if (fieldOf) return fieldOf;
      throw programError({ message: `${quoted(name.name)} is not a field of a record`, span: name.span });
    });
    if (changes.size < fields.length) throw programError({ message: 'a field is given twice in this update', span });
    const all = type ? this.entities.constructorsOf(type) : [];
    const cons = all.filter(({ labels }) => [...changes.keys()].every((label) => labels?.includes(label)));
    if (cons.length === 0) throw programError({ message: 'no constructor has just these fields to update', span });
    return recordUpdate(head, cons, changes, span);
  }

  /** Each qualifier brings its names into scope for the later ones and the body. */
  private *guard(written: Written.Guard): Resolving<Guard> {
    const { mark } = this.locals;
    const qualifiers: Qualifier[] = [];
    for (const statement of written.qualifiers) {
      const { span } = statement;
      if (statement.kind === 'plain') qualifiers.push({ kind: 'test', test: yield this.expr(statement.body), span });
      else if (statement.kind === 'let')
        qualifiers.push({ kind: 'let', bindings: yield* this.bindings(statement.declarations), span });
      else {
        const [source, pattern] = [yield this.expr(statement.source), this.pattern(statement.pattern)];
        this.locals.enter(bindersIn([pattern]));
        qualifiers.push({ kind: 'from', pattern, source, span });
      }
    }
    const body = yield this.expr(written.body);
    this.locals.leave(mark);
    return { qualifiers, body, span: written.span };
  }

  private *clause(written: Written.Clause): Resolving<Clause> {
    const { mark } = this.locals;
    const patterns = written.patterns.map((pattern) => this.pattern(pattern));
    this.locals.enter(bindersIn(patterns));
    const where = yield* this.bindings(written.where);
    const guards: Guard[] = [];
    for (const guard of written.guards) guards.push(yield* this.guard(guard));
    this.locals.leave(mark);
    return { patterns, where, guards, span: written.span };
  }

  private *clauses(written: readonly Written.Clause[]): Resolving<Clause[]> {
    const clauses: Clause[] = [];
    for (const clause of written) clauses.push(yield* this.clause(clause));
    return clauses;
  }

  /** Their names stay in scope. */
  private *bindings(declarations: readonly Written.ValueDeclaration[]): Resolving<Binding[]> {
    if (declarations.length === 0) return [];
    const members = gather(declarations, (problem) => {
      throw programError(problem);
    });
    const group: { uses?: Set<Binder> } = {};
    for (const { binder } of members) this.groups.set(binder, group);
    this.locals.enter(members.map(({ binder }) => binder));
    const bindings: Binding[] = [];
    for (const member of members) {
      const { binder, signature, isStrict } = member;
      const uses = new Set(member.kind === 'part' ? [member.whole] : []);
      group.uses = uses;
      bindings.push({ binder, body: yield this.member(member), signature, isStrict, uses });
    }
    group.uses = undefined;
    return bindings;
  }

  private *member(member: Member, whole?: Expr): Recursion<Expr> {
    const { name } = member.binder;
    if (member.kind === 'part') {
      const { span } = member.pattern;
      const pattern = this.pattern(member.pattern);
      const [own] = bindersIn([pattern]).filter((binder) => binder.name === name);
      return {
        kind: 'case',
        of: 'binding',
        subject: whole ?? local(member.whole),
        clauses: [plainClause([pattern], own ? local(own) : construction(tupleName(0), [], span), span)],
        span,
      };
    }
    const clauses = yield* this.clauses(member.clauses);
    const span = spanning(clauses[0].span, clauses[clauses.length - 1].span);
    const [{ patterns, where, guards }] = clauses;
    if (patterns.length > 0) return { kind: 'function', of: 'equations', name, clauses, span };
    if (guards[0].qualifiers.length > 0) return { kind: 'case', of: 'guards', clauses, span };
    return where.length > 0 ? { kind: 'let', bindings: where, body: guards[0].body, span } : guards[0].body;
  }
}
