import { quoted } from '../../base/text.ts';
import { FOREIGN_KEYWORDS } from '../../fun/syntax/habits.ts';
import type { Diagnostic } from '../../source/diagnostic.ts';
import { BOOLEANS } from '../../source/operators.ts';
import type { Token } from '../../source/tokens.ts';
import { isConstructorName } from '../spelling.ts';
import { ExpressionParser } from './expression.ts';
import { headingEnd, LayoutReader } from './layout.ts';
import type { Setting } from './setting.ts';
import { DECLARING } from './vocabulary.ts';

// What only a `.fun` file needs.

/** A word such as `data` is a keyword only where a declaration can start. */
export const withFewerKeywords = (tokens: readonly Token[], hasDeclarations: boolean): Token[] =>
  tokens.map((token, index) => {
    if (token.kind !== 'keyword' || !DECLARING.includes(token.text)) return token;
    const canDeclare = hasDeclarations && (token.indent >= 0 || /^([;{]|where)$/.test(tokens[index - 1].text));
    return canDeclare ? token : { ...token, kind: 'name' };
  });

/** Notes the file's constructors, and gives the names of its functions. Errors wait for the real reading. */
export function surveyFun(items: readonly Token[][], setting: Setting): Set<string> {
  const declared = new Set<string>();
  for (const item of items) {
    let isData = false;
    for (const [index, { kind, text }] of item.entries()) {
      if (kind === 'keyword' || text === ';') isData = /^(data|newtype)$/.test(text);
      if (isData && kind === 'name' && /^[=|]$/.test(item[index - 1].text) && isConstructorName(text))
        setting.constructors.add(text);
    }
    if (headingEnd(item, 0) === undefined) continue;
    const { reader, declarations } = new ExpressionParser(new LayoutReader(item, item[0].source, setting));
    const name = reader.tentatively(() => declarations.heading(true).name?.name);
    if (name === undefined) continue;
    declared.add(name);
    if (BOOLEANS.has(name)) setting.constructors.delete(name);
  }
  return declared;
}

/** A syntax error in an item that uses another language's keyword is better explained by that keyword. */
export function blameForeignKeyword(item: readonly Token[], declared: ReadonlySet<string>): Diagnostic | undefined {
  const span = item.find(({ kind, text }) => kind === 'name' && FOREIGN_KEYWORDS.has(text) && !declared.has(text));
  return span && { message: `${quoted(span.text)} is not part of FUN`, span, hint: FOREIGN_KEYWORDS.get(span.text) };
}
