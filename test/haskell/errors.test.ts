import { expect, test } from 'vitest';
import { reportAll } from '../../src/source/report.ts';
import { evaluated, programOf } from '../helpers/haskell.ts';
import { failureOf } from '../helpers/programs.ts';

const SLIPS = [
  'double x = x + x\nmain = print (doubel 2)',
  'f :: a -> a -> Bool\nf x y = x == y\nmain = print (f 1 2)',
  'data Tree a = L | N (Tree a) a (Tree a)\ninstance Show Tree a where\n  show _ = "t"',
  'avg :: [Int] -> Double\navg xs = sum xs / length xs\nmain = print (avg [1,2])',
  'data C = R | G\nmain = print R',
  'f :: Int -> Int\nf x = x + "a"\nmain = print (f 1)',
  'len [] = 0\nlen x:xs = 1 + len xs\nmain = print (len [1])',
  'f :: [Int] -> [Int]\nf (x:xs) = xs : x\nmain = print (f [1])',
  'main = do\n  x <- 5\n  print x',
  'main = do\n  let n = getLine\n  putStrLn ("Hi " ++ n)',
  'fac :: Int -> Int\nfac 0 = 1\nfac n = n * fac n-1\nmain = print fac 5',
  'f :: Int -> Int -> Int\nf x = x\nmain = print (f 1 2)',
  'f :: Int -> Int\nf x y = x\nmain = print (f 1)',
  'main = putStrLn 5',
  'f xs = [x | x <- xs, x]\nmain = print (f [1,2])',
  'f :: Int -> String\nf x = if x > 0 then "p" else \'n\'\nmain = print (f 1)',
  'import Data.Lsit',
  'f :: integer -> integer\nf x = x + 1\nmain = print (f 1)',
  'f :: Maybe -> Int\nf Nothing = 0\nf Just x = x',
  'f x = x x\ng (x:xs) = x ++ xs',
  'main = print (read "5")',
  'f :: Int -> Int\nf n = sqrt n\nmain = print (f -1)',
  'main = do\n  putStrLn "a"\n  length "b"',
  'data P = P {name :: String}\nmain = putStrLn (P {nmae = "x"}).name',
  'main = putStrLn (show not)',
  'f :: int -> int\nf x = length x',
  'f (Just x) = x\nf [] = 0',
  'class Shape a where\n  area :: a -> Double\ninstance Shape Bool where\n  area b = b',
  'data T = T (Int -> Int) deriving Show',
  'data T = T\ninstance Ord T where\n  compare _ _ = EQ',
  'main = print (double 2)',
  'f _ _ = _',
  'N = 10 `div` 2',
  'class Shape a\n  area :: a -> Double',
  'infixl 6 <+>\ninfixr 5 <+>\na <+> b = a',
  'module M (T (Leaf, Nod)) where\ndata T = Leaf | Node T T',
  'import Data.List (srot)',
  'import qualified Data.Map as M\nf = fromList []',
  'import Data.Map\nf xs = filter even xs',
  'f x = x\ng = 1\nf y = y',
  'f x = 1 == 2 == x',
  'f :: Int -> Int',
  'f xs = sort xs',
];

test('each slip is explained, with both places', () => {
  const entries = SLIPS.map((text) => `${text}\n----\n${failureOf(() => programOf(text).requireNoErrors())}\n`);
  return expect(entries.join('\n========\n\n')).toMatchFileSnapshot('errors.txt');
});

test('bindings with no variables are checked, and never run', () => {
  expect(evaluated('f', 'True = False\n[] = "a"\nf = let { 0 = 1; Nothing = Just () } in 2')).toBe('2');
  expect(programOf('True = False\n[] = "a"').errors).toEqual([]);
  expect(programOf("f = let True = 'a' in 2").errors).toHaveLength(1);
});

test('a signature with a comma too many is read, with a warning', () =>
  expect(programOf('f, :: Int\nf = 1').warnings).toMatchObject([{ message: 'GHC wants a name after this comma' }]));

test('an error in one declaration stops only what reaches it', () => {
  const text = 'good x = x + 1\nbad x = x + True && 1\nuser = bad 1\nbroken x = (x +\nlast2 = good 2';
  expect(evaluated('last2', text)).toBe('3');
  expect(failureOf(() => evaluated('user', text))).toMatch(/^test.hs:2:\d+: error/);
  expect(failureOf(() => evaluated('broken 1', text))).toMatch(/^test.hs:4:\d+: error/);
});

test.each([
  ['{-# LANGUAGE GADTs #-}\ndata E a where\n  I :: Int -> E Int\nuse = I 1 `seq` 1', 'the extension GADTs'],
  ['import Data.Vector (generate)\nuse = generate 1 id `seq` 1', 'lacks the module `Data.Vector`'],
])('a gap of ours is named, is no error of the student, and stops only what needs it: %s', (text, gap) => {
  const program = programOf(`${text}\nother = 2`);
  expect(program.errors).toEqual([]);
  expect(reportAll(program.warnings).join('\n')).toContain(gap);
  expect(evaluated('other', `${text}\nother = 2`)).toBe('2');
  expect(failureOf(() => evaluated('use', text))).toContain(gap);
});

test('a later error does not change the type that an earlier declaration shares with it', () => {
  expect(evaluated('twice', 'n = 3\ntwice = n + n\nbad = (n + 0.5 :: Double, not 1)')).toBe('6');
});
