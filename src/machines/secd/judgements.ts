import { once, remembered } from '../../base/collections.ts';
import { type Recursion, recurse } from '../../base/recursion.ts';
import { type Expr, embed, subterms, type Term } from '../../fun/core/expr.ts';
import { printExpr } from '../../fun/core/print.ts';
import { Closure, showValue, type Value } from '../../fun/core/value.ts';
import { type Branch, beginningOf, type History, onceKnown, type Tree } from '../readings.ts';
import { Op } from './code.ts';
import type { SecdConfig } from './config.ts';
import { ancestryOf } from './context.ts';
import { calleeAt } from './rules.ts';

const NO_VALUE = -1;
const shapes = new WeakMap<Closure, Map<Expr, number>>();

/** Whether `expr`, with the arguments of `env` substituted, is a value. */
function isValue(expr: Expr, env: Closure): boolean {
  const known = shapes.get(env) ?? new Map<Expr, number>();
  shapes.set(env, known);
  // For a value, the number of arguments that it still takes.
  function* shape(part: Expr): Recursion<number> {
    let result = known.get(part);
    if (result !== undefined) return result;
    if (part.kind === 'variable') {
      const value = env.argument(part.index);
      result = value instanceof Closure ? value.fn.params.length - value.count : 0;
    } else if (part.kind === 'identifier') result = part.fn.params.length || NO_VALUE;
    else if (part.kind === 'cons') result = Math.min(0, yield shape(part.head), yield shape(part.tail));
    else if (part.kind === 'apply') {
      const takes = yield shape(part.fn);
      result = takes > 1 && (yield shape(part.argument)) !== NO_VALUE ? takes - 1 : NO_VALUE;
    } else result = part.kind === 'constant' || part.kind === 'nil' ? 0 : NO_VALUE;
    known.set(part, result);
    return result;
  }
  return (known.get(expr) ?? recurse(shape(expr))) !== NO_VALUE;
}

/** Rule AP evaluates both parts, and then has a third premise `V1 V2 ⇓ V`. */
const usesAp = (expr: Expr, env: Closure): boolean =>
  expr.kind === 'apply' && !(isValue(expr.fn, env) && isValue(expr.argument, env));

const isIn = (expr: Expr, frame: SecdConfig, { code, depth }: SecdConfig): boolean =>
  depth === frame.depth && code.op !== Op.End && ancestryOf(frame.env.fn).contains(expr, code.expr);

/**
 * The big-step derivation, read off the run. By the correctness theorem each judgement `P ⇓ V` is one stretch of
 * steps: it starts where the code of P is next, and ends with V on top of the stack.
 */
export function secdJudgements(history: History<SecdConfig>): Tree<SecdConfig> {
  const made = new Map<string, Branch>();

  /** The judgement about `expr` that `config` is within. */
  const around = (expr: Expr, config: SecdConfig): Branch =>
    judgement(
      expr,
      beginningOf(history, config, config.depth, (other) => isIn(expr, config, other)),
      false,
    );

  /** The innermost judgement that the next instruction works on. */
  function current(config: SecdConfig): Branch {
    const { code, env, depth } = config;
    if (code.op === Op.End) {
      const call = history.before(config, depth - 1);
      return call ? current(call) : judgement(code.expr, history.start, false);
    }
    if (usesAp(code.expr, env)) return judgement(code.expr, config, true);
    const ancestry = ancestryOf(env.fn);
    let expr = code.expr;
    // VAL and FID have no premises for the values within them.
    for (let outer = ancestry.parentOf(expr); outer && isValue(expr, env); outer = ancestry.parentOf(expr)) {
      if (!isValue(outer, env) && (outer.kind !== 'apply' || usesAp(outer, env))) break;
      expr = outer;
    }
    return around(expr, config);
  }

  function judgement(expr: Expr, start: SecdConfig, isThird: boolean): Branch {
    const key = `${start.step}:${ancestryOf(start.env.fn).numberOf(expr)}${isThird ? '.3' : ''}`;
    return remembered(made, key, () => build(key, expr, start, isThird));
  }

  function build(key: string, expr: Expr, start: SecdConfig, isThird: boolean): Branch {
    const { env, depth } = start;
    const endOf = (part: Expr, from: SecdConfig): SecdConfig | undefined =>
      history.after(from, depth, (later) => !isIn(part, start, later));
    const end = onceKnown(() => endOf(expr, start));
    const firstEnd = onceKnown(() => endOf(subterms(expr)[0], start));
    const valueAt = (config: SecdConfig | undefined): Value | undefined => config?.stack?.top;
    const { span } = expr;
    const term: Term = isThird
      ? {
          kind: 'apply',
          fn: embed(start.stack?.below?.top ?? null, span),
          argument: embed(start.stack?.top ?? null, span),
          span,
        }
      : expr;

    function tag(): string {
      if (isThird) return calleeAt(start) ? 'FID' : 'VAL';
      if (isValue(expr, env)) return 'VAL';
      const numbered = (rule: string, truth: unknown): string =>
        rule + (truth === true ? '1' : truth === false ? '2' : '');
      if (expr.kind === 'apply') return usesAp(expr, env) ? 'AP' : 'FID';
      if (expr.kind === 'if') return numbered('COND', valueAt(firstEnd()));
      if (expr.kind !== 'primitive') return expr.kind === 'identifier' ? 'CID' : expr.kind.toUpperCase();
      return expr.primitive === 'elist'
        ? numbered('ELIST', valueAt(end()))
        : expr.primitive === 'not'
          ? 'OP'
          : expr.primitive.toUpperCase();
    }

    function* premises(): Generator<Branch> {
      const rule = tag();
      if (rule === 'VAL') return;
      if (rule === 'FID' || rule === 'CID') {
        const body = history.after(start, depth + 1, (later) => later.depth > depth);
        if (body) yield judgement(body.env.fn.body, body, false);
        return;
      }
      const [first, second] = subterms(expr);
      yield judgement(first, start, false);
      const middle = firstEnd();
      if (!second || !middle) return;
      if (expr.kind === 'if') {
        const branch = history.after(middle, depth);
        if (branch) yield judgement(valueAt(middle) ? expr.whenTrue : expr.whenFalse, branch, false);
        return;
      }
      yield judgement(second, middle, false);
      const applying = rule === 'AP' ? endOf(second, middle) : undefined;
      if (applying) yield judgement(expr, applying, true);
    }

    function parent(): Branch | undefined {
      const outer = isThird ? expr : ancestryOf(env.fn).parentOf(expr);
      if (outer) return around(outer, start);
      const call = history.before(start, depth - 1);
      return call && current(call);
    }

    const settled = onceKnown(() => end() && [...premises()]);
    return {
      key,
      step: start.step,
      tag,
      label(limit) {
        const value = valueAt(end());
        const result = value === undefined ? '?' : showValue(value, Math.ceil(limit / 3));
        return `${printExpr(term, { env, limit: Math.max(8, limit - result.length - 3) })} ⇓ ${result}`;
      },
      parent: once(parent),
      children: () => settled() ?? [...premises()],
    };
  }

  return { at: current };
}
