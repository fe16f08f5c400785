import type { Recursion } from '../../../base/recursion.ts';
import { made, recurse } from '../../../base/recursion.ts';
import { tupleOf } from '../../../fun/core/data.ts';
import type { Expr, Fn, Quotation } from '../../../fun/core/expr.ts';
import type { Conditional } from '../../../fun/core/forms.ts';
import type { Then } from '../../../fun/lower/context.ts';
import { Lowering } from '../../../fun/lower/lower.ts';
import type { Access } from '../../../fun/lower/paths.ts';
import type { Former } from '../../../fun/lower/primitives.ts';
import type { Scope } from '../../../fun/lower/scope.ts';
import { entryOf } from '../../../fun/lower/scope.ts';
import type { Meaning } from '../../../fun/names/meaning.ts';
import type { Call } from '../../../fun/names/spine.ts';
import type { Binder } from '../../../fun/syntax/names.ts';
import type { Lambda, Syntax } from '../../../fun/syntax/tree.ts';
import type { Types } from '../../../fun/types/context.ts';
import type { Findings } from '../../../source/diagnostic.ts';
import type { Span } from '../../../source/source.ts';
import type { HaskellResolver } from '../names/resolve.ts';
import type { Annotated, Bindings, Tuple } from '../syntax/tree.ts';
import { body, branch, functionOf, rightSideOf } from './bindings.ts';
import { Budget } from './budget.ts';
import { haskellFormerOf } from './builtins.ts';
import { ComprehensionLowering } from './comprehension.ts';
import type { HaskellContext } from './context.ts';
import { Coverage } from './coverage.ts';
import { Demands, isConnective } from './demands.ts';
import { lowerMatch } from './matching.ts';
import { withPending } from './pending.ts';
import { EquationPlaces } from './places.ts';
import { quoteSection } from './quote.ts';

/** Lowers Haskell's forms too, and the part of the prelude that is used. */
export class HaskellLowering extends Lowering implements HaskellContext {
  declare readonly places: EquationPlaces;
  readonly budget = new Budget();
  readonly coverage: Coverage;
  readonly demands: Demands;
  isQuery = false;
  private readonly visited = new Set<Syntax>();

  constructor(
    override readonly resolver: HaskellResolver,
    readonly types: Types | undefined,
    readonly findings: Findings,
  ) {
    super(resolver, new EquationPlaces());
    this.coverage = new Coverage(resolver, findings);
    this.demands = new Demands(resolver, this.coverage, this.budget);
  }

  /** Lowers an expression as if it stood in `scope`, to a function of the variables that it uses. */
  lowerQuery(syntax: Syntax, scope: Scope): Fn {
    this.isQuery = true;
    this.budget.spent = 0;
    const heading = { name: 'expression', writtenName: 'expression', madeFrom: 'function', span: syntax.span } as const;
    const fn = this.lifter.declare(heading, [], scope.fn);
    recurse(this.define({ ...scope, fn, owner: fn.name }, (inner) => body(syntax, inner, this)));
    this.budget.spent = 0;
    this.finish();
    return fn;
  }

  /** Lowers an expression whose local values have been seen to. */
  override expression(syntax: Syntax, scope: Scope): Recursion<Expr> {
    if (scope.mayHavePending) this.chargeIfRepeated(syntax);
    switch (syntax.kind) {
      case 'constant':
      case 'string':
      case 'nil':
        // Only under a `where` can it be lowered twice, and the debugger must then tell the two apart.
        return made<Expr>(scope.mayHavePending ? { ...syntax } : syntax);
      case 'bindings':
        return this.bindings(syntax, scope);
      case 'match':
        return lowerMatch(syntax, scope, this);
      case 'comprehension':
        return new ComprehensionLowering(syntax, this).elements(0, scope);
      case 'annotated':
        return this.annotated(syntax, scope);
      case 'tuple':
        return this.tuple(syntax, scope);
      default:
        return super.expression(syntax, scope);
    }
  }

  override body(syntax: Syntax, scope: Scope): Recursion<Expr> {
    return body(syntax, scope, this);
  }

  override topLevelName(name: string): string {
    const isTaken = this.resolver.namespace.module.declarations.some(({ binder }) => binder.name === name);
    return super.topLevelName(isTaken ? `Prelude.${name}` : name);
  }

  override exprOf(access: Access, scope: Scope, span: Span): Expr {
    this.budget.spend(access.path.length, span);
    return super.exprOf(access, scope, span);
  }

  protected override quote(syntax: Lambda, inner: Scope): Quotation {
    return syntax.isSection ? quoteSection(syntax, inner, this) : super.quote(syntax, inner);
  }

  protected override formerOf(meaning: Meaning, head: Syntax): Former {
    return haskellFormerOf(meaning, head, this);
  }

  protected override operand(argument: Syntax, scope: Scope, call: Call): Recursion<Expr> {
    return isConnective(call) ? this.body(argument, scope) : this.expression(argument, scope);
  }

  protected override use(binder: Binder, span: Span, scope: Scope): Recursion<Expr> {
    const entry = entryOf(binder, scope);
    if (entry?.kind === 'pending')
      return this.demands.isValue(entry.definition)
        ? rightSideOf(entry, scope, this)
        : functionOf(entry, scope, span, this);
    // One of the prelude's is declared when it is first used, so only what is used is compiled.
    const borrowed = this.resolver.namespace.borrowed.get(binder);
    if (borrowed && !this.topLevel.has(binder)) this.declare(borrowed, this.topLevelName(binder.name));
    return super.use(binder, span, scope);
  }

  protected override conditional(
    { test, whenTrue, whenFalse, span }: Conditional<Syntax>,
    scope: Scope,
  ): Recursion<Expr> {
    const yes: Then = (inner) => body(whenTrue, inner, this);
    const no: Then = (inner) => body(whenFalse, inner, this);
    return branch(test, scope, [yes, no], span, this);
  }

  private *bindings(syntax: Bindings, scope: Scope): Recursion<Expr> {
    const inner = withPending(scope, syntax.definitions);
    return this.places.begin(yield body(syntax.body, inner, this), inner);
  }

  private *annotated(syntax: Annotated, scope: Scope): Recursion<Expr> {
    return yield this.expression(syntax.body, scope);
  }

  private *tuple({ parts, span }: Tuple, scope: Scope): Recursion<Expr> {
    const fields: Expr[] = [];
    for (const part of parts) fields.push(yield this.expression(part, scope));
    return { kind: 'pack', con: tupleOf(fields.length), fields, span };
  }

  /** A local definition is lowered once for each path that needs it. */
  private chargeIfRepeated(syntax: Syntax): void {
    if (this.visited.has(syntax)) this.budget.spend(1, syntax.span);
    else this.visited.add(syntax);
  }
}
