import { basename, extname, join } from 'node:path';
import { caught, Failure, failureIn } from '../../source/diagnostic.ts';
import { readFile } from '../../source/files.ts';
import { guessedSource } from '../../source/guess.ts';
import { Source } from '../../source/source.ts';
import { amountOfCode } from '../../teaching/compiling/grade.ts';
import { headingIn } from '../../teaching/sheets/heading.ts';
import { isClass } from './class/is-class.ts';
import { type HandedFile, type Student, whyNothing } from './class/student.ts';
import { fromHtml } from './html.ts';
import { KEYS } from './sheet.ts';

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

export const marksOf = ({ outcome, marks }: Entry & { readonly marks: number }): number | null =>
  outcome === 'unmarked' ? null : marks;

const isWork = (name: string): boolean =>
  /\.(txt|text|md|markdown|[ct]sv|tex|trace|ans(wer)?|html?)$|^[^.]+$/i.test(name);

interface Read {
  readonly answer: Source;
  readonly doubt?: string;
}

async function answerIn(bytes: Uint8Array, name: string): Promise<Read | Failure> {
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

interface Kind {
  readonly wanted: string;
  readonly contents: string;
  /** How much of a text is an answer of this kind. */
  amountIn(source: Source): number;
}

const TRACES: Kind = {
  wanted: 'trace as text',
  contents: 'rows',
  amountIn: ({ text }) => (text.match(/^[ \t|"]{0,20}\d.*$/gm) ?? []).join('').replace(/[\s_|,;]/g, '').length,
};

const isCodeSheet = ({ text }: Source): boolean => headingIn(text)?.isCode === true;

const CODES: Kind = {
  wanted: 'code as text',
  contents: 'code',
  amountIn: (source) =>
    /\.(fun|imp|l?hs|lisp)$/i.test(source.name) ? 0 : Number(isCodeSheet(source)) + amountOfCode(source),
};

interface Opened {
  readonly file: HandedFile;
  readonly read: Read | Failure;
}

/** Of several files, it marks the one in their latest attempt that has most of an answer. */
function entryOfStudent(one: Student, files: readonly Opened[], { wanted, contents, amountIn }: Kind): Entry {
  const who = { student: one.name, id: one.id };
  const late = one.isLate ? ['late'] : [];
  const texts = files.flatMap(({ file, read }) =>
    read instanceof Failure ? [] : { file, read, size: amountIn(read.answer) },
  );
  const answers = texts.filter(({ size }) => size > 0);
  const latest = answers.filter(({ file }) => file.attempt === answers[0].file.attempt);
  const hasOther = one.problems.length + one.documents.length > 0;
  const best =
    latest.sort((a, b) => b.size - a.size)[0] ??
    (hasOther ? undefined : texts.find(({ file }) => isWork(basename(file.name))));
  if (best) {
    const choice =
      answers.length > 1 ? [`${best.file.name} was marked, of ${answers.length} files with ${contents}`] : [];
    return { ...who, ...best.read, file: best.file.place, outcome: 'marked', notes: [...late, ...choice] };
  }
  const [binary] = files.flatMap(({ file, read }) =>
    read instanceof Failure && isWork(basename(file.name)) ? { file, read } : [],
  );
  if (binary) return { ...who, file: binary.file.place, outcome: 'unreadable', notes: [binary.read.message, ...late] };
  const outcome = hasOther || files.length > 0 ? 'unmarked' : 'missing';
  return { ...who, file: '', outcome, notes: [whyNothing(one, wanted), ...late] };
}

/** What one student has handed in, before it is known which kind of answer to look for. */
interface Pile {
  readonly texts: readonly Source[];
  entry(kind: Kind): Entry;
}

async function pileOf(student: Student): Promise<Pile> {
  const files = await Promise.all(
    student.files.map(async (file) => ({ file, read: await answerIn(file.bytes, file.place) })),
  );
  const texts = files.flatMap(({ read }) => (read instanceof Failure ? [] : read.answer));
  return { texts, entry: (kind) => entryOfStudent(student, files, kind) };
}

export interface HandedIn {
  readonly entries: readonly Entry[];
  /** The places of files that are nobody's. */
  readonly strays: readonly string[];
  /** Whether they are code and not traces, because that is asked for or most are on sheets for code. */
  readonly areCodes: boolean;
}

/** Each path is one answer, or a folder or a zip of a class. `except` are the lecturer's own files. */
export async function handedIn(
  paths: readonly string[],
  except: readonly string[],
  asksForCode: boolean,
): Promise<HandedIn> {
  const [piles, strays]: [Pile[], string[]] = [[], []];
  for (const path of paths) {
    if (!isClass(path)) {
      const entry = await entryOfFile(path);
      piles.push({ texts: entry.answer ? [entry.answer] : [], entry: () => entry });
      continue;
    }
    const { readClass } = await import('./class/read.ts');
    const found = await readClass(path, { isWork, except: [...except, join(path, KEYS)] });
    for (const student of found.students) piles.push(await pileOf(student));
    strays.push(...found.strays);
  }
  const written = piles.filter(({ texts }) => texts.length > 0);
  const areCodes = asksForCode || 2 * written.filter(({ texts }) => texts.some(isCodeSheet)).length > written.length;
  return { entries: piles.map((pile) => pile.entry(areCodes ? CODES : TRACES)), strays, areCodes };
}
