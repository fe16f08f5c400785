import type { Cells } from './cells.ts';
import type { Step } from './steps.ts';

/** Columns, or `changes` for every rule and every cell that differs from the one above it. */
export type Blanks = readonly string[];

/** For each step, the columns to fill in. On a worksheet the first configuration is given. */
export function blanksOf(cells: Cells, steps: readonly Step[], blanks: Blanks, isFirstGiven = true): string[][] {
  const byChange = blanks.includes('changes');
  return steps.map(({ config }, index) => {
    const row = cells.printedAt(config);
    const hasChanged = (part: string): boolean =>
      index === 0 || cells.printedAt(steps[index - 1].config)[part] !== row[part];
    const parts = Object.keys(row).filter((part) => blanks.includes(part) || (byChange && hasChanged(part)));
    return [...(byChange || blanks.includes('rule') ? ['rule'] : []), ...(index === 0 && isFirstGiven ? [] : parts)];
  });
}
