import { chmodSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { constants } from 'node:os';
import { describe, expect, test } from 'vitest';
import { fileError } from '../../src/source/files.ts';
import { bash, cli, scratch } from '../helpers/cli.js';

const files = scratch();

const save = (path) => cli(['samples/fac.fun', '--batch', '-x', `save ${path}`]);

describe('output', () => {
  const bad = files.write('bad.fun', 'in 1 +');

  test.each([
    [`check ${bad} samples/fib.fun samples/fac.fun`, 1],
    [`check samples/fac.fun samples/fib.fun ${bad}`, 1],
    ["trace -e '1 / 0'", 3],
    ['samples/fac.fun --batch -x nonsense -x step', 2],
    ['trace samples/fib.fun', 0],
  ])('with nobody reading, `%s` still exits %i', (args, code) =>
    expect(bash(`secd-debug ${args} | true`).status).toBe(code),
  );

  test.runIf(existsSync('/dev/full'))('a failure to write is reported once', () => {
    const { status, stderr } = bash('secd-debug check samples/fac.fun samples/fib.fun > /dev/full');
    expect([status, stderr]).toEqual([2, 'error: cannot write to standard output: the disk is full\n']);
  });

  test('a save that cannot be written leaves nothing behind', () => {
    const { folder, remove } = scratch();
    const { status, stderr } = bash(`ulimit -f 0; secd-debug samples/fac.fun --batch -x 'save ${folder}/m.secd'`);
    expect([status, stderr, readdirSync(folder)]).toEqual([2, expect.stringContaining('limit on the size'), []]);
    remove();
  });

  test('save replaces its own script under the longest name, but not a read-only one or through a dangling link', () => {
    const path = `${files.folder}/${'m'.repeat(250)}`;
    expect([save(path).code, save(path).code]).toEqual([0, 0]);
    chmodSync(path, 0o444);
    expect(save(path).err).toContain('it is read-only');
    symlinkSync('nowhere', `${files.folder}/link`);
    expect(save(`${files.folder}/link`).err).toContain('it is a link to nowhere, which does not exist');
  });

  test('an error that Node has no name for is still put in words', () => {
    const error = { code: 'Unknown system error', errno: -constants.errno.EDQUOT };
    expect(fileError('write', 'm', error).message).toBe('cannot write m: your disk quota is used up');
  });

  test
    .runIf(bash('kpsewhich bussproofs.sty').status === 0)
    .each(["derive samples/fac.fun -e 'fac 80'", "trace samples/fac.fun -e 'fac 40'"])(
    'one run of pdflatex on `%s` keeps everything on the page and in its column',
    (args) => {
      const { status } = bash(
        `secd-debug ${args} --standalone > ${files.folder}/p.tex; cd ${files.folder}; rm -f p.aux; pdflatex -interaction=batchmode p`,
      );
      expect([status, readFileSync(`${files.folder}/p.log`, 'utf8').match(/Overfull|widths have changed/g)]).toEqual([
        0,
        null,
      ]);
    },
  );
});
