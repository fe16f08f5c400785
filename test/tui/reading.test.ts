import { expect, test } from 'vitest';
import { scratch } from '../helpers/cli.js';
import { open } from '../helpers/screens.ts';
import { KEY } from '../helpers/terminal.js';

const files = scratch();
const stylesIn = (output) => new Set([...output.matchAll(/\x1b\[(?:0;)?([\d;]*)m/g)].map(([, style]) => style));

test('i shows the next rule with its letters, and follows the run', async () => {
  const screen = await open(['samples/slides.fun', '-x', 'goto 10']);
  await screen.type('i', /Rule {2}call0[\s\S]*D +↦ {2}\(α-1 S, E, C, D\)[\s\S]*F is L {3}a is 2 {3}S1 is M N/);
  await screen.type('s', /Rule {2}var[\s\S]*x is u {3}T is M N {3}δ is 1/);
  await screen.type('i', 'Environment');
});

test("a projector's window has S, E, C, D and the running line", async () => {
  const screen = await open(['samples/fac.fun', '-x', 'goto 22'], { columns: 60, rows: 20 });
  expect(['Stack', 'Environment', 'Code', 'Dump'].map((title) => screen.panel(title)[0])).toEqual([
    '+ ┌─3',
    '  x = 4',
    '▶ APP',
    '▶ #0 fac 4   (current)',
  ]);
  expect(screen.text).toMatch(/▶ 4 .*fac \(x - 1\)/);
});

test('inherited bindings take one row until they are asked for', async () => {
  const screen = await open(['samples/fac.fun', '-x', 'goto 43'], { columns: 160, rows: 50 });
  expect(screen.panel('Environment')).toEqual(['+ x = 1   status 0', '  ▸ inherited: x = 2, x = 3, x = 4, x = 5']);
  await screen.type('\tj\r', /▾ inherited:[\s\S]*x = 5/);
  expect(screen.panel('Environment')).toHaveLength(6);
});

test('a band with spare rows lends them to one that is cut off, and they stay lent', async () => {
  const screen = await open([files.write('wide.fun', 'f a b c d e g h i j = a\nin f 1 2 3 4 5 6 7 8 9')]);
  await screen.type('19g', 19);
  expect(screen.panel('Environment')).toHaveLength(9);
  const border = () => screen.lines.findIndex((line) => line.includes('╭ Code'));
  const before = border();
  await screen.type('G', 'result: 1');
  expect(border()).toBe(before);
  await screen.type('g', 0);
  expect(border()).toBe(before);
});

test('where a program declares F, the booleans are spelt out', async () => {
  const screen = await open([files.write('clash.fun', 'F x y = x\nin F (1 > 2) hd'), '-x', 'goto 7']);
  await screen.until('+ x = False');
  expect(screen.panel('Environment')[0]).toMatch(/^\+ y = hd /);
});

test.each([
  ['ffff/ffff/ffff', '1;34', '1;36'],
  ['0000/0000/0000', '1;36', '1;34'],
])('when the terminal says that its background is %s, the colours change to suit', async (rgb, used, unused) => {
  const screen = await open(['samples/fac.fun']);
  await screen.until(() => screen.output.includes('\x1b]11;?'));
  await screen.type(`\x1b]11;rgb:${rgb}\x1b\\s`, /push the number[\s\S]*q quit/);
  expect([screen.step, stylesIn(screen.output).has(used), stylesIn(screen.output).has(unused)]).toEqual([
    1,
    true,
    false,
  ]);
});

test.each([
  [[], {}, []],
  [[], { COLORFGBG: '0;15' }, ['1;34']],
  [[], { COLORFGBG: '15;default;0' }, ['1;32', '1;36']],
  [['--theme', 'light'], { COLORFGBG: '15;0' }, ['1;34']],
])('with no answer, %j and %j give the bright colours %j', async (flags, env, expected) => {
  const screen = await open(['samples/fac.fun', '-x', 'step', ...flags], { env });
  expect(['1;32', '1;34', '1;36'].filter((style) => stylesIn(screen.output).has(style))).toEqual(expected);
});

test('two colours side by side are each their own', async () => {
  const screen = await open(['samples/fac.fun', '--theme', 'dark', '-b', '4', '-x', 'continue']);
  const row = screen.lines.findIndex((line) => line.includes('●▶'));
  expect(
    screen
      .cells(row)
      .slice(0, 3)
      .map((cell) => cell.getFgColor()),
  ).toEqual([6, 1, 6]);
});

test('the Linux console gets only glyphs that it has, and is asked nothing', async () => {
  const screen = await open(['samples/slides.fun', '-x', 'goto 10'], { env: { TERM: 'linux' } });
  await screen.type('i', 'alpha');
  await screen.type('D', 'Derivation');
  await screen.type(`R?${KEY.end}`, ':quit');
  expect(screen.output).toMatch(/^[\x00-\x7f─│├└┌┐┘═║╔╗╚╝•↑↓←→·█]*$/);
  expect(screen.output).not.toContain('\x1b]');
});
