import { rounded } from '../../teaching/cases/verdict.ts';
import { csvLine } from './csv.ts';

export interface GradebookRow {
  readonly name: string;
  readonly id: string;
  /** One for each question. What could not be marked is null, and its cell is empty. */
  readonly marks: readonly (number | null)[];
  readonly total: number | null;
}

/** Without the byte-order mark, Excel reads names in the system's own encoding. */
export function gradebookOf(questions: readonly string[], rows: readonly GradebookRow[]): string {
  const lines = [
    ['name', 'id', ...questions, 'total'],
    ...rows.map(({ name, id, marks, total }) => [name, id, ...[...marks, total].map((mark) => mark && rounded(mark))]),
  ];
  return `\ufeff${lines.map((cells) => csvLine(cells, '\r\n')).join('')}`;
}
