import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli, jsonLines } from '../helpers/cli.js';

const FOLDER = 'test/conformance';
const traces = readdirSync(FOLDER).filter((name) => name.endsWith('.jsonl'));

test('there are traces for every machine', () => {
  expect(new Set(traces.map((name) => name.split('.')[1]))).toEqual(new Set(['secd', 'css', 'css-interpreted']));
});

test.each(traces)('%s matches step for step', (name) => {
  const [program, machine] = name.split('.');
  const expected = jsonLines(readFileSync(`${FOLDER}/${name}`, 'utf8'));
  const { code, out } = cli([
    'trace',
    `${FOLDER}/${program}.${machine === 'secd' ? 'fun' : 'imp'}`,
    '--machine',
    machine,
    '--format',
    'json',
  ]);
  const keys = Object.keys(expected[0]);
  expect(jsonLines(out).map((record) => Object.fromEntries(keys.map((key) => [key, record[key]])))).toEqual(expected);
  expect(code).toBe(0);
});
