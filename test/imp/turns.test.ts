import { describe, expect, test } from 'vitest';
import { debug } from '../helpers/programs.ts';

const rows = (text) => text.split('\n').map((line) => line.replace(/\s+\[step.*$/, '').replace(/ {2}⟨.*/, ''));

describe.each(['css', 'css-interpreted'])('on %s', (name) => {
  test('a loop unfolds into its turns, and a turn into its loops', () => {
    const { say } = debug(name, 'i := 0; s := 0;\nwhile i < 2 do (j := 0; while j < i do j := j + 1; i := i + 1)');
    expect(rows(say('calls'))).toEqual([
      '▶ ▾ program',
      '    ▾ while i < 2',
      '      ▾ turn 1   i = 1, j = 0',
      '        ▾ while j < i',
      '            the test is false',
      '      ▾ turn 2   i = 2, j = 1',
      '        ▾ while j < i',
      '            turn 1   j = 1',
      '            the test is false',
      '        the test is false',
    ]);
  });

  test('every position is in the row that it marks, and each row leads to its own', () => {
    const { run, say, session } = debug(name, 'for i := 1 to 40 do for j := 1 to i % 3 do s := j');
    const current = () =>
      say('calls')
        .split('\n')
        .filter((line) => line.startsWith('▶'));
    run('end');
    for (let step = session.config.step; step >= 0; step -= 7) {
      run(`goto ${step}`);
      const [row, more] = current();
      expect([Number(/step (\d+)/.exec(row)[1]) <= step, more]).toEqual([true, undefined]);
      run(`goto ${/step (\d+)/.exec(row)[1]}`);
      if (row.includes('turn')) expect(current()).toEqual([row]);
    }
  });

  test('of 200,000 turns only a page is listed, with the right numbers', () => {
    const { run, say } = debug(name, 'i := 0; while i < 200000 do i := i + 1');
    expect(rows(say('calls')).slice(-2)).toEqual(['        turn 24  i = 24', '        ⋮ later ones']);
    run('end');
    run('back 40');
    expect(rows(say('calls')).slice(-2)).toEqual(['        turn 200,000  i = 200000', '        the test is false']);
  });
});
