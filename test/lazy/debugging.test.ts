import { describe, expect, test } from 'vitest';
import { bash, cli, jsonLines } from '../helpers/cli.js';
import { LAZY_MACHINES } from '../helpers/generators.ts';
import { debug, resultOn } from '../helpers/programs.ts';
import { open } from '../helpers/screens.ts';

const DOUBLE = 'double x = x + x\nin double (2 * 3)';
const heapOf = ({ machine, config }) => machine.fields(config, 99).H;

test('a thunk is forced, updated, and un-evaluated by rewinding; origin goes to where it was made', () => {
  const { run, session } = debug('lazy', DOUBLE);
  const after = (...commands) => commands.map((command) => run(command)) && [session.config.step, ...heapOf(session)];
  expect([
    after('break force', 'break update', 'continue'),
    after('continue'),
    after('step'),
    after('reverse 2'),
    after('origin x'),
  ]).toEqual([[5, 't1 = 2 * 3'], [11, 't1 = (being evaluated)'], [12, 't1 = 6'], [5, 't1 = 2 * 3'], [0]]);
  expect(after('goto 14', 'origin')).toEqual([10, 't1 = (being evaluated)']);
});

test('print, conditions, watches and displays change nothing, even of a thunk that is being evaluated', () => {
  const { run, session } = debug('lazy', DOUBLE);
  for (const command of ['break double if x == 6', 'display x', 'continue']) run(command);
  expect([run('print x').value, heapOf(session)]).toEqual(['6', ['t1 = 2 * 3']]);
  for (const command of ['goto 8', 'up']) run(command);
  expect(run('print x + 1').value).toBe('7');
  for (const command of ['watch x', 'end']) run(command);
  expect(session.config.step).toBe(15);
});

test('a thunk that needs itself is stuck, and says so', () => {
  expect(resultOn('lazy', 'x = x + 1\nin x')).toMatch(/^stuck: .*needs itself/);
});

describe.each(LAZY_MACHINES)('on %s', (machine) => {
  const SUM = 'total [] = 0\ntotal (y:ys) = y + total ys\nmain = total [1, 2 * 3, 4]';

  test('breakpoints hold on lines, functions and returns, with pattern variables in their conditions', () => {
    const { run, say, session } = debug(machine, SUM, { haskell: true });
    for (const command of ['break total if y == 6', 'continue']) run(command);
    expect(run('print ys').value).toBe('[4]');
    for (const command of ['delete', 'break 1', 'continue']) run(command);
    expect(say('backtrace').match(/#\d+ total/g)).toHaveLength(4);
    for (const command of ['delete', 'break restore total', 'continue 4', 'step']) run(command);
    expect(session.position.stop).toBe('done');
  });

  test('the derivation follows the parts that show needs', () => {
    const { run, say } = debug(machine, 'main = print [1, 2 * 3]', { haskell: true });
    for (const command of ['break OP *', 'continue']) run(command);
    expect(say('derivation')).toMatch(/OP show[\s\S]*▶ +▾ OP 2 \* 3 ⇓ 6/);
  });

  test('calls and the reduction read the run back', () => {
    const { run, say } = debug(machine, DOUBLE);
    expect(say('calls')).toMatch(/main = 12.*\n +double (t1|\(2 \* 3\)) = 12/);
    run('reduce 2');
    expect(run('reduction').value).toMatch(machine === 'lazy' ? /^2 \* 3 \+ t1 {2}where t1/ : /^2 \* 3 \+ 2 \* 3$/);
  });
});

test.each([
  ['[1..]', '[1, 2, 3, 4, '],
  ['print (iterate (* 2) 1)', '[1,2,4,8,16,3'],
  ['mapM_ print [7..]', '7\n8\n9\n10\n11\n1'],
  ['putStr (cycle "ab")', 'ababababababa'],
])('%s is printed as it comes, until the pipe closes', (expression, start) => {
  expect(bash(`secd-debug run --lang hs --machine lazy -e '${expression}' | head -c 13`)).toMatchObject({
    status: 0,
    stdout: start,
  });
});

test('an eager failure names the flag only if a lazy run finishes', () => {
  const hints = ['const 1 (1 / 0)', 'take 2 [1..]', '1 / 0'].map(
    (expression) => cli(['run', '-e', expression, '--max-depth', '999']).err,
  );
  expect(hints.map((text) => text.includes('--machine lazy'))).toEqual([true, true, false]);
});

test('check keeps to the eager machine unless asked, and compare runs them all', () => {
  const machines = (...flags) =>
    jsonLines(cli(['check', 'samples/fac.fun', '--format', 'json', ...flags]).out)[0].results.map(({ by }) => by);
  expect([machines(), machines('--lazy')]).toEqual([
    ['big-step', 'secd'],
    ['big-step', 'krivine', 'lazy'],
  ]);
  expect(
    jsonLines(cli(['compare', 'samples/lazy.hs', '--format', 'json']).out).map(({ result, calls, operations }) => [
      result,
      calls,
      operations,
    ]),
  ).toEqual([
    ['12', 1, 2],
    ['12', 1, 3],
    ['12', 1, 2],
  ]);
});

test('the Heap panel follows the run in both directions', async () => {
  const screen = await open(['samples/lazy.hs', '--machine', 'lazy']);
  await screen.type('3s', /t1 = 2 \* 3 {2}unevaluated/);
  await screen.type('3s', /t1 = 2 \* 3 {2}being evaluated/);
  await screen.type('6s', /\+ t1 = 6 {2}done/);
  await screen.type('7S', /t1 = 2 \* 3 {2}unevaluated/);
});
