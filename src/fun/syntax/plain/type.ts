import { type Recursion, recurse } from '../../../base/recursion.ts';
import { didYouMean } from '../../../base/suggest.ts';
import { quoted } from '../../../base/text.ts';
import { programError } from '../../../source/diagnostic.ts';
import type { Reader } from '../../../source/reader.ts';
import { namedType, type TypeSyntax } from '../types.ts';

const TYPES = 'the types are `int`, `bool`, `[int]` and `int -> int`';

function named(reader: Reader): TypeSyntax {
  const token = reader.name('a type', TYPES);
  const name = token.text.toLowerCase();
  if (name === 'int' || name === 'bool') return namedType(name === 'int' ? 'Int' : 'Bool', [], token);
  const typo = didYouMean(token.text, ['int', 'bool']);
  // Taking these for type variables would only give a puzzling error later.
  if ((typo && name.length > 2) || /^(\p{Lu}.+|integer|boolean|string|char|float|list|nat)$/u.test(token.text)) {
    throw programError({ message: `there is no type ${quoted(token.text)}`, span: token, hint: typo ?? TYPES });
  }
  return { kind: 'variable', name: token.text, span: token };
}

function* type(reader: Reader): Recursion<TypeSyntax> {
  const first = reader.peek();
  let from: TypeSyntax;
  if (reader.at('(') || reader.at('[')) {
    const open = reader.enter();
    const inner = yield type(reader);
    reader.close(open);
    from = open.text === '[' ? namedType('[]', [inner], reader.since(open)) : inner;
  } else from = named(reader);
  return reader.accept('->') ? namedType('->', [from, yield type(reader)], reader.since(first)) : from;
}

/** A type that takes up all the remaining tokens. */
export function parseType(reader: Reader): TypeSyntax {
  const parsed = recurse(type(reader));
  if (reader.atEnd) return parsed;
  throw programError({ message: 'expected `->` or the end of the type', span: reader.peek(), hint: TYPES });
}
