import { expect, test } from 'vitest';
import { debugHaskell } from '../helpers/haskell.ts';
import { boxIn, mounted } from '../helpers/mounted.ts';
import { debug, sample } from '../helpers/programs.ts';

const STANDARD = { columns: 80, rows: 24 };
const SMALL = { columns: 60, rows: 20 };
const COMMENTS = '-- a remark\n'.repeat(30);

test('a long source gets the rows that a short stack never needs, and keeps them', async () => {
  const press = mounted(debug('css', `${COMMENTS}x := 1; while x < 4 do x := x + 1`).session, STANDARD);
  const heights = new Set();
  for (let step = 0; step < 30; step++) heights.add(boxIn(await press('s'), 'Source').length);
  expect([...heights]).toEqual([10]);
});

test('a stack that will be deep has its rows from the start', async () => {
  const text = `${COMMENTS}f n = if n == 0 then 0 else n + f (n - 1)\nin f 9`;
  const press = mounted(debug('secd', text).session, STANDARD);
  expect([boxIn(await press(), 'Stack').length, boxIn(await press('9', '0', 'g'), 'Stack').length]).toEqual([8, 8]);
});

test.each(['secd', 'lazy'])('on %s a breakpoint on a function has a mark, where b clears it', async (machine) => {
  const { session, run } = debug(machine, 'double x = x + x\nin double 2');
  const press = mounted(session, STANDARD);
  run('break double');
  expect(boxIn(await press(), 'Source')[0]).toMatch(/^● +1 double/);
  expect(boxIn(await press('up', 'b'), 'Source')[0]).toMatch(/^ +1.double/);
});

test.each([STANDARD, SMALL])('at %j the derivation leaves the running line in view', async (size) => {
  const lines = await mounted(debug('css', sample('gcd.imp')).session, size)('D');
  expect(boxIn(lines, 'Source')).toContainEqual(expect.stringMatching(/▶ 4 while/));
  expect(boxIn(lines, 'Derivation')[0]).toMatch(/⇓ \(skip, ⟨a ↦ 6, b ↦ 6⟩\)$/);
});

test('a state that does not fit keeps the locations that changed', async () => {
  const { session } = debug('css', 'state a = 1, b = 2, y = 3, z = 4\ny := 30; z := 40');
  expect(boxIn(await mounted(session, SMALL)('D'), 'Derivation')[0]).toMatch(/⟨y ↦ 30, z ↦ 40, …⟩\)$/);
});

test('a reduction in IMP shows its state', async () => {
  const lines = await mounted(debug('css', 'state x = 1\nx := 2; x := x + 1').session, SMALL)('R', '>', '>');
  const rows = boxIn(lines, 'Reduction').filter((row) => row !== '');
  expect([rows[0], rows.at(-1)]).toEqual(['  ⟨x ↦ 1⟩ x := 2; x := x + 1', expect.stringMatching(/^▶ ⟨x ↦ 2⟩ /)]);
});

test.each(['total', '合計'])('in a small window a judgement is whole, with the new value of %s', async (name) => {
  const text = `state a = 1, b = 2, c = 3, ${name} = 3, d = 4\nwhile a < 3 do (${name} := ${name} + a * b; a := a + 1)`;
  const press = mounted(debug('css', text).session, SMALL);
  const rows = boxIn(await press('8', 's', 'D'), 'Derivation');
  expect(rows.find((row) => row.includes('ASS'))).toContain(`(skip, ⟨${name} ↦ 5, …⟩)`);
  expect(rows.filter((row) => row.includes('⇓') && !/⟩\)[ ┃]*$/.test(row))).toEqual([]);
});

test('a value that is too long for its row gets the rows that the others leave', async () => {
  const { session, steps } = debugHaskell(
    `${COMMENTS}f a b c xs = a + b + c + sum xs\nmain = print (f 1 2 3 [1001, 1002, 1003])`,
  );
  steps('break f', 'continue');
  const screen = await mounted(session, SMALL)();
  expect(boxIn(screen, 'Variables').join('')).toContain('1003');
});
