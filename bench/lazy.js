import { answersOf, commands, files, has, ms, ratio, row, secd, timeAll } from './measure.js';
import { queens, sieve } from './programs.js';
import { open } from './screen.js';

/** @param {string} path */
const toEnd = (path) => secd(path, '--machine', 'lazy', ...commands('end'));

/** The `lazy` machine, with its history kept. */
export async function lazy() {
  for (const [work, text, expected] of [
    ['the 500th prime by sieve', sieve(500), '3571'],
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
