import { visible } from '../../base/text.ts';
import { padTo, widthOf } from '../../base/width.ts';

// The shapes that the reports on traces and on programs share.

const WIDEST_COLUMN = 60;

export function columns(headings: readonly string[], rows: readonly string[][]): string[] {
  const all = [headings, ...rows].map((row) => row.map(visible));
  const widths = headings.map((_, column) => all.reduce((most, row) => Math.max(most, widthOf(row[column])), 0));
  return all.map((row) =>
    row
      .map((cell, column) => padTo(cell, Math.min(widths[column], WIDEST_COLUMN)))
      .join('  ')
      .trimEnd(),
  );
}

/** Nothing if it has no lines. */
export const section = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? ['', title, ...lines] : [];
