import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graded, rowsFrom } from '../helpers/answers.ts';
import { impPrograms, seeded } from '../helpers/generators.ts';
import { debug, machineOf, resultOn, traceOf } from '../helpers/programs.ts';

const codeOf = (text) => [...machineOf('am', text).listing()].join();

test("the code is the book's, with the right operand first", () => {
  expect(codeOf('state x = 3\ny := 1; while not (x = 1) do (y := y * x; x := x - 1)')).toBe(
    'PUSH-1 : STORE-y : LOOP(PUSH-1 : FETCH-x : EQ : NEG, FETCH-x : FETCH-y : MULT : STORE-y : PUSH-1 : FETCH-x : SUB : STORE-x)',
  );
  expect(codeOf('if true && 1 <= 2 then skip else x := 1 + 2')).toBe(
    'PUSH-2 : PUSH-1 : LE : TRUE : AND : BRANCH(NOOP, PUSH-2 : PUSH-1 : ADD : STORE-x)',
  );
});

test('AND takes two values from the stack, which are tt and ff', () => {
  const machine = machineOf('am', 'F && T');
  expect(traceOf(machine).map((config) => [machine.rule(config), ...machine.fields(config, 99).S].join(' '))).toEqual([
    'true',
    'false tt',
    'and ff tt',
    ' ff',
  ]);
  expect(resultOn('am', 'F && 1 / 0 = 1')).toMatch(/^stuck/);
  expect(resultOn('css', 'F && 1 / 0 = 1')).toBe('F');
});

test('it ends as css does, and without a connective takes the same steps', () =>
  fc.assert(
    fc.property(impPrograms(), ({ text }) => {
      const [am, css] = ['am', 'css'].map((name) => resultOn(name, text));
      if (!am.startsWith('stuck')) expect(am).toBe(css);
      if (!/&&|\|\|/.test(text))
        expect(traceOf(machineOf('am', text))?.length).toBe(traceOf(machineOf('css', text))?.length);
    }),
    seeded(100),
  ));

test('break takes its instructions', () => {
  const stop = (spec) => {
    const { say, steps } = debug('am', 'x := 1; y := x * 2; while y <= 2 do y := y + 1');
    say(`break ${spec}`);
    return steps('continue')[0];
  };
  expect(['STORE y', 'mult', 'FETCH x', 'LOOP', 'LE', 'BRANCH', 'ADD', 'NOOP'].map(stop)).toEqual([
    5, 4, 3, 6, 9, 10, 13, 20,
  ]);
});

test("an answer may have the book's spellings or the course's", () => {
  const machine = machineOf('am', 'add := -3; if true then skip else skip');
  const rows = rowsFrom(machine);
  const lostWith = (C) => graded(machine, rows.with(1, { ...rows[1], C })).slips.length;
  const right = ['store-add:true:branch(noop,noop)', 'STO(add) : PUSH(T) : BR(SKIP, SKIP)', 'STORE add : TRUE : ...'];
  expect([...right, 'STORE-add : FALSE : BRANCH(NOOP, NOOP)'].map(lostWith)).toEqual([0, 0, 0, 1]);
});
