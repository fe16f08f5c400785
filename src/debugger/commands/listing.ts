import { clamp } from '../../base/collections.ts';
import { quoted, shorten } from '../../base/text.ts';
import { drawnSource, widthOf } from '../../base/width.ts';
import { usageError } from '../../source/diagnostic.ts';
import { lineOf, type Source, textOf } from '../../source/source.ts';
import type { Session } from '../session.ts';
import { type Command, type Reply, say, wholeNumber } from './command.ts';

const AROUND = 5;
const LINE_LIMIT = 2_000;

function numbered(source: Source, line: number, isRunning: boolean): string {
  const text = shorten(textOf(source.lineSpan(line)), LINE_LIMIT).replaceAll('\t', '    ');
  return `${isRunning ? '▶' : ' '} ${String(line).padStart(3)}  ${text}`;
}

function list(session: Session, argument: string): Reply {
  const span = session.focus;
  const { screen, machine } = session;
  const source = screen && argument !== '' ? machine.sources[0] : span.source;
  const middle = clamp(argument === '' ? lineOf(span) : wholeNumber(argument, 'a line'), 1, source.lineCount);
  if (screen && source === machine.sources[0]) {
    screen.selectLine(middle, 0);
    return argument !== '' && middle < wholeNumber(argument, 'a line') ? say(`The last line is ${middle}.`) : {};
  }
  const first = Math.max(1, middle - AROUND);
  const count = Math.min(source.lineCount, middle + AROUND) - first + 1;
  return {
    lines: Array.from({ length: count }, (_, index) => numbered(source, first + index, first + index === lineOf(span))),
  };
}

/** Finds the next line that has the text, going round at the end. Capitals count only if the text has some. */
function search(session: Session, argument: string): Reply {
  const { screen, machine, lastSearch } = session;
  const text = argument || lastSearch?.text;
  if (text === undefined) throw usageError('search for what?', 'the form is `search TEXT`');
  const [source] = machine.sources;
  const from = screen?.selectedLine() ?? lastSearch?.line ?? 0;
  const columnIn = (line: string): number => (text === text.toLowerCase() ? line.toLowerCase() : line).indexOf(text);
  const textAt = (line: number): string => textOf(source.lineSpan(line));
  const found = Array.from({ length: source.lineCount }, (_, index) => index + 1).filter(
    (line) => columnIn(textAt(line)) >= 0,
  );
  const line = found.find((candidate) => candidate > from) ?? found.at(0);
  if (line === undefined) throw usageError(`${quoted(text)} is not in the source`);
  session.lastSearch = { text, line };
  if (!screen) return say(numbered(source, line, false));
  screen.selectLine(line, widthOf(drawnSource(textAt(line).slice(0, columnIn(textAt(line))))));
  const others =
    found.length > 1 ? `, ${found.indexOf(line) + 1} of ${found.length}; / and Enter finds the next` : ' only';
  return say(`${quoted(text)} is on line ${line}${others}.`);
}

export const LISTING: readonly Command[] = [
  {
    name: 'list',
    aliases: ['l'],
    takes: '[LINE]',
    summary: 'select a line of the source, or print those around it; a number alone does too',
    run: (line, { session }) => list(session, line),
  },
  {
    name: 'search',
    aliases: ['forward-search'],
    takes: '[TEXT]',
    summary: 'find the next line of the source with this text, or with the last',
    run: (text, { session }) => search(session, text),
  },
];
