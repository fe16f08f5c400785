import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readClass } from '../../src/cli/marking/class/read.ts';
import { Source } from '../../src/source/source.ts';
import { gradeCode } from '../../src/teaching/compiling/grade.ts';
import { grade } from '../../src/teaching/grade.ts';
import { rowsFrom, written } from '../helpers/answers.ts';
import { bash, cli, jsonLines, scratch } from '../helpers/cli.js';
import { marking } from '../helpers/marking.ts';
import { machineOf } from '../helpers/programs.ts';
import { writeAll } from '../helpers/zips.js';

const { folder, write } = scratch();

const secd = machineOf('secd', 'F x = x + 1\nin F 2');
const smallStep = machineOf('small-step', 'state x = 0\nx := 1; y := 2');
const marked = (machine, text, wanted = {}) => grade(machine, new Source('answer', text), { maxSteps: 99, ...wanted });

describe('a line of a million characters costs the rest of an answer nothing', () => {
  const long = (unit) => `${unit.repeat(1_000_000 / unit.length)}x`;

  test.each([' ', '\t', '& ', '`'])('%j in a table', (unit) => {
    const { marks, outOf } = marked(secd, `${written(secd, rowsFrom(secd))}\n${long(unit)}\n| ${long(unit)}`);
    expect([marks, outOf > 0]).toEqual([outOf, true]);
  });

  test.each([' ', '-', '='])('%j in a sequence', (unit) =>
    expect(marked(smallStep, `⟨x := 1; y := 2, [x ↦ 0]⟩ ⇒ ⟨y${long(unit)}, [x ↦ 1]⟩ ⇒ [x ↦ 1, y ↦ 2]`).wrong).toEqual([
      1,
    ]),
  );

  test.each([' ', '-'])('%j in a box', (unit) =>
    expect(marked(secd, `step 0\n┌───┬\n│ S │ ${long(unit)}`).firstWrong).toMatchObject({ step: 0, part: 'S' }),
  );
});

describe('a small-step sequence', () => {
  const everything = { from: 0, to: 2, blanks: ['rule', 'program', 'state'] };
  const [first, second] = rowsFrom(smallStep).map(({ rule }) => rule);

  test.each([(rule) => `by ${rule}`, (rule) => `[${rule}]`, (rule) => `(${rule})`])('may name its rules: %s', (by) => {
    const text = `⟨x := 1; y := 2, [x ↦ 0]⟩\n⇒ ⟨y := 2, [x ↦ 1]⟩ ${by(first)}\n⇒ [x ↦ 1, y ↦ 2] ${by(second)}`;
    expect(marked(smallStep, text, everything)).toMatchObject({ marks: 7, outOf: 7 });
  });

  test('needs no spaces in an assignment, and may end with a remark', () =>
    expect(marked(smallStep, '<x:=1;y:=2, [x=0]> => <y:=2, [x=1]> => [x=1, y=2] (done)')).toMatchObject({
      right: 3,
      slips: [],
    }));
});

test('a line that is ruled under a code is no instruction', () => {
  const key = secd.compiling.codes().map(({ heading, text }) => `${heading} = ${text}\n--------\n`);
  expect(gradeCode(secd.compiling, new Source('answer', key.join(''))).firstWrong).toBeNull();
});

test('a class on sheets for code needs no --code, and each answer is found among other files', () => {
  const key = cli(['exercise', '--code', '--answers', '--seed', '3']).out;
  const work = writeAll(join(folder, 'codes'), {
    'ann/answer.txt': key,
    'bob/answer.txt': key,
    'bob/about.txt': '1. I did this on the train.',
    'cat/answer.txt': key,
    'cat/working.png': 'a photograph',
  });
  const { code, out } = cli(['grade', work, '--format', 'json']);
  const rows = jsonLines(out).map(({ file, marks, outOf }) => [file.slice(work.length), marks / outOf]);
  expect([code, rows]).toEqual([0, ['ann', 'bob', 'cat'].map((name) => [`/${name}/answer.txt`, 1])]);
});

test("one student's name for a file does not make a Canvas class a Moodle one", async () => {
  const work = writeAll(join(folder, 'canvas'), {
    'leeann_101_9001_Lab.hs': 'f = 1',
    'raybob_102_9002_Bob Ray_7_assignsubmission_file_Lab.hs': 'f = 2',
  });
  const { students } = await readClass(work, { isWork: (name) => name.endsWith('.hs') });
  expect(students.map(({ name, id }) => `${name} ${id}`)).toEqual(['leeann 101', 'raybob 102']);
});

describe('with no model, the class shows how many steps a case needs', () => {
  test('for IMP that prints', () => {
    const files = ['a', 'b', 'c'].map((name) => write(`${name}.imp`, 'i := 0; while i < n do i := i + 1; print i'));
    const { code, out } = cli(['test', ...files, '--cases', write('cases', 'n = 200000 => "200000"')]);
    expect([code, out.match(/1 of 1/g)?.length]).toEqual([0, 3]);
  });

  test('for LispKit', async () => {
    const { verdicts } = await marking('2 => 3', { language: 'lisp' });
    expect(verdicts('(LAMBDA (N) (ADD N (QUOTE 1)))')).toMatchObject([
      { outcome: 'passed', steps: expect.any(Number) },
    ]);
  });
});

test.each(['--roster', '--out'])('bash completes the path after %s', (flag) => {
  const call = `COMP_WORDS=(secd-debug grade ${flag} sam); COMP_CWORD=3; _secd_debug secd-debug sam ${flag}`;
  expect(bash(`eval "$(secd-debug completion bash)"; ${call}; echo "\${COMPREPLY[*]}"`).stdout).toBe('samples\n');
});
