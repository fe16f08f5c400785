import { isInfix } from '../../../source/operators.ts';
import { textOf } from '../../../source/source.ts';
import type { Token } from '../../../source/tokens.ts';
import { VOCABULARY } from '../vocabulary.ts';
import { ADDED_WORDS, NOTATIONS, type Notation, PRINTING, READING, WAYS } from './notation.ts';

// Which words are keywords. In the other notations that depends on the program, as it may use any new word as a location.

const NEW_WORDS: ReadonlySet<string> = new Set([
  ...ADDED_WORDS,
  'begin',
  ...WAYS.flatMap((way) => NOTATIONS[way].words),
]);
const DECLARING = [...READING, ...NOTATIONS.c.words];
const BEFORE_OPERAND = new Set([
  ...':= = ( , ~ & | ~= not if while until for to downto elif'.split(' '),
  ...PRINTING,
  ...DECLARING,
]);

const RESPELLED: ReadonlyMap<string, Pick<Token, 'kind' | 'text'>> = new Map([
  ['~', { kind: 'keyword', text: 'not' }],
  ['&', { kind: 'symbol', text: '&&' }],
  ['|', { kind: 'symbol', text: '||' }],
  ['~=', { kind: 'symbol', text: '!=' }],
  ['and', { kind: 'symbol', text: '&&' }],
  ['or', { kind: 'symbol', text: '||' }],
  ['mod', { kind: 'symbol', text: '%' }],
  ['div', { kind: 'symbol', text: '/' }],
  ['tt', { kind: 'name', text: 'true' }],
  ['ff', { kind: 'name', text: 'false' }],
  ['true', { kind: 'name', text: 'true' }],
  ['false', { kind: 'name', text: 'false' }],
]);

const isWord = ({ kind, text }: Token): boolean =>
  kind === 'name' || (kind === 'keyword' && /^(begin|end)$/.test(text));

const wantsOperand = (token: Token | undefined): boolean =>
  token !== undefined && (BEFORE_OPERAND.has(token.text.toLowerCase()) || isInfix(token.text));

/** The names that a program assigns to, reads into or declares. */
export function assignedIn(tokens: readonly Token[], notation: Notation): Set<string> {
  const names = new Set<string>();
  let isListing = false;
  for (const [index, token] of tokens.entries()) {
    const [previous, next] = [tokens[index - 1], tokens[index + 1]];
    if (next?.text === ':=') names.add(token.text);
    if (notation.isStandard) continue;
    isListing = DECLARING.includes(previous?.text.toLowerCase())
      ? token.indent < 0
      : isListing && [token, previous].some(({ text }) => /^[,(]$/.test(text));
    const startsCommand = !wantsOperand(previous) || token.indent >= 0 || /^(for|\()$/i.test(previous.text);
    if (isWord(token) && (isListing || (next?.text === '=' && startsCommand))) names.add(token.text);
  }
  return names;
}

/** The tokens with every word and sign in its standard spelling, and every keyword marked as one. */
export function standardised(tokens: readonly Token[], locations: ReadonlySet<string>, notation: Notation): Token[] {
  const done: Token[] = [];
  /** A word that is both a location and a keyword is the location wherever one could stand. */
  const isLocation = ({ text }: Token, next: Token | undefined): boolean => {
    const previous = done.at(-1);
    if (!locations.has(text)) return false;
    const isOperand = previous === undefined ? next === undefined : previous.kind !== 'name' && wantsOperand(previous);
    return (
      isOperand ||
      !NEW_WORDS.has(text) ||
      (next !== undefined && (/^:?=$/.test(next.text) || (isInfix(next.text) && !PRINTING.includes(text))))
    );
  };

  function respelled(token: Token, next: Token | undefined): Token {
    const lower = token.text.toLowerCase();
    if (token.text === '!=' && textOf(token) === '#') notation.use('hash');
    if (token.text.startsWith('#')) notation.use('numbered');
    if (isWord(token) && isLocation(token, next)) {
      if (token.kind === 'keyword') notation.use('names');
      return { ...token, kind: 'name' };
    }
    if (token.kind !== 'name' && token.kind !== 'symbol') return token;
    const other = RESPELLED.get(lower);
    if (other && !/^(true|false|True|False)$/.test(token.text)) {
      notation.use(/^(and|or)$/.test(lower) ? 'capitals' : 'spellings');
      return { ...token, ...other };
    }
    if (!VOCABULARY.keywords.has(lower) && !NEW_WORDS.has(lower)) return token;
    if (lower !== token.text) notation.use('capitals');
    return { ...token, kind: 'keyword', text: lower };
  }

  for (const [index, token] of tokens.entries()) done.push(respelled(token, tokens[index + 1]));
  return done;
}

/** The `if`s that an `else` belongs to: each takes the nearest that has none, within the same brackets. */
export function ifsWithElse(tokens: readonly Token[], notation: Notation): Set<Token> {
  const found = new Set<Token>();
  const open: Token[] = [];
  const loopClosers: readonly string[] = notation.has('od') ? NOTATIONS.od.words : [];
  for (const token of tokens) {
    const { kind, text } = token;
    if (kind !== 'keyword' && kind !== 'symbol') continue;
    if (/^(if|[({]|begin|repeat)$/.test(text) || (loopClosers.length > 0 && /^(while|for)$/.test(text)))
      open.push(token);
    else if (text === 'else' && open.at(-1)?.text === 'if') found.add(open.splice(-1)[0]);
    else if (/^([)}]|end|until)$/.test(text) || loopClosers.includes(text))
      open.length = Math.max(
        0,
        open.findLastIndex((inner) => inner.text !== 'if'),
      );
  }
  return found;
}
