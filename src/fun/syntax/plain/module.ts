import type { Findings } from '../../../source/diagnostic.ts';
import { Reader, significantTokens } from '../../../source/reader.ts';
import type { Source } from '../../../source/source.ts';
import { PlainItems } from '../items.ts';
import type { Module, Syntax } from '../tree.ts';
import { binderOf, ExpressionParser } from './expression.ts';
import { splitItems, startsDeclaration } from './layout.ts';
import { parseType } from './type.ts';
import { PLAIN_VOCABULARY } from './vocabulary.ts';

export const parsePlainExpression = (source: Source, findings: Findings): Syntax =>
  new ExpressionParser(new Reader(significantTokens(source, PLAIN_VOCABULARY, findings), source)).toEnd();

function readSignature(reader: Reader, items: PlainItems): void {
  const names = [reader.next()];
  while (reader.accept(',')) names.push(reader.name('a name'));
  reader.expect('::', names[0], 'f :: int -> int');
  const start = reader.peek();
  const type = parseType(reader);
  for (const name of names) items.sign(binderOf(name), { type, span: reader.since(start) });
}

function readItem(reader: Reader, items: PlainItems, isLast: boolean): void {
  const [first, second] = reader.tokens;
  const parser = new ExpressionParser(reader);
  if (first.kind === 'name' && (second?.text === '::' || second?.text === ',')) readSignature(reader, items);
  else if (startsDeclaration(reader.tokens)) items.define({ ...parser.heading(), body: parser.toEnd() });
  else {
    const isMarked = reader.accept('in') !== undefined;
    items.addExpression(first, parser.toEnd(), isMarked || isLast);
  }
}

/** Parses a file of plain FUN. `expression` stands in for its program expression. */
export function parsePlainModule(source: Source, findings: Findings, expression?: Source): Module {
  const items = new PlainItems();
  const split = splitItems(significantTokens(source, PLAIN_VOCABULARY, findings));
  for (const item of split) findings.attempt(() => readItem(new Reader(item, source), items, item === split.at(-1)));
  findings.throwIfAny();
  const module = items.module(source, expression && parsePlainExpression(expression, findings));
  for (const orphan of items.orphans()) findings.error(orphan);
  return module;
}
