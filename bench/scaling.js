import { files, median, megabytes, ms, peakMegabytes, ratio, row, secd, timeAll } from './measure.js';
import { firstFrame } from './screen.js';

/** @type {(count: number, make: (index: number) => string | number, separator: string) => string} */
const times = (count, make, separator) => Array.from({ length: count }, (_, index) => make(index)).join(separator);

/** @type {[what: string, size: number, extension: string, make: (size: number) => string][]} */
const SHAPES = [
  ['commands', 10_000, 'imp', (size) => times(size, (n) => `x${n} := ${n}`, ';\n')],
  ['list elements', 10_000, 'fun', (size) => `in [${times(size, (n) => n, ', ')}]`],
  ['terms of a sum', 10_000, 'fun', (size) => `in ${times(size, (n) => n, ' + ')}`],
  [
    'declarations',
    1_000,
    'fun',
    (size) => `${times(size, (n) => `f${n} x = f${n + 1} (x + 1)`, '\n')}\nf${size} x = x\nin f0 0`,
  ],
];

const HUGE = [
  [
    'refusing an exponentially large type',
    `f0 x k = k x x\n${times(20, (n) => `f${n + 1} x = f${n} (f${n} x)`, '\n')}\nin 0`,
    'type size limit',
  ],
  [
    'refusing to print a shared value of 2^100 parts',
    `dup x = [x, x]\nin ${'dup ('.repeat(100)}1${')'.repeat(100)}`,
    'printing limit',
  ],
  ['refusing endless recursion', 'f x = 1 + f x\nin f 1', 'depth limit'],
];

/** Ten times the program should cost no more than ten times as much. */
export async function scaling() {
  for (const [what, size, extension, make] of SHAPES) {
    const paths = [size, 10 * size].map((count) => files.write(`${count}.${extension}`, make(count)));
    const running = timeAll(
      paths.map((path) => ({ command: secd('run', path), expected: '0' })),
      3,
    ).map(({ wall }) => wall);
    const opening = [];
    for (const path of paths)
      opening.push(median([await firstFrame([path]), await firstFrame([path]), await firstFrame([path])]));
    for (const [how, [small, large]] of Object.entries({ '`run`': running, 'first frame': opening })) {
      const sizes = `${(10 * size).toLocaleString('en')} ${what} against ${size.toLocaleString('en')}`;
      row(`${how}, ${sizes}`, `${ms(large)} against ${ms(small)}: ${ratio(large / small)}`, '10×', large <= 10 * small);
    }
  }
  const loopBefore = (/** @type {number} */ size) => ({
    command: secd(
      'run',
      '--machine',
      'small-step',
      files.write(`loop${size}.imp`, `i := 0; while i < 3000000 do i := i + 1; ${times(size, () => 'skip', '; ')}`),
    ),
    expected: 'i = 3000000',
  });
  const [short, long] = timeAll([loopBefore(1), loopBefore(10_000)], 3).map(({ wall }) => wall);
  row(
    '9M small steps, with 10,000 commands still to run against one',
    `${ms(long)} against ${ms(short)}: ${ratio(long / short)}`,
    '1.5×',
    long <= 1.5 * short,
  );
  for (const [what, text, expected] of HUGE) {
    const [{ wall }] = timeAll(
      [{ command: ['sh', '-c', '"$@" 2>&1', 'sh', ...secd('run', files.write('huge.fun', text))], expected }],
      3,
    );
    row(what, ms(wall));
  }
}

/** @type {[extension: string, around: (sum: string) => string][]} */
const SUMS = [
  ['fun', (sum) => sum],
  ['imp', (sum) => `x := ${sum}`],
  ['hs', (sum) => `main = print (${sum})`],
];

/** Sources at a quarter of the size limit and at all of it, against Node on the same sum. */
export function sources() {
  /** @param {number} terms */
  const sumOf = (terms) => Array(terms).fill(1).join('+');
  for (const [extension, around] of SUMS) {
    const jobs = [500_000, 2_000_000].map((terms) => ({
      command: secd('run', files.write(`${terms}.${extension}`, around(sumOf(terms)))),
      expected: String(terms),
    }));
    const inNode = {
      command: [process.execPath, files.write('sum.cjs', `console.log(${sumOf(500_000)})`)],
      expected: '500000',
    };
    const [small, large, node] = timeAll([...jobs, inNode], 5).map(({ wall }) => wall);
    const [smallPeak, largePeak] = jobs.map(({ command }) => peakMegabytes(command.slice(2)));
    row(
      `a 1 MiB sum of 500,000 terms, as \`.${extension}\``,
      `${ms(small)}, ${megabytes(smallPeak)}; Node ${ms(node)}: ${ratio(small / node)}`,
      '12× Node, and 500 MB',
      small <= 12 * node && smallPeak <= 500,
    );
    row(
      'four times that',
      `${ms(large)}, ${megabytes(largePeak)}: ${ratio(large / small)} and ${ratio(largePeak / smallPeak)}`,
      '4×',
      large <= 4 * small && largePeak <= 4 * smallPeak,
    );
  }
}
