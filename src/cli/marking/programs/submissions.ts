import { basename, dirname } from 'node:path';
import { decode } from '../../../source/decode.ts';
import { caught, Failure } from '../../../source/diagnostic.ts';
import { readSource, STANDARD_INPUT } from '../../../source/files.ts';
import type { Verdict } from '../../../teaching/cases/verdict.ts';
import { type Case, wordsIn } from '../../../teaching/cases.ts';
import { isClass } from '../class/is-class.ts';
import type { HandedFile, Student } from '../class/student.ts';
import { isProgramName, type Work } from './shelves.ts';

/** A file to mark, and the cases that are run on it. */
export interface Part {
  /** How a report names it. */
  readonly place: string;
  /** The path that would open it: where it is, or for a file in a zip the name that its author knows. */
  readonly path: string;
  readonly isOnDisk: boolean;
  readonly cases: readonly number[];
  /** Or else why there is nothing to run. */
  readonly work: Work | Verdict;
}

/** One row of the results. */
export interface Submission {
  /** Absent for a file that was named by itself. */
  readonly student?: { readonly name: string; readonly id: string };
  /** The main one first. */
  readonly parts: readonly Part[];
  readonly notes: readonly string[];
}

export function workAt(path: string): Work {
  const { name, text } = readSource(path);
  return { name, text, beside: path === STANDARD_INPUT ? [] : dirname(path) };
}

/** Windows hides the `.txt` that Notepad adds. */
const programName = (name: string): string =>
  isProgramName(name.replace(/\.txt$/i, '')) ? name.replace(/\.txt$/i, '') : name;

interface Candidate {
  readonly file: HandedFile;
  readonly text: string;
  /** The words of the cases that start one of its lines. */
  readonly defines: ReadonlySet<string>;
}

function candidateOf(file: HandedFile, wanted: ReadonlySet<string>): Candidate | Failure {
  const text = caught(() => decode(file.bytes, file.name));
  if (text instanceof Failure) return text;
  const headings = text.matchAll(
    /^(?:> ?)? {0,4}(?:(?:data|newtype) +)?\(?([\p{L}_][\p{L}\p{N}_']*|[!#$%&*+./<=>?@^|~:-]+)/gmu,
  );
  return { file, text, defines: new Set([...headings].map(([, name]) => name).filter((name) => wanted.has(name))) };
}

/** The best first: of the latest attempt that has any of the work, the one with the most, and with the name that was set. */
function ranked(candidates: readonly Candidate[], setName: string | undefined): Candidate[] {
  const worked = candidates.filter(({ defines }) => defines.size > 0);
  const all = worked.length > 0 ? worked : candidates;
  const latest = all.filter(({ file }) => file.attempt === all[0].file.attempt);
  const isSet = ({ file }: Candidate): number => Number(basename(file.name).toLowerCase() === setName);
  const stubs = ({ text }: Candidate): number => text.split(/= *(?:undefined|error "(?:TODO|not impl))/i).length;
  return latest.sort((a, b) => isSet(b) - isSet(a) || b.defines.size - a.defines.size || stubs(a) - stubs(b));
}

function submissionOf(
  student: Student,
  cases: readonly Case[],
  isWork: (name: string) => boolean,
  setName: string | undefined,
  why: string,
): Submission {
  const { name, id, files, problems, isLate } = student;
  const words = cases.map(({ given }) => wordsIn(given).filter((word) => /^[\p{L}_]/u.test(word) || word.length > 2));
  const wanted = new Set(words.flat());
  const read = files.filter((file) => isWork(file.name)).map((file) => candidateOf(file, wanted));
  const candidates = read.flatMap((one) => (one instanceof Failure ? [] : one));
  const unread = read.flatMap((one) => (one instanceof Failure ? one.message : []));
  const notes = isLate ? ['late'] : [];
  const all = cases.map((_, index) => index);
  if (candidates.length === 0) {
    const work: Verdict = { outcome: problems.length > 0 ? 'unmarked' : 'error', got: unread.join('; ') || why };
    return {
      student: { name, id },
      parts: [{ place: '', path: '', isOnDisk: false, cases: all, work }],
      notes: [...notes, work.got],
    };
  }
  const order = ranked(candidates, setName);
  const [main] = order;
  // Work may be spread over several files, so a case goes to the first that has most of its names.
  const share = (one: Candidate, index: number): number => words[index].filter((word) => one.defines.has(word)).length;
  const homes = all.map((index) =>
    share(main, index) > 0 ? main : order.reduce((best, one) => (share(one, index) > share(best, index) ? one : best)),
  );
  const used = [...new Set(homes)].sort((a, b) => order.indexOf(a) - order.indexOf(b));
  const beside = files.map((file) => ({ name: programName(file.name), bytes: file.bytes }));
  const parts = used.map((home): Part => {
    const { file, text } = home;
    const work = { name: programName(file.name), text, beside };
    const path = file.path ?? basename(file.name);
    return {
      place: file.place,
      path,
      isOnDisk: file.path !== undefined,
      cases: all.filter((index) => homes[index] === home),
      work,
    };
  });
  const passedOver = order.filter((one) => !used.includes(one) && one.defines.size > 0).map(({ file }) => file.name);
  if (passedOver.length > 0) notes.push(`not marked: ${passedOver.slice(0, 3).join(', ')}`);
  if (main.file.attempt !== files[0].attempt) notes.push('from an earlier attempt');
  return { student: { name, id }, parts, notes: [...notes, ...problems, ...unread] };
}

/** The name that most of the class gave their file, if there is one. */
function usualName(students: readonly Student[], isWork: (name: string) => boolean): string | undefined {
  const counts = new Map<string, number>();
  for (const { files } of students)
    for (const name of new Set(files.map((file) => basename(file.name).toLowerCase()).filter(isWork)))
      counts.set(name, (counts.get(name) ?? 0) + 1);
  const [first, second] = [...counts].sort((a, b) => b[1] - a[1]);
  return first && first[1] > Math.max(second?.[1] ?? 0, students.length / 2, 1) ? first[0] : undefined;
}

export interface Gathered {
  readonly submissions: readonly Submission[];
  readonly strays: readonly string[];
}

/** `except` are the lecturer's own paths. With `takesText`, a `.txt` file is a program too. */
export async function gather(
  paths: readonly string[],
  cases: readonly Case[],
  except: readonly string[],
  takesText: boolean,
): Promise<Gathered> {
  const [submissions, strays]: [Submission[], string[]] = [[], []];
  const isWork = (name: string): boolean => isProgramName(programName(name)) || (takesText && /\.txt$/i.test(name));
  for (const path of paths) {
    if (!isClass(path)) {
      const read = caught(() => workAt(path));
      const work: Work | Verdict =
        read instanceof Failure ? { outcome: read.kind === 'limit' ? 'limit' : 'error', got: read.message } : read;
      submissions.push({
        parts: [{ place: path, path, isOnDisk: true, cases: cases.map((_, index) => index), work }],
        notes: [],
      });
      continue;
    }
    const [{ readClass }, { whyNothing }] = [await import('../class/read.ts'), await import('../class/student.ts')];
    const found = await readClass(path, { isWork, except });
    const setName = usualName(found.students, isWork);
    for (const student of found.students)
      submissions.push(submissionOf(student, cases, isWork, setName, whyNothing(student, 'program')));
    strays.push(...found.strays);
  }
  return { submissions, strays };
}
