import { basename, dirname } from 'node:path';
import { caught, Failure, failureIn } from '../../../source/diagnostic.ts';
import { readSource, STANDARD_INPUT } from '../../../source/files.ts';
import type { Verdict } from '../../../teaching/cases/verdict.ts';
import type { Case } from '../../../teaching/cases.ts';
import { isClass } from '../class/is-class.ts';
import type { Class, ClassOptions } from '../class/read.ts';
import { type Student, whyNothing } from '../class/student.ts';
import { type Choice, chooseAmong, usualName } from './choice.ts';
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

const SHOWN_NAMES = 3;

function submissionOf(
  student: Student,
  { homes, used, others, unread }: Choice,
  count: number,
  why: string,
): Submission {
  const { name, id, files, problems, isLate } = student;
  const notes = isLate ? ['late'] : [];
  const all = Array.from({ length: count }, (_, index) => index);
  // What could not be opened may well be the work.
  if (
    used.length === 0 ||
    (problems.length > 0 && used[0].defines.size === 0 && !/\.(imp|while)$/i.test(used[0].file.name))
  ) {
    const work: Verdict = { outcome: problems.length > 0 ? 'unmarked' : 'error', got: unread.join('; ') || why };
    const parts = [{ place: '', path: '', isOnDisk: false, cases: all, work }];
    return { student: { name, id }, parts, notes: [...notes, work.got] };
  }
  const beside = files.map((file) => ({ name: programName(file.name), bytes: file.bytes }));
  const parts = used.map(
    (home): Part => ({
      place: home.file.place,
      path: home.file.path ?? basename(home.file.name),
      isOnDisk: home.file.path !== undefined,
      cases: all.filter((index) => homes[index] === home),
      work: { name: programName(home.file.name), text: home.text, beside },
    }),
  );
  const passedOver = others.slice(0, SHOWN_NAMES).map(({ file }) => file.name);
  if (passedOver.length > 0) notes.push(`passed over ${passedOver.join(', ')}`);
  if (used[0].file.attempt !== files[0].attempt) notes.push('from an earlier attempt');
  return { student: { name, id }, parts, notes: [...notes, ...problems, ...unread] };
}

/** `test work/*` names a folder or a zip for each student. Read as classes, those would all have a student called Lab. */
async function classesAt(paths: readonly string[], options: ClassOptions): Promise<Map<string, Class>> {
  if (paths.length === 0) return new Map();
  const { readClass } = await import('../class/read.ts');
  const read = new Map<string, Class | Failure>();
  for (const path of paths) read.set(path, await readClass(path, options).catch(failureIn));
  const rolls = [...read.values()].map((one) => (one instanceof Failure ? [] : one.students));
  const plain = rolls.flat().flatMap(({ name, id }) => (name === id ? name : []));
  const areStudents =
    paths.length > 1 && (rolls.every(({ length }) => length < 2) || new Set(plain).size < plain.length);
  const classes = new Map<string, Class>();
  for (const [path, whole] of read) {
    const isNamed = !(whole instanceof Failure) && whole.students.some(({ name, id }) => name !== id);
    const found =
      areStudents && !isNamed ? await readClass(path, { ...options, isOneStudent: true }).catch(failureIn) : whole;
    if (found instanceof Failure && !areStudents) throw found;
    const name = basename(path).replace(/\.zip$/i, '');
    const unread = (why: string): Student => ({
      name,
      id: name,
      isLate: false,
      files: [],
      documents: [],
      problems: [why],
    });
    classes.set(path, found instanceof Failure ? { students: [unread(found.message)], strays: [] } : found);
  }
  return classes;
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
  const classes = await classesAt(paths.filter(isClass), { isWork, except });
  const setName = usualName(
    [...classes.values()].flatMap(({ students }) => students),
    isWork,
  );
  for (const path of paths) {
    const found = classes.get(path);
    if (!found) {
      const read = caught(() => workAt(path));
      const work: Work | Verdict =
        read instanceof Failure ? { outcome: read.kind === 'limit' ? 'limit' : 'error', got: read.message } : read;
      submissions.push({
        parts: [{ place: path, path, isOnDisk: true, cases: cases.map((_, index) => index), work }],
        notes: [],
      });
      continue;
    }
    for (const student of found.students) {
      const choice = chooseAmong(
        student.files.filter((file) => isWork(file.name)),
        cases,
        setName,
      );
      submissions.push(submissionOf(student, choice, cases.length, whyNothing(student, 'program')));
    }
    strays.push(...found.strays);
  }
  return { submissions, strays };
}
