import { recurse } from '../../base/recursion.ts';
import { notADeclaration } from '../../fun/syntax/items.ts';
import { Failure, outcomeOf, programError } from '../../source/diagnostic.ts';
import { isCloser } from '../../source/reader.ts';
import type { Token } from '../../source/tokens.ts';
import { broken } from './broken.ts';
import { acceptDefault, acceptForeign, readClass, readInstance } from './classes.ts';
import { DataParser } from './data.ts';
import { ExpressionParser } from './expression.ts';
import { isGarbled, signOfExtension } from './extensions.ts';
import { blameForeignKeyword, surveyFun } from './fun-file.ts';
import { readImport } from './header.ts';
import { headingEnd, LayoutReader } from './layout.ts';
import type { Setting } from './setting.ts';
import type { Declaration, Import } from './tree.ts';
import { isFixityKeyword } from './vocabulary.ts';

/** Reads the items of a file one by one, so that an error in one leaves the others whole. */
export class TopLevel {
  readonly imports: Import[] = [];
  readonly declarations: Declaration[] = [];
  /** Where in its item the declaration starts that is being read. */
  private start = 0;

  constructor(
    private readonly setting: Setting,
    private readonly skipsProgram: boolean,
  ) {}

  read(items: readonly Token[][]): void {
    const { setting, declarations } = this;
    const declared = setting.dialect === 'fun' ? surveyFun(items, setting) : undefined;
    if (setting.dialect === 'haskell') this.checkFirstMargin(items);
    for (const item of items) {
      const parser = new ExpressionParser(new LayoutReader(item, item[0].source, setting));
      const gap = setting.dialect === 'haskell' ? signOfExtension(item, setting.pragmas) : undefined;
      this.start = 0;
      setting.isGarbled = isGarbled(item);
      const outcome = gap ? programError(gap) : outcomeOf(() => this.readItem(parser, item === items.at(-1)));
      if (outcome instanceof Failure) {
        const problem = (declared && blameForeignKeyword(item, declared)) ?? outcome.diagnostics[0];
        declarations.push(broken(item.slice(this.start), problem, declarations.at(-1)));
      } else if (setting.dialect === 'haskell') this.checkMargin(item);
    }
  }

  /** The first declaration sets the margin, and for GHC a line that starts left of it ends the module. */
  private checkFirstMargin(items: readonly Token[][]): void {
    const first = items[0]?.[0];
    const place = items.findIndex(([{ indent, text }]) => indent >= 0 && indent < first.indent && text !== 'in');
    if (place < 0 || items[place - 1].at(-1)?.text === ';') return;
    this.setting.tolerate({
      message: 'GHC wants every declaration to start in the same column',
      span: items[place][0],
      related: { span: first, label: 'the first one is indented' },
      hint: 'line them up',
    });
  }

  /** Braces, semicolons and a `do` can each give a line the right to start at the margin. */
  private checkMargin(item: readonly Token[]): void {
    const span = item.find(({ indent }, index) => index > 0 && indent >= 0 && indent <= item[0].indent);
    const excuses = ({ text }: Token, index: number): boolean =>
      text === '{' || text === ';' || (text === 'do' && item[index + 1] === span);
    if (span && !item.some(excuses))
      this.setting.tolerate({ message: 'GHC takes this line for a new declaration', span, hint: 'indent it' });
  }

  /** One item is one declaration, unless `;` parts it into several, or `in` and the program expression follow. */
  private readItem(parser: ExpressionParser, isLast: boolean): void {
    const { reader } = parser;
    do {
      if (reader.atEnd || reader.at(';') || reader.at('in')) continue;
      this.start = reader.position;
      const first = reader.peek();
      const read = reader.at('import') ? readImport(reader) : this.declaration(parser);
      if (!read) {
        this.program(parser, first, isLast);
        return;
      }
      if (!reader.atEnd && !reader.at(';') && !reader.at('in')) throw leftOver(parser, read);
      if ('kind' in read) this.declarations.push(read);
      else this.addImport(read);
    } while (reader.accept(';'));
    this.start = reader.position;
    const keyword = reader.accept('in');
    if (keyword) this.program(parser, keyword, true);
  }

  private addImport(read: Import): void {
    if (this.declarations.some(({ kind }) => kind !== 'broken'))
      this.setting.tolerate({ message: 'GHC wants the imports to come before all declarations', span: read.span });
    this.imports.push(read);
  }

  private program(parser: ExpressionParser, first: Token, isLast: boolean): void {
    const { setting } = this;
    if (this.skipsProgram && isLast) return;
    const body = parser.toEnd();
    if (setting.dialect === 'haskell' && first.text !== 'in') setting.refuseIfAllowed('TemplateHaskell', first);
    if (!isLast) throw programError(notADeclaration(body.span));
    this.declarations.push({ kind: 'program', body, first, span: parser.reader.since(first) });
  }

  private declaration(parser: ExpressionParser): Declaration | undefined {
    const { reader, declarations } = parser;
    if (reader.at('class')) return readClass(reader, declarations);
    if (reader.at('instance')) return readInstance(reader, declarations);
    if (reader.at('deriving') && reader.tokens.some(({ text }) => text === 'instance'))
      throw this.setting.refusal('StandaloneDeriving', reader.peek());
    if (/^(data|newtype|type)$/.test(reader.peek().text)) return new DataParser(reader).declaration();
    return (
      acceptForeign(reader) ??
      acceptDefault(reader) ??
      (atValueDeclaration(parser) ? recurse(declarations.declaration(true)) : undefined)
    );
  }
}

/** The error for a token after the end of a declaration. */
function leftOver(parser: ExpressionParser, read: Declaration | Import): Failure {
  const { reader } = parser;
  const token = reader.peek();
  const kind = 'kind' in read ? read.kind : 'import';
  if (reader.setting.dialect !== 'haskell' || isCloser(token) || token.indent >= 0) return parser.leftOver();
  if (kind === 'import') return reader.unexpected('the end of the import', { hint: 'as in `import Data.List (sort)`' });
  if (kind === 'data') return reader.unexpected('`|`, `deriving` or the end of the declaration');
  if (kind !== 'signature' && kind !== 'synonym') return parser.leftOver();
  const hints: Record<string, string> = {
    '-': 'the arrow is `->`, with no space in it',
    '*': 'the type of a pair is `(a, b)`',
    ',': 'put `->` between the types of the arguments',
    '=': 'the definition goes on a line of its own, under the signature',
  };
  const hint = Object.hasOwn(hints, token.text) ? hints[token.text] : undefined;
  return reader.unexpected('`->` or the end of the type', { hint });
}

/** `f :: t` is a signature, but `f 1 :: t` is an expression. */
function atValueDeclaration({ reader, declarations }: ExpressionParser): boolean {
  const { tokens, position } = reader;
  if (isFixityKeyword(reader.peek())) return true;
  if (reader.peek(1).text === ':' && /^(int|bool)$/i.test(reader.peek(2).text)) {
    const hint = `write \`${reader.peek().text} :: …\``;
    throw programError({ message: 'a signature takes two colons', span: reader.peek(1), hint });
  }
  const end = headingEnd(tokens, position);
  if (end === undefined || tokens[end].text !== '::') return end !== undefined;
  const isSignature = declarations.signedNames() !== undefined;
  reader.resumeAt(position);
  if (isSignature || reader.setting.dialect !== 'haskell') return isSignature;
  // `(a, b) :: (Int, Int) = …`
  const isAnnotated = reader.tentatively(() => {
    declarations.patterns.annotated(declarations.patterns.pattern());
    return reader.accept('=');
  });
  reader.resumeAt(position);
  return isAnnotated !== undefined;
}
