import { type Recursion, recurse } from '../../../base/recursion.ts';
import { didYouMean } from '../../../base/suggest.ts';
import { quoted } from '../../../base/text.ts';
import { programError } from '../../../source/diagnostic.ts';
import type { Reader } from '../../../source/reader.ts';
import type { TypeSyntax } from '../tree.ts';

const TYPES = 'the types are `int`, `bool`, `[int]` and `int -> int`, with `a`, `b`, … for any type';

function named(reader: Reader): TypeSyntax {
  const token = reader.name('a type', TYPES);
  const name = token.text.toLowerCase();
  if (name === 'int' || name === 'bool') return { kind: name };
  const typo = didYouMean(token.text, ['int', 'bool']);
  // Taking these for type variables would only give a puzzling error later.
  if ((typo && name.length > 2) || /^(\p{Lu}.+|integer|boolean|string|char|float|list|nat)$/u.test(token.text)) {
    throw programError({ message: `there is no type ${quoted(token.text)}`, span: token, hint: typo ?? TYPES });
  }
  return { kind: 'variable', name: token.text };
}

function* type(reader: Reader): Recursion<TypeSyntax> {
  let from: TypeSyntax;
  if (reader.at('(') || reader.at('[')) {
    const open = reader.enter();
    const inner = yield type(reader);
    reader.close(
      open,
      reader.at(',') ? 'there are no tuples: for two arguments, write `int -> int -> int`' : undefined,
    );
    from = open.text === '[' ? { kind: 'list', element: inner } : inner;
  } else from = named(reader);
  return reader.accept('->') ? { kind: 'function', from, to: yield type(reader) } : from;
}

/** A type that takes up all the remaining tokens. */
export function parseType(reader: Reader): TypeSyntax {
  const parsed = recurse(type(reader));
  if (reader.atEnd) return parsed;
  throw programError({ message: 'expected `->` or the end of the type', span: reader.peek(), hint: TYPES });
}
