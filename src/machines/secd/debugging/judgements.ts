import { once, remembered } from '../../../base/collections.ts';
import { type Recursion, recurse } from '../../../base/recursion.ts';
import type { Expr } from '../../../fun/core/expr.ts';
import { printExpr } from '../../../fun/core/print.ts';
import { showValue } from '../../../fun/core/print-value.ts';
import { embed, subterms, type Term } from '../../../fun/core/term.ts';
import { Closure } from '../../../fun/core/value.ts';
import { type Branch, beginningOf, type History, onceKnown, type Tree } from '../../readings.ts';
import { Op } from '../code.ts';
import type { SecdConfig } from '../config.ts';
import { ancestryOf } from '../context.ts';
import { calleeAt } from './rules.ts';

const NO_VALUE = -1;
const shapes = new WeakMap<Closure, Map<Expr, number>>();

/** For an expression that is a value once the arguments of `env` are substituted: how many arguments it still takes. */
function* shapeOf(expr: Expr, env: Closure, known: Map<Expr, number>): Recursion<number> {
  const earlier = known.get(expr);
  if (earlier !== undefined) return earlier;
  let result = NO_VALUE;
  if (expr.kind === 'constant' || expr.kind === 'string' || expr.kind === 'nil') result = 0;
  else if (expr.kind === 'identifier') result = expr.fn.params.length || NO_VALUE;
  else if (expr.kind === 'variable') {
    const value = env.argument(expr.index);
    result = value instanceof Closure ? value.fn.params.length - value.count : 0;
  } else if (expr.kind === 'cons' || expr.kind === 'pack') {
    result = 0;
    for (const part of subterms(expr)) result = Math.min(result, yield shapeOf(part, env, known));
  } else if (expr.kind === 'apply') {
    const takes = yield shapeOf(expr.fn, env, known);
    if (takes > 1 && (yield shapeOf(expr.argument, env, known)) !== NO_VALUE) result = takes - 1;
  }
  known.set(expr, result);
  return result;
}

function isValue(expr: Expr, env: Closure): boolean {
  const known = shapes.get(env) ?? new Map<Expr, number>();
  shapes.set(env, known);
  return (known.get(expr) ?? recurse(shapeOf(expr, env, known))) !== NO_VALUE;
}

/** Rule AP evaluates both parts, and then has a third premise `V1 V2 ⇓ V`. */
const usesAp = (expr: Expr, env: Closure): boolean =>
  expr.kind === 'apply' && !(isValue(expr.fn, env) && isValue(expr.argument, env));

const isIn = (expr: Expr, frame: SecdConfig, { code, depth }: SecdConfig): boolean =>
  depth === frame.depth && code.op !== Op.End && ancestryOf(frame.env.fn).contains(expr, code.expr);

/** `COND1` or `COND2`, once the run has reached the position that has the deciding boolean on its stack. */
function numbered(rule: string, decided: SecdConfig | undefined): string {
  const truth = decided?.stack?.top;
  return typeof truth === 'boolean' ? `${rule}${truth ? 1 : 2}` : rule;
}

/** `expr ⇓ V`, whose code starts at `start`. `isThird` marks instead the last premise of the AP that proves that. */
class Judgement implements Branch {
  readonly step: number;
  private readonly end = onceKnown(() => this.endOf(this.expr, this.start));
  private readonly firstEnd = onceKnown(() => this.endOf(subterms(this.expr)[0], this.start));
  private readonly settled = onceKnown(() => this.end() && [...this.premises()]);

  constructor(
    private readonly tree: SecdJudgements,
    readonly key: string,
    private readonly expr: Expr,
    private readonly start: SecdConfig,
    private readonly isThird: boolean,
  ) {
    this.step = start.step;
  }

  tag(): string {
    const { expr, start } = this;
    if (this.isThird) return calleeAt(start) ? 'FID' : 'VAL';
    if (isValue(expr, start.env)) return 'VAL';
    switch (expr.kind) {
      case 'apply':
        return usesAp(expr, start.env) ? 'AP' : 'FID';
      case 'identifier':
        return 'CID';
      case 'if':
        return numbered('COND', this.firstEnd());
      case 'is':
        return numbered('IS', this.end());
      case 'builtin':
        return 'OP';
      case 'primitive':
        if (expr.primitive === 'elist') return numbered('ELIST', this.end());
        return expr.primitive === 'not' ? 'OP' : expr.primitive.toUpperCase();
      default:
        return expr.kind.toUpperCase();
    }
  }

  label(limit: number): string {
    const stack = this.end()?.stack;
    const result = stack ? showValue(stack.top, Math.ceil(limit / 3)) : '?';
    return `${printExpr(this.term(), { env: this.start.env, limit: Math.max(8, limit - result.length - 3) })} ⇓ ${result}`;
  }

  readonly parent = once((): Branch | undefined => {
    const { tree, expr, start } = this;
    const outer = this.isThird ? expr : ancestryOf(start.env.fn).parentOf(expr);
    if (outer) return tree.around(outer, start);
    const call = tree.history.before(start, start.depth - 1);
    return call && tree.at(call);
  });

  children(): readonly Branch[] {
    return this.settled() ?? [...this.premises()];
  }

  private term(): Term {
    const { span } = this.expr;
    const { stack } = this.start;
    if (!this.isThird) return this.expr;
    return {
      kind: 'apply',
      fn: embed(stack?.below?.top ?? null, span),
      argument: embed(stack?.top ?? null, span),
      span,
    };
  }

  private endOf(part: Expr, from: SecdConfig): SecdConfig | undefined {
    return this.tree.history.after(from, this.start.depth, (later) => !isIn(part, this.start, later));
  }

  private *premises(): Generator<Branch> {
    const { tree, expr, start } = this;
    const { depth } = start;
    const rule = this.tag();
    if (rule === 'VAL') return;
    if (rule === 'FID' || rule === 'CID') {
      const body = tree.history.after(start, depth + 1, (later) => later.depth > depth);
      if (body) yield tree.judgement(body.env.fn.body, body);
      return;
    }
    // Each part starts where the one before it ends.
    let from: SecdConfig | undefined = start;
    for (const part of expr.kind === 'if' ? [expr.test] : subterms(expr)) {
      yield tree.judgement(part, from);
      from = from === start ? this.firstEnd() : this.endOf(part, from);
      if (!from) return;
    }
    if (rule === 'AP') yield tree.judgement(expr, from, true);
    const branch = expr.kind === 'if' && tree.history.after(from, depth);
    if (branch) yield tree.judgement(from.stack?.top ? expr.whenTrue : expr.whenFalse, branch);
  }
}

/**
 * The big-step derivation, read off the run. By the correctness theorem each judgement `P ⇓ V` is one stretch of
 * steps: it starts where the code of P is next, and ends with V on top of the stack.
 */
export class SecdJudgements implements Tree<SecdConfig> {
  private readonly made = new Map<string, Branch>();

  constructor(readonly history: History<SecdConfig>) {}

  /** The innermost judgement that the next instruction works on. */
  at(config: SecdConfig): Branch {
    const { code, env, depth } = config;
    if (code.op === Op.End) {
      const call = this.history.before(config, depth - 1);
      return call ? this.at(call) : this.judgement(code.expr, this.history.start);
    }
    if (usesAp(code.expr, env)) return this.judgement(code.expr, config, true);
    const ancestry = ancestryOf(env.fn);
    let expr = code.expr;
    // VAL and FID have no premises for the values within them.
    for (let outer = ancestry.parentOf(expr); outer && isValue(expr, env); outer = ancestry.parentOf(expr)) {
      if (!isValue(outer, env) && (outer.kind !== 'apply' || usesAp(outer, env))) break;
      expr = outer;
    }
    return this.around(expr, config);
  }

  /** The judgement about `expr` that `config` is within. */
  around(expr: Expr, config: SecdConfig): Branch {
    return this.judgement(
      expr,
      beginningOf(this.history, config, config.depth, (other) => isIn(expr, config, other)),
    );
  }

  judgement(expr: Expr, start: SecdConfig, isThird = false): Branch {
    const key = `${start.step}:${ancestryOf(start.env.fn).numberOf(expr)}${isThird ? '.3' : ''}`;
    return remembered(this.made, key, () => new Judgement(this, key, expr, start, isThird));
  }
}
