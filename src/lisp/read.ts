import { toInteger } from '../base/constant.ts';
import { INTEGER_LIMIT } from '../base/limits.ts';
import { plural } from '../base/text.ts';
import { type Diagnostic, type Findings, haltError, programError } from '../source/diagnostic.ts';
import { type Source, type Span, spanning } from '../source/source.ts';
import { type Token, tokenize } from '../source/tokens.ts';
import { type Atom, listOf, NIL, type Pair, type Sexp } from './sexp.ts';
import { lispVocabulary } from './vocabulary.ts';

/** An S-expression as it was written. */
export interface Datum {
  readonly value: Sexp;
  readonly span: Span;
  /** For a list. `(A . (B C))` has three. */
  readonly items?: readonly Datum[];
  /** The atom after a list's dot. */
  readonly tail?: Datum;
}

export function listDatum(items: readonly Datum[], span: Span, last?: Datum): Datum {
  const all = last?.items ? [...items, ...last.items] : items;
  const tail = last?.items ? last.tail : last;
  const values = all.map(({ value }) => value);
  return { value: listOf(values, tail?.value), span, items: all, tail };
}

/** A list without its first item. */
export function restOf({ value, span, items = [], tail }: Datum): Datum {
  if (items.length > 1)
    return { value: (value as Pair).cdr, span: spanning(items[1].span, span), items: items.slice(1), tail };
  return tail ?? { value: NIL, span, items: [] };
}

function atomOf(token: Token): Datum {
  const { kind, text } = token;
  if (kind === 'bad' && token.problem) throw programError({ ...token.problem, span: token });
  if (text.toUpperCase() === NIL) return { value: NIL, span: token, items: [] };
  const value: Atom | undefined = kind === 'number' ? toInteger(BigInt(text)) : text;
  if (value === undefined) throw haltError(INTEGER_LIMIT, token);
  return { value, span: token };
}

/** A list that has been begun, or a `'` that waits for what it quotes. */
interface Open {
  readonly token: Token;
  readonly items: Datum[];
  /** Its dot, and the number of items before that. */
  dot?: { readonly token: Token; readonly after: number };
}

function fail(span: Span, message: string, hint?: string): never {
  throw programError({ message, span, hint });
}

const ABOUT_DOTS = 'a dot makes a pair, as in `(A . B)`; there are no decimals';

function closed({ token, items, dot }: Open, bracket: Token): Datum {
  const span = spanning(token, bracket);
  if (!dot) return listDatum(items, span);
  if (items.length !== dot.after + 1) fail(dot.token, 'exactly one item must follow this `.`', ABOUT_DOTS);
  return listDatum(items.slice(0, -1), span, items.at(-1));
}

/** Brackets cannot say which list lacks its `)`, but a line that is indented no further than its list's does hint at it. */
function outdented(tokens: readonly Token[]): Diagnostic['related'] {
  const indents: number[] = [];
  let indent = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.indent >= 0) indent = token.indent;
    // The book sets a chain of IFs one under another.
    const isChained = tokens[index + 1]?.text.toUpperCase() === 'IF';
    if (token.indent > 0 && token.text !== ')' && !isChained && indent <= (indents.at(-1) ?? -1))
      return { span: token, label: 'by its indentation, a `)` is missing before this' };
    if (token.text === '(') indents.push(indent);
    else if (token.text === ')') indents.pop();
  }
  return undefined;
}

/** The S-expressions of a text, up to any `&` that ends it. */
export function readAll(source: Source, findings: Findings): Datum[] {
  const tokens = tokenize(source, lispVocabulary()).filter(({ kind }) => kind !== 'comment');
  const [all, open]: [Datum[], Open[]] = [[], []];
  const isQuoting = (): boolean => open.at(-1)?.token.text === "'";
  const nothingQuoted = (): never => fail(open[open.length - 1].token, "nothing follows this `'`");

  function add(read: Datum): void {
    let datum = read;
    for (; isQuoting(); open.pop()) {
      const { token } = open[open.length - 1];
      datum = listDatum([{ value: 'QUOTE', span: token }, datum], spanning(token, datum.span));
    }
    (open.at(-1)?.items ?? all).push(datum);
  }

  for (const [index, token] of tokens.entries()) {
    const [list, sign] = [open.at(-1), token.kind === 'symbol' ? token.text : ''];
    if (isQuoting() && (sign === ')' || sign === '.')) nothingQuoted();
    if (sign === '(' || sign === "'") open.push({ token, items: [] });
    else if (sign === '.') {
      if (!list || list.dot || list.items.length === 0) fail(token, 'this `.` has no place here', ABOUT_DOTS);
      list.dot = { token, after: list.items.length };
    } else if (sign === ')' && list) {
      open.pop();
      add(closed(list, token));
    } else if (sign === ')') {
      const spare = { message: 'this `)` closes nothing', span: token };
      if (tokens.slice(index).some(({ text }) => text !== ')' && text !== '&')) throw programError(spare);
      findings.warn(spare);
      break;
    } else if (sign === '&' && !list) {
      const span = tokens.at(index + 1);
      if (span) findings.warn({ message: '`&` has ended the text, so the rest is ignored', span });
      break;
    } else add(atomOf(token));
  }
  if (isQuoting()) nothingQuoted();
  if (open.length === 0) return all;
  const missing = open.filter(({ token }) => token.text === '(').length;
  throw programError({
    message: 'this `(` is never closed',
    span: open[open.length - 1].token,
    related: outdented(tokens),
    hint: `the text lacks ${plural(missing, 'closing bracket')}`,
  });
}

/** The one expression that a text must be. */
export function onlyOne(all: readonly Datum[], hint: string): Datum {
  const [first, second] = all;
  if (!second) return first;
  const end = { ...first.span, start: first.span.end - 1 };
  const related = first.items?.length ? { span: end, label: 'it ends here' } : undefined;
  throw programError({ message: 'this comes after the end of the expression', span: second.span, related, hint });
}
