import { describe, expect, test } from 'vitest';
import { preludeNames } from '../../src/haskell/to-fun/names/prelude.ts';
import { haskell } from '../helpers/programs.ts';

describe('the prelude', () => {
  test('all of it type-checks and lowers', () => {
    const names = preludeNames('functions');
    const { functions, warnings } = haskell(names.map((name, index) => `use${index} _ = (${name})`).join('\n'));
    expect(names.filter((name) => !functions.some((fn) => fn.name === name))).toEqual([]);
    expect([names.length > 150, warnings]).toEqual([true, []]);
  });

  test('only what is used is compiled', () => {
    expect(haskell('main = length (map id [])').functions.map(({ name }) => name)).toEqual([
      'main',
      'length',
      'map',
      'id',
    ]);
  });
});
