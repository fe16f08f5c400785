import { expect, test } from 'vitest';
import { scratch } from '../helpers/cli.js';
import { open } from '../helpers/screens.ts';
import { KEY } from '../helpers/terminal.js';

const files = scratch();
const runningLine = (screen) => screen.panel('Source').find((line) => line.includes('▶'));

test('two keys lead from the start of bug-hunt.hs to its faulty line, and the tree there has the wrong result', async () => {
  const screen = await open(['samples/bug-hunt.hs']);
  await screen.type('G', '[1,3,4,5]');
  await screen.type('o', 'computes the value of `[1,3,4,5]`');
  expect(runningLine(screen)).toContain('| otherwise = x : merge xs ys');
  await screen.type('t', /▶.*merge \[1,3\] \[1,4,5\] = \[1,3,4,5\]/);
});

test('the call that the run is in shows its values in full', async () => {
  const program = files.write('long.hs', 'twice xs = xs ++ xs\nmain = print (twice [100, 200 .. 1200])\n');
  const screen = await open([program, '-x', 'break twice', '-x', 'continue']);
  await screen.type('t', 'Esc close');
  expect(screen.panel('Calls').join('').replace(/\s/g, '')).toMatch(/twice\[100,[\d,]+,1200\]=\[100,[\d,]+,1200\]/);
});

test('h and l select a part of the output, and o goes to the equation that made it', async () => {
  const program = files.write('parts.hs', 'double x = x * 2\ntriple x = x * 3\nmain = print [double 4, triple 5]\n');
  const screen = await open([program]);
  await screen.type('G', '[8,15]');
  await screen.type(KEY.backTab, 'select a part');
  await screen.type('lllllho', 'computes the value of `15`');
  expect(runningLine(screen)).toContain('triple x = x * 3');
});
