import { expect, test } from 'vitest';
import { scratch } from '../helpers/cli.js';
import { debugHaskell } from '../helpers/haskell.ts';
import { boxIn, mounted } from '../helpers/mounted.ts';
import { sample } from '../helpers/programs.ts';
import { open } from '../helpers/screens.ts';

const files = scratch();
const STANDARD = { columns: 80, rows: 24 };
const titlesIn = (lines) => lines.flatMap((line) => Array.from(line.matchAll(/[╭┏] (\w+)/g), ([, title]) => title));
const runningIn = (lines) => boxIn(lines, 'Source').find((row) => row.includes('▶'));

function screenOf(text, options, size = STANDARD) {
  const { session, ...rest } = debugHaskell(text, options);
  return { press: mounted(session, size), ...rest };
}

test('the screen is the source, the variables and the calculation, and v swaps in the machine', async () => {
  const { press } = screenOf(sample('bug-hunt.hs'));
  const first = await press();
  expect([titlesIn(first), boxIn(first, 'Source').length]).toEqual([['Source', 'Variables', 'Calculation'], 10]);
  expect([first.at(-3), first.at(-1)]).toEqual([expect.stringMatching(/^ Press > /), expect.stringMatching(/^ >\/< /)]);
  expect(titlesIn(await press('v'))).toEqual(['Source', 'Variables', 'Control', 'Stack', 'Heap']);
  expect(titlesIn(await press('v', 'G'))).toEqual(['Source', 'Variables', 'Calculation', 'Output']);
});

test('in a large window the machine comes beside the calculation', async () => {
  const { press } = screenOf(sample('bug-hunt.hs'), {}, { columns: 160, rows: 50 });
  expect(titlesIn(await press('v'))).toEqual(['Source', 'Variables', 'Control', 'Stack', 'Heap', 'Calculation']);
});

const COUNTING = 'count xs = length xs\nmain = print (count "abc")';

test("inside a library the screen stays at the program's call, and print sees its variables", async () => {
  const { press, run, say } = screenOf(COUNTING);
  for (const command of ['tbreak 1', 'continue', 'step 6']) run(command);
  const lines = await press();
  expect([runningIn(lines), boxIn(lines, 'Variables')[0], say('print xs')]).toEqual([
    expect.stringContaining('count xs = length xs'),
    '  xs = "abc"',
    'xs = "abc"',
  ]);
  expect(lines).toContain(' next: the library works on length "abc"; L shows how');
  for (const key of ['L', 'v']) {
    expect((await press(key))[1]).toMatch(/Source {2}library Base\/\w+\.hs/);
    expect(runningIn(await press(key))).toContain('count xs');
  }
});

test('a breakpoint on a library function shows that function', async () => {
  const { press, run } = screenOf('main = print (reverse "ab")');
  run('break reverse');
  expect(runningIn(await press('c'))).toContain('reverse');
  expect((await press())[1]).toContain('library');
});

test('an imported file shows under its name, where b sets a breakpoint', async () => {
  files.write('Shapes.hs', 'module Shapes where\narea :: Int -> Int\narea 0 = 0\narea r = 3 * r * r');
  const text = 'import Shapes\nmain = print (area 2 + area 0)';
  const { press, run } = screenOf(text, { name: files.write('Main.hs', text) });
  run('break Shapes.hs:4');
  const lines = await press('c');
  expect([lines[1], runningIn(lines)]).toEqual([
    expect.stringContaining('Source  Shapes.hs'),
    '●▶ 4 area r = 3 * r * r',
  ]);
  expect(runningIn(await press('up', 'b', 'c'))).toBe('●▶ 3 area 0 = 0');
});

test('with no main, > asks for an expression', async () => {
  const { press } = screenOf('double x = x + x');
  expect(boxIn(await press(), 'Calculation')[0]).toBe('  nothing yet');
  expect((await press('>')).at(-1)).toBe(':eval');
  expect(boxIn(await press(...'double 2', 'enter'), 'Calculation')[0]).toBe('▶ double 2');
});

test('a long value goes on in the spare rows', async () => {
  const { press, run } = screenOf('f xs = xs\nmain = print (f [100,200,300,400,500,600,700,800])');
  run('break 1');
  expect(
    boxIn(await press('c'), 'Variables')
      .join('')
      .replaceAll(' ', ''),
  ).toBe('xs=[100,200,300,400,500,600,700,800]');
});

test('prose, comments, pragmas, strings and constructors each have their look', async () => {
  const text = 'Some "prose".\n\n> {-# INLINE f #-}\n> f = Just "text" -- note\n> main = print f';
  const screen = await open([files.write('Notes.lhs', text), '--theme', 'dark']);
  const coloured = (colour) => screen.where((cell) => cell.getFgColor() === colour);
  expect(screen.where((cell) => cell.isDim())).toMatch(/Some "prose"\.[\s\S]*-- note/);
  expect([coloured(5), coloured(6)]).toEqual([
    expect.stringContaining('{-# INLINE f #-}'),
    expect.stringContaining('Just "text"'),
  ]);
});

test("a failed match names the call before GHC's message, and lines of output are kept apart", async () => {
  const failed = await screenOf('f 0 = 1\nmain = print (f 2)').press('G');
  expect(failed).toContainEqual(expect.stringMatching(/^ error: no equation matches `f 2`\. GHC says: test\.hs:1/));
  const done = await screenOf('main = putStr "a, b\\nc\\n"').press('G');
  expect(done).toContain(' result: a, b ↵ c');
});

test('a call typed at the prompt is printed, though f is also a command', async () => {
  const lines = await screenOf('f x = x + 1\nmain = print (f 1)').press(...':f 3', 'enter');
  expect([lines[0], lines]).toEqual([expect.stringContaining('step 0'), expect.arrayContaining([' f 3 = 4'])]);
});
