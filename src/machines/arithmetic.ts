import { type Constant, type Integer, isInteger, toInteger } from '../base/constant.ts';
import { type Halt, INTEGER_LIMIT, stuck } from '../base/limits.ts';
import { type Connective, isEquality, type Operator } from '../source/operators.ts';

const DIVISION_BY_ZERO = stuck('rule op does not apply: division by zero');

function exactly(operator: Operator, left: Integer, right: Integer): Constant | Halt {
  const [m, n] = [BigInt(left), BigInt(right)];
  if (n === 0n && (operator === '/' || operator === '%')) return DIVISION_BY_ZERO;
  // JavaScript rounds towards zero; these languages round down.
  const roundedUp = (): boolean => m < 0n !== n < 0n && m % n !== 0n;
  switch (operator) {
    case '+':
      return toInteger(m + n) ?? INTEGER_LIMIT;
    case '-':
      return toInteger(m - n) ?? INTEGER_LIMIT;
    case '*':
      return toInteger(m * n) ?? INTEGER_LIMIT;
    case '/':
      return toInteger(roundedUp() ? m / n - 1n : m / n) ?? INTEGER_LIMIT;
    case '%':
      return toInteger(roundedUp() ? (m % n) + n : m % n) ?? INTEGER_LIMIT;
    default:
      return onSmall(operator, m < n ? -1 : m > n ? 1 : 0, 0);
  }
}

function onSmall(operator: Operator | Connective, m: number, n: number): Constant | Halt {
  let result: number;
  switch (operator) {
    case '+':
      result = m + n;
      break;
    case '-':
      result = m - n;
      break;
    case '<':
      return m < n;
    case '==':
      return m === n;
    case '>':
      return m > n;
    case '<=':
      return m <= n;
    case '>=':
      return m >= n;
    case '!=':
      return m !== n;
    case '*':
      // Adding 0 turns JavaScript's -0 into 0.
      result = m * n + 0;
      break;
    case '&&':
    case '||':
      return connect(operator, m, n);
    default:
      if (m < 0 || n <= 0) return exactly(operator, m, n);
      return operator === '%' ? m % n : (m - (m % n)) / n;
  }
  return Math.abs(result) <= Number.MAX_SAFE_INTEGER ? result : exactly(operator, m, n);
}

function connect(operator: Connective, m: unknown, n: unknown): Constant | Halt {
  if (typeof m === 'boolean' && typeof n === 'boolean') return operator === '&&' ? m && n : m || n;
  return stuck(`rule op does not apply: \`${operator}\` needs two booleans on top of the stack`);
}

/** `m op n` on the machines, or why there is no such constant. */
export function applyOperator(operator: Operator | Connective, m: unknown, n: unknown): Constant | Halt {
  if (typeof m === 'number' && typeof n === 'number') return onSmall(operator, m, n);
  if (operator === '&&' || operator === '||') return connect(operator, m, n);
  if (isInteger(m) && isInteger(n)) return exactly(operator, m, n);
  if (!isEquality(operator))
    return stuck(`rule op does not apply: \`${operator}\` needs two integers on top of the stack`);
  if (typeof m === 'boolean' && typeof n === 'boolean') return (m === n) === (operator === '==');
  return stuck(`rule op does not apply: \`${operator}\` needs two values of one type on top of the stack`);
}

export const NOT_NEEDS_BOOLEAN = stuck('rule op does not apply: `not` needs a boolean on top of the stack');
export const BR_NEEDS_BOOLEAN = stuck('rule br does not apply: it needs a boolean on top of the stack');
