import { once } from '../../base/collections.ts';
import { quoted } from '../../base/text.ts';
import { ESCAPE, meaningOfEscape } from '../../fun/core/escapes.ts';
import { looksLikeSection } from '../../fun/syntax/plain/vocabulary.ts';
import { programError } from '../../source/diagnostic.ts';
import { bad, type Lexeme, matchAt, type Token, type Vocabulary } from '../../source/tokens.ts';
import { missingExtension } from './extensions.ts';

/** These start a declaration, and can only be at the top of a file. */
export const DECLARING = 'module import data newtype type class instance infix infixl infixr'.split(' ');
export const HASKELL_KEYWORDS = [...'if then else let in case of where do deriving'.split(' '), ...DECLARING];

const SYMBOLS = String.raw`[!#$%&*+./<=>?@\\^|~:-]+`;
const OPERATOR = new RegExp(SYMBOLS, 'y');
// `[Mon..Fri]` is a range, though Haskell would see the operator `.` of a module `Mon`.
const QUALIFIED = once(
  () => new RegExp(String.raw`(?:\p{Lu}[\p{L}\p{N}_']*\.)+(?:([\p{L}_][\p{L}\p{N}_']*)|(?!\.)${SYMBOLS})`, 'uy'),
);
/** `f Prelude.. g` is that operator all the same. */
const QUALIFIED_DOT = /(?<=\(|[^,[\s]\s+)(?:Prelude|P|Data\.Function)\.\.(?=[\s)])(?!\s*\])/y;
const UNICODE_OPERATOR = once(() => /(?:(?![()[\]{},;`'"_])[\p{S}\p{Pc}\p{Pd}\p{Po}])+/uy);
const ASCII_WORD = /(?:[a-z_][\w']*|[A-Z][\w']*(?!\.))(?![\w'\x80-\uffff])/y;
const RAISED_WORD = /[a-zA-Z_][\w']*[²³¹⁰⁴-⁹][\w'²³¹⁰⁴-⁹]*/y;
const BINARY = /0[bB][01]+/y;
const UNDERSCORED = /\d+(?:_+\d+)+/y;
/** GHC reads `take 2xs` and `1then` as two words. Elsewhere `2x` is likelier to be meant as a product. */
const CROWDED_NUMBER = /\d+(?=(?:then|else|of|in|where)\b)|(?<=[\w')\]] +)\d+(?=[a-zA-Z])/y;
const WHOLE_NUMBER = /0[xX][\da-fA-F]+|0[oO][0-7]+/y;
const DECIMAL = /\d+(?:\.\d+(?:[eE][-+]?\d+)?|[eE][-+]?\d+)/y;
const CHARACTER = /['‘’](?:\\(?:'|[^'’\n]+)|[^\\\n])['‘’]/uy;
/** An operator of plain FUN with a minus or a lambda right after it, as in `x*-1`. */
const JOINED = /^(==?|[!/<>]=|<>|->|&&|\|\||[>+*/%:])[-\\]$/;

const token = (kind: Lexeme['kind'], text: string): Lexeme => ({ kind, text, length: text.length });

/** A word processor curls the quotes. */
function string(text: string, start: number): Lexeme {
  const closers = text[start] === '"' ? '"' : '"“”';
  for (let at = start + 1; at < text.length && text[at] !== '\n'; at++) {
    if (closers.includes(text[at])) return token('string', text.slice(start, at + 1));
    if (text[at] === '\\') at += (matchAt(/\\\s+\\|\\\^?./y, text, at)?.length ?? 1) - 1;
  }
  return bad(text[start], 'this string is never closed', 'end it with `"` on the same line');
}

function literal(text: string, at: number): Lexeme | undefined {
  if (/["“„]/.test(text[at])) return string(text, at);
  if (/['‘’]/.test(text[at])) {
    const character = matchAt(CHARACTER, text, at);
    const hint = 'a string has double quotes, and an infix function has backquotes: a `div` b';
    return character ? token('character', character) : bad(text[at], 'single quotes hold exactly one character', hint);
  }
  const number = matchAt(WHOLE_NUMBER, text, at) ?? matchAt(DECIMAL, text, at);
  return number ? token('number', number) : undefined;
}

function qualifiedName(text: string, at: number): Lexeme | undefined {
  QUALIFIED().lastIndex = at;
  const match = QUALIFIED().exec(text);
  return match ? token(match[1] ? 'name' : 'symbol', match[0]) : undefined;
}

function haskellNumber(text: string, at: number): Lexeme | undefined {
  const binary = matchAt(BINARY, text, at);
  const extended = binary ?? matchAt(UNDERSCORED, text, at);
  if (extended)
    return { ...token('bad', extended), problem: missingExtension(binary ? 'BinaryLiterals' : 'NumericUnderscores') };
  const crowded = matchAt(CROWDED_NUMBER, text, at);
  return literal(text, at) ?? (crowded ? token('number', crowded) : undefined);
}

/** The signs that stand for plain ones, as in a text copied from slides, unless the program declares them. */
export const RESPELLED = /[λ←⇒≠∘≤⩽≥⩾−–‐‑×∗⋆⋅·÷∧∨¬→≔∷—]/;

function scanHaskell(text: string, at: number, { keywords }: Vocabulary, own: ReadonlySet<string>): Lexeme | undefined {
  const first = text[at];
  if ('()[],;`}'.includes(first)) return token('symbol', first);
  const word = matchAt(ASCII_WORD, text, at) ?? matchAt(RAISED_WORD, text, at);
  if (word) return token(keywords.has(word) ? 'keyword' : 'name', word);
  if (first >= '0' && first <= '9') return haskellNumber(text, at);
  if (at === 0 && text.startsWith('#!')) return undefined;
  const operator = matchAt(OPERATOR, text, at) ?? '';
  if (/^--+$/.test(operator)) return undefined;
  const longer = text.charCodeAt(at + operator.length) > 127 && matchAt(UNICODE_OPERATOR(), text, at);
  if (longer && (own.has(longer) || !RESPELLED.test(longer))) return token('symbol', longer);
  if (operator) return token('symbol', operator);
  const dot = first >= 'A' && first <= 'Z' && matchAt(QUALIFIED_DOT, text, at);
  return dot ? token('symbol', dot) : (literal(text, at) ?? qualifiedName(text, at));
}

/** As Haskell, but FUN's comments and its crowded operators keep their meaning. */
function scanFun(text: string, at: number): Lexeme | undefined {
  if (text.startsWith('(*', at)) return looksLikeSection(text, at) ? token('symbol', '(') : undefined;
  const run = matchAt(OPERATOR, text, at);
  if (!run) return literal(text, at) ?? qualifiedName(text, at);
  const [operator] = run.split(/--|#/);
  if (operator === '' || /^\/[/*]/.test(operator)) return undefined;
  const joined = /[\p{L}\d_([]/u.test(text[at + operator.length] ?? '') ? JOINED.exec(operator) : null;
  return token('symbol', joined?.[1] ?? operator);
}

const spellings = new Map([
  ['λ', '\\'],
  ['←', '<-'],
  ['⇒', '=>'],
  ['≠', '/='],
  ['∘', '.'],
]);

/** Haskell's words, for a program that gives these signs meanings of its own. */
export const haskellVocabulary = (own: ReadonlySet<string>): Vocabulary => ({
  keywords: new Set(HASKELL_KEYWORDS),
  spellings: new Map([...spellings].filter(([sign]) => !own.has(sign))),
  scan(text, at) {
    return scanHaskell(text, at, this, own);
  },
});

export const HASKELL_VOCABULARY = haskellVocabulary(new Set());
export const FUN_VOCABULARY: Vocabulary = { keywords: new Set([...HASKELL_KEYWORDS, 'nil']), spellings, scan: scanFun };

const RESERVED = /^([()[\]{},;`=|\\@~]|\.\.|::|->|<-|=>)$/;

export const isOperator = ({ kind, text }: Token): boolean => kind === 'symbol' && !RESERVED.test(text);

export const isFixityKeyword = ({ kind, text }: Token): boolean => kind === 'keyword' && text.startsWith('infix');

/** Whether a sign clings to what follows it and not to what is before, as the `!` of `f !x` does. */
export function isPrefix({ source: { text }, start, end }: Token): boolean {
  return /[\s([{,;]/.test(text[start - 1] ?? ' ') && /[^\s)\],;}]/.test(text[end] ?? ' ');
}

/** The text between the quotes of a character or a string. */
export function contentOf(span: Token): string {
  const content = span.text.slice(1, -1).replace(ESCAPE, (whole, body: string, offset: number) => {
    const meaning = meaningOfEscape(body);
    if (meaning !== undefined) return meaning;
    const start = span.start + 1 + offset;
    throw programError({
      message: `there is no escape ${quoted(whole)}`,
      span: { ...span, start, end: start + whole.length },
      hint: 'for a backslash, write two',
    });
  });
  if (span.kind === 'character' && [...content].length !== 1)
    throw programError({
      message: 'single quotes hold exactly one character',
      span,
      hint: 'a string has double quotes',
    });
  return content;
}
