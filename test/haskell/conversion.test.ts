import { expect, test } from 'vitest';
import { resultLines } from '../../src/fun/core/action.ts';
import { wholeValueByName } from '../../src/fun/semantics/lazy.ts';
import { FunProgram } from '../../src/haskell/to-fun/program.ts';
import { Source } from '../../src/source/source.ts';
import { fun, haskell, machineOf, resultOn } from '../helpers/programs.ts';

test.each([
  ['calc (+) a b c = a + b * c\nin calc (-) 10 2 3', '24'],
  ['in (\\(+) -> 10 + 2 * 3) (-) + 1 * 2', '26'],
  ['in [10 + 2 * 3 | (+) <- [(-)]]', '[24]'],
  ['f = 10 + 2 * 3 where (+) = (-)\nin [f, 10 + 2 * 3]', '[24, 16]'],
  ['f = 9 -. 3 -. 1 where { infixr 6 -.; a -. b = a - b }\ng = 9 -. 3 -. 1 where a -. b = a - b\nin [f, g]', '[7, 5]'],
  ['data P = Int `And` Int\nin show (1 `And` 2)', '"1 `And` 2"'],
])('%j gives %s', (text, result) => expect(resultOn('secd', text)).toBe(result));

test.each([
  ['seq undefined 1', 'stuck'],
  ['const 1 $! undefined', 'stuck'],
  ["foldl' (\\_ x -> x) 0 [undefined, 1]", 'stuck'],
  ['foldl (\\_ x -> x) 0 [undefined, 1]', '1'],
  ['seq (undefined : undefined) (seq (\\x -> undefined) (length $! [undefined]))', '1'],
  ["foldl' (-) 10 [1, 2]", '7'],
])('lazily, %s is %s', (expression, result) => {
  const text = `in ${expression}`;
  for (const machine of ['krivine', 'lazy']) expect(resultOn(machine, text).split(':')[0]).toBe(result);
  const byName = () => resultLines(wholeValueByName(fun(text).lazily().main.body, 9_999), 9);
  if (result === 'stuck') expect(byName).toThrow('undefined');
  else expect(byName()).toEqual([result]);
});

test('the eager machine has no code for forcing', () => {
  const listing = (machine) => [...machineOf(machine, "in seq 1 (id $! foldl' (+) 0 [])").listing()].join();
  expect([/hasValue/i.test(listing('secd')), /hasValue/.test(listing('lazy'))]).toEqual([false, true]);
});

test.each([
  ['f _ _ = _', '`_` is only a pattern'],
  ['doubel x = x\nmain = print (double 1)', '`double` is not defined'],
  ['main = print (float 1)', '`float` is not defined'],
  ['f ~(a, b) = a', 'needs lazy patterns'],
  ['f :: Int -> Int\nf !x = x', 'needs BangPatterns'],
  ['f = \\case _ -> 1', 'needs LambdaCase'],
  ['f = if | True -> 1', 'needs MultiWayIf'],
  ['f = (,1)', 'needs TupleSections'],
  ['f (x :: Int) = x', 'needs ScopedTypeVariables'],
])('%j is refused', (text, message) => expect(() => haskell(text)).toThrow(message));

test('a literate file is read for the eager machine too', () => {
  expect(new FunProgram(new Source('a.lhs', 'One:\n\n> one = 1')).signatures()).toEqual(['one :: Int']);
});
