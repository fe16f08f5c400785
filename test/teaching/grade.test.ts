import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cellsOf, columnsOf } from '../../src/machines/written.ts';
import { Source } from '../../src/source/source.ts';
import { grade } from '../../src/teaching/grade.ts';
import { slidesText } from '../../src/teaching/slides/text.ts';
import { stepsFrom } from '../../src/teaching/steps.ts';
import { latexTable, markdownTable, textTable } from '../../src/teaching/tables.ts';
import { sheetLatex, sheetMarkdown, sheetText } from '../../src/teaching/worksheet.ts';
import { cli, jsonLines, scratch } from '../helpers/cli.js';
import { ALL_MACHINES, programsFor, seeded } from '../helpers/generators.ts';
import { machineOf, sample } from '../helpers/programs.ts';

const files = scratch();

const marked = (machine, lines, wanted = {}) =>
  grade(machine, new Source('answer', [...lines].join('\n')), { maxSteps: 9_999, ...wanted });
const rowsOf = (machine, steps, isFull = false) =>
  steps.map(({ config, rule }) => [
    String(config.step),
    rule ?? '-',
    ...Object.values(cellsOf(machine, config, isFull)),
  ]);
const headings = (machine) => ['step', 'next rule', ...columnsOf(machine)];
const csv = (separator) => (row) =>
  row.map((cell) => (/[,;"]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(separator);

/** Every way to write rows down. */
const WRITERS = {
  text: (machine, rows) => textTable({ headings: headings(machine), rows: rows.values() }),
  markdown: (machine, rows) => markdownTable({ headings: headings(machine), rows: rows.values() }),
  latex: (machine, rows) => latexTable({ headings: headings(machine), rows: rows.values() }, true),
  csv: (machine, rows) => [headings(machine), ...rows].map(csv(',')),
  semicolons: (machine, rows) => [headings(machine), ...rows].map(csv(';')),
  'csv, backwards': (machine, rows) => [headings(machine), ...rows].map((row) => csv(',')(row.toReversed())),
  'tabs, backwards': (machine, rows) => [headings(machine), ...rows].map((row) => row.toReversed().join('\t')),
  tabs: (machine, rows) => [headings(machine), ...rows].map((row) => row.join('\t')),
  'single spaces': (machine, rows) => [headings(machine), ...rows].map((row) => row.join(' ')),
  'no header': (_, rows) => rows.map((row) => row.join('   ')),
};

describe.each(ALL_MACHINES)('on %s', (name) => {
  const property = (check) =>
    fc.assert(
      fc.property(programsFor(name), fc.nat(), ({ text }, random) => {
        const machine = machineOf(name, text);
        check(machine, [...stepsFrom(machine, machine.start, 14, 9_999)], random);
      }),
      seeded(name === 'small-step' ? 4 : 8),
    );

  test('all that trace and exercise print is a right answer', () =>
    property((machine, steps, random) => {
      const isFull = random % 2 === 0;
      const sheet = { machine, title: 'p', steps, blanks: [], isFull, isKey: true };
      const answers = {
        ...Object.fromEntries(
          Object.entries(WRITERS).map(([form, write]) => [form, write(machine, rowsOf(machine, steps, isFull))]),
        ),
        ...{ sheet: sheetText(sheet), markdownSheet: sheetMarkdown(sheet), latexSheet: sheetLatex(sheet, true) },
        ...(!machine.transitions && {
          boxes: slidesText(machine, steps, 'unicode'),
          asciiBoxes: slidesText(machine, steps, 'ascii'),
        }),
      };
      for (const [form, lines] of Object.entries(answers))
        expect([form, marked(machine, lines)]).toMatchObject([
          form,
          { right: steps.length, of: steps.length, firstWrong: null },
        ]);
    }));

  test('one wrong cell is found, however the rows are written', () =>
    property((machine, steps, random) => {
      const rows = rowsOf(machine, steps);
      const [step, part] = [
        random % rows.length,
        (machine.transitions ? ['program', 'state'] : ['S', 'C'])[random % 2],
      ];
      rows[step][headings(machine).indexOf(part)] = 'zz : 77';
      for (const [form, write] of Object.entries(WRITERS))
        expect([form, marked(machine, write(machine, rows))]).toMatchObject([
          form,
          { right: rows.length - 1, firstWrong: { step, part } },
        ]);
    }));
});

describe("the slides' example", () => {
  const machine = machineOf('secd', sample('slides.fun'));
  const first = (...lines) => marked(machine, lines).firstWrong;

  test.each([
    '11 | VAR | 0 | - | v=4:u=M N | u | 2',
    '11 | var | 0 | empty | v = 4 : u = (clo_M clo_N) : z = 4 | u : - | 2',
    '11 | var | 0 | – | v |-> 4 : u |-> M N : ... | u | (-, z = 4, -, (F, -, app:I:2:app:K:app:app, -))',
    '11 | var | 0 | - | v = 0 4 : u = Av 1 M N : z = 0 4 | u | 2',
    '10.  Call 0  1  4 : clo_L (M N)  z=4  APP  1',
    '10 call0',
    '１０ ｜ **call0**',
    'S,rule\n-,fn\nF,fn\nH : F,num',
    'S,rule,step\nM N : clo_L,avtav,8',
    'C | rule | step\nAPP : I : 2 : APP : K : APP : APP | avtav | 14',
    'step,rule,#\n0,fn,first',
    '#   c := e\nstep | rule | S | E\n0 | fn | - | -',
    '10.0,call0,1.0,4 : L (M N),z = 4,APP,1.0',
  ])('%s is right', (row) => expect(first(row)).toBeNull());

  test('a wrong rule is explained in the terms of the machine', () => {
    expect(first('step,rule', '7,cav1', '8,cav1')).toEqual({
      ...{ step: 8, part: 'rule', expected: 'avtav', got: 'cav1', line: 3 },
      why: 'L now has only 1 of its 2 arguments, and the argument `M N` is an application value, so this is avtav',
    });
  });

  test.each([
    [['step,rule', '0,fn', '2,num'], { step: 1, why: 'there is no row for this step' }],
    [
      ['step,rule', '0,fn', 'what goes here', '2,num'],
      { step: 1, line: 3, why: expect.stringContaining('line 3 cannot be read') },
    ],
    [
      ['step,rule,S', '0,fn,-', '1,fn,F,F,F'],
      { step: 1, line: 3, why: expect.stringContaining('line 3 cannot be read') },
    ],
    [['step,rule', 'n/a,call0', '11,var'], { step: 10, line: 2 }],
    [['step,rule', '25,-', '26,res'], { step: 26, why: 'the run ends at step 25' }],
    [['step,rule', '0,fn', '0,num'], { step: 0, why: 'this step has two rows' }],
    [['11 | var | 0 | - | v = 4 (status 1) : u = M N (status Av 1) | u | 2'], { part: 'E' }],
    [['steps 0 to 2', 'step | rule | S', '0 | fn | ____'], { step: 0, part: 'S', got: '' }],
    [[], { step: 0, part: 'row' }],
    [['steps 9 to 2', 'step,rule', '0,fn'], { why: 'the run has none of these steps' }],
  ])('%j is wrong', (lines, mistake) => expect(first(...lines)).toMatchObject(mistake));

  test('an answer that stops early loses the steps that were asked for', () => {
    expect(marked(machine, ['0 fn'], { to: 9 })).toMatchObject({ right: 1, of: 10 });
  });
});

test.each([
  ['krivine', 'in F || T', '0 test F || T - print □'],
  ['css', 'state l = 6\nl', '0 fetch - l |-> 6 FETCH(l)'],
])('on %s, bars in a cell do not divide a row that has only spaces', (name, text, row) =>
  expect(marked(machineOf(name, text), [row])).toMatchObject({ right: 1, firstWrong: null }),
);

test('a class is marked from its seed with one command, in any encoding, and a missing file stops nothing', () => {
  const made = ['--seed', '7', '--rules', 'call2,avtav'];
  const key = cli(['exercise', ...made, '--answers']).out;
  const answers = [
    files.write('right.txt', Buffer.from(`\ufeff${key.replaceAll('\n', '\r\n')}`, 'utf16le')),
    files.write('blank.txt', cli(['exercise', ...made]).out),
  ];
  const { code, out } = cli(['grade', ...made, ...answers, '--format', 'json']);
  const [right, blank] = jsonLines(out);
  expect([code, right.firstWrong, right.right, blank.right, blank.firstWrong.part]).toEqual([
    6,
    null,
    blank.of,
    0,
    'rule',
  ]);
  expect(cli(['grade', ...made, 'missing', answers[0]])).toMatchObject({
    code: 2,
    out: expect.stringContaining('steps right'),
  });
});
