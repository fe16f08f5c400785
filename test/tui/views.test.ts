import { expect, test } from 'vitest';
import { scratch } from '../helpers/cli.js';
import { open } from '../helpers/screens.ts';
import { KEY } from '../helpers/terminal.js';

const files = scratch();
const reversed = (screen) => screen.where((cell) => cell.isInverse());

test("the stack is drawn as the course's tree, or flat", async () => {
  const screen = await open(['samples/slides.fun']);
  await screen.type('3s', 'next: call0');
  expect(screen.panel('Stack')).toEqual(['+   ┌─4', '  ┌─• clo_H', '  clo_F']);
  await screen.type('10g', 'enter L');
  expect(screen.panel('Stack')).toEqual(['+ ┌─4', '  │ ┌─clo_N', '  ├─clo_M', '  • clo_L']);
  await screen.type('v', 'L (M N)');
  await screen.until(() => screen.panel('Stack').length === 2);
  expect(screen.panel('Stack')).toEqual(['+ 4', '  L (M N)']);
  await screen.type('G', /step 25[\s\S]*result: M N/);
});

test('a list unfolds, and o on an element goes to where it was made', async () => {
  const screen = await open([
    files.write('list.fun', 'rev l a = if elist l then a else rev (tl l) (hd l : a)\nin rev [1 + 1, 6 * 7] nil'),
    '-x',
    'end',
  ]);
  await screen.type('\t\t\t\r', '1: 2');
  await screen.type('jo', /pop 7 and 6[\s\S]*the value of `0: 42`/);
  await screen.type('u', 'result: [42, 2]');
});

test('the call tree opens on fib 30, folds, and jumps to a call', async () => {
  const screen = await open(['samples/fib.fun', '-e', 'fib 30']);
  await screen.type('t', /fib 30 = 832040[\s\S]*fib 28 = 317811/);
  await screen.type('jjh', '▸ fib 29 = 514229');
  await screen.type('j\r', /step 18304\d+ [\s\S]*n = 28/);
});

test('the derivation follows the machine and jumps; the reduction marks its redex', async () => {
  const screen = await open(['samples/fac.fun']);
  await screen.type('21gD', /▶ +▾ OP 4 - 1 ⇓ 3/);
  await screen.type('s', /▶ +▾ FID fac 3 ⇓ 6/);
  await screen.type('j\r', /step 23[\s\S]*▶ +VAL 3 ⇓ 3/);
  await screen.type('R<<', '▶ 5 * (4 * fac (4 - 1))');
  expect(reversed(screen)).toBe('x - 1\n4 - 1');
  await screen.type('>', '▶ 5 * (4 * fac 3)');
  await screen.type(KEY.escape, 'Environment');
});

test('every view opens on a dump 300,000 deep', async () => {
  const path = files.write('deep.fun', 'sum n = if n == 0 then 0 else n + sum (n - 1)\nin sum 300000');
  const screen = await open([path, '-x', 'tbreak restore', '-x', 'continue'], { columns: 160, rows: 50 });
  await screen.until(/depth 300001[\s\S]*\(1 \+ sum 0\)/);
  await screen.type('t', /▶ +sum 0 = 0/);
  await screen.type(':frame 300000\r', 'n = 300000');
});

test('a large window also shows the reduction and the derivation', async () => {
  const screen = await open(['samples/fac.fun'], { columns: 160, rows: 50 });
  expect([screen.panel('Reduction'), screen.panel('Derivation')[0]]).toEqual([['▶ fac 5'], '▶▾ FID fac 5 ⇓ 120']);
});
