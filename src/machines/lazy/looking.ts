import type { Constant } from '../../base/constant.ts';
import { type Halt, stuck } from '../../base/limits.ts';
import type { Expr } from '../../fun/core/expr.ts';
import { Closure, Cons, Data, sortOf } from '../../fun/core/value.ts';
import type { Operator } from '../../source/operators.ts';
import { NOT_NEEDS_BOOLEAN } from '../arithmetic.ts';
import { compareStructures } from '../fun-shared/compare.ts';
import { Built, outermost, Pair, type Ref, type Whnf } from './values.ts';

// The rules that look at the outermost form of a value.

export const needs = (rule: string, wanted: string, found: Whnf): Halt =>
  stuck(`rule ${rule} does not apply: it needs ${wanted}, but has ${sortOf(outermost(found))}`);

/** `hd`, `tl`, `elist`, `not`, `hasValue`, `is` or `field`. A part comes out as unevaluated as it went in. */
export function match(expr: Expr, value: Whnf): Ref | Halt {
  if (expr.kind === 'builtin') return true;
  if (expr.kind === 'primitive') {
    const { primitive } = expr;
    if (primitive === 'not') return typeof value === 'boolean' ? !value : NOT_NEEDS_BOOLEAN;
    if (value instanceof Pair || value instanceof Cons)
      return primitive === 'elist' ? false : primitive === 'hd' ? value.head : value.tail;
    if (value !== null) return needs(primitive, 'a list', value);
    return primitive === 'elist' ? true : stuck(`rule ${primitive} does not apply: the list is empty`);
  }
  const made = value instanceof Built || value instanceof Data ? value : undefined;
  if (expr.kind === 'is')
    return made?.con.type === expr.con.type
      ? made.con === expr.con
      : needs('is', `a value of type ${expr.con.type.name}`, value);
  return expr.kind === 'field' && made?.con === expr.con
    ? made.fields[expr.index]
    : needs('field', 'a value made by its constructor', value);
}

/** Whether two values have the same outermost form, so that their parts decide a comparison. */
export function isAlike(left: Whnf, right: Whnf): boolean {
  const [a, b] = [outermost(left), outermost(right)];
  if (a instanceof Data) return b instanceof Data && a.con === b.con;
  return a instanceof Cons ? b instanceof Cons : a === b && !(a instanceof Closure);
}

/** A comparison of values that are not alike, or that have no parts. */
export const compare = (operator: Operator, left: Whnf, right: Whnf): Constant | Halt =>
  compareStructures(operator, outermost(left), outermost(right));
