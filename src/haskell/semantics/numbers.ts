import { INTEGER_LIMIT, MAX_INTEGER_BITS } from '../../base/limits.ts';
import { Halted } from './derive.ts';

// Arithmetic by its definitions, on exact integers, with no thought for speed.

export const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);
export const bitsIn = (n: bigint): number => (n === 0n ? 0 : magnitude(n).toString(2).length);

export const asInt = (n: bigint): bigint => BigInt.asIntN(64, n);

const [TOO_HIGH, TOO_LOW] = [1n << BigInt(MAX_INTEGER_BITS), -1n << BigInt(MAX_INTEGER_BITS)];

export function asInteger(n: bigint): bigint {
  if (n >= TOO_HIGH || n <= TOO_LOW) throw new Halted(INTEGER_LIMIT);
  return n;
}

export const modulo = (n: bigint, d: bigint): bigint => ((n % d) + d) % d;

/** Any longer shift to the left gives what this one does: 0, or too large a number. */
export const shifted = (n: bigint, count: bigint): bigint =>
  n << (count > MAX_INTEGER_BITS ? BigInt(MAX_INTEGER_BITS) : count);

// Far beyond a Double, and still quick to write out.
const WIDEST_EXPONENT = 100_000;

/** `digits` times ten to the `exponent`, in its lowest terms. */
export function decimalRatio(digits: bigint, exponent: number): [bigint, bigint] {
  const power = 10n ** BigInt(Math.min(WIDEST_EXPONENT, Math.abs(exponent)));
  if (exponent >= 0 || digits === 0n) return [digits * power, 1n];
  let [above, below] = [digits, power];
  for (const prime of [2n, 5n])
    while (above % prime === 0n && below % prime === 0n) [above, below] = [above / prime, below / prime];
  return [above, below];
}

// Every Double, and every point half-way between two, has fewer decimal places than this.
const PLACES = 1_100;
const SCALE = 10n ** BigInt(PLACES);

/** Leaves the rounding to JavaScript's reading of a decimal. A last digit of 1 stands for whatever was cut off. */
export function ratioToDouble(above: bigint, below: bigint): number {
  const scaled = above * SCALE;
  const last = scaled % below === 0n ? 0 : 1;
  return Number(`${above < 0n ? '-' : ''}${magnitude(scaled / below)}${last}e-${PLACES + 1}`);
}

/** Every Double is a whole number of the least one, which is two to the minus this. */
const LEAST = 1_074;
const ONE = 1n << BigInt(LEAST);

/** That whole number. An infinity is the next power of two, and NaN is half as much again, and negative. */
function exactly(x: number): bigint {
  if (Number.isNaN(x)) return (-3n * ONE) << 1_023n;
  if (!Number.isFinite(x)) return (BigInt(Math.sign(x)) * ONE) << 1_024n;
  let [whole, doublings] = [x, 0];
  for (; !Number.isInteger(whole); doublings++) whole *= 2;
  return BigInt(whole) << BigInt(LEAST - doublings);
}

export const truncated = (x: number): bigint => exactly(x) / ONE;

/** A mantissa of 53 bits, and a power of two. */
export function decoded(x: number): [bigint, bigint] {
  const whole = exactly(x);
  const surplus = BigInt(bitsIn(whole) - 53);
  return x === 0 ? [0n, 0n] : [whole >> surplus, surplus - BigInt(LEAST)];
}

/** As in C. A whole power is worked out exactly, and rounded once. */
export function raisedTo(x: number, y: number): number {
  if (x === 1 || (x === -1 && (y === Infinity || y === -Infinity))) return 1;
  if (x > 0 && y === 0.5) return Math.sqrt(x);
  if (x === 0 || !Number.isFinite(x) || !Number.isInteger(y) || Math.abs(y) > PLACES) return x ** y;
  const [mantissa, twos] = decoded(Math.abs(x));
  const ratio = twos < 0n ? [mantissa, 1n << -twos] : [mantissa << twos, 1n];
  const [above, below] = (y < 0 ? ratio.reverse() : ratio).map((part) => part ** BigInt(Math.abs(y)));
  return (x < 0 && y % 2 !== 0 ? -1 : 1) * ratioToDouble(above, below);
}

/** The next Double or Float above or below a positive one. */
function neighbour(x: number, by: 1 | -1, isFloat: boolean): number {
  const number = isFloat ? Float32Array.of(x) : Float64Array.of(x);
  if (isFloat) new Int32Array(number.buffer)[0] += by;
  else new BigInt64Array(number.buffer)[0] += BigInt(by);
  return number[0];
}

/** The decimal with the fewest digits that is nearer to `x` than to its neighbours, as 0.d1d2… times a power of ten. */
export function decimalDigits(x: number, isFloat: boolean): [digits: bigint[], power: bigint] {
  if (x === 0) return [[0n], 0n];
  const [own, below, next] = [exactly(x), exactly(neighbour(x, -1, isFloat)), neighbour(x, 1, isFloat)];
  const above = next === Infinity ? 2n * own - below : exactly(next);
  for (let place = Math.ceil(Math.log10(x)) + 1; ; place--) {
    const [unit, scale] = place >= 0 ? [ONE * 10n ** BigInt(place), 1n] : [ONE, 10n ** BigInt(-place)];
    const floor = (own * scale) / unit;
    const nearerFirst = 2n * ((own * scale) % unit) < unit ? [floor, floor + 1n] : [floor + 1n, floor];
    const found = nearerFirst.find(
      (n) => (own + below) * scale < 2n * n * unit && 2n * n * unit < (own + above) * scale,
    );
    if (found !== undefined) return [Array.from(String(found), BigInt), BigInt(String(found).length + place)];
  }
}
