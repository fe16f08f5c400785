import { files, median, ms, row } from './measure.js';
import { fib, searchTree } from './programs.js';
import { open } from './screen.js';

const PRESSES = 11;
const ENDLESS = ['--max-steps', '1e15'];

/** @type {(name: string, text: string, ...flags: string[]) => string[]} */
const program = (name, text, ...flags) => [files.write(name, text), ...ENDLESS, ...flags];

const SUM = "import Data.List (foldl')\nmain = print (foldl' (+) 0 [1..10000000000])\n";
const HELD_LIST = 'main = let xs = [1..1000000000] in print (sum xs + length xs)\n';

/** @type {[work: string, args: string[], keys: string][]} */
const MOVES = [
  ['`fib 60`', [fib(60), ...ENDLESS], 'G'],
  ['an IMP loop', program('endless.imp', 'i := 0; while 0 <= i do i := i + 1\n'), 'G'],
  ['a condition that never holds', [fib(60), ...ENDLESS, '--break', 'fib if n < 0'], 'c'],
  ['`fib 60` on `lazy`', [fib(60), ...ENDLESS, '--machine', 'lazy'], 'G'],
  ['a sum in Haskell', program('endless.hs', SUM), 'G'],
  ['its calculation', program('endless.hs', SUM), '999999>'],
  ["Haskell's search trees", program('trees.hs', searchTree(40_000, 3000)), 'G'],
  ['a Haskell list that is all kept', program('held.hs', HELD_LIST), 'G'],
];

/**
 * @param {import('../test/helpers/terminal.js').Terminal} terminal
 * @param {string} stopped
 */
async function timeEscape(terminal, stopped) {
  const began = performance.now();
  await terminal.type('\x1b', stopped);
  return performance.now() - began;
}

/** @type {(work: string, times: number[]) => void} */
function report(work, times) {
  const worst = Math.max(...times);
  row(`Esc in ${work}`, `${ms(median(times))}; at worst ${ms(worst)}`, '100 ms', worst <= 100);
}

/** Presses fall at different moments, so that some meet a frame or a collection. */
const pauseBefore = (/** @type {number} */ press) => new Promise((resolve) => setTimeout(resolve, (press * 37) % 200));

async function duringLoad() {
  const [path] = program('growing.fun', '1');
  const terminal = await open([path]);
  files.write('growing.fun', `1${'+1'.repeat(2 ** 19)}`);
  const times = [];
  for (let press = 0; press < PRESSES; press++) {
    await terminal.type(':reload\r', 'Esc stops it');
    await pauseBefore(press);
    times.push(await timeEscape(terminal, 'was interrupted'));
    await terminal.type('g', ({ text }) => !text.includes('was interrupted'));
  }
  report('the load of a 1 MiB sum', times);
  terminal.close();
}

/** From Esc to the frame that says that the work has stopped. */
export async function interrupting() {
  for (const [work, args, keys] of MOVES) {
    const terminal = await open(args);
    const times = [];
    for (let press = 0; press < PRESSES; press++) {
      await terminal.type(keys, 'running:');
      await pauseBefore(press);
      times.push(await timeEscape(terminal, 'paused: interrupted'));
    }
    report(work, times);
    terminal.close();
  }
  await duringLoad();
}
