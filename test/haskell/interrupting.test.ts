import { describe, expect, test } from 'vitest';
import { execute } from '../../src/debugger/commands/table.ts';
import { debugHaskell } from '../helpers/haskell.ts';

const countingTo = (last) =>
  debugHaskell(`count, found :: Int -> Int
count n = if n == ${last} then found n else count (n + 1)
found n = count (n + 1)
main = print (count 0)`);

/** Answers the command's first pause with an interruption, and gives where it stopped and why. */
function interrupt({ session }, command) {
  const task = execute(session, command);
  for (let turn = task.next(); !turn.done; ) turn = task.next(true);
  return [session.config.step, session.position.stop];
}

describe('a move that is interrupted', () => {
  test('stops at a true position, with true positions behind it', () => {
    const [stopped, fresh] = [countingTo(0), countingTo(0)];
    const [step, stop] = interrupt(stopped, 'end');
    expect(stop).toBe('interrupted');
    fresh.run(`goto ${step}`);
    for (const move of ['back 1', 'back 9000', 'back 9000', 'step 30000']) {
      expect(stopped.steps(move)).toEqual(fresh.steps(move));
      expect(stopped.say('show')).toEqual(fresh.say('show'));
    }
  });

  test('does not pass the step that it was going to', () => {
    const [step] = interrupt(countingTo(0), 'end');
    expect(interrupt(countingTo(0), `goto ${step - 100}`)[0]).toBe(step - 100);
  });

  test('does not pass a breakpoint that comes just after the interruption', () => {
    const hitWith = (last) => countingTo(last).steps('break found', 'continue')[1];
    const [step] = interrupt(countingTo(0), 'end');
    const last = Math.floor((step - 1000) / (hitWith(11) - hitWith(10)));
    const debugging = countingTo(last);
    debugging.run('break found');
    expect(interrupt(debugging, 'continue')).toEqual([hitWith(last), 'breakpoint']);
  });
});
