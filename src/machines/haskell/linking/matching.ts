import { once } from '../../../base/collections.ts';
import { type Recursion, recurse, type Within } from '../../../base/recursion.ts';
import { noMatchMessage } from '../../../haskell/core/failures.ts';
import { base } from '../../../haskell/core/globals.ts';
import { bindersIn, failing, hiddenBinder, local, looksAtNothing, plainClause } from '../../../haskell/core/parts.ts';
import type {
  Abstraction,
  Binder,
  Binding,
  Case,
  Clause,
  Comprehension,
  Expr,
  Pattern,
  Qualifier,
} from '../../../haskell/core/tree.ts';
import { infix } from '../../../haskell/names/shorthand.ts';
import { Form, Matcher, Node, type Progress, type Scope, Test } from '../code.ts';
import { GlobalLinker } from './globals.ts';
import { numberAs, sortOf } from './literals.ts';
import { withCell } from './scopes.ts';

export type Linking<Result> = Within<Node, Result>;

export const node = (form: Form, expr: Expr, scope: Scope, members: Partial<Node> = {}): Node =>
  Object.assign(new Node(form, expr, scope), members);

/** What matching some patterns leaves: their variables, and the numbers that only the type's own `==` can compare. */
interface Bound {
  readonly binders: Binder[];
  readonly tests: Expr[];
}

/** Links patterns, guards and comprehensions. A failure is a jump to a node in an outer scope. */
export abstract class MatchLinker extends GlobalLinker {
  protected abstract link(expr: Expr, scope: Scope): Recursion<Node>;
  /** `inside` links what the definitions are for. */
  protected abstract letIn(
    bindings: readonly Binding[],
    owner: Expr,
    scope: Scope,
    inside: (scope: Scope) => Recursion<Node>,
  ): Recursion<Node>;

  /** For each variable of a pattern that is matched later: the code that will do so. */
  private selectors(pattern: Pattern, scope: Scope): Node[] {
    const { span } = pattern;
    return bindersIn([pattern]).map((binder) =>
      recurse(
        this.clauses(
          { kind: 'case', of: 'binding', clauses: [plainClause([pattern], local(binder), span)], span },
          withCell(scope),
        ),
      ),
    );
  }

  private listMatcher(elements: readonly Matcher[]): Matcher {
    const [nil, cons] = this.entities.constructorsOf('[]');
    return elements.reduceRight(
      (rest, element) => new Matcher(Test.Constructor, [element, rest], cons),
      new Matcher(Test.Constructor, [], nil),
    );
  }

  private *matchers(patterns: readonly Pattern[], scope: Scope, bound: Bound): Within<Matcher, Matcher[]> {
    const matchers: Matcher[] = [];
    for (const pattern of patterns) matchers.push(yield this.matcher(pattern, scope, bound));
    return matchers;
  }

  private *matcher(pattern: Pattern, scope: Scope, bound: Bound): Recursion<Matcher> {
    const character = (text: string): Matcher => new Matcher(Test.Scalar, [], text.codePointAt(0));
    switch (pattern.kind) {
      case 'wildcard':
        return new Matcher(Test.Anything);
      case 'variable':
        bound.binders.push(pattern.binder);
        return new Matcher(Test.Variable, yield* this.matchers(pattern.pattern ? [pattern.pattern] : [], scope, bound));
      case 'constructor': {
        const [con, parts] = [this.entities.con(pattern.name), yield* this.matchers(pattern.fields, scope, bound)];
        if (!looksAtNothing(pattern, this.entities)) return new Matcher(Test.Constructor, parts, con);
        // The selectors themselves must look, or they would put it off for ever.
        return new Matcher(
          Test.Newtype,
          parts,
          con,
          once(() => this.selectors({ kind: 'strict', pattern, span: pattern.span }, scope)),
        );
      }
      case 'list':
        return this.listMatcher(yield* this.matchers(pattern.elements, scope, bound));
      case 'string':
        return this.listMatcher([...pattern.text].map(character));
      case 'character':
        return character(pattern.text);
      case 'number': {
        const sort = sortOf(this.dictionaries.headOf(this.dictionaries.of(pattern.dictionary, scope.dictionaries)));
        if (sort) return new Matcher(Test.Scalar, [], numberAs(sort, pattern));
        const { span } = pattern;
        const binder = hiddenBinder('n', span);
        bound.binders.push(binder);
        bound.tests.push(
          infix(local(binder), { kind: 'global', name: base('=='), dictionaries: [pattern.equality], span }, pattern),
        );
        return new Matcher(Test.Variable);
      }
      case 'lazy':
        bound.binders.push(...bindersIn([pattern.pattern]));
        return new Matcher(
          Test.Later,
          [],
          undefined,
          once(() => this.selectors(pattern.pattern, scope)),
        );
      case 'strict': {
        const inner = pattern.pattern;
        if (inner.kind !== 'constructor') return new Matcher(Test.Evaluated, [yield this.matcher(inner, scope, bound)]);
        return new Matcher(
          Test.Constructor,
          yield* this.matchers(inner.fields, scope, bound),
          this.entities.con(inner.name),
        );
      }
      default:
        return yield this.matcher(pattern.pattern, scope, bound);
    }
  }

  /** Gives a Clause or a Draw its patterns, and the code for when they match. `failed` is for when a number does not. */
  private *matching(
    own: Node,
    patterns: readonly Pattern[],
    failed: Node,
    matched: (scope: Scope) => Recursion<Node>,
  ): Recursion<Node> {
    const bound: Bound = { binders: [], tests: [] };
    own.patterns = recurse(this.matchers(patterns, own.scope, bound));
    const scope = bound.binders.reduce((outer, binder) => withCell(outer, binder), own.scope);
    own.next = yield matched(scope);
    for (const test of bound.tests.toReversed())
      own.next = node(Form.If, own.expr, scope, {
        parts: [yield this.link(test, scope)],
        next: own.next,
        otherwise: failed,
        span: test.span,
        progress: own.progress,
      });
    return own;
  }

  /** What is matched is on top of `scope`: the record of a call, or the subject of a `case`. */
  *clauses(owner: Abstraction | Case, scope: Scope, noMatch?: Node): Recursion<Node> {
    let next = noMatch ?? (yield this.link(failing('patternFail', noMatchMessage(owner), owner.span), scope));
    for (let index = owner.clauses.length - 1; index >= 0; index--) next = yield this.clause(owner, index, scope, next);
    return next;
  }

  private *clause(owner: Abstraction | Case, index: number, start: Scope, otherwise: Node): Recursion<Node> {
    const clause = owner.clauses[index];
    const progress = { of: owner, clause: index, start };
    const guards = (scope: Scope): Recursion<Node> => this.guards(clause, progress, scope, otherwise);
    const self = this;
    function* matched(scope: Scope): Recursion<Node> {
      if (clause.where.length === 0) return yield guards(scope);
      return Object.assign(yield self.letIn(clause.where, owner, scope, guards), {
        progress: { ...progress, guard: 0 },
        span: clause.span,
      });
    }
    if (clause.patterns.length === 0) return yield matched(start);
    const span = { ...clause.span, end: clause.patterns[clause.patterns.length - 1].span.end };
    const own = node(Form.Clause, owner, start, {
      otherwise,
      progress,
      span: span.end > span.start ? span : clause.span,
    });
    return yield this.matching(own, clause.patterns, otherwise, matched);
  }

  private *guards(
    { guards }: Clause,
    progress: Extract<Progress, { clause: number }>,
    scope: Scope,
    otherwise: Node,
  ): Recursion<Node> {
    let next = otherwise;
    for (let guard = guards.length - 1; guard >= 0; guard--) {
      const { qualifiers, body } = guards[guard];
      const at = (qualifier: number): Progress => ({ ...progress, guard, qualifier });
      next = yield this.qualifiers(
        { owner: progress.of, qualifiers, at, end: (inner) => this.link(body, inner) },
        0,
        scope,
        next,
      );
    }
    return next;
  }

  protected comprehension(owner: Comprehension, scope: Scope): Recursion<Node> {
    const self = this;
    const at = (qualifier: number, rest: Node): Progress => ({ of: owner, qualifier, rest });
    function* end(inner: Scope, otherwise: Node): Recursion<Node> {
      const { element, qualifiers } = owner;
      return node(Form.Yield, owner, inner, {
        parts: [yield self.link(element, inner)],
        otherwise,
        span: element.span,
        progress: at(qualifiers.length, otherwise),
      });
    }
    const nil = node(Form.List, { kind: 'list', elements: [], span: owner.span }, scope, { isValue: true });
    return this.qualifiers({ owner, qualifiers: owner.qualifiers, at, end }, 0, scope, nil);
  }

  private *qualifiers(run: QualifierRun, index: number, scope: Scope, otherwise: Node): Recursion<Node> {
    const { owner, qualifiers, at, end } = run;
    const qualifier = qualifiers[index];
    if (!qualifier) return yield end(scope, otherwise);
    const where = { span: qualifier.span, progress: at(index, otherwise) };
    const rest = (inner: Scope, failed = otherwise): Recursion<Node> => this.qualifiers(run, index + 1, inner, failed);
    if (qualifier.kind === 'let') return Object.assign(yield this.letIn(qualifier.bindings, owner, scope, rest), where);
    if (qualifier.kind === 'test')
      return node(Form.If, owner, scope, {
        ...where,
        parts: [yield this.link(qualifier.test, scope)],
        next: yield rest(scope),
        otherwise,
      });
    const draws = owner.kind === 'comprehension';
    const own = node(draws ? Form.Draw : Form.Clause, owner, withCell(scope), { ...where, otherwise });
    const failed = draws ? own : otherwise;
    const next = yield this.matching(own, [qualifier.pattern], failed, (inner) => rest(inner, failed));
    return node(Form.Case, owner, scope, { ...where, parts: [yield this.link(qualifier.source, scope)], next });
  }
}

/** The qualifiers of a guard or a comprehension, and what they lead to. */
interface QualifierRun {
  readonly owner: Expr;
  readonly qualifiers: readonly Qualifier[];
  at(index: number, otherwise: Node): Progress;
  end(scope: Scope, otherwise: Node): Recursion<Node>;
}
