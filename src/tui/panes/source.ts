import { basename } from 'node:path';
import { lastAtMost } from '../../base/collections.ts';
import { type Line, type Segment, type Tone, toned } from '../../base/styled.ts';
import { drawnSource, widthOf } from '../../base/width.ts';
import type { Session } from '../../debugger/session.ts';
import { BOOLEANS } from '../../source/operators.ts';
import { lineOf, type Source, type Span } from '../../source/source.ts';
import { type Token, tokenize, type Vocabulary } from '../../source/tokens.ts';
import { lineWidth, sliceLine } from '../fit.ts';
import type { Pane, PaneRow, PaneState } from './pane.ts';

export const SOURCE = 'Source';

const tokenCache = new WeakMap<Source, Token[]>();

function toneOf({ kind, text }: Token): Tone | undefined {
  if (kind === 'name') return BOOLEANS.has(text) && text.length > 1 ? 'constant' : undefined;
  if (kind === 'number' || kind === 'character' || kind === 'string') return 'constant';
  return kind === 'comment' ? 'faint' : kind === 'keyword' ? 'keyword' : undefined;
}

/** Part of one line in its syntax colours, with `running` marked. */
function colour({ source, start, end }: Span, vocabulary: Vocabulary, running?: Span): Line {
  const tokens = tokenCache.get(source) ?? tokenize(source, vocabulary);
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
    if (token) advance(token.end, toneOf(token));
  }
  return segments;
}

// A huge line is coloured only around what can be seen of it.
const REACH = 1_000;

/** A line scrolled `left` columns, or as far as it takes to keep `running` in view. */
function visiblePart(
  whole: Span,
  vocabulary: Vocabulary,
  running: Span | undefined,
  left: number,
  width: number,
): Line {
  const startsHere =
    left === 0 && running?.source === whole.source && running.start >= whole.start && running.start <= whole.end;
  const start = startsHere ? Math.max(whole.start, running.start - REACH) : whole.start;
  const line = colour({ ...whole, start, end: Math.min(whole.end, start + left + 2 * REACH) }, vocabulary, running);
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
  }
  return from > 0 && lineWidth(line) > 0 ? [toned('…', 'faint'), ...sliceLine(line, from + 1, from + width + 1)] : line;
}

const longestLines = new WeakMap<Source, number>();

function longestLine(source: Source): number {
  const longest =
    longestLines.get(source) ??
    source.text.split('\n').reduce((most, line) => Math.max(most, widthOf(drawnSource(line))), 0);
  longestLines.set(source, longest);
  return longest;
}

export const sourceLineCount = ({ machine }: Session): number =>
  machine.sources.reduce((sum, { lineCount }) => sum + lineCount, 0);

/** Where the text starts: after the marks for a breakpoint and the running line, and the line's number. */
export const gutterWidth = (session: Session, state: PaneState): number =>
  3 + Math.max(2, String(shownSources(session, state)[0].lineCount).length);

/** The program, or the prelude while the selected frame is in that and no line has been asked for. */
function shownSources({ machine, selectedFrame: { span }, frame }: Session, state: PaneState): readonly Source[] {
  return machine.sources.includes(span.source) || state.listedAt === frame ? machine.sources : [span.source];
}

export function sourcePane(session: Session, state: PaneState): Pane {
  const { machine, breakpoints, position } = session;
  const sources = shownSources(session, state);
  const [file, expression] = sources;
  const isOwn = sources === machine.sources;
  const { span } = session.selectedFrame;
  const running = position.halt?.kind === 'done' ? undefined : span;
  const runningRow = sources.includes(span.source)
    ? lineOf(span) - 1 + (span.source === file ? 0 : file.lineCount)
    : undefined;
  const digits = gutterWidth(session, state) - 3;

  function rowAt(index: number): PaneRow {
    const inFile = index < file.lineCount;
    const whole = inFile ? file.lineSpan(index + 1) : expression.lineSpan(index + 1 - file.lineCount);
    const here = breakpoints.all.filter(({ meaning }) => inFile && isOwn && meaning.place?.line === index + 1);
    return {
      lineNumber: inFile && isOwn ? index + 1 : undefined,
      line: (width, selected) => [
        toned(here.length === 0 ? ' ' : here.some(({ enabled }) => enabled) ? '●' : '○', 'error'),
        toned(running && index === runningRow ? '▶' : ' ', 'accent'),
        toned((inFile ? String(index + 1) : 'e').padStart(digits), selected ? 'accent' : 'faint'),
        toned(selected && index !== runningRow ? '▸' : ' ', 'accent'),
        ...visiblePart(whole, machine.vocabulary, running, state.left, width - digits - 3),
      ],
    };
  }

  const count = sources.reduce((sum, { lineCount }) => sum + lineCount, 0);
  const notes = [
    ...(isOwn ? [] : ['prelude; press a to leave']),
    ...(session.frame.number > 0 ? [`frame #${session.frame.number}`] : []),
  ];
  return {
    title: SOURCE,
    note: notes.join(', ') || undefined,
    about: `${basename(file.name)}, with the part that the next step works on in reverse video; ● is a breakpoint`,
    band: 'source',
    weight: 2.1,
    empty: '',
    hints: ['b break'],
    overhang: (width) => Math.max(0, ...sources.map((source) => longestLine(source) - (width - digits - 3))),
    anchor: () => runningRow,
    rowsFrom(index, { height }) {
      const start = Math.max(0, Math.min(index, count - height));
      return {
        start,
        rows: Array.from({ length: Math.min(height + 1, count - start) }, (_, offset) => rowAt(start + offset)),
      };
    },
  };
}
