import { expect, test } from 'vitest';
import { linesOn } from '../helpers/calculation.ts';
import { machineOf } from '../helpers/programs.ts';

const linesOf = (name, text) => linesOn(machineOf(name, text)).map((line) => line.text);

test.each(['secd', 'krivine', 'lazy'])('on %s, a primitive that is passed as a function repeats no line', (name) => {
  expect(linesOf(name, 'at f = f 1 2\nin at (+)')).toEqual(['at (+)', '1 + 2', '3']);
  const lines = linesOf(name, 'at f = f [1]\nin at hd');
  expect(lines).toEqual([...new Set(lines)]);
});
