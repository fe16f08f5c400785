import { cellsOf, columnsOf } from '../../src/machines/written.ts';
import { Source } from '../../src/source/source.ts';
import { grade } from '../../src/teaching/grade.ts';
import { stepsFrom } from '../../src/teaching/steps.ts';

/** A run as a student would write it: an object for each row. */
export const rowsFrom = (machine, config = machine.start, to = 999, isFull = false) =>
  Array.from(stepsFrom(machine, config, to, 9_999), ({ config, rule }) => ({
    rule: rule ?? '-',
    ...cellsOf(machine, config, isFull, 99_999),
  }));

/** Rows are numbered as they come, unless they have a `step`. */
export function written(machine, rows, divider = ' | ') {
  const columns = ['step', 'rule', ...columnsOf(machine)];
  const cell = (text = '') => (divider.includes('|') ? String(text).replaceAll('|', '\\|') : text);
  const lines = rows.map((row, step) => columns.map((column) => cell({ step, ...row }[column])).join(divider));
  return [columns.join(divider), ...lines].join('\n');
}

/** Marks them as the answer to a sheet with everything blank. */
export const graded = (machine, rows, wanted = {}, divider = undefined) =>
  grade(machine, new Source('answer', written(machine, rows, divider)), {
    ...{ maxSteps: 9_999, from: 0, to: Infinity, blanks: ['rule', ...columnsOf(machine)] },
    ...wanted,
  });
