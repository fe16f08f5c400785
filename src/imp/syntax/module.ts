import type { Constant } from '../../base/constant.ts';
import { quoted } from '../../base/text.ts';
import { Findings, programError } from '../../source/diagnostic.ts';
import { BOOLEANS } from '../../source/operators.ts';
import { Reader, significantTokens } from '../../source/reader.ts';
import { type Source, type Span, wholeOf } from '../../source/source.ts';
import { locationOf } from './expression.ts';
import { Notation } from './notations/notation.ts';
import { NotationParser } from './notations/parser.ts';
import { vocabularyFor } from './notations/scan.ts';
import { assignedIn, standardised } from './notations/words.ts';
import { PhraseParser } from './phrase.ts';
import type { Header, Module, Setting } from './tree.ts';
import { HABITS } from './vocabulary.ts';

const SETTING_FORM = 'the form is `l = 6` or `b = T`';

/** `-3` or `T` */
export function readConstant(reader: Reader, hint: string): Constant {
  const negative = reader.accept('-') !== undefined;
  const truth = negative ? undefined : BOOLEANS.get(reader.peek().text);
  if (truth === undefined && reader.peek().kind !== 'number')
    throw reader.unexpected('an integer, `T` or `F`', { hint });
  if (truth !== undefined) reader.next();
  return truth ?? reader.integer(negative);
}

/** `l = 6, b = T` */
function settings(reader: Reader): Setting[] {
  const found: Setting[] = [];
  do {
    const name = reader.name('a location', SETTING_FORM);
    if (!reader.accept('=') && !reader.accept(':=')) throw reader.unexpected('`=`', { hint: SETTING_FORM });
    found.push({ location: locationOf(name), value: readConstant(reader, SETTING_FORM), span: reader.since(name) });
  } while (reader.accept(','));
  return found;
}

/** `a, b :: int` */
function signatures(reader: Reader): Module['signatures'] {
  const names = [reader.next()];
  while (reader.accept(',')) names.push(reader.name('a location'));
  reader.expect('::', names[0], 'l :: int');
  const span = reader.accept('int') ?? reader.accept('bool') ?? reader.name('`int` or `bool`');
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

/** `a, b :: int` may start as `a, b := 1, 2` does. */
function startsSignature(reader: Reader): boolean {
  let ahead = 1;
  while (reader.peek(ahead).text === ',') ahead += 2;
  return reader.peek(ahead).text === '::' || (ahead > 1 && !/^(:?=|←|<)$/.test(reader.peek(ahead).text));
}

function header(reader: Reader): Header {
  const stateLines: Setting[][] = [];
  const typeLines: Module['signatures'][] = [];
  while (reader.peek().kind === 'name') {
    if (reader.peek().text === 'state' && reader.peek(1).kind === 'name') {
      reader.next();
      stateLines.push(settings(reader));
    } else if (startsSignature(reader)) typeLines.push(signatures(reader));
    else break;
    if (!reader.accept(';') && !reader.accept(',') && !reader.atEnd && reader.peek().indent < 0) {
      throw reader.unexpected('`,` or a new line', {
        hint: 'the starting state holds plain constants: `state l = 6, b = T`',
      });
    }
  }
  return { settings: stateLines.flat(), signatures: typeLines.flat() };
}

/** A stretch of source, cut into tokens for one notation. `given` are locations that are set from outside it. */
export class Text {
  readonly reader: Reader;
  readonly locations: Set<string>;
  /** The locations of the starting state, each with its place if that is in this text. */
  private readonly given: Map<string, Span | undefined>;

  constructor(
    part: Span,
    readonly notation: Notation,
    given: readonly string[],
    private readonly findings: Findings,
  ) {
    const written = significantTokens(part.source, vocabularyFor(notation, part), findings, part);
    this.given = new Map(given.map((name) => [name, undefined]));
    this.locations = new Set([...given, ...assignedIn(written, notation)]);
    const tokens = notation.isStandard ? written : standardised(written, this.locations, notation);
    this.reader = new Reader(tokens, part.source, HABITS);
  }

  /** The `state` and type lines at the top. */
  header(): Header {
    const found = header(this.reader);
    for (const { location } of [...found.settings, ...found.signatures]) this.locations.add(location.name);
    for (const { location } of found.settings) this.given.set(location.name, location.span);
    return found;
  }

  /** The rest, with the locations that it declares and how much its layout speaks against this reading. */
  program(): Omit<Module, keyof Header> & { declared: Setting[]; doubts: number } {
    const { reader } = this;
    if (reader.atEnd)
      throw programError({
        message: 'there is no program to run',
        span: reader.peek(),
        hint: 'add a command such as `l := 1`',
      });
    if (this.notation.isStandard)
      return { body: new PhraseParser(reader, this.locations, this.findings).toEnd(), declared: [], doubts: 0 };
    const parser = new NotationParser(reader, this.locations, this.given, this.notation, this.findings);
    const [body, { declarations, assignments, doubts }] = [parser.toEnd(), parser];
    return {
      body,
      declared: [...declarations.typed.values()],
      bare: [...declarations.bare],
      temporaries: [...assignments.temporaries],
      doubts,
    };
  }
}

/** The text of one `--set`, which may name a location of any notation. */
export function parseSettings(source: Source): Setting[] {
  const { reader } = new Text(
    wholeOf(source),
    new Notation(new Set(['numbered'])),
    source.text.match(/[^\s,:=]+(?=\s*:?=)/g) ?? [],
    new Findings(),
  );
  const found = settings(reader);
  if (!reader.atEnd) throw reader.unexpected('`,` or the end', { hint: SETTING_FORM });
  return found;
}
