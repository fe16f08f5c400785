import { complete } from '../../src/base/task.ts';
import { startRun } from '../../src/debugger/run.ts';
import { Calculation, USUAL_WIDTH } from '../../src/debugger/views/calculation.ts';

/** The lines of a machine's calculation, each with its `text`, its `redex`, its reason `by` and its `step`. */
export function linesOn(
  machine,
  { showsLibrary = false, isFull = false, width = USUAL_WIDTH, most = 400, from = 0, maxSteps = 200_000 } = {},
) {
  const { timeline } = startRun(machine, from + maxSteps);
  const calculation = new Calculation(machine, timeline, { showsLibrary, isFull, width: Math.max(width, USUAL_WIDTH) });
  const lines = [];
  complete(
    calculation.each(complete(timeline.at(from)).config, Infinity, ({ expression, by, step }) => {
      const { before, redex, after } = expression.cutTo(width);
      return lines.push({ text: before + redex + after, redex, by, step }) < most;
    }),
  );
  return lines;
}

/** As `calculate` prints them. */
export const printed = (lines) =>
  lines.flatMap(({ text, by }) => [...(by ? [`= { ${by} }`] : []), `  ${text}`]).join('\n');
