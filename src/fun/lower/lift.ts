import { MAX_CAPTURES } from '../../base/limits.ts';
import { type Recursion, recurse } from '../../base/recursion.ts';
import { commas } from '../../base/text.ts';
import { limitError } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import type { Expr, Fn, Variable } from '../core/expr.ts';
import { subterms, withSubterms } from '../core/term.ts';
import type { Binder } from '../syntax/names.ts';

/** A parameter of one function. The functions inside that one can use it too, until lifting passes it to them. */
export interface Slot {
  readonly binder: Binder;
  readonly owner: Fn;
  readonly place: number;
}

interface Draft {
  readonly own: readonly Slot[];
  /** The function that it is inside. */
  readonly outer: Fn | undefined;
  /** The variables of other functions, and the local functions, that its body uses, in order. */
  readonly mentions: Set<Slot | Fn>;
  /** Set once it is known. */
  captured?: readonly Slot[];
}

/**
 * Lambda lifting. Each function inside another becomes a top-level one that takes the variables it captures as extra
 * first parameters, and each use of it becomes that function applied to them.
 */
export class Lifter {
  readonly functions: Fn[] = [];
  private readonly drafts: Draft[] = [];
  private readonly foreign = new Map<Variable, Slot>();
  private lifted = 0;
  private captures = 0;

  /** `replaced` is told of each node that lifting builds anew. */
  constructor(private readonly replaced: (old: Expr, now: Expr) => void) {}

  /** Introduces a function, whose body is yet to be set. */
  declare(heading: Pick<Fn, 'name' | 'writtenName' | 'madeFrom' | 'span'>, binders: readonly Binder[], outer?: Fn): Fn {
    const params = binders.map(({ name }) => ({ name, captured: false }));
    const fn: Fn = {
      index: this.functions.length,
      ...heading,
      params,
      body: { kind: 'nil', span: heading.span },
      quote: undefined,
    };
    this.functions.push(fn);
    this.drafts.push({
      own: binders.map((binder, place) => ({ binder, owner: fn, place })),
      outer,
      mentions: new Set(),
    });
    return fn;
  }

  /** One for each parameter that it has so far. */
  slotsOf(fn: Fn): readonly Slot[] {
    const { own, captured = [] } = this.drafts[fn.index];
    return captured.length > 0 ? [...captured, ...own] : own;
  }

  outerOf(fn: Fn): Fn | undefined {
    return this.drafts[fn.index].outer;
  }

  variable(slot: Slot, user: Fn, span: Span): Expr {
    const variable: Variable = { kind: 'variable', name: slot.binder.name, index: slot.place, span };
    if (slot.owner === user) return variable;
    this.foreign.set(variable, slot);
    this.drafts[user.index].mentions.add(slot);
    return variable;
  }

  identifier(fn: Fn, user: Fn, span: Span): Expr {
    if (this.outerOf(fn)) this.drafts[user.index].mentions.add(fn);
    return { kind: 'identifier', fn, span };
  }

  /** Lifts the functions that have been declared since the last time. */
  lift(): void {
    const functions = this.functions.slice(this.lifted);
    this.lifted = this.functions.length;
    this.captures = 0;
    // A function is declared before those inside it, so its captures are known when theirs are wanted.
    for (const fn of functions) this.drafts[fn.index].captured = this.outerOf(fn) ? this.capturedBy(fn) : [];
    for (const fn of functions) this.addParameters(fn);
    for (const fn of functions) if (this.drafts[fn.index].mentions.size > 0) this.rewrite(fn);
    this.foreign.clear();
  }

  private count(span: Span): void {
    if (++this.captures <= MAX_CAPTURES) return;
    const message = `lambdas and lets pass variables along more than the limit of ${commas(MAX_CAPTURES)} times`;
    throw limitError({ message, span, hint: 'declare the local functions at the top of the file' });
  }

  /** To use a function is to use what that captures. */
  private capturedBy(root: Fn): Slot[] {
    const captured = new Set<Slot>();
    const inside = new Set<Fn>();
    const pending: (Slot | Fn)[] = [root];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if ('owner' in next) {
        if (inside.has(next.owner) || captured.has(next)) continue;
        captured.add(next);
        this.count(next.binder.span);
      } else if (!inside.has(next)) {
        const draft = this.drafts[next.index];
        if (!draft.captured) inside.add(next);
        for (const mention of [...(draft.captured ?? draft.mentions)].reverse()) pending.push(mention);
      }
    }
    return [...captured];
  }

  private addParameters(fn: Fn): void {
    const { captured = [] } = this.drafts[fn.index];
    if (captured.length === 0) return;
    const taken = new Set(fn.params.map(({ name }) => name));
    const extra = captured.map(({ binder }) => {
      // A captured variable can be hidden by another of the same name; a prime tells them apart.
      let { name } = binder;
      while (taken.has(name)) name += "'";
      taken.add(name);
      return { name, captured: true };
    });
    fn.params = [...extra, ...fn.params];
  }

  private rewrite(fn: Fn): void {
    const { drafts, foreign, replaced } = this;
    const places = new Map(this.slotsOf(fn).map((slot, index) => [slot, index]));
    const variable = (slot: Slot, span: Span): Expr => {
      const index = places.get(slot);
      if (index === undefined) throw new Error(`the variable ${slot.binder.name} was not captured`);
      return { kind: 'variable', name: fn.params[index].name, index, span };
    };
    function* visit(expr: Expr): Recursion<Expr> {
      const { span } = expr;
      const parts: Expr[] = [];
      for (const part of subterms(expr)) parts.push(yield visit(part));
      let made = withSubterms(expr, parts);
      if (expr.kind === 'variable') made = variable(foreign.get(expr) ?? drafts[fn.index].own[expr.index], span);
      for (const slot of expr.kind === 'identifier' ? (drafts[expr.fn.index].captured ?? []) : []) {
        count(span);
        made = { kind: 'apply', fn: made, argument: variable(slot, span), span };
      }
      replaced(expr, made);
      return made;
    }
    const count = (span: Span): void => this.count(span);
    fn.body = recurse(visit(fn.body));
  }
}
