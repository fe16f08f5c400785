import xterm from '@xterm/headless';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { plainText, toned } from '../../src/base/styled.ts';
import { graphemes, inCells, isNarrow, widthOf, withoutSpares } from '../../src/base/width.ts';
import { wrap } from '../../src/tui/fit.ts';
import { Painter } from '../../src/tui/terminal/painter.ts';
import { mounted } from '../helpers/mounted.ts';
import { debug } from '../helpers/programs.ts';

const every = (from, to, stride) =>
  Array.from({ length: Math.ceil((to - from) / stride) }, (_, index) => String.fromCodePoint(from + index * stride));

const SAMPLE = [
  ...'⏳⌚\u200b\u00ad\u0301\ufe0f\u{1f3fd}\u{1f1ec}\u0600\u0e33\u3164ｶﾞ',
  ...['❤️', '©️', '#️⃣', '👩‍👩‍👧', '👍🏽', '🇬🇧', 'क्षि', 'ทำ', 'বাং', '\u1112\u1161\u11ab', 'e\u0301\u0323'],
  ...every(0xa0, 0x2300, 37),
  ...every(0x2300, 0x2800, 5),
  ...every(0x2800, 0xd800, 401),
  ...every(0xe000, 0x1f300, 599),
  ...every(0x1f300, 0x1fb00, 19),
  ...every(0x20000, 0xf0000, 30_011),
].filter((text) => !/[\u2028\u2029]/.test(text));

test('the characters that we do not measure take one cell, for Ink and for the terminal', async () => {
  const narrow = every(0x20, 0x3000, 1).filter(isNarrow);
  const emulator = new xterm.Terminal({ cols: narrow.length + 1, rows: 1, allowProposedApi: true });
  await new Promise((written) => emulator.write(narrow.join(''), written));
  expect([emulator.buffer.active.cursorX, narrow.filter((text) => stringWidth(text) !== 1)]).toEqual([
    narrow.length,
    [],
  ]);
});

test('what is drawn of any character has the width that Ink gives it', () => {
  const inkWidth = (text) =>
    [...new Intl.Segmenter().segment(text)].reduce((sum, { segment }) => sum + Math.max(1, stringWidth(segment)), 0);
  expect(SAMPLE.map(inCells).filter((text) => inkWidth(`m${text}|`) !== widthOf(text) + 2)).toEqual([]);
});

// The emulator's own widths are Unicode 6's, in which an emoji is narrow. The others stand for newer and odder terminals.
test.each([
  ['its own', undefined],
  ['modern', (code) => stringWidth(String.fromCodePoint(code))],
  ['only single', () => 1],
])('in a terminal with %s widths, no character moves a border or its neighbour', async (_, wcwidth) => {
  const size = { columns: 120, rows: 50 };
  const lines = [];
  for (let at = 0; at < SAMPLE.length; at += 6) lines.push(`-- ${SAMPLE.slice(at, at + 6).join('@')}@`);
  const emulator = new xterm.Terminal({ cols: size.columns, rows: size.rows, allowProposedApi: true });
  if (wcwidth) {
    const charProperties = (code, before) =>
      wcwidth(code) === 0 && before !== 0 ? (before & 6) | 1 : wcwidth(code) << 1;
    emulator.unicode.register({ version: 'other', wcwidth, charProperties });
    emulator.unicode.activeVersion = 'other';
  }
  emulator.write('\x1b[?7l');
  const painter = new Painter();
  const { session } = debug('secd', `1 + 2\n${lines.join('\n')}`);
  const press = mounted(session, size, 'unicode', (frame) => emulator.write(painter.paint(frame, undefined)));
  await press('z');
  for (let page = 0; page < lines.length / 40; page++) {
    const drawn = await press('page-down');
    await new Promise((written) => emulator.write('', written));
    for (const [y, line] of drawn.entries()) {
      const marks = graphemes(line).flatMap((text) => [
        /^[@┃]/.test(text) ? text[0] : ' ',
        ...' '.repeat(widthOf(text) - 1),
      ]);
      const shown = marks.map((_mark, x) => emulator.buffer.active.getLine(y).getCell(x).getChars());
      expect(shown.map((text) => (/^[@┃]/.test(text) ? text[0] : ' ')).join(''), line).toBe(marks.join(''));
      if (line.startsWith('┃')) expect(marks).toHaveLength(size.columns);
    }
  }
});

const WORDS = ['ทำ', 'น้ำ', 'हिन्दी', 'स्त्री', 'বাংলা', 'தமிழா', 'ｶﾞ'];

test('a terminal that gives a cell to each letter loses none of a character that has several', async () => {
  const size = { columns: 120, rows: 24 };
  const emulator = new xterm.Terminal({ cols: size.columns, rows: size.rows, allowProposedApi: true });
  const painter = new Painter();
  const { session } = debug('secd', `1 + 2 -- ${WORDS.join('@')}@`);
  await mounted(session, size, 'unicode', (frame) => emulator.write(painter.paint(frame, undefined)))();
  await new Promise((written) => emulator.write('', written));
  const row = emulator.buffer.active.getLine(2).translateToString().replaceAll(' ', '');
  expect(row).toContain(`--${WORDS.join('@')}@┃`);
});

test('wrapping keeps every character whole, and every row within the width', () => {
  const text = [...WORDS, '漢字かな', '👍🏽'].join('').repeat(3);
  for (let width = 4; width < 20; width++) {
    const rows = wrap([toned(text)], width).map(plainText);
    expect(withoutSpares(rows.join(''))).toBe(text);
    expect(rows.filter((row) => widthOf(inCells(row)) > width)).toEqual([]);
  }
});
