import type { Literal, Text } from '../../fun/core/forms.ts';
import type { Reader } from '../../source/reader.ts';
import { contentOf } from './vocabulary.ts';

/** A number, a character or a string, if one is next. The string may be empty. */
export function acceptLiteral(reader: Reader): Literal | Text | undefined {
  const span = reader.peek();
  if (span.kind === 'number') return { kind: 'constant', value: reader.integer(false), span };
  if (span.kind === 'character') return { kind: 'constant', value: contentOf(reader.next()), span };
  return span.kind === 'string' ? { kind: 'string', text: contentOf(reader.next()), span } : undefined;
}

/** `-3`, if that is next. */
export function acceptNegative(reader: Reader): Literal | undefined {
  if (!reader.at('-') || reader.peek(1).kind !== 'number') return undefined;
  const minus = reader.next();
  return { kind: 'constant', value: reader.integer(true), span: reader.since(minus) };
}
