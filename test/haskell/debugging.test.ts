import { describe, expect, test } from 'vitest';
import { describePosition } from '../../src/debugger/describe.ts';
import { textOf } from '../../src/source/source.ts';
import { cli } from '../helpers/cli.js';
import { debug, traceOf } from '../helpers/programs.ts';

const TREE = `data Tree = Leaf | Node Tree Int Tree
insert x Leaf = Node Leaf x Leaf
insert x t@(Node l y r)
  | x < y = Node (insert x l) y r
  | x > y = Node l y bigger
  where bigger = insert x r
insert _ t = t
main = foldr insert Leaf [2, 3, 1, 2]`;

const MSORT = `merge a b = a ++ b
msort l = if length l < 2 then l else
  let n = length l / 2 in
  let left = take n l in
  let right = drop n l in
  merge (msort left) (msort right)
in msort [5, 2, 8]`;

const labels = (text) => text.split('\n').map((line) => line.replace(/^[ ▶▾▸]*|\s+\[step.*$/g, ''));

describe("in the program's own words", () => {
  test('a let is part of its function in the call tree, the backtrace and the reduction', () => {
    const { run, say } = debug('secd', MSORT);
    run('break merge');
    run('continue');
    expect(say('backtrace')).toBe(
      [
        '▶ #0 merge [2] [8]  at test.fun:1',
        '  #1 msort [2, 8]  at test.fun:6',
        '  #5 msort [5, 2, 8]  at test.fun:6',
        '  #9 main  at test.fun:7',
      ].join('\n'),
    );
    expect(labels(say('calls')).filter((label) => label.startsWith('m'))).toEqual([
      'main = [5, 2, 8]',
      'msort [5, 2, 8] = [5, 2, 8]',
      'msort [5] = [5]',
      'msort [2, 8] = [2, 8]',
      'msort [2] = [2]',
      'msort [8] = [8]',
      'merge [2] [8] = [2, 8]',
      'merge [5] [2, 8] = [5, 2, 8]',
    ]);
    run('delete');
    run('start');
    run('break call msort.let_left');
    run('continue');
    expect(run('reduction').value).toBe(
      'let left = [5] in let right = drop 1 [5, 2, 8] in merge (msort left) (msort right)',
    );
    expect(say('show')).toContain('S: [5] : msort.let_left 1 [5, 2, 8]');
  });

  test.each([
    ['suc (suc zero)', '\\f x -> f ((\\f x -> f ((\\f x -> x) f x)) f x)'],
    ['(* (1 + 2))', '(* 3)'],
    ['first [4, 5]', '\\y -> y + 4'],
    ['even . (`div` 2)', 'even . (`div` 2)'],
    ['map (Just)', 'map Just'],
    ['local 1', 'go'],
  ])('%s shows as %s', (expression, shown) => {
    const text =
      'zero = \\f x -> x\nsuc n = \\f x -> f (n f x)\nfirst (x:_) = \\y -> y + x -- note\nlocal k = go where go n = n + k';
    expect(debug('secd', text).run(`print ${expression}`).value).toBe(shown);
  });

  test('so does a result on the screen, while `run` keeps the exact one', () => {
    const { run, session } = debug('secd', 'k x = \\y -> x\nin k 1');
    run('end');
    expect([describePosition(session)[1], ...session.machine.result(session.config, 99)]).toEqual([
      '  result: \\y -> 1',
      'k.lambda 1',
    ]);
  });

  test('the reduction passes over matching', () => {
    const { run } = debug('secd', 'len [] = 0\nlen (_:xs) = 1 + len xs\nin len [x * 2 | x <- [3, 4], x > 3]');
    const seen = Array.from({ length: 14 }, () => run('reduce') && run('reduction').value);
    expect([...new Set(seen)]).toEqual(
      expect.arrayContaining([
        'len [x * 2 | x <- [3, 4], x > 3]',
        'len [x * 2 | x <- [4], x > 3]',
        'len [8]',
        '1 + len []',
        '1 + 0',
        '1',
      ]),
    );
    expect(seen.join()).not.toMatch(/elist|hd|tl|each/);
  });
});

describe('patterns', () => {
  test('their variables are listed, printed, followed and tested', () => {
    const { run, say, session } = debug('secd', TREE);
    run('break insert if y == 2 && x == 3');
    run('continue');
    expect(say('env').split('\n')).toEqual([
      'r = Leaf',
      'y = 2',
      'l = Node Leaf 1 Leaf',
      't = Node (Node Leaf 1 Leaf) 2 Leaf',
      'x = 3',
    ]);
    expect(run('print bigger').value).toBe('Node Leaf 3 Leaf');
    expect(run('type l').value).toBe('Tree');
    const [, , left] = session.machine.view.bindings(session.config);
    expect([...left.parts()].map((row) => row.subject())).toEqual(['1: Leaf', '2: 1', '3: Leaf']);
    run('origin y');
    expect(textOf(session.machine.focus(session.config))).toBe('2');
  });

  test('a line breakpoint holds when its equation or guard is chosen', () => {
    const callsAt = (line) => {
      const { run, say, session } = debug('secd', TREE);
      run(`break ${line}`);
      const calls = [];
      while (run('continue') && session.position.stop === 'breakpoint') calls.push(/insert \d/.exec(say('frame'))[0]);
      return calls;
    };
    expect([2, 3, 4, 5, 7].map(callsAt)).toEqual([
      ['insert 2', 'insert 1', 'insert 3'],
      ['insert 1', 'insert 3'],
      ['insert 1'],
      ['insert 3'],
      ['insert 2'],
    ]);
  });

  test('the source marks the pattern and the guard being tried', () => {
    const { machine } = debug('secd', `${TREE.replace(/main.*/, '')}in insert 1 (Node Leaf 1 Leaf)`).session;
    const branches = traceOf(machine).filter((config) => machine.rule(config) === 'br');
    expect(branches.map((config) => textOf(machine.focus(config)))).toEqual(['Leaf', 'x < y', 'x > y']);
  });

  test('a function keeps a name that is also a new instruction', () => {
    const { say } = debug('secd', 'pack x = (x, x)\nin pack 1');
    expect([say('break pack'), say('break PACK')]).toEqual(['Set breakpoint 1 (pack).', 'Set breakpoint 2 (PACK).']);
  });
});

describe('lines', () => {
  test('`line` passes over the prelude, `backline` retraces it, and `step` goes in', () => {
    const { run, say, session, steps } = debug('secd', 'sq x =\n  x * x\nmain = sum (map sq [1, 2])');
    const place = () => /at (.*)/.exec(say('frame'))[1];
    const ahead = Array.from({ length: 4 }, () => [run('line') && session.config.step, place()]);
    expect(ahead.map(([, where]) => where)).toEqual(['test.fun:2', 'test.fun:2', 'test.fun:3', 'test.fun:3']);
    expect(steps('backline', 'backline', 'backline')).toEqual([ahead[1][0], ahead[0][0], 0]);
    run('step 10');
    expect([place(), say('list')]).toEqual([
      expect.stringMatching(/^prelude.fun:\d+$/),
      expect.stringContaining('map f (x:xs)'),
    ]);
    expect(run('print xs').value).toBe('[2]');
  });

  test('`line` works on IMP too', () => {
    const { steps } = debug('css', 'x := 1;\ny := x + 1;\nz := y');
    expect(steps('line', 'line', 'backline')).toEqual([2, 6, 2]);
  });
});

describe('endings', () => {
  test('a failed match can be rewound, and its value followed', () => {
    const { run, session, steps } = debug('secd', 'f [] = 0\nin f (map id [1])');
    const [end] = steps('end');
    expect(describePosition(session)[1]).toBe('  stuck: no equation of `f` matches, in the call `f [1]`');
    expect(steps('back')).toEqual([end - 1]);
    expect(run('print arg1').value).toBe('[1]');
  });

  test('the depth limit shows the calls that repeat', () => {
    const { code, err } = cli(['run', '-', '--max-depth', '500'], {
      input: 'fac 5 = 120\nfac n = n * fac (n - 1)\nin fac 1',
    });
    expect([code, err]).toEqual([4, expect.stringContaining('the calls repeat: fac 1, fac 0, fac (-1), fac (-2),')]);
    expect(cli(['run', '-e', 'length [1 ..]', '--max-depth', '500']).err).toContain('a list must have an end');
  });

  test("an error in the prelude is reported at the program's call", () => {
    expect(
      cli(['run', '-', '--lang', 'hs', '--machine', 'secd'], { input: 'main = do\n  print 1\n  print (head "")' }),
    ).toEqual({
      code: 3,
      out: '1\n',
      err: expect.stringMatching(
        /^<stdin>:3:10: stuck: `error` was called: the list is empty, in the call `head \[\]`/,
      ),
    });
  });

  test('a file with only definitions opens, offers print and eval, and has its types checked', () => {
    const text = 'double :: Int -> Int\ndouble x = 2 * x';
    const { run, session } = debug('secd', text);
    expect(describePosition(session)[1]).toMatch(/nothing to run.*`print EXPR`.*`eval EXPR`/);
    expect(run('print map double [1, 2]').value).toBe('[2, 4]');
    for (const command of ['calls', 'derivation', 'reduction', 'backtrace', 'eval double 4', 'end']) run(command);
    expect(describePosition(session)[1]).toBe('  result: 8');
    expect(cli(['check', '-', '--lang', 'hs'], { input: text })).toMatchObject({
      code: 0,
      out: expect.stringContaining('double :: Int -> Int'),
    });
    expect(cli(['run', '-'], { input: text })).toMatchObject({
      code: 1,
      err: expect.stringContaining('no program expression'),
    });
  });
});

test("users' strings stay text in tables and proofs", () => {
  const args = ['-e', '("`a|b` …\\ESC", 1, 2, 3, 4 + 1)'];
  expect(cli(['trace', ...args, '--format', 'markdown']).out).toContain('| `` "`a\\|b` \\8230\\ESC" `` |');
  expect(cli(['derive', ...args, '--format', 'latex']).out).toMatch(
    /\\AxiomC\{(\$\\mathcal\{D\}_\{\d\}\$(\\quad )?){5}\}/,
  );
  expect(cli(['run', '-e', 'putStr "a…\\n"'])).toMatchObject({ code: 0, out: 'a…\n' });
});

test('a breakpoint on a guard says that it waits for the guard to hold', () => {
  const { say } = debug('secd', 'f x\n  | x > 0 = 1\n  | otherwise = 2\nin f 0');
  expect([say('break 2'), say('break 4')]).toEqual([
    expect.stringContaining('when this line is chosen'),
    'Set breakpoint 2 (line 4).',
  ]);
});

test('a call that repeats because its argument lacks brackets is told so', () => {
  const { run, session } = debug('secd', 'fac n = if n == 0 then 1 else n * fac n-1\nin fac 3', { maxDepth: 50 });
  run('end');
  expect(session.position.halt.hint).toContain('`fac n-1` means `(fac n) -1`');
});

test.each(['status', 'inherited', 'krivine'])('help explains %s', (word) =>
  expect(debug('secd', '1').say(`help ${word}`)).toMatch(new RegExp(`^${word}: \\w`)),
);
