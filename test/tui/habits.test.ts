import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../helpers/cli.js';
import { closing, open } from '../helpers/screens.ts';
import { KEY, paste, Terminal } from '../helpers/terminal.js';

const files = scratch();
const LONG = files.write(
  'long.fun',
  `${Array.from({ length: 200 }, (_, n) => `f${n + 1} x = x + ${n + 1}`).join('\n')}\nin f150 1`,
);

test('/ finds a line, goes round, and b then breaks there', async () => {
  const screen = await open([LONG]);
  await screen.type('/f15x\x7f\x010\r', /150▸f150[\s\S]*line 150, 1 of 2/);
  await screen.type('b/\r', /line 201, 2 of 2/);
  await screen.type('c', 'breakpoint 1 (line 150)');
  await screen.type(`/${paste('quit\rq')}\r`, '`quit q` is not in the source');
});

test(':150 and list 20 select that line', async () => {
  const screen = await open([LONG]);
  await screen.type(':150\r', '150▸f150');
  await screen.type(':list 20\rb', 'Set breakpoint 1 (line 20).');
});

test('scrolling sideways stops at the longest line', async () => {
  const screen = await open([files.write('wide.fun', `in ${'1 + '.repeat(30)}777`)]);
  await screen.type(`${'l'.repeat(40)}:`, () => screen.lines.at(-1) === ':');
  expect(screen.panel('Source')[0]).toMatch(/….{40,}777$/);
});

test('history lasts between runs, in the full screen and at the plain prompt', async () => {
  const env = { XDG_STATE_HOME: files.folder };
  await (await open(['samples/fac.fun'], { env })).type(':print 6 * 7\r', '= 42');
  await (await open(['samples/fac.fun'], { env })).type(`:${KEY.up}\r`, '6 * 7 = 42');
  expect(readFileSync(`${files.folder}/secd-debug/history`, 'utf8')).toBe('print 6 * 7\n');
  const plain = await closing(Terminal.debugging(['samples/fac.fun', '--plain'], { env })).until('(secd)');
  await plain.type(`${KEY.up}\r`, '6 * 7 = 42');
});

test.each([
  ['f', /step 53 .*depth 2/],
  ['F', /step 22 .*depth 2/],
  ['n', /step 51 .*depth 3/],
  ['N', /step 32 .*depth 3/],
])('with frame 2 selected, the key %s acts on it', async (key, status) => {
  const screen = await open(['samples/fac.fun', '-x', 'goto 43', '-x', 'frame 2']);
  await screen.type(key, () => screen.step !== 43);
  expect(screen.lines[0]).toMatch(status);
});

test('the command finish keeps its meaning, and says so', async () => {
  const screen = await open(['samples/fac.fun', '-x', 'goto 43', '-x', 'frame 2']);
  await screen.type(':finish\r', /depth 4[\s\S]*ignored the selected frame #2; the key f/);
});
