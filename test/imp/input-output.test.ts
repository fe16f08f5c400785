import { describe, expect, test } from 'vitest';
import { complete } from '../../src/base/task.ts';
import { followTrail } from '../../src/debugger/moves.ts';
import { cli, jsonLines, scratch } from '../helpers/cli.js';
import { debug, machineOf, traceOf } from '../helpers/programs.ts';

const files = scratch();

const SUM = 'input a, b;\nprint "sum:";\nwrite a + b;\nprint a < b';
const sum = files.write('sum.imp', SUM);

test('run prints the output and then the state, and all three agree on both', () => {
  expect(cli(['run', sum, '--input', '3,-4'])).toEqual({ code: 0, out: 'sum:\n-1\nF\na = 3\nb = -4\n', err: '' });
  expect(cli(['check', sum, '--input', '3', '--input', '4']).out).toMatch(
    /big-step +sum:, 7, T, a = 3, b = 4\n[\s\S]*agree\n$/,
  );
});

test('missing input is stuck, after the output so far', () => {
  expect(cli(['run', '-e', 'print 1; read x; read y', '--input', '5'])).toMatchObject({
    code: 3,
    out: '1\n',
    err: expect.stringMatching(/the input has only 1 integer[\s\S]*--input/),
  });
  expect(cli(['run', sum, '--input', '3,x'])).toMatchObject({
    code: 2,
    err: expect.stringContaining('`x` is not an integer'),
  });
});

test('output is bounded', () => {
  const { code, out, err } = cli(['run', '-e', 'x := 0; while T do print x']);
  expect([code, out.length, err]).toEqual([
    4,
    2_000_000,
    expect.stringContaining('the output limit of 1,000,000 lines'),
  ]);
});

test('a trace has the input that is left and the last line', () => {
  const rows = jsonLines(cli(['trace', sum, '--input', '3,4', '--format', 'json']).out);
  expect([rows[0].C.slice(0, 5), rows[1].input, rows.at(-1).printed]).toEqual([
    ['READ', 'STO(a)', 'READ', 'STO(b)', 'PRINT("sum:")'],
    ['4'],
    ['T'],
  ]);
});

test('the semantics has the two rules', () => {
  const { out } = cli(['derive', '-e', 'read x; print x', '--input', '2', '--width', '1']);
  expect(out.match(/[A-Z]+(?= {2}\()/g)).toEqual(['SEQ', 'ASS', 'READ', 'PRINT', 'LOC']);
});

describe.each([
  ['css', 'read sto read sto print fetch fetch op print'],
  ['css-interpreted', 'seq seq assign read sto assign read sto seq print seq output split loc loc op print'],
])('on %s', (name, rules) => {
  test('the rules are these', () => {
    const machine = machineOf(name, SUM, { input: ['3,4'] });
    expect(
      traceOf(machine)
        .map((config) => machine.rule(config))
        .join(' ')
        .startsWith(rules),
    ).toBe(true);
  });

  test('input given in the debugger is kept, and rewinding takes lines back', () => {
    const { run, say, session, steps } = debug(name, SUM);
    const [first] = steps('end');
    expect(session.position.halt.wantsInput).toBe('integer');
    expect(steps('input 3')).toEqual([first]);
    for (const command of ['end', 'input 4', 'start', 'end']) run(command);
    expect([say('output'), say('input')]).toEqual(['sum:\n7\nT', 'The input is 3,4.']);
    run('break print');
    run('reverse 2');
    expect(say('output')).toBe('sum:');
  });

  test('origin follows a location to its read, and a line to its sum', () => {
    const { run, session } = debug(name, SUM, { input: ['3,4'] });
    run('end');
    const [, line] = session.machine.view.panels(session.config, undefined, session.config)[0].rows();
    complete(followTrail(session, line.trail()));
    expect(session.machine.explain(session.config)).toContain('3 + 4');
    run('origin b');
    expect(session.machine.explain(session.config)).toBe('take the next integer of the input and push it, 4');
  });
});

test('a saved moment has its input', () => {
  const moment = `${files.folder}/moment.secd`;
  cli([sum, '--batch', '--input', '3', '-x', 'input 4', '-x', 'end', '-x', `save ${moment}`]);
  expect(cli([sum, '--batch', '--script', moment]).out).toMatch(/output: 7\n[\s\S]*result: a = 3, b = 4/);
});
