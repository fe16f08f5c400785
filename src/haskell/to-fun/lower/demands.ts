import { remembered } from '../../../base/collections.ts';
import { type Recursion, recurse, type Within } from '../../../base/recursion.ts';
import { preorder } from '../../../base/tree.ts';
import { type Call, callIn } from '../../../fun/names/spine.ts';
import type { Binder } from '../../../fun/syntax/names.ts';
import type { Definition, Syntax } from '../../../fun/syntax/tree.ts';
import type { Span } from '../../../source/source.ts';
import type { HaskellResolver } from '../names/resolve.ts';
import type { Clause, Match } from '../syntax/tree.ts';
import { childrenOf, expressionsIn } from '../syntax/tree.ts';
import type { Budget } from './budget.ts';
import type { Coverage } from './coverage.ts';

/** Local values, each after those that it needs. */
export type Demand = ReadonlySet<Binder>;

const NONE: Demand = new Set();

const common = (a: Demand, b: Demand): Demand =>
  a === b || a.size === 0 ? a : new Set([...a].filter((binder) => b.has(binder)));

export const isConnective = ({ meaning, args }: Call): boolean =>
  meaning?.kind === 'builtin' && (meaning.name === '&&' || meaning.name === '||') && args.length === 2;

/**
 * Finds which values of a `where` or a `let` an expression is sure to need. Evaluating each at the first place that is
 * sure to need it, and no sooner, gives Haskell's answers on an eager machine.
 */
export class Demands {
  private readonly bySyntax = new Map<Syntax, Demand>();
  private readonly byClause = new Map<Clause, Demand[]>();
  private readonly cyclic = new Map<Definition, boolean>();

  constructor(
    private readonly resolver: HaskellResolver,
    private readonly coverage: Coverage,
    private readonly budget: Budget,
  ) {}

  of(syntax: Syntax): Demand {
    return this.bySyntax.get(syntax) ?? recurse(this.visit(syntax));
  }

  /** What is sure to be needed once the guard at `index` is reached. */
  ofGuards(clause: Clause, index: number): Demand {
    if (!this.byClause.has(clause)) recurse(this.guards(clause));
    return this.byClause.get(clause)?.[index] ?? NONE;
  }

  /** A definition with no parameters that needs itself is evaluated at each use, like a constant. */
  isValue(definition: Definition): boolean {
    const reachesItself = (): boolean => this.reachedFrom(this.resolver.usedBy(definition)).includes(definition);
    return definition.params.length === 0 && !remembered(this.cyclic, definition, reachesItself);
  }

  /** The local definitions that these names lead to. */
  reachedFrom(binders: Iterable<Binder>): Definition[] {
    const reached = new Set(binders);
    const definitions: Definition[] = [];
    for (const binder of reached) {
      const definition = this.resolver.localDefinition(binder);
      if (!definition) continue;
      definitions.push(definition);
      this.budget.spend(1, binder.span);
      for (const used of this.resolver.usedBy(definition)) reached.add(used);
    }
    return definitions;
  }

  /**
   * The values that these may need and that call the function they are part of. To evaluate one of those afresh for
   * each element of a list would take exponential time, so a loop or a function value counts as needing them.
   */
  recursiveIn(roots: readonly Syntax[]): Demand {
    const { resolver } = this;
    if (resolver.reentrant.size === 0) return NONE;
    const named = roots
      .flatMap((root) => [...preorder(root, childrenOf)])
      .flatMap((part) => resolver.binderOf(part) ?? []);
    const found = this.reachedFrom(named).filter(
      (definition) => resolver.reentrant.has(definition) && this.isValue(definition),
    );
    return new Set(found.reverse().map(({ binder }) => binder));
  }

  both(a: Demand, b: Demand, span: Span): Demand {
    if (a.size === 0 || a === b) return b;
    if ([...b].every((binder) => a.has(binder))) return a;
    this.budget.spend(a.size + b.size, span);
    return new Set([...a, ...b]);
  }

  private *all(parts: readonly Syntax[]): Within<Demand, Demand> {
    let demand = NONE;
    for (const part of parts) demand = this.both(demand, yield this.visit(part), part.span);
    return demand;
  }

  private *visit(syntax: Syntax): Recursion<Demand> {
    const known = this.bySyntax.get(syntax);
    if (known) return known;
    // A recursive call, met on the way, is taken to need nothing.
    this.bySyntax.set(syntax, NONE);
    const demand = yield* this.rule(syntax);
    this.bySyntax.set(syntax, demand);
    return demand;
  }

  private *rule(syntax: Syntax): Recursion<Demand> {
    switch (syntax.kind) {
      case 'name':
      case 'apply':
        return yield* this.call(callIn(syntax, this.resolver));
      case 'if':
        return this.both(
          yield this.visit(syntax.test),
          common(yield this.visit(syntax.whenTrue), yield this.visit(syntax.whenFalse)),
          syntax.span,
        );
      case 'lambda':
        return this.recursiveIn([syntax.body]);
      case 'bindings': {
        const own = new Set(syntax.definitions.map(({ binder }) => binder));
        return new Set([...(yield this.visit(syntax.body))].filter((binder) => !own.has(binder)));
      }
      case 'match':
        return yield* this.match(syntax);
      case 'comprehension':
        return syntax.qualifiers[0].kind === 'let' ? NONE : yield* this.all(expressionsIn(syntax.qualifiers[0]));
      default:
        return yield* this.all(childrenOf(syntax));
    }
  }

  private *call(call: Call): Recursion<Demand> {
    const { head, meaning, args } = call;
    const operands = yield* this.all(
      args.slice(0, isConnective(call) ? 1 : args.length).map(({ argument }) => argument),
    );
    if (!meaning) return this.both(yield this.visit(head), operands, head.span);
    const definition = meaning.kind === 'binder' ? this.resolver.localDefinition(meaning.binder) : undefined;
    if (!definition) return operands;
    const isRun = args.length >= definition.params.length;
    const inside = isRun ? yield this.visit(definition.body) : this.recursiveIn([head]);
    const itself = this.isValue(definition) ? new Set([definition.binder]) : NONE;
    return this.both(this.both(inside, itself, head.span), operands, head.span);
  }

  private *match(match: Match): Recursion<Demand> {
    const subjects = yield* this.all(match.subjects);
    if (!this.coverage.isExhaustive(match)) return subjects;
    let everywhere: Demand | undefined;
    for (const clause of match.clauses) {
      const demand = yield this.guards(clause);
      everywhere = common(everywhere ?? demand, demand);
    }
    return this.both(subjects, everywhere ?? NONE, match.span);
  }

  private *guards(clause: Clause): Recursion<Demand> {
    const demands: Demand[] = [];
    let rest = NONE;
    for (const guard of clause.guards.toReversed()) {
      const steps = guard.qualifiers.flatMap((qualifier) => (qualifier.kind === 'let' ? [] : expressionsIn(qualifier)));
      const ifChosen = yield* this.all([...steps, guard.body]);
      rest = this.coverage.alwaysHolds(guard)
        ? ifChosen
        : this.both(yield this.visit(steps[0]), common(ifChosen, rest), guard.span);
      demands.push(rest);
    }
    this.byClause.set(clause, demands.reverse());
    return rest;
  }
}
