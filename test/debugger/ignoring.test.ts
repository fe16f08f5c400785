import { expect, test } from 'vitest';
import { debug, sample } from '../helpers/programs.ts';

function stepsAfter(machine, name, commands) {
  const { run, session } = debug(machine, sample(name));
  return commands.map((command) => run(command).moved && session.config.step).filter((step) => step !== undefined);
}

test('ignore passes a breakpoint that many times, in whichever direction', () => {
  const commands = ['break fac', 'ignore 1 2', 'continue', 'continue', 'ignore 1 1', 'reverse', 'reverse'];
  expect(stepsAfter('secd', 'fac.fun', commands)).toEqual([23, 33, 13, 3]);
});

test('only a crossing whose condition holds is counted, and a temporary breakpoint outlasts its count', () => {
  expect(stepsAfter('secd', 'fac.fun', ['tbreak fac if x < 4', 'ignore 1 1', 'continue', 'continue'])).toEqual([
    33, 57,
  ]);
});

test('an ignored breakpoint neither stops next nor makes it overshoot', () => {
  expect(stepsAfter('secd', 'fac.fun', ['break fac', 'ignore 1 9', 'goto 2', 'next'])).toEqual([2, 57]);
  expect(stepsAfter('secd', 'fac.fun', ['break APP', 'ignore 1 1', 'next', 'next'])).toEqual([1, 2]);
});

test('condition sets, replaces and removes, and a bad one leaves the old', () => {
  const { run, fail, say, session } = debug('secd', sample('fac.fun'));
  for (const command of ['break fac if x == 4', 'condition 1 x == 2', 'continue']) run(command);
  expect([session.config.step, fail('condition 1 y')]).toEqual([33, expect.stringContaining('`y`')]);
  expect(say('breakpoints')).toBe('breakpoint 1 (fac if x == 2)');
  for (const command of ['condition 1', 'reverse']) run(command);
  expect(session.config.step).toBe(23);
});

test('a watch takes a condition, even when it is a conditional itself', () => {
  const { run, say } = debug('secd', sample('fac.fun'));
  for (const command of ['watch 0 + if x > 0 then x else 0', 'condition 1 x < 3', 'continue']) run(command);
  expect([run('print x').value, say('condition 1')]).toEqual(['2', 'It is now watch 1 (0 + if x > 0 then x else 0).']);
});
