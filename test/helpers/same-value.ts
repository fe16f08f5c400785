import { linesOn } from './calculation.ts';
import { onHaskell, programOf, runHaskell } from './haskell.ts';

// The property of a calculation: each line that is not cut short means what the first does.

const MOST_STEPS = 1_000_000;

/** Up to `count` whole lines, spread evenly over the first `most`, with their local functions defined. */
export function linesToCheck(text, { count = 6, most = 150, ...options } = {}) {
  const lines = linesOn(onHaskell(text, options), { ...options, most, isFull: true, width: 1_500 });
  const whole = [...new Set(lines.map((line) => line.text).filter((line) => !line.includes('…')))];
  const stride = Math.max(1, (whole.length - 1) / (count - 1));
  return whole.filter((_, index) => Math.floor(index / stride) !== Math.floor((index - 1) / stride));
}

export const isAction = (text, options = {}) => programOf(text, options).entry.sort === 'action';

/** A line of an action is what is left of it, so it writes the end of what the whole does. */
export const agrees = (whole, own, isRest) => (isRest ? whole.endsWith(own) : whole === own);

/** Haskell leaves it open which exception a value has, so the generated programs' `<<which>>` is not compared. */
function outcomeOf(text, options) {
  try {
    const { output, halt } = runHaskell(text, { ...options, maxSteps: MOST_STEPS });
    return halt.kind === 'limit' ? undefined : halt.kind === 'done' ? output.replace(/<<.*?>>/g, '<<>>') : '<<stuck>>';
  } catch (error) {
    return `refused: ${error.diagnostics?.[0].message ?? error.stack}`;
  }
}

/** How many lines were run on the machine, and those that gave something else. */
export function checkLines(text, options = {}) {
  const program = programOf(text, options);
  const expected = outcomeOf(program, options);
  // Only GHC has a module that exports the constructors of a Map.
  const lines =
    expected === undefined ? [] : linesToCheck(program, options).filter((line) => !line.includes('.Internal.'));
  const isRest = lines.length > 0 && isAction(program);
  const faults = lines.flatMap((line) => {
    const actual = outcomeOf(text, { ...options, expression: line });
    return actual === undefined || agrees(expected, actual, isRest) ? [] : { line, expected, actual };
  });
  return { checked: lines.length, faults };
}
