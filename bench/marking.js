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
}
