import { toned } from '../../../base/styled.ts';
import { quoted, shorten } from '../../../base/text.ts';
import { usageError } from '../../../source/diagnostic.ts';
import type { Origin, Trail } from '../../readings.ts';
import type { Row } from '../../view.ts';
import type { HaskellConfig } from '../config.ts';
import type { Origins } from './origin.ts';

/** Some of what has been written, and the place in all of that where it starts. */
interface Stretch {
  readonly offset: number;
  readonly text: string;
}

const SHOWN_OUTPUT = 20_000;
const LONGEST_NAME = 30;
const TRIED_PARTS = 12;

/** A number, a word, or any other sign by itself. */
const PART = /-?\d+(\.\d+)?(e-?\d+)?|[\p{L}_][\p{L}\p{N}_']*|\S/gu;

const textFrom = ({ world, written }: HaskellConfig, offset: number): string =>
  world.transcript.textBetween(offset, written);

function lastLines(config: HaskellConfig): Stretch[] {
  let offset = Math.max(0, config.written - SHOWN_OUTPUT);
  const lines: Stretch[] = [];
  for (const text of textFrom(config, offset).replace(/\n$/, '').split('\n')) {
    lines.push({ offset, text });
    offset += text.length + 1;
  }
  return lines;
}

const partsOf = ({ offset, text }: Stretch): Stretch[] =>
  Array.from(text.matchAll(PART), (match) => ({ offset: offset + match.index, text: match[0] }));

const nameOf = ({ text }: Stretch): string =>
  text.trim() === '' ? 'this line' : quoted(shorten(text.trim(), LONGEST_NAME));

/** A line stands for the first part of it that was worked out. If all of it is the program's own text, for its last word. */
function trailOfLine(origins: Origins, config: HaskellConfig, line: Stretch): Trail<HaskellConfig> {
  const parts = partsOf(line);
  const last = parts.findLast(({ text }) => /[\p{L}\p{N}]/u.test(text)) ?? parts[0] ?? line;
  const from = (index: number): Trail<HaskellConfig> =>
    index < Math.min(parts.length, TRIED_PARTS)
      ? origins.ofWritten(config, parts[index].offset, () => from(index + 1))
      : origins.ofWritten(config, last.offset);
  return from(0);
}

export function outputRows(origins: Origins, config: HaskellConfig): Row[] {
  return lastLines(config).map((line) => ({
    key: String(line.offset),
    startsOpen: true,
    text: () => [toned(line.text)],
    words: () =>
      partsOf(line).map((part) => ({
        start: part.offset - line.offset,
        end: part.offset - line.offset + part.text.length,
        origin: () => ({ trail: origins.ofWritten(config, part.offset), subject: part.text }),
      })),
    trail: () => trailOfLine(origins, config, line),
    subject: () => shorten(line.text.trim(), LONGEST_NAME),
  }));
}

/** The last line that has anything on it. */
export function originOfOutput(origins: Origins, config: HaskellConfig): Origin<HaskellConfig> {
  const line = lastLines(config).findLast(({ text }) => text.trim() !== '');
  if (!line) throw usageError('nothing has been printed by this step');
  return { trail: trailOfLine(origins, config, line), subject: nameOf(line) };
}

/** The last place where the output has this text. */
export function originOfText(origins: Origins, config: HaskellConfig, text: string): Origin<HaskellConfig> {
  const offset = text === '' ? -1 : textFrom(config, 0).lastIndexOf(text);
  if (offset < 0) throw usageError(`${quoted(text)} has not been printed by this step`);
  return { trail: origins.ofWritten(config, offset), subject: nameOf({ offset, text }) };
}
