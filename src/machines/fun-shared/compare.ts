import type { Constant } from '../../base/constant.ts';
import { type Halt, stuck } from '../../base/limits.ts';
import { Closure, Cons, Data, firstDifference, sortOf, type Value } from '../../fun/core/value.ts';
import type { Operator } from '../../source/operators.ts';
import { applyOperator } from '../arithmetic.ts';

/** `nil` comes before any other list, `F` before `T`, and constructors in the order of their declaration. */
function rankOf(value: Value): unknown {
  if (typeof value === 'string') return value.codePointAt(0);
  if (value instanceof Data) return value.con.index;
  if (value === null || value === false) return 0;
  return value instanceof Cons || value === true ? 1 : value;
}

/** Two structures compare as the first parts in which they differ do. */
export function compareStructures(operator: Operator, left: Value, right: Value): Constant | Halt {
  const difference = firstDifference(left, right, false);
  if (!difference) return applyOperator(operator, 0, 0);
  const [a, b] = difference;
  if (a instanceof Closure || sortOf(a) !== sortOf(b))
    return stuck(`rule op does not apply: ${sortOf(a)} cannot be compared with ${sortOf(b)}`);
  return applyOperator(operator, rankOf(a), rankOf(b));
}
