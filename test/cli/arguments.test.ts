import { describe, expect, test } from 'vitest';
import { cli, scratch } from '../helpers/cli.js';

const files = scratch();

describe('arguments', () => {
  test('a short flag takes a joined value', () => {
    expect(cli(['samples/fac.fun', '--batch', '-b4', '-bcall', '-xbreakpoints']).out).toBe(
      'breakpoint 1 (line 4)\nbreakpoint 2 (call)\n',
    );
  });

  test.each([[['-e', '"1"']], [['--eval="1"']], [['-e"1"']]])('%j keeps its quotes', (args) => {
    expect(cli(['run', '--lang', 'hs', ...args]).out).toBe('"1"\n');
  });

  test.each([
    [['run', '-e', '1', '-e', '2'], '--eval is given more than once, and only the last is used: `2`'],
    [['derive', '-e', '2', '--machine', 'secd'], '--machine has no effect here, as no machine is used'],
    [['-e', '2', '--batch', '-x', 'end', '--plain'], '--plain has no effect with --batch'],
  ])('%j warns of what it drops', (args, message) => {
    expect(cli(args)).toEqual({ code: 0, out: expect.stringContaining('2'), err: `warning: ${message}\n` });
  });

  test('after -- every word is a file', () => {
    files.write('run', 'in 6 * 7');
    expect(cli(['--batch', '-x', 'end', '--', 'run'], { cwd: files.folder }).out).toContain('result: 42');
  });

  test('too many files are all named', () => {
    expect(cli(['run', ...'abcde']).err).toMatch(/got 5: `a`, `b`, `c`, `d` and `e`\n {2}hint: `check` takes several/);
  });

  test('check names main once', () => {
    const { out } = cli(['check', files.write('main.fun', 'f x = x\nmain = f 1'), '-e', 'f T']);
    expect(out).toContain('main :: int\n  program :: bool\n');
  });
});
