import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainText } from '../../src/base/styled.ts';
import { widthOf } from '../../src/base/width.ts';
import { wrap } from '../../src/tui/fit.ts';
import { scratch } from '../helpers/cli.js';
import { seeded } from '../helpers/generators.ts';
import { closing, open } from '../helpers/screens.ts';
import { Terminal } from '../helpers/terminal.js';

const files = scratch();
const ODD = '合計 :: Int -> Int\n合計 e\u0301 =\t\te\u0301 + 1 -- 名前 \x1b[2J\x07 ünï\nin 合計 1';

/** Whether every row of the panes ends in a border, in the very last column. */
function bordersAreStraight(screen) {
  const last = screen.lines.findLastIndex((line) => /^[╰┗]/.test(line));
  return (
    last > 1 &&
    screen.lines.slice(1, last + 1).every((_, y) =>
      /[╮┓│┃╯┛]/.test(
        screen
          .cells(y + 1)
          .at(-1)
          .getChars(),
      ),
    )
  );
}

test('after any resize the screen is what a fresh start at that size would draw', async () => {
  const args = ['samples/quicksort.fun', '-x', 'goto 3'];
  const screen = await open(args);
  for (const [columns, rows] of [
    [250, 70],
    [40, 12],
    [60, 30],
    [120, 40],
  ]) {
    const fresh = await open(args, { columns, rows });
    await fresh.until('of 943');
    screen.resize(columns, rows);
    await screen.type('gs', 1);
    await fresh.type('gs', 1);
    // Either of the two may be the last to finish its frame.
    await expect.poll(() => screen.text === fresh.text, { timeout: 30_000 }).toBe(true);
    expect(bordersAreStraight(screen)).toBe(true);
  }
});

test('a narrow window folds the panels into tabs, and a tiny one gets a notice and keeps the place', async () => {
  const screen = await open(['samples/fac.fun'], { columns: 40, rows: 12 });
  expect(screen.lines[1]).toMatch(/\[Source\] Envi\w* +Code +Stack +Dump/);
  await screen.type('ss\t\t\t', /\[Stack\][\s\S]*clo_fac/);
  screen.resize(30, 8);
  await screen.until('Window too small');
  screen.resize(80, 24);
  await screen.until(/step 2 [\s\S]*Environment/);
});

test('wide and combining characters, tabs and controls keep the borders straight', async () => {
  const screen = await open([files.write('名\x1b[1m.fun', ODD)]);
  for (const step of [1, 2, 3, 4])
    expect(bordersAreStraight(await (await screen.type('s', step)).until('q quit'))).toBe(true);
  expect(screen.text).toMatch(/名\\x1b\[1m.fun[\s\S]*\\x1b\[2J\\x07/);
  expect(screen.output).not.toMatch(/\x07|\x1b\[2J/);
});

test('a long line scrolls to the running expression, and a long value unfolds and zooms', async () => {
  const screen = await open([files.write('long.fun', `f x = x\nin f (${'1 + '.repeat(200)}${'9'.repeat(90)})`)]);
  await screen.type('400g', /▶ 2 …[1+ ]+999/);
  await screen.type('403g\t', /x = 10+…/);
  await screen.type('\rz', /x = 10+.*\n┃ +0+199 {3}status 0/);
  expect(screen.text).not.toContain('╭');
});

test('only standard colours that read on light and dark are used, and no background', async () => {
  const screen = await open(['samples/fac.fun', '--break', '4']);
  await screen.type('cs', 4);
  const parameters = new Set([...screen.output.matchAll(/\x1b\[([\d;]*)m/g)].flatMap(([, style]) => style.split(';')));
  expect([...parameters].filter((parameter) => Number(parameter) > 7).sort()).toEqual(['31', '32', '35', '36']);
});

test.each([
  [[], { NO_COLOR: '1' }],
  [['--no-color'], {}],
])('without colour (%j %j), focus, changes and the running part still show', async (flags, env) => {
  const screen = await open(['samples/fac.fun', ...flags], { env });
  await screen.type('s', 'push the number 5');
  expect(screen.output).not.toMatch(/\x1b\[[\d;]*[349]\d[\d;]*m/);
  expect([screen.where((cell) => cell.isInverse()), screen.panel('Stack')[0], screen.lines[1][0]]).toEqual([
    '5',
    '+ • clo_fac',
    '┏',
  ]);
});

test.each([
  [['--ascii'], {}],
  [[], { LANG: 'en_GB.ISO-8859-1' }],
  [[], { LC_ALL: 'C' }],
])('ASCII only, with %j %j', async (flags, env) => {
  const screen = await open([files.write('odd.fun', ODD), ...flags], { env });
  await screen.type('sDR?', 'one machine step');
  await screen.type('qD', '=> 2');
  expect(screen.output).toMatch(/^[\x00-\x7f]*$/);
});

test.each([
  [['--plain'], {}],
  [[], { TERM: 'dumb' }],
])('a line prompt, with %j %j', async (flags, env) => {
  const args = ['samples/fib.fun', '--max-steps', '1e15', '-x', 'print 1', '-x', 'print fib 99', ...flags];
  const screen = await closing(Terminal.debugging(args, { env })).until('1 = 1');
  await screen.type('\x03', /interrupted after[\s\S]*\(secd\)/);
  await screen.type('step 2\r', 'step 2, depth 0');
  await screen.type('\r', 'step 4, depth 1');
  await screen.type('quit\r');
  expect((await screen.ended()).exitCode).toBe(0);
  expect(screen.output).not.toContain('\x1b[?1049h');
});

test('wrapping loses no character, wide ones included', () => {
  const text = fc
    .array(fc.constantFrom('a', 'bc ', '名', 'e\u0301', '12345678'), { maxLength: 400, size: 'max' })
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, fc.integer({ min: 4, max: 90 }), (whole, width) => {
      const rows = wrap([{ text: whole }], width).map(plainText);
      expect(rows.join('').replaceAll(' ', '')).toBe(whole.replaceAll(' ', ''));
      expect(Math.max(...rows.map(widthOf))).toBeLessThanOrEqual(width);
    }),
    seeded(40),
  );
});
