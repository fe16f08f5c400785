import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isCommand } from '../../src/imp/syntax/tree.ts';
import { DIALECT_NAMES } from '../../src/machines/small-step/dialects.ts';
import { graded, rowsFrom } from '../helpers/answers.ts';
import { cli, scratch } from '../helpers/cli.js';
import { impPrograms, seeded } from '../helpers/generators.ts';
import { debug, failureOf, imp, machineOf, resultOn, traceOf } from '../helpers/programs.ts';
import { modelTrace } from '../helpers/small-steps.ts';

const LOOP = 'x := 3; while x < 4 do x := x + 5';
const on = (text, dialect, options) => machineOf('small-step', text, { dialect, ...options });
const rulesOf = (machine) =>
  traceOf(machine)
    .flatMap((config) => machine.rule(config) ?? [])
    .join(' ');

test.each([
  ['nielson', 'ass while if-tt ass while if-ff skip'],
  ['direct', 'ass while-tt ass while-ff'],
  ['skip', 'ass seq-skip while-tt ass seq-skip while-ff'],
  ['fine', 'ass seq-skip while var op if-tt var op ass seq-skip while var op if-ff'],
])('a loop in the %s dialect takes the steps that its course counts', (dialect, rules) =>
  expect(rulesOf(on(LOOP, dialect))).toBe(rules),
);

test('the default is nielson, and an unknown dialect is refused', () => {
  expect(traceOf(on(LOOP))).toHaveLength(8);
  expect(failureOf(() => on(LOOP, 'nielsen'))).toMatch(/no dialect `nielsen`.*`nielson`/s);
});

describe.each(DIALECT_NAMES)('in the %s dialect', (dialect) => {
  test('each configuration is the one that the rules give, and each step has its derivation', () =>
    fc.assert(
      fc.property(impPrograms(), ({ text }) => {
        const program = imp(text, { dialect });
        const machine = machineOf('small-step', program);
        const result = resultOn('small-step', program);
        const expected = resultOn('css', program);
        expect(result.startsWith('stuck') ? 'stuck' : result).toBe(expected.startsWith('stuck') ? 'stuck' : expected);
        const trace = traceOf(machine, 150);
        if (!trace || !isCommand(program.body) || result.startsWith('stuck')) return;
        expect(trace.map((config) => machine.fields(config, Infinity))).toEqual([...modelTrace(program, dialect)]);
        const { show, derivationAt } = machine.transitions;
        for (const [step, config] of trace.slice(0, -1).entries())
          expect(derivationAt(config).judgement()).toBe(`${show(config, 2000)} ⇒ ${show(trace[step + 1], 2000)}`);
      }),
      seeded(60),
    ));

  test('input and output are as on css', () => {
    const [text, input] = ['read n; print "go"; while n > 0 do (print n * 2; n := n - 1)', ['2']];
    expect(resultOn('small-step', text, { dialect, input })).toBe('go, 4, 2, n = 0');
    expect(resultOn('small-step', text, { dialect })).toMatch(/^stuck: .*there is no input/);
  });

  test.each([
    ['x := y', /`y` has no value/],
    ['x := 1 / 0', /no rule applies: division by zero$/],
    ['if 1 then skip else skip', /the test is not a boolean/],
    ['x := 1 + T', /`\+` is not defined on these values/],
    ['x := (y := 1)', /a command has no value/],
    ['1; skip', /this is not a command/],
    ['1 / 0', /division by zero/],
  ])('%s is stuck, and says why', (text, why) =>
    expect(resultOn('small-step', text, { dialect, untyped: true })).toMatch(why),
  );

  test('a long sum and a long sequence need no deep stack', () => {
    const text = `x := ${Array(20_000).fill('1').join(' + ')}; ${Array(20_000).fill('x := x + 1').join('; ')}`;
    expect(resultOn('small-step', text, { dialect })).toBe('x = 40000');
  });

  test('the loop tree has each turn, and a line is visited once a turn', () => {
    const { say, run, steps, session } = debug('small-step', 'x := 0;\nwhile x < 2 do\n  x := x + 1;\ny := x', {
      dialect,
    });
    say('break 3');
    const visits = steps('continue', 'continue').map((step) => run(`goto ${step}`) && say('print x'));
    expect(visits.map((reply) => /\d/.exec(reply)[0])).toEqual(['0', '1']);
    say('delete');
    run('finish');
    expect(session.machine.fields(session.config, 99).program).toMatch(/^(skip; )?y := x$/);
    run('end');
    expect(
      say('calls')
        .match(/turn \d +x = \d/g)
        .map((line) => line.replace(/ +/g, ' ')),
    ).toEqual(['turn 1 x = 1', 'turn 2 x = 2']);
  });

  test('origin follows a copy back to the step that computed the value', () => {
    const { run, session } = debug('small-step', 'a := 2 * 3; a := a; b := a; skip; c := 1', { dialect });
    run('end');
    run('origin b');
    expect([session.config.step, session.machine.rule(session.config)]).toEqual([0, dialect === 'fine' ? 'op' : 'ass']);
  });
});

test('an expression that is the whole program takes steps only in the fine dialect', () => {
  expect(rulesOf(on('state x = 2\nnot (x + 1 < x) && T', 'fine'))).toBe('var op var op not and');
  expect(traceOf(on('state x = 2\nx + 1', 'nielson'))).toHaveLength(1);
  expect(resultOn('small-step', 'state x = 2\nx + 1')).toBe('3');
});

test('a derivation has a premise for each term around the redex', () => {
  const chain = (tree) => (tree ? [...chain(tree.premises[0]), `${tree.rule} ${tree.judgement()}`] : []);
  const first = (machine) => chain(machine.transitions.derivationAt(machine.start));
  expect(first(on('(x := 1; skip); y := 2'))).toEqual([
    'ass ⟨x := 1, []⟩ ⇒ [x ↦ 1]',
    'comp2 ⟨x := 1; skip, []⟩ ⇒ ⟨skip, [x ↦ 1]⟩',
    'comp1 ⟨(x := 1; skip); y := 2, []⟩ ⇒ ⟨skip; y := 2, [x ↦ 1]⟩',
  ]);
  expect(first(on('x := 1 + 2 * 3; skip', 'fine')).map((line) => line.split(' ')[0])).toEqual([
    'op',
    'op-right',
    'ass-arg',
    'seq',
  ]);
});

test("break takes a rule, a rule's subject, or the course's name", () => {
  const stops = (spec, dialect) => {
    const { say, steps } = debug('small-step', `y := 0; ${LOOP}`, { dialect });
    say(`break ${spec}`);
    return steps('continue', 'continue');
  };
  expect(stops('if-ff')).toEqual([6, 8]);
  expect(stops('ass x')).toEqual([1, 4]);
  expect(stops('LOOP')).toEqual([2, 5]);
  expect(stops('while-ff', 'direct')).toEqual([4, 5]);
});

describe('in an answer', () => {
  const machine = on('state x = 1\nwhile x < 2 && true do (x := x + 1; y := x); z := 0');
  const rows = rowsFrom(machine);
  const lostWith = (step, cells) => {
    const { marks, outOf } = graded(machine, rows.with(step, { ...rows[step], ...cells }));
    return outOf - marks;
  };

  test.each([
    'x := x + 1; y := x; while x < 2 && T do (x := x + 1; y := x); z := 0',
    'x:=(x+1); (y:=x; while (x<2) ∧ tt do {x:=x+1; y:=x}); z:=0',
    'x = x + 1; y = x; while (x < 2 && true) { x = x + 1; y = x; } z = 0;',
    'x := x + 1; y := x; while x < 2 and true do x := x + 1; y := x od; z := 0',
    'x := x + 1; y := x; while ...; z := 0',
  ])('a program is a tree, and may be written %s', (program) => expect(lostWith(2, { program })).toBe(0));

  test.each([
    'x := x + 1; y := x; while x < 2 && T do x := x + 1; y := x; z := 0',
    'x := 1 + x; y := x; while x < 2 && T do (x := x + 1; y := x); z := 0',
    '...; z := 0',
  ])('%s is another program', (program) => expect(lostWith(2, { program })).toBe(1));

  test('a state may be written as the book does', () =>
    expect([lostWith(3, { state: '[x ↦ 2]' }), lostWith(3, { state: 's[x |-> 2]' })]).toEqual([0, 0]));

  test('a wrong value that is carried rightly is charged once', () => {
    const carried = rows.map((row, step) => (step < 3 ? row : { ...row, state: row.state.replaceAll('2', '3') }));
    expect(graded(machine, carried).slips.map(({ step, part }) => [step, part])).toEqual([[3, 'state']]);
  });
});

describe('on the command line', () => {
  const files = scratch();
  const program = [files.write('loop.imp', LOOP), '--machine', 'small-step', '--dialect', 'direct'];
  const marksFor = (answer) =>
    JSON.parse(cli(['grade', ...program, files.write('answer.txt', answer), '--format', 'json']).out);

  test('trace gives JSON with the program and the state', () =>
    expect(
      cli(['trace', ...program, '--format', 'json', '--from', '3'])
        .out.trim()
        .split('\n')
        .map(JSON.parse),
    ).toEqual([
      { step: 3, rule: 'while-ff', program: 'while x < 4 do x := x + 5', state: { x: '8' } },
      { step: 4, rule: null, program: '', state: { x: '8' } },
    ]));

  test.each(['text', 'markdown', 'latex'])('the sequence that trace prints as %s is a right answer', (format) =>
    expect(marksFor(cli(['trace', ...program, '--format', format]).out)).toMatchObject({ right: 5, of: 5, slips: [] }),
  );

  test('so is one typed in ASCII with no rules, and a slip in it is found', () => {
    const W = 'while x < 4 do x := x + 5';
    const typed = `Name: A. Student\n<x := 3; ${W}, []> => <${W}, [x -> 3]>\n => (x := x + 5; ${W}, {x = 3})\n => <${W}, s[x |-> 8]> => [x |-> 8]`;
    expect(marksFor(typed)).toMatchObject({ right: 5, of: 5, slips: [] });
    expect(marksFor(typed.replaceAll('8', '9')).slips).toMatchObject([{ step: 3, part: 'state' }]);
  });

  test('derive prints one step, and says when there is none', () => {
    expect(JSON.parse(cli(['derive', ...program, '--from', '2', '--format', 'json']).out)).toMatchObject({
      rule: 'comp2',
      premises: [{ rule: 'ass', judgement: '⟨x := x + 5, [x ↦ 3]⟩ ⇒ [x ↦ 8]', premises: [] }],
    });
    expect(cli(['derive', ...program, '--from', '4'])).toMatchObject({
      code: 2,
      err: expect.stringContaining('no step from 4'),
    });
  });

  test('check and compare run it when it is named', () => {
    expect(cli(['check', ...program, '--machine', 'am']).out).toMatch(
      /small-step +x = 8 +\(4 steps\)\n +am +x = 8.*\n +agree/,
    );
    expect(cli(['compare', ...program]).out).toMatch(/small-step +4 /);
  });

  test('a sheet remembers its dialect', () => {
    const key = cli(['exercise', '--seed', '3', '--machine', 'small-step', '--dialect', 'fine', '--answers']).out;
    expect(JSON.parse(cli(['grade', files.write('key.txt', key), '--format', 'json']).out)).toMatchObject({
      firstWrong: null,
    });
  });
});
