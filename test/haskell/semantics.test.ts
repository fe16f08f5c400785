import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as ours from '../../src/haskell/semantics/numbers.ts';
import { Rules } from '../../src/haskell/semantics/rules.ts';
import { World } from '../../src/haskell/semantics/world.ts';
import * as machine from '../../src/machines/haskell/primitives/floating.ts';
import { seeded } from '../helpers/generators.ts';
import { meaningOfHaskell, programOf, runHaskell } from '../helpers/haskell.ts';

test('every primitive has a meaning, and nothing else has', () => {
  const declared = readFileSync('src/haskell/library/Base/Primitives.hs', 'utf8').match(
    /(?<=^foreign import prim )\w+/gm,
  );
  const { primitives } = new Rules(programOf('').entities, new World('', {}));
  expect(Object.keys(primitives).sort()).toEqual(declared.sort());
});

test('it uses nothing of the machines, nor they of it', () => {
  const texts = (folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => [name, readFileSync(`${folder}/${name}`, 'utf8')]);
  const naming = (folder, pattern) => texts(folder).flatMap(([name, text]) => (pattern.test(text) ? name : []));
  expect(naming('src/haskell/semantics', /machines\/|constant\.ts/)).toEqual([]);
  expect(naming('src/machines/haskell', /semantics\//)).toEqual(['support.ts']);
});

test.each([
  ['main = putStr "a" >> error "b"', 'a', { kind: 'stuck', message: 'b' }],
  ['main = putStr (\'a\' : error (error "c"))', 'a', { kind: 'stuck', message: 'c' }],
  ['import System.Exit\nmain = print 1 >> exitWith (ExitFailure 3) >> print 2', '1\n', { kind: 'done', exitCode: 3 }],
  ['main = let x = x + 1 in print x', '', { kind: 'stuck', message: expect.stringContaining('<<loop>>') }],
  ['main = print (minBound `div` (-1 :: Int))', '', { kind: 'stuck', message: 'arithmetic overflow' }],
  ['main = print (minBound `mod` (-1 :: Int), maxBound + (1 :: Int) < 0)', '(0,True)\n', { kind: 'done' }],
  ['main = print (length [1 ..])', '', { kind: 'limit', message: expect.stringContaining('step limit of 50,000') }],
  ['main = print (iterate (^ 2) 2 !! 30 > 0)', '', { kind: 'limit', message: expect.stringContaining('integer size') }],
  ['import System.IO\nmain = hPutStr stderr "a" >> getLine', '', { kind: 'stuck' }],
])('%s ends alike by the semantics and on the machine', (text, output, halt) => {
  for (const run of [meaningOfHaskell, runHaskell])
    expect(run(text, { maxSteps: 50_000 })).toMatchObject({ output, halt });
});

test('a thunk is evaluated once', () => {
  const text = 'f :: Int -> Integer\nf 0 = 1\nf n = let x = f (n - 1) in x + x\nmain = print (f 64)';
  expect(meaningOfHaskell(text, { maxSteps: 10_000 }).output).toBe(`${2n ** 64n}\n`);
});

test('neither a deep derivation nor an exception from the bottom of one uses the JavaScript stack', () => {
  const text = 'main = print (foldr (+) 0 [1 .. 20000 :: Int]) >> print (foldr (+) (error "deep") [1 .. 20000 :: Int])';
  expect(meaningOfHaskell(text)).toMatchObject({ output: '200010000\n', halt: { message: 'deep' } });
});

test("its floating point is the machine's", () => {
  const doubles = fc.oneof(
    fc.double(),
    fc.noBias(fc.double()),
    fc.integer().map((n) => n / 1000),
    fc.integer({ min: -1074, max: 1023 }).map((n) => 2 ** n),
  );
  fc.assert(
    fc.property(
      doubles,
      fc.integer({ min: -20, max: 20 }),
      fc.bigInt(),
      fc.bigInt({ min: 1n }),
      (x, y, above, below) => {
        expect(ours.decoded(x)).toEqual(machine.decode(x).map(BigInt));
        expect(ours.truncated(x)).toBe(machine.truncate(x));
        expect(ours.ratioToDouble(above, below)).toBe(machine.nearestDouble(above, below));
        expect(ours.raisedTo(x, y)).toBe(machine.power(x, y));
        for (const [size, isFloat] of [
          [Math.abs(x), false],
          [Math.fround(Math.abs(x)), true],
        ]) {
          if (!Number.isFinite(size)) continue;
          const [digits, power] = ours.decimalDigits(size, isFloat);
          expect([digits.map(Number), Number(power)]).toEqual(machine.shortestDigits(size, isFloat ? 24 : 53));
        }
      },
    ),
    seeded(300),
  );
});
