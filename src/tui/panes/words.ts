import { type Line, plainText, toned } from '../../base/styled.ts';
import type { Row } from '../../machines/view.ts';
import { wrap } from '../fit.ts';
import type { PaneRow, PaneState } from './pane.ts';

const LONGEST_TEXT = 20_000;

/** Wrapping adds and drops spaces, so a place in a text is counted in its other characters. */
const inkIn = (text: string): number => text.replace(/\s/g, '').length;

/** A row whose words can be selected one at a time, wrapped to `room`. `lead` goes before each line. */
export function wordRows(row: Row, key: string, state: PaneState, room: number, lead: Line): PaneRow[] {
  const text = plainText(row.text(LONGEST_TEXT)).slice(0, LONGEST_TEXT);
  const chosen = state.word?.key === key ? state.word.index : undefined;
  const word = chosen === undefined ? undefined : row.words?.()[chosen];
  const marked = word
    ? [
        toned(text.slice(0, word.start)),
        toned(text.slice(word.start, word.end), 'running'),
        toned(text.slice(word.end)),
      ]
    : [toned(text)];
  const lines = text === '' ? [marked] : wrap(marked, room, Infinity, 2);

  function lineWith(offset: number): number {
    let left = inkIn(text.slice(0, offset));
    for (const [index, line] of lines.entries()) {
      left -= inkIn(plainText(line));
      if (left < 0) return index;
    }
    return lines.length - 1;
  }

  return lines.map((line, place): PaneRow => {
    const isOnWord = (): boolean => word !== undefined && lineWith(word.start) === place;
    const { trail, subject } = row;
    return {
      line(_, selected) {
        const tone = selected && !isOnWord() ? 'running' : undefined;
        return [...lead, ...(selected && isOnWord() ? line : [toned(plainText(line), tone)])];
      },
      origin:
        word && isOnWord() ? word.origin : trail && (() => ({ trail: trail(), subject: subject?.() ?? 'this line' })),
      sideways(by) {
        const words = row.words?.() ?? [];
        const isHere = ({ start }: { start: number }): boolean => lineWith(start) === place;
        const entered = (): number => (by > 0 ? words.findIndex(isHere) : words.findLastIndex(isHere));
        const index = chosen !== undefined && isOnWord() ? chosen + by : entered();
        if (!words[index]) return 0;
        state.word = { key, index };
        return lineWith(words[index].start) - place;
      },
    };
  });
}
