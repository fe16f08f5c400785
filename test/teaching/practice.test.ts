import { describe, expect, test } from 'vitest';
import { complete } from '../../src/base/task.ts';
import { stepOnce } from '../../src/machines/run.ts';
import { cellsOf } from '../../src/machines/written.ts';
import { Inventor } from '../../src/teaching/invent.ts';
import { Practice } from '../../src/teaching/practice.ts';
import { cli } from '../helpers/cli.js';
import { ALL_MACHINES, runsImp } from '../helpers/generators.ts';
import { debug, machineOf, sample, traceOf } from '../helpers/programs.ts';
import { closing, open } from '../helpers/screens.ts';
import { KEY, Terminal } from '../helpers/terminal.js';

function practising(name, text, options, ...commands) {
  const { session, run } = debug(name, text);
  for (const command of commands) run(command);
  const practice = new Practice(session, options);
  complete(practice.begin());
  return { session, practice, answer: (text) => complete(practice.answer(text)).text };
}

describe.each(ALL_MACHINES)('on %s', (name) => {
  const language = name === 'henderson' ? 'alberta' : runsImp(name) ? 'imp' : 'fun';
  const inventor = (seed) => new Inventor(language, (text) => machineOf(name, text), seed);

  test('a made-up program uses any rule asked for, and depends only on its seed', () => {
    const one = inventor(1);
    const { table } = machineOf(name, one.program([])).rules;
    expect(table.map((rule) => rule.name).filter((rule) => !one.canUse(rule))).toEqual(
      name.startsWith('css') ? ['read'] : [],
    );
    for (const { name: rule } of table.filter((rule) => rule.name !== 'read')) {
      const machine = machineOf(name, one.program([rule]));
      expect(traceOf(machine).map(machine.rule)).toContain(rule);
    }
    const programs = [1, 2, 3, 1].map((seed) => inventor(seed).program([]));
    expect([new Set(programs).size, programs[3]]).toEqual([3, programs[0]]);
  });

  test('answering as the trace prints it gives a full score', () => {
    const { session, practice, answer } = practising(name, inventor(5).program([]), { asksParts: true });
    while (!practice.isOver) {
      const { machine, config } = session;
      const [, part] = /what is (?:the )?(\w+)/.exec(practice.question) ?? [];
      expect(answer(part ? cellsOf(machine, stepOnce(machine, config), false)[part] : machine.rule(config))).toMatch(
        /^Right/,
      );
    }
    expect(practice.report()[0]).toBe(
      `Score: ${session.config.step} of ${session.config.step} steps right first time.`,
    );
  });
});

test('a released seed keeps its program, so that its worksheets can still be marked', () => {
  expect(new Inventor('fun', (text) => machineOf('secd', text), 7).program(['call2', 'avtav'])).toBe(
    'M x y = x\nW x y = y\nN f x = f x\nin M (N (M 2) 5) (W 7)\n',
  );
});

test('a wrong answer gets the reason, then a hint, then the answer; and only breakpoints are asked about', () => {
  const { session, practice, answer } = practising(
    'secd',
    sample('slides.fun'),
    { atBreakpoints: true },
    'break avtav',
  );
  expect([session.config.step, answer('cav1'), answer('?'), answer('nonsense'), answer('call2')]).toEqual([
    8,
    expect.stringMatching(/`M N` is an application value, so this is not cav1/),
    expect.stringMatching(/^Hint: it is one of .*avtav/),
    expect.stringContaining('is not a rule'),
    expect.stringMatching(/so this is avtav\.$/),
  ]);
  expect([session.config.step > 9, practice.report()[1]]).toEqual([true, expect.stringMatching(/avtav +0 of 1/)]);
});

test('with no file, the next program has the rule that was missed', () => {
  const { out } = cli(['practice', '--seed', '4', '--lang', 'imp'], { input: '?\n'.repeat(150) });
  expect(out).toMatch(/here is another program[\s\S]*Score: 0 of 50/);
});

test('the screen hides all that gives the step away, and takes a burst of answers', async () => {
  const screen = await open(['samples/slides.fun', '-x', 'goto 3', '-x', 'rule'], { columns: 160, rows: 50 });
  await screen.type('P', 'Esc finish');
  expect(screen.text).not.toMatch(/call0|next:|Derivation|Reduction|Rule|time ▁/);
  await screen.type('cav0\rCALL0\rfn\r', /step 5[\s\S]*Right: fn/);
  await screen.type(KEY.escape, /Score: 1 of 2[\s\S]*call0 +0 of 1[\s\S]*next: fn/);
});

test("a variable's reason names that variable, and not the rule's own x", () => {
  const { answer } = practising('secd', 'f x y = y\nin f 1 2', { atBreakpoints: true }, 'break var');
  expect(answer('res')).toBe('No. Why: C starts with `y`, a variable that E has a value for, so this is not res.');
});

test('on the screen ? needs no Enter, the rules can be looked up for nothing, and Esc first clears', async () => {
  const screen = await closing(Terminal.debugging(['practice', 'samples/slides.fun'])).until('Esc finish');
  await screen.type('help fn\r', /Rules[\s\S]*fn: a function is next[\s\S]*Esc close/);
  await screen.type(KEY.escape, 'Esc finish');
  await screen.type('fn\r', 'Right: fn');
  await screen.type('?oops', /Why: C starts with[\s\S]*\? oops[\s\S]*Esc clear/);
  await screen.type(KEY.escape, 'Esc finish');
  await screen.type(KEY.escape, 'Score: 1 of 1');
});

test('under --plain a round has a prompt of its own, and quit gives the score', async () => {
  const screen = await closing(Terminal.debugging(['practice', 'samples/slides.fun', '--plain'])).until(
    /fires next\?\n>/,
  );
  await screen.type('fn\r', /Right: fn[\s\S]*step 1[\s\S]*>/);
  await screen.type('quit\r', 'Score: 1 of 1');
  expect((await screen.ended()).exitCode).toBe(0);
});

describe('level 2', () => {
  const asked = () => {
    const round = practising('css', 'state x = 1\nx := 5 - 2; skip', { asksParts: true }, 'goto 1');
    round.answer('push');
    return round;
  };

  test('asks again for nothing when it cannot read an answer, and takes any notation', () => {
    const { practice, answer } = asked();
    expect(['5 : (2', 'five', '[5, 2]', 'OP - : STO x : ...'].map(answer)).toEqual([
      'S cannot be read: a `(` is not closed. That costs nothing: try again.',
      expect.stringContaining('`five` is not a number, T or F'),
      'Right: that is S.',
      'Right: that is C.',
    ]);
    expect(practice.report()[0]).toBe('Score: 1 of 1 steps right first time.');
  });

  test.each([
    ['2 : 5', 'the top of the stack is written first'],
    ['2', 'that is S as it was before the step'],
    ['5', '1 item is missing'],
    ['5 : 2 : 2', '`2` should not be there'],
    ['6 : 2', 'the first item, `6`, is wrong'],
  ])('says what is wrong with %s', (text, what) =>
    expect(asked().answer(text)).toBe(`No. Why: ${what}; push has S ↦ c : S.`),
  );

  test('gives the answer only at the third try', () => {
    const { answer } = asked();
    expect(['7', '7', '7'].map(answer)).toEqual([
      expect.not.stringContaining('5'),
      expect.stringContaining('where c is 5 and S is 2'),
      expect.stringContaining('S becomes 5 : 2'),
    ]);
  });
});
