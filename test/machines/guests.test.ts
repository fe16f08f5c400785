import { expect, test } from 'vitest';
import { cli } from '../helpers/cli.js';
import { debug, resultOn } from '../helpers/programs.ts';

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
