import { answersOf, commands, files, has, megabytes, ms, peakMegabytes, ratio, row, secd, timeAll } from './measure.js';
import { queens, searchTree, sieve } from './programs.js';
import { open } from './screen.js';

/** @import { Job } from './measure.js' */

const STRICT_SUM = "import Data.List (foldl')\nmain = print (foldl' (+) 0 [1..10000000])\n";

/** @param {string} path */
const toEnd = (path) => [path, '--machine', 'haskell', ...commands('end')];

/**
 * Our time, and that of each other system that is installed.
 * @param {Job} ours
 * @param {string} path
 * @param {string[]} others
 * @param {number} rounds
 */
function against(ours, path, others, rounds) {
  const installed = others.filter(has);
  const [{ wall }, ...theirs] = timeAll(
    [ours, ...installed.map((other) => ({ command: [other, path], expected: ours.expected }))],
    rounds,
  );
  const comparisons = others.map((other) => {
    const their = theirs[installed.indexOf(other)];
    return their ? `${other} ${ms(their.wall)}: ${ratio(wall / their.wall)}` : `${other} is not installed`;
  });
  return { text: [ms(wall), ...comparisons].join('; '), isMet: has(others[0]) ? wall <= theirs[0].wall : undefined };
}

/** The `haskell` machine, with its history kept. */
export async function byNeed() {
  for (const [work, text, expected] of [
    ['the 2,000th prime by sieve', sieve(2000), '17389'],
    ['10 queens', queens(10), '724'],
    ['40 search trees of 3,000 numbers', searchTree(40, 3000), '\n'],
  ]) {
    const path = files.write('work.hs', text);
    const { text: times, isMet } = against({ command: secd(...toEnd(path)), expected }, path, ['runhugs', 'runghc'], 3);
    row(work, `${times}; ${megabytes(peakMegabytes(toEnd(path)))}`, 'no slower than Hugs', isMet);
  }

  const sum = files.write('sum.hs', STRICT_SUM);
  const [{ wall }] = timeAll([{ command: secd(...toEnd(sum)), expected: '50000005000000' }], 1);
  const peak = peakMegabytes(toEnd(sum));
  row("`foldl' (+) 0 [1..10000000]`", `${ms(wall)}, ${megabytes(peak)}`, '300 MB', peak <= 300);

  for (const [work, path] of [
    ['that sum', sum],
    ['the search trees', files.write('trees.hs', searchTree(40, 3000))],
  ]) {
    const terminal = await open([path, '--machine', 'haskell', '-x', 'goto 25000000'], 'step 25000000');
    const [jump] = await answersOf(60, [terminal, (index) => `${((index + 1) * 12_294_983) % 25_000_000}g`]);
    row(`\`goto\` anywhere in 25M steps of ${work}, key to frame`, ms(jump.time), '30 ms', jump.time <= 30);
    terminal.close();
  }

  const small = files.write('small.hs', queens(4));
  const { text, isMet } = against({ command: secd('run', small), expected: '2' }, small, ['runghc'], 15);
  row('`run` on a small Haskell file', text, 'no slower than runghc', isMet);
}
