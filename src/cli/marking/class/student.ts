export interface HandedFile {
  /** Its path as the student had it, with `/`. A zip counts as a folder. */
  readonly name: string;
  /** Where it is in the download, for a report to say. */
  readonly place: string;
  /** Set if it is a file of its own on the disk. */
  readonly path?: string;
  /** Of two files, that of the later attempt has the greater. */
  readonly attempt: string;
  readonly bytes: Uint8Array;
}

export interface Student {
  readonly name: string;
  /** Where the download has none, the name of their folder or file. */
  readonly id: string;
  readonly isLate: boolean;
  /** All that may be text, the latest attempt first. Of files with one name, only the latest is here. */
  readonly files: readonly HandedFile[];
  /** The names of the rest, such as `report.pdf`. */
  readonly documents: readonly string[];
  /** Why something that may have been their work was not read: `Lab.zip is damaged, or is not a zip`. */
  readonly problems: readonly string[];
}

/** Whether a file's name is that of something to mark. */
export type IsWork = (name: string) => boolean;

/** For the row of a student who has nothing to mark. `wanted` is such as "program". */
export function whyNothing({ files, documents, problems }: Student, wanted: string): string {
  if (problems.length > 0) return problems.join('; ');
  const names = [...files.map(({ name }) => name), ...documents];
  if (names.length === 0) return 'no file was handed in';
  return `no ${wanted} was handed in, only ${names.slice(0, 3).join(', ')}${names.length > 3 ? ', …' : ''}`;
}
