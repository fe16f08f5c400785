import { visible } from '../../base/text.ts';

/** A spreadsheet would run a cell that starts like a formula. */
const cell = (text: string): string =>
  `"${visible(text)
    .replace(/^\s*[=+\-@]/, "'$&")
    .replaceAll('"', '""')}"`;

export const csvLine = (cells: readonly (string | number)[]): string =>
  `${cells.map((value) => (typeof value === 'number' ? value : cell(value))).join(',')}\n`;
