import { bareName, isOwn, tupleSize } from '../../../../haskell/core/globals.ts';
import { routineText, showScalar } from '../../../../machines/haskell/debugging/show.ts';
import {
  Action,
  Closure,
  Data,
  entriesOfTree,
  type Ref,
  ready,
  Scalar,
  Thunk,
} from '../../../../machines/haskell/values.ts';
import { CUT, constructed, type Opened } from '../../../../teaching/cases/datum.ts';
import { SHOWN_VALUE } from '../subject.ts';

/** A part of a value. An array stands for a tuple that the machine never made. */
export type Part = Ref | readonly Ref[];

/** It ends with the rest, if that was not evaluated. */
function* itemsOf(list: Data): Generator<Ref> {
  let rest: Ref = list;
  for (let cell = ready(rest); cell instanceof Data && cell.fields.length > 0; cell = ready(rest)) {
    yield cell.fields[0];
    rest = cell.fields[1];
  }
  if (!ready(rest)) yield rest;
}

function* eachAt(entries: Iterable<readonly Ref[]>, place: number): Generator<Ref> {
  for (const entry of entries) yield entry[place];
}

/** The library's types that stand for just what they wrap. */
const WRAPPER = /^(Base Word|Internal\.Sized \w+|Data\.Text Text)$/;

/** What a library's type keeps to itself is left out, as its `show` would. */
export function opened(part: Part): Opened<Part> {
  if (Array.isArray(part)) return [{ kind: 'tuple', parts: [] }, part];
  let value = ready(part as Ref);
  while (value instanceof Data && WRAPPER.test(value.con.type)) value = ready(value.fields[0]);
  if (!value || value instanceof Thunk) return [CUT];
  if (value instanceof Scalar) {
    const { sort } = value;
    if (sort === 'Char') return [{ kind: 'character', value: String.fromCodePoint(Number(value.value)) }];
    if (sort !== 'Double' && sort !== 'Float') return [{ kind: 'integer', value: value.value }];
    return [{ kind: 'fraction', value: Number(value.value), isSingle: sort === 'Float', text: showScalar(value) }];
  }
  if (value instanceof Closure || value instanceof Action) {
    const { routine, args } = value instanceof Action ? value.call : value;
    const isKnown = !routine.isOwn && routine.name !== '' && args.length === 0;
    return [
      { kind: 'function', text: isKnown ? routineText(routine, SHOWN_VALUE).text : '<function>', isOwn: !isKnown },
    ];
  }
  const { con, fields } = value;
  const inner = ready(fields.at(-1) ?? value);
  if (con.type === '[]') return [{ kind: 'list', parts: [] }, itemsOf(value)];
  if (tupleSize(con.name) !== undefined) return [{ kind: 'tuple', parts: [] }, fields];
  if (con.type === 'Internal.Map Map') return [{ kind: 'map', parts: [] }, entriesOfTree(value)];
  if (con.type === 'Internal.Set Set') return [{ kind: 'set', parts: [] }, eachAt(entriesOfTree(value), 0)];
  if (con.type === 'Data.Sequence Seq' && inner instanceof Data)
    return [{ kind: 'list', parts: [] }, eachAt(entriesOfTree(inner), 1)];
  if (con.type === 'Internal.Array Array') return [constructed('listArray'), [fields.slice(0, 2), fields[3]]];
  if (con.type === 'Base Vector') return [{ kind: 'list', parts: [] }, fields];
  const name = bareName(con.name);
  return [
    { ...constructed(name === ':%' && !isOwn(con.name) ? '%' : name), labels: con.labels?.map(bareName) },
    fields,
  ];
}
