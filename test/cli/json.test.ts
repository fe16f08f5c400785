import { expect, test } from 'vitest';
import { cli, jsonLines } from '../helpers/cli.js';

test('run and check give JSON, for a failure too', () => {
  expect(jsonLines(cli(['run', 'samples/fac.fun', '--format', 'json']).out)).toEqual([
    { file: 'samples/fac.fun', outcome: 'done', result: '120', steps: 57, machine: 'secd' },
  ]);
  const { code, out } = cli(['check', 'samples/fac.fun', 'missing.fun', '--format', 'json']);
  expect([code, jsonLines(out).map(({ outcome }) => outcome)]).toEqual([2, ['agree', 'error']]);
});

test('trace --full has the rest of E and the dump, and keeps the other keys', () => {
  const [record] = jsonLines(
    cli(['trace', 'samples/slides.fun', '--from', '11', '--to', '11', '--full', '--format', 'json']).out,
  );
  expect(record).toMatchObject({
    E: ['v = 4', 'u = M N'],
    D: 2,
    inherited: ['z = 4'],
    dump: [{ S: [], E: ['z = 4'], C: [] }, { S: ['F'] }],
  });
});
