import { beyond, sameItems } from '../../machines/by-hand/lists.ts';
import { squeezed, tokensIn } from '../../machines/by-hand/symbols.ts';
import type { Items } from '../../machines/capabilities.ts';
import type { Machine } from '../../machines/machine.ts';
import { wordsOf } from '../diagnosis.ts';

// Any code at all can be run by the rules, so a wrong one is followed only if it is still the program that was set.

/**
 * A `slip` is close to a code that was due. A `shortcut` has lost much of it, so the steps that it saves are still
 * owed. `nonsense` is not followed.
 */
export type Departure = 'slip' | 'shortcut' | 'nonsense';

// In words: as many as an instruction such as PUSH(3) has, and two such.
const [MOST_ADDED, MOST_DROPPED] = [2, 4];
// A long code may have a few slips at once.
const WORDS_FOR_EACH_SLIP = 6;

function isListed(machine: Machine, code: Items): boolean {
  const flat = (text: string): string => squeezed(tokensIn(text, machine.declares).join(' '));
  const wanted = `=${flat(code.join(' : '))}`;
  for (const line of machine.listing()) if (flat(line).endsWith(wanted)) return true;
  return false;
}

/** `dues` are the code that the rules give, those that they give if misapplied, and the one before. */
export function departureOf(machine: Machine, code: Items, dues: readonly Items[]): Departure {
  const words = wordsOf(code);
  const isNear = (due: Items): boolean => {
    const wanted = wordsOf(due);
    const [added, dropped] = [beyond(words, wanted).length, beyond(wanted, words).length];
    const isFew = added <= Math.max(1, Math.min(MOST_ADDED, words.length / 2), words.length / WORDS_FOR_EACH_SLIP);
    return sameItems(code, due) || (isFew && dropped <= added + MOST_DROPPED && (code.length > 0 || due.length < 2));
  };
  if (dues.some(isNear) || (code.length > 0 && isListed(machine, code))) return 'slip';
  return dues.some((due) => beyond(code, due).length === 0) ? 'shortcut' : 'nonsense';
}
