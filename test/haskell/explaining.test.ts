import { describe, expect, test } from 'vitest';
import { plainText } from '../../src/base/styled.ts';
import { sourceText } from '../../src/machines/haskell/debugging/source-text.ts';
import { stepOnce } from '../../src/machines/run.ts';
import { Source, wholeOf } from '../../src/source/source.ts';
import { debugHaskell, onHaskell } from '../helpers/haskell.ts';

const IMPORTS = `import qualified Data.Map as M
import qualified Data.Set as S
import qualified Data.Sequence as Q
import qualified Data.Text as T
import Data.Array
import Data.Ratio
import Data.Word
data P = P {name :: String, age :: Int}
infixl 6 :+:
data E = N Int | E :+: E
`;

const variables = ({ machine, frame }) =>
  Array.from(machine.view.bindings(frame.config), (row) => plainText(row.text(200)));

/** The variables on first coming to a line. */
function variablesAt(text, line) {
  const { run, session } = debugHaskell(text);
  run(`break ${line}`);
  run('continue');
  return variables(session);
}

/** The sentence for each step that is in the program's own text. */
function sentences(text) {
  const machine = onHaskell(text);
  const all = [];
  for (let config = machine.start; !config.halt; config = stepOnce(machine, config))
    if (config.node.scope.isOwn) all.push(machine.explain(config));
  return all;
}

describe('values', () => {
  const { say } = debugHaskell(`${IMPORTS}main = return ()`);
  test.each([
    ['Just (P "Al" (-3))', 'Just (P {name = "Al", age = -3})'],
    ['N 1 :+: N (-2) :+: N 3', '(N 1 :+: N (-2)) :+: N 3'],
    ['(Just (3 % 4), -1.5, "a\\n", [(), ()])', '(Just (3 % 4),-1.5,"a\\n",[(),()])'],
    ['Just (M.fromList [(2, S.fromList "ba"), (1, S.empty)])', 'Just (fromList [(1,fromList []),(2,fromList "ab")])'],
    ['Q.fromList [3, 1]', 'fromList [3,1]'],
    ['(T.pack "", 7 :: Word8)', '("",7)'],
    ['listArray ((0,0),(0,1)) "ab"', "array ((0,0),(0,1)) [((0,0),'a'),((0,1),'b')]"],
    ['((+) :: Int -> Int -> Int, div (4 :: Int), (<) (1 :: Int))', '((+),div 4,(<) 1)'],
    ['let n = 4 :: Int in (\\x -> x + n, (* n))', '(\\x -> x + 4,(* 4))'],
    ['let xs = 1 : 2 : xs :: [Int] in 0 : xs', '0 : let xs = 1 : 2 : xs in xs'],
    ['let e = N 1 :+: e in Just e', 'Just (let x = N 1 :+: x in x)'],
  ])('%s is %s', (expression, shown) => expect(say(`print ${expression}`)).toBe(`${expression} = ${shown}`));
});

describe('the variables', () => {
  test('are all that is in scope, with what an unevaluated one will work out', () => {
    const text = `outer n xs = inner (n + 1)
  where
    limit = n * 2
    (front, _) = splitAt 1 xs
    inner k
      | k > 9 = limit
      | otherwise = length front
main = print (outer 3 "ab")`;
    expect(variablesAt(text, 7)).toEqual([
      'k = 4',
      'n = 3',
      'xs = "ab"',
      'limit = _  3 * 2',
      'front = _  part of splitAt 1 "ab"',
      'inner  a function',
    ]);
  });

  test('show a list as far as it is evaluated, and a cycle by its name', () => {
    const text = 'f xs ones | xs !! 1 < ones !! 3 =\n  0\nmain = let o = 5 : 6 : o in print (f (map (+ 1) [0 ..]) o)';
    expect(variablesAt(text, 2)).toEqual(['xs = _ : 2 : _', 'ones = 5 : 6 : ones']);
  });

  test('show a comprehension whole', () => {
    const text = 'f xs =\n  length xs\nmain = let k = 2 in print (f [k * n | n <- [1, 2]])';
    expect(variablesAt(text, 2)).toEqual(['xs = _  [2 * n | n <- [1, 2]]']);
  });

  test('show a chain of thunks, cut short at its far end', () => {
    const text = 'go acc [] = acc\ngo acc (x:xs) = go (acc + x) xs\nmain = print (go 0 [1,2,3,4,5,6,7,8,9])';
    expect(variablesAt(text, 1)[0]).toMatch(/^acc = _ {2}\(+(acc|…) \+ .*\) \+ 8\) \+ 9$/);
  });

  test('are those of the equation that is about to match, and before that the arguments', () => {
    const { run, session } = debugHaskell('f [] = 0\nf (x:xs) = y where y = x + 1\nmain = print (f [7, 8])');
    run('break f');
    run('continue');
    expect(variables(session)).toEqual(['argument 1 = [7,8]']);
    run('step');
    expect(variables(session)).toEqual(['x = 7', 'xs = [8]', 'y = _  x + 1']);
  });
});

describe('choosing', () => {
  test('an equation', () => {
    expect(sentences('f _ [] = 0\nf 0 (x:_) = 1\nf n (x:_) = x\nmain = f 2 (tail [3, 4]) `seq` return ()')).toEqual(
      expect.arrayContaining([
        'to try `f _ []`, argument 2 must be evaluated first: tail [3, 4]',
        '`f _ []` does not match: argument 2 is [4], not [], so try the next equation',
        'equation 2 fails: argument 1 is 2, not 0. `f n (x:_)` matches, with n = 2 and x = 4',
      ]),
    );
  });

  test('a guard', () => {
    const text = 'f n | n < 0 = 0 | n > 5 = 1\nf n | otherwise = n\nmain = f 2 `seq` return ()';
    expect(sentences(text)).toEqual(
      expect.arrayContaining([
        'the guard `n < 0` (here 2 < 0) is False, so try the next guard',
        'the guard `n > 5` (here 2 > 5) is False, so try the next equation',
        'equation 1 fails: none of its guards holds. `f n` matches, with n = 2',
      ]),
    );
  });

  test('an alternative, when none is left', () => {
    expect(sentences("main = case (1 + 1, 'b') of\n  (1, _) -> return ()\n  (_, 'a') -> return ()")).toEqual(
      expect.arrayContaining([
        'to try `(1, _)`, part of the value must be evaluated first: 1 + 1',
        '`(1, _)` does not match: part of the value is 2, not 1, so try the next alternative',
        "`(_, 'a')` does not match: part of the value is 'b', not 'a', and no alternative is left",
      ]),
    );
  });
});

test.each([
  ['do\n  a -- one\n  b\n    c', 'do a; b c'],
  ['case x of\n  0 -> "a  b"\n  _ -> if p\n  then q else r', 'case x of 0 -> "a  b"; _ -> if p then q else r'],
  ["let a' = 'x'\n    b = 2\nin a'", "let a' = 'x'; b = 2 in a'"],
])('on one line, %j keeps its layout', (text, line) =>
  expect(sourceText(wholeOf(new Source('a.hs', text)), 99)).toBe(line),
);

test("a monad's result that is not yet evaluated is known by its statement", () => {
  const text = `import Control.Monad.State
tick = do
  x <- get
  (a, b) <- return (x + 1, 2)
  y <- gets (+ a)
  put (y :: Int)
main = print (execState tick 5)`;
  expect(variablesAt(text, 6)).toEqual(expect.arrayContaining(['x = _  from get', 'y = _  from gets (+ a)']));
});

test('a step that wraps an Int gives the true answer too', () =>
  expect(sentences('f :: Int -> Int\nf x = x * 4611686018427387904\nmain = print (f 2)')).toContain(
    '2 * 4611686018427387904 is -9223372036854775808, because 9223372036854775808 does not fit in an Int',
  ));

test.each([
  ['f 0 (x : _) = x\nmain = print (f 1 [True])', 'no equation matches `f 1 [True]`'],
  ['f n | n > 0 = 1\nmain = print (f 0)', 'no equation matches `f 0`'],
  ['f n = case Just n of Nothing -> 1\nmain = print (f 2)', 'no pattern here matches `Just 2`'],
  ['main = print ((\\(Just x) -> x + 1) Nothing)', 'no pattern here matches `Nothing`'],
  ['main = print (x + 1) where [x] = []', 'no pattern here matches `[]`'],
  ['main = print (head [] + 1)', undefined],
  ['f x = error "f.hs:1:1: Non-exhaustive patterns in function f"\nmain = f 1 :: IO ()', undefined],
])('the end of %j is put in words: %s', (text, words) => {
  const { run, session } = debugHaskell(text);
  run('end');
  expect(session.machine.view.ownWords.unmatched(session.config, 40)).toBe(words);
});

test('a run of an expression does not start with a call that nobody wrote', () => {
  const machine = onHaskell('f x = x + 1', { expression: 'f 2' });
  expect(machine.explain(machine.start)).toBe('start on f 2, whose value is to be printed');
  expect(sentences('main = print 1')[0]).toBe('call print 1');
});

test("QuickCheck's seeds are not shown in place of a value that it has yet to make", () =>
  expect(
    variablesAt('import Test.QuickCheck\nprop :: Int -> Bool\nprop n = n == n\nmain = quickCheck prop', 3),
  ).toEqual(['n = _  ']));
