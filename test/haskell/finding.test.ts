import { describe, expect, test } from 'vitest';
import { complete } from '../../src/base/task.ts';
import { execute } from '../../src/debugger/commands/table.ts';
import { describePosition } from '../../src/debugger/describe.ts';
import { failedCalls } from '../../src/debugger/views/failed-calls.ts';
import { runToEnd, stepOnce } from '../../src/machines/run.ts';
import { lineOf, textOf } from '../../src/source/source.ts';
import { hitsOf } from '../helpers/breakpoints.ts';
import { scratch } from '../helpers/cli.js';
import { debugHaskell, onHaskell } from '../helpers/haskell.ts';
import { sample } from '../helpers/programs.ts';

const TREE = `data Tree = Leaf | Node Tree Int Tree deriving Show
insert :: Int -> Tree -> Tree
insert x Leaf = Node Leaf x Leaf
insert x t@(Node l y r)
  | x < y = Node (insert x l) y r
  | x > y = Node l y (insert x r)
  | otherwise = t
`;

const lineAt = ({ session }) => lineOf(session.machine.focus(session.config));
const treeOf = (debugging) =>
  debugging.run('calls').lines.map((line) =>
    line
      .slice(2)
      .replace(/[▾▸]/, ' ')
      .replace(/ +\[step \d+\]$/, '')
      .slice(2),
  );
const calls = (text, options) => treeOf(debugHaskell(text, options));
const printed = (debugging, spec, expression) =>
  hitsOf(debugging, spec, () => debugging.run(`print ${expression}`).value);

/** What `run` adds to the message. */
function reportedCalls(text, options) {
  const machine = onHaskell(text, options);
  return complete(failedCalls(machine, complete(runToEnd(machine, machine.start, 1e7)).config, 1e7));
}

describe('the call tree', () => {
  test('has values as far as the run ever evaluates them, under the call whose text asked', () =>
    expect(calls(`${TREE}main = print (insert 2 (insert 3 Leaf))`)).toEqual([
      'main',
      '  insert 2 (Node Leaf 3 Leaf) = Node (Node Leaf 2 Leaf) 3 Leaf',
      '    insert 2 Leaf = Node Leaf 2 Leaf',
      '  insert 3 Leaf = Node Leaf 3 Leaf',
    ]));

  test('leaves out what is never evaluated, and keeps the order of the text', () =>
    expect(
      calls(
        'from n = n : from (n + 1)\nf x = x\nback (a, b, _) = b - a\nmain = print (take 2 (from 1), back (f 1, f 2, f 3))',
      ),
    ).toEqual(['main', '  from 1 = 1 : 2 : _', '    from 2 = 2 : _', '  back (1,2,_) = 1', '  f 1 = 1', '  f 2 = 2']));

  test('folds libraries, lambdas, selectors and do, and shows functions with no parameters where they are applied', () =>
    expect(
      calls(`data P = P { age :: Int }
sq x = x * x
total :: [Int] -> Int
total = sum . map sq
apply f x = f x
count :: String -> Int
count = go 0 where { go n [] = n; go n (_ : xs) = go (n + 1) xs }
limit = sq 3
main = do
  n <- return 2
  print (total [1, n], apply (\\x -> sq x + n) (age (P 4)), count "", limit)`),
    ).toEqual([
      'main',
      '  total [1,2] = 5',
      '    sq 1 = 1',
      '    sq 2 = 4',
      '  apply (\\x -> sq x + 2) 4 = 18',
      '  sq 4 = 16',
      '  count "" = go 0 [] = 0',
      '  limit = 9',
      '    sq 3 = 9',
    ]));

  test("has the parts of a monad's action under the call that made it, and not under what runs it", () =>
    expect(
      calls(`import Control.Monad.State
push x xs = x : xs
report n = return (n + 1)
both x = modify (push x) >> gets length >>= report
main = print (runState (both 'a') [])`),
    ).toEqual(['main', "  both 'a'", `    push 'a' [] = "a"`, '    report 1']));

  test('says which calls ended in an exception', () =>
    expect(
      calls(`import Control.Exception
f x = g x + 1
g x = if x > 0 then error "no" else x
main = (print (f 1) \`catch\` \\(ErrorCall m) -> putStrLn m) >> print (f 0)`),
    ).toEqual(['main', '  f 1 = an error', '    g 1 = an error', '  f 0 = 1', '    g 0 = 0']));

  test('lists many calls from one place a page at a time, and hides no other', () => {
    const debugging = debugHaskell('f x = x\ng x = x\nmain = print (sum (map f [1 .. 100]), g 0)');
    expect(treeOf(debugging).slice(-3)).toEqual(['  f 24 = 24', '  ⋮ 76 more calls from the same place', '  g 0 = 0']);
    debugging.steps('break f if x == 60', 'continue');
    expect(treeOf(debugging).slice(25, 28)).toEqual([
      '  ⋮ 35 more calls from the same place',
      '  f 60 = 60',
      '  f 61 = 61',
    ]);
  });

  const LONG = `fib :: Int -> Int
fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)
both n = (n + 1, fib n)
main = do
  let (a, b) = both 23
  print b
  print a`;

  test('follows a value through many collections, from the start or from deep inside', () => {
    const debugging = debugHaskell(LONG);
    expect(treeOf(debugging).slice(0, 4)).toEqual([
      'main',
      '  both 23 = (24,28657)',
      '    fib 23 = 28657',
      '      fib 22 = 17711',
    ]);
    expect(debugging.steps('end', 'goto 600000')).toEqual([expect.toSatisfy((end) => end > 800_000), 600_000]);
    const fibs = [0, 1];
    while (fibs.length < 24) fibs.push(fibs.at(-1) + fibs.at(-2));
    const rows = treeOf(debugging).flatMap(
      (line) => [...(/fib (\d+) = (.*)/.exec(line) ?? [])].slice(1).join(' ') || [],
    );
    expect(rows.length).toBeGreaterThan(20);
    expect(rows).toEqual(rows.map((row) => `${Number.parseInt(row, 10)} ${fibs[Number.parseInt(row, 10)]}`));
  });

  test('can be interrupted, and asked again', () => {
    const debugging = debugHaskell(LONG);
    const task = execute(debugging.session, 'calls');
    let turn = task.next();
    while (!turn.done) turn = task.next(true);
    expect(turn.value.lines.join()).toContain('working it out');
    expect(treeOf(debugging)[1]).toBe('  both 23 = (24,28657)');
  });

  test('keeps only the start of a long value', () =>
    expect(calls('upTo :: Int -> [Int]\nupTo n = [1 .. n]\nmain = print (sum (upTo 100000))')[1]).toMatch(
      /^ {2}upTo 100000 = \[1,2,3,[\d,]+…$/,
    ));
});

describe('a failure stops in the equation, with the chain of calls that led there', () => {
  test.each([
    ['error', 'bad k = error "no" + k', 'no'],
    ['a library function', 'bad k = head (drop k [1])', 'Prelude.head: empty list'],
    ['undefined', 'bad k = undefined + k', 'Prelude.undefined'],
    ['division', 'bad k = k `div` 0', 'divide by zero'],
    ['a failed case', 'bad k = case k of 0 -> 1', 'Non-exhaustive patterns in case'],
  ])('%s', (_, bad, message) => {
    // `wrap` has returned long before its element is needed.
    const text = `${bad}\nwrap :: Int -> [Int]\nwrap n = map bad [n + 1]\nmain = print (sum (wrap 2))`;
    const debugging = debugHaskell(text);
    debugging.run('continue');
    expect([debugging.session.position.halt.message, lineAt(debugging)]).toEqual([expect.stringContaining(message), 1]);
    const argument = /error|undefined/.test(bad) ? '_' : '3';
    expect(debugging.run('backtrace').lines).toEqual([
      `▶ #0 bad ${argument}  at test.hs:1`,
      '  #1 wrap 2  at test.hs:3',
      '  #2 main  at test.hs:4',
    ]);
    expect([debugging.say('print k'), debugging.say('up'), debugging.say('env')]).toEqual([
      'k = 3',
      '#1 wrap 2  at test.hs:3',
      'n = 2',
    ]);
    expect(debugging.fail('frame 3')).toContain('the frames are 0 to 2');
    expect(reportedCalls(text)).toEqual([
      `in   bad ${argument}  at test.hs:1`,
      'from wrap 2  at test.hs:3',
      'from main  at test.hs:4',
    ]);
  });

  test('tail calls are in the chain, and a failed match shows its arguments', () => {
    const { run, say } = debugHaskell(
      'count :: [Int] -> Int -> Int\ncount (_ : xs) n = count xs (n + 1)\nmain = print (count [7, 8] 0)',
    );
    run('end');
    expect(say('backtrace 3').split('\n')).toEqual([
      '▶ #0 count [] _  at test.hs:2',
      '  #1 count [8] _  at test.hs:2',
      '  #2 count [7,8] 0  at test.hs:2',
      '  … and more; `backtrace N` shows N',
    ]);
    expect(say('env')).toMatch(/^argument 1 = \[\]/);
  });

  test('an endless recursion shows its last calls', () =>
    expect(
      reportedCalls('f :: Int -> Int\nf 0 = 1\nf n = n * f (n - 1)\nmain = print (f (-1))', {
        maxDepth: 101_000,
      }).slice(1, 3),
    ).toEqual([
      expect.stringMatching(/^from f \(-100\d+\) {2}at test.hs:3$/),
      expect.stringMatching(/^from f \(-100\d+\) {2}at test.hs:3$/),
    ]));

  test('long after a variable was last needed, it can still be printed', () => {
    const { run, say, session } = debugHaskell(`check :: [Int] -> Int
check xs = if sum xs > 0 && length [1 .. 200000] > 0 then error "late" else 0
main = print (check (map (* 2) [1 .. 1000]))`);
    run('end');
    expect(session.config.step).toBeGreaterThan(600_000);
    expect([say('print (length xs, last xs)'), say('sprint xs').slice(0, 12)]).toEqual([
      '(length xs, last xs) = (1000,2000)',
      'xs = [2,4,6,',
    ]);
  });
});

describe('origin', () => {
  const PROGRAM = `${TREE}double x = x * 2
half :: Int -> Double
half n = fromIntegral n / 2
grade n = if n > 50 then "pass" else "fail"
total xs = sum xs
main = do
  print (insert 2 (insert 3 Leaf))
  putStrLn ("Twice: " ++ show (double 21) ++ ", half: " ++ show (half (-7)))
  print (total [300, 400], [double 4])
  putStrLn ("Grade: " ++ grade 60)`;

  test.each([
    ['"Node Leaf 2"', 3, 'Node Leaf x Leaf'],
    ['"Node (Node"', 5, 'Node (insert x l) y r'],
    ['"42"', 8, 'x * 2'],
    ['"8"', 8, 'x * 2'],
    ['"3.5"', 10, 'fromIntegral n / 2'],
    ['"700"', 12, 'sum xs'],
    ['"Twice"', 15, expect.stringContaining('"Twice: "')],
    ['', 11, '"pass"'],
    ['output', 11, '"pass"'],
  ])('%s is made on line %i', (argument, line, text) => {
    const debugging = debugHaskell(PROGRAM);
    const { session, steps } = debugging;
    steps('end', `origin ${argument}`);
    expect([lineAt(debugging), textOf(session.machine.focus(session.config))]).toEqual([line, text]);
  });

  test('again, it goes to what that was made from', () => {
    const debugging = debugHaskell('inc x = x + 1\ndouble x = x * 2\nmain = print (double (inc 4))');
    debugging.run('end');
    expect([1, 2, 3].map(() => debugging.run('origin') && lineAt(debugging))).toEqual([2, 1, 3]);
    expect(debugging.fail('origin "7"')).toContain('`7` has not been printed by this step');
  });

  test('in the sample, the result leads to the faulty line', () => {
    const debugging = debugHaskell(sample('bug-hunt.hs'));
    debugging.steps('end', 'origin');
    expect(describePosition(debugging.session)[0]).toContain('test.hs:10');
  });
});

describe('breakpoints, in both directions', () => {
  const PROGRAM = `class Shape a where
  area :: a -> Int
  describe :: a -> String
  describe x = show (area x)
instance Shape Bool where
  area b = if b then 1 else 0
instance Shape Int where
  area n = n * n
total :: [Int] -> Int
total = sum . map area
count xs = go 0 xs
  where
    go n [] = n
    go n (_ : ys) = go (n + 1) ys
main = do
  print (total [2, 3] + total [4], area True)
  putStrLn (describe False)
  print (count "ab", length (reverse [1, 2, 3]), foldr div 1 [8, 2], 7 \`div\` 2)`;

  test.each([
    ['area', 5],
    ['describe', 1],
    ['total', 2],
    ['10', 2],
    ['8', 3],
    ['test.hs:8', 3],
    ['go', 3],
    ['count.go if n > 0', 2],
    ['13', 1],
    ['14', 2],
    ['call go', 3],
    ['call total', 2],
    ['restore area', 5],
    ['reverse', 1],
    ['length', 1],
    ['call reverse', 1],
    ['div', 3],
    ['op div', 3],
    ['putStr', 6],
    ['area if n == 3', 1],
  ])('%s holds %i times', (spec, count) => expect(hitsOf(debugHaskell(PROGRAM), spec)).toHaveLength(count));

  test('a line move visits each line, and goes back the same way', () => {
    const debugging = debugHaskell(`${TREE}main = print (insert 2 (Node Leaf 3 Leaf))`);
    const visits = [1, 2, 3, 4].map(() => [debugging.steps('line')[0], lineAt(debugging)]);
    expect(visits.map(([, line]) => line)).toEqual([3, 5, 5, 3]);
    expect(debugging.steps('backline', 'backline', 'backline')).toEqual(
      visits
        .slice(0, 3)
        .map(([step]) => step)
        .reverse(),
    );
  });

  test('a watch changes with the variable, and a condition forces nothing', () => {
    const debugging = debugHaskell(
      'f :: Int -> Int -> Int\nf 0 acc = 0\nf n acc = f (n - 1) (acc + n)\nmain = print (f 3 0)',
    );
    expect(printed(debugging, '3 if acc > 0', 'acc')).toEqual(['3', '5']);
    debugging.steps('start', 'break 3 if acc > 3', 'continue');
    expect(debugging.say('sprint acc')).toBe('acc = _');
    debugging.steps('delete', 'start', 'watch acc');
    const seen = new Set(
      [1, 2, 3, 4, 5, 6, 7, 8, 9].map(
        () => debugging.run('continue') && debugging.session.position.hits[0]?.change.new,
      ),
    );
    expect([...seen]).toEqual(expect.arrayContaining(['0', '3', '5']));
  });

  test('a line or a function of an imported file', () => {
    const files = scratch();
    files.write(
      'Shapes.hs',
      'module Shapes (area) where\narea :: Int -> Int\narea 0 = 0\narea n = square n\n\nsquare n = n * n\n',
    );
    const debugging = debugHaskell('import Shapes\nmain = print (map area [0, 2, 3])', {
      name: `${files.folder}/Main.hs`,
    });
    expect(debugging.say('break Shapes:5')).toMatch(/^Set breakpoint 1 \(Shapes.hs:6\)/);
    debugging.run('delete');
    for (const spec of ['Shapes.hs:4', 'square', 'Shapes.square'])
      expect(printed(debugging, spec, 'n')).toEqual(['2', '3']);
    expect(debugging.fail('break Other.hs:1')).toContain('it imports Shapes.hs');
  });

  test('hits are the same across collections', () => {
    const debugging = debugHaskell(
      'step :: Int -> Int\nstep n = length [1 .. 20000 + n]\nmain = print (sum (map step [1 .. 8]))',
    );
    expect(printed(debugging, 'step if even n', 'n')).toEqual(['2', '4', '6', '8']);
    expect(debugging.session.run.timeline.frontier.step).toBeGreaterThan(1_000_000);
  });

  test.each([
    ['product [1 .. 20] :: Int', 0],
    ['(map (fst . random) [mkStdGen 1, mkStdGen 2, mkStdGen 3] :: [Int], fst (randomR (1, 6 :: Int) (mkStdGen 9)))', 0],
    ['product [1 .. 21] :: Int', 1],
    ['product [1 .. 25] :: Integer', 0],
    ['let f n = if n == 0 then 1 else n * f (n - 1) in f (21 :: Int)', 1],
    ['(maxBound - 1 + 1, minBound + 1 - 1) :: (Int, Int)', 0],
    ['(maxBound + 1, minBound - 1, negate minBound, abs minBound) :: (Int, Int, Int, Int)', 4],
    ['zipWith (+) [1, 0] [maxBound, maxBound :: Int]', 1],
    ['(fromInteger (2 ^ 63), fromInteger (2 ^ 62), 2 ^ 62, 2 ^ 63) :: (Int, Int, Int, Int)', 2],
    [
      '([maxBound - 2 ..], [maxBound - 3, maxBound - 1 ..], [minBound + 3, minBound + 1 ..], [minBound, maxBound ..]) :: ([Int], [Int], [Int], [Int])',
      0,
    ],
    ['(show (minBound :: Int), minBound `divMod` (7 :: Int), gcd maxBound (6 :: Int))', 0],
    [
      '(take 3 (randoms (mkStdGen 7)) :: [Int], fromIntegral (300 :: Int) :: Int8, maxBound + 1 :: Word, shiftL 3 63 :: Int)',
      0,
    ],
    ['quickCheck (\\xs -> reverse (reverse xs) == (take 1 xs ++ drop 1 xs :: [Bool]))', 0],
  ])('overflow in %s holds %i times', (expression, count) => {
    const text = 'import System.Random\nimport Data.Int\nimport Data.Bits\nimport Test.QuickCheck';
    expect(hitsOf(debugHaskell(/random|quick/.test(expression) ? text : '', { expression }), 'overflow')).toHaveLength(
      count,
    );
  });
});

test.each([
  ['outer', ['6']],
  ['middle', ['6']],
  ['count', ['0']],
  ['total', ['3']],
  ['lazily', ['1 : _']],
])('`restore %s` holds once, where the value is known, through any calls in tail position', (name, values) => {
  const debugging = debugHaskell(`outer, middle, inner, count :: Int -> Int
outer x = middle (x + 1)
middle x = inner (x + 1)
inner x = x * 2
count n = if n == 0 then 0 else count (n - 1)
total xs = sum xs
lazily n = n : replicate 1 (inner n)
main = print (outer 1, count 3, total [1, 2 :: Int], inner 5, let n = 1 in n \`seq\` lazily n)`);
  const { machine } = debugging.session;
  const given = () =>
    machine.fields(stepOnce(machine, debugging.session.config), 40).C.replace(/t\d+/, '_').replace('value ', '');
  expect(hitsOf(debugging, `restore ${name}`, given)).toEqual(values);
});

test('an expression that stands in for main is not taken for a call', () =>
  expect(calls('f x = x + 1', { expression: 'f 2' })).toEqual(['eval f 2', '  f 2 = 3']));
