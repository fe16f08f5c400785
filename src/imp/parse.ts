import { quoted } from '../base/text.ts';
import { Findings, programError } from '../source/diagnostic.ts';
import { BOOLEANS } from '../source/operators.ts';
import { Reader, significantTokens } from '../source/reader.ts';
import type { Source } from '../source/source.ts';
import { locationOf, PhraseParser } from './parse-phrase.ts';
import type { Module, Phrase, Setting } from './syntax.ts';
import { HABITS, VOCABULARY } from './vocabulary.ts';

const SETTING_FORM = 'the form is `l = 6` or `b = T`';

const readerOf = (source: Source, findings: Findings): Reader =>
  new Reader(significantTokens(source, VOCABULARY, findings), source, HABITS);

/** `l = 6, b = T` */
function settings(reader: Reader): Setting[] {
  const found: Setting[] = [];
  do {
    const name = reader.name('a location', SETTING_FORM);
    if (!reader.accept('=') && !reader.accept(':=')) throw reader.unexpected('`=`', { hint: SETTING_FORM });
    const negative = reader.accept('-') !== undefined;
    const truth = negative ? undefined : BOOLEANS.get(reader.peek().text);
    if (truth !== undefined) reader.next();
    else if (reader.peek().kind !== 'number') throw reader.unexpected('an integer, `T` or `F`', { hint: SETTING_FORM });
    found.push({ location: locationOf(name), value: truth ?? reader.integer(negative), span: reader.since(name) });
  } while (reader.accept(','));
  return found;
}

/** `a, b :: int` */
function signatures(reader: Reader): Module['signatures'] {
  const names = [reader.next()];
  while (reader.accept(',')) names.push(reader.name('a location'));
  reader.expect('::', names[0], 'l :: int');
  const span = reader.name('`int` or `bool`');
  const type = span.text.toLowerCase();
  if (type !== 'int' && type !== 'bool') {
    throw programError({
      message: `a location cannot have type ${quoted(span.text)}`,
      span,
      hint: 'it holds an `int` or a `bool`',
    });
  }
  return names.map((name) => ({ location: locationOf(name), type, span }));
}

function header(reader: Reader): Omit<Module, 'body'> {
  const stateLines: Setting[][] = [];
  const typeLines: Module['signatures'][] = [];
  while (reader.peek().kind === 'name') {
    if (reader.peek().text === 'state' && reader.peek(1).kind === 'name') {
      reader.next();
      stateLines.push(settings(reader));
    } else if (/^(::|,)$/.test(reader.peek(1).text)) typeLines.push(signatures(reader));
    else break;
    if (!reader.accept(';') && !reader.accept(',') && !reader.atEnd && reader.peek().indent < 0) {
      throw reader.unexpected('`,` or a new line', {
        hint: 'the starting state holds plain constants: `state l = 6, b = T`',
      });
    }
  }
  return { settings: stateLines.flat(), signatures: typeLines.flat() };
}

function phrase(reader: Reader, locations: Iterable<string>, findings: Findings): Phrase {
  const assigned = new Set(locations);
  for (const [index, token] of reader.tokens.entries())
    if (token.text === ':=' && index > 0) assigned.add(reader.tokens[index - 1].text);
  return new PhraseParser(reader, assigned, findings).toEnd();
}

export function parsePhrase(source: Source, locations: Iterable<string>, findings: Findings): Phrase {
  return phrase(readerOf(source, findings), locations, findings);
}

/** The text of one `--set`. */
export function parseSettings(source: Source): Setting[] {
  const reader = readerOf(source, new Findings());
  const found = settings(reader);
  if (!reader.atEnd) throw reader.unexpected('`,` or the end', { hint: SETTING_FORM });
  return found;
}

/** Parses a file. `given` are locations set from outside it, and `expression` stands in for its program. */
export function parseModule(
  source: Source,
  findings: Findings,
  given: readonly string[] = [],
  expression?: Source,
): Module {
  const reader = readerOf(source, findings);
  const found = header(reader);
  const locations = [...given, ...[...found.settings, ...found.signatures].map(({ location }) => location.name)];
  if (expression) return { ...found, body: parsePhrase(expression, locations, findings) };
  if (reader.atEnd)
    throw programError({
      message: 'there is no program to run',
      span: reader.peek(),
      hint: 'add a command such as `l := 1`',
    });
  return { ...found, body: phrase(reader, locations, findings) };
}
