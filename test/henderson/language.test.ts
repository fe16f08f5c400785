import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/base/limits.ts';
import { complete } from '../../src/base/task.ts';
import { looksLisp } from '../../src/cli/guess-language.ts';
import { evaluateLisp, numericListing, opaqueResult, showMeaning } from '../../src/machines/henderson/support.ts';
import { runToEnd } from '../../src/machines/run.ts';
import { caught, Failure } from '../../src/source/diagnostic.ts';
import { reportAll } from '../../src/source/report.ts';
import { Source } from '../../src/source/source.ts';
import { seeded } from '../helpers/generators.ts';
import { lispPrograms } from '../helpers/lisp-programs.ts';
import { failureOf, lisp, machineOf, resultOn, sample } from '../helpers/programs.ts';

const result = (text, options) => resultOn('henderson', text, options);
const code = (text, options) => [...machineOf('henderson', text, options).listing()].join();
const given = (text) => ({ args: new Source('--args', text) });
const ending = (machine) => complete(runToEnd(machine, machine.start, 1e6));
const said = (text, options) => reportAll(lisp(text, options).warnings).join('\n');

test.each([
  ['(LDC 271 LDC 127 SUB STOP)', '144', 3],
  ['(LDC 4 LDC 2 + LDC 4 LDC 5 * -)', '14', 7],
  ['(NIL LDC 3 CONS LDC 2 CONS LDF (LD (1.2) LD (1.1) + RTN) AP)', '5', 11],
  ['(2 NIL 2 A 13 3(1(0.0)5)4 21)&\nanything', 'A', 7],
  ['(ldc a ldc b cons stop)\x1a)junk', '(b . a)', 3],
  ['(LDF (LDC (B.A) RET) AP STOP)', '(B . A)', 4],
  ['(LDC NIL SEL (LDC 1 STOP) (LDC 2 STOP))', '2', 3],
  ['(LDC (A) LDC (A) EQ STOP)', 'F', 3],
  ['(LDC -7 LDC 2 DIV LDC -7 LDC 2 REM CONS STOP)', '(-1 . -3)', 7],
  ['(LDC 9007199254740991 LDC 2 ADD STOP)', '9007199254740993', 3],
  ['(LDF (LDC A RTN) ATOM STOP)', 'F', 2],
  ['(STOP)', 'NIL', 0],
])('%j gives %s in %i steps', (text, value, steps) => {
  const machine = machineOf('henderson', text);
  const { config, halt } = ending(machine);
  expect([halt.kind, machine.result(config, 99), config.step]).toEqual(['done', [value], steps]);
});

test('each dialect has its own code for source', () => {
  expect(numericListing(lisp('((LAMBDA (X) X) (QUOTE A))'))).toBe('(2 NIL 2 A 13 3 (1 (0 . 0) 5) 4 4 21)');
  expect(code('(- (* 5 4) (+ 2 4))')).toBe('(LDC 4 LDC 2 + LDC 4 LDC 5 * -)');
  expect(code("(lambda (x) (if (eq x 'a) (cons x nil) 1))")).toBe(
    '(LDF (LD (0 . 0) LDC a EQ SEL (LDC NIL LD (0 . 0) CONS JOIN) (LDC 1 JOIN) RTN) AP STOP)',
  );
  expect(code('(letrec ((f (lambda () f))) (null f))')).toBe(
    '(DUM NIL LDF (LD (2 . 1) RTN) CONS LDF (LD (1 . 1) NULL RTN) RAP)',
  );
});

test.each([
  ['(let ((x 1) (y 2)) (- x y))', '-1'],
  ['(let (x y) (1 2) (- x y))', '-1'],
  ['(let ((x 1) (y 2)) (let (x y) (y x) (- x y)))', '1'],
  ['(LET ((X 1)) (ADD X 1))', '2'],
  ['(let [[x 1]] (let ((x (+ x 1))) x))', '2'],
  ['(letrec (f) ((lambda (n) (if (null n) 0 (+ 1 (f (cdr n)))))) (f (quote (a b))))', '2'],
  ["(LAMBDA () (LET (ADD X Y) (X CAR '(1)) (Y CAR '(2))))", '3'],
  ["(LAMBDA () (LET (LET ((K X) (K X)) (X . K)) (K LAMBDA (A) (LAMBDA (B) 'C))))", 'C'],
  ["(let ((add (lambda (a b) 'mine))) (add 1 2))", 'mine'],
  ["(if (eq (atom 1) 't) (cons 'f' '(t f)) 0)", "(f' t f)"],
])('%s is %s', (text, value) => expect(result(text)).toBe(value));

test('a closure is a pair, so a cyclic result is labelled and a built one can be applied', () => {
  expect(result('(LETREC F (F LAMBDA () F))')).toBe('((LD (1 . 0) RTN) . #1=((((LD (1 . 0) RTN) . #1#))))');
  expect(result('(LAMBDA () (LETREC (LAMBDA () X) (X QUOTE 1)))')).toBe('((LD (1 . 0) RTN) (1) NIL)');
  expect(result("(LAMBDA (C) ((CONS C NIL) '4))", given('(1 (0 . 0) 2 1 15 5)'))).toBe('5');
});

describe('the dialect', () => {
  test.each([
    ['(LDC 5 LDC 2 SUB STOP)', /lispkit, because it ends with STOP/],
    ['(LDC 5 LDC 2 -)', /alberta, because only it has `-`/],
    ['(2 5 2 2 16)', /lispkit, because only it has numbers/],
    ['(LDC (1) LDF (LD (0 . 0) RTN) AP)', /lispkit, because only it has an index of 0/],
    ['(LDC (1) LDF (LD (1 . 1) RTN) AP STOP)', /alberta, because its LD has a frame only if they count from 1/],
    ['(NIL STOP)', /alberta/],
    ['(LDC 5 LDC 2 ADD)', /alberta, because it has no STOP/],
    ['(lambda (x) x)', /lispkit, because the program is a function/],
  ])('of %s is noted', (text, note) => expect(said(text)).toMatch(note));

  test('must be given where the results could differ', () => {
    for (const text of ['LDC 5 LDC 2 SUB', '(LDC 5 LDC 2 LEQ)', '(LDF (LDC 1 RTN) AP)'])
      expect(failureOf(() => lisp(text))).toMatch(/fits two dialects.*--dialect lispkit/s);
    expect(['lispkit', 'alberta'].map((dialect) => result('LDC 5 LDC 2 SUB', { dialect }))).toEqual(['3', '-3']);
    expect(said('LDC 5 LDC 2 SUB', { dialect: 'alberta' })).toBe('');
  });

  test('is held to', () => {
    expect(failureOf(() => lisp('(LDC 1 LDC 2 + STOP)', { dialect: 'lispkit' }))).toMatch(/1:14.*write ADD/s);
    expect(failureOf(() => lisp('(NIL LDF (LD (0 . 1) RTN) AP)'))).toMatch(/dialects are mixed/);
    expect(failureOf(() => lisp('(LDC 1)', { dialect: 'alberta', ...given('1') }))).toMatch(/leave out --args/);
    expect(result('(lambda (x y) (- x y))', given('5 2'))).toBe('3');
  });
});

test.each([
  ['(LDC 1 LDC 2 ADDD STOP)', /1:14: error: there is no opcode `ADDD`.*did you mean `ADD`/s],
  ['(2 1 35 24 21)', /^[^\n]*1:6: error: there is no opcode 35[^\n]*(\n[^\n]*){3}$/],
  ['((6 2 NIL 22(2 1 23)13 5))', /no opcode 22/],
  ['(LDC 1 LD STOP)', /1:8: error: LD is missing an operand/],
  ['(LDC 1 LDC STOP)', /1:8: error: LDC is missing an operand/],
  ['(LDC LDC 5 STOP)', /1:10: error: `5` is where an opcode should be.*constant of an earlier `LDC`/s],
  ['(LDC 1 2 ADD STOP)', /1:8.*write `LDC 2`/s],
  ['(LDF (LD (0 0) RTN) STOP)', /`\(0 0\)` is no operand for LD/],
  ['(LDC T SEL (LDC 1 JOIN) STOP)', /SEL is missing an operand/],
  ['(LDC T SEL (LDC 1) (LDC 2 JOIN) STOP)', /1:18: error: this arm of SEL has no JOIN/],
  ['(LDF (LDC 1) AP STOP)', /1:12: error: this function's body has no RTN/],
  ['(LDF (LDC T SEL (LDC 1 RTN) (LDC 2 JOIN) RTN) AP STOP)', /RTN cannot end this arm of SEL/],
  ['(LDC 1 JOIN)', /JOIN is in no arm/],
  ['(LDC 1)) STOP)', /1:8: error: this `\)` closes nothing/],
  ['(LDF (LDC 1\n  RTN\n  STOP)', /never closed.*lacks 1 closing bracket/s],
  ['(LAMBDA (LIST) (CAR LSIT))', /`LSIT` is not bound.*`LIST`/s],
  ['(+ 1 2 3)', /\+ takes 2 operands, but has 3/],
  ['(defun f (x) x)', /`letrec`/],
  ['(+ 1.5 2)', /a pair with a dot|exactly one item/],
])('%j is refused before the run', (text, error) => expect(failureOf(() => lisp(text))).toMatch(error));

test.each([
  ['(LDC 1 FOO STOP)', /there is no opcode `FOO`/],
  ['(LDF (LDC 1) AP STOP)', /the code has run out, with a saved call on D/],
  ['(LDC T SEL (LDC 1 RTN) () STOP)', /RTN needs a saved call on top of D, but found a SEL's return point/],
  ['(LDF (JOIN) AP STOP)', /JOIN needs a SEL's return point on top of D, but found a saved call/],
  ['(LDC A LDC 1 ADD STOP)', /ADD needs two numbers on top of the stack, but found 1 and A/],
  ['(LDC 1 +)', /\+ needs two numbers on top of the stack, but found only 1/],
  ['(LDC 1 LDC 0 DIV STOP)', /division by zero/],
  ['(CAR STOP)', /CAR needs a pair on top of the stack, but found NIL/],
  ['(LDF (LDC 1 RTN) LDC (2) AP STOP)', /AP needs a closure on top of the stack, but found \(2\)/],
  ['(LDC 5 LDF (LD (0 . 0) RTN) AP STOP)', /needs item 0 of frame 0, but that frame is 5, which is no list/],
  ['(LDC (5) LDF (LD (2 . 0) RTN) AP STOP)', /needs frame 2, but E has 1 frame/],
  ['(LDF (LDC 1 RTN) RAP STOP)', /RAP needs DUM's placeholder at the head of E, but found E empty/],
  ['(LDF (LDC 1 RTN) DUM RAP STOP)', /made over the placeholder/],
  ['(letrec ((a 1) (b (+ a 1))) b)', /which is a, needs item 1 of frame 1, but that frame is still DUM's placeholder/],
])('%s is stuck, and says why', (text, why) => expect(result(text, { untyped: true })).toMatch(why));

test.each([
  ['(NIL LDF (LD (1 . 1) RTN) RAP)', /^[^\n]*\n\n[^\n]*1:27: warning: this RAP has no DUM[^:]*hint: [^:]*$/],
  ['(LDC (5) LDF (LD (2 . 0) RTN) AP STOP)', /needs frame 2, but E has only 1 frame here/],
  ['(LDC 1 STOP LDC 2)', /1:13: warning: this is never run/],
  ['(LDC 1 LDC ADD STOP)', /pushes the symbol ADD/],
])('%s is warned of', (text, warning) => expect(said(text)).toMatch(warning));

test('the sample compiler compiles itself to itself', () => {
  const source = sample('compiler.lso');
  const object = numericListing(lisp(source));
  expect([result(source, given(source)), result(object, given(source))]).toEqual([object, object]);
});

test('our compiler agrees with the sample one', () =>
  fc.assert(
    fc.property(lispPrograms({ book: true }), ({ text }) => {
      expect(result(sample('compiler.lso'), given(text))).toBe(numericListing(lisp(text)));
    }),
    seeded(40),
  ));

test('the machine agrees with the evaluator, and printed code runs as its source does', () => {
  const kinds = new Set();
  fc.assert(
    fc.property(lispPrograms(), ({ text }) => {
      const { meaning, args, dialect } = lisp(text);
      const meant = caught(() => evaluateLisp(meaning.body, meaning.isApplied ? args : undefined, DEFAULT_LIMITS));
      const endings = [text, code(text)].map((written) =>
        ending(machineOf('henderson', written, { dialect: dialect.name })),
      );
      for (const { config, halt } of endings) {
        expect([halt.kind === 'done' ? opaqueResult(config, 999)[0] : halt.kind, config.step]).toEqual([
          meant instanceof Failure ? meant.kind : showMeaning(meant, 999),
          endings[0].config.step,
        ]);
        kinds.add(`${dialect.name} ${halt.kind}`);
      }
    }),
    seeded(200),
  );
  expect(kinds.size).toBe(4);
});

test('nothing overflows on a deep text or a deep run', () => {
  expect(result(`${'(+ 1 '.repeat(20_000)}0${')'.repeat(20_000)}`)).toBe('20000');
  expect(result(`(LDC ${'('.repeat(20_000)}${')'.repeat(20_000)} STOP)`)).toHaveLength(40_001);
  expect(result('(letrec ((f (lambda (n) (if (= n 0) 0 (+ 1 (f (- n 1))))))) (f 50000))')).toBe('50000');
  expect(result('(letrec ((f (lambda () (f)))) (f))', { maxDepth: 9 })).toMatch(/^limit: the dump depth limit of 9/);
});

test('a text with no name is told from FUN and IMP', () => {
  const isLisp = (text) => looksLisp(new Source('', text));
  const lisps = [
    '( 6 2 NIL 3',
    '(2 A 21)',
    '(DUM NIL LDF (LDC 2 LDC 3 *) CONS',
    '(ldc 4 ldc 5 *)',
    'LDC 5 LDC 2 SUB',
    '( ( LAMBDA ( X ) X ) 1)',
    '; a\n(f 1)',
    '(- (* 5 4) 2)',
    '(let ((x 1)) x)',
  ];
  const others = [
    '(1 + 2)',
    '(3)',
    '(let x = 1 in x)',
    '(if T then 1 else 2)',
    '(div 7 2)',
    '(* a *) 1',
    '(- 5)',
    '(x := 1; y := 2)',
    'STOP = 1',
    '(null [])',
  ];
  expect([lisps.filter((text) => !isLisp(text)), others.filter(isLisp)]).toEqual([[], []]);
});
