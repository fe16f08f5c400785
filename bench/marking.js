import { zipOf } from '../test/helpers/zips.js';
import { files, ms, ratio, row, secd, timeAll } from './measure.js';

/** @param {number} student */
const isort = (student) =>
  `-- student ${student}\ninsert x l = if elist l then [x] else if x <= hd l then x : l else hd l : insert x (tl l)\n` +
  'isort l = if elist l then nil else insert (hd l) (isort (tl l))\nin isort [2, 1]';

/** Marking a class. */
export function marking() {
  const paths = Array.from({ length: 200 }, (_, student) => files.write(`student-${student}.fun`, isort(student)));
  const cases = Array.from({ length: 20 }, (_, index) => {
    const list = Array.from({ length: index % 7 }, (_, place) => (index * 7 + place * 5) % 11);
    return `isort [${list}] => [${list.toSorted((a, b) => a - b)}]`;
  });
  const [all, one] = timeAll(
    [
      {
        command: secd('test', ...paths, '--cases', files.write('cases', cases.join('\n'))),
        expected: '199.fun  20 of 20',
      },
      { command: secd('run', paths[0]), expected: '[1, 2]' },
    ],
    5,
  );
  row(
    '`test` on 200 files with 20 cases',
    `${ms(all.wall)}; one \`run\` ${ms(one.wall)}: ${ratio(all.wall / one.wall)}`,
    '25×',
    all.wall <= 25 * one.wall,
  );
  wholeClass(files.write('cases', cases.join('\n')));
}

/** Ways to loop on every case: in place, deeper and deeper, and with an argument that grows. */
const LOOPS = ['isort xs = isort xs', 'isort xs = insert 0 (isort xs)', 'isort xs = isort (0 : xs)'];

/** @param {number} student */
const lab = (student) =>
  [
    `module Lab where -- student ${student}`,
    'insert :: Int -> [Int] -> [Int]',
    'insert x [] = [x]',
    'insert x (y : ys) | x <= y = x : y : ys | otherwise = y : insert x ys',
    'isort :: [Int] -> [Int]',
    student % 10 === 0 ? LOOPS[(student / 10) % LOOPS.length] : 'isort = foldr insert []',
  ].join('\n');

/** @param {string} cases */
function wholeClass(cases) {
  const names = Array.from({ length: 300 }, (_, id) => [`Student ${id}_${id}_assignsubmission_file_/Lab.hs`, lab(id)]);
  const download = files.write('class.zip', zipOf(Object.fromEntries(names)));
  const [{ wall, processor }] = timeAll(
    [{ command: secd('test', download, '--cases', cases), expected: '270 of 300 pass' }],
    1,
  );
  row(
    '`test` on a zip of 300 Haskell submissions with 20 cases, a tenth looping on all of them',
    `${(wall / 1000).toFixed(1)} s; ${(processor / 1000).toFixed(1)} s of processor time`,
    '60 s on two cores',
    wall <= 60_000,
  );
}
