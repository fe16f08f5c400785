import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { linesOn, printed } from '../helpers/calculation.ts';
import { debugHaskell, onHaskell } from '../helpers/haskell.ts';

const PROGRAM = readFileSync('test/calculation/program.hs', 'utf8');
const lines = (expression, options = {}, program = PROGRAM) =>
  linesOn(onHaskell(program, { expression, ...options }), options);
const texts = (...args) => lines(...args).map(({ text }) => text);
const reasons = (...args) => lines(...args).flatMap(({ by }) => by ?? []);

describe('the library', () => {
  it('shows its equations when asked', () => {
    expect(printed(lines('foldl (+) 0 [1,2]', { showsLibrary: true }))).toBe(`\
  foldl (+) 0 [1,2]
= { foldl f z (x:xs) = foldl f (f z x) xs }
  foldl (+) (0 + 1) [2]
= { foldl f z (x:xs) = foldl f (f z x) xs }
  foldl (+) ((0 + 1) + 2) []
= { foldl f z [] = z }
  (0 + 1) + 2
= { + }
  1 + 2
= { + }
  3`);
  });

  it.each([
    ['foldl (+) 0 [1,2]', '3'],
    ['[1,2] ++ [3]', '[1,2,3]'],
    ['map (*2) [1,2,3]', '[2,4,6]'],
    ['sort [3,1,2]', '[1,2,3]'],
    ['Map.insert 1 2 Map.empty', 'Map.fromList [(1,2)]'],
    ['filter even [1,2,3,4]', '[2,4]'],
    ['words "a b"', '["a","b"]'],
    ['show 120', '"120"'],
  ])('takes one line for %s', (expression, value) => {
    expect(texts(expression)).toEqual([expression, value]);
  });

  it('keeps a call as it was written while its arguments are evaluated', () => {
    expect(texts('sum [double 1, 3]')).toEqual(['sum [double 1, 3]', 'sum [1 + 1, 3]', 'sum [2,3]', '5']);
    expect(texts('Map.toList (Map.fromList [(2, double 1), (1, 0)])')[2]).toBe('[(1,0),(2, double 1)]');
    expect(reasons('sum (map (*2) [1..3])')).toEqual(['range', 'map', 'sum']);
  });

  it("hides none of the program's own equations", () => {
    expect(reasons('map double [1]')).toEqual([
      'map f (x:xs) = f x : map f xs',
      'double x = x + x',
      '+',
      'map _ [] = []',
    ]);
    expect(reasons('map total [[1],[2]]').filter((reason) => reason.startsWith('total'))).toHaveLength(2);
  });

  it('takes an endless list only as far as it is needed', () => {
    expect(texts('take 2 (map double [5..])').slice(0, 3)).toEqual([
      'take 2 (map double [5..])',
      'take 2 (map double (5 : [6..]))',
      'take 2 (double 5 : map double [6..])',
    ]);
  });

  it('takes `$` for brackets', () => {
    expect(reasons('double $ 1')).toEqual(['double x = x + x', '+']);
  });

  it('gives in full a name that the file does not import', () => {
    expect(texts('sum [1]', { showsLibrary: true })[1]).toBe("Data.List.foldl' (+) 0 [1]");
  });
});

describe('the reasons', () => {
  it('are the equation, and then each guard', () => {
    expect(printed(lines('insert 3 (Node Leaf 2 Leaf)'))).toBe(`\
  insert 3 (Node Leaf 2 Leaf)
= { insert x t@(Node l y r) | … }
  if 3 < 2 then Node (insert 3 Leaf) 2 Leaf else if 3 > 2 then Node Leaf 2 (insert 3 Leaf) else Node Leaf 2 Leaf
= { < }
  if False then Node (insert 3 Leaf) 2 Leaf else if 3 > 2 then Node Leaf 2 (insert 3 Leaf) else Node Leaf 2 Leaf
= { x < y is False }
  if 3 > 2 then Node Leaf 2 (insert 3 Leaf) else Node Leaf 2 Leaf
= { > }
  if True then Node Leaf 2 (insert 3 Leaf) else Node Leaf 2 Leaf
= { insert x t@(Node l y r) | x > y = Node l y (insert x r) }
  Node Leaf 2 (insert 3 Leaf)
= { insert x Leaf = Node Leaf x Leaf }
  Node Leaf 2 (Node Leaf 3 Leaf)`);
  });

  it.each([
    ['case Just 1 of { Nothing -> 0; Just y -> y }', ['Just y -> y']],
    ['if True then 1 else 2', ['if True']],
    ['(\\x -> x) 1', ['\\x -> x']],
    ['let y = 3 in y + 1', ['let', '+']],
    [
      '[x | Just x <- [Nothing, Just 1], x > 0]',
      ['Just x does not match', 'Just x <- [Nothing, Just 1]', '>', 'x > 0 is True', 'Just x <- []'],
    ],
    ['age (older (Person "Al" 3))', ['older p = p {age = age p + 1}', 'record update', 'age', 'age', '+']],
    [
      'lookUp 1 [(2,3)]',
      ['lookUp key pairs | …', 'lookup', 'Just value <- lookup key pairs does not match', 'lookUp _ _ = 0'],
    ],
  ])('for %s', (expression, expected) => {
    expect(reasons(expression)).toEqual(expected);
  });

  it('end at the error, in its place', () => {
    expect(texts('1 + head []')).toEqual(['1 + head []']);
    expect(lines('1 + (\\(Just x) -> x) Nothing').at(-1)).toMatchObject({
      by: 'no pattern matches',
      text: '1 + error "Non-exhaustive patterns in lambda"',
    });
  });

  it("leave out the program's own `show` of the result", () => {
    expect(texts('[turn Heads, turn Tails]')).toEqual([
      '[turn Heads, turn Tails]',
      '[Tails, turn Tails]',
      '[Tails,Heads]',
    ]);
  });
});

describe('sharing', () => {
  it('is named after its variable', () => {
    expect(texts('double (1 + 2)')).toEqual(['double (1 + 2)', 'let x = 1 + 2 in x + x', '3 + 3', '6']);
    expect(texts('let n = 2 * 3 in [n,n]')[0]).toBe('let n = 2 * 3 in [n, n]');
  });

  it('ends a cycle', () => {
    expect(texts('take 5 fibs')).toContain(
      'let fibs = 0 : 1 : xs; xs = zipWith (+) fibs (tail fibs) in 0 : 1 : take 3 xs',
    );
    expect(texts('let xs = 1 : xs in xs !! double 1')[1]).toBe('let xs = 1 : xs in xs !! (1 + 1)');
  });

  it('keeps a pattern binding until it is matched', () => {
    expect(texts('halves [1,2]').slice(3, 6)).toEqual([
      'let (front, back) = splitAt 1 [1,2] in (sum front, sum back)',
      'let (front, back) = ([1],[2]) in (sum front, sum back)',
      '(sum [1], sum [2])',
    ]);
  });
});

describe('names', () => {
  it('are not captured', () => {
    expect(texts('apply inc 5')[1]).toBe("(\\inc' -> inc inc') 5");
    expect(texts('(\\f -> let inc = 1 + 2 in f inc * inc) inc')[1]).toBe("let inc' = 1 + 2 in inc inc' * inc'");
  });

  it("that are made up are none of the program's", () => {
    const [, line] = texts('both (f 1)', {}, 'x = 0\ny = 0\nf n = n + 1\nboth = replicate 2 . id\n').filter((text) =>
      text.startsWith('let'),
    );
    expect(line).toMatch(/^let z = /);
  });

  it('of local functions get their definitions in full', () => {
    expect(texts('sumTo 2')[1]).toBe('go 0 1');
    expect(texts('sumTo 2', { isFull: true })[1]).toBe(
      'let go acc i | i > 2 = acc | otherwise = go (acc + i) (i + 1) in go 0 1',
    );
  });
});

describe('notation', () => {
  it.each([
    '2 - (-1) * negate 3',
    '1 + 2 + 3 * (4 - 5)',
    'read "1" + 1 :: Int',
    '[1] +++ [2] +++ [3]',
    'map (`div` 2) (filter (3<) [10,8..1])',
    '[(x, y) | x <- "ab", let { y = 1 }, x > \'a\']',
    'do { x <- safeDiv 4 2; let { y = x }; safeDiv y 1 }',
    '(Person {name = "a\\n\\160\\&5", age = -1}) {age = 2}',
    '(\\(x:_) (~(a, _)) -> x + a) [1] (2,3)',
  ])('keeps %s', (expression) => {
    expect(texts(expression)[0]).toBe(expression);
  });

  it('has a type where GHCi would take another', () => {
    expect(texts('fact 21').at(-2)).toBe('21 * 2432902008176640000 :: Int');
    expect(texts('fact 3').at(-2)).toBe('3 * 2');
    expect(texts('fact (read "1")')[0]).toBe('fact (read "1")');
    expect(texts('(\\s -> read s + fact 0) "1"')[1]).toBe('(read "1" :: Int) + fact 0');
    expect(texts('(\\n -> describe n) (1 :: Int)')[1]).toBe('describe (1 :: Int)');
    expect(texts('safeDiv 1 1 >>= return')).toContain('return (1 `div` 1) :: Maybe Int');
    expect(texts('parse item "a"').at(-1)).toBe('[(\'a\',"")]');
    expect(texts('double 1 / 4')).toContain('2.0 / 4.0');
  });

  it('keeps the transformer under State out of sight', () => {
    const all = texts('runState (tick >> tick) 0');
    expect(all.join('\n')).not.toMatch(/StateT|Identity/);
    expect(all.at(-1)).toBe('(1,2)');
  });

  it('shows what is left of an action', () => {
    expect(printed(lines('do { s <- getLine; print (length s); putStrLn s }', { stdin: 'hi\n' }))).toBe(`\
  do { s <- getLine; print (length s); putStrLn s }
= { getLine }
  let s = "hi" in do { print (length s); putStrLn s }
= { length }
  do { print 2; putStrLn "hi" }
= { print }
  putStrLn "hi"
= { putStrLn }
  return ()`);
  });

  it('keeps a handler around what may throw', () => {
    const all = texts('catch (print (fact 0 `div` 0)) (\\DivideByZero -> print 0)');
    expect(all[1]).toBe('catch (print (1 `div` 0)) (\\DivideByZero -> print 0)');
    expect(all.slice(-2)).toEqual(['print 0', 'return ()']);
  });
});

describe('the mark', () => {
  it('is on the part about to change', () => {
    expect(lines('1 + double (2 * 3)').map(({ redex }) => redex)).toEqual([
      'double (2 * 3)',
      '2 * 3',
      '6 + 6',
      '1 + 12',
      '',
    ]);
  });

  it('stays in a line that is cut', () => {
    const { text, redex } = lines('map double [1..200]', { width: 60 }).findLast((line) => line.redex === '90 + 90');
    expect([text.length <= 60, redex]).toEqual([true, '90 + 90']);
    expect(text).toMatch(/^2 : 4 .*… .*178 : \(90 \+ 90\) : map double/);
  });

  it('is absent from the result, which a long run still shows', () => {
    const { steps, run } = debugHaskell(PROGRAM, { expression: 'map double [1..30000]' });
    expect(steps('end')[0]).toBeGreaterThan(2 ** 18);
    expect(run('reduction').value).toMatch(/^\[2,4,6,.*…$/);
  });

  it('is found far into a run, under a deep stack', () => {
    const [{ text, redex, step }] = lines('fact 200000', { from: 600_000, most: 1 });
    expect(step).toBeGreaterThanOrEqual(600_000);
    expect(text).toMatch(/^… \(\d+ \* \(.*\) …$/);
    expect(redex).toMatch(/^fact \d+$|^\d+ - 1$/);
  });
});

it('an action whose result is printed has its bind between the two', () =>
  expect(texts('pair 1', {}, 'pair :: Int -> IO [Int]\npair n = return [n, n]')[0]).toBe('pair 1 >>= print'));
