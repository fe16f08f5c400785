import { MAX_SOURCE_BYTES } from '../../../base/limits.ts';
import { commas } from '../../../base/text.ts';
import { failureIn } from '../../../source/diagnostic.ts';
import type { Claim } from './forms.ts';
import { CLASS_LIMITS, inMebibytes, isDocument, isOtherArchive, isZip, nameOf } from './item.ts';
import type { HandedFile, IsWork, Student } from './student.ts';
import { openZip } from './zip.ts';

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
