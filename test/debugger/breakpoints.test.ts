import { describe, expect, test } from 'vitest';
import { describePosition } from '../../src/debugger/describe.ts';
import { hitsOf } from '../helpers/breakpoints.ts';
import { debug, fac } from '../helpers/programs.ts';

describe('breakpoints', () => {
  test.each([
    ['call', [2, 12, 22, 32, 42]],
    ['CALL fac', [2, 12, 22, 32, 42]],
    ['fac', [3, 13, 23, 33, 43]],
    ['fn fac if x < 3', [33, 43]],
    ['call if x == 3', [32]],
    ['restore fac', [48, 50, 52, 54, 56]],
    ['OP(*)', [49, 51, 53, 55]],
    ['4', [3, 13, 23, 33, 43]],
    ['test.fun:3', [3, 13, 23, 33, 43]],
    ['fac if fac x > 20', [3, 13]],
  ])('break %s', (spec, steps) => expect(hitsOf(fac(), spec)).toEqual(steps));

  test('a line holds once a visit, however its calls and lines interleave', () => {
    const text = 'id x = x\nf n =\n  id (id n) + id\n    (n + 1) + (let y = 1 in y)\nin f 1 + f 2';
    const debugging = debug('secd', text);
    expect(['1', '2', '3', '4', '5'].map((line) => hitsOf(debugging, line).length)).toEqual([6, 2, 2, 2, 1]);
  });

  test('a function can be called after a kind, and a lifted one by its own name', () => {
    const debugging = debug('secd', 'var x = let go n = n + x in go 1 + (\\y -> y) 2\nin var 5');
    const env = () => debugging.say('env');
    expect(hitsOf(debugging, 'fn var', env)).toEqual(['x = 5']);
    expect(hitsOf(debugging, 'go if go 0 == 5', env)).toEqual(['n = 1\nx = 5']);
    expect(hitsOf(debugging, 'var.lambda', env)).toEqual(['y = 2']);
  });

  test.each([
    ['break LOOP', '`LOOP` is no instruction or rule of the secd machine'],
    ['break fca', 'did you mean `fac`?'],
    ['break call fca', 'did you mean `fac`?'],
    ['break fac if y > 1', '`y` is not defined'],
    ['break fac if x + 1', 'the condition should have type `bool`'],
    ['break fac if', 'expected an expression'],
    ['break fac x > 1', 'for a condition, write `fac if …`'],
    ['break if x > 1', 'a condition needs a place'],
    ['export proof.tex', '`secd-debug derive FILE`'],
    ['break 40', 'the last line with code is 5'],
    ['break other.fun:4', 'the program is test.fun'],
    ['watch nothing', '`nothing` is not defined'],
    ['delete 7', 'there is no breakpoint `7`'],
    ['contineu', 'did you mean `continue`?'],
    ['step two', 'a count must be a whole number'],
    ['goto nowhere', 'neither a step number nor a mark'],
    ['frame 1', 'there is no frame 1'],
    ['end 3', 'takes nothing after it'],
    ['print', 'the form is `print EXPR`'],
    ['machine css', 'the css machine runs IMP'],
  ])('%s is refused', (command, message) => {
    const { fail, session } = fac();
    expect(fail(command)).toContain(message);
    expect(session.breakpoints.all).toEqual([]);
  });

  test.each([
    ['1 / (x - 4) == 7', 13, 'its condition got stuck: rule op does not apply: division by zero'],
    ['fac 0 == 1', 3, 'its condition ran away'],
  ])('the condition %s stops the move and says why', (condition, step, message) => {
    const { steps, session } = fac();
    expect(steps(`break fac if ${condition}`, 'continue 5')).toEqual([0, step]);
    expect(describePosition(session)[0]).toContain(message);
  });

  test('temporary, disabled and deleted breakpoints', () => {
    const { steps, say } = fac();
    expect(steps('tbreak fac', 'break restore', 'c', 'c', 'disable 2', 'C', 'enable', 'c', 'delete 2', 'c')).toEqual([
      0, 0, 3, 48, 48, 0, 0, 48, 48, 57,
    ]);
    expect(say('info breakpoints')).toBe('No breakpoints.');
  });

  test('breakpoints stop next, prev, finish and caller, but not step, back, goto, start or end', () => {
    const { steps } = fac();
    expect(
      steps('break fac', 'goto 2', 'next', 'finish', 'step 15', 'caller', 'back 20', 'end', 'prev', 'start').slice(1),
    ).toEqual([2, 3, 13, 28, 23, 3, 57, 43, 0]);
  });
});
