import { bitLength } from './integers.ts';

const view = new DataView(new ArrayBuffer(8));

/** `mantissa` times two to the `exponent`, with the mantissa's top bit set, as `decodeFloat` has it. */
export function decode(value: number): [mantissa: bigint, exponent: number] {
  if (value === 0) return [0n, 0];
  view.setFloat64(0, value);
  const bits = view.getBigUint64(0);
  const [biased, fraction] = [Number((bits >> 52n) & 0x7ffn), bits & (2n ** 52n - 1n)];
  const shift = biased === 0 ? 53 - bitLength(fraction) : 0;
  const size = biased === 0 ? fraction << BigInt(shift) : fraction | (2n ** 52n);
  // The NaN that arithmetic makes has its sign bit set.
  return [value < 0 || Number.isNaN(value) ? -size : size, Math.max(biased, 1) - 1075 - shift];
}

export function truncate(value: number): bigint {
  if (Number.isFinite(value)) return BigInt(Math.trunc(value));
  const [mantissa, exponent] = decode(value);
  return mantissa << BigInt(exponent);
}

/** Rounds once, to the nearest, with a tie going to the even one. */
export function nearestDouble(above: bigint, below: bigint): number {
  if (above <= 0n) return above === 0n ? 0 : -nearestDouble(-above, below);
  const quotientAt = (exponent: number): [bigint, bigint] =>
    exponent >= 0 ? [above, below << BigInt(exponent)] : [above << BigInt(-exponent), below];
  const guess = bitLength(above) - bitLength(below) - 53;
  const [high, low] = quotientAt(guess);
  const exponent = Math.max(-1074, high / low >= 2n ** 53n ? guess + 1 : guess);
  const [top, bottom] = quotientAt(exponent);
  const [whole, twiceRest] = [top / bottom, 2n * (top % bottom)];
  const roundsUp = twiceRest > bottom || (twiceRest === bottom && whole % 2n === 1n);
  return Number(roundsUp ? whole + 1n : whole) * 2 ** exponent;
}

/** The shortest digits that lie strictly between a number's neighbours, as `floatToDigits 10` gives them. */
export function shortestDigits(value: number, precision: 24 | 53): [digits: number[], exponent: number] {
  if (value === 0) return [[0], 0];
  const [wide, wideExponent] = decode(value);
  const least = precision === 53 ? -1074 : -149;
  const binary = Math.max(least, wideExponent + 53 - precision);
  const mantissa = wide >> BigInt(binary - wideExponent);
  // In quarters of the last place. Below a power of two, the neighbour is only half as far.
  const isPower = mantissa === 1n << BigInt(precision - 1) && binary > least;
  let [rest, up, down] = [4n * mantissa, 2n, isPower ? 1n : 2n].map((part) => part << BigInt(Math.max(0, binary)));
  let unit = 4n << BigInt(Math.max(0, -binary));
  let exponent = Math.floor(Math.log10(value)) - 1;
  if (exponent >= 0) unit *= 10n ** BigInt(exponent);
  else [rest, up, down] = [rest, up, down].map((part) => part * 10n ** BigInt(-exponent));
  for (; rest + up > unit; exponent++) unit *= 10n;
  for (const digits: number[] = []; ; ) {
    const digit = Number((10n * rest) / unit);
    [rest, up, down] = [(10n * rest) % unit, 10n * up, 10n * down];
    const [fitsBelow, fitsAbove] = [rest < down, rest + up > unit];
    if (fitsBelow || fitsAbove)
      return [[...digits, fitsBelow && (!fitsAbove || 2n * rest < unit) ? digit : digit + 1], exponent];
    digits.push(digit);
  }
}

/** C's `pow`, which unlike JavaScript's has 1 for any power of 1, and is exact where the result can be. */
export function power(base: number, exponent: number): number {
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  if (exponent === 0.5 && base > 0) return Math.sqrt(base);
  if (!Number.isInteger(exponent) || Math.abs(exponent) > 1_100 || !Number.isFinite(base) || base === 0)
    return base ** exponent;
  const [mantissa, scale] = decode(base);
  const [whole, shift] = [mantissa ** BigInt(Math.abs(exponent)), scale * exponent];
  const [above, below] = exponent >= 0 ? [whole, 1n] : [whole < 0n ? -1n : 1n, whole < 0n ? -whole : whole];
  return shift >= 0 ? nearestDouble(above << BigInt(shift), below) : nearestDouble(above, below << BigInt(-shift));
}
