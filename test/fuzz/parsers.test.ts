import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode } from '../../src/source/decode.ts';
import { seeded } from '../helpers/generators.ts';
import { fun } from '../helpers/programs.ts';
import { MARKING } from './marking.ts';
import { PARSERS } from './parsers.ts';
import { outcome } from './texts.ts';

test.each(Object.entries(PARSERS))('%s: any text gives a result or a diagnostic', (_, { inputs, read }) => {
  const outcomes = new Set();
  fc.assert(
    fc.property(inputs, (input) => void outcomes.add(read(input))),
    seeded(600),
  );
  expect(outcomes.size).toBe(2);
});

test.each(Object.entries(MARKING))('%s: anything gives a result or a diagnostic', async (_, { inputs, read }) => {
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(inputs, async (input) => void outcomes.add(await read(input))),
    seeded(200),
  );
  expect(outcomes.size).toBe(2);
});

test('any bytes decode or are refused', () => {
  const outcomes = new Set();
  fc.assert(
    fc.property(
      fc.uint8Array({ maxLength: 200, size: 'max' }),
      (bytes) => void outcomes.add(outcome(() => fun(decode(bytes, 'bytes')))),
    ),
    seeded(300),
  );
  expect(outcomes).toContain('diagnostic');
});
