import { answersOf, commands, files, has, ms, ratio, row, secd, timeAll } from './measure.js';
import { open } from './screen.js';

const SIEVE =
  'sieve (p:xs) = p : sieve [x | x <- xs, x `mod` p /= 0]\nsieve [] = []\nmain = print (sieve [2..] !! 499 :: Int)\n';
/** @param {number} size */
const queens = (size) => `queens :: Int -> [[Int]]
queens n = place n
  where
    place 0 = [[]]
    place k = [q : qs | qs <- place (k - 1), q <- [1..n], safe q qs]
    safe q qs = and [q /= c && abs (q - c) /= d | (d, c) <- zip [1..] qs]
main = print (length (queens ${size}))
`;

/** @param {string} path */
const toEnd = (path) => secd(path, '--machine', 'lazy', ...commands('end'));

/** The call-by-need machine, with its history kept. */
export async function lazy() {
  for (const [work, text, expected] of [
    ['the 500th prime by sieve', SIEVE, '3571'],
    ['8 queens', queens(8), '92'],
  ]) {
    const path = files.write('lazy.hs', text);
    const [ours, hugs] = timeAll(
      [{ command: toEnd(path), expected }, ...(has('runhugs') ? [{ command: ['runhugs', path], expected }] : [])],
      5,
    );
    if (hugs)
      row(
        work,
        `${ms(ours.wall)}; Hugs ${ms(hugs.wall)}: ${ratio(ours.wall / hugs.wall)}`,
        '2× Hugs',
        ours.wall <= 2 * hugs.wall,
      );
    else row(work, `${ms(ours.wall)}; Hugs is not installed, so that comparison is skipped`);
  }
  const [long] = timeAll(
    [{ command: toEnd(files.write('long.hs', 'main = print (length [1..1000000])')), expected: '1000000' }],
    1,
  );
  row('`length [1..1000000]` in the default heap', ms(long.wall));

  const terminal = await open(
    [files.write('nine.hs', queens(9)), '--machine', 'lazy', '-x', 'goto 30000000'],
    'step 30000000',
  );
  const [jump] = await answersOf(60, [terminal, (index) => `${((index + 1) * 12_294_983) % 30_000_000}g`]);
  row('`goto` anywhere in 30M lazy steps, key to frame', ms(jump.time), '16 ms', jump.time < 16);
  terminal.close();
}
