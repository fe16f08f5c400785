import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Source } from '../../src/source/source.ts';
import { allowedOf } from '../../src/teaching/allowance.ts';
import { grade } from '../../src/teaching/grade.ts';
import { Likeness } from '../../src/teaching/sheets/likeness.ts';
import { slidesText } from '../../src/teaching/slides/text.ts';
import { stepsFrom } from '../../src/teaching/steps.ts';
import { rowsFrom, written } from '../helpers/answers.ts';
import { cli, jsonLines, scratch } from '../helpers/cli.js';
import { machineOf } from '../helpers/programs.ts';
import { writeAll } from '../helpers/zips.js';

const { folder } = scratch();

const secd = machineOf('secd', 'F x = x + 1\nin F 2');
const smallStep = machineOf('small-step', 'state x = 0\nx := 1; y := 2');
const marked = (machine, text) => grade(machine, new Source('answer', text), { maxSteps: 9_999 });
const table = written(secd, rowsFrom(secd));

test.each([
  ['a table', secd, table],
  ['boxes', secd, [...slidesText(secd, stepsFrom(secd, secd.start, 99, 99), 'unicode')].join('\n')],
  ['a sequence', smallStep, '⟨x := 1; y := 2, [x ↦ 0]⟩ ⇒ ⟨y := 2, [x ↦ 1]⟩ ⇒ [x ↦ 1, y ↦ 2]'],
])('an overlong line before %s is named, and the rest is marked', (_, machine, text) =>
  expect(marked(machine, `${'|'.repeat(3_900_000)}\n${text}`)).toEqual({
    ...marked(machine, text),
    unread: 'line 1 is far longer than an answer needs, so it was not read',
  }),
);

test('too many lines are cut, which is said unless they are blank', () => {
  const whole = marked(secd, table);
  const unread = expect.stringMatching(/not read from line [\d,]+ on$/);
  expect(marked(secd, table + '\n# a remark'.repeat(50_000))).toEqual({ ...whole, unread });
  expect(marked(secd, table + '\n'.repeat(300_000))).toEqual(whole);
  expect(marked(secd, '\n'.repeat(300_000) + table)).toMatchObject({ marks: 0, complaint: unread });
});

test('even for an endless run, no more than 200,000 lines are read', () => {
  const endless = machineOf('css', 'while true do skip');
  expect(allowedOf(new Source('answer', '0\n'.repeat(200_001)), endless, Infinity, 100_000).unread).toMatch(
    'from line 200,001 on',
  );
});

test('a long trace with long rows is read whole', () => {
  const machine = machineOf('css', `state a = ${'7'.repeat(30_000)}\n${'b := 1; '.repeat(10)}skip`);
  const rows = rowsFrom(machine, machine.start, 999, true);
  const text = written(machine, rows);
  expect(text.length).toBeGreaterThan(600_000);
  expect(marked(machine, text)).toMatchObject({ right: rows.length, slips: [], unread: undefined });
});

test("a spreadsheet's empty columns cost nothing", () => {
  const text = written(secd, rowsFrom(secd), ';').replace(/$/gm, ';'.repeat(16_000));
  expect(marked(secd, text)).toMatchObject({ right: rowsFrom(secd).length, slips: [], unread: undefined });
});

test('all that is read of an answer counts in finding whose sheet it fits', () => {
  const sheets = new Likeness(Object.entries({ ann: 'a b c', bob: 'd e f' }));
  expect(sheets.nearest(`${' '.repeat(200_000)}d e f`, 1)).toEqual(['bob']);
});

test.each([
  ['trace', []],
  ['code', ['--code']],
])('the student and the lecturer are told when a %s is cut', (kind, flags) => {
  const key = cli(['exercise', '--seed', '3', '--answers', ...flags]).out;
  const work = writeAll(join(folder, kind), { 'ann.txt': key + '# a remark\n'.repeat(50_000) });
  const feedback = join(folder, `${kind}-feedback`);
  const [ann] = jsonLines(cli(['grade', work, '--format', 'json', '--out', feedback]).out);
  expect(ann).toMatchObject({ marks: ann.outOf, notes: [expect.stringContaining('not read from line')] });
  expect(readFileSync(join(feedback, readdirSync(feedback)[0]), 'utf8')).toContain(ann.notes[0]);
});
