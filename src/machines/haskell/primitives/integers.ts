import { type Integer, toInteger } from '../../../base/constant.ts';
import { MAX_INTEGER_BITS } from '../../../base/limits.ts';

/** In place of a number: the library's constant that throws the right exception, or `TOO_LARGE`. */
export type Mishap = 'divideByZero' | 'overflowError' | typeof TOO_LARGE;
export const TOO_LARGE = 'too large';

const MIN_INT = -(2n ** 63n);

let wraps = 0;

/** It goes up whenever an Int wraps round, so two readings tell whether one did in between. */
export const wrapCount = (): number => wraps;

export function wrapped(value: bigint): Integer {
  const kept = BigInt.asIntN(64, value);
  if (kept !== value) wraps++;
  return toInteger(kept) as Integer;
}

export const unbounded = (value: bigint): Integer | Mishap => toInteger(value) ?? TOO_LARGE;

export const bitLength = (value: Integer): number => {
  const digits = (value < 0 ? -value : value).toString(16);
  return 4 * (digits.length - 1) + 32 - Math.clz32(Number.parseInt(digits[0], 16));
};

type Operation = (left: Integer, right: Integer) => Integer | Mishap;

const areSmall = (left: Integer, right: Integer): boolean => typeof left === 'number' && typeof right === 'number';
const isSafe = (value: number): boolean => value <= Number.MAX_SAFE_INTEGER && value >= -Number.MAX_SAFE_INTEGER;
const fit32 = (left: Integer, right: Integer): boolean =>
  typeof left === 'number' && typeof right === 'number' && (left | 0) === left && (right | 0) === right;

/** Int and Integer differ only in what `fit` does with a result that is too large. Adding 0 turns -0 into 0. */
export function integerOperations(fit: (value: bigint) => Integer | Mishap): Record<string, Operation> {
  const isBounded = fit === wrapped;
  const rem: Operation = (left, right) => {
    if (right === 0) return 'divideByZero';
    return areSmall(left, right) ? ((left as number) % (right as number)) + 0 : fit(BigInt(left) % BigInt(right));
  };
  const quot: Operation = (left, right) => {
    if (right === 0) return 'divideByZero';
    if (typeof left === 'number' && typeof right === 'number') return (left - (left % right)) / right + 0;
    return isBounded && left === MIN_INT && right === -1 ? 'overflowError' : fit(BigInt(left) / BigInt(right));
  };
  const Add: Operation = (left, right) => {
    const sum = areSmall(left, right) ? (left as number) + (right as number) : Infinity;
    return isSafe(sum) ? sum : fit(BigInt(left) + BigInt(right));
  };
  const roundsDown = (remainder: Integer | Mishap, right: Integer): remainder is Integer =>
    typeof remainder !== 'string' && remainder !== 0 && remainder < 0 !== right < 0;
  return {
    Add,
    Subtract(left, right) {
      const difference = areSmall(left, right) ? (left as number) - (right as number) : Infinity;
      return isSafe(difference) ? difference : fit(BigInt(left) - BigInt(right));
    },
    Multiply(left, right) {
      const product = areSmall(left, right) ? (left as number) * (right as number) : Infinity;
      return isSafe(product) ? product + 0 : fit(BigInt(left) * BigInt(right));
    },
    Quot: quot,
    Rem: rem,
    Div(left, right) {
      const quotient = quot(left, right);
      return typeof quotient !== 'string' && roundsDown(rem(left, right), right) ? Add(quotient, -1) : quotient;
    },
    Mod(left, right) {
      const remainder = rem(left, right);
      return roundsDown(remainder, right) ? Add(remainder, right) : remainder;
    },
    And: (left, right) => (fit32(left, right) ? Number(left) & Number(right) : fit(BigInt(left) & BigInt(right))),
    Or: (left, right) => (fit32(left, right) ? Number(left) | Number(right) : fit(BigInt(left) | BigInt(right))),
    Xor: (left, right) => (fit32(left, right) ? Number(left) ^ Number(right) : fit(BigInt(left) ^ BigInt(right))),
    Shift(left, count) {
      if (count > MAX_INTEGER_BITS) return isBounded || left === 0 ? 0 : TOO_LARGE;
      return fit(BigInt(left) << BigInt(count));
    },
  };
}
