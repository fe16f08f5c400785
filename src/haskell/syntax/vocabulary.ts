import { quoted } from '../../base/text.ts';
import { ESCAPE, meaningOfEscape } from '../../fun/core/escapes.ts';
import { lacking } from '../../fun/syntax/habits.ts';
import { looksLikeSection } from '../../fun/syntax/plain/vocabulary.ts';
import { programError } from '../../source/diagnostic.ts';
import { textOf } from '../../source/source.ts';
import { bad, type Lexeme, matchAt, type Token, type Vocabulary } from '../../source/tokens.ts';

/** These start a declaration, and can only be at the top of a file. */
export const DECLARING = 'module import data newtype type class instance infix infixl infixr'.split(' ');
export const HASKELL_KEYWORDS = [...'if then else let in case of where do deriving'.split(' '), ...DECLARING];

const SYMBOLS = String.raw`[!#$%&*+./<=>?@\\^|~:-]+`;
const OPERATOR = new RegExp(SYMBOLS, 'y');
// `[Mon..Fri]` is a range, though Haskell would see the operator `.` of a module `Mon`.
const QUALIFIED = new RegExp(
  String.raw`(?:\p{Lu}[\p{L}\p{N}_']*\.)+(?:([\p{L}_][\p{L}\p{N}_']*)|(?!\.)${SYMBOLS})`,
  'uy',
);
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
  const whole = matchAt(WHOLE_NUMBER, text, at);
  if (whole) return token('number', whole);
  const decimal = matchAt(DECIMAL, text, at);
  if (!decimal) return undefined;
  const { message, hint } = lacking(quoted(decimal), 'floating point');
  return bad(decimal, message, hint);
}

function qualifiedName(text: string, at: number): Lexeme | undefined {
  QUALIFIED.lastIndex = at;
  const match = QUALIFIED.exec(text);
  return match ? token(match[1] ? 'name' : 'symbol', match[0]) : undefined;
}

function scanHaskell(text: string, at: number): Lexeme | undefined {
  if (text[at] === '(') return token('symbol', '(');
  if (at === 0 && text.startsWith('#!')) return undefined;
  const operator = matchAt(OPERATOR, text, at);
  if (!operator) return literal(text, at) ?? qualifiedName(text, at);
  return /^--+$/.test(operator) ? undefined : token('symbol', operator);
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

export const HASKELL_VOCABULARY: Vocabulary = { keywords: new Set(HASKELL_KEYWORDS), spellings, scan: scanHaskell };
export const FUN_VOCABULARY: Vocabulary = { keywords: new Set([...HASKELL_KEYWORDS, 'nil']), spellings, scan: scanFun };

const RESERVED = /^([()[\]{},;`=|\\@~]|\.\.|::|->|<-|=>)$/;

export const isOperator = ({ kind, text }: Token): boolean => kind === 'symbol' && !RESERVED.test(text);

/** The text between the quotes of a character or a string. */
export function contentOf(span: Token): string {
  const content = textOf(span)
    .slice(1, -1)
    .replace(ESCAPE, (whole, body: string, offset: number) => {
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
