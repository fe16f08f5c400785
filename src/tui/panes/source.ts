import { basename } from 'node:path';
import { clamp } from '../../base/collections.ts';
import { toned } from '../../base/styled.ts';
import { drawnSource, widthOf } from '../../base/width.ts';
import type { Breakpoint } from '../../debugger/breaking/breakpoints.ts';
import type { Session } from '../../debugger/session.ts';
import { lineOf, type Source } from '../../source/source.ts';
import { visiblePart } from './highlight.ts';
import type { Pane, PaneRow, PaneState } from './pane.ts';

export const SOURCE = 'Source';
const WEIGHT = 2.1;
// The borders and the gutter; and what a short file gets all the same, for the library's sake.
const MARGINS = 9;
const LEAST_COLUMNS = 45;

const longestLines = new WeakMap<Source, number>();

function longestLine(source: Source): number {
  const longest =
    longestLines.get(source) ??
    source.text.split('\n').reduce((most, line) => Math.max(most, widthOf(drawnSource(line))), 0);
  longestLines.set(source, longest);
  return longest;
}

const ownSources = ({ machine }: Session): readonly Source[] => machine.view.ownWords?.sources ?? machine.sources;

/** The most lines that the pane may have to show of the user's own text. */
export function sourceLineCount(session: Session): number {
  const main = session.machine.sources.reduce((sum, { lineCount }) => sum + lineCount, 0);
  return Math.max(main, ...ownSources(session).map(({ lineCount }) => lineCount));
}

/** Those on a line, and those on a function that is defined there. */
export const breakpointsAt = ({ breakpoints, machine }: Session, source: Source, line: number): Breakpoint[] =>
  breakpoints.all.filter(({ meaning: { place } }) =>
    place?.heading
      ? place.heading.source === source && lineOf(place.heading) === line
      : place?.line === line && (place.source ?? machine.sources[0]) === source,
  );

/** Where the text starts: after the marks for a breakpoint and the running line, and the line's number. */
export const gutterWidth = (session: Session, state: PaneState): number =>
  3 + Math.max(2, String(shownSources(session, state)[0].lineCount).length);

/** The program, or another file while the selected frame is in that and no line has been asked for. */
function shownSources({ machine, focus, frame }: Session, state: PaneState): readonly Source[] {
  return machine.sources.includes(focus.source) || state.listedAt === frame ? machine.sources : [focus.source];
}

/** Which file this is, unless it is the one that was opened. */
function whereabouts(session: Session, file: Source): string[] {
  const { machine } = session;
  const isOwn = ownSources(session).includes(file);
  if (!isOwn) return [`${machine.view.ownWords ? `library ${file.name}` : 'prelude'}; press a to leave`];
  return file === machine.sources[0] ? [] : [basename(file.name)];
}

/** Beside a panel of weight 1. In a wide window, that gets the columns that the longest line does not need. */
function weightFor(session: Session, columns: number): number {
  const needed = Math.max(LEAST_COLUMNS, ...ownSources(session).map(longestLine)) + MARGINS;
  return clamp(needed / Math.max(1, columns - needed), 1, WEIGHT);
}

export function sourcePane(session: Session, state: PaneState, columns: number): Pane {
  const { machine, position, focus: span } = session;
  const sources = shownSources(session, state);
  const [file, expression] = sources;
  const isOwn = ownSources(session).includes(file);
  const running = position.halt?.kind === 'done' || (machine.idle && machine.view.ownWords) ? undefined : span;
  const runningRow = sources.includes(span.source)
    ? lineOf(span) - 1 + (span.source === file ? 0 : file.lineCount)
    : undefined;
  const digits = gutterWidth(session, state) - 3;

  function rowAt(index: number): PaneRow {
    const inFile = index < file.lineCount;
    const whole = inFile ? file.lineSpan(index + 1) : expression.lineSpan(index + 1 - file.lineCount);
    const here = inFile ? breakpointsAt(session, file, index + 1) : [];
    return {
      place: inFile && isOwn ? { source: file, line: index + 1 } : undefined,
      line: (width, selected) => [
        toned(here.length === 0 ? ' ' : here.some(({ enabled }) => enabled) ? '●' : '○', 'error'),
        toned(running && index === runningRow ? '▶' : ' ', 'accent'),
        toned((inFile ? String(index + 1) : 'e').padStart(digits), selected ? 'accent' : 'faint'),
        toned(selected && index !== runningRow ? '▸' : ' ', 'accent'),
        ...visiblePart(whole, machine, running, state.left, width - digits - 3),
      ],
    };
  }

  const count = sources.reduce((sum, { lineCount }) => sum + lineCount, 0);
  const notes = [
    ...whereabouts(session, file),
    ...(session.frame.number > 0 ? [`frame #${session.frame.number}`] : []),
  ];
  return {
    title: SOURCE,
    note: notes.join(', ') || undefined,
    about: `${basename(file.name)}, with the part that the next step works on in reverse video; ● is a breakpoint`,
    band: 'source',
    weight: machine.view.ownWords ? weightFor(session, columns) : WEIGHT,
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
