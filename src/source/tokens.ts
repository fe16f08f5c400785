import { beat } from '../base/heartbeat.ts';
import { hex, quoted } from '../base/text.ts';
import type { Diagnostic } from './diagnostic.ts';
import type { Source, Span } from './source.ts';

export interface Token extends Span {
  readonly kind: 'name' | 'number' | 'keyword' | 'symbol' | 'character' | 'string' | 'comment' | 'bad' | 'end';
  /** The standard spelling: `<=` for `≤`. */
  readonly text: string;
  /** The indentation of its line if it is the first token there, else -1. */
  readonly indent: number;
  /** What is wrong with a `bad` token, or doubtful about a comment. */
  readonly problem?: Pick<Diagnostic, 'message' | 'hint' | 'isGap'>;
}

/** What differs between the languages' words. */
export interface Vocabulary {
  readonly keywords: ReadonlySet<string>;
  readonly spellings: ReadonlyMap<string, string>;
  /** Asked first, for the tokens that it reads in a way of its own. */
  scan?(text: string, at: number): Lexeme | undefined;
}

const SPELLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '!=': ['/=', '<>', '≠'],
    '<=': ['≤', '⩽'],
    '>=': ['≥', '⩾'],
    '-': ['−', '–', '‐', '‑'],
    '*': ['×', '∗', '⋆', '⋅', '·'],
    '/': ['÷'],
    '&&': ['∧'],
    '||': ['∨'],
    not: ['¬'],
    '->': ['→', '−>'],
    ':=': ['≔'],
    '::': ['∷'],
  }).flatMap(([standard, others]) => others.map((other) => [other, standard] as const)),
);

const SPACE = /[\s\u200b\u2060\u00ad]+/y;
const NAME = /[\p{L}_][\p{L}\p{M}\p{Nd}₀-₉_'’‘′″´\u200c\u200d]*/uy;
const NUMBER = /\d+(?:\.\d+|[\p{L}_][\p{L}\d_]*)?/uy;
const STRING = /["“„][^"“”\n]*["“”]?|['‘’][^'’\n]*['’]?/y;
const SYMBOL = /:=|::|->|−>|<=|>=|==|!=|\/=|<>|&&|\|\||\+\+|\+=|-=|\*=|\*\*|=>|\.\.|./suy;
const KNOWN_SYMBOL = /^[\x21-\x7e]+$/;
const BLOCK_COMMENTS: Readonly<Record<string, string>> = { '{-': '-}', '(*': '*)' };

export type Lexeme = Pick<Token, 'kind' | 'text' | 'problem'> & { readonly length: number };

export const bad = (text: string, message: string, hint?: string): Lexeme => ({
  kind: 'bad',
  text,
  length: text.length,
  problem: { message, hint },
});

export function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : undefined;
}

/** Text copied from a PDF or a word processor has curly primes and ligatures. */
export function standardName(name: string): string {
  if (KNOWN_SYMBOL.test(name)) return name;
  const plain = name.replace(/[’‘′´]/g, "'").replace(/″/g, "''");
  return plain.replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC')).normalize();
}

export function blockComment(text: string, start: number, open: string): Lexeme {
  const close = BLOCK_COMMENTS[open];
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    if (text.startsWith(open, at)) depth++;
    else if (text.startsWith(close, at)) depth--;
    else continue;
    at++;
    if (depth === 0) return { kind: 'comment', text: '', length: at + 1 - start };
  }
  const hint = `end it with \`${close}\`; comments nest, so each \`${open}\` needs its own`;
  return { ...bad(open, 'this comment is never closed', hint), length: text.length - start };
}

function comment(text: string, at: number, mayUseSlashes: boolean): Lexeme | undefined {
  if (!'{(/-#'.includes(text[at])) return undefined;
  const pair = text.slice(at, at + 2);
  if (pair === '{-' || pair === '(*') return blockComment(text, at, pair);
  if (pair === '/*') return bad(pair, '`/*` does not start a comment', 'write `{- like this -}` or `-- like this`');
  if (pair === '//' && !mayUseSlashes) {
    return bad(pair, '`//` here could be a division or a comment', 'write `/` to divide, or `--` to start a comment');
  }
  if (pair !== '--' && pair !== '//' && pair[0] !== '#') return undefined;
  const lineEnd = text.indexOf('\n', at);
  const problem = /^[\w)]--[\w(]/.test(text.slice(Math.max(0, at - 1), at + 3))
    ? {
        message: '`--` starts a comment, so the rest of this line is ignored',
        hint: 'to subtract a negative, write `a - -b`',
      }
    : undefined;
  return { kind: 'comment', text: '', length: (lineEnd < 0 ? text.length : lineEnd) - at, problem };
}

function number(digits: string): Lexeme {
  if (/^\d+$/.test(digits)) return { kind: 'number', text: digits, length: digits.length };
  if (digits.includes('.'))
    return bad(digits, 'there are no decimals, only integers', 'scale up: count in tenths or hundredths');
  return bad(
    digits,
    `${quoted(digits)} is neither a number nor a name`,
    'numbers are plain digits; to multiply, write `2 * x`',
  );
}

function lexeme(text: string, at: number, { keywords, spellings }: Vocabulary): Lexeme {
  const digits = matchAt(NUMBER, text, at);
  if (digits) return number(digits);
  // FUN spells a lambda with a letter, which therefore starts no name there.
  const word = spellings.has(text[at]) ? undefined : matchAt(NAME, text, at);
  if (word) {
    const name = standardName(word);
    const symbol = spellings.get(name);
    return {
      kind: symbol ? 'symbol' : keywords.has(name) ? 'keyword' : 'name',
      text: symbol ?? name,
      length: word.length,
    };
  }
  const string = matchAt(STRING, text, at);
  if (string) return bad(string, 'there are no strings or characters', 'the basic values are integers and booleans');
  const written = matchAt(SYMBOL, text, at) ?? text[at];
  const symbol = spellings.get(written) ?? SPELLINGS.get(written) ?? written;
  if (symbol === 'not')
    return { kind: keywords.has(symbol) ? 'keyword' : 'name', text: symbol, length: written.length };
  if (KNOWN_SYMBOL.test(symbol)) return { kind: 'symbol', text: symbol, length: written.length };
  const hint =
    written === '—' ? 'write `--` to start a comment, or `-` to subtract' : 'delete it, or move it into a comment';
  return bad(
    written,
    `the character ${quoted(written)} (U+${hex(written, 4).toUpperCase()}) has no meaning here`,
    hint,
  );
}

/** The column after some text. For layout a tab reaches the next multiple of eight, as in Haskell. */
export function indentation(prefix: string, from = 0): number {
  let column = from;
  for (const character of prefix.replace(/[\u200b\u2060\ufeff]/g, ''))
    column += character === '\t' ? 8 - (column % 8) : 1;
  return column;
}

/** Never fails: text that is no token becomes a `bad` one, for the parser to report in its turn. */
export function tokenize(source: Source, vocabulary: Vocabulary, from = 0, to = source.text.length): Token[] {
  const { text } = source;
  const tokens: Token[] = [];
  let previous: Token | undefined;
  let newLine = text.slice(text.lastIndexOf('\n', from) + 1, from).trim() === '';
  for (let start = from; start < to; ) {
    const space = matchAt(SPACE, text, start);
    if (space) {
      newLine ||= space.includes('\n');
      start += space.length;
      continue;
    }
    const found =
      vocabulary.scan?.(text, start) ??
      comment(text, start, newLine || previous?.text === ';') ??
      lexeme(text, start, vocabulary);
    const { kind, problem } = found;
    const leads = newLine && kind !== 'comment';
    const lineStart = leads ? text.lastIndexOf('\n', start) + 1 : 0;
    const indent = leads ? indentation(matchAt(SPACE, text, lineStart) ?? '') : -1;
    const plain: Token = { source, start, end: start + found.length, kind, text: found.text, indent };
    const token = problem ? { ...plain, problem } : plain;
    beat();
    tokens.push(token);
    if (kind === 'comment') newLine ||= text.slice(start, token.end).includes('\n');
    else [previous, newLine] = [token, false];
    start = token.end;
  }
  return tokens;
}
