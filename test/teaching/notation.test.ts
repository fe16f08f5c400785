import { describe, expect, test } from 'vitest';
import { Unreadable } from '../../src/machines/by-hand/atoms.ts';
import { Cells } from '../../src/teaching/cells.ts';
import { stepsFrom } from '../../src/teaching/steps.ts';
import { machineOf, sample } from '../helpers/programs.ts';

const SUB = ['secd', 'Sub x y = x - y\nin if T then Sub 10 3 else hd [1, 2]'];
const LISTS = ['secd', 'in hd (3 : nil) < 4 && [\'a\'] == "a"'];
const SLIDES = ['secd', sample('slides.fun')];
const IMP = 'state x = 3, y = 1\nx := x - 1; while x <= 2 do x := x * 2';

/** Each case is a step, a part, and the texts that are right, then wrong, then unreadable. */
const CASES = [
  [SUB, 0, 'S', ['-', '[]', 'nil', '⟨⟩', 'ε', '\\emptyset', '0 -', 'empty'], ['0', '[[]]'], ['?!', '(']],
  [SUB, 1, 'S', ['T', 'true', 'True', 'tt', '[T]', '\\underline{T}', '$T$'], ['F', '-'], ['banana', '3 : : T']],
  [
    ...[SUB, 4, 'S'],
    [
      '10 ⊕ Sub',
      '10 (+) Sub',
      'clo_Sub(10)',
      '•clo_Sub(10̲)',
      '1 •clo_Sub(10)',
      '[10, Sub]',
      '10 :: Sub :: nil',
      '１０：Sub',
    ],
    ['Sub : 10', 'Sub 10', '2 clo_Sub(10)', '11 ⊕ Sub'],
  ],
  [SUB, 4, 'S', ['\\underline{10} \\oplus \\mathit{clo}_{Sub}', '10 : clo Sub : -', '⟨10, Sub⟩', '`10 : Sub`']],
  [SUB, 5, 'S', ['clo_Sub(10)', 'Av 1 •clo_Sub(10)', '10 ⊕ clo_Sub', 'Sub(10)', '(Sub 10)'], ['10 : Sub']],
  [SUB, 6, 'S', ['clo_Sub(3 10)', 'clo_Sub(3, 10)', '3 ⊕ clo_Sub(10)', '3 ⊕ 10 ⊕ Sub'], ['clo_Sub(10 3)']],
  [SUB, 5, 'status', ['Av 1', 'AV1', 'A_V 1', '⟨Av 1⟩', 'status Av 1'], ['1'], ['one']],
  [
    ...[SUB, 7, 'E'],
    [
      'x = 10 : y = 3',
      'x ↦ 10, y ↦ 3',
      '{x = 10; y = 3}',
      '[y := 3, x := 10]',
      'x: 10, y: 3',
      'x=10 y=3',
      'y = ?3 : x = ?10',
    ],
    ['x = 3 : y = 10', 'x = 10', 'y = 3 : x = 10 : x = 10', 'y = ⟨1⟩ 3 : x = 10'],
    ['10 : 3', 'x =', 'first = 10'],
  ],
  [SUB, 7, 'E', ['y = 3   status 0 : x = 10   status 0', 'y = ⟨0⟩ 3̲ : x = <0> 10']],
  [SUB, 7, 'C', ['x, y, OP -', '[x, y, op(−)]', 'x : y : - : -', 'x : C'], ['x : y', '...'], ['x : OP(...)']],
  [
    ...[SUB, 1, 'C'],
    ['BR(...)', 'BR', 'br(…, …)', 'BR(Sub : ..., ...)', 'BR(C1, C2)', 'BR(…, 1 : 2 : [] : CONS : CONS : hd)'],
    ['BR(10 : ..., ...)', 'BR(...) : APP'],
    ['BR(Sub)'],
  ],
  [
    SUB,
    7,
    'D',
    ['1', '1 saved', '(-, -, -, -)', '(0 -, -, -, -)', '([], [], [])', '(-, -, -, D)'],
    ['2', '-', '(3, -, -, -)'],
    ['deep'],
  ],
  [LISTS, 3, 'S', ['[3]', '[[3]]', '(3 : nil)', '[ 3 ] : -'], ['3', '3 : []']],
  [LISTS, 2, 'S', ['[] : 3', 'nil : 3', '[[], 3]', 'NIL ⊕ 3'], ['3']],
  [LISTS, 10, 'S', ['"a"', "['a']", '“a”'], ['"b"']],
  [SLIDES, 8, 'S', ['clo_L(clo_M(clo_N))', 'MN : L', 'clo_M(clo_N) ⊕ clo_L'], ['N : M : L']],
  [SLIDES, 10, 'S', ['1 •clo_L(4 clo_M(clo_N))', '4 : clo_L (M N)', '4 : L(M(N))'], ['clo_L(clo_M(clo_N) 4)']],
  [
    ...[SLIDES, 11, 'E'],
    ['z = 4 : u = M N : v = 4', 'u = clo_M(clo_N) : v = 4', 'v = 4 : u = MN : E', 'v = 4 : u = M N : inherited: z = 4'],
    ['v = 4 : z = 4', 'v = 4 : u = M N : z = 5', '…'],
  ],
  [
    SLIDES,
    11,
    'D',
    ['(-, z = 4, -) : (F, -, APP : ...)', '(-, z = 4, -, D_1)', '(⟨0⟩ -, z = ⟨0⟩ 4̲, -, (⟨1⟩ F, -, APP : …, -))'],
  ],
  [['css', IMP], 2, 'S', ['3 : 1', '[3, 1]', '3 ⊕ 1', '(3, 1)', '3 :: 1 :: []'], ['1 : 3'], ['x : 1', '3 1']],
  [
    ...[['css', IMP], 2, 'C'],
    [
      'OP - : STO x : LOOP(...)',
      'op(-); store(x); loop',
      '- : STO(x) : …',
      '\\mathsf{OP}(-) : \\ldots',
      'OP(-) : STO(x) : LOOP(PUSH 2 : FETCH x : OP(≤), ...)',
    ],
    ['OP(+) : ...', 'OP(-) : STO(y) : ...', 'OP(-) : STO(x)'],
    ['OP(-) : STO : ...', 'OP(-) : STO(...) : LOOP', 'SUBTRACT'],
  ],
  [
    ...[['css', IMP], 4, 'state'],
    [
      'y = 1, x = 2',
      '{x ↦ 2, y ↦ 1}',
      '⟨x -> 2; y -> 1⟩',
      's{x ↦ 2}',
      's[x |-> 2]',
      's(x) = 2, s(y) = 1',
      'x = 2 : y = 1',
    ],
    ['x = 2', 's', 's{y ↦ 2}'],
    ['2, 1', 'x = y'],
  ],
  [
    ['css-interpreted', IMP],
    2,
    'C',
    ['(x-1) : STO x : while (x ≤ 2) do (x := (x × 2))', 'x - 1 : STO(x) : while x <= 2 do ...'],
    ['1 - x : ...'],
    ['x - : ...'],
  ],
  [['css-interpreted', IMP], 3, 'C', ['1 : x : - : STO(x) : …', '[1, x, OP -, ...]'], ['x : 1 : ...']],
  [
    ['lazy', 'f x y = x + y\nin f 1 2'],
    6,
    'E',
    ['x = 1 : y = 2', '[y ↦ 2, x ↦ 1]'],
    ['x = 2 : y = 1'],
    ['x = (1', '??'],
  ],
];

describe.each(CASES)('%j, step %i, %s', ([name, program], step, part, right, wrong = [], unreadable = []) => {
  test('is read as a person would read it', () => {
    const machine = machineOf(name, program);
    const cells = new Cells(machine);
    const [{ config }, before] = [...stepsFrom(machine, machine.start, step, 99)].reverse();
    const verdict = (text) => {
      if (cells.isRight(config, part, text, before?.config)) return 'right';
      return cells.read(part, text, before && cells.rowAt(before.config)) instanceof Unreadable
        ? 'unreadable'
        : 'wrong';
    };
    const wanted = Object.entries({ right, wrong, unreadable }).flatMap(([kind, texts]) =>
      texts.map((text) => `${text} is ${kind}`),
    );
    expect([...right, ...wrong, ...unreadable].map((text) => `${text} is ${verdict(text)}`)).toEqual(wanted);
  });
});

test('a cell that is far longer than it could be is not read', () =>
  expect(new Cells(machineOf(...SUB)).read('S', Array(2_000).fill('1').join(' : '), undefined)).toBeInstanceOf(
    Unreadable,
  ));

test.each(['CALL0', 'call 0', 'call_0', 'call₀', '(call0)', '⟼ call0', 'rule call0', 'next: call0'])(
  '%s names a rule',
  (text) => expect(new Cells(machineOf(...SLIDES)).ruleIn(text)).toBe('call0'),
);
