import { expect, test } from 'vitest';
import { FLAGS, SUBCOMMANDS } from '../../src/cli/flags.ts';
import { helpLines } from '../../src/cli/help.ts';
import { bash, cli } from '../helpers/cli.js';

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
  expect(out).toMatch(/^Usage: secd-debug grade[\s\S]*text, csv, json or gradebook[\s\S]*--blank/);
  expect(out).not.toContain('--cases');
});

test('help fits 80 columns, has all but the flags on its first screen, and leaves no flag out', () => {
  const pages = ['debug', ...Object.keys(SUBCOMMANDS)].map(helpLines);
  expect(pages.flat().filter((line) => line.length > 80)).toEqual([]);
  expect(pages[0].slice(0, 24).join('\n')).toMatch(/open the debugger[\s\S]*small-step[\s\S]*henderson/);
  expect(FLAGS.filter(({ name }) => !pages.flat().some((line) => line.includes(` --${name} `)))).toEqual([]);
});

test.each([
  ['debug', '--roster'],
  ['compile', '--max-steps'],
  ['test', '--eval'],
  ['completion', '--machine'],
])('the help for %s leaves out %s', (subcommand, flag) => expect(helpLines(subcommand).join('\n')).not.toContain(flag));

test('--lazy in the wrong place points to the machine', () =>
  expect(cli(['run', 'samples/lazy.hs', '--lazy']).err).toContain('use --machine lazy'));
