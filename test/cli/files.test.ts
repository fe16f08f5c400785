import { describe, expect, test } from 'vitest';
import { bash, cli, scratch } from '../helpers/cli.js';
import { sample } from '../helpers/programs.ts';

const files = scratch();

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
