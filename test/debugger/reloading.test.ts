import { describe, expect, test } from 'vitest';
import { execute } from '../../src/debugger/commands/table.ts';
import { debug, fac, sample } from '../helpers/programs.ts';

describe('changing the program', () => {
  test('reload keeps the step and the breakpoints, which follow their lines', () => {
    const { steps, say, file, run } = fac();
    steps('break 4', 'break fac if x == 2', 'goto 10');
    file.text = `double x = 2 * x\n\n${file.text.replace('fac 5', 'fac 3')}`;
    expect(steps('reload')).toEqual([10]);
    expect(say('breakpoints')).toBe('breakpoint 1 (line 6)\nbreakpoint 2 (fac if x == 2)');
    expect(steps('continue') && run('print double x').value).toBe('4');
  });

  test('a reload that is stopped on the way back says where the user was, and undo goes on to there', () => {
    const { steps, session } = debug('css', 'i := 0; while i < 60000 do i := i + 1');
    steps('goto 300000');
    const task = execute(session, 'reload');
    let turn = task.next();
    while (!turn.done) turn = task.next(true);
    expect(session.config.step).toBeLessThan(300_000);
    expect(turn.value.lines[1]).toContain('step 300000');
    expect(steps('undo')).toEqual([300_000]);
  });

  test('breakpoints on identical lines stay on their own, and one on a changed line stays on it', () => {
    const { steps, say, file } = debug('css', 'x := 0;\nx := x + 1;\ny := 5;\nx := x + 1;\nz := 1');
    steps('break 2', 'break 4', 'break 5');
    file.text = `a := 1;\nb := 2;\n${file.text.replace('z := 1', 'z := 2')}`;
    steps('reload');
    expect(say('breakpoints').match(/line \d/g)).toEqual(['line 4', 'line 6', 'line 7']);
  });

  test('an edit that does not compile leaves the run as it was', () => {
    const { steps, fail, file } = fac();
    steps('break call', 'continue');
    file.text = 'fac x = x +\nin fac 1';
    expect(fail('reload')).toMatch(/test.fun:1:12: error[\s\S]*the run that you had is still here/);
    expect(steps('continue')).toEqual([12]);
  });

  test('a breakpoint that no longer makes sense sleeps until it does again', () => {
    const { say, steps, session } = debug('css', sample('gcd.imp'));
    steps('break FETCH a', 'break LOOP', 'goto 5');
    expect(say('machine css-interpreted')).toContain('breakpoint 1 (FETCH a) is asleep');
    expect([session.machine.name, ...steps('continue')]).toEqual(['css-interpreted', 21]);
    expect(steps('machine css', 'continue')).toEqual([0, 2]);
  });
});
