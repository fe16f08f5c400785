import { type Line, plainText, toned } from '../../base/styled.ts';
import { Closure, Cons, showValue, type Value } from '../../fun/core/value.ts';
import type { Trail } from '../readings.ts';
import { Cell } from '../stack.ts';
import type { Row } from '../view.ts';
import type { Path } from './trail.ts';

/** The trail of a part of some value, given the path to that part. */
export type TrailOf = (path: Path) => Trail;

function* partsOf(value: Cons | Closure, trailOf: TrailOf): Generator<Row> {
  if (value instanceof Closure) {
    for (const [index, argument] of value.arguments().entries()) {
      const { name } = value.fn.params[index];
      yield valueRow(name, [toned(`${name} = `, 'faint')], argument, (path) => trailOf(new Cell(index, path)));
    }
    return;
  }
  let count = 0;
  for (let cell: Cons | null = value; cell; cell = cell.tail) {
    const index = count++;
    yield valueRow(String(index), [toned(`${index}: `, 'faint')], cell.head, (rest) => {
      let path: Path = new Cell('head', rest);
      for (let skipped = 0; skipped < index; skipped++) path = new Cell('tail', path);
      return trailOf(path);
    });
  }
}

/** A row for a value. A list unfolds into its elements, and a function value into its arguments. */
export function valueRow(key: string, lead: Line, value: Value, trailOf: TrailOf): Row {
  const hasParts = value instanceof Cons || (value instanceof Closure && value.count > 0);
  return {
    key,
    text: (limit) => [...lead, toned(showValue(value, limit))],
    trail: () => trailOf(null),
    subject: () => plainText(lead) + showValue(value, 40),
    parts: hasParts ? () => partsOf(value, trailOf) : undefined,
  };
}
