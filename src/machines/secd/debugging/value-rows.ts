import { valueInOwnWords } from '../../../fun/core/own-words.ts';
import { Closure, Cons, Data, type Value } from '../../../fun/core/value.ts';
import { type Part, valueRows } from '../../debugging/panels.ts';
import type { Turn } from './trail.ts';

function* elementsOf(list: Cons): Generator<Part<Value, Turn>> {
  let count = 0;
  for (let cell: Cons | null = list; cell; cell = cell.tail) {
    const index = count++;
    const turns = (): Turn[] => [...new Array<Turn>(index).fill('tail'), 'head'];
    yield { key: String(index), lead: `${index}: `, value: cell.head, turns };
  }
}

function* fieldsOf({ fields }: Data): Generator<Part<Value, Turn>> {
  for (const [index, value] of fields.entries())
    yield { key: String(index), lead: `${index + 1}: `, value, turns: () => [index] };
}

function* argumentsOf(closure: Closure): Generator<Part<Value, Turn>> {
  for (const [index, value] of closure.arguments().entries()) {
    const { name } = closure.fn.params[index];
    yield { key: name, lead: `${name} = `, value, turns: () => [index] };
  }
}

/** A row for a value. A list unfolds into its elements, a constructor into its fields, and a function into its arguments. */
export const valueRow = valueRows<Value, Turn>(valueInOwnWords, (value) => {
  if (value instanceof Cons) return elementsOf(value);
  if (value instanceof Data && value.con.arity > 0) return fieldsOf(value);
  return value instanceof Closure && value.count > 0 ? argumentsOf(value) : undefined;
});
