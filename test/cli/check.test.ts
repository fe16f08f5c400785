import { describe, expect, test } from 'vitest';
import { cli } from '../helpers/cli.js';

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
