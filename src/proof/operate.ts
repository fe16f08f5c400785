import { type Constant, isHuge, isInteger, toInteger } from '../base/constant.ts';
import { INTEGER_LIMIT, MEMORY_LIMIT, stuck } from '../base/limits.ts';
import { memoryIsShort } from '../base/memory.ts';
import { type Failure, haltError } from '../source/diagnostic.ts';
import { isEquality, type Operator } from '../source/operators.ts';
import type { Span } from '../source/source.ts';

export const noRule = (rule: string, reason: string, span: Span): Failure =>
  haltError(stuck(`rule ${rule} does not apply: ${reason}`), span);

const remainder = (m: bigint, n: bigint): bigint => ((m % n) + n) % n;

const MEANINGS: Readonly<Record<Operator, (m: bigint, n: bigint) => bigint | boolean>> = {
  '+': (m, n) => m + n,
  '-': (m, n) => m - n,
  '*': (m, n) => m * n,
  '/': (m, n) => (m - remainder(m, n)) / n,
  '%': remainder,
  '==': (m, n) => m === n,
  '!=': (m, n) => m !== n,
  '<': (m, n) => m < n,
  '<=': (m, n) => m <= n,
  '>': (m, n) => m > n,
  '>=': (m, n) => m >= n,
};

/** Below this no sum or product is near the edge of what a JavaScript number holds exactly. */
const isSmall = (value: unknown): value is number => typeof value === 'number' && Math.abs(value) < 2 ** 26;

/** Most operations are these, and making bigints would take most of their time. */
function onSmall(operator: Operator, m: number, n: number): Constant | undefined {
  if (operator === '+') return m + n;
  if (operator === '-') return m - n;
  if (operator === '<') return m < n;
  return operator === '==' ? m === n : undefined;
}

/**
 * `m op n` for the big-step rules. It is written apart from the machines' arithmetic, in plain bigints, so that
 * `check` compares two things and not one thing with itself.
 */
export function operate(operator: Operator, m: unknown, n: unknown, span: Span): Constant {
  const quick = isSmall(m) && isSmall(n) ? onSmall(operator, m, n) : undefined;
  if (quick !== undefined) return quick;
  if (isEquality(operator) && typeof m === 'boolean' && typeof n === 'boolean')
    return (m === n) === (operator === '==');
  if (!isInteger(m) || !isInteger(n)) throw noRule('OP', `\`${operator}\` is not defined on these values`, span);
  if (n === 0 && (operator === '/' || operator === '%')) throw noRule('OP', 'division by zero', span);
  const exact = MEANINGS[operator](BigInt(m), BigInt(n));
  const result = typeof exact === 'boolean' ? exact : toInteger(exact);
  if (result === undefined) throw haltError(INTEGER_LIMIT, span);
  if (isHuge(result) && memoryIsShort()) throw haltError(MEMORY_LIMIT, span);
  return result;
}

/** The boolean that `rule` needs from a premise. */
export function truthOf(value: unknown, rule: string, premise: { readonly span: Span }): boolean {
  if (typeof value !== 'boolean') throw noRule(rule, 'this is not a boolean', premise.span);
  return value;
}
