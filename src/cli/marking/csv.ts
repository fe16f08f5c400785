import { visible } from '../../base/text.ts';

/** A spreadsheet would run a cell that starts like a formula. */
const cell = (text: string): string =>
  `"${visible(text)
    .replace(/^\s*[=+\-@＝＋－＠]/, "'$&")
    .replaceAll('"', '""')}"`;

/** A null is an empty cell. */
export const csvLine = (cells: readonly (string | number | null)[], ending = '\n'): string =>
  `${cells.map((value) => (typeof value === 'string' ? cell(value) : value)).join(',')}${ending}`;
