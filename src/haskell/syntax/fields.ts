import type { Within } from '../../base/recursion.ts';
import type { LayoutReader } from './layout.ts';
import { acceptName } from './operators.ts';
import type { Field } from './tree.ts';

const RECORD_FORM = 'a record is written `Point { x = 1, y = 2 }`';

const startsField = (reader: LayoutReader, ahead: number): boolean =>
  /^[a-z_]/.test(reader.peek(ahead).text) && /^[,=}]$/.test(reader.peek(ahead + 1).text);

/** `{ a = …, b = … }`, in an expression or a pattern. */
export function* readFields<Value>(
  reader: LayoutReader,
  value: () => Within<Value, Value>,
): Within<Value, Field<Value>[]> {
  const open = reader.enter();
  const fields: Field<Value>[] = [];
  while (reader.hasMore(fields, '}')) {
    if (reader.at('..')) throw reader.setting.refusal('RecordWildCards', reader.peek());
    const name = acceptName(reader);
    if (!name) throw reader.unexpected('the name of a field', { hint: RECORD_FORM });
    if (/^[a-z_]/.test(name.name) && (reader.at(',') || reader.at('}')))
      reader.setting.refuseIfAllowed('NamedFieldPuns', name.span, reader.at('}') || startsField(reader, 1));
    if (!reader.accept('=')) throw reader.unexpected('`=`', { hint: RECORD_FORM });
    fields.push({ name, value: yield* value() });
  }
  reader.close(open, 'put `,` between the fields');
  return fields;
}
