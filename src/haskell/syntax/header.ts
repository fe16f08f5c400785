import { Failure, outcomeOf } from '../../source/diagnostic.ts';
import type { Token } from '../../source/tokens.ts';
import { isConstructorName } from '../spelling.ts';
import type { LayoutReader } from './layout.ts';
import { acceptName } from './operators.ts';
import type { Import, Listed, Module, Name } from './tree.ts';

const LIST_FORM = 'the form is `(f, Tree(..), (+++))`';

function moduleName(reader: LayoutReader, expected: string): Name {
  const span = reader.name(expected);
  if (!isConstructorName(span.text))
    reader.setting.tolerate({ message: 'GHC wants the name of a module to start with a capital', span });
  return { name: span.text, span };
}

function listedName(reader: LayoutReader): Name {
  const name = acceptName(reader);
  if (!name) throw reader.unexpected('a name', { hint: LIST_FORM });
  return name;
}

/** Between brackets, where a spare comma does no harm. */
function commaSeparated<Item>(reader: LayoutReader, item: () => Item): Item[] {
  const open = reader.enter();
  const items: Item[] = [];
  do if (!reader.at(',') && !reader.at(')') && !reader.atEnd) items.push(item());
  while (reader.accept(','));
  reader.close(open, LIST_FORM);
  return items;
}

function listed(reader: LayoutReader): Listed {
  if (reader.acceptWord('module')) return { kind: 'module', name: moduleName(reader, 'the name of a module') };
  if (reader.peek().text === 'pattern') reader.setting.refuseIfAllowed('PatternSynonyms', reader.peek());
  const name = listedName(reader);
  if (!isConstructorName(name.name)) return { kind: 'value', name };
  if (!reader.at('(')) return { kind: 'type', name, members: [] };
  if (reader.peek(1).text !== '..' || reader.peek(2).text !== ')')
    return { kind: 'type', name, members: commaSeparated(reader, () => listedName(reader)) };
  reader.position += 3;
  return { kind: 'type', name, members: 'all' };
}

/** The words between a pair of brackets, however they are arranged. */
function wordsListed(reader: LayoutReader): Listed[] {
  const open = reader.enter();
  const words: Listed[] = [];
  for (let depth = 0; !reader.atEnd && !(depth === 0 && reader.at(')')); ) {
    const span = reader.next();
    if (span.text === '(' || span.text === ')') depth += span.text === '(' ? 1 : -1;
    else if (span.text !== ',') words.push({ kind: 'value', name: { name: span.text, span } });
  }
  reader.close(open);
  return words;
}

/** A list of imports or exports, if one is next. One that GHC cannot read only gets a warning, and holds nothing back. */
function acceptList(reader: LayoutReader, isHiding = false): Listed[] | undefined {
  if (!reader.at('(')) return undefined;
  const { position } = reader;
  const list = outcomeOf(() => commaSeparated(reader, () => listed(reader)));
  if (!(list instanceof Failure)) return list;
  reader.resumeAt(position);
  const words = wordsListed(reader);
  reader.setting.tolerate(list.diagnostics[0]);
  return isHiding ? words : undefined;
}

/** Reads `module M (…) where`, if it is there. */
export function readHeader(reader: LayoutReader): Pick<Module, 'name' | 'exports'> & { body: readonly Token[] } {
  const keyword = reader.accept('module');
  const name = keyword && moduleName(reader, 'the name of the module');
  const exports = keyword && acceptList(reader);
  if (keyword) reader.expect('where', keyword, 'module Main where');
  const { tokens, position } = reader;
  const isBraced = reader.at('{') && tokens.at(-1)?.text === '}';
  return { name, exports, body: isBraced ? tokens.slice(position + 1, -1) : tokens.slice(position) };
}

export function readImport(reader: LayoutReader): Import {
  const keyword = reader.next();
  const isQualified = reader.acceptWord('qualified');
  if (reader.peek().kind === 'string') throw reader.setting.refusal('PackageImports', reader.peek());
  const module = moduleName(reader, 'the name of a module');
  const isQualifiedAfter = reader.acceptWord('qualified');
  const alias = reader.acceptWord('as') ? reader.name('a name for the module').text : undefined;
  const isHiding = reader.acceptWord('hiding');
  const list = acceptList(reader, isHiding) ?? (isHiding ? [] : undefined);
  return { module, isQualified: isQualified || isQualifiedAfter, alias, isHiding, list, span: reader.since(keyword) };
}
