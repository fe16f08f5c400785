import { describe, expect, test } from 'vitest';
import { completions } from '../../src/debugger/commands/table.ts';
import { describePosition } from '../../src/debugger/describe.ts';
import { hitsOf } from '../helpers/breakpoints.ts';
import { debug, fac, sample } from '../helpers/programs.ts';

describe('inspecting', () => {
  test('print and type use the selected frame, calls included, and change nothing', () => {
    const { run, say, session } = fac();
    run('goto 23');
    expect([say('print x'), say('p fac x * 2'), say('up 2'), say('print x'), say('type fac')]).toEqual([
      'x = 3',
      'fac x * 2 = 12',
      '#2 fac 5  at test.fun:4',
      'x = 5',
      'fac :: int -> int',
    ]);
    expect(say('show')).toBe('status: 0\nS: 5\nE: x = 5 (status 0)\nC: OP(*)\nD: (-, -, -, -)');
    expect([say('down'), say('print (\\y -> y + x) 1'), session.config.step]).toEqual([
      '#1 fac 4  at test.fun:4',
      '(\\y -> y + x) 1 = 5',
      23,
    ]);
  });

  test('a polymorphic parameter can be used as the value that it holds', () => {
    const { run } = debug('secd', sample('map-fold.fun'));
    run('tbreak map');
    run('continue');
    expect([run('print f (hd l) + 1').value, run('type l').value]).toEqual(['11', '[a]']);
  });

  test('a name means what it means at that place in the text', () => {
    const shadowed = debug('secd', 'g x = x + 100\nh x = g x +\n  (let g a = a in\n  g x)\nin h 1');
    expect(['2', '4'].map((line) => hitsOf(shadowed, line, () => shadowed.run('print g x').value))).toEqual([
      ['101'],
      ['1'],
    ]);

    const unused = debug('secd', 'n = 100\nf n =\n  let z = n + 1 in\n  let y = 0 in\n  z * 2\nin f 1');
    expect(hitsOf(unused, '5 if n == 1', () => unused.run('print [n, z, y]').value)).toEqual(['[1, 2, 0]']);

    const hidden = debug('secd', 'f x = let g a = x + a in let x = 2 in g x\nin f 1');
    expect(hitsOf(hidden, 'let_x', () => hidden.run("print [x, x', g 10]").value)).toEqual(['[2, 1, 11]']);

    const lambda = debug('secd', 'n = 100\nf n = (\\y -> y) 5\nin f 1');
    expect(hitsOf(lambda, 'lambda', () => lambda.fail('print n'))[0]).toContain('f.lambda does not capture it');
  });

  test('a print that gets stuck or is interrupted says so', () => {
    const { fail, interrupt } = fac();
    expect(fail('print hd nil')).toContain('the list is empty');
    expect(() => interrupt('print fac 0')).toThrow(/interrupted after/);
  });

  test('explanations say what a lambda captures and what picks a rule, and a list reads as it was written', () => {
    const { run, say, session } = debug('secd', 'f n = (\\x -> hd [x, n]) 1\nin f 2');
    const explained = (step) => run(`goto ${step}`) && describePosition(session)[1];
    expect(explained(3)).toContain('takes the captured n, and then 1 argument');
    expect(explained(5)).toContain(
      'cav0  f.lambda takes 2 arguments and now has 1: no call yet, just the value f.lambda 2 (the argument is no function)',
    );
    expect(say('help cav1')).toContain('the argument is a bare function');
    expect(run('goto 8') && say('derivation')).toContain('HD hd [1, 2] ⇓ 1');
  });

  test('backtrace lists the calls, and counts those that it leaves out', () => {
    const { run, say } = fac();
    run('goto 23');
    expect(say('bt 2')).toBe(
      '▶ #0 fac 3  at test.fun:4\n  #1 fac 4  at test.fun:4\n  … and 2 more; `backtrace N` shows N',
    );
  });

  test('calls has arguments, results and steps', () => {
    expect(debug('secd', sample('fib.fun').replace('fib 10', 'fib 2')).say('calls')).toBe(
      [
        '▶ ▾ main = 1  [step 0]',
        '    ▾ fib 2 = 1  [step 3]',
        '        fib 1 = 1  [step 12]',
        '        fib 0 = 0  [step 23]',
      ].join('\n'),
    );
  });

  test('reduce goes through the calculation, and unreduce back', () => {
    const { run } = debug('secd', sample('fac.fun').replace('fac 5', 'fac 2'));
    const after = (move) => run(move) && run('reduction').value;
    expect(Array(9).fill('reduce').map(after)).toEqual([
      'fac 2',
      'if 2 == 1 then 1 else 2 * fac (2 - 1)',
      'if F then 1 else 2 * fac (2 - 1)',
      '2 * fac (2 - 1)',
      '2 * fac 1',
      '2 * (if 1 == 1 then 1 else 1 * fac (1 - 1))',
      '2 * (if T then 1 else 1 * fac (1 - 1))',
      '2 * 1',
      '2',
    ]);
    expect(after('unreduce 2')).toBe('2 * (if T then 1 else 1 * fac (1 - 1))');
  });

  test("marks, undo, play and gdb's names", () => {
    const { steps, say } = fac();
    expect(
      steps(
        'goto 9',
        'mark here',
        '3s',
        'end',
        'goto here',
        'undo',
        'undo',
        'reverse-step',
        'reverse-finish',
        'rc',
        'play 4',
      ),
    ).toEqual([9, 9, 12, 57, 9, 57, 12, 11, 2, 0, 4]);
    expect(say('marks')).toBe('here: step 9');
  });

  test.each([
    ['rev', ['reverse']],
    ['break re', ['restore', 'res']],
    ['break ap', ['APP']],
    ['break call f', ['fac']],
    ['print 1 + f', ['fac']],
    ['break fac if ', ['x', 'fac']],
    ['machine css-', ['css-interpreted']],
  ])('completing %j', (line, choices) => {
    const { run, session } = fac();
    run('goto 3');
    expect(completions(session, line).choices).toEqual(choices);
  });
});
