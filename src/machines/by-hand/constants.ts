import { type Constant, toInteger } from '../../base/constant.ts';

// Turning more digits into a number would take noticeable time.
const MOST_DIGITS = 10_000;

export function constantOf(item = ''): Constant | undefined {
  if (item === 'T' || item === 'F') return item === 'T';
  return /^-?\d+$/.test(item) && item.length <= MOST_DIGITS ? toInteger(BigInt(item)) : undefined;
}

/** The full screen may be spelling booleans in another way, so this is not `showConstant`. */
export const constantText = (value: Constant): string => (value === true ? 'T' : value === false ? 'F' : String(value));
