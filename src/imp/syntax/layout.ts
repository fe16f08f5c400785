import { quoted } from '../../base/text.ts';
import type { Findings } from '../../source/diagnostic.ts';
import { lineOf } from '../../source/source.ts';
import type { Token } from '../../source/tokens.ts';

// Indentation means nothing in IMP, but it shows what the author meant.

const columnOf = (token: Token): number =>
  token.indent >= 0 ? token.indent : token.start - token.source.lineSpan(lineOf(token)).start;

/** Warns of a command that is laid out as part of a body but follows it. */
export function checkIndentation(keyword: Token, body: Token, next: Token, findings: Findings): void {
  const alignedWithBody = body.indent >= 0 && next.indent >= body.indent && next.indent > columnOf(keyword);
  const besideBody = body.indent >= 0 && next.indent < 0 && lineOf(next) === lineOf(body);
  const underKeyword = keyword.indent >= 0 && next.indent > keyword.indent;
  if (!alignedWithBody && !besideBody && !underKeyword) return;
  findings.warn({
    message: `this command is laid out as part of the ${quoted(keyword.text)}, but it is outside it`,
    span: next,
    related: { span: keyword, label: 'this takes one command only' },
    hint: 'put `( )` around the commands that belong inside',
  });
}

/** Warns of an `else` that is laid out under an outer `if`, while it belongs to the nearest. */
export function checkElse(keyword: Token, word: Token, findings: Findings): void {
  if (word.indent < 0 || word.indent >= columnOf(keyword)) return;
  findings.warn({
    message: 'this `else` is laid out as part of the outer `if`, but it belongs to the inner one',
    span: word,
    related: { span: keyword, label: 'the nearest `if` takes it' },
    hint: 'put `( )` around the inner `if`',
  });
}

/** Whether a closer is laid out as if it closed something else. */
export const isOutOfLine = (keyword: Token, closer: Token): boolean =>
  keyword.indent >= 0 && closer.indent >= 0 && keyword.indent !== closer.indent;
