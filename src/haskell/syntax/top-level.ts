import { recurse } from '../../base/recursion.ts';
import { notADeclaration } from '../../fun/syntax/items.ts';
import { Failure, outcomeOf, programError } from '../../source/diagnostic.ts';
import type { Token } from '../../source/tokens.ts';
import { broken } from './broken.ts';
import { acceptDefault, acceptForeign, readClass, readInstance } from './classes.ts';
import { DataParser } from './data.ts';
import { ExpressionParser } from './expression.ts';
import { signOfExtension } from './extensions.ts';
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
    for (const item of items) {
      const parser = new ExpressionParser(new LayoutReader(item, item[0].source, setting));
      const gap = setting.dialect === 'haskell' ? signOfExtension(item, setting.pragmas) : undefined;
      this.start = 0;
      const outcome = gap ? programError(gap) : outcomeOf(() => this.readItem(parser, item === items.at(-1)));
      if (outcome instanceof Failure) {
        const problem = (declared && blameForeignKeyword(item, declared)) ?? outcome.diagnostics[0];
        declarations.push(broken(item.slice(this.start), problem, declarations.at(-1)));
      } else if (setting.dialect === 'haskell') this.checkMargin(item);
    }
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
      if (!reader.atEnd && !reader.at(';') && !reader.at('in')) throw parser.leftOver();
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
