import { basename, extname, join } from 'node:path';
import { caught, Failure, failureIn } from '../../../source/diagnostic.ts';
import { readFile } from '../../../source/files.ts';
import { guessedSource } from '../../../source/guess.ts';
import { Source } from '../../../source/source.ts';
import { isClass } from '../class/is-class.ts';
import type { Student } from '../class/student.ts';
import { KEYS } from '../sheet.ts';

/** What one student has handed in. */
export interface Entry {
  readonly student: string;
  readonly id: string;
  /** The file that is marked, if there is one. */
  readonly file: string;
  readonly answer?: Source;
  /** `unmarked` is work that a person could mark and we cannot, such as a photograph. It gets no mark, and not 0. */
  readonly outcome: 'marked' | 'unreadable' | 'missing' | 'unmarked';
  /** With no answer, the first says why. */
  readonly notes: readonly string[];
  readonly doubt?: string;
}

const isWork = (name: string): boolean =>
  /\.(txt|text|md|markdown|[ct]sv|tex|trace|ans(wer)?|html?)$|^[^.]+$/i.test(name);

const ENTITIES: Readonly<Record<string, string>> = {
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  nbsp: ' ',
  hellip: '…',
  oplus: '⊕',
};

/** What was typed into a course site's own editor is downloaded as HTML. */
const fromHtml = (html: string): string =>
  html
    // Line breaks beside these tags only lay the HTML out.
    .split(/(<\/?(?:p|br|tr|td|th)\b[^<>]*>)/i)
    .map((piece) => piece.trim())
    .join('')
    .replace(/(?:<\/p>|<br\s*\/?>)?<\/t[dh]>/gi, ' | ')
    .replace(/<tr\b[^<>]*>/gi, '\n| ')
    .replace(/<br\s*\/?>|<\/(?:p|div|table|h\d|li)>/gi, '\n')
    .replace(/<[/!a-z][^<>]*>/gi, '')
    .replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gi, (whole, code, name) =>
      code
        ? String.fromCodePoint(Number(code.replace(/^x/i, '0x')))
        : Object.hasOwn(ENTITIES, name)
          ? ENTITIES[name]
          : whole,
    );

async function answerIn(bytes: Uint8Array, name: string): Promise<Pick<Entry, 'answer' | 'doubt'> | Failure> {
  try {
    const { source, doubt } = await guessedSource(bytes, name);
    return { answer: /\.html?$/i.test(name) ? new Source(name, fromHtml(source.text)) : source, doubt };
  } catch (error) {
    return failureIn(error);
  }
}

async function entryOfFile(file: string): Promise<Entry> {
  const bytes = caught(() => readFile(file));
  const read = bytes instanceof Failure ? bytes : await answerIn(bytes, file === '-' ? '<stdin>' : file);
  const id = basename(file, extname(file));
  const who = { student: id, id, file };
  return read instanceof Failure
    ? { ...who, outcome: 'unreadable', notes: [read.message] }
    : { ...who, ...read, outcome: 'marked', notes: [] };
}

/** How much of a text is rows that someone has filled in. */
const writtenIn = ({ text }: Source): number =>
  (text.match(/^[ \t|"]{0,20}\d.*$/gm) ?? []).join('').replace(/[\s_|,;]/g, '').length;

/** Of several files, it marks the one in their latest attempt that has most in its rows. */
async function entryOfStudent(one: Student, whyNothing: (student: Student, wanted: string) => string): Promise<Entry> {
  const who = { student: one.name, id: one.id };
  const late = one.isLate ? ['late'] : [];
  const files = await Promise.all(
    one.files.map(async (file) => ({ file, read: await answerIn(file.bytes, file.place) })),
  );
  const texts = files.flatMap(({ file, read }) =>
    read instanceof Failure || !read.answer ? [] : { file, read, size: writtenIn(read.answer) },
  );
  const traces = texts.filter(({ size }) => size > 0);
  const latest = traces.filter(({ file }) => file.attempt === traces[0].file.attempt);
  const hasOther = one.problems.length + one.documents.length > 0;
  const best =
    latest.sort((a, b) => b.size - a.size)[0] ??
    (hasOther ? undefined : texts.find(({ file }) => isWork(basename(file.name))));
  if (best) {
    const choice = traces.length > 1 ? [`${best.file.name} was marked, of ${traces.length} files with rows`] : [];
    return { ...who, ...best.read, file: best.file.place, outcome: 'marked', notes: [...late, ...choice] };
  }
  const [binary] = files.flatMap(({ file, read }) =>
    read instanceof Failure && isWork(basename(file.name)) ? { file, read } : [],
  );
  if (binary) return { ...who, file: binary.file.place, outcome: 'unreadable', notes: [binary.read.message, ...late] };
  const outcome = hasOther || files.length > 0 ? 'unmarked' : 'missing';
  return { ...who, file: '', outcome, notes: [whyNothing(one, 'trace as text'), ...late] };
}

/** Each path is one answer, or a folder or a zip of a class. `except` are the lecturer's own files. */
export async function entriesIn(
  paths: readonly string[],
  except: readonly string[],
): Promise<{ entries: Entry[]; strays: string[] }> {
  const [entries, strays]: [Entry[], string[]] = [[], []];
  for (const path of paths) {
    if (!isClass(path)) {
      entries.push(await entryOfFile(path));
      continue;
    }
    const [{ readClass }, { whyNothing }] = await Promise.all([
      import('../class/read.ts'),
      import('../class/student.ts'),
    ]);
    const found = await readClass(path, { isWork, except: [...except, join(path, KEYS)] });
    for (const student of found.students) entries.push(await entryOfStudent(student, whyNothing));
    strays.push(...found.strays);
  }
  return { entries, strays };
}
