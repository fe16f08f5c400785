import { MAX_SOURCE_BYTES } from '../../../base/limits.ts';
import { commas } from '../../../base/text.ts';
import { decode } from '../../../source/decode.ts';
import { failureIn } from '../../../source/diagnostic.ts';
import { Source } from '../../../source/source.ts';
import type { Claim } from './forms.ts';
import { CLASS_LIMITS, inMebibytes, isDocument, isOtherArchive, isZip, nameOf } from './item.ts';
import { openZip } from './zip.ts';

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

/** Throws if it is not text. */
export const sourceOf = ({ place, bytes }: HandedFile): Source => new Source(place, decode(bytes, place));

type Own = Pick<Claim, 'item' | 'parts' | 'attempt'>;

/** With each zip replaced by what it holds. */
async function unpacked(claims: readonly Own[], problems: string[]): Promise<Own[]> {
  const pending = claims.map((own) => ({ own, depth: 0 }));
  const files: Own[] = [];
  let room = CLASS_LIMITS.zipsEach;
  for (const { own, depth } of pending) {
    const { item, parts, attempt } = own;
    const name = parts.join('/');
    if (!isZip(name) || item.refusal) files.push(own);
    else if (depth >= CLASS_LIMITS.zipDepth) problems.push(`${name} is inside ${depth} other zips, which is the limit`);
    else if (item.size > room)
      problems.push(`${name} is over the limit of ${inMebibytes(CLASS_LIMITS.zipsEach)} for one student's zips`);
    else if (pending.length > CLASS_LIMITS.entries) problems.push('their zips have too many files to list');
    else {
      room -= item.size;
      try {
        const { items } = await openZip(await item.read(), item.place, name);
        for (const inner of items)
          pending.push({ own: { item: inner, parts: [...parts, ...inner.parts], attempt }, depth: depth + 1 });
      } catch (error) {
        problems.push(failureIn(error).message);
      }
    }
  }
  return files;
}

function whyUnread({ item, parts }: Own, count: number, room: number): string | undefined {
  if (item.refusal) return item.refusal;
  if (parts.includes('..')) return 'has `..` in its name';
  if (item.size > MAX_SOURCE_BYTES) return `is over the limit of ${inMebibytes(MAX_SOURCE_BYTES)} for a file`;
  if (count >= CLASS_LIMITS.filesEach) return `is over the limit of ${commas(CLASS_LIMITS.filesEach)} files a student`;
  return item.size > room ? `is over the limit of ${inMebibytes(CLASS_LIMITS.keptEach)} a student` : undefined;
}

const MOST_PROBLEMS = 5;

const latestFirst = (a: { attempt: string }, b: { attempt: string }): number =>
  Number(a.attempt < b.attempt) - Number(a.attempt > b.attempt);

/** Reads one student's items, within the limits. What is to be marked has the first call on those. */
export async function studentOf(claims: readonly Claim[], isWork: IsWork): Promise<Student> {
  const [files, documents, problems]: [HandedFile[], string[], string[]] = [[], [], []];
  const ordered = claims.toSorted(latestFirst);
  const owned = (await unpacked(ordered, problems)).sort(latestFirst);
  const seen = new Set<string>();
  let room = CLASS_LIMITS.keptEach;
  for (const own of owned.toSorted((a, b) => Number(isWork(nameOf(b))) - Number(isWork(nameOf(a))))) {
    const { item, parts, attempt } = own;
    const name = parts.join('/');
    if (nameOf(own) === '' && item.refusal) problems.push(`${name || 'their folder'} ${item.refusal}`);
    if (nameOf(own) === '' || seen.has(name)) continue;
    seen.add(name);
    const why = whyUnread(own, files.length, room);
    const mayBeWork = isWork(nameOf(own)) || isZip(name) || !nameOf(own).includes('.');
    if (isOtherArchive(name)) problems.push(`${name} is an archive, and only zips are opened`);
    else if (why && mayBeWork) problems.push(`${name} ${why}`);
    else if (why || isDocument(name)) documents.push(name);
    else {
      room -= item.size;
      try {
        files.push({ name, place: item.place, path: item.path, attempt, bytes: await item.read() });
      } catch (error) {
        problems.push(failureIn(error).message);
      }
    }
  }
  const [{ name, id, isLate = false }] = ordered;
  return {
    name,
    id,
    isLate,
    files: files.sort(latestFirst),
    documents,
    problems: [...new Set(problems)].slice(0, MOST_PROBLEMS),
  };
}

/** For the row of a student who has nothing to mark. `wanted` is such as "program". */
export function whyNothing({ files, documents, problems }: Student, wanted: string): string {
  if (problems.length > 0) return problems.join('; ');
  const names = [...files.map(({ name }) => name), ...documents];
  if (names.length === 0) return 'no file was handed in';
  return `no ${wanted} was handed in, only ${names.slice(0, 3).join(', ')}${names.length > 3 ? ', …' : ''}`;
}
