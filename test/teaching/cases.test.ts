import { expect, test } from 'vitest';
import { bash, cli, jsonLines, scratch } from '../helpers/cli.js';
import { sample } from '../helpers/programs.ts';

const files = scratch();

function tested(cases, programs, ...flags) {
  for (const [name, text] of Object.entries({ ...programs, cases })) files.write(name, text);
  return cli(['test', '--cases', 'cases', ...flags, '--', ...Object.keys(programs)], { cwd: files.folder });
}
const outcomes = ({ out }) => jsonLines(out).map(({ cases }) => cases.map(({ outcome }) => outcome).join(' '));

test('values are compared, not their spelling, and each file fails alone', () => {
  const cases = '-- two\nf 1 => 1 : 2 : nil  -- a comment\nnull (f 1) => False\n';
  const programs = {
    'right.fun': 'f x = [x, x + 1]\nin broken main',
    'right.hs': 'f x = [x .. 2]',
    'wrong.fun': 'f x = [x]',
    'stuck.fun': 'f x = tl nil',
    'endless.fun': 'f x = if x == 0 then [x] else f x',
    'bad.fun': 'f x = (',
  };
  const result = tested(cases, programs, '--format', 'json');
  expect([result.code, outcomes(result)]).toEqual([
    6,
    ['passed passed', 'passed passed', 'wrong passed', 'stuck stuck', 'limit limit', 'error error'],
  ]);
});

test("a student's declarations cannot change what is expected, but their constructors can be expected", () => {
  const cases = 'f 1 => T\ng "=>" => Box "=>"';
  const result = tested(cases, { 'a.fun': 'data B = Box [Char]\nT = 1\nf x = x\ng s = Box s' }, '--format', 'json');
  expect(outcomes(result)).toEqual(['wrong passed']);
});

test('an IMP case gives a state, and names the locations that matter', () => {
  const result = tested('a = 35, b = 14 => a = 7\na=4,b=6 => b = 2, a = -2', { 'gcd.imp': sample('gcd.imp') });
  expect(result).toMatchObject({
    code: 6,
    out: expect.stringMatching(/gcd.imp {2}1 of 2[\s\S]*: got b = 2, a = 2\n +secd-debug gcd.imp --set a=4|'a=4,b=6'/),
  });
});

test.each(['=1+1.fun', "-it's $(x).fun", 'a\x1b\n.fun'])('the name %j stays text in CSV and in the command', (name) => {
  const programs = { [name]: 'f x = x' };
  expect(tested("f 'a' => 'b'", programs, '--format', 'csv').out).toMatch(/^file,passed,of,cases\n"[^=-]/);
  const [{ cases }] = jsonLines(tested("f 'a' => 'b'", programs, '--format', 'json').out);
  expect(bash(`${cases[0].debug} --batch -x end`, files.folder).stdout).toContain("result: 'a'");
});

test('feedback keeps its hints, and Haskell is lazy', () => {
  const { out } = tested('sumTo 3 => 6', { 'name.hs': 'sumto n = 6', 'lazy.hs': 'sumTo n = sum (take n [1..])' });
  expect(out).toMatch(/lazy.hs +1 of 1[\s\S]*did you mean `sumto`\?/);
});

test('a bad case is refused with its place', () => {
  expect(tested('f 1 => 1\nf 2 = 2', { 'a.fun': 'f x = x' })).toMatchObject({
    code: 2,
    err: expect.stringContaining('cases:2:1: error: this case has no `=>`'),
  });
});

test('values that differ only beyond the length that is compared do not pass', () => {
  const long = (last) => `(replicate 2000 (2 ^ 2000), ${last})`;
  const cases = `f => ${long(2)}\n0 => ${long(2)}`;
  expect(outcomes(tested(cases, { 'a.hs': `f = ${long(1)}` }, '--format', 'json'))).toEqual(['limit wrong']);
});
