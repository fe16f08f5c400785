import { describe, expect, test } from 'vitest';
import { reportAll } from '../../src/source/report.ts';
import { failureOf, imp, resultOn } from '../helpers/programs.ts';

const result = (text, options) => resultOn('css', text, { maxSteps: 10_000, ...options });
const remarks = (text, options) => reportAll(imp(text, options).warnings).join('\n');

describe('an integer as a test', () => {
  test('is true unless it is 0, in a file of another notation', () => {
    const text = 'int n = 3, s; p = true;\nwhile (n) { if (n % 2 && p) s += n; if (!n || 0) s = 99; n--; }';
    expect(result(text)).toBe('n = 0, p = T, s = 4');
    expect(remarks(text)).toMatch(/--notation truth,/);
  });

  test("is a type error in the course's notation, whose hint names the flag", () => {
    const text = 'n := 2; s := 0;\nwhile n do\n  s := s + n;\n  n := n - 1';
    expect(failureOf(() => imp(text))).toMatch(/should have type `bool`.*--notation truth/s);
    expect(result(text, { notation: 'truth' })).toBe('n = 0, s = 3');
    expect(remarks(text, { notation: 'truth' })).toMatch(/^note: .*indentation/);
  });

  test('is not offered for another type error', () =>
    expect(failureOf(() => imp('n := 1; if n then n := T'))).not.toMatch(/--notation/));
});

describe('`loop`', () => {
  test('counts its turns beforehand', () =>
    expect(result('n := 2; LOOP n DO LOOP n DO n := n + 1 END END')).toBe('n = 8'));

  test('leaves a location of that name alone', () =>
    expect(result('loop <- 2; turns1 <- 5; loop loop do loop += turns1 end')).toBe('loop = 12, turns1 = 5'));

  test('is on natural numbers if the locations are registers', () => {
    expect(result('x1 := 2; x0 := 3; LOOP x1 DO x0 := x0 - 2 END')).toBe('x0 = 0, x1 = 2');
    expect(result('a := 2; b := 3; LOOP a DO b := b - 2 END')).toBe('a = 2, b = -1');
  });
});

test('a register that goes below 0 is warned of, and --notation naturals stops it there', () => {
  const text = 'x1 := 1; x0 := succ(0); WHILE x1 != 0 DO x0 := x0 - 3; x1 := pred(x1) END';
  expect([result(text), result(text, { notation: 'naturals' })]).toEqual(['x0 = -2, x1 = 0', 'x0 = 0, x1 = 0']);
  expect(remarks(text)).toMatch(/1 - 3 is -2.*--notation naturals/s);
  expect(remarks(text.replace('- 3', '- 1'))).not.toMatch(/warning/);
});
