import { expect, test } from 'vitest';
import { verdictOn } from '../../src/cli/verdict.ts';
import { cli, scratch } from '../helpers/cli.js';

const { folder, write } = scratch();

function check(text, args = [], input = '') {
  write('p.hs', text);
  return cli(['check', 'p.hs', '--machine', 'haskell', ...args], { cwd: folder, input });
}

test('the machine and the semantics read the same input', () => {
  const { code, out } = check('main = interact (unlines . map reverse . lines)', [], 'ab\ncd\n');
  expect([code, out.replace(/\d+ steps/, 'N steps')]).toEqual([
    0,
    'p.hs\n  main :: IO ()\n  big-step  ba, dc\n  haskell   ba, dc  (N steps)\n  agree\n',
  ]);
});

test('an error that nothing reaches still fails the file', () => {
  const { code, out, err } = check("f :: Int\nf = 'a'\ng = 2", ['--eval', 'g']);
  expect([code, out]).toEqual([1, '']);
  expect(err.match(/p\.hs:2:5/g)).toHaveLength(1);
});

test.each([
  ['main = print 1 >> error "no"', [], 0, 'agree: all are stuck'],
  ['main = let x = x + 1 in print x', [], 0, 'agree: all are stuck'],
  ['f = (+)', ['--eval', 'f 1 2'], 0, 'agree'],
  ['f = (+)', [], 0, 'only definitions, so nothing was run'],
  ['main = print [1 ..]', ['--max-steps', '5000'], 4, 'undecided: a limit was reached'],
])('%s with %j', (text, args, code, verdict) => {
  const result = check(text, args);
  expect([result.code, result.out.trim().split('\n').at(-1).trim()]).toEqual([code, verdict]);
});

const ended = (kind, output, text = '') => ({ kind, output, text });

test.each([
  [ended('done', 'a\nb\n'), ended('done', 'a\nc\n'), 'DISAGREE: the outputs differ at line 2'],
  [ended('done', 'a'), ended('done', 'a\n'), 'DISAGREE: the outputs differ at line 1'],
  [ended('stuck', 'a\n'), ended('stuck', 'a\nb'), 'DISAGREE: the outputs differ at line 2'],
  [ended('done', 'a', 'a; exit code 2'), ended('done', 'a', 'a'), 'DISAGREE: the results differ'],
  [ended('stuck', 'a'), ended('done', 'a'), 'DISAGREE: the results differ'],
  [ended('stuck', '', 'divide by zero'), ended('stuck', '', 'no'), 'DISAGREE: the errors differ'],
  [ended('limit', 'ax'), ended('done', 'abc'), 'DISAGREE: the outputs differ at line 1'],
  [ended('limit', 'abcd'), ended('done', 'abc'), 'DISAGREE: the outputs differ at line 1'],
  [ended('limit', 'ab'), ended('done', 'abc'), 'undecided: a limit was reached'],
  [ended('stuck', undefined, 'one way'), ended('stuck', undefined, 'another'), 'agree: all are stuck'],
])('%j against %j is %s', (one, other, verdict) => {
  expect([verdictOn([one, other])[0], verdictOn([other, one])[0]]).toEqual([verdict, verdict]);
});
