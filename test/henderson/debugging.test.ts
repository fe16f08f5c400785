import { expect, test } from 'vitest';
import { plainText } from '../../src/base/styled.ts';
import { cli, scratch } from '../helpers/cli.js';
import { debug, sample } from '../helpers/programs.ts';

const factorial = (options) => debug('henderson', sample('factorial.lisp'), options);
const parity = () => debug('henderson', sample('parity.lob'));

function panel({ machine, config, position }, title) {
  const { rows } = machine.view.panels(config, position.previous, config).find((one) => one.title === title);
  return Array.from(rows({ width: 60, height: 20 }), (row) => plainText(row.text(60)));
}

test('RAP ties the knot, and rewinding unties it', () => {
  const { run, session, say, fail } = factorial({ checkpoints: 2 });
  const untied = [
    ['frame 1 Ω placeholder', '1: fac = ?'],
    ['<letrec> over Ω', '(<fac>) over Ω'],
  ];
  for (const before of ['start', 'end']) {
    run(before);
    run('goto 5');
    expect([panel(session, 'Environment'), panel(session, 'Stack')]).toEqual(untied);
    expect(say('show')).toContain('RTN) Ω)');
    // However long the expression runs, it is asked at step 5.
    expect(fail('print (let ((f fac)) (+ (+ 1 2) (+ 3 4)))')).toMatch(/still DUM's placeholder/);
    expect(fail('print (cons fac (+ (+ 1 2) (+ 3 4)))')).toMatch(/still DUM's placeholder/);
    run('step');
    expect(panel(session, 'Environment')).toEqual([
      'frame 1 filled by RAP',
      '1: fac = ↺<fac> its E starts at this frame',
    ]);
    expect(say('print (fac 5)')).toBe('(fac 5) = 120');
  }
});

test('the code names its variables, and the dump tells calls from SELs', () => {
  const { run, session } = factorial();
  run('goto 34');
  expect(panel(session, 'Code')[0]).toBe('LD (1 . 1) n');
  expect(panel(session, 'Dump').slice(0, 3)).toEqual([
    'now  #0 (fac 1)',
    'call #1 (fac 2)  S: -  E: (2) : (<fac>)  C: LD (1 . 1) : * : JOIN',
    'sel  C: RTN',
  ]);
});

test.each([
  ['break fac', [11, 22, 33]],
  ['break call fac', [10, 21, 32]],
  ['break restore fac', [50, 54, 58]],
  ['break RAP', [5, 64]],
  ['break *', [52, 56, 60]],
  ['break OP -', [18, 29, 40]],
  ['break mul', [52, 56, 60]],
  ['break 3 if (< n 2)', [33, 44, 64]],
  ['break 5', [48, 64]],
  ['break SEL if (car S)', [47, 64]],
  ['watch n', [11, 22, 33]],
])('%s stops at %j', (command, stops) => {
  const { steps } = factorial();
  expect(steps(command, ...stops.map(() => 'continue')).slice(1)).toEqual(stops);
});

test('object code has its functions numbered, and its variables under their indices', () => {
  const { steps, say } = parity();
  expect(steps('break f1 if (EQ (0 . 0) 0)', 'continue').at(-1)).toBe(46);
  expect([say('print LD (1 . 0)'), say('env')]).toEqual([
    'LD (1 . 0) = <f2>',
    '(0 . 0) = 0\n(1 . 0) = ↺<f2>\n(1 . 1) = ↺<f1>'.replace(/(↺<f\d>)/g, '$1 its E starts at this frame'),
  ]);
  expect(say('backtrace')).toMatch(/#0 \(f1 0\) {2}at test.lisp:5\n.*#1 \(f2 1\)/);
  expect(steps('origin (0 . 0)')).toEqual([42]);
});

test('origin follows a value through frames, closures, pairs and returns', () => {
  const text = "(let ((p (cons 'a (* 6 7)))) (let ((k (lambda () (cdr p)))) (if 't (k) 0)))";
  const { steps, session } = debug('henderson', text);
  steps('end', 'origin');
  expect(session.machine.rule(session.config)).toBe('mul');
  expect(factorial().steps('goto 34', 'origin n', 'goto 34', 'up', 'origin n')).toEqual([34, 29, 34, 34, 18]);
});

test('the call tree and the reductions speak of the source', () => {
  const { run, say } = factorial();
  run('goto 29');
  expect(say('calls')).toMatch(/program = 6.*\(fac 3\) = 6.*\(fac 2\) = 2/s);
  expect(say('reduction')).toMatch(/\(\* 3 \(\* 2 \(<fac> .?\(- 2 1\).?\)\)\)/);
});

test('the command line finds the machine, and keeps arguments in a saved moment', () => {
  const { folder, write } = scratch();
  write('double', '(3 (1 (0 . 0) 1 (0 . 1) 13 5) 4 21)');
  const run = (...args) => cli(args, { cwd: folder });
  write('args', '8\n(A B)&');
  expect(run('run', 'double', '--args-file', 'args')).toMatchObject({ code: 0, out: '((A B) . 8)\n' });
  run('double', '--args', '8 (A %20)', '--batch', '-x', 'end', '-x', 'save moment');
  expect(run('double', '--script', 'moment', '--batch').out).toContain('result: ((A %20) . 8)');
  expect(run('run', '-e', 'LDC 5 LDC 2 SUB')).toMatchObject({ code: 2, err: expect.stringContaining('--dialect') });
  expect(cli(['run', 'samples/fac.fun', '--dialect', 'alberta']).err).toMatch(/secd machine has no dialect `alberta`/);
  expect(cli(['check', 'samples/hanoi.lisp', '-e', '(HANOI (QUOTE 1))']).out).toMatch(/\(\(A \. C\)\).*agree/s);
});
