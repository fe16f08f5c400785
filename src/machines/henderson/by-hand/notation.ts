import { MAX_PRINTED_CHARACTERS } from '../../../base/limits.ts';
import { cellsOf, listOf, NIL, type Sexp } from '../../../lisp/sexp.ts';
import { orUnreadable, splitAt, Unreadable } from '../../by-hand/atoms.ts';
import { isEmpty, readable, sameItems } from '../../by-hand/lists.ts';
import type { Items, Notation, WrittenRow } from '../../capabilities.ts';
import { itemsOf, type Stack } from '../../stack.ts';
import { Call, entriesOf, type HendersonConfig, type Join } from '../config.ts';
import { fieldsOf } from '../fields.ts';
import { allFit, Matcher } from './matching.ts';
import { instructionsIn, isSeparator, spelt, type Written, writtenIn } from './written.ts';

/** A row shows a closure by its name and an entry of D by its kind, so it keeps the configuration that has the rest. */
const configs = new WeakMap<WrittenRow, HendersonConfig>();

export const configOf = (row: WrittenRow): HendersonConfig | undefined => configs.get(row);

/** `D` is for a dump that was written wrongly. */
export function rowOf(config: HendersonConfig, D?: Items): WrittenRow {
  const row = { ...fieldsOf(config, MAX_PRINTED_CHARACTERS), ...(D && { D }) };
  configs.set(row, config);
  return row;
}

const isNothing = (list: readonly Written[]): boolean => list.length <= 1 && isEmpty(list.map(spelt));

/** A register is `a : b : c`, or one list as in Lisp: `(a b c)`. */
function waysOf(list: readonly Written[]): (readonly Written[])[] {
  const [only] = list;
  if (list.length !== 1) return [list];
  return typeof only === 'string' ? (only === NIL ? [list, []] : [list]) : [list, only];
}

/** Without its separators, or the `-` that may end it. */
function itemsIn(list: readonly Written[]): Written[] {
  const isEnded = list.at(-1) === '-' && list.at(-2) === ':';
  return isNothing(list) ? [] : list.slice(0, isEnded ? -2 : undefined).filter((item) => !isSeparator(item));
}

function read(part: string, text: string): Items[] {
  const list = writtenIn(text);
  if (part !== 'C') {
    const items = (way: readonly Written[]): Items =>
      itemsIn(way).map((item) =>
        part === 'D' ? spelt(item).replace(/^(call|sel)$/i, (kind) => kind.toLowerCase()) : spelt(item),
      );
    if (!isNothing(list) && !/[\p{L}\p{N}(]/u.test(list.map(spelt).join()))
      throw new Unreadable('it has no name or number');
    return waysOf(list).map(items);
  }
  const instruction = ([word, ...operands]: Written[]): string =>
    [spelt(word).toUpperCase(), ...operands.map(spelt)].join(' ');
  // A `-` may be no code, or the instruction.
  return readable(isNothing(list) ? [[], list] : waysOf(list), (way) => [instructionsIn(way).map(instruction)]);
}

function fits(part: string, items: Items, row: WrittenRow): boolean {
  const config = configs.get(row);
  if (sameItems(items, row[part]) && items.length === row[part].length) return true;
  const written = orUnreadable(() => writtenIn(items.join(' ')));
  if (!config || written instanceof Unreadable) return false;
  const match = new Matcher(config.now);
  const isStack = (list: readonly Written[], stack: Stack<Sexp>): boolean =>
    allFit(list, [...itemsOf(stack)], (item, value) => match.value(item, value));
  const isEnvironment = (list: readonly Written[], env: Sexp): boolean =>
    allFit(list, [...cellsOf(env)], (item, link) => match.head(item, link));
  if (part === 'S') return isStack(written, config.stack);
  if (part === 'E') return isEnvironment(written, config.env);
  if (part === 'C') return match.code(written, config.code);

  function isEntry(item: Written, entry: Call | Join): boolean {
    if (typeof item === 'string') return item === (entry instanceof Call ? 'call' : 'sel');
    const parts = splitAt(item, ',');
    const isCode = (code: readonly Written[]): boolean =>
      (isNothing(code) ? [[], code] : waysOf(code)).some((way) => match.code(way, entry.by.next));
    if (!(entry instanceof Call)) return isCode(item);
    const [s, e, c] = parts.length === 3 ? parts : item.map((one) => [one]);
    const isSaved =
      c &&
      waysOf(s).some((way) => isStack(itemsIn(way), entry.stack)) &&
      waysOf(e).some((way) => isEnvironment(itemsIn(way), entry.env));
    return (parts.length === 3 || item.length === 3) && isSaved && isCode(c);
  }
  const entries = [...entriesOf(config.dump)];
  if (!sameItems(row.D, fieldsOf(config, MAX_PRINTED_CHARACTERS).D)) return false;
  // The book's dump is one list, with three items for a call.
  const flat = entries.flatMap((entry): ((item: Written) => boolean)[] => [
    ...(entry instanceof Call ? [listOf([...itemsOf(entry.stack)]), entry.env] : []).map(
      (value) => (item: Written) => match.value(item, value),
    ),
    (item) => match.nested(item, entry.by.next),
  ]);
  return allFit(written, entries, isEntry) || allFit(written, flat, (item, isRight) => isRight(item));
}

export const NOTATION: Notation<HendersonConfig> = {
  read,
  rowOf: (config) => rowOf(config),
  fits,
  advice: [
    "Write a closure as its function's name or as its pair, (code . E), and the",
    'placeholder as W. In D, a saved call may be just the word call, and what a',
    'SEL saves the word sel.',
  ],
};
