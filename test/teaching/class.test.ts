import { expect, test } from 'vitest';
import { Source } from '../../src/source/source.ts';
import { grade } from '../../src/teaching/grade.ts';
import { cli, jsonLines, scratch } from '../helpers/cli.js';
import { machineOf } from '../helpers/programs.ts';

const files = scratch();

const PROGRAM = 'x := 5 - 2; y := x * 2; if y > 4 then z := y + 1 else skip';
files.write('q.imp', PROGRAM);
const secd = (...args) => cli(args, { cwd: files.folder });
const KEY = secd('exercise', 'q.imp', '--answers').out;
const [HEADER, ...ROWS] = KEY.slice(KEY.indexOf('step |')).trimEnd().split('\n');

function graded(lines, ...flags) {
  files.write('answer', lines.join('\n'));
  return jsonLines(secd('grade', 'q.imp', 'answer', '--format', 'json', ...flags).out)[0];
}

test('with --blank, an answer cannot choose its own steps or columns', () => {
  const rulesOnly = [HEADER, ...ROWS].map((row) => row.split('|').slice(0, 2).join('|'));
  expect(graded(rulesOnly, '--blank', 'rule')).toMatchObject({ right: 17, of: 17 });
  expect(graded(rulesOnly, '--blank', 'all')).toMatchObject({
    right: 0,
    firstWrong: { why: 'the answer has no S column' },
  });
  const cut = [KEY.split('\n')[0].replace('to 16', 'to 3'), HEADER, ...ROWS.slice(0, 4)];
  expect([graded(cut).of, graded(cut, '--blank', 'all').of]).toEqual([4, 17]);
});

test('without it, a partial answer says so, and an uneven class is warned of', () => {
  const answers = [files.write('whole', [HEADER, ...ROWS].join('\n')), files.write('part', 'step,rule\n0,push')];
  const { out, err } = secd('grade', 'q.imp', ...answers);
  expect(out).toMatch(
    /1 of 1 steps right \(steps 0 to 0; the run goes on; only rule\)\n[\s\S]*\nfile +right +marks\n.*whole +17 of 17 +68 of 68\n.*part +1 of 1 +1 of 68\n/,
  );
  expect(err).toContain('do not cover the same steps and columns');
});

test('leaving out steps costs those steps, however the later rows are numbered', () => {
  const kept = ROWS.filter((_, step) => step !== 2 && step !== 3);
  const renumbered = kept.map((row, index) => row.replace(/^\d+/, index));
  expect(graded([HEADER, ...kept], '--blank', 'all')).toMatchObject({ right: 15, of: 17, wrong: [2, 3] });
  expect(graded([HEADER, ...renumbered], '--blank', 'all')).toMatchObject({
    ...{ right: 15, of: 17, wrong: [2, 3] },
    firstWrong: { step: 2, why: 'this row is right for step 4, so it comes 2 steps too soon' },
  });
});

test.each([
  ['0 | push | [] | - | PUSH(2) : ...', null],
  ['2 | op | 5, 2 | {} | OP(-), STO(x), …', null],
  ['3 | store | 3 | - | sto(x) : ...', null],
  ['2 | op | 2 : 5 | - | OP(-) : ...', 'the top of the stack is written first'],
  [
    '1 | push | 2 | - | PUSH(2) : ...',
    'the rule before, push, says: its instruction is used up, and the rest of C is left',
  ],
  ['1 | push | 2 | - | ...', expect.any(String)],
  ['', 'the file is empty'],
])('%j is marked as a person would', (row, why) => {
  const { firstWrong } = grade(machineOf('css', PROGRAM), new Source('answer', row), { maxSteps: 99 });
  expect(firstWrong?.why ?? null).toEqual(why);
});

test('sheets made from seeds are each marked against their own', () => {
  const sheets = [
    ['1', '--lang', 'imp'],
    ['2', '--rules', 'call2', '--format', 'markdown'],
    ['3', '--machine', 'lazy'],
  ].map(([seed, ...flags]) => files.write(`sheet${seed}`, secd('exercise', '--seed', seed, ...flags, '--answers').out));
  const { code, out } = secd('grade', ...sheets, '--format', 'json', '--blank', 'all');
  expect([code, ...jsonLines(out).map(({ sheet, firstWrong }) => [sheet, firstWrong])]).toEqual([
    0,
    ['seed 1', null],
    ['seed 2 with call2', null],
    ['seed 3', null],
  ]);
  expect(secd('grade', '--seed', '1', sheets[0]).err).toContain(
    'is a sheet for seed 1 on css, but was marked against seed 1 on secd',
  );
  expect(secd('grade', sheets[0], files.write('bare', '0 fn'))).toMatchObject({
    code: 2,
    err: expect.stringContaining('names its seed'),
  });
});

test('a sheet names the state that it was set with', () => {
  files.write('w.imp', 'state x = 0\ny := x + 1');
  const key = files.write('w.txt', secd('exercise', 'w.imp', '--set', 'x=4', '--answers').out);
  expect(secd('grade', 'w.imp', key).err).toContain('is a sheet for w.imp --set=x=4');
  expect(secd('grade', 'w.imp', key, '--set', 'x=4')).toMatchObject({ code: 0, err: '' });
});

test('CSV has one line for each file, readable or not', () => {
  files.write('=1+1', [HEADER, ...ROWS.slice(0, 15)].join('\n'));
  expect(secd('grade', 'q.imp', '=1+1', 'missing', '--blank', 'all', '--format', 'csv').out.split('\n')).toEqual([
    'file,right,of,marked,wrong,why,marks,outOf,student,id,outcome,notes',
    `"'=1+1",15,17,"","15 to 16","step 15, row: there is no row for this step",57,65,"'=1+1","'=1+1","marked",""`,
    expect.stringMatching(/^"missing",0,17,.*no such file.*,0,65,/),
    '',
  ]);
});
