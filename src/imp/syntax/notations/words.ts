import { isInfix } from '../../../source/operators.ts';
import { textOf } from '../../../source/source.ts';
import type { Token } from '../../../source/tokens.ts';
import { VOCABULARY } from '../vocabulary.ts';
import { ADDED_WORDS, DECLARING, NOTATIONS, type Notation, PRINTING, READING, WAYS } from './notation.ts';

// Which words are keywords. In the other notations that depends on the program, as it may use any new word as a location.

const NEW_WORDS: ReadonlySet<string> = new Set([
  ...ADDED_WORDS,
  'begin',
  ...WAYS.flatMap((way) => NOTATIONS[way].words),
]);
/** These are locations wherever an operand is due, even if nothing gives them a value. */
const WEAK_WORDS: ReadonlySet<string> = new Set([
  ...NOTATIONS.declarations.words,
  ...NOTATIONS.loop.words,
  ...['writeln', 'println', 'output', 'readln'],
]);
const NAMING = [...READING, ...DECLARING];
const BEFORE_OPERAND = new Set([
  ...':= = ← += -= *= %= ( , ~ & | ~= not if while until for to downto elif loop'.split(' '),
  ...PRINTING,
  ...NAMING,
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

/** After `(`, a word may also start a command: `(output x)`, `for (var i = 0; …)`. */
function isWeakOperand(previous: Token | undefined, { text }: Token, next: Token | undefined): boolean {
  if (!WEAK_WORDS.has(text.toLowerCase()) || !previous || previous.kind === 'name' || !wantsOperand(previous))
    return false;
  if (previous.text === ':' || DECLARING.includes(previous.text) || (next?.text === '(' && next.indent < 0))
    return false;
  return previous.text !== '(' || next?.kind === 'symbol' || /^(and|or|mod|div)$/i.test(next?.text ?? '');
}

/** Whether these start an arrow or an update. */
const changes = (sign: Token | undefined, next: Token | undefined): boolean =>
  /^(←|[-+*%]=|\+\+|--)$/.test(sign?.text ?? '') ||
  (sign?.text === '<' && next?.text === '-' && next.start === sign.end);

/** The names that a program assigns to, reads into or declares. */
export function assignedIn(tokens: readonly Token[], notation: Notation): Set<string> {
  const names = new Set<string>();
  let isListing = false;
  for (const [index, token] of tokens.entries()) {
    const [previous, next] = [tokens[index - 1], tokens[index + 1]];
    // In `var x : int := 1`, a type comes before the sign.
    const isType = previous?.text === ':' && token.kind === 'name';
    if (next?.text === ':=' && !isType) names.add(token.text);
    if (notation.isStandard) continue;
    if (
      token.kind === 'name' &&
      changes(next, tokens[index + 2]) &&
      !(wantsOperand(token) && /^(\+\+|--)$/.test(next.text) && tokens[index + 2]?.kind === 'name')
    )
      names.add(token.text);
    // In `let var x`, the second word is no location.
    const isDeclaring =
      [previous, token].every((word) => DECLARING.includes(word?.text.toLowerCase())) &&
      next?.kind === 'name' &&
      next.indent < 0;
    const isAfterOperand = WEAK_WORDS.has(previous?.text) && isWeakOperand(tokens[index - 2], previous, token);
    isListing =
      NAMING.includes(previous?.text.toLowerCase()) && !isAfterOperand
        ? (token.indent < 0 || previous.text === 'var') && !isDeclaring
        : isListing && [token, previous].some(({ text }) => /^[,(]$/.test(text));
    const startsCommand = !wantsOperand(previous) || token.indent >= 0 || /^(for|\()$/i.test(previous.text);
    if (isWord(token) && !isType && (isListing || (next?.text === '=' && startsCommand))) names.add(token.text);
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
      (next !== undefined &&
        (/^(:?=|←|[-+*%]=|\+\+|--)$/.test(next.text) ||
          (isInfix(next.text) && (next.text !== '-' || !PRINTING.includes(text)))))
    );
  };

  function respelled(token: Token, next: Token | undefined): Token {
    const lower = token.text.toLowerCase();
    if (token.text === '!=' && textOf(token) === '#') notation.use('hash');
    if (token.text.startsWith('#')) notation.use('numbered');
    if (isWeakOperand(done.at(-1), token, next)) return token;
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
    if (/^(if|[({]|begin|repeat)$/.test(text) || (loopClosers.length > 0 && /^(while|for|loop)$/.test(text)))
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

/** The words that start a `let … in`, or a `var … in`. */
export function declarationsWithIn(tokens: readonly Token[]): Set<Token> {
  const found = new Set<Token>();
  let first: Token | undefined;
  for (const [index, token] of tokens.entries()) {
    if (token.kind !== 'keyword' || token.text === 'not') continue;
    if (token.text === 'in' && first) found.add(first);
    // One `let` may have several declarations, and `int` may be the type of one.
    const goesOn = first?.text === 'let' || tokens[index - 1] === first || tokens[index - 1]?.text === ':';
    if (!DECLARING.includes(token.text)) first = undefined;
    else if (token.text === 'let' || !first || !goesOn) first = token;
  }
  return found;
}

/** How many times `end` is written beyond what `begin`, `if` and the loops can need. */
export function spareEndsIn(tokens: readonly Token[], notation: Notation): number {
  const count = (words: readonly string[]): number =>
    tokens.filter(({ kind, text }) => kind === 'keyword' && words.includes(text)).length;
  const open = (way: 'fi' | 'od', openers: readonly string[]): number =>
    notation.has(way) ? count(openers) - count(NOTATIONS[way].words.filter((word) => word !== 'end')) : 0;
  return count(['end']) - count(['begin']) - open('fi', ['if']) - open('od', ['while', 'for', 'loop']);
}
