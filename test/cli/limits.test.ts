import { describe, expect, test } from 'vitest';
import { cli, jsonLines, scratch } from '../helpers/cli.js';

const files = scratch();

/** Runs under a cap on the heap. The helper's time-out turns a hang into a failure. */
const capped = (megabytes, name, text, ...args) =>
  cli([...args, files.write(name, text)], { env: { NODE_OPTIONS: `--max-old-space-size=${megabytes}` } });
const times = (count, make, separator) => Array.from({ length: count }, (_, index) => make(index)).join(separator);

const DOUBLING_TYPE = `f0 x k = k x x\n${times(20, (n) => `f${n + 1} x = f${n} (f${n} x)`, '\n')}\nin 0`;
const SHARED_VALUE = `dup x = [x, x]\nbig = ${'dup ('.repeat(100)}1${')'.repeat(100)}`;

describe('past a limit comes a message that names it', () => {
  test.each([
    ['source file limit', 'a.fun', `in 1${' '.repeat(4 * 1024 * 1024)}`],
    ['nesting limit', 'a.fun', `in ${'('.repeat(1001)}1${')'.repeat(1001)}`],
    ['nesting limit', 'a.imp', '{'.repeat(100_000)],
    ['nesting limit', 'a.fun', `in ${'\\x -> '.repeat(5_000)}1`],
    ['dump depth limit of 2,000,000', 'a.fun', 'f x = f x\nin f 1'],
    ['integer size limit', 'a.imp', 'x := 2; while T do x := x * x'],
    ['integer size limit', 'a.fun', `in ${'9'.repeat(1_500_000)}`],
    [
      'limit of 250,000 times',
      'a.fun',
      `f ${times(2000, (n) => `x${n}`, ' ')} = let g a = ${times(2000, (n) => `x${n}`, '+')} in ${times(2000, () => 'g 1', '+')}\nin 1`,
    ],
    ['type size limit', 'a.fun', DOUBLING_TYPE],
    ['printing limit', 'a.fun', `${SHARED_VALUE}\nin big`],
  ])('%s in %s', (limit, name, text) =>
    expect(capped(512, name, text, 'run')).toEqual({ code: 4, out: '', err: expect.stringContaining(limit) }),
  );

  test('the step limit of trace and derive', () => {
    for (const subcommand of ['trace', 'derive'])
      expect(capped(256, 'a.imp', 'while T do skip', subcommand)).toMatchObject({
        code: 4,
        err: expect.stringContaining('step limit of 100,000'),
      });
  });

  test('memory: the run stops, and can be rewound', () => {
    const text = 'grow n l = if n == 0 then 0 : l else grow (n - 1) (grow (n - 1) l)\nin hd (grow 40 nil)';
    expect(capped(96, 'a.fun', text, 'run')).toMatchObject({ code: 4, err: expect.stringContaining('memory limit') });
    const [end, back] = jsonLines(capped(96, 'a.fun', text, '--json', '-x', 'end', '-x', 'back').out);
    expect([end.stop, end.text, back.step]).toEqual(['limit', expect.stringContaining('memory limit'), end.step - 1]);
  });

  test('memory filled by compiling', () => {
    expect(capped(96, 'a.fun', `in ${'1+'.repeat(300_000)}1`, 'run')).toMatchObject({
      code: 4,
      err: expect.stringContaining('memory limit'),
    });
  });

  test('memory filled by huge integers', () => {
    const text =
      'square n x = if n == 0 then x else square (n - 1) (x * x)\nkeep x = x : keep (x + 1)\nin keep (square 20 3)';
    expect(capped(96, 'a.fun', text, 'run')).toMatchObject({ code: 4, err: expect.stringContaining('memory limit') });
  });
});

describe('below the limits, size is no obstacle', () => {
  const everyView = [
    'goto 50000',
    'show',
    'backtrace',
    'reduction',
    'derivation',
    'next',
    'prev',
    'break 1',
    'end',
  ].flatMap((command) => ['-x', command]);

  // Each is several times what the JavaScript stack would hold.
  test.each([
    ['40,000 commands', 'a.imp', `x := 0;\n${times(40_000, () => 'x := x + 1', ';\n')}`, 'x = 40000'],
    ['40,000 list elements', 'a.fun', `in hd [${times(40_000, (n) => n + 1, ', ')}]`, '1'],
    ['40,000 terms', 'a.fun', `in ${times(40_000, () => '1', ' + ')}`, '40000'],
    [
      '20,000 branches',
      'a.fun',
      `f n = ${times(20_000, (n) => `if n == ${n} then ${n} else `, '')}0\nin f 19999`,
      '19999',
    ],
    [
      '10,000 declarations',
      'a.fun',
      `${times(10_000, (n) => `f${n} x = f${n + 1} (x + 1)`, '\n')}\nf10000 x = x\nin f0 0`,
      '10000',
    ],
    ['1,000 brackets', 'a.fun', `in ${'['.repeat(1000)}1${']'.repeat(1000)} == nil`, 'F'],
    ['a shared value of 2^100 parts', 'a.fun', `${SHARED_VALUE}\nin big == big`, 'T'],
  ])('%s', (_, name, text, result) => {
    const { code, out } = capped(1024, name, text, '--json', ...everyView);
    expect([code, jsonLines(out).at(-1).result]).toEqual([0, result]);
  });

  test.each([
    ['a.fun', `in ${times(125_000, () => 1, '+')}`, '125000'],
    ['a.imp', `x := ${times(125_000, () => 1, '+')}`, 'x = 125000'],
    ['a.hs', `main = print (${times(125_000, () => 1, '+')})`, '125000'],
    [
      'b.hs',
      `data T = ${times(10_000, (n) => `C${n}`, '|')}\n${times(10_000, (n) => `f C${n} = ${n}`, '\n')}\nmain = print (f C7)`,
      '7',
    ],
  ])('a quarter of a MiB of %s runs in a 176 MB heap', (name, text, result) =>
    expect(capped(176, name, text, 'run')).toMatchObject({ code: 0, out: `${result}\n` }),
  );

  test('the semantics recurses 200,000 deep, and sums 100,000 terms', () => {
    const text = `sum n = if n == 0 then 0 else n + sum (n - 1)\nin sum 200000 + ${times(100_000, () => '0', ' + ')}`;
    expect(capped(1024, 'a.fun', text, 'check').out).toMatch(/big-step {2}20000100000\n.*\n {2}agree/);
  });

  test.each(['css', 'css-interpreted'])('ten million turns on %s run, and rewind, in a 48 MB heap', (machine) => {
    const commands = ['tbreak LOOP', 'continue', 'next 2', 'show', 'end', 'break LOOP', 'reverse', 'show'].flatMap(
      (command) => ['-x', command],
    );
    const replies = jsonLines(
      capped(48, 'a.imp', 'i := 10000000; while i > 0 do i := i - 1', '--json', '--machine', machine, ...commands).out,
    );
    const code = ({ text }) => text.split('\n').at(-1);
    expect([replies[4].result, code(replies[7])]).toEqual(['i = 0', code(replies[3])]);
  });
});
