import { cli } from '../test/helpers/cli.js';
import { files, ms, ratio, row, secd, timeAll } from './measure.js';

/** @import { Job } from './measure.js' */

const FAC = 'fac n = if n == 0 then 1 else n * fac (n - 1)\nmain = fac 5\n';

const SORTING = `numbers n seed = if n == 0 then [] else seed : numbers (n - 1) ((seed * 1103515245 + 12345) \`mod\` 65521)
main = hd (msort (numbers 60000 1))`;

const WITH_PATTERNS = `merge [] ys = ys
merge xs [] = xs
merge (x:xs) (y:ys)
  | x <= y = x : merge xs (y:ys)
  | otherwise = y : merge (x:xs) ys
halve [] = ([], [])
halve (x:xs) = (x : right, left) where (left, right) = halve xs
msort [] = []
msort [x] = [x]
msort xs = merge (msort left) (msort right) where (left, right) = halve xs
${SORTING}`;

const BY_HAND = `merge xs ys = if elist xs then ys else if elist ys then xs
  else if hd xs <= hd ys then hd xs : merge (tl xs) ys else hd ys : merge xs (tl ys)
halve xs = if elist xs then [[], []] else let both = halve (tl xs) in [hd xs : hd (tl both), hd both]
msort xs = if elist xs || elist (tl xs) then xs else let both = halve xs in merge (msort (hd both)) (msort (hd (tl both)))
${SORTING}`;

/** @type {(name: string, text: string, expected: string) => Job} */
const running = (name, text, expected) => ({
  command: secd('run', '--machine', 'secd', files.write(name, text)),
  expected,
});
/** @param {Job} job */
const stepsOf = ({ command }) => /\((.*) steps\)/.exec(cli(['check', ...command.slice(-1)]).out)?.[1];

/** What Haskell's forms and the prelude cost. */
export function haskell() {
  const jobs = [running('fac.fun', FAC, '120'), running('fac.hs', FAC, '120')];
  const [plain, withPrelude] = timeAll(jobs, 31);
  const [plainSteps, preludeSteps] = jobs.map(stepsOf);
  const added = withPrelude.wall - plain.wall;
  row(
    '`run` with the prelude in scope but unused',
    `${ms(withPrelude.wall)} against ${ms(plain.wall)}: ${ms(added)} more; ${preludeSteps} steps against ${plainSteps}`,
    '15 ms more, and no step',
    added <= 15 && preludeSteps === plainSteps,
  );
  const [matching, byHand] = timeAll(
    [running('patterns.fun', WITH_PATTERNS, '\n'), running('by-hand.fun', BY_HAND, '\n')],
    7,
  );
  row(
    'a merge sort of 60,000 numbers with patterns, against its `hd`/`tl` twin',
    `${ms(matching.wall)} against ${ms(byHand.wall)}: ${ratio(matching.wall / byHand.wall)}`,
    '1.5×',
    matching.wall <= 1.5 * byHand.wall,
  );
}
