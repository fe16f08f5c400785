import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, jsonLines, scratch } from '../helpers/cli.js';
import { writeAll, zipOf } from '../helpers/zips.js';

function inFolder(files) {
  const folder = writeAll(scratch().folder, files);
  return { folder, run: (line, options) => cli(line.split(' '), { cwd: folder, ...options }) };
}
const outcomes = ({ out }) => jsonLines(out).map(({ cases }) => cases.map(({ outcome }) => outcome).join(' '));
const moodle = (name, id, file) => `${name}_${id}_assignsubmission_file_/${file}`;

const CASES = 'question double, 3 marks\ndouble 1\ndouble 2\nquestion insert, 1 mark\ninsert 1 [2]';
const RIGHT = 'import Given\ndouble x = two * x\ninsert x xs = x : xs';
const lab = inFolder({
  cases: CASES,
  'Model.hs': `module Model where\n${RIGHT}`,
  'Given.hs': 'module Given where\ntwo = 2',
  'class.zip': zipOf({
    [moodle('Ann Lee', 1, 'Lab.hs')]: RIGHT,
    [moodle('Ann Lee', 1, 'Draft.hs')]: 'double = undefined',
    [moodle('Ann Lee', 2, 'work.zip')]: zipOf({ 'Q1.hs': 'double x = x * x\nbad = (', 'Q2.hs': 'insert = (:)' }),
    [moodle('Bo', 3, 'Lab.hs')]: 'import Model',
    [moodle('=Cy', 4, 'Lab.hs')]: 'import Data.Vector\ndouble x = 2 * x\ninsert = cons',
    [moodle('Di', 5, 'essay.pdf')]: '',
  }),
});

test('a class has a row for each student, and feedback that names nobody else', () => {
  const result = lab.run('test class.zip --cases cases --model Model.hs --format json --out feedback');
  const rows = jsonLines(result.out);
  expect([result.code, ...rows.map((row) => [row.student, row.id, row.marks, row.outOf, row.compiles])]).toEqual([
    6,
    ['=Cy', '4', null, 4, true],
    ['Ann Lee', '1', 4, 4, true],
    ['Ann Lee', '2', 2.5, 4, false],
    ['Bo', '3', 0, 4, false],
    ['Di', '5', 0, 4, null],
  ]);
  expect(rows[1]).toMatchObject({
    file: `class.zip/${moodle('Ann Lee', 1, 'Lab.hs')}`,
    notes: ['passed over Draft.hs'],
  });
  expect(readdirSync(join(lab.folder, 'feedback'))).toHaveLength(5);
  expect(readFileSync(join(lab.folder, 'feedback/Ann-Lee_2.feedback.txt'), 'utf8')).toMatch(
    /^Ann Lee \(2\)\nfile: work.zip\/Q1.hs\n[\s\S]*2.5 of 4 marks[\s\S]*does not compile: Q1.hs:2[\s\S]*double 1 => 2: got 1\n +secd-debug Q1.hs --eval 'double 1'\n$/,
  );
});

test('the gradebook has a column for each question, and the report groups failures by case', () => {
  const lines = lab.run('test class.zip --cases cases --model Model.hs --format gradebook').out.split('\r\n');
  expect(lines.slice(0, 3)).toEqual([
    '\ufeff"name","id","double","insert","total"',
    '"\'=Cy","4",3,,',
    '"Ann Lee","1",3,1,4',
  ]);
  expect(lab.run('test class.zip --cases cases --model Model.hs').out).toContain(
    'line 2, double 1 => 2: 2 of 5 pass\n  got 1\n    Ann Lee (2)\n',
  );
});

test('a case at fault is exit 2, with its place and no marks', () => {
  const { run } = inFolder({
    'c/a.fun': 'isort l = l',
    'c/b.fun': 'isort l = l',
    cases: 'isort [1] => [1]\nisrot [1] => [1]',
  });
  expect(run('test c --cases cases')).toMatchObject({
    code: 2,
    out: '',
    err: expect.stringMatching(/^cases:2:1: error: no submission defines `isrot`/),
  });
  expect(run('test c --cases - --model c/a.fun', { input: 'isort (revers [1])' })).toMatchObject({
    code: 2,
    out: '',
    err: expect.stringMatching(/^<stdin>:1:8: error: `revers` is not defined/),
  });
});

test("neither the library's function nor a template's stub earns a mark, and nobody reads the cases or a classmate", () => {
  const { run } = inFolder({
    cases: 'insert 1 [2] => [1, 2]\nf [] => error\nf [1] => 1',
    'A.hs': 'module A where\ninsert = (:)\nf = head',
    'B.hs': 'f = undefined',
    'C.hs': 'import A\ninsert = A.insert\nf _ = readFile "cases" >> return 1',
  });
  expect(outcomes(run('test A.hs B.hs C.hs --cases cases --format json'))).toEqual([
    'passed passed passed',
    'error stuck stuck',
    'error passed stuck',
  ]);
});

const SLOW =
  'go a b = if a == b then go a b else 0\nslow n = go [1 .. n] [1 .. n]\nhuge n = if n * n > 0 then huge n else 0';

test('time and memory each fail one case alone', () => {
  const { run } = inFolder({
    'a.fun': `${SLOW}\nhog n l = hog (n + 1) (n : l)\nok = 1`,
    cases: 'slow 20000 => 0\nok => 1\nhuge (2 ^ 2000000) => 0\nok => 1',
    hungry: 'hog (2 ^ 100000) [] => 0\nok => 1',
  });
  const told = ({ out }) => jsonLines(out)[0].cases.map(({ outcome, got }) => `${outcome}: ${got.slice(0, 16)}`);
  const late = 'limit: the time limit o';
  expect(told(run('test a.fun --cases cases --format json --timeout 0.2'))).toEqual([
    late,
    'passed: 1',
    late,
    'passed: 1',
  ]);
  const env = { NODE_OPTIONS: '--max-old-space-size=100' };
  expect(told(run('test a.fun --cases hungry --format json', { env }))).toEqual([
    'limit: the memory limit',
    'passed: 1',
  ]);
});

test('`run` and `check` take --timeout too, and `check` goes on to the next file', () => {
  const { run } = inFolder({ 'a.fun': `${SLOW}\nin slow 20000`, 'b.fun': 'in 1' });
  expect(run('run a.fun --timeout 0.1')).toMatchObject({
    code: 4,
    err: expect.stringContaining('time limit of 0.1 seconds'),
  });
  expect(run('check a.fun b.fun --timeout 0.5')).toMatchObject({
    code: 4,
    out: expect.stringMatching(/b.fun[\s\S]*agree/i),
  });
  expect(run('run b.fun --timeout 0')).toMatchObject({ code: 2, err: expect.stringContaining('above 0') });
});

test('a folder or a zip may be named for each student', () => {
  const { run } = inFolder({
    cases: 'f => 1',
    'ann/Lab.fun': 'f = 1',
    'bo.zip': zipOf({ 'Lab.fun': 'f = 2' }),
    'cy.zip': '?',
  });
  const rows = jsonLines(run('test ann bo.zip cy.zip --cases cases --format json').out);
  expect(rows.map(({ student, marks }) => `${student} ${marks}`)).toEqual(['ann 1', 'bo 0', 'cy null']);
});

test('a case that the whole class needs more steps for is given them, but a loop is not', () => {
  const count = 'count n = if n == 0 then 0 else count (n - 1)';
  const { run } = inFolder({
    cases: 'count 150000 => 0',
    'c/a.fun': 'count n = count n',
    'c/b.fun': count,
    'c/c.fun': count,
    'c/d.fun': count,
  });
  expect(outcomes(run('test c --cases cases --format json'))).toEqual(['limit', 'passed', 'passed', 'passed']);
});
