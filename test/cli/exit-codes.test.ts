import { describe, expect, test } from 'vitest';
import { cli, jsonLines, scratch } from '../helpers/cli.js';

const files = scratch();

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
