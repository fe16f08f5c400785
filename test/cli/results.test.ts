import { describe, expect, test } from 'vitest';
import { cli } from '../helpers/cli.js';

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
