import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../helpers/generators.ts';
import { haskellPrograms } from '../helpers/haskell-programs.ts';
import { lazyPrograms } from '../helpers/lazy-programs.ts';
import { checkLines } from '../helpers/same-value.ts';

// Every line that is not cut short is Haskell with the value of the first. scripts/check-calculation.js asks GHC too.

const PROGRAM = readFileSync('test/calculation/program.hs', 'utf8');

test.each([
  'insert 1 (insert 3 (Node Leaf 2 Leaf))',
  'take 4 fibs ++ take 2 ones',
  'fact 21 `div` 2',
  'sumTo 2 + apply inc (-1)',
  'halves [1,2,3]',
  'describe [[fact 1], []]',
  'evalState (mapM (const tick) "ab") 5',
  'Map.toList (Map.map double (Map.insertWith (+) 1 2 (Map.fromList [(1,3),(2,4)])))',
  'fromIntegral (fact 2) / 3 + (0.1 :: Float)',
  'lookUp 1 [(1,3)] + lookUp 1 [(1,0)]',
])('%s', (expression) => {
  for (const showsLibrary of expression.includes('Map') ? [false] : [false, true]) {
    const { checked, faults } = checkLines(PROGRAM, { expression, showsLibrary, count: 4 });
    expect([showsLibrary, checked > 2, faults]).toEqual([showsLibrary, true, []]);
  }
});

const FOLDER = 'test/haskell/programs';
const programs = readdirSync(FOLDER).filter((name) => name.endsWith('.hs'));

test.each(programs.filter((_, index) => index % 12 === 0))('%s', (name) => {
  const { checked, faults } = checkLines(readFileSync(`${FOLDER}/${name}`, 'utf8'), { count: 4, most: 60 });
  expect([checked > 0, faults]).toEqual([true, []]);
});

test.each([
  ['expressions', haskellPrograms({}), 20],
  ['actions', lazyPrograms(), 5],
])('generated %s', (_, generated, runs) => {
  let total = 0;
  fc.assert(
    fc.property(generated, fc.boolean(), ({ declarations, main }, showsLibrary) => {
      const { checked, faults } = checkLines(declarations, { expression: main, showsLibrary, count: 4, most: 40 });
      total += checked;
      expect(faults).toEqual([]);
    }),
    seeded(runs),
  );
  expect(total).toBeGreaterThan(runs);
});
