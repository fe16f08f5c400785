import { once } from '../../../base/collections.ts';
import type { Span } from '../../../source/source.ts';
import { bad, type Lexeme, matchAt, type Vocabulary } from '../../../source/tokens.ts';
import { VOCABULARY } from '../vocabulary.ts';
import type { Notation } from './notation.ts';
import { braceCommentTest, decrementTest, lineBefore, WORD } from './signs.ts';

// The tokens that the other notations have.

const STRING = /"(?:\\.|[^"\\\n])*"|[“„][^“”"\n]*[“”"]|['‘][^'’\n]*['’]/y;
const NUMBERED = once(() => /#[\p{L}\d_]+/uy);
const OPERAND = once(
  () =>
    new RegExp(
      String.raw`[ \t]*[-(!]*(\d+|${WORD})[ \t]*(?:$|[-+*/%;)&|,]|(?:then|do|and|or|else|fi|od|end)\b)`,
      'imuy',
    ),
);

/** Says whether what follows a sign such as `#` is an operand after another, and not the words of a comment. */
export function operandTest({ source: { text }, start, end }: Span): (sign: number, after: number) => boolean {
  const names = once(
    () =>
      new Set(
        text
          .slice(start, end)
          .replace(/(#|\/\/|--).*/g, '')
          .match(new RegExp(WORD, 'gu')),
      ),
  );
  return (sign, after) => {
    const before = text.slice(Math.max(0, sign - 40), sign);
    if (!/[\p{L}\d_')][ \t]*$/u.test(before) || /\b(do|then|else|skip|begin|fi|od|end)\s*$/i.test(before)) return false;
    OPERAND().lastIndex = after;
    const word = OPERAND().exec(text)?.[1];
    return word !== undefined && (/^(\d|true$|false$)/i.test(word) || names().has(word));
  };
}

const token = (kind: Lexeme['kind'], text: string, length = text.length): Lexeme => ({ kind, text, length });

function restOfLine(text: string, at: number): Lexeme {
  const end = text.indexOf('\n', at);
  return token('comment', '', (end < 0 ? text.length : end) - at);
}

/** The words of a notation for a stretch of source. */
export function vocabularyFor(notation: Notation, part: Span): Vocabulary {
  if (notation.isStandard) return VOCABULARY;
  const [isOperator, isDecrement, braceComment] = [operandTest(part), decrementTest(part), braceCommentTest(part)];

  function hash(text: string, at: number): Lexeme | undefined {
    if (notation.has('hash') && isOperator(at, at + 1)) return token('symbol', '!=', 1);
    const name = notation.has('numbered') ? matchAt(NUMBERED(), text, at) : undefined;
    return name ? token('name', name) : undefined;
  }

  function slash(text: string, at: number): Lexeme | undefined {
    if (text[at + 1] === '/') return isOperator(at, at + 2) ? undefined : restOfLine(text, at);
    if (text[at + 1] !== '*') return undefined;
    const end = text.indexOf('*/', at + 2);
    notation.use('c');
    return end < 0
      ? { ...bad('/*', 'this comment is never closed', 'end it with `*/`'), length: text.length - at }
      : token('comment', '', end + 2 - at);
  }

  const startsStep = (text: string, at: number): boolean =>
    text.startsWith('--', at) && notation.has('updates') && isDecrement(at);

  function comment(text: string, at: number): Lexeme | undefined {
    const isLine = text[at] === '%' && /(^|;)$/.test(lineBefore(text, at).trim());
    const found = isLine ? restOfLine(text, at) : token('comment', '', text[at] === '{' ? braceComment(at) : 0);
    return found.length > 0 && notation.use('comments') ? found : undefined;
  }

  function scan(text: string, at: number): Lexeme | undefined {
    if (startsStep(text, at)) return token('symbol', '--');
    // `{-` would start a comment.
    if (text[at] === '{' && startsStep(text, at + 1)) return token('symbol', '{');
    if (text[at] === '←') return token('symbol', '←');
    if (text.startsWith('%=', at)) return token('symbol', '%=');
    if (/[{%]/.test(text[at]) && text[at + 1] !== '-' && notation.has('comments')) return comment(text, at);
    if (text[at] === '#') return hash(text, at);
    if (text[at] === '/') return slash(text, at);
    if (text.startsWith('~=', at)) return token('symbol', '~=');
    if (!/["“„'‘]/.test(text[at])) return undefined;
    const string = matchAt(STRING, text, at);
    return string ? token('string', string) : bad(text[at], 'this string is never closed', 'end it on the same line');
  }
  return { ...VOCABULARY, scan };
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t' };

export const contentOf = (string: string): string =>
  string.slice(1, -1).replace(/\\([nt"\\])/g, (_, letter: string) => ESCAPES[letter] ?? letter);
