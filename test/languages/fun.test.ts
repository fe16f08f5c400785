import { describe, expect, test } from 'vitest';
import { Source } from '../../src/source/source.ts';
import { fun, machineOf, resultOn, sample, value } from '../helpers/programs.ts';

const code = (text) => [...machineOf('secd', text).listing()];

describe('expressions', () => {
  test.each([
    ['1 + 2 * 3 - 4', '3'],
    ['10 - 3 - 2', '5'],
    ['[-7 / 2, -7 % 2, 7 / -2, 7 % -2, -7 / -2, -7 % -2, -6 % 2]', '[-4, 1, -4, -1, 3, -1, 0]'],
    ['[0 * -1, -0, 0 / -5] == [0, 0, 0]', 'T'],
    ['- (1 + 2) * 2', '-6'],
    ['- - 3', '3'],
    ['9007199254740991 + 1', '9007199254740992'],
    ['94906267 * 94906267', '9007199515875289'],
    ['9007199254740993 - 9007199254740992 == 1', 'T'],
    ['-100000000000000000001 / 10', '-10000000000000000001'],
    ['-100000000000000000001 % 10', '9'],
    ['[1 < 2, 2 <= 2, 1 > 2, 1 >= 2, 1 = 1, 1 /= 1, 1 <> 2, 1 ≠ 1, 1 ≤ 0, 1 ≥ 0]', '[T, T, F, F, T, F, T, F, F, T]'],
    ['6 × 7 − 2', '40'],
    ['¬ true ∨ True ∧ False', 'F'],
    ['F && 1 / 0 == 0', 'F'],
    ['T || 1 / 0 == 0', 'T'],
    ['1 + 1 : 3 : nil', '[2, 3]'],
    ['[[1], []] == [[1], nil]', 'T'],
    ['[1, 2] != [1]', 'T'],
    ['hd(tl([1, 2]))', '2'],
    ['1 + if T then 1 else 2 + 3', '2'],
    ['1 {- a {- nested -} comment -} + (* and (* this *) *) 2 -- to the end', '3'],
    ['# one\n// two\n3', '3'],
  ])('%s is %s', (text, expected) => expect(value(text)).toBe(expected));

  test.each([
    ['1 / 0', 'division by zero'],
    ['100000000000000000000 % 0', 'division by zero'],
    ['hd nil', 'rule hd does not apply: the list is empty'],
    ['tl nil', 'rule tl does not apply: the list is empty'],
    ['not == not', 'a function cannot be compared'],
    ['let l = [not] in l == l', 'a function cannot be compared'],
  ])('%s is stuck', (text, reason) => expect(value(text)).toMatch(new RegExp(`^stuck: .*${reason}`)));

  test('function values print with their arguments', () => {
    expect(value('add3 x y z = 0\nM m n = m\nN n = n\nin add3 (M N) (-3)')).toBe('add3 (M N) (-3)');
  });
});

describe('programs', () => {
  test.each([
    ['`in`', 'f x = x + 1\nin f 1'],
    ['`in` on the same line', 'f x = x + 1 in f 1'],
    ['`in` on a line of its own', 'f x = x + 1\nin\nf 1'],
    ['main', 'main :: Int\nmain = f 1\nf x = x + 1'],
    ['a last line', 'f x = x + 1\nf 1'],
    ['`in main`', 'main = 2\nin main'],
    ['a `main` that another declaration uses', 'main = 1\nf x = main + x\nin f 1'],
    ['a `main` that uses itself', 'main = if T then 2 else main'],
    ['continued lines', 'f x =\n  x\n  + 1\nin f\n  1'],
    ['`then` and `else` at the margin', 'f x = if x > 0\nthen 2\nelse 3\nin f 1'],
    ['a `let` whose `in` is at the margin', 'main = let x = 1\nin x + 1'],
    ['lets at the margin', 'let a = 1 in\nlet b = 1 in\na + b'],
    ['a bracketed parameter', 'f(x) = x + 1\nin f(1)'],
    ['mutual recursion', 'even n = n == 0 || odd (n - 1)\nodd n = n != 0 && even (n - 1)\nin if even 10 then 2 else 0'],
    ['a declared F', 'F x y = x + 7 - y\nin F 1 6'],
    ['a declared true', 'true = T\nin if true then 2 else 0'],
    ['a parameter called T', 'f T = T + 1\nin f 1'],
    ['a redeclared hd', 'hd x = x + 1\nin hd 1'],
    ['names in any script', "合計 x' ä = x' + ä\nin 合計 1 1"],
    [
      'names that JavaScript objects have',
      'constructor __proto__ = __proto__ + 1\ntoString = 1\nin constructor toString',
    ],
  ])('%s', (_, text) => expect(value(text)).toBe('2'));

  test('--eval stands in for the program expression, or for a missing one', () => {
    const expression = new Source('--eval', 'fac 20');
    expect(value(sample('fac.fun'), { expression })).toBe('2432902008176640000');
    expect(value('fac n = n', { expression })).toBe('20');
  });

  test('`main = E` is `in E`, with no extra step', () => expect(code('main = 1 + 2')).toEqual(code('in 1 + 2')));

  test('a constant is evaluated afresh, and only when it is used', () => {
    expect(value('K = 1 / 0\nin if T then 1 else K')).toBe('1');
    expect(code('K = 3\nin K + K')).toEqual(['K = 3', 'main = K : K : OP(+)']);
  });
});

describe('lambdas and let', () => {
  test.each([
    ['(\\x y -> x - y) 5 3', '2'],
    ['(λx → x + 1) 1', '2'],
    ['let x = 1 in let x = x + 1 in x', '2'],
    ['let fac n = if n == 0 then 1 else n * fac (n - 1) in fac 5', '120'],
    ['let f = \\n -> if n == 0 then 0 else 1 + f (n - 1) in f 2', '2'],
    ['let id x = x in if id T then id 2 else 0', '2'],
    ['let e = nil in elist (T : e) || elist (1 : e)', 'F'],
    ['let x = 10 in let f y = x + y in (\\x -> f x) 1', '11'],
    ['let k = 3 in let go n = if n == 0 then 0 else (\\m -> k + go m) (n - 1) in go 2', '6'],
    ['map f l = if elist l then nil else f (hd l) : map f (tl l)\nin map hd (map tl [[1, 2], [3, 4]])', '[2, 4]'],
    ['apply f x = f x\nin apply not (apply elist nil)', 'F'],
  ])('%s is %s', (text, expected) => expect(value(text)).toBe(expected));

  test('they are lifted to named functions that take what they capture first', () => {
    expect(code('f k = let go n = n + k in (\\x -> go x) (let y = 1 in y)\nin f 1')).toEqual([
      'f k = f.lambda : k : APP : f.let_y : 1 : APP : APP',
      'f.go k n = n : k : OP(+)',
      'f.lambda k x = f.go : k : APP : x : APP',
      'f.let_y y = y',
      'main = f : 1 : APP',
    ]);
  });
});

describe('types', () => {
  test.each([
    ['compose f g x = f (g x)', 'compose :: (a -> b) -> (c -> a) -> c -> b'],
    ['length l = if elist l then 0 else 1 + length (tl l)', 'length :: [a] -> int'],
    ['f :: [Bool] → INT\nf l = 0', 'f :: [bool] -> int'],
    ['use = if id T then id 1 else 2\nid x = x', 'use :: int'],
    ['depth :: a -> int\ndepth x = if T then 0 else depth [x]', 'depth :: a -> int'],
    ['inc :: int -> int\ninc = \\x -> x + 1', 'inc :: int -> int'],
  ])('%s', (text, signature) => expect(fun(`${text}\nin 0`).signatures()[0]).toBe(signature));

  test.each([
    ['1 + T', 'rule op does not apply: `+` needs two integers'],
    ['1 == T', 'rule op does not apply: `==` needs two values of one type'],
    ['[1] == [T]', 'rule op does not apply: an integer cannot be compared with a boolean'],
    ['if 1 then 2 else 3', 'rule br does not apply'],
    ['1 2', 'no call or cav rule applies'],
    ['1 : 2', 'rule cons does not apply'],
    ['hd 1', 'rule hd does not apply: it needs a list'],
    ['elist T', 'rule elist does not apply'],
    ['not 0', 'rule op does not apply: `not` needs a boolean'],
  ])('untyped, %s runs until no rule applies', (text, reason) => {
    expect(() => fun(text)).toThrow();
    expect(value(text, { untyped: true })).toContain(`stuck: ${reason}`);
  });
});

test.each(['(λx. x + 1) 2', '(\\x y.x ⋆ y) 1 3', 'sum (map (λx. x + 1) [2])'])(
  '%s is read as on a blackboard',
  (text) => expect(resultOn('secd', text)).toBe('3'),
);
