import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { Inventor } from '../../src/teaching/invent.ts';
import { latexWords } from '../../src/teaching/sheets/latex-name.ts';
import { OwnPrograms, Secret } from '../../src/teaching/sheets/own-programs.ts';
import { stepsFrom } from '../../src/teaching/steps.ts';
import { sheetText } from '../../src/teaching/worksheet.ts';
import { graded, rowsFrom } from '../helpers/answers.ts';
import { cli, jsonLines, scratch } from '../helpers/cli.js';
import { runsImp } from '../helpers/generators.ts';
import { machineOf } from '../helpers/programs.ts';

const files = scratch();
const secd = (...args) => cli(args, { cwd: files.folder });
const read = (...path) => readFileSync(join(files.folder, ...path), 'utf8');

const secret = new Secret('plum');
const programsOn = (name, settings = {}) =>
  new OwnPrograms(
    new Inventor(runsImp(name) ? 'imp' : name === 'henderson' ? 'alberta' : 'fun', (text) => machineOf(name, text), 0),
    secret,
    {
      ...{ rules: [], from: 0, countsChanges: false },
      ...settings,
    },
  );
const IDS = Array.from({ length: 12 }, (_, index) => `s${index}`);

// A sheet that has been handed out is marked by making it again, so none of this may ever change.
describe('what sheets are made from is a stored format', () => {
  test('the code and the program of one student', () => {
    const programs = programsOn('secd');
    expect([
      secret.codeFor('269003', ['--machine=secd']),
      programs.programFor('269003'),
      programs.programFor('0269003'),
    ]).toEqual(['rmmgptvd', ...Array(2).fill('H x y = x\nU x y = y\nG x f = f x\nin H ((G 7 (U 9)) + 4) 2\n')]);
  });

  test.each([
    ['secd', { rules: ['avtav', 'call2'], countsChanges: true }, '3fe0a7fecf11'],
    ['css', { to: 30 }, '90274ca184c6'],
    ['css-interpreted', { from: 2 }, '5edc633db1d9'],
    ['small-step', {}, 'e2923af7d49b'],
    ['am', {}, 'becec93c2bc5'],
    ['lazy', {}, 'af820cdd6259'],
    ['krivine', {}, 'cf6f3ddbae7d'],
    ['henderson', {}, 'e50b0d632f62'],
  ])('those of a class on %s, which are equally long but not alike', (name, settings, digest) => {
    const programs = programsOn(name, settings);
    const texts = IDS.map((id) => programs.programFor(id));
    const machines = texts.map((text) => machineOf(name, text));
    const blanks = settings.countsChanges ? { blanks: ['changes'] } : {};
    const sizes = machines.map((machine) => [rowsFrom(machine).length, graded(machine, [], blanks).outOf].join());
    const sequences = machines.map((machine) =>
      rowsFrom(machine)
        .map(({ rule }) => rule)
        .join(),
    );
    expect([new Set(sizes).size, new Set(sequences).size > IDS.length / 2]).toEqual([1, true]);
    expect(createHash('sha256').update(texts.join()).digest('hex').slice(0, 12)).toBe(digest);
  });
});

test('a sheet lists only rules that could apply, and gives no blank away in the next row', () => {
  const machine = machineOf('secd', 'G x = x + 1\nin G 41');
  const steps = [...stepsFrom(machine, machine.start, 99, 99)];
  const text = [...sheetText({ machine, title: 'p', steps, blanks: ['changes'], isFull: false, isKey: false })].join(
    ' ',
  );
  expect(text).toContain('may apply are num, fn, var, cav0, cav1, avtav, call0, call1, call2, res, op.');
  expect([text.includes('x = 41'), text.includes('42'), text.includes('(same)')]).toEqual([false, false, true]);
});

test('a name stays text in LaTeX', () =>
  expect(latexWords('Łucja Ñ\\input{x}_% 王')).toBe(
    '\\L{}ucja \\~{N}\\texttt{\\symbol{92}}input\\texttt{\\symbol{123}}x\\texttt{\\symbol{125}}\\texttt{\\symbol{95}}\\texttt{\\symbol{37}} [U+738B]',
  ));

describe('a class', () => {
  const NAMES = ['Ann Lee', 'Bo Wu', 'Cy Day', 'Di Fox', 'Ed Orr', 'Flo Kay', 'Gil Ng'];
  const ids = ['101', '102', '103', '104', '105', '106', '../con'];
  const roster = ['id\tname', ...NAMES.map((name, index) => `${ids[index]}\t${name}`)].join('\r\n');
  files.write('class.csv', Buffer.from(`\ufeff${roster}`, 'utf16le'));
  const SET = ['--roster', 'class.csv', '--secret', 'plum'];
  const set = secd('exercise', ...SET, '--out', 'sheets', '--title', 'Lab 3', '--rules', 'call1');
  const key = (id) => read('sheets', 'keys', `${id}.txt`);

  test('has a sheet and a key for each student, with no seed', () => {
    const names = [...ids.slice(0, -1), '__con'].map((id) => `${id}.txt`);
    expect([set.code, readdirSync(join(files.folder, 'sheets')).sort()]).toEqual([0, [...names, 'keys']]);
    expect(read('sheets', '101.txt')).toMatch(/^Lab 3\n.*\nName: Ann Lee \(101\)\n.*\nMarks: \d+,/);
    expect(read('sheets', '101.txt')).not.toMatch(/seed|plum/i);
  });

  test("is marked from its download, each against their own sheet, with the sheets' flags", () => {
    const handedIn = {
      'Ann Lee_1': iconv.encode(key('101'), 'gbk'),
      'Bo Wu_2': key('102').replace(/^(0 +\| )\w+/m, '$1res'),
      'Cy Day_3': key('101').slice(key('101').indexOf('step |')),
      'Di Fox_4': new Uint8Array([0, 1, 2, 0, 0, 0, 0, 0]),
      'Gil Ng_7': read('sheets', '__con.txt').replace('--rules=call1', '--to=3'),
      'Tia Tutor_9': '0 fn',
    };
    const entries = Object.entries(handedIn).map(([who, text]) => [
      `${who}_assignsubmission_file_/a.txt`,
      Buffer.from(text),
    ]);
    files.write(
      'lab.zip',
      zipSync(Object.fromEntries([...entries, ['Ed Orr_5_assignsubmission_file_/a.pdf', Buffer.from('%PDF')]])),
    );
    const { code, out } = secd('grade', 'lab.zip', ...SET, '--format', 'json', '--out', 'feedback');
    const rows = jsonLines(out);
    const [{ outOf }] = rows;
    expect([code, new Set(rows.map((row) => row.outOf)).size, rows[2].marks < outOf / 2]).toEqual([6, 1, true]);
    expect(rows).toMatchObject([
      { student: 'Ann Lee', id: '101', outcome: 'marked', marks: outOf, firstWrong: null, notes: [] },
      { id: '102', marks: outOf - 1, slips: [{ step: 0, part: 'rule' }] },
      { id: '103', fits: '101', followed: 0 },
      { id: '104', outcome: 'unreadable', marks: 0 },
      { id: '105', outcome: 'unmarked', marks: null },
      { id: '106', outcome: 'missing', marks: 0 },
      { id: '../con', outcome: 'marked', marks: 0 },
      { student: 'Tia Tutor', outcome: 'unmarked', notes: ['they are not on the roster'] },
    ]);
    expect(read('feedback', 'Bo-Wu_102.feedback.txt')).toContain('-1  step 0, rule');
    expect(read('feedback', 'Cy-Day_103.feedback.txt')).not.toContain('Ann');
    expect(secd('grade', 'lab.zip', ...SET).out).toMatch(
      /Missing:\n {2}Flo Kay \(106\)\n[\s\S]*Cy Day \(103\): it fits the sheet of Ann Lee/,
    );
    expect(secd('grade', 'lab.zip', ...SET.with(3, 'pear'))).toMatchObject({
      code: 2,
      err: expect.stringContaining('this --secret'),
    });
  });

  test('may fill its sheets in where they are, and they are then never overwritten', () => {
    files.write('sheets/101.txt', read('sheets', '101.txt').replace('____', 'fn'));
    const { out } = secd('grade', 'sheets', ...SET, '--format', 'gradebook');
    expect(out.split('\r\n').slice(0, 3)).toEqual([
      '\ufeff"name","id","trace","total"',
      '"Ann Lee","101",1,1',
      '"Bo Wu","102",0,0',
    ]);
    expect(out.split('\r\n')).toHaveLength(NAMES.length + 2);
    expect(secd('exercise', ...SET, '--out', 'sheets')).toMatchObject({
      code: 2,
      err: expect.stringContaining('101.txt is there already'),
    });
  });

  test('gets one LaTeX document to print', () => {
    secd('exercise', ...SET, '--out', 'tex', '--format', 'latex');
    const text = read('tex', 'sheets.tex');
    expect([text.match(/\\begin\{document\}/g).length, text.match(/\\clearpage/g).length]).toEqual([1, NAMES.length]);
    expect(read('tex', 'keys', 'keys.tex')).toContain('Answers:');
  });
});

test('a folder of answers to one program is marked out of one total, the unreadable too', () => {
  files.write('p.imp', 'x := 1 + 2');
  const whole = secd('exercise', 'p.imp', '--blank', 'rule,S', '--answers').out;
  const html =
    '<p>Mine:</p><table><tr><td>step</td><td>rule</td></tr>\n<tr><td><p>0</p></td><td>push</td></tr></table>';
  files.write(
    'one.zip',
    zipSync({
      'ann/a.txt': Buffer.from(whole),
      'ann/notes.txt': Buffer.from('hi'),
      'bo/a.html': Buffer.from(html),
      'cy/a.txt': Buffer.from(''),
    }),
  );
  expect(jsonLines(secd('grade', 'p.imp', 'one.zip', '--format', 'json').out)).toMatchObject([
    { student: 'ann', file: 'one.zip/ann/a.txt', marks: 9, outOf: 9 },
    { student: 'bo', marks: 1, outOf: 9 },
    { student: 'cy', outcome: 'unreadable', marks: 0, outOf: 9 },
  ]);
});
