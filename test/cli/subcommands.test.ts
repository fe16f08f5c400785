import { spawnSync } from 'node:child_process';
import { afterAll, describe, expect, test } from 'vitest';
import { BIN, cli, ENV, jsonLines, ROOT, scratch } from '../helpers/cli.js';
import { sample } from '../helpers/programs.ts';

const files = scratch();
afterAll(files.remove);
const bash = (script) =>
  spawnSync('bash', ['-c', `secd-debug() { '${process.execPath}' '${BIN}' "$@"; }; ${script}`], {
    cwd: ROOT,
    env: ENV,
    encoding: 'utf8',
  });

describe('results go to standard output', () => {
  test.each([
    [['run', 'samples/fac.fun'], '120\n'],
    [['run', 'samples/fac.fun', '--eval', '-3 + fac 3'], '3\n'],
    [['run', 'samples/gcd.imp', '--set', 'a=35', '--set=b=14', '--machine', 'css-interpreted'], 'a = 7\nb = 7\n'],
    [['run', '--eval', '6 * 7'], '42\n'],
    [
      ['compile', 'samples/fac.fun'],
      'fac x = x : 1 : OP(==) : BR(1, x : fac : x : 1 : OP(-) : APP : OP(*))\nmain = fac : 5 : APP\n',
    ],
    [
      ['trace', 'test/conformance/slides-expression.imp', '--from', '2'],
      'step  next rule  S       state  C\n2     op         10 : 6  l = 6  OP(-)\n3     -          4       l = 6  -\n',
    ],
    [
      ['trace', '-e', 'F || T', '--lang', 'imp', '--machine', 'css-interpreted', '--to', '0', '--format', 'markdown'],
      '| step | next rule | S | state | C |\n| --: | --- | --- | --- | --- |\n| 0 | `if` | `-` | `-` | `F \\|\\| T` |\n',
    ],
  ])('%j', (args, out) => expect(cli(args)).toEqual({ code: 0, out, err: '' }));
});

describe('exit codes', () => {
  test.each([
    [1, ['run', '-e', '1 +'], '--eval:1:4: error'],
    [1, ['-e', '1 + T', '--batch'], 'should have type `int`'],
    [2, ['run', 'samples/fac.fun', '--max-step', '1'], 'did you mean `--max-steps`?'],
    [2, ['run', 'samples/fac.fun', '--max-steps', 'many'], 'must be a whole number'],
    [2, ['run', 'samples/fac.fun', '--lazy'], '--lazy is only for `derive`'],
    [2, ['run', 'samples/fac.fun', '--machine', 'css'], 'use secd'],
    [2, ['run', 'samples/gcd.imp', '--set', 'c=1'], 'the program has no location `c`'],
    [2, ['rnu', 'samples/fac.fun'], 'did you mean `run`?'],
    [2, ['run'], 'which file?'],
    [2, ['test/debugger/format-1.secd'], 'run secd-debug fac.fun --script test/debugger/format-1.secd'],
    [2, ['--script', 'test/debugger/format-1.secd'], 'is a saved moment, and needs its program'],
    [2, ['run', 'missing.fun'], 'cannot read missing.fun: there is no such file'],
    [2, ['run', 'samples'], 'it is a directory'],
    [2, ['run', files.write('a.fun', Buffer.from([0x7f, 69, 76, 70, 0, 0, 1, 0, 0]))], 'is a binary file'],
    [2, ['samples/fac.fun', '--batch', '--break', 'LOOP'], 'no instruction or rule'],
    [2, ['derive', 'samples/fac.fun', '--format', 'markdown'], 'has no markdown format'],
    [2, ['trace', 'samples/fac.fun', '--from', '99'], 'the run finishes at step 57'],
    [3, ['run', '-e', '1 + hd nil'], '--eval:1:5: stuck: rule hd does not apply'],
    [3, ['run', '-e', 'x := y'], 'start with --set y=0'],
    [3, ['run', '-e', '1 + T', '--untyped'], 'rule op does not apply'],
    [3, ['derive', '-e', '1 / 0'], 'rule OP does not apply'],
    [4, ['run', 'samples/fac.fun', '--max-steps', '56'], '--max-steps'],
    [4, ['run', 'samples/fac.fun', '--max-depth', '4'], '--max-depth'],
  ])('%i for %j', (code, args, message) =>
    expect(cli(args)).toEqual({ code, out: '', err: expect.stringContaining(message) }),
  );

  test('a run that just fits its limits is done', () =>
    expect(cli(['run', 'samples/fac.fun', '--max-steps', '57', '--max-depth', '5']).code).toBe(0));

  test('a trace that gets stuck prints up to there', () => {
    const { code, out } = cli(['trace', '-e', 'hd nil', '--format', 'json']);
    expect([code, jsonLines(out).map(({ rule }) => rule)]).toEqual([3, ['nil', null]]);
  });
});

describe('files', () => {
  test('capitals in the extension and spaces in the path', () =>
    expect(cli(['run', files.write('MY PROG.FUN', sample('fac.fun'))]).out).toBe('120\n'));

  test('the language of standard input is worked out, or asked for', () => {
    expect(['fac.fun', 'gcd.imp'].map((name) => cli(['run', '-'], { input: sample(name) }).out)).toEqual([
      '120\n',
      'a = 6\nb = 6\n',
    ]);
    expect(cli(['run', '-'], { input: 'state l = 6\n10 - l' }).out).toBe('4\n');
    expect(cli(['run', '-'], { input: 'l :: int\nl + 1' }).err).toContain('--set l=0');
    expect(cli(['run', '-'], { input: '10 - l' })).toMatchObject({ code: 2, err: expect.stringContaining('--lang') });
  });

  test('a closed pipe ends the program quietly', () => {
    const { stdout, stderr } = bash('set -o pipefail; secd-debug trace samples/queens.fun | head -1; echo $?');
    expect([stdout.split('\n')[1], stderr]).toEqual(['0', '']);
  });

  test("control characters in a file's name or in a command never come out raw", () => {
    const path = files.write('\x1b]0;x\x07.fun', 'in hd nil');
    const outputs = [
      cli(['run', path]),
      cli(['check', path]),
      cli(['\x9b']),
      cli([path, '--json', '-x', 'print \x9b\x1b', '-x', 'mark \x1b[2J', '-x', 'step']),
    ];
    for (const { out, err } of outputs) expect(out + err).toMatch(/^[^\x07\x1b\x9b]*\\(x|u00)[19]b[^\x07\x1b\x9b]*$/);
  });
});

describe('--batch', () => {
  test('JSON replies have the fixed keys, and a failed command sets the exit code without ending the rest', () => {
    const commands = ['continue', 'print x', 'prnt x', 'back', 'watch x', 'reverse', 'delete', 'end', 'start'];
    const { code, out } = cli([
      'samples/fac.fun',
      '--batch',
      '--json',
      '--break',
      'fac',
      ...commands.flatMap((command) => ['-x', command]),
    ]);
    expect(jsonLines(out)).toMatchObject([
      { command: 'continue', step: 3, rule: 'var', depth: 1, stop: 'breakpoint', breakpoints: [1] },
      { command: 'print x', step: 3, value: '5' },
      { command: 'prnt x', step: 3, error: expect.stringContaining('did you mean `print`?') },
      { step: 2, rule: 'call0', depth: 0, stop: 'step' },
      { command: 'watch x' },
      { step: 0, stop: 'start' },
      { command: 'delete' },
      { step: 57, rule: null, stop: 'done', result: '120' },
      { step: 0, rule: 'fn', stop: 'start' },
    ]);
    expect(code).toBe(2);
  });

  test('with no terminal, commands come from standard input after a hint', () => {
    const { code, out, err } = cli(['samples/gcd.imp', '--break', 'LOOP'], {
      input: 'c\r\n# comment\nprint a\nquit\nprint b\n',
    });
    expect(out).toBe(
      'step 14, loop depth 1, gcd.imp:4: breakpoint 1 (LOOP)\n  next: loop  unfold the loop: test `not a == b`, then BR(body : LOOP, SKIP)\na = 30\n',
    );
    expect([code, err.split('\n').length, err]).toEqual([0, 2, expect.stringContaining('ssh -t')]);
  });

  test('--script runs before -x', () => {
    expect(
      jsonLines(cli(['samples/fac.fun', '--json', '-x', 'print x', '--script', 'test/debugger/format-1.secd']).out).at(
        -1,
      ),
    ).toMatchObject({ step: 22, value: '6' });
  });

  test('a saved script brings the flags that its run needs', () => {
    const [program, script] = [files.write('library.txt', 'f x = x'), `${files.folder}/flags.secd`];
    cli([
      program,
      '--lang',
      'fun',
      '--untyped',
      '--eval',
      'f 1 -- a comment\n+ T',
      '--batch',
      '-x',
      'end',
      '-x',
      `save ${script}`,
    ]);
    const { code, out } = cli([program, '--json', '--script', script]);
    expect([code, jsonLines(out).at(-1)]).toMatchObject([0, { step: 6, stop: 'stuck' }]);
  });

  test('edit passes the path to the editor as text, and reloads', () => {
    const path = files.write("-a $(touch pwned) 'b'.fun", 'in 1');
    const { out } = cli([path, '--batch', '-x', 'edit', '-x', 'end'], {
      cwd: files.folder,
      env: { EDITOR: 'sed -i s/1/2/' },
    });
    expect(out).toContain('result: 2');
    expect(cli(['run', 'pwned'], { cwd: files.folder }).err).toContain('no such file');
  });
});

describe('check', () => {
  test('prints the types and each result', () => {
    expect(cli(['check', 'samples/fac.fun', 'samples/loop.imp'])).toEqual({
      code: 0,
      err: '',
      out: `samples/fac.fun
  fac :: int -> int
  main :: int
  big-step  120
  secd      120  (57 steps)
  agree
samples/loop.imp
  l :: int
  program :: cmd
  big-step         l = 0
  css              l = 0  (15 steps)
  css-interpreted  l = 0  (20 steps)
  agree
`,
    });
  });

  test.each([
    [0, ['-e', 'hd nil'], 'agree: all are stuck'],
    [4, ['-e', 'while T do skip', '--max-steps', '1000'], 'undecided'],
    [4, ['samples/loop.imp', '--max-steps', '17'], 'undecided'],
    // The theorem is about well-typed programs: the machine runs an expression in the place of a command.
    [5, ['-e', '1; skip', '--untyped'], 'DISAGREE'],
    [2, ['missing.fun', 'samples/fac.fun'], 'agree'],
  ])('%i for %j', (code, args, verdict) => {
    const result = cli(['check', ...args]);
    expect([result.code, result.out.trim().split('\n').at(-1).trim()]).toEqual([
      code,
      expect.stringMatching(`^${verdict}`),
    ]);
  });
});

test.each([
  ['secd-debug tr', 'trace'],
  ['secd-debug run --max-', '--max-steps --max-depth'],
  ['secd-debug --machine css', 'css css-interpreted'],
  ['secd-debug run samples/gc', 'samples/gcd.imp'],
  ['secd-debug --machine = se', 'secd'],
  ['secd-debug --machine=se', '--machine=secd'],
  ['secd-debug derive x --format ', 'text json latex'],
  ['secd-debug run --bat', ''],
])('bash completes %s', (line, expected) => {
  const words = line.split(' ');
  const call = `COMP_WORDS=(${line}); COMP_CWORD=${words.length - 1}; _secd_debug secd-debug '${words.at(-1)}' ${words.at(-2)}; echo "\${COMPREPLY[*]}"`;
  expect(bash(`eval "$(secd-debug completion bash)"; ${call}`).stdout).toBe(`${expected}\n`);
});

test("a subcommand's help has its own flags and formats, and no other's", () => {
  const { out } = cli(['grade', '--help']);
  expect(out).toMatch(/^Usage: secd-debug grade[\s\S]*text, csv or json[\s\S]*--blank/);
  expect(out).not.toContain('--cases');
});

test('--lazy in the wrong place points to the machine', () =>
  expect(cli(['run', 'samples/lazy.hs', '--lazy']).err).toContain('use --machine lazy'));
