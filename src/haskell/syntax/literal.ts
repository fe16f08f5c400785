import type { Reader } from '../../source/reader.ts';
import type { Token } from '../../source/tokens.ts';
import type { Literal } from './tree.ts';
import { contentOf } from './vocabulary.ts';

export const isWholeNumber = ({ kind, text }: Token): boolean => kind === 'number' && !/^\d+[.eE]/.test(text);

function number(reader: Reader, minus?: Token): Literal {
  const token = reader.peek();
  if (isWholeNumber(token))
    return { kind: 'integer', value: reader.integer(Boolean(minus)), span: minus ? reader.since(minus) : token };
  const [mantissa, power = '0'] = reader.next().text.split(/[eE]/);
  const [whole, fraction = ''] = mantissa.split('.');
  return {
    kind: 'decimal',
    digits: `${minus ? '-' : ''}${whole}${fraction}`,
    exponent: Number(power) - fraction.length,
    span: reader.since(minus ?? token),
  };
}

/** A number, a character or a string, if one is next. The string may be empty. */
export function acceptLiteral(reader: Reader): Literal | undefined {
  const span = reader.peek();
  const { kind } = span;
  if (kind === 'number') return number(reader);
  return kind === 'character' || kind === 'string' ? { kind, text: contentOf(reader.next()), span } : undefined;
}

/** `-3`, if that is next. */
export function acceptNegative(reader: Reader): Literal | undefined {
  return reader.at('-') && reader.peek(1).kind === 'number' ? number(reader, reader.next()) : undefined;
}
