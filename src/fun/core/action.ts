import { MAX_PRINTED_CHARACTERS, OUTPUT_LIMIT } from '../../base/limits.ts';
import { preorder } from '../../base/tree.ts';
import { haltError } from '../../source/diagnostic.ts';
import { dataType } from './data.ts';
import { showValue } from './print-value.ts';
import { Data, textOfList, type Value } from './value.ts';

/** Output is a value like any other, which says what to write. So no rule has an effect, and rewinding needs no undoing. */
export const ACTION = dataType('IO', [
  { name: 'putStr', arity: 1 },
  { name: 'putStrLn', arity: 1 },
  { name: '>>', arity: 2, precedence: 1 },
  { name: 'return', arity: 1 },
]);

export const [PUT, PUT_LINE, THEN, RETURN] = ACTION.constructors;

export const isAction = (value: Value): value is Data => value instanceof Data && value.con.type === ACTION;

/** What an action writes, up to a little past `limit` characters. */
export function outputOf(action: Value, limit: number): string {
  let output = '';
  let parts = 0;
  for (const part of preorder(action, (inner) => (isAction(inner) && inner.con === THEN ? inner.fields : []))) {
    if (output.length > limit) break;
    // Sharing lets an action that writes nothing have astronomically many parts.
    if (++parts > MAX_PRINTED_CHARACTERS) throw haltError(OUTPUT_LIMIT);
    if (!isAction(part) || part.con === THEN || part.con === RETURN) continue;
    const [text] = part.fields;
    output += (textOfList(text, limit + 1) ?? showValue(text, limit + 1)) + (part.con === PUT_LINE ? '\n' : '');
  }
  return output;
}

/** The lines of a program's result: what it writes, or else its value. */
export function resultLines(value: Value, limit: number): string[] {
  if (!isAction(value)) return [showValue(value, limit)];
  const output = outputOf(value, limit);
  return (output.length > limit ? `${output.slice(0, limit)}…` : output).replace(/\n$/, '').split('\n');
}
