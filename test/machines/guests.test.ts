import { expect, test } from 'vitest';
import { aboutMachine, machinesFor } from '../../src/machines/registry.ts';
import { Cells } from '../../src/teaching/cells.ts';
import { cli } from '../helpers/cli.js';
import { debug, machineOf, resultOn, traceOf } from '../helpers/programs.ts';

test.each(machinesFor('imp'))('what the registry says of %s is true of it', (name) => {
  const { hasTransitions = false, hasStrictConnectives = false } = aboutMachine(name);
  expect(machineOf(name, 'skip').transitions !== undefined).toBe(hasTransitions);
  expect(resultOn(name, 'F && 1 / 0 = 1').startsWith('stuck')).toBe(hasStrictConnectives);
});

test('a stuck AM names its own rule', () =>
  expect(['x := 1 / 0', 'x := y', 'if 1 then skip'].map((text) => resultOn('am', text, { untyped: true }))).toEqual([
    'stuck: rule div does not apply: division by zero',
    'stuck: rule fetch does not apply: `y` has no value',
    'stuck: rule branch does not apply: it needs a boolean on top of the stack',
  ]));

test("AM's PUSH is not its TRUE", () => {
  const { say, steps } = debug('am', 'skip; b := T; x := 1');
  say('break PUSH');
  expect(steps('continue')).toEqual([3]);
});

test('am and css do not disagree over an operand that only am evaluates', () => {
  const check = (text) => cli(['check', '-e', text, '--machine', 'am', '--machine', 'css']);
  expect(check('b := F && 1 / 0 = 1')).toMatchObject({ code: 2, err: expect.stringContaining('checked together') });
  expect(check('b := F && 1 / 1 = 1')).toMatchObject({ code: 0, out: expect.stringMatching(/agree\n$/) });
});

test('a typing derivation has no use for a machine, even one that takes small steps', () =>
  expect(cli(['derive', '-e', 'x := 1', '--typing', '--machine', 'small-step']).err).toContain('has no effect'));

test.each(['nielson', 'fine'])('on paper, the %s rules follow a program with a location called input', (dialect) => {
  const machine = machineOf('small-step', 'input := 5; x := input; read y; print "got"; print y', {
    dialect,
    input: ['7,8'],
  });
  const [cells, trace] = [new Cells(machine), traceOf(machine)];
  const moves = trace.map((config) => machine.followThrough.moves(cells.rowAt(config)));
  const due = trace.slice(1).map((config, step) => [{ rule: machine.rule(trace[step]), row: cells.rowAt(config) }]);
  expect(moves).toEqual([...due, []]);
  expect(cells.rowAt(trace[1]).program[0]).toContain('x := input;');
});
