import { listed, quoted } from '../../base/text.ts';
import { lacking } from '../../fun/syntax/habits.ts';
import type { Header } from '../../fun/syntax/tree.ts';
import { programError } from '../../source/diagnostic.ts';
import type { Reader } from '../../source/reader.ts';
import type { Token } from '../../source/tokens.ts';

/** The one prelude stands for all of these. */
const MODULES =
  'Prelude Data.List Data.Char Data.Maybe Data.Either Data.Ord Data.Function Data.Tuple Control.Monad'.split(' ');
const SHORT_NAMES = ['List', 'Char', 'Maybe', 'Monad'];

/** The names and operators in a list of imports or exports, if one is next. */
function namesListed(reader: Reader): string[] {
  if (!reader.at('(')) return [];
  const open = reader.enter();
  const names: string[] = [];
  for (let depth = 0; !reader.atEnd && !(depth === 0 && reader.at(')')); ) {
    const { text } = reader.next();
    if (text === '(' || text === ')') depth += text === '(' ? 1 : -1;
    else names.push(text);
  }
  reader.close(open);
  return names;
}

/** Reads `module M (…) where`, if it is there, and gives the tokens of the body. */
export function readModuleHeader(reader: Reader, header: Header): readonly Token[] {
  const keyword = reader.accept('module');
  if (keyword) {
    header.name = reader.name('the name of the module').text;
    namesListed(reader);
    reader.expect('where', keyword, 'module Main where');
  }
  const isBraced = reader.at('{') && reader.tokens.at(-1)?.text === '}';
  return isBraced ? reader.tokens.slice(reader.position + 1, -1) : reader.tokens.slice(reader.position);
}

export function readImport(reader: Reader, header: Header): void {
  const acceptWord = (word: string): boolean => reader.peek().text === word && Boolean(reader.next());
  reader.next();
  acceptWord('qualified');
  const span = reader.name('the name of a module');
  if (/^(System\.|IO$|Debug\.)/.test(span.text))
    throw programError(lacking(quoted(span.text), 'other input and output', span));
  if (!MODULES.includes(span.text) && !SHORT_NAMES.includes(span.text)) {
    const hint = `a program is one file, and can import ${listed(MODULES, 'and')}`;
    throw programError({ message: `FUN does not have the module ${quoted(span.text)}`, span, hint });
  }
  acceptWord('qualified');
  header.qualifiers.add(acceptWord('as') ? reader.name('a name for the module').text : span.text);
  const hides = acceptWord('hiding') && span.text === 'Prelude';
  for (const name of namesListed(reader)) if (hides) header.hidden.add(name);
}
