import { Terminal } from '../test/helpers/terminal.js';
import { answersOf, files, ms, ratio, row } from './measure.js';

/** @import { Asker } from './measure.js' */

const PROGRAM = `data Tree = Leaf | Node Tree Int Tree
insert x Leaf = Node Leaf x Leaf
insert x t@(Node l y r)
  | x < y = Node (insert x l) y r
  | x > y = Node l y (insert x r)
  | otherwise = t
size Leaf = 0
size (Node l _ r) = size l + 1 + size r
total 0 = 0
total n = n + total (n - 1)
scattered n = [k * 7919 \`mod\` 100003 | k <- [1 .. n]]
`;

const RUNS = [
  { what: 'at the start', expression: 'size (foldr insert Leaf (scattered 12))', step: 0 },
  { what: 'a million steps in, under a deep stack', expression: 'total 1000000', step: 1_000_000 },
  {
    what: 'a million steps in, with a large tree',
    expression: 'size (foldr insert Leaf (scattered 50000))',
    step: 1_000_000,
  },
  { what: 'a million steps into one library call', expression: 'sum [1 .. 1000000]', step: 1_000_000, key: 's' },
];

/** Each key needs a new line. It is timed with the Calculation panel, and with the machine's panels in its place. */
export async function calculation() {
  const file = files.write('calculation.hs', PROGRAM);
  for (const { what, expression, step, key = '>' } of RUNS) {
    const args = [file, '--eval', expression, '-x', `goto ${step}`];
    const open = () => Terminal.debugging(args, { columns: 80, rows: 24 }).until('Calculation');
    const terminals = [await open(), await open()];
    await terminals[1].type('v', 'Control');
    /** @type {Asker[]} */
    const askers = terminals.map((terminal) => [terminal, () => key]);
    const [shown, hidden] = await answersOf(150, ...askers);
    row(
      `a frame with the calculation, ${what}`,
      `${ms(shown.time)}; without it ${ms(hidden.time)}: ${ratio(shown.time / hidden.time)}`,
      '1.5×',
      shown.time <= 1.5 * hidden.time,
    );
    for (const terminal of terminals) terminal.close();
  }
}
