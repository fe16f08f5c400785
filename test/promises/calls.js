import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ENV } from '../helpers/cli.js';

/** It has the release's own samples, so that ours can change. */
export const FOLDER = fileURLToPath(new URL('released', import.meta.url));

const MOVES = ['step 9', 'next 2', 'finish', 'reduce 3', 'caller', 'origin', 'undo', 'end', 'prev', 'nonsense'];
/** @param {string[]} list */
const commands = (list) => list.flatMap((command) => ['-x', command]);

export const CALLS = [
  ...readdirSync(FOLDER)
    .filter((name) => /\.(fun|imp)$/.test(name))
    .sort()
    .flatMap((name) => [
      ['compile', name],
      ['trace', name, '--format', 'json', '--to', '1500'],
      [name, '--json', '-b', 'BR', ...commands(['continue 2', 'reverse', 'delete', ...MOVES])],
    ]),
  ['run', 'quicksort.fun'],
  ['run', 'gcd.imp', '--set', 'a=35', '--set', 'b=14'],
  ['trace', 'gcd.imp', '--format', 'json', '--machine', 'css-interpreted'],
  ['derive', 'fac.fun', '--format', 'json'],
  ['derive', 'slides.fun', '--format', 'json', '--lazy'],
  ['derive', 'fac.fun', '--format', 'json', '--typing'],
  ['check', 'fac.fun', 'gcd.imp'],
  ['fac.fun', '--json', '--script', '../../debugger/format-1.secd', ...commands(['print x', 'type fac', 'continue 2'])],
  ['run', '--eval', '-3 + 1'],
  ['run', '--eval', '1 +'],
  ['run', '--eval', 'hd nil'],
  ['run', 'fib.fun', '--max-steps', '9'],
  ['run', 'missing.fun'],
];

const LONGEST_KEPT = 400;

/**
 * The exit code and the output, less the wording that may change. A long output is kept as its digest.
 * @param {string} bin
 * @param {string[]} args
 */
export function observe(bin, args) {
  const { status, stdout } = spawnSync(process.execPath, [bin, ...args], {
    cwd: FOLDER,
    env: ENV,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  /** @param {string} line */
  const settled = (line) =>
    JSON.stringify(JSON.parse(line), (key, value) => (key === 'text' ? undefined : key === 'error' ? true : value));
  const out = args.includes('--json') ? stdout.trim().split('\n').map(settled).join('\n') : stdout;
  return {
    code: status,
    out: out.length > LONGEST_KEPT ? `sha256 ${createHash('sha256').update(out).digest('hex')}` : out,
  };
}
