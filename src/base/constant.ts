import { once, remembered } from './collections.ts';
import { MAX_INTEGER_BITS } from './limits.ts';
import { commas } from './text.ts';

/** A number while that is exact and a bigint beyond, so every integer has one form and `===` compares them. */
export type Integer = number | bigint;
export type Constant = Integer | boolean;

const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const bounds = once(() => [-(1n << BigInt(MAX_INTEGER_BITS)), 1n << BigInt(MAX_INTEGER_BITS)]);

export const isInteger = (value: unknown): value is Integer => typeof value === 'number' || typeof value === 'bigint';

/** The one form of `value`, or nothing if it is past the size limit. */
export function toInteger(value: bigint): Integer | undefined {
  if (-LARGEST_SAFE <= value && value <= LARGEST_SAFE) return Number(value);
  const [low, high] = bounds();
  return low < value && value < high ? value : undefined;
}

const HUGE = 1n << 1_024n;

/** Whether arithmetic on it, or printing it, takes noticeable time. */
export const isHuge = (value: unknown): boolean => typeof value === 'bigint' && (value > HUGE || value < -HUGE);

// One screen can show the same few huge integers dozens of times.
const outlines = new Map<bigint, { digits: number; summary: string }>();

function outlineOf(value: bigint): { digits: number; summary: string } {
  if (outlines.size > 32) outlines.clear();
  return remembered(outlines, value, () => {
    const size = value < 0n ? -value : value;
    const digits = Math.round(size.toString(16).length * Math.log10(16));
    return {
      digits,
      summary: `${value < 0n ? '-' : ''}…${String(size % 1_000_000n).padStart(6, '0')} (about ${commas(digits)} digits)`,
    };
  });
}

const SPELLINGS = [
  ['F', 'T'],
  ['False', 'True'],
  ['false', 'true'],
];
let [booleans] = SPELLINGS;

/** From now on booleans are shown by names that are not taken. Only the full screen asks, as traces never change. */
export function spellBooleans(isTaken: (name: string) => boolean): void {
  booleans = SPELLINGS.find((pair) => !pair.some(isTaken)) ?? ['#f', '#t'];
}

export function showConstant(value: Constant, limit = Infinity): string {
  if (typeof value === 'boolean') return booleans[Number(value)];
  if (typeof value === 'number' || !isHuge(value)) return String(value);
  const { digits, summary } = outlineOf(value);
  // Decimal digits are slow to find, so skip them when they would not fit anyway.
  return digits - 2 <= limit ? String(value) : summary;
}
