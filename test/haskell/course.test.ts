import { describe, expect, test } from 'vitest';
import { failureOf, fun, haskell, imp, resultOn, value } from '../helpers/programs.ts';

describe('--course', () => {
  test('takes the grammar of the slides', () => {
    expect(
      value('F :: [int] -> int\nF l = if elist l then 0 else hd l + F (tl l)\nin F (1 : 2 : nil)', { course: true }),
    ).toBe('3');
    expect(
      resultOn('css', 'state l = 2\nwhile l > 0 do (l := l - 1; if T then skip else skip)', { course: true }),
    ).toBe('l = 0');
  });

  test.each([
    [fun, 'in (\\x -> x) 1', 'a lambda'],
    [fun, 'in let x = 1 in x', '`let`'],
    [fun, 'in hd [1]', 'a list in square brackets'],
    [fun, 'in elist []', 'a list in square brackets'],
    [fun, 'in T && F', '`&&`'],
    [fun, 'in True', '`True`'],
    [fun, 'f g = g nil\nin f elist', '`elist` without its list'],
    [fun, 'f :: a -> a\nf x = x\nin f 1', 'a type variable'],
    [fun, 'f x = x\nmain = f 1', 'a program expression without `in`'],
    [fun, 'f 0 = 1\nf n = n\nin f 1', '`0`'],
    [fun, 'in length nil', '`length`'],
    [haskell, 'main = print "a"', '`"a"`'],
    [imp, 'if T then x := 1', 'an `if` without `else`'],
    [imp, '{ x := 1 }', '`{`'],
    [imp, 'x := true', '`true`'],
    [imp, 'x := T || F', '`||`'],
    [imp, 'x := 1;', 'a `;` with no command after it'],
  ])('refuses %#: %2$s', (load, text, what) => {
    expect(() => load(text)).not.toThrow();
    expect(failureOf(() => load(text, { course: true }))).toContain(`${what} is not in the course's grammar`);
  });
});
