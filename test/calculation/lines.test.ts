import { describe, expect, it } from 'vitest';
import { linesOn, printed } from '../helpers/calculation.ts';
import { onHaskell } from '../helpers/haskell.ts';

const lines = (expression, program = '', options = {}) =>
  linesOn(onHaskell(program, { expression, ...options }), options);
const texts = (...args) => lines(...args).map(({ text }) => text);

describe('the library', () => {
  it('shows its equations when asked', () => {
    expect(printed(lines('foldl (+) 0 [1,2]', '', { showsLibrary: true }))).toBe(`\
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
    ['map (* 2) [1,2,3]', '[2,4,6]'],
    ['filter even [1,2,3,4]', '[2,4]'],
    ['words "a b"', '["a","b"]'],
    ['show 120', '"120"'],
  ])('takes one line for %s', (expression, value) => {
    expect(texts(expression)).toEqual([expression, value]);
  });
});
