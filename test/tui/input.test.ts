import { expect, test } from 'vitest';
import { scratch } from '../helpers/cli.js';
import { ENDLESS, open, shell } from '../helpers/screens.ts';
import { click, KEY, paste, wheel } from '../helpers/terminal.js';

const files = scratch();
const prompt = (text) => (screen) => screen.lines.at(-1) === `:${text}`;

test('200 keys in one read make exactly 200 steps, in a few frames', async () => {
  const screen = await open(['samples/fib.fun']);
  const before = screen.output.length;
  await screen.type(`${'s'.repeat(200)}:`, prompt(''));
  expect(screen.step).toBe(200);
  expect(screen.output.length - before).toBeLessThan(5_000);
});

test('text, Backspaces and Enter in one read do what was typed', async () => {
  const screen = await open(['samples/fac.fun']);
  await screen.type(':break xyz\x7f\x7f\x7ffac\r\n2c', 13);
});

test('an arrow key split across reads is one key', async () => {
  const screen = await open(['samples/fac.fun']);
  await screen.type('s\x1b[', 1);
  await screen.type('C\x1b', 2);
  await screen.type('[C', 3);
});

test('a paste on the command line runs its lines; anywhere else it does nothing', async () => {
  const screen = await open(['samples/fac.fun']);
  await screen.type(paste('sssq\rG'), 'Ignored a paste');
  expect(screen.step).toBe(0);
  await screen.type(`:${paste('break fac\nbacktrace\r\ncontinue 2\nprint x')}`, prompt('print x'));
  await screen.type('\r', /step 13[\s\S]* x = 4\n/);
});

test('the command line has editing keys, history, completion and did-you-mean', async () => {
  const screen = await open(['samples/fac.fun', '-x', 'goto 3']);
  await screen.type(':rint 1 junk\x17\x01p\x05+ x', prompt('print 1 + x'));
  await screen.type('\r', '1 + x = 6');
  await screen.type(`:gone\x15${KEY.up}`, prompt('print 1 + x'));
  await screen.type('\x15tbr\tca\t', 'call  call0  call1  call2  cav0  cav1');
  await screen.type('ll f\t\r', 'Set temporary breakpoint 1 (call fac).');
  await screen.type(':contniue\r', 'did you mean `continue`?');
});

test.each([
  ['Esc', KEY.escape],
  ['Ctrl-C', '\x03'],
])('a long move shows its progress, and %s stops it at a position that works', async (_, key) => {
  const screen = await open(['-e', ENDLESS, '--max-steps', '1e15']);
  await screen.type('G', /running: [\d.]+M? steps, [\d.]+M?\/s/);
  await screen.type(key, 'paused: interrupted');
  const { step } = screen;
  await screen.type('S', step - 1);
});

test('a runaway print can be interrupted', async () => {
  const screen = await open(['samples/fib.fun', '--max-steps', '1e15']);
  await screen.type('pfib 99\r', 'running:');
  await screen.type(KEY.escape, 'interrupted after');
  expect(screen.step).toBe(0);
});

test('a key held during slow moves does not run on after it is released', async () => {
  const screen = await open(['-e', ENDLESS, '--break', 'LOOP if i % 3000000 = 2999999']);
  await screen.type('c', 'running:');
  for (let repeat = 0; repeat < 30; repeat++) {
    screen.type('c');
    await new Promise((resolve) => setTimeout(resolve, 2));
  }
  await screen.type(':', prompt(''));
  expect(Number(/i = (\d+)/.exec(screen.text)[1])).toBeLessThan(8 * 3_000_000);
});

test('the mouse scrolls, focuses, sets breakpoints and seeks, and can be switched off', async () => {
  const screen = await open(['samples/quicksort.fun']);
  expect(screen.emulator.modes.mouseTrackingMode).toBe('vt200');
  await screen.type(wheel('up', 10, 3), ' 18 ');
  const row = screen.lines.findIndex((line) => line.includes(' 18 '));
  await screen.type(click(2, row), 'Set breakpoint 1 (line 19).');
  await screen.type(click(5, 12) + wheel('down', 5, 12), /┏ Code ━+ ↑/);
  await screen.type(click(79, 21), 'result: [1, 2, 3, 5, 7, 8, 9]');
  await screen.type('M', 'The mouse is off');
  expect(screen.emulator.modes.mouseTrackingMode).toBe('none');
});

test('a program from a pipe still reads keys from the terminal', async () => {
  const screen = await shell();
  await screen.type(`cat ${files.write('piped', 'in 6 * 7')} | secd -\r`, 'q quit');
  await screen.type('G', 'result: 42');
  await screen.type('r', 'did not come from a file');
});

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

test('Alt keys move and delete by a word, and elsewhere do nothing', async () => {
  const screen = await open(['samples/fac.fun']);
  await screen.type('\x1bq\x1bs:print fac 3\x1bb\x1bb1 + \x1bf\x1bf q\x1b\x7fq', prompt('print 1 + fac 3 q'));
  expect(screen.step).toBe(0);
});

test.each([200, 700])('an arrow split by %i ms is still an arrow, and closes nothing', async (gap) => {
  const screen = await open(['samples/fac.fun', '-x', 'goto 5']);
  await screen.type('\x1b');
  await pause(gap);
  await screen.type('[C:print 2', prompt('print 2'));
  await screen.type('\x1b');
  await pause(gap);
  await screen.type('[D1', prompt('print 12'));
  expect(screen.step).toBe(6);
});

test('the rest of a stalled paste is still text, and Ctrl-C gives up on one that never ends', async () => {
  const screen = await open(['samples/fac.fun']);
  await screen.type('\x1b[200~ab', 'Waiting for the rest of a paste');
  await screen.type('sssq\x1b[201~', 'Ignored a paste');
  await screen.type('\x1b[200~ab', 'Waiting for the rest of a paste');
  await screen.type('\x03', 'Ignored a paste');
  await screen.type('s', 1);
});

test('an old-style click beyond column 95 lands where it was made', async () => {
  const screen = await open(['samples/fac.fun'], { columns: 200, rows: 24 });
  screen.pty.write(Buffer.from([0x1b, 0x5b, 0x4d, 32, 33 + 100, 33 + 21]));
  await screen.until(() => screen.step > 0);
  expect(screen.step).toBe(28);
});
