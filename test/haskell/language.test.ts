import { describe, expect, test } from 'vitest';
import { Source } from '../../src/source/source.ts';
import { fun, haskell, outputOf, printed, value } from '../helpers/programs.ts';

const evaluating = (text) => ({ expression: new Source('--eval', text) });

describe.each([
  ['.fun', { haskell: false }],
  ['.hs', { haskell: true }],
])('in %s', (_, options) => {
  test.each([
    [
      'guards fall through',
      'f (x:_) | x > 5 = 1 | x > 3 = 2\nf [_] = 3\nf _ = 4',
      'map f [[9], [4], [0], [0, 0], []]',
      '[1,2,3,4,4]',
    ],
    [
      'nested patterns',
      'f all@((a, Just [b]) : _) = a + b + length all\nf _ = 0',
      'map f [[(1, Just [2])], [(1, Nothing)]]',
      '[4,0]',
    ],
    [
      'literal patterns',
      'f (-1) \'a\' "bc" = True\nf _ _ _ = False',
      '[f (-1) \'a\' "bc", f (-1) \'a\' "b"]',
      '[True,False]',
    ],
    ['n + k', 'fac 0 = 1\nfac (n+1) = (n+1) * fac n', 'fac 5', '120'],
    [
      'pattern guards',
      'f k | Just v <- lookup k [(1, 2), (3, 9)], let w = v + 1, w < 5 = w\nf _ = 0',
      'map f [1, 2, 3]',
      '[3,0,0]',
    ],
    [
      'mutual local recursion',
      'f n = ev n\n  where ev 0 = True\n        ev k = od (k - 1)\n        od 0 = False\n        od k = ev (k - 1)',
      'f 7',
      'False',
    ],
    ['braces', 'f x = let { a = 1; b = a + x } in case b of { 2 -> 0; _ -> b }; g = 4', '(f 1, f g)', '(0,5)'],
    ['a pattern binding at the top', '(q, r) = 17 `divMod` 5', 'q * 10 + r', '32'],
    ['sections', '', '[(* 2) 3, (2 -) 5, (`div` 2) 9, (subtract 1) 5, (3 *) 4, (*) 2 2]', '[6,-3,4,4,12,4]'],
    ['fixities', 'infixr 5 +++\na +++ b = a - b\na <+> b = a - b', '(9 +++ 3 +++ 1, 9 <+> 3 <+> 1 * 2)', '(7,10)'],
    [
      'ranges',
      'data D = A | B | C deriving (Show, Enum, Bounded)',
      "([1, 3 .. 6], [3, 2 .. 1], ['a' .. 'c'], [B ..], [C, B ..], [minBound .. maxBound :: D])",
      '([1,3,5],[3,2,1],"abc",[B,C],[C,B,A],[A,B,C])',
    ],
    [
      'structural order',
      'data T = L | N T Int deriving (Eq, Ord)',
      '[L < N L 0, N L 1 < N L 0, "ab" < "b", [] < [0], (1, \'b\') > (1, \'a\'), False < True]',
      '[True,False,True,True,True,True]',
    ],
    ['order with shared parts', 'x = [1]\ny = [2]\nf a b = (a, 2, a) < (b, 1, b)', 'f x y', 'True'],
    [
      'empty strings',
      'data P a = P String a deriving Show\nsay :: Show a => a -> String\nsay x = show [x]',
      '(P "" [""], tail "a", say "")',
      '(P "" [""],"","[\\"\\"]")',
    ],
    [
      'its own declarations win',
      'data Maybe a = Just a | None deriving Show\nmap f x = Just (f x)',
      '(map succ 1, Prelude.map succ [1], Main.map id 0, concatMap show [1, 2])',
      '(Just 2,[2],Just 0,"12")',
    ],
    ['a variable may be an operator', 'apply (+) a b = a + b', 'apply (*) 3 4', '12'],
    ['a where that is not needed', 'f xs | null xs = 0 | otherwise = y where y = head xs', '(f [], f [7])', '(0,7)'],
    [
      'a where that only a function needs',
      'f xs = (map (\\x -> x - m) xs, [x - m | x <- xs]) where m = minimum xs',
      '(f [], f [3, 4])',
      '(([],[]),([0,1],[0,1]))',
    ],
    ['a where on the right of &&', 'f xs = not (null xs) && y > 0 where y = head xs', 'f []', 'False'],
    [
      'permutations',
      '',
      '(permutations [1, 2, 3], subsequences "abc")',
      '([[1,2,3],[2,1,3],[3,2,1],[2,3,1],[3,1,2],[1,3,2]],["","a","b","ab","c","ac","bc","abc"])',
    ],
    [
      'letters',
      '',
      '(map toUpper "aé1λ", filter isAlpha "a1я", map isLower "aAя1")',
      '("A\\201\\&1\\923","a\\1103",[True,False,True,False])',
    ],
    ['read', '', 'map read ["12", " -3 "]', '[12,-3]'],
  ])('%s', (_, declarations, expression, expected) =>
    expect(outputOf(`${declarations}\nmain = print (${expression})`, options)).toBe(`${expected}\n`),
  );

  test.each([
    ['twice in a body', 'f n | n == 0 = 1 | otherwise = r + r where r = f (n - 1)', 'f 60', String(2n ** 60n)],
    [
      'in a guard and a body',
      'f (x:xs) | not (null xs) && m > x = m | otherwise = x where m = f xs',
      'f [1 .. 60]',
      '60',
    ],
    [
      'in a comprehension',
      'f 0 = [1]\nf n = [at (k - 1) + at k | k <- [0 .. n]]\n  where row = f (n - 1)\n        at k | k < 0 || k >= n = 0\n             | otherwise = row !! k',
      'f 30 !! 15',
      '155117520',
    ],
    ['in a lambda', 'f 0 = 1\nf n = sum (map (\\k -> r) [1, 2, 3]) where r = f (n - 1)', 'f 30', String(3n ** 30n)],
  ])('a recursive where that is used %s is evaluated once', (_, declarations, expression, expected) =>
    expect(value(`${declarations}\nmain = ${expression}`, { ...options, maxSteps: 1_000_000 })).toBe(expected),
  );

  test('a do block writes its lines, and those before a failure', () => {
    const text =
      'main = do\n  let x = 1\n      y = 2\n  putStr "a\\tb"\n  print (x, y)\n  mapM_ print [1 `div` n | n <- [1]]\n  print (head "")\n  print 0';
    expect(outputOf(text, options)).toBe(
      'a\tb(1,2)\n1\nstuck: `error` was called: the list is empty, in the call `head []`',
    );
  });

  test.each([
    ['f [] y = y\nmain = f [1] True', 'no equation of `f` matches, in the call `f [1] T`'],
    ['f x = case x + 1 of\n  0 -> 0\nmain = f 1', 'no alternative of this `case` matches 2, in the call `f 1`'],
    ['f x = a where Just a = x\nmain = f Nothing + 1', 'Nothing does not match `Just a`, in the call `f Nothing`'],
    [
      'f n = let { m = n; k = m } in error ("bad " ++ show k)\nmain = f 3 + 1',
      '`error` was called: bad 3, in the call `f 3`',
    ],
    ['main = succ True', 'the type of T has no value number 2, in the call `succ T`'],
  ])('%s is stuck', (text, message) => expect(value(text, options)).toBe(`stuck: ${message}`));

  test('with --eval a broken main does not matter', () => {
    for (const main of ['main = do\n  x <- getLine\n  print x', 'main :: IO ()\nmain = print (f 1.5', 'main = f True'])
      expect(value(`f 0 = 1\nf n = n\n${main}`, { ...options, ...evaluating('f 2') })).toBe('2');
  });
});

describe('where the two differ', () => {
  test.each([
    ['-7 `div` 2', '-4', '-3'],
    ['- 2 ^ 2', '4', '-4'],
    ['let x = 1 in let f y = y in let y = f x in y', '1', '1'],
  ])('%s is %s in FUN and %s in Haskell', (expression, inFun, inHaskell) => {
    expect([value(`main = ${expression}`), value(`main = ${expression}`, { haskell: true })]).toEqual([
      inFun,
      inHaskell,
    ]);
  });

  test('Haskell has no other comments, and its own T and F', () => {
    const declarations = 'data B = T | F deriving Show\na --> b = a + b\na # b = a * b\na // b = a - b';
    expect(printed('(T, (*2) 1 + (3*) 1, 1 --> 2, 2 # 3, 5 // 1)', declarations)).toBe('(T,5,3,6,4)');
  });

  test("FUN keeps its own notation among Haskell's forms", () => {
    const text =
      'F x y = x*-1 + y % 4 / 1 # note\n(* a (* nested *) comment *)\ng T = 1\ng false = 0\nh type = let type = type + 1 in\n  if type = 2 then type else 0\nin map (*2) [F 1 6, g T, g (1 <> 1), h 1]';
    expect(value(text)).toBe('[2, 2, 0, 4]');
  });

  test.each([
    ['map x = x + 1\nJust y = y\nin map (Just 1)', '2'],
    ['f Nothing = Nothing + 1\nin f 1', '2'],
    ['where case = case + 1\nin where 1', '2'],
    ['f x = x<-1\nin if f 0 then 0 else 2', '2'],
    ['k x = x\nin k (*2) + k (3*) 2', '2'],
    ['case x = x\nin sum [case 2]', '2'],
  ])('plain FUN stays plain: %s', (text, expected) => expect(value(text)).toBe(expected));

  test('True and False as parameters are patterns', () => {
    expect(value('f True = 1\nin f False')).toBe('stuck: no equation of `f` matches, in the call `f F`');
  });
});

test("other results keep FUN's notation", () => {
  expect(value('data T = L | N T Int | T :+ T\nin ([1, 2], True, Just (-2), "aé\\n", \'x\', N L 1 :+ L, ())')).toBe(
    '([1, 2], T, Just (-2), "aé\\n", \'x\', N L 1 :+ L, ())',
  );
});

test('types have their constraints, in the spelling of the file', () => {
  const text =
    "data T a = L | N (T a) a\nf x ys = [show y | y <- ys, y < x]\ng :: Integral a => a -> (T a, Char)\ng n = (N L n, 'a')";
  expect(haskell(text).signatures()).toEqual([
    'f :: (Ord a, Show a) => a -> [a] -> [[Char]]',
    'g :: Int -> (T Int, Char)',
  ]);
  expect(fun(text).signatures()[1]).toBe('g :: int -> (T int, char)');
});
