import { describe, expect, test } from 'vitest';
import { failureOf, imp, machineOf, resultOn } from '../helpers/programs.ts';

describe.each(['css', 'css-interpreted'])('on %s', (machine) => {
  test.each([
    ['state l = 6\n10 - l', '4'],
    ['state a = -7, p = T;\nb := a / 2; c := a % 2', 'a = -7, b = -4, c = 1, p = T'],
    ['state N = 4\nF := 1; while N > 0 do (F := F * N; N := N - 1)', 'F = 24, N = 0'],
    ['x := 0; while x < 3 do x := x + 1; y := x', 'x = 3, y = 3'],
    ['x := 0; if x = 1 then x := 5; y := 1', 'x = 0, y = 1'],
    ['if F then x := 1; else x := 2;', 'x = 2'],
    ['if T then if F then x := 1 else x := 2', 'x = 2'],
    ['begin x := 1; { y := 2; }; end', 'x = 1, y = 2'],
    ['not 1 = 2 and !(1 > 2) or false', 'T'],
    ['F && 1 / 0 = 0', 'F'],
    ['state := 1; // a comment\n// another\nstate := state + 1', 'state = 2'],
    ["l' :: int\na, b :: Bool\nl' := 1", "l' = 1"],
    ['__proto__ := 1; constructor := 2', '__proto__ = 1, constructor = 2'],
    ['skip', ''],
  ])('%s', (text, expected) => expect(resultOn(machine, text)).toBe(expected));

  test('--set adds to the state line and overrides it', () => {
    expect(resultOn(machine, 'state a = 1, b = 2\nc := a + b + d', { settings: ['b=20', 'd = -3'] })).toBe(
      'a = 1, b = 20, c = 18, d = -3',
    );
    expect(resultOn(machine, 'x', { settings: ['x=T'] })).toBe('T');
  });

  test('a state of more than one page keeps its locations apart', () => {
    const names = Array.from({ length: 600 }, (_, index) => `x${1000 + index}`);
    expect(resultOn(machine, names.map((name, index) => `${name} := ${index}`).join(';'))).toBe(
      names.map((name, index) => `${name} = ${index}`).join(', '),
    );
  });

  test.each([
    ['x := y', /rule (fetch|loc) does not apply: `y` has no value/],
    ['if 1 then skip', /rule br does not apply/],
    ['x := skip', /rule sto does not apply/],
    ['x := 1 + T', /rule op does not apply/],
  ])('untyped, %s gets stuck', (text, reason) => expect(resultOn(machine, text, { untyped: true })).toMatch(reason));
});

test('the right operand is compiled first', () => {
  expect([...machineOf('css', 'state l = 6\n10 - l').listing()]).toEqual(['FETCH(l) : PUSH(10) : OP(-)']);
});

test('location types are inferred through assignments and comparisons, in any order', () => {
  expect(imp('a := b; c := d = a; if b then skip; e := e').signatures()).toEqual([
    'a :: bool',
    'b :: bool',
    'c :: bool',
    'd :: bool',
    'e :: int',
    'program :: cmd',
  ]);
});

test.each([
  ['cuont=1', 'the program has no location `cuont`\n  hint: did you mean `count`?'],
  ['count=T', '`count` has type `int`, but T has type `bool`'],
  ['count', 'expected `=`'],
  ['count=1+1', 'expected `,` or the end'],
])('--set %s is refused', (setting, message) =>
  expect(failureOf(() => imp('count := count + 1', { settings: [setting] }))).toContain(message),
);

test.each([
  'while F do\n  x := 1;\ny := 2',
  'while F do (\n  x := 1;\n  y := 2\n)',
  '  if T then x := 1;\n  y := 2',
  'while F do x := 1; y := 2',
  'while F do (\n  if T then\n    x := 1;\n  y := 2\n)',
  '(if T then x := 1;\n y := 2)',
])('honest indentation gives no warning: %j', (text) => expect(imp(text).warnings).toEqual([]));
