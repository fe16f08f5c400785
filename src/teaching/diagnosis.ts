import { plural, quoted } from '../base/text.ts';
import { Unreadable } from '../machines/by-hand/atoms.ts';
import { beyond, boundName, isCut, sameInAnyOrder, sameItem } from '../machines/by-hand/lists.ts';
import { ELLIPSIS, tokensAgain } from '../machines/by-hand/symbols.ts';
import type { Items, WrittenRow } from '../machines/capabilities.ts';
import type { Cells, Readings } from './cells.ts';
import { nameOfPart } from './reasons.ts';

// What is wrong with a cell. It quotes only what was written, so that it does not give the answer away.

/** The names, numbers and operators. */
export const wordsOf = (items: Items): string[] =>
  items.flatMap(tokensAgain).filter((token) => !/^[():,;…]$/.test(token));

/** The reading that is most like what was due. */
export function likeliest(readings: readonly Items[], due: Items): Items {
  if (readings.length === 1) return readings[0];
  const wanted = wordsOf(due);
  const distance = (items: Items): number => {
    const words = wordsOf(items);
    return beyond(words, wanted).length + beyond(wanted, words).length + Math.abs(items.length - due.length);
  };
  const distances = readings.map(distance);
  return readings[distances.indexOf(Math.min(...distances))];
}

export const isBackwards = (cells: Cells, part: string, readings: Readings, due: WrittenRow): boolean =>
  !(readings instanceof Unreadable) &&
  readings.some((items) => items.length > 1 && cells.fits(part, items.toReversed(), due));

export const backwards = (part: string): string =>
  part === 'S' ? 'the top of the stack is written first' : `${nameOfPart(part)} is written first item first`;

export const cannotRead = (part: string, { why }: Unreadable): string => `${nameOfPart(part)} cannot be read: ${why}`;

function ofBindings(written: Items, due: Items): string | undefined {
  const [names, dueNames] = [written, due].map((items) => items.flatMap((item) => boundName(item) ?? []));
  if (names.length < written.length - Number(isCut(written)) || dueNames.length < due.length) return undefined;
  const [missing] = beyond(due, written);
  const name = missing && boundName(missing);
  if (name) return names.includes(name) ? `${quoted(name)} has the wrong value` : 'a binding is missing';
  const [extra] = beyond(written, due);
  return extra === ELLIPSIS ? 'nothing is left out for the dots to stand for' : `${quoted(extra)} should not be there`;
}

function ofItems(written: Items, due: Items): string | undefined {
  const given = isCut(written) ? written.slice(0, -1) : written;
  const at = given.findIndex((item, index) => !sameItem(item, due[index] ?? ''));
  if (isCut(written) && at < 0)
    return given.length < due.length ? 'too much is left out' : 'nothing is left out for the dots to stand for';
  if (given.length > 1 && sameInAnyOrder(given, due)) return 'the items are right, but not their order';
  const [extra, missing] = [beyond(given, due), beyond(due, given)];
  if (extra.length === 0 && !isCut(written))
    return `${plural(missing.length, 'item')} ${missing.length === 1 ? 'is' : 'are'} missing`;
  if (missing.length === 0) return `${quoted(extra[0] ?? given[at])} should not be there`;
  if (given.length === 1 && due.length === 1) return undefined;
  return `${at === 0 ? 'the first item' : `item ${at + 1}`}, ${quoted(given[at])}, is wrong`;
}

function faultIn(
  cells: Cells,
  part: string,
  readings: Readings,
  due: WrittenRow,
  above: WrittenRow | undefined,
): string | undefined {
  if (readings instanceof Unreadable) return cannotRead(part, readings);
  if (isBackwards(cells, part, readings, due)) return backwards(part);
  if (above && cells.fitting(part, readings, above)) return `that is ${nameOfPart(part)} as it was before the step`;
  const written = likeliest(readings, due[part]);
  if (written.some((item) => item.includes('\n'))) return `${nameOfPart(part)} does not hold what was saved`;
  const isAboutBindings = written.length + due[part].length > 0;
  return (isAboutBindings ? ofBindings(written, due[part]) : undefined) ?? ofItems(written, due[part]);
}

/** For a text that does not fit `due`. `above` is the row before. Of a single item there is nothing to add. */
export function diagnosis(
  cells: Cells,
  part: string,
  text: string,
  due: WrittenRow,
  above: WrittenRow | undefined,
): string | undefined {
  const readings = cells.read(part, text, above);
  // Reading has put the words that the program lacks in lower case.
  const written = new Map(Array.from(text.matchAll(/\p{L}+/gu), ([word]) => [word.toLowerCase(), word]));
  const asWritten = (word: string): string => (cells.machine.declares(word) ? word : (written.get(word) ?? word));
  const fault = faultIn(cells, part, readings, due, above);
  return fault?.replace(/`[^`]+`/g, (quote) => quote.replace(/\p{L}+/gu, asWritten));
}
