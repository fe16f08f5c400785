import { lastAtMost } from '../../base/collections.ts';
import { type Line, plainText, type Segment, type Tone, toned } from '../../base/styled.ts';
import { drawnSource, widthOf } from '../../base/width.ts';
import type { Machine } from '../../machines/machine.ts';
import { BOOLEANS } from '../../source/operators.ts';
import type { Source, Span } from '../../source/source.ts';
import { type Token, tokenize } from '../../source/tokens.ts';
import { lineWidth, sliceLine } from '../fit.ts';

const tokenCache = new WeakMap<Source, Token[]>();

/** The last part of a qualified name says what it is. */
const CONSTRUCTOR = /(^|\.)\p{Lu}[^.]*$/u;

function toneOf({ kind, text, source, start }: Token, isHaskell: boolean): Tone | undefined {
  if (isHaskell && kind === 'name') return CONSTRUCTOR.test(text) ? 'constant' : undefined;
  if (isHaskell && kind === 'comment' && source.text.startsWith('{-#', start)) return 'keyword';
  if (kind === 'name') return BOOLEANS.has(text) && text.length > 1 ? 'constant' : undefined;
  if (kind === 'number' || kind === 'character' || kind === 'string') return 'constant';
  return kind === 'comment' ? 'faint' : kind === 'keyword' ? 'keyword' : undefined;
}

/** Part of one line in its syntax colours, with `running` marked. */
function colour({ source, start, end }: Span, machine: Machine, running?: Span): Line {
  const { ownWords } = machine.view;
  const tokens = tokenCache.get(source) ?? tokenize(source, ownWords?.vocabularyOf(source) ?? machine.vocabulary);
  tokenCache.set(source, tokens);
  const segments: Segment[] = [];
  let column = 0;
  let offset = start;
  const advance = (to: number, tone?: Tone): void => {
    if (Math.min(to, end) <= offset) return;
    const text = drawnSource(source.text.slice(offset, Math.min(to, end)), column);
    const isRunning =
      running?.source === source &&
      offset >= running.start &&
      offset < running.end &&
      (segments.length > 0 || text.trim() !== '');
    segments.push(toned(text, isRunning && tone !== 'faint' ? 'running' : tone));
    column += widthOf(text);
    offset = Math.min(to, end);
  };
  for (
    let index = Math.max(
      0,
      lastAtMost(tokens.length, (at) => tokens[at].start, start),
    );
    offset < end;
    index++
  ) {
    const token: Token | undefined = tokens[index];
    advance(token?.start ?? end);
    if (token) advance(token.end, toneOf(token, ownWords !== undefined));
  }
  return segments;
}

// A huge line is coloured only around what can be seen of it.
const REACH = 1_000;
const DEEP_INDENT = 8;

/** A line scrolled `left` columns, or as far as it takes to keep `running` in view. */
export function visiblePart(
  whole: Span,
  machine: Machine,
  running: Span | undefined,
  left: number,
  width: number,
): Line {
  const startsHere =
    left === 0 && running?.source === whole.source && running.start >= whole.start && running.start <= whole.end;
  const start = startsHere ? Math.max(whole.start, running.start - REACH) : whole.start;
  const line = colour({ ...whole, start, end: Math.min(whole.end, start + left + 2 * REACH) }, machine, running);
  let from = left;
  if (startsHere) {
    const before = lineWidth(
      line.slice(
        0,
        Math.max(
          0,
          line.findIndex(({ tone }) => tone === 'running'),
        ),
      ),
    );
    const marked = lineWidth(line.filter(({ tone }) => tone === 'running'));
    const spare = lineWidth(line) - width;
    if (spare > 0 && before + Math.min(marked, width / 2) >= width)
      from = Math.min(spare, before - Math.floor(width / 4));
    // Deep indentation is the first thing to give up.
    const indent = plainText(line).search(/\S/);
    if (spare > 0 && indent > DEEP_INDENT) from = Math.max(from, Math.min(spare, indent - 1));
  }
  return from > 0 && lineWidth(line) > 0 ? [toned('…', 'faint'), ...sliceLine(line, from + 1, from + width + 1)] : line;
}
