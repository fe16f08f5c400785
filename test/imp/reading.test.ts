import { describe, expect, test } from 'vitest';
import { printPhrase } from '../../src/imp/syntax/print.ts';
import { reportAll } from '../../src/source/report.ts';
import { cli, scratch } from '../helpers/cli.js';
import { debug, failureOf, imp, resultOn } from '../helpers/programs.ts';

const meaning = (text, options) => printPhrase(imp(text, options).body);
const result = (text, options) => resultOn('css', text, { maxSteps: 10_000, ...options });
const remarks = (text, options) => reportAll(imp(text, options).warnings).join('\n');

describe('indentation', () => {
  const FACTORIAL = 'x := 4; y := 1;\nwhile x > 1 do\n  y := y * x;\n  x := x - 1;\nz := y';

  test('marks a body where the loop could not otherwise end, and a note says so', () => {
    expect(result(FACTORIAL)).toBe('x = 1, y = 24, z = 24');
    expect(remarks(FACTORIAL)).toBe('note: read with a body marked by indentation (--notation layout)');
    expect(result(FACTORIAL, { notation: 'standard' })).toMatch(/^limit/);
  });

  test('otherwise keeps the standard meaning, and the warning names the flag', () => {
    const text = 'x := 2; y := 0;\nwhile x > 0 do\n  x := x - 1;\n  y := y + 1';
    expect([result(text), result(text, { notation: 'layout' })]).toEqual(['x = 0, y = 1', 'x = 0, y = 2']);
    expect(remarks(text)).toMatch(/laid out as part of the `while`.*--notation layout/s);
  });

  test('is not chosen if the loop cannot end either way', () =>
    expect(remarks('x := 1;\nwhile x > 0 do\n  y := 1;\n  z := 2')).toMatch(/never ends/));

  test.each([
    ['while a do\n  b := 1; c := 2\n  a := F\nd := 1', 'while a do (b := 1; c := 2; a := F); d := 1'],
    ['while a do b := 1;\n           a := F;\nd := 1', 'while a do (b := 1; a := F); d := 1'],
    ['while a do a := F; d := 1', 'while a do a := F; d := 1'],
    [
      'while a do\n\twhile b do\n\t\tc := 1;\n\t\tb := F;\n\ta := F',
      'while a do (while b do (c := 1; b := F); a := F)',
    ],
    [
      'if a then\n  b := 1;\n  c := 2\nelse\n  d := 3;\n  e := 4;\nf := 5',
      'if a then (b := 1; c := 2) else (d := 3; e := 4); f := 5',
    ],
    [
      'if a then\n  if b then\n    c := 1\n  d := 2\nelse\n  e := 3',
      'if a then (if b then c := 1 else skip; d := 2) else e := 3',
    ],
    ['if a then\n  if b then c := 1\nelse c := 2', 'if a then if b then c := 1 else skip else c := 2'],
    ['if a\n  then b := 1\n  else b := 2;\n  c := 3', 'if a then b := 1 else b := 2; c := 3'],
    [
      'if a then\n  b := 1\nelse if c then\n  b := 2\n  d := 3\ne := 4',
      'if a then b := 1 else if c then (b := 2; d := 3) else skip; e := 4',
    ],
    ['while a &&\n      b do\n  c := 1\n  a := F', 'while a && b do (c := 1; a := F)'],
    ['while (a)\n  b = 1;\n  a = F;\nc = 2;', 'while a do (b := 1; a := F); c := 2'],
  ])('with --notation layout, %j is %s', (text, meant) => expect(meaning(text, { notation: 'layout' })).toBe(meant));

  test("is the last resort, as for Python's colons", () =>
    expect(result('n = 3\ns = 0\nwhile n > 0:\n  if n % 2 == 0:\n    s += n\n  else:\n    s += 1\n  n -= 1')).toBe(
      'n = 0, s = 4',
    ));
});

test.each([
  ['x <- 1; y ← x + 1; if y<-1 then z<-1 else z <- -2', 'x = 1, y = 2, z = -2'],
  ['y <- 0; x <- y <- 1', 'x = 1, y = 1'],
  ['x = 5;\ny = 2 * --x;', 'x = 4, y = 8'],
  ['output <- 1; output += 2', 'output = 3'],
  ['program\n  var n, s : nat;\nbegin\n  n := 2; s := s + n;\nend', 'n = 2, s = 2'],
  ['var a := 2; while a > 0 do var t : int := a in a := t - 1; end; b := a end', 'a = 0, b = 0, t = 1'],
  ['let a = 1; if a = 1 then var t := 2 in a := t', 'a = 2, t = 2'],
  ['s := 0; for i from 1 by 2 to 5 do s := s + i done', 'i = 7, s = 9'],
  ['s := 0; step := 1; for i := 6 to 1 step -3 do s := s + i * step', 'i = 0, s = 9, step = 1'],
  ['n := 2; for n do n := n + n od', 'n = 8'],
  ['x = 1; b = x = 0; if (b) y = 1; else y = 2;', 'b = F, x = 1, y = 2'],
  ['x<-1', 'x = 1'],
  ['state x = 5\n-- one command\nx <- x + 1', 'x = 6'],
  ['x <- 0; if (x<-1) then y <- 1 else y <- 2', 'x = 0, y = 2'],
  ['x := 7; x += 3; x -= 1; x *= 2 + 1; x /= 2; x %= 8', 'x = 5'],
  ['x = 3; y = 0; while (x > 0) { x--; ++y; y++ }', 'x = 0, y = 6'],
  ['x = 2; while (x > 0) {--x;}', 'x = 0'],
  ['x = 5;\ny = x--;', 'x = 4, y = 5'],
  ['x := 5;\ny := x--;', 'x = 4, y = 5'],
  ['x = 5;\ny = --x;\nz = 2 * x++ + 1;', 'x = 5, y = 4, z = 9'],
  ['x = 2\nx--\n--x\ny = x', 'x = 0, y = 0'],
  [
    's = 0; for (int i = 0; i < 4; i++) s += i; for (int i = 0, j = 3; i < j; i++, j--) { s++; }',
    'i = 2, j = 1, s = 8',
  ],
  ['i = 9; for (; i < 3;) i++; do { i--; } while (i > 20);', 'i = 8'],
  ['var x = 1; var y := x + 1, b; let z = 3; if b then z := 0', 'b = F, x = 1, y = 2, z = 3'],
  ['let var x = 1 in let var y = 2 in x := x + y', 'x = 3, y = 2'],
  ['let var x := 2; var y := 0 in while x > 0 do x := x - 1; y := y + 2 end end; z := y', 'x = 0, y = 4, z = 4'],
  [
    'program sum;\nvar\n  i, s: integer;\n  b: boolean;\nbegin\n  for i := 1 to 3 do s := s + i\nend.',
    'b = F, i = 4, s = 6',
  ],
  ['var n : int := 4; n := n + 1', 'n = 5'],
  [
    '{ Sums to three }\nx := 3; { while x is not 0 } s := 0;\nwhile x > 0 do { s := s + x; x := x - 1 } { done }',
    's = 6, x = 0',
  ],
  ['{ x = 0 }\nx := 1\n{ x = 1 }', 'x = 1'],
  ['x := 1;\nwhile x > 0 do { count down }\n  x := x - 1', 'x = 0'],
  ['% a comment\nx := 7 % 4', 'x = 3'],
  ['x := 1; writeln(x); writeln; writeln()', '1, , , x = 1'],
  ['x, y := 2, 3', 'x = 2, y = 3'],
  ['x, y := 2, 3; x, y := y, x + y; p, q := T, F; p, q := q, p', 'p = F, q = T, x = 3, y = 5'],
  ['a = b = 0; c = d = a + 1; if (a == b) e = 1;', 'a = 0, b = 0, c = 1, d = 1, e = 1'],
  ['x = 1; b = (x = 1); if (b = true) y = 2; c = x = x', 'b = T, c = T, x = 1, y = 2'],
  ['x := 1; b := x < 2 = true; c := x > 2 = x > 3', 'b = T, c = T, x = 1'],
  ['var := 1; let := var + 1; in := let; output := in; x := output', 'in = 2, let = 2, output = 2, var = 1, x = 2'],
])('%j ends in %s', (text, state) => expect(result(text)).toBe(state));

test('a read may be a value', () =>
  expect(result('x = read(); y := input()', { input: ['4,5'], notation: 'equals' })).toBe('x = 4, y = 5'));

test.each([
  'x := 1 -- x;',
  'x := 1; --x\ny := x',
  'x := 1;\n--skip;\ny := x-- the same',
  'x := 1 {- x--; -}',
  'y := 1; x := y---- done',
  'state x = 1\nx < -1',
  'x := 1; b := x<-1',
])('%j is still read in the standard way', (text) => {
  expect(meaning(text)).toBe(meaning(text, { notation: 'standard' }));
  expect(remarks(text)).not.toMatch(/note/);
});

test.each([
  ['try x := 1 catch x := 2', /1:1: error: IMP has no exceptions/],
  ['x := 1;\ntry\n  x := 2', /2:1: error: IMP has no exceptions/],
  ['havoc x; y := x', /no nondeterminism, which `havoc`/],
  ['x := 1; p := &x', /no pointers, which `&`/],
  ['x = 1;\n*p = 3;', /no pointers, which `\*`/],
  ['read X; Y := cons (hd X) X', /no lists or trees/],
  ['while T do break', /no jumps/],
  ['x := 1; assert x > 0', /no assertions/],
  ['int x = 1; { int x = 2; } y = x;', /no nested scopes.*the outer one/s],
  ['x := 1; let var x = 2 in y := x', /no nested scopes/],
  ['x = 3; while (x-- > 0) y = 1;', /`x--` cannot stand outside an assignment/],
  ['x = 3; y = x++ + x;', /`x\+\+` cannot stand in a command that has `x` twice/],
  ['x = 3; y = x > 9 && z++ > 0;', /beside `&&`/],
  ['x, y := 1', /assigns 1 value to 2 locations/],
  ['x, x := 1, 2', /`x` is assigned twice/],
  ['x = 1; if (x = 2) y = x == 1;', /the condition should have type `bool`/],
  ['x := 1;\nwhile x > 0 do { pritn x }\nx := 0', /error/],
  ['x := 1; b := 0 < x < 2', /comparisons do not chain/],
])('%j is refused', (text, why) => expect(failureOf(() => imp(text))).toMatch(why));

test('a division that another language would round the other way is warned of, and no other', () => {
  expect(remarks('int x = 3; x = x - 10; y = x / 2;')).toMatch(/-7 \/ 2 is -4; in C, Java and Pascal it is -3/);
  expect(remarks('x := -7 mod 2')).toMatch(/-7 % 2 is 1; .* it is -1/);
  expect(remarks('int x = 9; x = x - 1; y = x / 3; z = -8 / 2;')).not.toMatch(/warning/);
  expect(remarks('x := -7 / 2')).toBe('');
});

test('--zero starts what nothing else sets at 0 or F, and the error for an unset location names it', () => {
  const text = 'state a = 1\nif p then a := 9; c := a + b + d';
  expect(result(text, { zero: true, settings: ['d=5'] })).toBe('a = 1, b = 0, c = 6, d = 5, p = F');
  const { session, run } = debug('css', 'x := y');
  run('end');
  expect(session.position.halt.hint).toContain('--zero');
});

test('a word that only some notations have is a location where an operand is due', () =>
  expect(result('x := var + 1\nprint (output) * in; y := (const)', { zero: true })).toBe(
    '0, const = 0, in = 0, output = 0, var = 0, x = 1, y = 0',
  ));

test.each([
  ['x := 5; y := x-- + 1;\nz := y', /`--` starts a comment/],
  ['x := 5;\n--x;\ny := x', /`--` starts a comment/],
  ['#define N 10\nx = 1; y = N;', /for a constant/],
  ['x := 7\n% swap\n', /`%` takes a remainder/],
  ['{ Start at one }\nx := 1;\n{ x := 2 }', /these braces hold commands/],
  ['var n : nat; n := n - 1', /on natural numbers it is 0/],
  ['d := 2; for i := 1 to 5 by d do skip', /taken to be positive/],
  ['b = 1; c = 2; a = b = c;', /the second `=` here compares/],
  ['var Sum : integer;\nbegin sum := 1; x := Sum end.', /`sum` and `Sum` are two locations/],
])('%j may be meant otherwise, and is warned of', (text, doubt) => expect(remarks(text)).toMatch(doubt));

test.each([
  'x := 5; -- x;\ny := x-- the same',
  'x := 7\n  % x',
  '{ Count } x := 1; while x > 0 do { x := 0 }',
  'b = 1; a = (b = 1);',
  'var n, N; n := 1; N := 2',
])('%j leaves no doubt', (text) => expect(remarks(text)).not.toMatch(/warning/));

describe('a declaration in a block', () => {
  test('cannot hide a location of the starting state', () => {
    expect(failureOf(() => imp('state x = 5\nlet var x = 1 in y := x'))).toMatch(/no nested scopes.*the outer one/s);
    expect(failureOf(() => imp('let var x = 1 in y := x', { settings: ['x=5'] }))).toMatch(/given a starting value/);
  });

  test('may be given its value from outside', () =>
    expect(result('let var x in y := x', { settings: ['x=5'] })).toBe('x = 5, y = 5'));

  test('is warned of if it is read after the block', () => {
    expect(remarks('state x = 5\n{ int x = 2; } y = x;')).toMatch(/2:20: warning: .*value that it had in the block/);
    expect(remarks('for (int i = 0; i < 2; i++) {} i = 1; y = i;')).not.toMatch(/warning/);
  });
});

test.each([
  'x <- 1',
  'x := 1; x += 1',
  'x := 1; y := x--',
  'x, y := 1, 2',
  'var x := 1',
  'x := 1 { one }',
  'writeln(1)',
  'x := 1; b := x < 1 = T',
  'for (x := 0; x < 1; x := x + 1) skip',
  'x := 1;\nwhile x > 0 do\n  y := 1;\n  x := 0',
])('--course refuses %j', (text) => expect(failureOf(() => imp(text, { course: true }))).toMatch(/course/));

describe('on the command line', () => {
  const files = scratch();
  const swap = files.write('swap.imp', 'x, y := y + z, x');

  test('--zero reaches `test`, whose results have no value that was kept aside', () => {
    const cases = files.write('cases.txt', 'x = 1, y = 2\n');
    const wrong = files.write('wrong.imp', 'x := y + z; y := 7');
    const { out } = cli(['test', wrong, '--cases', cases, '--model', swap, '--zero']);
    expect(out).toMatch(/y is 7, not 1.*--zero/s);
    expect(out).not.toContain('x_new');
  });

  test('nor has the result of `run`', () =>
    expect(JSON.parse(cli(['run', swap, '--zero', '--format', 'json']).out).result).toBe('x = 0\ny = 0\nz = 0'));

  test("--zero is in a worksheet's title", () =>
    expect(cli(['exercise', swap, '--zero']).out).toContain('swap.imp --zero'));
});
