import { recurse } from '../../base/recursion.ts';
import { quoted } from '../../base/text.ts';
import { FOREIGN_KEYWORDS, lacking } from '../../fun/syntax/habits.ts';
import { Items } from '../../fun/syntax/items.ts';
import { isConstructorName } from '../../fun/syntax/names.ts';
import type { Module, Syntax } from '../../fun/syntax/tree.ts';
import { Failure, Findings, programError } from '../../source/diagnostic.ts';
import { BOOLEANS } from '../../source/operators.ts';
import { Reader, significantTokens } from '../../source/reader.ts';
import type { Source } from '../../source/source.ts';
import type { Token, Vocabulary } from '../../source/tokens.ts';
import { readTypeDeclaration } from './data.ts';
import { Group } from './declaration.ts';
import { HaskellParser } from './expression.ts';
import { readImport, readModuleHeader } from './header.ts';
import { headingEnd, LayoutReader, splitTopLevel } from './layout.ts';
import { readFixities, Surroundings } from './operators.ts';
import { DECLARING, FUN_VOCABULARY, HASKELL_VOCABULARY } from './vocabulary.ts';

/** Reads a file with Haskell's forms in it, and then any expressions that are to stand in that file. */
export class ModuleParser {
  readonly vocabulary: Vocabulary;
  private readonly surroundings: Surroundings;

  /** `constructors` are those of the prelude. */
  constructor(
    private readonly dialect: 'fun' | 'haskell',
    constructors: Iterable<string> = [],
  ) {
    this.vocabulary = dialect === 'haskell' ? HASKELL_VOCABULARY : FUN_VOCABULARY;
    this.surroundings = new Surroundings([...constructors, ...BOOLEANS.keys()]);
  }

  private parserOf(tokens: readonly Token[], source: Source): HaskellParser {
    return new HaskellParser(new LayoutReader(tokens, source, this.dialect === 'haskell'), this.surroundings);
  }

  /** In a `.fun` file, a word such as `data` is a keyword only where a declaration can start. */
  private tokensOf(source: Source, findings: Findings, vocabulary = this.vocabulary, hasDeclarations = true): Token[] {
    return significantTokens(source, vocabulary, findings).map((token, index, all) => {
      if (this.dialect === 'haskell' || token.kind !== 'keyword' || !DECLARING.includes(token.text)) return token;
      const canDeclare = hasDeclarations && (token.indent >= 0 || /^([;{]|where)$/.test(all[index - 1].text));
      return canDeclare ? token : { ...token, kind: 'name' };
    });
  }

  expression(source: Source, findings: Findings, vocabulary = this.vocabulary): Syntax {
    return this.parserOf(this.tokensOf(source, findings, vocabulary, false), source).toEnd();
  }

  /** `expression` stands in for the program expression, which is then not even read. */
  module(source: Source, findings: Findings, expression?: Source): Module {
    const items = new Items();
    const tokens = readModuleHeader(new Reader(this.tokensOf(source, findings), source), items.header);
    this.surroundings.moduleName = items.header.name;
    const all = splitTopLevel(tokens);
    const others = all.filter(([first]) => first.text !== 'main');
    const usesMain = (): boolean =>
      [...others.flat(), ...(expression ? significantTokens(expression, this.vocabulary, new Findings()) : [])].some(
        ({ kind, text }) => kind === 'name' && text === 'main',
      );
    this.read(expression && !usesMain() ? others : all, items, findings, expression !== undefined);
    const module = items.toModule(source, this.dialect, expression && this.expression(expression, findings));
    for (const orphan of items.orphans()) findings.error(orphan);
    return module;
  }

  read(split: readonly Token[][], items: Items, findings: Findings, skipsProgram = false): void {
    for (const item of split) this.survey(item);
    const group = new Group(items);
    for (const item of split) {
      findings.attempt(() => {
        try {
          this.readItem(this.parserOf(item, item[0].source), group, items, item === split.at(-1), skipsProgram);
        } catch (error) {
          throw this.dialect === 'haskell' ? error : blameForeignKeyword(error, item, this.surroundings.declared);
        }
      });
    }
    findings.attempt(() => group.flush());
    findings.throwIfAny();
  }

  /** Notes the fixities, the constructors and the name that an item declares. Its errors wait for the real reading. */
  private survey(item: readonly Token[]): void {
    const { surroundings } = this;
    const { reader, declarations } = this.parserOf(item, item[0].source);
    let isData = false;
    for (const [index, { kind, text }] of item.entries()) {
      if (kind === 'keyword' || text === ';') isData = /^(data|newtype)$/.test(text);
      if (isData && kind === 'name' && /^[=|]$/.test(item[index - 1].text) && isConstructorName(text))
        surroundings.constructors.add(text);
      if (kind !== 'keyword' || !text.startsWith('infix')) continue;
      reader.resumeAt(index);
      reader.tentatively(() => readFixities(reader, surroundings));
    }
    reader.resumeAt(0);
    if (headingEnd(item, 0) === undefined) return;
    const name = reader.tentatively(() => declarations.heading(true).binder?.name);
    if (name === undefined) return;
    surroundings.declared.add(name);
    if (BOOLEANS.has(name)) surroundings.constructors.delete(name);
  }

  /** One item is one declaration, unless `;` parts it into several, or `in` and the program expression follow. */
  private readItem(parser: HaskellParser, group: Group, items: Items, isLast: boolean, skipsProgram: boolean): void {
    const { reader, declarations } = parser;
    do {
      const first = reader.peek();
      if (reader.atEnd || reader.at(';') || reader.at('in')) continue;
      if (reader.at('class') || reader.at('instance'))
        throw programError(lacking(quoted(first.text), 'classes', first));
      if (reader.at('import')) readImport(reader, items.header);
      else if (/^(data|newtype|type)$/.test(first.text))
        items.types.push(readTypeDeclaration(reader, this.surroundings));
      else if (isDeclaration(parser)) recurse(declarations.declaration(group, true));
      else if (skipsProgram && isLast) return;
      else items.addExpression(first, parser.toEnd(), isLast);
    } while (reader.accept(';'));
    const keyword = reader.accept('in');
    if (keyword && !skipsProgram) items.addExpression(keyword, parser.toEnd(), true);
    else if (!keyword && !reader.atEnd) throw parser.leftOver();
  }
}

/** `f :: t` is a signature, but `f 1 :: t` is an expression. */
function isDeclaration({ reader, declarations }: HaskellParser): boolean {
  const { tokens, position } = reader;
  if (reader.peek().kind === 'keyword' && reader.peek().text.startsWith('infix')) return true;
  if (reader.peek(1).text === ':' && /^(int|bool)$/i.test(reader.peek(2).text)) {
    const hint = `write \`${reader.peek().text} :: …\``;
    throw programError({ message: 'a signature takes two colons', span: reader.peek(1), hint });
  }
  const end = headingEnd(tokens, position);
  if (end === undefined || tokens[end].text !== '::') return end !== undefined;
  const isSignature = declarations.signedNames() !== undefined;
  reader.resumeAt(position);
  return isSignature;
}

/** A syntax error in an item that uses another language's keyword is better explained by that keyword. */
function blameForeignKeyword(error: unknown, item: readonly Token[], declared: ReadonlySet<string>): unknown {
  const span = item.find(({ kind, text }) => kind === 'name' && FOREIGN_KEYWORDS.has(text) && !declared.has(text));
  if (!span || !(error instanceof Failure) || error.kind !== 'program') return error;
  return programError({
    message: `${quoted(span.text)} is not part of FUN`,
    span,
    hint: FOREIGN_KEYWORDS.get(span.text),
  });
}
