import { expect, test } from 'vitest';
import { cli, scratch } from '../helpers/cli.js';
import { imp, resultOn } from '../helpers/programs.ts';

const files = scratch();

test.each([
  ['(C y := x * 2; z := y, [(x, 4), (z, -1)])', 'x = 4, y = 8, z = 8'],
  ['(E x + 1, [(x, 2)])', '3'],
  ['(E x = 2, [(x, 2)])', 'T'],
  ['(E -1, [])', '-1'],
  ['(C skip,[("x",(-1)),(\'y\',true),(end,0)])', 'end = 0, x = -1, y = T'],
  ['(COM x = 1, [])', 'x = 1'],
  ['(COM if x == 1 & y < 3 then x = 2; y = x else skip, [(x, 1), (y, 0)])', 'x = 2, y = 2'],
  ['(EXP x == 1 & true, [(x, 1)])', 'T'],
  ['(C while x > 0 do x := x - 1;\n   y := 1,\n [(x, 2)]\n)', 'x = 0, y = 1'],
  ['(C repeat (C := 1; E := 2) until C = 1, [])', 'C = 1, E = 2'],
])('%s', (text, expected) => {
  expect([resultOn('css', text), resultOn('css-interpreted', text)]).toEqual([expected, expected]);
  expect(imp(text).warnings.filter(({ severity }) => severity !== 'note')).toEqual([]);
});

const SHEET = `Sheet 1
(C x := (1, [(x, 0)])
(C x := x + 1, [(x, 1)]
(C x := x + 1, [(x, 2)])  (E y, [])
(COM x = 7, [])
(COM x = 8, [])
`;
const sheet = files.write('sheet.txt', SHEET);

test('run does each, and goes on past a bad one', () => {
  const { code, out, err } = cli(['run', sheet]);
  expect([code, out.split('\n')]).toEqual([
    1,
    [
      '-- program 1, line 2',
      '-- program 2, line 3',
      '-- program 3, line 4',
      'x = 3',
      '-- program 4, line 4',
      '-- program 5, line 5',
      'x = 7',
      '-- program 6, line 6',
      'x = 8',
      '',
    ],
  ]);
  expect(err.match(/(warning|error|stuck|note):/g)).toEqual(['warning:', 'error:', 'error:', 'stuck:', 'note:']);
});

test('so does check', () => {
  const { code, out } = cli(['check', sheet]);
  expect([code, out.match(/agree/g).length]).toEqual([1, 4]);
});

test('a flag picks one, and what shows only one says so', () => {
  expect(cli(['run', sheet, '--program', '3', '--set', 'x=9'])).toEqual({ code: 0, out: 'x = 10\n', err: '' });
  expect(cli(['run', sheet, '--program', '7'])).toMatchObject({
    code: 2,
    err: expect.stringContaining('has 6 programs'),
  });
  expect(cli(['compile', 'samples/coursework.imp']).err).toContain('the first of 3 programs');
});

test('the debugger starts on one that loads, lists them, switches, and saves the choice', () => {
  const moment = `${files.folder}/moment.secd`;
  const { out, err } = cli([
    sheet,
    '--batch',
    '-x',
    'program',
    '-x',
    'program 1',
    '-x',
    'program 5',
    '-x',
    `save ${moment}`,
  ]);
  expect([out, err]).toEqual([
    expect.stringContaining('▶ 3  (C x := x + 1, [(x, 2)])'),
    expect.stringMatching(/program 3 of 6[\s\S]*never closed/),
  ]);
  expect(cli([sheet, '--batch', '--script', moment, '-x', 'end']).out).toContain('result: x = 7');
});
