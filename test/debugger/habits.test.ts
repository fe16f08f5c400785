import { describe, expect, test } from 'vitest';
import { asTyped } from '../../src/debugger/commands/typed.ts';
import { namesDefinedBy } from '../../src/debugger/definitions.ts';
import { scratch } from '../helpers/cli.js';
import { debugHaskell } from '../helpers/haskell.ts';
import { debug, fac, sample } from '../helpers/programs.ts';

const files = scratch();

const PROGRAM = `infixr 5 :+
data Bag a = Empty | a :+ Bag a | Tagged { tag :: !Int, rest :: Bag a } deriving Eq
type Name = String
class Eq a => Sized a where
  size :: a -> Int
instance Eq a => Sized (Bag a) where
  size _ = 1
squares :: [Int]
squares = map (^ 2) [1 ..]
pick :: Int -> [Int] -> Int
pick 0 (x : _) = x
pick n (_ : xs) = pick (n - 1) xs
main = print (pick 2 squares)`;

describe("GHCi's habits", () => {
  test.each([
    ['t pick 1', 'pick 1 :: [Int] -> Int'],
    [':t (:+)', '(:+) :: a -> Bag a -> Bag a'],
    [':type size', 'size :: Sized a => a -> Int'],
    ['info pick', 'pick :: Int -> [Int] -> Int\n  -- defined at test.hs:11'],
    [':i :+', '(:+) :: a -> Bag a -> Bag a\n  -- a constructor of Bag, defined at test.hs:2\ninfixr 5 :+'],
    ['i (++)', '(++) :: [a] -> [a] -> [a]\n  -- from the Prelude\ninfixr 5 ++'],
    ['info Name', 'type Name = String\n  -- defined at test.hs:3'],
    [
      'info Sized',
      'class Eq a => Sized a where\n  size :: a -> Int\n  -- defined at test.hs:4\ninstance Eq a => Sized (Bag a)',
    ],
    [
      'info Bag',
      expect.stringMatching(
        /^data Bag a = Empty \| a :\+ Bag a \| Tagged \{tag :: !Int, rest :: Bag a\}\n.*\n(instance .*\(Bag a\)\n?){2}$/,
      ),
    ],
    ['info Num', expect.stringMatching(/^class Num a where\n.*instance Num Int\n/s)],
    ['info breakpoints', 'No breakpoints.'],
    ['t', expect.stringContaining('pick 2 (_ : _ : 9 : _) = 9')],
    ['pick 1 squares', 'pick 1 squares = 4'],
    ['p print 1', '1'],
    ['putStrLn "a" >> putStr "b" >> return (Just 2)', 'a\nb\nJust 2'],
    ['browse', expect.stringMatching(/^squares :: \[Int\]\npick :: Int -> \[Int\] -> Int\nmain :: IO \(\)$/m)],
    ['p mapM (return . negate) [1] :: IO [Int]', 'mapM (return . negate) [1] :: IO [Int] = return [-1]'],
    ['1 + 2', '1 + 2 = 3'],
    ['reverse "ab"', 'reverse "ab" = "ba"'],
    ['let k = 1 in k + k', 'let k = 1 in k + k = 2'],
  ])('%s', (line, reply) => expect(debugHaskell(PROGRAM).say(line)).toEqual(reply));

  test('a slip is still reported as what it is', () => {
    const { fail } = debugHaskell(PROGRAM);
    expect(fail('stpe')).toContain('did you mean `step`?');
    expect(fail('step x')).toContain('a count must be a whole number');
    expect(fail('pick True')).toContain('Bool');
    expect(fail('info pik')).toContain('did you mean `pick`?');
    expect(fail('let y = nope')).toContain('`nope` is not defined');
    expect(fail('let y')).toContain('the form is `let NAME = EXPR`');
  });

  test('sprint shows what is evaluated, and neither it nor print evaluates more', () => {
    const { say, steps } = debugHaskell(PROGRAM);
    expect([say('print take 2 squares'), say('sprint squares')]).toEqual(['take 2 squares = [1,4]', 'squares = _']);
    steps('break pick', 'continue');
    expect(say('sprint n xs')).toBe('n = 2\nxs = _');
    steps('end');
    expect(say(':sprint squares')).toBe('squares = _ : _ : 9 : _');
  });

  test('let serves print, conditions and watches, and a saved script', () => {
    const { say, steps, session } = debugHaskell(PROGRAM);
    expect([say('let limit = 1 :: Int'), say('let near k = k <= limit'), say('limit = 7')]).toEqual([
      'limit :: Int',
      'near :: Int -> Bool',
      'limit :: Num a => a',
    ]);
    expect(say('let next = n - 1')).toBe('Defined next, for where its variables are in scope.');
    steps('break 12 if near n', 'continue');
    expect([say('p (n, next, limit)'), say('t next')]).toEqual(['(n, next, limit) = (1,0,7)', 'next :: Int']);
    say(`save ${files.folder}/moment.secd`);
    const again = debugHaskell(PROGRAM);
    again.run(`source ${files.folder}/moment.secd`);
    expect([again.session.config.step, again.say('p next')]).toEqual([session.config.step, 'next = 0']);
    steps('delete', 'start', 'watch next', 'continue');
    expect(session.position.hits[0].change.new).toBe('1');
  });

  test('FUN and IMP have them too', () => {
    const fun = fac();
    fun.steps('let twice = 2 * x', 'break fac if twice == 6', 'continue');
    expect(['twice + 1', 't fac', 'info fac', 'sprint x'].map(fun.say)).toEqual([
      'twice + 1 = 7',
      'fac :: int -> int',
      'fac :: int -> int',
      'x = 3',
    ]);
    const imp = debug('css', sample('gcd.imp'));
    imp.steps('let both = a + b', 'watch both', 'continue');
    expect([imp.session.position.hits[0].change, imp.say('p 2 * both')]).toEqual([
      { old: '66', new: '48' },
      '2 * both = 96',
    ]);
    expect(imp.fail('let f x = 1')).toContain('a definition here has no parameters');
  });

  test.each([
    ['y = x == 1', ['y']],
    ['f (x : xs) n | n > 0 = 1', ['f']],
    ['a <+> b = a', ['<+>']],
    ['(<+>) a = a', ['<+>']],
    ['a `plus` b = a', ['plus']],
    ['(a, _, b) = t', ['a', 'b']],
    ['x : xs = t', ['x', 'xs']],
    ['f :: Int -> Int; f 0 = 1; f n = n; g = 2', ['f', 'g']],
  ])('`%s` defines %j', (text, names) => expect(namesDefinedBy(text)).toEqual(names));
});

describe('a line that reads both as a command and as a call', () => {
  const OWN = 'f x = x + 1\nn = 3\np x = x > 0\nnext x = [x]\ndelete x ys = filter (/= x) ys\nmain = print (f n)';

  test.each(['f 3', 'next 2', 'delete 1 [1, 2]'])('typed by hand, %s is the call', (line) =>
    expect(asTyped(debugHaskell(OWN).session, line)).toBe(`print ${line}`),
  );

  test.each(['f', ':f 3', 'finish 3', 'n 3', 'p 3', 'delete 1', 'b 2'])('%s stays a command', (line) =>
    expect(asTyped(debugHaskell(OWN).session, line)).toBe(line),
  );

  test('in a script it is the command', () => expect(debugHaskell(OWN).run('next 2').moved).toBe(true));
});

test.each([
  [':l other.hs', '`reload` reads this file again'],
  ['import Data.Char', 'add the import to the file'],
  [':module +Data.List', 'add the import to the file'],
  [':k Maybe', '`info NAME`'],
])('%s, which only GHCi has, says what to do instead', (line, hint) =>
  expect(debugHaskell(PROGRAM).fail(line)).toContain(hint),
);
