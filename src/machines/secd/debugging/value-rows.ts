import { type Line, plainText, toned } from '../../../base/styled.ts';
import { valueInOwnWords } from '../../../fun/core/own-words.ts';
import { Closure, Cons, Data, type Value } from '../../../fun/core/value.ts';
import type { Trail } from '../../readings.ts';
import { Cell } from '../../stack.ts';
import type { Row } from '../../view.ts';
import type { Path } from './trail.ts';

/** The trail of a part of some value, given the path to that part. */
export type TrailOf = (path: Path) => Trail;

function* partsOf(value: Value, trailOf: TrailOf): Generator<Row> {
  if (value instanceof Data) {
    for (const [index, field] of value.fields.entries())
      yield valueRow(String(index), [toned(`${index + 1}: `, 'faint')], field, (path) =>
        trailOf(new Cell(index, path)),
      );
  }
  if (value instanceof Closure) {
    for (const [index, argument] of value.arguments().entries()) {
      const { name } = value.fn.params[index];
      yield valueRow(name, [toned(`${name} = `, 'faint')], argument, (path) => trailOf(new Cell(index, path)));
    }
    return;
  }
  let count = 0;
  for (let cell = value instanceof Cons ? value : null; cell; cell = cell.tail) {
    const index = count++;
    yield valueRow(String(index), [toned(`${index}: `, 'faint')], cell.head, (rest) => {
      let path: Path = new Cell('head', rest);
      for (let skipped = 0; skipped < index; skipped++) path = new Cell('tail', path);
      return trailOf(path);
    });
  }
}

/** A row for a value. A list unfolds into its elements, a constructor into its fields, and a function into its arguments. */
export function valueRow(key: string, lead: Line, value: Value, trailOf: TrailOf, show = valueInOwnWords): Row {
  const hasParts =
    value instanceof Cons ||
    (value instanceof Data && value.con.arity > 0) ||
    (value instanceof Closure && value.count > 0);
  return {
    key,
    text: (limit) => [...lead, toned(show(value, limit))],
    trail: () => trailOf(null),
    subject: () => plainText(lead) + show(value, 40),
    parts: hasParts ? () => partsOf(value, trailOf) : undefined,
  };
}
