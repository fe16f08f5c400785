import { once } from '../../../base/collections.ts';
import { type Span, textOf } from '../../../source/source.ts';
import { matchAt, tokenize } from '../../../source/tokens.ts';
import { VOCABULARY } from '../vocabulary.ts';

// Signs that mean one thing in one notation and something else in another.

export const WORD = String.raw`[\p{L}_][\p{L}\d_']*`;
const KEYWORD = /^(skip|then|else|do|od|fi|end|begin|done)$/i;
const LAST_WORD = once(() => new RegExp(String.raw`(?<![\p{L}\d_'])(${WORD})( ?)$`, 'u'));
const ENDS_COMMAND = /[ \t]*(?:[;)},]|\r?$|\/[/*]|(?:od|fi|end|done|else)[ \t;]*\r?$)/my;
const GOES_ON = /[ \t]*(?:[-+*/%<>=!&|])/y;
const STEPPED = once(() => new RegExp(WORD, 'uy'));

/** Says whether a `--` takes one from a location, and does not start a comment. */
export function decrementTest(part: Span): (at: number) => boolean {
  const { text } = part.source;
  const code = once(() => textOf(part).replace(/(#|\/\/|--).*/g, ''));
  const names = once(() => new Set(code().match(new RegExp(WORD, 'gu'))));
  // In a text that assigns with `:=` and never adds with `++`, a `--` needs better evidence.
  const isLikeC = once(() => !code().includes(':=') || /\+\+|[-+*]=/.test(code()));
  const isAt = (pattern: RegExp, at: number): boolean => matchAt(pattern, text, at) !== undefined;
  return (at) => {
    const before = text.slice(Math.max(0, at - 80), at);
    const [, name, gap] = LAST_WORD().exec(before) ?? [];
    if (name && !KEYWORD.test(name))
      return gap
        ? isAt(/[ \t]*[;)]/y, at + 2)
        : isAt(ENDS_COMMAND, at + 2) || (isLikeC() && text[at + 2] !== '-' && isAt(GOES_ON, at + 2));
    const next = matchAt(STEPPED(), text, at + 2);
    if (!next || KEYWORD.test(next) || !names().has(next)) return false;
    const isOperand = /(?:[=(*/%+,]|[< ]-)[ \t]*$/.test(before);
    const end = at + 2 + next.length;
    if (isOperand) return isAt(ENDS_COMMAND, end) || isAt(GOES_ON, end);
    return isLikeC() && /(?:^|[\n;{)]|\bdo|\bthen|\belse)[ \t]*$/.test(before) && isAt(ENDS_COMMAND, end);
  };
}

/** The text before a place on its line, or the last of it if the line is long. */
export function lineBefore(text: string, at: number): string {
  const before = text.slice(Math.max(0, at - 200), at);
  return before.slice(before.lastIndexOf('\n') + 1);
}

const BRACED = /\{[^{}]*\}/y;
const CHANGE = String.raw`(?::\s*=|<-|←|[-+*/%]=|\+\+|--)`;
/** How a block may begin. */
const COMMAND = once(
  () =>
    new RegExp(
      String.raw`^\s*(?:$|[;(#]|/[/*]|--|\+\+|#?${WORD}(?:\s*,\s*${WORD})*\s*${CHANGE}|(?:if|while|for|repeat)\b[^]*(?:${CHANGE}|;|\bskip\b)|skip\s*(?:;|$)|(?:print|write|writeln|read|input|var|let|int|bool)\s*(?:[("'\d]|${WORD}\s*(?:[-+*/%;,=:]|$)))`,
      'iu',
    ),
);
const STARTS_BODY = /(?:\b(?:do|then|else)|\))\s*$/i;

/** Gives the length of the `{ comment }` at a place, or 0 if a block could be meant. */
export function braceCommentTest(part: Span): (at: number) => number {
  const { text } = part.source;
  const assignsWithEquals = once(() => !/:=|<-|←/.test(textOf(part)));
  return (at) => {
    const whole = matchAt(BRACED, text, at);
    const inside = whole?.slice(1, -1);
    if (!whole || inside === undefined || COMMAND().test(inside) || /;\s*$/.test(inside)) return 0;
    if (assignsWithEquals() && /^\s*(?:\S+\s*=(?!=)|(?:if|while|for)\b.*=)/s.test(inside)) return 0;
    if (!STARTS_BODY.test(text.slice(Math.max(0, at - 80), at))) return whole.length;
    // A body is due here, so this may be one with a slip in it, unless another follows.
    const line = lineBefore(text, at);
    const [, indent, opener] =
      /^(?:\s*\n([ \t]*))?\s*(begin\b|[({])?/i.exec(text.slice(at + whole.length, at + whole.length + 400)) ?? [];
    const margin = line.length - line.trimStart().length;
    const isFollowed =
      indent !== undefined && indent.length + Number(line.trim() === '') > margin && margin + indent.length > 0;
    return opener || isFollowed ? whole.length : 0;
  };
}

const ARROW_FIRST = once(() => new RegExp(String.raw`^\s*${WORD}\s*<-`, 'u'));

/** Whether the standard notation would accept `y := x--` or a lone `x <- 1`, but as a comment or a comparison. */
export function hasOtherMeaning(part: Span): boolean {
  const text = textOf(part);
  if (text.includes('<-') && ARROW_FIRST().test(text.replace(/(--|#|\/\/|^[ \t]*state\s|^.*::).*/gm, ''))) return true;
  const isDecrement = decrementTest(part);
  // Cutting a text into tokens is slow, and few have such a sign even in their comments.
  if (!Array.from(text.matchAll(/--/g)).some(({ index }) => isDecrement(part.start + index))) return false;
  return tokenize(part.source, VOCABULARY, part.start, part.end).some(
    ({ kind, start }) => kind === 'comment' && part.source.text.startsWith('--', start) && isDecrement(start),
  );
}
