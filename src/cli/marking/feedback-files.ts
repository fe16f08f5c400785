import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { visible } from '../../base/text.ts';
import { fileError, replaceFile } from '../../source/files.ts';

export interface Feedback {
  readonly name: string;
  readonly id: string;
  readonly lines: readonly string[];
}

// In characters, which may each take four of the 255 bytes that a name can have.
const [LONGEST_NAME, LONGEST_ID] = [35, 20];

/** Part of a file's name that every system accepts, and that no shell or program takes for anything else. */
const safe = (text: string, limit: number): string =>
  [...text.normalize().replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')].slice(0, limit).join('').replace(/^-|-$/g, '');

/** `Ann-Lee_1234`. No two differ only in their case, which some disks ignore. */
export function feedbackNames(students: readonly Pick<Feedback, 'name' | 'id'>[]): string[] {
  const taken = new Set<string>();
  return students.map(({ name, id }) => {
    const parts = [safe(name, LONGEST_NAME), id === name ? '' : safe(id, LONGEST_ID)];
    const stem = (parts.filter(Boolean).join('_') || 'student').replace(/^(con|prn|aux|nul|com\d|lpt\d)$/i, '$&_');
    let unique = stem;
    for (let count = 2; taken.has(unique.toLowerCase()); count++) unique = `${stem}_${count}`;
    taken.add(unique.toLowerCase());
    return unique;
  });
}

/** Call it before marking, so that a bad `--out` costs no waiting. */
export function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw fileError('make the folder', folder, error);
  }
}

/** One file a student. The ending is one that no student's own work has, so only earlier feedback is ever replaced. */
export function writeFeedback(folder: string, all: readonly Feedback[]): void {
  makeFolder(folder);
  feedbackNames(all).forEach((name, index) => {
    replaceFile(join(folder, `${name}.feedback.txt`), all[index].lines.map((line) => `${visible(line)}\n`).join(''));
  });
}
