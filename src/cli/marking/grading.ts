import type { Source } from '../../source/source.ts';
import { out } from '../output.ts';
import { type Entry, type HandedIn, marksOf } from './entries.ts';
import { gradebookOf } from './gradebook.ts';

// What the marking of traces and of code share.

/** What `grade` has been given. */
export interface Grading extends HandedIn {
  /** The program that every answer is for. With none, each sheet says which is its own. */
  readonly program?: Source;
  readonly format: string;
  /** For feedback. */
  readonly folder?: string;
  readonly isWholeClass: boolean;
}

export function printGradebook(question: string, all: readonly (Entry & { readonly marks: number })[]): void {
  const rows = all.map((one) => ({ name: one.student, id: one.id, marks: [marksOf(one)], total: marksOf(one) }));
  out.raw(gradebookOf([question], rows));
  out.flush();
}
