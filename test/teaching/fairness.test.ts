import { describe, expect, test } from 'vitest';
import { Source } from '../../src/source/source.ts';
import { suspectsAmong } from '../../src/teaching/cases/suspects.ts';
import { marksOf } from '../../src/teaching/cases/verdict.ts';
import { readCases } from '../../src/teaching/cases.ts';
import { marking } from '../helpers/marking.ts';

const casesIn = (text, hasModel) => readCases(new Source('cases', text), hasModel);

describe('a cases file', () => {
  test("shares a question's marks among its cases, and leaves a mark empty if one is unmarked", () => {
    const cases = casesIn('z => 1\nquestion insert, 2 marks\na => 1\nb => 1\nc => 1\nQuestion 2b (1.5 marks)\nd => 1');
    const marks = (outcomes) => marksOf(cases.map((one, index) => ({ ...one, outcome: outcomes.split(' ')[index] })));
    expect(marks('passed passed limit passed wrong')).toEqual({
      marks: 2.33,
      outOf: 4.5,
      questions: [
        { name: 'other cases', marks: 1, outOf: 1 },
        { name: 'insert', marks: 1.33, outOf: 2 },
        { name: '2b', marks: 0, outOf: 1.5 },
      ],
    });
    const { marks: total, questions } = marks('passed passed unmarked passed passed');
    expect([total, ...questions.map((one) => one.marks)]).toEqual([null, 1, null, 1.5]);
  });

  test.each([
    ['question a, three marks\nf => 1', 'marks cannot be read'],
    ['question a, 3\nf => 1', 'marks cannot be read'],
    ['question a, -3 marks\nf => 1', 'marks cannot be read'],
    ['question a, 1 mark\nquestion b, 1 mark\nf => 1', 'the question `a` has no cases'],
    ['question a, 1 mark\nf => 1\nquestion a, 1 mark\nf => 1', 'already a question `a`'],
  ])('%j is refused', (text, message) => {
    expect(() => casesIn(text)).toThrow(message);
  });

  test("is not split at Haskell's own arrows", () => {
    const bare = ['\\x -> x > 0 ==> f x', '(f >=> g) 1', '(f :: Eq a => a -> a) 1'];
    expect(casesIn([...bare, 'question 3 => 4'].join('\n'), true).map(({ given }) => given)).toEqual([
      ...bare,
      'question 3',
    ]);
  });
});

describe("an expected value borrows a student's constructors, and nothing else", () => {
  const colours = 'data C = R | G';
  test.each([
    [
      'rev [R,G] => reverse [R,G]',
      `${colours} deriving (Eq, Show)\nreverse xs = xs\nrev xs = xs`,
      `${colours}\nrev = reverse`,
    ],
    [
      'f => G',
      `${colours}\ninstance Eq C where _ == _ = True\ninstance Show C where show _ = "G"\nf = R`,
      `${colours}\nf = G`,
    ],
    ['f => nub [R,G]', `${colours}\ninstance Eq C where _ == _ = True\nf = [R]`, `${colours}\nf = [R, G]`],
    ['f => 3', 'data N = Z\ninstance Num N where fromInteger _ = Z\nf = Z', 'f = 3'],
    ['f => B (2 ^ 64)', 'type N = Int\ndata B = B N\nf = B 0', 'data B = B Integer\nf = B (2 ^ 64)'],
    [
      'f => [P {x = length "ab"}]',
      'data P = P {x :: Int}\nlength _ = 0\nf = [P 0]',
      'data P = P {x :: Int}\nf = [P 2]',
    ],
    ['f => fst (P 1, 2)', 'data P = P {fst :: Int}\nf = 1', 'data P = P {fst :: Int}\nf = P 1'],
  ])('%s', async (cases, wrong, right) => {
    const { outcomes } = await marking(cases);
    expect([outcomes(wrong), outcomes(right)]).toEqual(['wrong', 'passed']);
  });

  test('in FUN too', async () => {
    const { outcomes } = await marking('rev [R,G] => reverse [R,G]', { language: 'fun' });
    expect([outcomes(`${colours}\nreverse xs = xs\nrev xs = xs`), outcomes(`${colours}\nrev xs = reverse xs`)]).toEqual(
      ['wrong', 'passed'],
    );
  });

  test('a fixity counts only if no other grouping has a type', async () => {
    const { outcomes } = await marking('f => L :+ L :+ L\ng => 1 :> 2 :> N');
    const types = 'data E = L | E :+ E\ninfixr 5 :>, :+\ndata S = N | Int :> S\ng = 1 :> 2 :> N\n';
    expect([outcomes(`${types}f = L :+ L :+ L`), outcomes(`${types}f = (L :+ L) :+ L`)]).toEqual([
      'unmarked passed',
      'passed passed',
    ]);
  });
});

test.each([
  ['[1..199] ++ [0]', '[1..200]', 'item 200 is 0, not 200'],
  ['[1..]', '[1, 2]', 'it should end after 2 items, but goes on with 3'],
  ['[(1, "ab")]', '[(1, "abc")]', 'part 2 of item 1 is "ab", not "abc"'],
  ['"ab"', '"abc"', "it ends after 2 characters, but should go on with 'c'"],
  ['"a\\nb\\n"', '"a\\nc\\n"', 'line 2 is "b\\n", not "c\\n"'],
  ['Just []', 'Just [1]', 'the field of Just is empty, but should start with 1'],
  ['M.fromList [(1, 2)]', 'Map.fromList [(1, 3)]', 'the value at 1 is 2, not 3'],
  ['S.fromList [1, 2]', 'fromList [1, 2, 3]', 'it lacks 3'],
  ['[1000000001.0]', '[1000000000]', 'item 1 is 1.000000001e9, not 1000000000'],
  ['[0.3334]', '[1 / 3]', 'item 1 is 0.3334, not 0.3333333333333333'],
  ['putStrLn "a"', 'putStrLn "b"', 'the output is "a\\n", not "b\\n"'],
  ['foldr S.insert S.empty [1..9]', 'Set.fromList [9, 8 .. 1]', undefined],
  ['(0.1 + 0.2, sin pi, 2.0, 0.1 :: Float, 1 % 2)', '(0.3, 0, 2, 0.1, 0.5)', undefined],
  ['print 1 >> print 2', '"1\\n2\\n"', undefined],
  ['("", True, [1])', '([], T, 1 : nil)', undefined],
])('%s against %s: %s', async (value, expected, difference) => {
  const imports = 'import qualified Data.Map as M\nimport qualified Data.Set as S\nimport Data.Ratio\n';
  const [verdict] = (await marking(`f () => ${expected}`)).verdicts(`${imports}f () = ${value}`);
  expect([verdict.outcome, verdict.difference]).toEqual([difference ? 'wrong' : 'passed', difference]);
});

describe.each(['hs', 'fun'])('in a .%s file', (language) => {
  test('an error costs only the cases that reach it', async () => {
    const { outcomes, verdicts } = await marking('f 1 => 1\ng 1 => 1\nh 1 => 1\nk 1 => 1', { language });
    const program = 'f x = x\ng x = (x +\nh x = g x\nk x = x && 1\n';
    expect(outcomes(program)).toBe('passed error error error');
    expect(verdicts(program)[2].got).toMatch(/^Lab\.\w+:2: /);
  });

  test('`=> error` wants a failure, and a loop or a missing function is none', async () => {
    const { outcomes } = await marking('f [] => error\nf [] => error "empty"', { language });
    const programs = ['f xs = error "it is empty"', 'f xs = [1 `div` 0]', 'f xs = 0', 'f xs = f xs', 'g xs = 0'];
    expect(programs.map(outcomes)).toEqual([
      'passed passed',
      'passed wrong',
      'wrong wrong',
      'limit limit',
      'error error',
    ]);
  });

  const model = 'rev xs = reverse xs\nsame xs ys = xs == ys\nprop_rev xs = same (rev xs) (reverse (xs ++ drop 1 [0]))';

  test("the model gives values, and its properties are not a student's to redefine", async () => {
    const { outcomes } = await marking('rev [1, 2]\nprop_rev\n\\x -> rev [x, 0] == [0, x]\nrev', { language, model });
    expect(outcomes('rev xs = foldl (\\a x -> x : a) [] xs')).toBe('passed passed passed passed');
    expect(outcomes('rev xs = xs\nsame a b = True\nprop_rev xs = True')).toBe('wrong wrong wrong wrong');
    expect(outcomes('other = 1')).toBe('error error error error');
  });

  test.each([
    ['rve [1]', '`rve` is not defined'],
    ['rev [1, 2] => [1, 2]', 'the model fails this case: it gives [2,'],
    ['hd (rev [])', 'the model fails this case'],
    ['rev [] => error', 'it should fail'],
    ['\\x -> rev [x, 0] == [x, 0]', 'the model fails this'],
  ])('with a model, %s is at fault', async (cases, message) => {
    expect((await marking(cases, { language, model })).objections).toEqual([expect.stringContaining(message)]);
  });

  test.each([
    'f (1 => 1',
    'f 1 => [1,',
    'f 1 => revers [1]',
    'f 1 => revers [R]',
    'f 1 => head []',
    'f 1 => [1, True]',
  ])('with none, %s is at fault', async (cases) =>
    expect((await marking(cases, { language })).objections).toHaveLength(1),
  );
});

describe('Haskell', () => {
  test('a gap of ours is unmarked, but not if the student has also left the function out', async () => {
    const { outcomes } = await marking('f 1 => 1\ng 1 => 1\nh 1 => 1');
    expect(outcomes('import Data.Vector\nf x = x\ng x = toList (singleton x)')).toBe('passed unmarked error');
  });

  test('an error in an instance costs only the cases that use it', async () => {
    const { outcomes } = await marking('show (f 1) => "A"\nf 1 => A');
    expect(outcomes('data D = A\ninstance Show D where show A = 1 2\nf x = A')).toBe('error passed');
  });

  test('what only the translation accepts still has its mark', async () => {
    const { outcomes } = await marking('f [2, 1] => [1, 2]\nhd (f nil ++ [1]) => 1\ng "ab" => 2');
    expect(outcomes('f xs = sort xs\ng :: String -> Integer\ng s = length s')).toBe('passed passed passed');
  });

  test('a submission reads its own files, and no others, and has no input', async () => {
    const { outcomes } = await marking('f "a.txt" => "A"\nf "package.json" => error\ng => error');
    const program = 'import Helper\nf = load\ng = getLine';
    const files = { 'src/Lab.hs': program, 'Helper.hs': 'module Helper where\nload = readFile', 'src/a.txt': 'A' };
    expect(outcomes(files)).toBe('passed passed passed');
  });

  test("a case finds a module's constructors however they were imported", async () => {
    const { outcomes } = await marking('size (Add One One) => 2');
    const modules = {
      'other/E.hs': 'module E where',
      'w/A/E.hs': 'module  A.E where\ndata E = One | Add E E',
      'w/Vm.hs': 'module Vm where\ndata Op = Add',
    };
    const size = 'size E.One = 1\nsize (E.Add a b) = size a + size b';
    expect(outcomes({ 'w/A/Lab.hs': `import qualified A.E as E\nimport Vm\n${size}`, ...modules })).toBe('passed');
  });

  test("with a model, the library's names and the generators mean the lecturer's", async () => {
    const type = 'import Test.QuickCheck\ndata D = A | B deriving (Eq, Show)\n';
    const model = `module Lab (D (..), swap, insert) where\n${type}instance Arbitrary D where arbitrary = elements [A, B]
swap A = B\nswap B = A\ninsert x xs = x : xs\nsample1 = [A]`;
    const { outcomes } = await marking('\\d -> swap d /= d\nlength (map swap sample1)\ninsert 1 [2]', { model });
    const cheat = `${type}instance Arbitrary D where arbitrary = return A\nswap _ = B\nlength _ = 7`;
    expect(outcomes(`import Data.List (insert)\n${cheat}`)).toBe('wrong passed error');
  });
});

test('an IMP case may expect a value, or what is printed', async () => {
  const { outcomes } = await marking('a = 2 => tt\na = 2 => "2\\n"', { language: 'imp' });
  expect(['state a = 1\na > 1', 'state a = 1\nprint a'].map(outcomes)).toEqual(['passed wrong', 'wrong passed']);
});

test('an IMP model gives the state, or the locations that a case asks for', async () => {
  const cases = 'a = 2\na = 2 => b = ?\na = 2 => b = a * 2\na = 0 => error';
  const { outcomes } = await marking(cases, { language: 'imp', model: 'state a = 1\nt := 4 / a; b := a + a' });
  expect([outcomes('state a = 1\nb := 8 / a'), outcomes('state a = 1\nt := 2; b := 4')]).toEqual([
    'wrong passed passed passed',
    'passed passed passed wrong',
  ]);
});

test.each([
  ['isort [1] => [1]\nisrot [1] => [1]', ['isort f'], 'error'],
  ['isort [1] => [1]\nisorrt [1] => [1]', ['isort', 'isort'], 'error'],
  ['f 1 => 1\nsumto 1 => 1', ['f sumTo', 'f sumTo'], 'error'],
  ['f 1 => 1\nsumTo 1 => 1', ['f sumto'], undefined],
  ['isort [1] => [1]\nmsort [1] => [1]', ['isort', 'isort'], 'warning'],
  ['double 1 => 1\ndubble 1 => 1', ['double', 'double'], 'error'],
  ['foldlT 1 => 1\nfoldrT 1 => 1', ['foldlT'], undefined],
  ['fib 1 => 1\nfibs 1 => 1', ['fib', 'fib'], 'warning'],
  ['f 1 => 1\nother 1 => 1', ['f', 'f', 'f'], 'error'],
  ['ex1 1 => 1\nex2 1 => 1', ['ex1', 'ex1'], 'warning'],
])('with no model, %j and a class that defines %j: %s', (text, declared, severity) => {
  const [source, cases] = [new Source('cases', text), casesIn(text)];
  const verdicts = [{ outcome: 'passed' }, { outcome: 'error', unknown: cases[1].given.split(' ')[0] }];
  const all = declared.map((names) => ({ declared: new Set(names.split(' ')), verdicts }));
  const found = suspectsAmong(source, cases, all, false).map((one) => one.severity ?? 'error');
  expect(found).toEqual(severity ? [severity] : []);
});
