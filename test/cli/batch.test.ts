import { describe, expect, test } from 'vitest';
import { cli, jsonLines, scratch } from '../helpers/cli.js';

const files = scratch();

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
