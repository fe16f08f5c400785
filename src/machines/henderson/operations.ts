import { type Integer, isInteger, toInteger } from '../../base/constant.ts';
import { isFalse, isTrue, Pair, type Sexp } from '../../lisp/sexp.ts';
import { Op } from './code.ts';
import { isPlaceholder } from './config.ts';

// Each gives nothing if its rule does not apply.

export const truth = (holds: boolean): Sexp => (holds ? 'T' : 'F');

/** The pair of a list that has `index` others before it. */
export function cellAt(list: Sexp, index: number): Pair | undefined {
  let cell = list;
  for (let left = index; left > 0 && cell instanceof Pair; left--) cell = cell.cdr;
  return cell instanceof Pair && index >= 0 ? cell : undefined;
}

export const carOf = (value: Sexp | undefined, now: number): Sexp | undefined =>
  value instanceof Pair && !isPlaceholder(value, now) ? value.car : undefined;

export function locate(env: Sexp, frame: number, item: number, now: number): Sexp | undefined {
  const values = carOf(cellAt(env, frame), now);
  return values === undefined ? undefined : carOf(cellAt(values, item), now);
}

export const areSame = (a: Sexp, b: Sexp): boolean =>
  a === b ? !(a instanceof Pair) : typeof a === 'string' && (isTrue(a) ? isTrue(b) : isFalse(a) && isFalse(b));

/** Division rounds towards zero, as in the Pascal of the book's machine. */
function exactly(op: Op, m: bigint, n: bigint): Integer | undefined {
  if (op === Op.ADD) return toInteger(m + n);
  if (op === Op.SUB) return toInteger(m - n);
  if (op === Op.MUL) return toInteger(m * n);
  return n === 0n ? undefined : toInteger(op === Op.DIV ? m / n : m % n);
}

export function calculate(op: Op, m: Sexp, n: Sexp): Sexp | undefined {
  if (!isInteger(m) || !isInteger(n)) return undefined;
  if (op === Op.LEQ) return truth(m <= n);
  if (op >= Op.LT) return truth(op === Op.LT ? m < n : op === Op.GT ? m > n : m >= n);
  if (typeof m === 'number' && typeof n === 'number') {
    const result =
      op === Op.ADD ? m + n : op === Op.SUB ? m - n : op === Op.MUL ? m * n : op === Op.REM ? m % n : (m - (m % n)) / n;
    // Adding 0 turns JavaScript's -0 into 0.
    if (Math.abs(result) <= Number.MAX_SAFE_INTEGER) return result + 0;
  }
  return exactly(op, BigInt(m), BigInt(n));
}
