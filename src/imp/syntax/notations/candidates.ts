import { isComparison, isInfix } from '../../../source/operators.ts';
import { type Span, textOf } from '../../../source/source.ts';
import { type Token, tokenize } from '../../../source/tokens.ts';
import { NOTATIONS, Notation, RIVALS, STANDARD, WAYS, type Way } from './notation.ts';
import { vocabularyFor } from './scan.ts';

// Which notations are worth trying on a text, likeliest first.

/** `!l` is ML's, where it is the only way to read a location, and is also used on integers. */
function looksDereferenced(tokens: readonly Token[]): boolean {
  const isBang = (token: Token | undefined): boolean => token?.text === 'not' && textOf(token) === '!';
  const isOnIntegers = (token: Token | undefined): boolean =>
    token !== undefined &&
    (token.text === '=' || (isInfix(token.text) && (isComparison(token.text) || !/[&|]/.test(token.text))));
  const assigned = new Set(tokens.filter((_, index) => tokens[index + 1]?.text === ':=').map(({ text }) => text));
  const reads = [...tokens.keys()].filter(
    (index) =>
      assigned.has(tokens[index].text) &&
      tokens[index + 1]?.text !== ':=' &&
      !/^(read|input)$/.test(tokens[index - 1]?.text),
  );
  return (
    reads.every((index) => isBang(tokens[index - 1])) &&
    reads.some((index) => isOnIntegers(tokens[index + 1]) || isOnIntegers(tokens[index - 2]))
  );
}

/** Whether to try each rival way on, off or both, in order. */
function choicesFor(part: Span): { choices: Record<string, readonly boolean[]>; assignsWithColon: boolean } {
  const every = new Notation(new Set([...RIVALS, 'updates']));
  const tokens = tokenize(part.source, vocabularyFor(every, part), part.start, part.end).filter(
    ({ kind }) => kind !== 'comment',
  );
  const words = new Set(tokens.map(({ text }) => text.toLowerCase()));
  const some = (test: (token: Token, next: Token | undefined) => boolean): boolean =>
    tokens.some((token, index) => test(token, tokens[index + 1]));
  const count = (word: string): number => tokens.filter(({ text }) => text.toLowerCase() === word).length;
  const [never, first, last] = [[false], [true, false], [false, true]];
  const closed = (way: 'fi' | 'od'): readonly boolean[] => {
    if (NOTATIONS[way].words.some((word) => word !== 'end' && words.has(word))) return first;
    if (!words.has('end')) return never;
    return count('end') > count('begin') ? first : last;
  };
  const dereferenced = (): readonly boolean[] => (looksDereferenced(tokens) ? first : last);
  const choices = {
    fi: words.has('if') ? closed('fi') : never,
    od: ['while', 'for', 'loop'].some((word) => words.has(word)) ? closed('od') : never,
    elif: some(({ text }, next) => /^else$/i.test(text) && /^if$/i.test(next?.text ?? '')) ? last : never,
    numbered: some(({ text }, next) => /^#\d/.test(text) || (text.startsWith('#') && /^:?=$/.test(next?.text ?? '')))
      ? first
      : never,
    hash: some((token) => token.text === '!=' && textOf(token) === '#') ? first : never,
    // `b = x = 0` assigns twice, unless the types say that it compares.
    several: tokens.some(({ text }, index) => text === '=' && tokens[index + 2]?.text === '=') ? first : [true],
    comments: every.used.has('comments') ? last : never,
    deref: some((token, next) => textOf(token) === '!' && next?.kind === 'name') ? dereferenced() : never,
  };
  return { choices, assignsWithColon: words.has(':=') };
}

/** The standard notation, unless another is forced, and then each mixture of the rivals that the text has signs of. */
export function* candidatesFor(part: Span, forced: readonly Way[] | typeof STANDARD = []): Generator<Notation> {
  if (forced.length === 0 || forced === STANDARD) yield new Notation(new Set(), true);
  if (forced === STANDARD) return;
  const { choices, assignsWithColon } = choicesFor(part);
  // Beside `:=`, an `x = 1` is more likely a slip than a notation.
  const always = WAYS.filter((way) => !RIVALS.includes(way) && (way !== 'equals' || !assignsWithColon));
  let mixtures: Way[][] = [[...always, ...forced]];
  // Of two readings of one `end`, that of the loop is tried first.
  for (const way of ['several', 'comments', 'numbered', 'hash', 'deref', 'od', 'fi', 'elif'] as const)
    if (!forced.includes(way))
      mixtures = mixtures.flatMap((ways) => choices[way].map((isOn) => (isOn ? [...ways, way] : ways)));
  for (const ways of mixtures) yield new Notation(new Set(ways));
}
