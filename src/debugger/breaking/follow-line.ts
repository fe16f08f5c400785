import { type Source, textOf } from '../../source/source.ts';

// How many lines on each side help to tell one place in the file from another.
const NEIGHBOURS = 8;

const linesOf = (source: Source): string[] =>
  Array.from({ length: source.lineCount }, (_, index) => textOf(source.lineSpan(index + 1)).trim());

/**
 * Where a line has gone after an edit: the place where it and its neighbours match best, and the nearest of those. The
 * neighbours tell a repeated line from its twins, and find a line that was itself changed.
 */
export function followLine(line: number, from: Source, to: Source): number {
  const [old, now] = [linesOf(from), linesOf(to)];
  let best = { line, score: 0 };
  for (let candidate = 1; candidate <= now.length; candidate++) {
    const matches = (offset: number): boolean => old[line - 1 + offset] === now[candidate - 1 + offset];
    const [above, below] = [-1, 1].map((side) => {
      let count = 0;
      while (count < NEIGHBOURS && matches(side * (count + 1))) count++;
      return count;
    });
    const isLikely = matches(0) || (above > 0 && below > 0);
    const score = (isLikely ? 2 * NEIGHBOURS : 0) + above + Number(matches(0)) + below;
    const isNearer = Math.abs(candidate - line) < Math.abs(best.line - line);
    if (score > best.score || (score === best.score && isNearer)) best = { line: candidate, score };
  }
  return best.line;
}
