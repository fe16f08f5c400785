import { describe, expect, test } from 'vitest';
import { describePosition } from '../../src/debugger/describe.ts';
import { hitsOf } from '../helpers/breakpoints.ts';
import { debug, sample } from '../helpers/programs.ts';

describe.each(['css', 'css-interpreted'])('IMP on %s', (machine) => {
  const nested = 'i := 0;\nwhile i < 2 do (\n  j := 0;\n  while j < 2 do j := j + 1;\n  i := i + 1\n);\nk := 1';
  const lineAfter =
    ({ run, session }) =>
    (command) =>
      run(command) && /:(\d+)/.exec(describePosition(session)[0])[1];

  test('LOOP holds before each test of the loop', () => {
    const debugging = debug(machine, sample('gcd.imp'));
    expect(hitsOf(debugging, 'LOOP', () => debugging.say('env'))).toEqual([
      'a = 48\nb = 18',
      'a = 30\nb = 18',
      'a = 12\nb = 18',
      'a = 12\nb = 6',
      'a = 6\nb = 6',
    ]);
  });

  test('STO of one location, and lines', () => {
    const debugging = debug(machine, nested);
    expect(['STO j', 'STO(i)', '1', '2', '3', '4', '5', '6'].map((spec) => hitsOf(debugging, spec).length)).toEqual([
      6, 3, 1, 3, 2, 6, 2, 1,
    ]);
  });

  test('next and prev go by whole commands', () => {
    const debugging = debug(machine, nested);
    debugging.steps('tbreak 2', 'continue');
    expect(Array(9).fill('next').map(lineAfter(debugging)).join(' ')).toBe('3 4 4 4 4 4 5 2 3');
    expect(Array(3).fill('prev').map(lineAfter(debugging)).join(' ')).toBe('2 5 4');
  });

  test('finish and caller leave the innermost loop', () => {
    const debugging = debug(machine, nested);
    debugging.steps('tbreak OP +', 'continue');
    expect(debugging.say('backtrace')).toMatch(/#0 while j < 2 .*:4\n.*#1 while i < 2 .*:4\n.*#2 program .*:2/);
    expect(['caller', 'finish', 'finish'].map(lineAfter(debugging))).toEqual(['4', '5', '7']);
  });

  test('print, type, watch and display read the state and cannot change it', () => {
    const { run, say, fail, session } = debug(machine, sample('gcd.imp'));
    expect([run('print a % b').value, run('type a = b').value]).toEqual(['12', 'bool']);
    expect(fail('print a := 1')).toContain('only an expression has a value');
    run('display a - b');
    run('watch a');
    run('continue');
    expect(describePosition(session).join('\n')).toMatch(/watch 1 \(a\): 48 → 30.*\n.*\n {2}1: a - b = 12/);
    expect(say('reduction')).toBe(
      'while not a == b do if a > b then a := a - b else b := b - a\n  next redex: while not a == b do if a > b then a := a - b else b := b - a',
    );
  });

  test('calls lists the loops, with the state before and after', () => {
    expect(
      debug(machine, nested)
        .say('calls')
        .replace(/\n +(▾ )?(turn|the test).*| +\[step \d+\]/g, ''),
    ).toBe(
      [
        '▶ ▾ program  ⟨⟩ → ⟨i ↦ 2, j ↦ 2, k ↦ 1⟩',
        '    ▾ while i < 2  ⟨i ↦ 0⟩ → ⟨i ↦ 2, j ↦ 2⟩',
        '        ▾ while j < 2  ⟨i ↦ 0, j ↦ 0⟩ → ⟨i ↦ 0, j ↦ 2⟩',
        '        ▾ while j < 2  ⟨i ↦ 1, j ↦ 0⟩ → ⟨i ↦ 1, j ↦ 2⟩',
      ].join('\n'),
    );
  });

  test('where a state does not fit, a judgement shows what changed and what was read', () => {
    const { run, say } = debug(
      machine,
      'state alpha = 1, beta = 2, gamma = 3, delta = 4, total = 5\ntotal := total + gamma',
    );
    run('end');
    expect(say('derivation')).toContain(
      'ASS (total := total + gamma, ⟨total ↦ 5, gamma ↦ 3, …⟩) ⇓ (skip, ⟨total ↦ 8, gamma ↦ 3, …⟩)',
    );
  });

  test('among very many loops, calls lists those near the current one', () => {
    const { run, say } = debug(machine, 'i := 0; while i < 500 do (j := 0; while j < 1 do j := j + 1; i := i + 1)');
    run('break STO j if i = 300');
    run('continue 2');
    expect(say('calls')).toMatch(
      /⋮ earlier ones[^⋮]*turn 301 .*\n.*while j < 1 {2}⟨i ↦ 300.*\n▶ +turn 1 [^⋮]*⋮ later ones/,
    );
  });
});
