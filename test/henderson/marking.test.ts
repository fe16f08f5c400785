import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Cell } from '../../src/machines/stack.ts';
import { Source } from '../../src/source/source.ts';
import { Cells } from '../../src/teaching/cells.ts';
import { gradeCode } from '../../src/teaching/compiling/grade.ts';
import { codeSheetMarkdown, codeSheetText } from '../../src/teaching/compiling/sheet.ts';
import { stepsFrom } from '../../src/teaching/steps.ts';
import { graded, rowsFrom } from '../helpers/answers.ts';
import { cli, scratch } from '../helpers/cli.js';
import { programsFor, seeded } from '../helpers/generators.ts';
import { marking } from '../helpers/marking.ts';
import { machineOf, sample, traceOf } from '../helpers/programs.ts';

const factorial = () => machineOf('henderson', sample('factorial.lisp'));
const costOf = ({ outOf, marks, slips }) => [outOf - marks, slips.map(({ step, part }) => `${step} ${part}`)];

describe('a written cell', () => {
  const machine = machineOf('henderson', "(letrec ((f (lambda (x) (if x (- 1 2) 0)))) (f 't))");
  const [cells, trace] = [new Cells(machine), traceOf(machine)];
  const F = '(LD (1.1) SEL (LDC 2 LDC 1 - JOIN) (LDC 0 JOIN) RTN)';

  test.each([
    [
      3,
      'S',
      ['<f> : NIL', '(f nil)', `(${F} . (W)), ()`, '((LD (1 . 1) ...) Ω) : nil : -'],
      ['<g> : NIL', 'NIL : <f>', `(${F} . NIL) : NIL`],
    ],
    [3, 'E', ['Ω', '(W)', '$\\Omega$'], ['-', 'NIL', '(<f>)']],
    [11, 'E', ['(t) : (<f>)', '((T) (f))', `(t) : ((${F} . #1#))`], ['(t)', '(t) : Ω', 't : <f>']],
    [
      11,
      'C',
      [F, 'ld (1 . 1) : sel (...) (...) : ret', 'LD (1.1) ...', '1 (1.1) 8 (2 2 2 1 16 9) (2 0 9) 5'],
      ['LD (1 . 2) : ...', '...', 'LD (1.1) : RTN'],
    ],
    [
      13,
      'D',
      ['sel : call : call', '(RTN) : (-, (<f>), RTN) : (-, -, -)', '((RTN) NIL ((f)) (RTN) NIL NIL NIL)'],
      ['call : call', '(JOIN) : call : call', '3'],
    ],
    [15, 'C', ['- : JOIN', '(SUB JOIN)'], ['-', 'JOIN']],
  ])('at step %i, %s', (step, part, right, wrong) =>
    expect([...right, ...wrong].filter((text) => cells.isRight(trace[step], part, text, trace[step - 1]))).toEqual(
      right,
    ),
  );
});

test('a slip that is carried through calls and returns costs its one cell', () => {
  const machine = factorial();
  const { config } = [...stepsFrom(machine, machine.start, 49, 99)].at(-1);
  const slipped = Object.assign(Object.create(Object.getPrototypeOf(config)), config, {
    stack: new Cell(5, config.stack.below),
  });
  const rows = [...rowsFrom(machine, machine.start, 48), ...rowsFrom(machine, slipped, 99)];
  expect([rows.at(-1).S, costOf(graded(machine, rows))]).toEqual(['30', [1, ['49 S']]]);
});

test("a wrong list for RAP does not fill the run's own placeholder", () => {
  const machine = factorial();
  const trace = traceOf(machine);
  const { adopt, moves } = machine.followThrough;
  const [{ row }] = moves(adopt(machine.notation.rowOf(trace[5]), 'S', ['<letrec>', '(7 <fac>)']));
  expect([row.E, machine.fields(trace[6], 99).E]).toEqual([['(7 <fac>)'], ['(<fac>)']]);
});

test('a SEL that is left off the dump is charged once', () => {
  const machine = machineOf('henderson', "(+ 1 (if 't (+ 2 3) 4))");
  const rows = rowsFrom(machine).map((row) => ({ ...row, D: '-' }));
  expect(costOf(graded(machine, rows))).toEqual([1, ['2 D']]);
});

describe('an answer that is a code', () => {
  const marked = (machine, text) => gradeCode(machine.compiling, new Source('answer', text));

  test.each(['henderson', 'secd', 'css'])('on %s, the key has every mark and the blank sheet none', (name) =>
    fc.assert(
      fc.property(programsFor(name), fc.constantFrom(codeSheetText, codeSheetMarkdown), ({ text }, print) => {
        const machine = machineOf(name, text);
        const [key, blank] = [true, false].map((isKey) =>
          marked(machine, print({ machine, compiling: machine.compiling, title: 'p', isKey }).join('\n')),
        );
        expect([key.firstWrong, key.marks, blank.marks, blank.firstWrong.why]).toEqual([
          null,
          key.outOf,
          0,
          'it is left blank',
        ]);
      }),
      seeded(15),
    ),
  );

  const LISP = ['henderson', '(LAMBDA (X) (IF X (QUOTE 1) (SUB X (QUOTE 2))))'];
  const FUN = ['secd', 'G x = x + 1\nin G 2'];
  const IMP = ['css', 'state l = 1\nwhile l > 0 do l := l - 1'];
  test.each([
    [LISP, '(3 (1 (0.0) 8 (2 1 9)\n(1(0.0) 2 2 16 9) 5) 4 21)', 0],
    [LISP, 'ldf (ld (0 . 0) sel (ldc 1 join) (ld (0 . 0) ldc 2 sub join) ret) ap stop', 0],
    [
      LISP,
      '(LDF (LD (0.0) SEL (LDC 1 JOIN) (LDC 2 LD (0.0) SUB JOIN) RTN) AP STOP)',
      2,
      'instruction 1 in the second code of the SEL at instruction 2 in the code of the LDF at instruction 1',
      'LD (0 . 0)',
      'LDC 2',
    ],
    [
      LISP,
      '(LDF (LD (0.0) SEL (LDC 1) (LD (0.0) LDC 2 SUB JOIN) RTN) AP STOP)',
      1,
      'instruction 2 in the first code of the SEL at instruction 2 in the code of the LDF at instruction 1',
      'JOIN',
      'nothing more',
    ],
    [FUN, 'G x = x : 1 : +\nmain = G : 2 : app', 0],
    [FUN, 'G x = x : 1 : OP(+)\nmain = 2 : G : APP', 2, 'instruction 1 of main', 'G', '2'],
    [IMP, 'loop(push 0 : fetch l : op(>),\n  PUSH(1) : FETCH(l) : OP(−) : STO(l))', 0],
    [
      IMP,
      'LOOP(PUSH(0) : FETCH(l) : OP(>), PUSH(1) : LOAD(l) : OP(-) : STO(l))',
      1,
      'instruction 2 in the second code of the LOOP at instruction 1',
      'FETCH(l)',
      'LOAD(l)',
    ],
    [
      IMP,
      'LOOP(PUSH(0) : FETCH(l) : OP(>), ...)',
      4,
      'instruction 1 in the second code of the LOOP at instruction 1',
      'PUSH(1)',
      '...',
    ],
  ])('%j: %j loses %i', ([name, program], text, lost, where, expected, got) => {
    const { marks, outOf, firstWrong } = marked(machineOf(name, program), text);
    expect([outOf - marks, firstWrong?.where, firstWrong?.expected, firstWrong?.got]).toEqual([
      lost,
      where,
      expected,
      got,
    ]);
  });
});

describe('cases for `test`', () => {
  const PAIR = '(LETREC MAIN (MAIN LAMBDA (X Y) (CONS (TWICE X) Y)) (TWICE LAMBDA (N) (ADD N N)))';

  test('give arguments, or call a function', async () => {
    const { outcomes, verdicts } = await marking("1 (A) => (2 . (A))\n(TWICE 4) => '8\nA B => error\n1 t => (2 . T)", {
      language: 'lisp',
    });
    expect(outcomes(PAIR)).toBe('passed passed passed passed');
    expect(outcomes(PAIR.replace('ADD N N', 'MUL N N'))).toBe('wrong wrong passed wrong');
    expect(outcomes('(3 (1 (0 . 1) 1 (0 . 0) 2 2 17 13 5) 4 21)')).toBe('passed stuck passed passed');
    expect(outcomes('(LAMBDA (X Y) (CONS X Z))')).toBe('error error error error');
    expect(verdicts(PAIR).map(({ givesArguments }) => givesArguments)).toEqual([true, undefined, true, true]);
  });

  test('may be left to a model, and are tried first', async () => {
    const { verdicts } = await marking('3 NIL\n(TWICE 2)', { language: 'lisp', model: PAIR });
    expect(verdicts('(LAMBDA (X Y) (CONS (MUL X 2) Y))').map(({ got }) => got)).toEqual([
      '(6)',
      expect.stringContaining('`TWICE` is not bound'),
    ]);
    expect((await marking('1 => (2\n(1 => 2', { language: 'lisp' })).objections).toEqual(
      Array(2).fill('this `(` is never closed'),
    );
  });
});

test('a sheet of code from a seed is marked from its own heading, with a caret at the first slip', () => {
  const { folder, write } = scratch();
  const key = cli(['exercise', '--code', '--answers', '--seed', '5', '--dialect', 'alberta']).out;
  // Sheets are marked from their seeds, so a seed must keep its program.
  expect(key).toContain('#   (if (= 7 5) 2 (if (< 6 1) 6 8))');
  write('answer', key.replace('LDC 2 JOIN', 'LDC 2'));
  expect(cli(['grade', 'answer'], { cwd: folder })).toMatchObject({
    code: 6,
    out: expect.stringMatching(/14 of 15 marks.*\^.*expected: +JOIN.*an instruction is missing/s),
  });
});
