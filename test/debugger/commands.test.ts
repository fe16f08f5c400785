import { readFileSync, symlinkSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { completions } from '../../src/debugger/commands/table.ts';
import { describePosition } from '../../src/debugger/describe.ts';
import { scratch } from '../helpers/cli.js';
import { debug, sample } from '../helpers/programs.ts';

const fac = (options) => debug('secd', sample('fac.fun'), options);
const files = scratch();
afterAll(files.remove);

/** Every position where a breakpoint holds, found going forwards, and checked going backwards. */
function hitsOf({ run, session }, spec, describe = () => session.config.step) {
  run(`break ${spec}`);
  const sweep = (move) => {
    const found = [];
    for (let from = -1; from !== session.config.step; ) {
      from = session.config.step;
      run(move);
      if (session.position.hits.length > 0) found.push(describe());
    }
    return found;
  };
  run('end');
  const backwards = sweep('reverse').reverse();
  // A hit at step 0 can only be reached going backwards.
  const atStart = run('step') && run('reverse') && session.position.hits.length > 0;
  expect(sweep('continue')).toEqual(backwards.slice(Number(atStart)));
  run('delete');
  return backwards;
}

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

describe.each(['css', 'css-interpreted'])('IMP on %s', (machine) => {
  const nested = 'i := 0;\nwhile i < 2 do (\n  j := 0;\n  while j < 2 do j := j + 1;\n  i := i + 1\n);\nk := 1';
  const lineAfter =
    ({ run, session }) =>
    (command) =>
      run(command) && /:(\d+)/.exec(describePosition(session)[0])[1];

  test('LOOP holds before each test of the loop', () => {
    const debugging = debug(machine, sample('gcd.imp'));
    expect(hitsOf(debugging, 'LOOP', () => debugging.say('env'))).toEqual([
      'a = 48\nb = 18',
      'a = 30\nb = 18',
      'a = 12\nb = 18',
      'a = 12\nb = 6',
      'a = 6\nb = 6',
    ]);
  });

  test('STO of one location, and lines', () => {
    const debugging = debug(machine, nested);
    expect(['STO j', 'STO(i)', '1', '2', '3', '4', '5', '6'].map((spec) => hitsOf(debugging, spec).length)).toEqual([
      6, 3, 1, 3, 2, 6, 2, 1,
    ]);
  });

  test('next and prev go by whole commands', () => {
    const debugging = debug(machine, nested);
    debugging.steps('tbreak 2', 'continue');
    expect(Array(9).fill('next').map(lineAfter(debugging)).join(' ')).toBe('3 4 4 4 4 4 5 2 3');
    expect(Array(3).fill('prev').map(lineAfter(debugging)).join(' ')).toBe('2 5 4');
  });

  test('finish and caller leave the innermost loop', () => {
    const debugging = debug(machine, nested);
    debugging.steps('tbreak OP +', 'continue');
    expect(debugging.say('backtrace')).toMatch(/#0 while j < 2 .*:4\n.*#1 while i < 2 .*:4\n.*#2 program .*:2/);
    expect(['caller', 'finish', 'finish'].map(lineAfter(debugging))).toEqual(['4', '5', '7']);
  });

  test('print, type, watch and display read the state and cannot change it', () => {
    const { run, say, fail, session } = debug(machine, sample('gcd.imp'));
    expect([run('print a % b').value, run('type a = b').value]).toEqual(['12', 'bool']);
    expect(fail('print a := 1')).toContain('only an expression has a value');
    run('display a - b');
    run('watch a');
    run('continue');
    expect(describePosition(session).join('\n')).toMatch(/watch 1 \(a\): 48 → 30.*\n.*\n {2}1: a - b = 12/);
    expect(say('reduction')).toBe(
      'while not a == b do if a > b then a := a - b else b := b - a\n  next redex: while not a == b do if a > b then a := a - b else b := b - a',
    );
  });

  test('calls lists the loops, with the state before and after', () => {
    expect(
      debug(machine, nested)
        .say('calls')
        .replace(/\n +(▾ )?(turn|the test).*| +\[step \d+\]/g, ''),
    ).toBe(
      [
        '▶ ▾ program  ⟨⟩ → ⟨i ↦ 2, j ↦ 2, k ↦ 1⟩',
        '    ▾ while i < 2  ⟨i ↦ 0⟩ → ⟨i ↦ 2, j ↦ 2⟩',
        '        ▾ while j < 2  ⟨i ↦ 0, j ↦ 0⟩ → ⟨i ↦ 0, j ↦ 2⟩',
        '        ▾ while j < 2  ⟨i ↦ 1, j ↦ 0⟩ → ⟨i ↦ 1, j ↦ 2⟩',
      ].join('\n'),
    );
  });

  test('where a state does not fit, a judgement shows what changed and what was read', () => {
    const { run, say } = debug(
      machine,
      'state alpha = 1, beta = 2, gamma = 3, delta = 4, total = 5\ntotal := total + gamma',
    );
    run('end');
    expect(say('derivation')).toContain(
      'ASS (total := total + gamma, ⟨total ↦ 5, gamma ↦ 3, …⟩) ⇓ (skip, ⟨total ↦ 8, gamma ↦ 3, …⟩)',
    );
  });

  test('among very many loops, calls lists those near the current one', () => {
    const { run, say } = debug(machine, 'i := 0; while i < 500 do (j := 0; while j < 1 do j := j + 1; i := i + 1)');
    run('break STO j if i = 300');
    run('continue 2');
    expect(say('calls')).toMatch(
      /⋮ earlier ones[^⋮]*turn 301 .*\n.*while j < 1 {2}⟨i ↦ 300.*\n▶ +turn 1 [^⋮]*⋮ later ones/,
    );
  });
});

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

describe('changing the program', () => {
  test('reload keeps the step and the breakpoints, which follow their lines', () => {
    const { steps, say, file, run } = fac();
    steps('break 4', 'break fac if x == 2', 'goto 10');
    file.text = `double x = 2 * x\n\n${file.text.replace('fac 5', 'fac 3')}`;
    expect(steps('reload')).toEqual([10]);
    expect(say('breakpoints')).toBe('breakpoint 1 (line 6)\nbreakpoint 2 (fac if x == 2)');
    expect(steps('continue') && run('print double x').value).toBe('4');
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

describe('scripts', () => {
  test('a saved script restores the exact moment, and can be run twice', () => {
    const path = `${files.folder}/a moment.secd`;
    const before = debug('css', sample('gcd.imp'));
    before.steps(
      'machine css-interpreted',
      'set a=30',
      'break LOOP if a > b',
      'watch b',
      'disable 2',
      'tbreak 6',
      'display a + b',
      'goto 7',
      'mark early',
      'goto 33',
      'up',
      `save "${path}"`,
    );
    const after = debug('css', sample('gcd.imp'));
    after.steps(`source ${path}`, `source ${path}`);
    for (const command of ['machine', 'breakpoints', 'marks', 'display', 'show', 'frame'])
      expect(after.say(command)).toBe(before.say(command));
    expect(after.session.config.step).toBe(33);
  });

  test.each([
    ['secd', 'f x = x\nin f 1 + f 2', 'eval 5'],
    ['css', sample('gcd.imp'), 'set a=1'],
  ])('on %s, a script undoes a later change of start', (machine, text, change) => {
    const { steps, say } = debug(machine, text);
    steps('end', `save ${files.folder}/start.secd`);
    const saved = say('show');
    steps(change, `source ${files.folder}/start.secd`);
    expect(say('show')).toBe(saved);
  });

  test('a display that an edit has outdated does not spoil a script', () => {
    const { steps, file } = debug('secd', 'f x = x + 1\nin f 1');
    steps('display x', 'step 4');
    file.text = 'f y = y + 1\nin f 1';
    expect(steps('reload', `save ${files.folder}/old.secd`, 'start', `source ${files.folder}/old.secd`)).toEqual([
      4, 4, 0, 4,
    ]);
  });

  test('a script in format 1 still opens', () => {
    const { run, say, session } = fac();
    run('source test/debugger/format-1.secd');
    expect([session.config.step, session.frame.number, say('marks'), say('display')]).toEqual([
      22,
      1,
      'second: step 12',
      '1: x * 2 = 12',
    ]);
    expect(say('breakpoints')).toBe(
      'breakpoint 1 (call fac if x > 2)\nwatch 2 (x), disabled\ntemporary breakpoint 3 (line 4)',
    );
  });

  test('save replaces its own scripts and nothing else', () => {
    const { run, fail, session } = fac();
    const script = `${files.folder}/twice.secd`;
    for (const step of [1, 2]) run(`goto ${step}`) && run(`save ${script}`);
    expect(readFileSync(script, 'utf8')).toContain('goto 2');
    const notes = files.write('notes.txt', 'my notes');
    session.host.path = files.write('program.fun', readFileSync(script));
    symlinkSync(session.host.path, `${files.folder}/link`);
    expect(fail(`save ${notes}`)).toContain('is not a script that `save` wrote');
    expect(fail(`save ${files.folder}/link`)).toContain('is the program itself');
    expect(fail(`save ${files.folder}`)).toContain('is not a script');
    expect(fail(`save ${files.folder}/no/such`)).toContain('there is no such file or directory');
    expect(readFileSync(notes, 'utf8')).toBe('my notes');
  });

  test('a script stops at its first failure and names the line; one that runs itself is refused', () => {
    const { fail, session } = fac();
    expect(fail(`source ${files.write('bad.secd', '\ufeff# comment\r\nstep\r\nfly\r\nstep')}`)).toContain(
      'bad.secd:3: `fly` failed',
    );
    expect(session.config.step).toBe(1);
    expect(fail(`source ${files.write('loop.secd', `source ${files.folder}/loop.secd`)}`)).toContain(
      'would run itself without end',
    );
  });
});
