import { Findings, programError } from '../source/diagnostic.ts';
import { type Source, textOf, wholeOf } from '../source/source.ts';
import { type Datum, onlyOne, readAll } from './read.ts';
import { showSexp } from './sexp.ts';

export const valuesIn = (text: Source): Datum[] => readAll(text, new Findings());

/** The one spelling of a value that someone has written, perhaps with a `'` before it. */
export function standardText(text: Source): string {
  const data = valuesIn(text);
  if (data.length === 0) throw programError({ message: 'there is no value here', span: wholeOf(text) });
  const datum = onlyOne(data, 'a value is one S-expression, such as `(1 2)`');
  const { value } = datum.items && /^['‘’]/.test(textOf(datum.span)) ? datum.items[1] : datum;
  return showSexp(value).replace(/(?<![^ (])[tf](?![^ )])/g, (answer) => answer.toUpperCase());
}
