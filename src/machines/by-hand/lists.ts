import type { Items } from '../capabilities.ts';
import { type Atoms, atomsOf, inside, joined, orUnreadable, splitAt, Unreadable } from './atoms.ts';
import { type Declares, ELLIPSIS, squeezed, tokensIn, withoutClosures } from './symbols.ts';

// Reading and comparing the lists that nearly every part of a configuration is.

export const SEPARATORS = [':', '::', ','];

export const isEmpty = (atoms: Atoms): boolean => /^(|-+|empty|none|nothing|ε|∅|ø|⟨⟩|<>|\{\})$/.test(atoms.join(''));

/** The items of `a : b : -`, of which the last may be an ellipsis. */
export function itemsAmong(atoms: Atoms, separators = SEPARATORS): string[][] {
  if (isEmpty(atoms)) return [];
  const items = splitAt(atoms, ...separators);
  const last = items[items.length - 1];
  if (items.length > 1 && isEmpty(last)) items.pop();
  else if (last.length > 1 && last.at(-1) === ELLIPSIS) items.push(last.splice(-1));
  if (items.some(({ length }) => length === 0)) throw new Unreadable('an item is missing between two separators');
  return items;
}

/** The atoms as they are, and also without any brackets around them all: `[3]` may be a list, or a stack that holds 3. */
export function withAndWithoutBrackets(atoms: Atoms): Atoms[] {
  if (atoms.length === 1 && /^[([{]/.test(atoms[0])) return [atoms, inside(atoms[0])];
  if (/^[<⟨]$/.test(atoms[0]) && /^[>⟩]$/.test(atoms[atoms.length - 1])) return [atoms, atoms.slice(1, -1)];
  const isEndedByNil = atoms.length === 1 || /^::?$/.test(atoms[atoms.length - 2]);
  return isEndedByNil && /^(nil|\[\])$/.test(atoms[atoms.length - 1]) ? [atoms, atoms.slice(0, -2)] : [atoms];
}

/** What those of the ways give that can be read. If none can, it throws the last complaint. */
export function readable<Way, Reading>(ways: readonly Way[], read: (way: Way) => readonly Reading[]): Reading[] {
  const outcomes = ways.map((way) => orUnreadable(() => read(way)));
  const readings = outcomes.flatMap((outcome) => (outcome instanceof Unreadable ? [] : outcome));
  if (readings.length > 0) return readings;
  throw outcomes.at(-1);
}

/** `(M N)` and `x = (M N)` need no brackets. */
function unbracketed(item: Atoms): Atoms {
  const start = item[1] === '=' ? 2 : 0;
  const inner = item.length === start + 1 && item[start].startsWith('(') ? inside(item[start]) : [];
  return inner.length > 0 && !inner.some((atom) => SEPARATORS.includes(atom))
    ? [...item.slice(0, start), ...inner]
    : item;
}

/** How a cell is read on a machine that does not say. */
export function readList(text: string, declares: Declares): Items[] {
  const atoms = atomsOf(withoutClosures(tokensIn(text, declares)));
  if (!isEmpty(atoms) && !/[\p{L}\p{N}_…([{"']/u.test(atoms.join(''))) throw new Unreadable('it has no name or number');
  const items = (list: Atoms): Items => itemsAmong(list).map((item) => joined(unbracketed(item)));
  // Round brackets may well be part of the notation, as they are in Lisp.
  return readable(atoms[0]?.startsWith('(') ? [atoms] : withAndWithoutBrackets(atoms), (list) => [items(list)]);
}

export const sameItem = (a: string, b: string): boolean =>
  a === b || (a[0] === b[0] && a.at(-1) === b.at(-1) && squeezed(a) === squeezed(b));

export const sameItems = (a: Items, b: Items): boolean => sameItem(a.join(':'), b.join(':'));

/** What `items` has beyond `others`, counting each as often as it comes. */
export function beyond(items: Items, others: Items): string[] {
  const counts = new Map<string, number>();
  for (const key of others.map(squeezed)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return items.filter((item) => {
    const count = counts.get(squeezed(item)) ?? 0;
    counts.set(squeezed(item), count - 1);
    return count <= 0;
  });
}

export const sameInAnyOrder = (a: Items, b: Items): boolean => a.length === b.length && beyond(a, b).length === 0;

/** The `x` of `x = 3`. */
export const boundName = (item: string): string | undefined => /^([^\s=]+) = /.exec(item)?.[1];

export const isCut = (items: Items): boolean => items.at(-1) === ELLIPSIS;

/** Whether `written` is `whole`, or its start and an ellipsis. */
export function startsOrIs(written: Items, whole: Items, same = sameItem): boolean {
  const start = isCut(written) ? written.slice(0, -1) : written;
  const fitsLength = isCut(written) ? start.length > 0 && start.length < whole.length : start.length === whole.length;
  return fitsLength && start.every((item, index) => same(item, whole[index]));
}

/** How a cell is compared on a machine that does not say: a code may be cut short, and bindings have no order. */
export function listFits(part: string, written: Items, due: Items): boolean {
  if (sameItems(written, due) || (part === 'C' && startsOrIs(written, due))) return true;
  const names = due.map(boundName);
  return !names.includes(undefined) && new Set(names).size === due.length && sameInAnyOrder(written, due);
}
