import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../helpers/cli.js';
import { sample } from '../helpers/programs.ts';
import { closing, open } from '../helpers/screens.ts';
import { KEY, Terminal } from '../helpers/terminal.js';

const files = scratch();
const reversed = (screen) => screen.where((cell) => cell.isInverse());

test('break on calls, read the environment, select a frame, rewind, finish, restart and quit', async () => {
  const screen = await open(['samples/fac.fun']);
  await screen.type(':break call\r', 'Set breakpoint 1 (call).');
  for (const step of [2, 12, 22]) await screen.type('c', step);
  await screen.until('with x = 3');
  expect(screen.lines[0]).toContain('paused: breakpoint 1 (call)');
  expect(screen.panel('Environment')).toEqual(['  x = 4   status 0', '  ▸ inherited: x = 5']);
  expect(screen.panel('Code')).toEqual(['▶ APP', '  OP(*)']);
  expect(screen.panel('Stack')).toEqual(['+ ┌─3', '  • clo_fac', expect.stringMatching(/^ {2}┄+$/), '  4']);
  expect(screen.panel('Dump')).toEqual([
    '▶ #0 fac 4   (current)',
    '  #1 fac 5  S: 5  E: x = 5  C: OP(*)',
    '  #2 main  S: -  E: -  C: -',
  ]);
  expect(reversed(screen)).toBe('fac (x - 1)');

  await screen.type(KEY.backTab + KEY.down, '▶ #1');
  expect([screen.panel('Environment'), screen.panel('Code')]).toEqual([['  x = 5   status 0'], ['▶ OP(*)']]);
  await screen.type('S', 21);
  await screen.type('C', 12);
  await screen.type('G', 'result: 120');
  await screen.type('g', 0);
  await screen.type('q');
  expect((await screen.ended()).exitCode).toBe(0);
});

test.each([
  ['f x = x\nin [f, f]', 2, ['+ • clo_f', '-', '  clo_f']],
  ['f x = x\nin f [5, 2, 8, 1]', 2, ['+ 5', '-', '  • clo_f']],
  ['f x = x\nin f (1 + 2)', 4, ['+ ┌─3', '  • clo_f']],
  ['f x = x\nin f (f 1 + 2)', 3, ['+ ┌─1', '  • clo_f', '-', '  clo_f']],
  ['f x = x\nin f (if T then f 1 else 2)', 2, ['+ T', '-', '  • clo_f']],
  ['f x = x\nin f (if T then f 1 else 2)', 4, ['+ ┌─• clo_f', '  clo_f']],
])('in %j at step %i, only an argument or the head of one hangs from a function', async (text, step, rows) => {
  const screen = await open([files.write('tree.fun', text), '-x', `goto ${step}`]);
  expect(screen.panel('Stack').map((row) => row.replace(/^ +┄+$/, '-'))).toEqual(rows);
});

test('being stuck says why, and can be rewound', async () => {
  const screen = await open([files.write('stuck.fun', 'f l = 1 + hd l\nin f nil')]);
  await screen.type('c', 'stuck: rule hd does not apply: the list is empty');
  expect([screen.step, reversed(screen)]).toEqual([5, 'hd l']);
  await screen.type('o', 'computes the value');
  expect([screen.step, reversed(screen)]).toEqual([1, 'nil']);
});

test.each(['css', 'css-interpreted'])(
  'IMP on %s stops before each test of the loop, in both directions',
  async (machine) => {
    const screen = await open(['samples/gcd.imp', '--break', 'LOOP', '--machine', machine]);
    await screen.type('c', 'a = 30');
    await screen.type('cc', 'b = 6');
    await screen.type('C', /a = 12[\s\S]*b = 18[\s\S]*unfold the loop/);
    expect(screen.lines[0]).toContain('breakpoint 1 (LOOP)');
    await screen.type(':watch b\rc', 'was 18');
    expect(screen.panel('State')).toEqual(['  a = 12', '+ b = 6   was 18']);
  },
);

test('nested code is indented, and a command switches machine', async () => {
  const screen = await open(['samples/loop.imp']);
  expect(screen.panel('Code').slice(0, 5)).toEqual([
    '▶ LOOP',
    '  ├test PUSH(1)',
    '  │     FETCH(l)',
    '  │     OP(==)',
    '  └body PUSH(1)',
  ]);
  await screen.type(':machine css-interpreted\r', 'Switched');
  expect(screen.panel('Code')).toEqual(['▶ while l == 1 do l := l - 1']);
});

test('b sets and clears a line breakpoint, and B ticks kinds and functions', async () => {
  const screen = await open(['samples/fac.fun']);
  await screen.type('kb', '●  4');
  await screen.type('c', 3);
  await screen.type('b', 'Deleted breakpoint 1');
  await screen.type('Bj ', '[x] restore');
  await screen.type('Bc', 48);
});

test('displays, marks and play', async () => {
  const screen = await open(['samples/fac.fun', '--break', 'fac']);
  await screen.type(':display x * 10\rmhome\r+++++ ', /paused: breakpoint 1[\s\S]*1: x \* 10 = 50/);
  expect([screen.step, screen.lines.at(-3)]).toEqual([3, expect.stringMatching(/^ time ◆.*●/)]);
  await screen.type(':goto home\r', /step 0 [\s\S]*out of scope/);
});

test('a reload that fails shows the error and leaves the run usable', async () => {
  const path = files.write('edited.fun', sample('fac.fun'));
  const screen = await open([path, '--break', 'call']);
  await screen.type('c', 2);
  writeFileSync(path, 'fac x = y\nin fac 1');
  await screen.type('r', '`y` is not defined');
  await screen.type('c', 12);
  writeFileSync(path, sample('fac.fun').replace('fac 5', 'fac 3'));
  await screen.type('r', 'Reloaded.');
  await screen.type('c', /step 22 of 33/);
});

test('a saved moment reopens with its view, and a script that fails names the command', async () => {
  const script = `${files.folder}/moment.secd`;
  const screen = await open(['samples/fac.fun', '--break', 'fac']);
  await screen.type(`ccD:save ${script}\r`, 'secd-debug samples/fac.fun --script /');
  await (await open(['samples/fac.fun', '--script', script])).until(/step 13 [\s\S]*┏ Derivation/);
  await (await open(['samples/fib.fun', '--script', script])).until('`break fac` failed');
});

test('help lists the keys, the panels and the commands', async () => {
  const screen = await open(['samples/fac.fun']);
  await screen.type('?', 'one machine step');
  await screen.type(KEY.end, ':quit');
  await screen.type('qs', 1);
});

test('with no file there is a picker, which can be searched', async () => {
  const screen = await closing(Terminal.debugging([])).until('Enter open');
  expect(screen.text).toMatch(/▶ fac.fun[\s\S]*fac x = if/);
  await screen.type('gcx\x7fd', 'Euclid');
  await screen.type('\rss', /gcd.imp +css +step 2/);
});
