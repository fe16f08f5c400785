import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { constants } from 'node:os';
import { afterAll, describe, expect, test } from 'vitest';
import { decode } from '../../src/source/decode.ts';
import { fileError } from '../../src/source/files.ts';
import { BIN, cli, ENV, ROOT, scratch } from '../helpers/cli.js';

const files = scratch();
afterAll(files.remove);

const bash = (line) =>
  spawnSync('bash', ['-c', `set -o pipefail; secd() { '${process.execPath}' '${BIN}' "$@"; }; ${line}`], {
    cwd: ROOT,
    env: ENV,
    encoding: 'utf8',
  });
const save = (path) => cli(['samples/fac.fun', '--batch', '-x', `save ${path}`]);

describe('output', () => {
  const bad = files.write('bad.fun', 'in 1 +');

  test.each([
    [`check ${bad} samples/fib.fun samples/fac.fun`, 1],
    [`check samples/fac.fun samples/fib.fun ${bad}`, 1],
    ["trace -e '1 / 0'", 3],
    ['samples/fac.fun --batch -x nonsense -x step', 2],
    ['trace samples/fib.fun', 0],
  ])('with nobody reading, `%s` still exits %i', (args, code) => expect(bash(`secd ${args} | true`).status).toBe(code));

  test.runIf(existsSync('/dev/full'))('a failure to write is reported once', () => {
    const { status, stderr } = bash('secd check samples/fac.fun samples/fib.fun > /dev/full');
    expect([status, stderr]).toEqual([2, 'error: cannot write to standard output: the disk is full\n']);
  });

  test('a save that cannot be written leaves nothing behind', () => {
    const { folder, remove } = scratch();
    const { status, stderr } = bash(`ulimit -f 0; secd samples/fac.fun --batch -x 'save ${folder}/m.secd'`);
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
        `secd ${args} --standalone > ${files.folder}/p.tex; cd ${files.folder}; rm -f p.aux; pdflatex -interaction=batchmode p`,
      );
      expect([status, readFileSync(`${files.folder}/p.log`, 'utf8').match(/Overfull|widths have changed/g)]).toEqual([
        0,
        null,
      ]);
    },
  );
});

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

test.each([
  ['a byte-order mark', [0xef, 0xbb, 0xbf, 0xc3, 0xa9, 0x92, 0x93], 'é’“'],
  ['mostly UTF-8', [0xc3, 0xa9, 0x20, 0xe9], 'é é'],
  ['UTF-16 with a byte added', [0xff, 0xfe, 0x61, 0, 0x0a], 'a'],
])('%s outlasts a stray byte', (_, bytes, text) => expect(decode(Uint8Array.from(bytes), 'f')).toBe(text));
