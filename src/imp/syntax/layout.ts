import { once } from '../../base/collections.ts';
import { quoted } from '../../base/text.ts';
import type { Findings } from '../../source/diagnostic.ts';
import { lineOf, textOf } from '../../source/source.ts';
import { indentation, type Token } from '../../source/tokens.ts';

// Indentation means nothing in IMP, but it shows what the author meant, and the `layout` notation goes by it.

const columnOf = (token: Token): number =>
  token.indent >= 0 ? token.indent : token.start - token.source.lineSpan(lineOf(token)).start;

// Nothing is lined up with a keyword further along its line than this, so tabs before it need not be counted.
const WIDEST = 200;

function indentOfLine(token: Token): number {
  if (token.indent >= 0) return token.indent;
  const start = textOf(token.source.lineSpan(lineOf(token))).slice(0, WIDEST);
  return indentation(start.slice(0, start.length - start.trimStart().length));
}

/** Where a keyword's line starts, or its own column if it follows another command there. */
function marginOf(keyword: Token): number {
  if (columnOf(keyword) > WIDEST) return columnOf(keyword);
  const line = keyword.source.lineSpan(lineOf(keyword));
  const before = textOf({ ...line, end: keyword.start });
  return /^\s*(\}\s*)?else:?\s*$/i.test(before) ? indentOfLine(keyword) : indentation(before);
}

/** Says whether a later command is part of the body that starts at `first`, after `introducer`, such as `do`. */
export function indentedUnder(keyword: Token, introducer: Token, first: Token): (next: Token) => boolean {
  const margin = once(() => Math.max(marginOf(keyword), introducer.kind === 'keyword' ? introducer.indent : -1));
  const isIndented = (indent: number): boolean =>
    indent > margin() || (first.indent > indentOfLine(keyword) && indent >= first.indent);
  return (next) =>
    next.indent >= 0
      ? isIndented(next.indent)
      : lineOf(next) > lineOf(introducer) && (first.indent < 0 || isIndented(first.indent));
}

/** Whether an `else` is laid out under an `if` further out than this one. */
export const isOutdented = (keyword: Token, word: Token): boolean =>
  word.indent >= 0 && word.indent < indentOfLine(keyword);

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
    hint: 'put `( )` around the commands that belong inside, or pass --notation layout',
  });
}

/** Warns of an `else` that is laid out under an outer `if`, while it belongs to the nearest. */
export function checkElse(keyword: Token, word: Token, findings: Findings): void {
  if (word.indent < 0 || word.indent >= columnOf(keyword)) return;
  findings.warn({
    message: 'this `else` is laid out as part of the outer `if`, but it belongs to the inner one',
    span: word,
    related: { span: keyword, label: 'the nearest `if` takes it' },
    hint: 'put `( )` around the inner `if`, or pass --notation layout',
  });
}

/** Whether a closer is laid out as if it closed something else. */
export const isOutOfLine = (keyword: Token, closer: Token): boolean =>
  keyword.indent >= 0 && closer.indent >= 0 && keyword.indent !== closer.indent;
