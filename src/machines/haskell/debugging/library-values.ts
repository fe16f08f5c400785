import { take } from '../../../base/collections.ts';
import { bracketedIf, type Piece } from '../../../base/spell.ts';
import { quote } from '../../../fun/core/escapes.ts';
import { tupleSize } from '../../../haskell/core/globals.ts';
import type { Type } from '../../../haskell/core/type.ts';
import { STRING } from '../../../haskell/core/type.ts';
import { REFERENCE } from '../primitives/maker.ts';
import { Data, entriesOfTree, type Ref, ready, Scalar } from '../values.ts';
import { ARGUMENT } from './source-text.ts';

// The library's types whose `show` hides how they are built.

/** A value that has yet to be spelled. */
export interface Part {
  readonly ref: Ref;
  readonly precedence: number;
  /** It tells an empty string from an empty list. */
  readonly type?: Type;
  /** For a thunk that is to be written out: how many others it is inside. */
  readonly nesting?: number;
}

export const separated = (parts: readonly Piece<Part>[], separator: string): Piece<Part>[] =>
  parts.flatMap((part, index) => (index > 0 ? [separator, part] : [part]));

const plain = (ref: Ref): Part => ({ ref, precedence: 0 });
const tupleOf = (refs: readonly Ref[]): Piece<Part>[] => bracketedIf(refs.length > 1, separated(refs.map(plain), ','));
const listOf = (items: readonly Piece<Part>[][]): Piece<Part>[] => [
  '[',
  ...items.flatMap((item, index) => (index > 0 ? [',', ...item] : item)),
  ']',
];

/** The text of a list of characters, if they are all evaluated. */
export function asString(refs: readonly Ref[]): string | undefined {
  const values = refs.map(ready);
  const isText = values.every((value): value is Scalar => value instanceof Scalar && value.sort === 'Char');
  if (!isText || values.length === 0) return undefined;
  return quote(values.map(({ value }) => String.fromCodePoint(Number(value))).join(''), '"', false);
}

function entryList(entries: readonly (readonly Ref[])[]): Piece<Part>[] {
  const text = entries[0]?.length === 1 ? asString(entries.flat()) : undefined;
  return text ? [text] : listOf(entries.map(tupleOf));
}

/** The first `limit` indices between two bounds, if those are numbers, characters or tuples of them. */
function indicesOf(low: Ref, high: Ref, limit: number): Ref[] | undefined {
  const [from, to] = [ready(low), ready(high)];
  if (from instanceof Scalar && to instanceof Scalar && Number.isSafeInteger(from.value)) {
    const length = Math.min(limit, Number(to.value) - Number(from.value) + 1);
    return Array.from({ length }, (_, offset) => new Scalar(from.sort, Number(from.value) + offset, -1));
  }
  if (!(from instanceof Data && to instanceof Data && tupleSize(from.con.name))) return undefined;
  let tuples: Ref[][] = [[]];
  for (const [place, field] of from.fields.entries()) {
    const own = indicesOf(field, to.fields[place], limit);
    if (!own) return undefined;
    tuples = tuples
      .slice(0, Math.ceil(limit / Math.max(1, own.length)))
      .flatMap((tuple) => own.map((index) => [...tuple, index]));
  }
  return tuples.map((fields) => new Data(from.con, fields, -1));
}

function arrayOf([low, high, , vector]: readonly Ref[], limit: number): Piece<Part>[] {
  const cells = (ready(vector) as Data).fields.slice(0, limit);
  const indices = indicesOf(low, high, cells.length);
  const items = cells.map((cell, place) => tupleOf(indices ? [indices[place], cell] : [cell]));
  return [indices ? 'array ' : 'listArray ', ...tupleOf([low, high]), ' ', ...listOf(items)];
}

/** Nothing for a type that is shown by its constructors. */
export function libraryValue(value: Data, precedence: number, limit: number): Piece<Part>[] | undefined {
  const { con, fields } = value;
  const call = (pieces: Piece<Part>[]): Piece<Part>[] => bracketedIf(precedence >= ARGUMENT, pieces);
  const entriesOf = (tree: Data): (readonly Ref[])[] => take(entriesOfTree(tree), limit + 1);
  const fromList = (entries: readonly (readonly Ref[])[]): Piece<Part>[] => call(['fromList ', ...entryList(entries)]);
  if (/^Internal\.(Map Map|Set Set)$/.test(con.type)) return fromList(entriesOf(value));
  if (con.type === 'Internal.Array Array') return call(arrayOf(fields, limit));
  if (/^(Base Word$|Internal\.Sized (Sized|Word|Int))/.test(con.type)) return [{ ref: fields[0], precedence }];
  if (con.type === 'Data.Text Text') return [{ ref: fields[0], precedence, type: STRING }];
  if (/^(Base Identity|Base Const|Data\.Ord Down)$/.test(con.type))
    return call([`${con.type.split(' ')[1]} `, { ref: fields[0], precedence: ARGUMENT }]);
  const inside = fields.length === 1 ? ready(fields[0]) : undefined;
  if (!(inside instanceof Data)) return undefined;
  if (con.type === 'Data.Sequence Seq') return fromList(entriesOf(inside).map((entry) => entry.slice(1)));
  return con === REFERENCE ? ['<IORef ', { ref: inside.fields[0], precedence: ARGUMENT }, '>'] : undefined;
}
