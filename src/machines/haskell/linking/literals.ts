import { toInteger } from '../../../base/constant.ts';
import type { NumberLiteral } from '../../../haskell/core/tree.ts';
import type { Sort } from '../code.ts';
import { wrapped } from '../primitives/integers.ts';

const SORTS: readonly string[] = ['Int', 'Integer', 'Double', 'Float'].map((name) => `Base ${name}`);

/** The machine's own kind of number for a type, if it has one. */
export const sortOf = (type: string | undefined): Sort | undefined =>
  type && SORTS.includes(type) ? (type.slice('Base '.length) as Sort) : undefined;

export function numberAs(
  sort: Sort,
  { digits, exponent = 0 }: Pick<NumberLiteral, 'digits' | 'exponent'>,
): number | bigint {
  if (sort === 'Double') return Number(`${digits}e${exponent}`);
  if (sort === 'Float') return Math.fround(Number(`${digits}e${exponent}`));
  if (digits.length < 15) return Number(digits);
  return sort === 'Int' ? wrapped(BigInt(digits)) : (toInteger(BigInt(digits)) ?? BigInt(digits));
}

// `1e1000000000` must not be written out in full.
const LARGEST_EXPONENT = 100_000;

/** A decimal as a numerator and a denominator, in their lowest terms. */
export function fractionOf(digits: string, exponent: number): [string, string] {
  const scale = 10n ** BigInt(Math.min(Math.abs(exponent), LARGEST_EXPONENT));
  const [above, below] = exponent >= 0 ? [BigInt(digits) * scale, 1n] : [BigInt(digits), scale];
  let [divisor, rest] = [below, above];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return [String(above / divisor), String(below / divisor)];
}
