import { caught, Failure, usageError } from '../../../source/diagnostic.ts';
import { readSource } from '../../../source/files.ts';
import type { Source } from '../../../source/source.ts';
import { headingIn, labelIn } from '../../../teaching/sheets/heading.ts';
import type { Arguments } from '../../arguments.ts';
import { EXIT, worstOf } from '../../exit-codes.ts';
import { formatIn } from '../../format.ts';
import { warn } from '../../load.ts';
import { out } from '../../output.ts';
import { sourceAt } from '../../prepare.ts';
import { isClass } from '../class/is-class.ts';
import { makeFolder, writeFeedback } from '../feedback-files.ts';
import { gradebookOf } from '../gradebook.ts';
import { markedBySeed, seedOf } from './by-seed.ts';
import { type Entry, entriesIn } from './entries.ts';
import { type Marked, markedAlike, type Question, questionOf } from './question.ts';
import {
  CSV_HEADING,
  csvOf,
  extentOf,
  feedbackOn,
  jsonOf,
  marksOf,
  notesOf,
  reportOnClass,
  tableOfFiles,
} from './report.ts';

const FORMS = 'the form is `secd-debug grade PROGRAM ANSWERS`, or `grade ANSWERS --roster CSV --secret WORD`';
const NEEDS_SECRET = 'sheets that were set with --roster need the same --roster and --secret';

/** The program, if the first file is one and not an answer. */
function programIn(args: Arguments): Source | Failure | undefined {
  const [first] = args.files;
  if (args.has('seed') || args.has('secret') || isClass(first) || (args.has('eval') && args.files.length === 1))
    return undefined;
  const source = caught(() => readSource(first));
  if (source instanceof Failure) return source;
  if (labelIn(source.text)) throw usageError(`${source.name} is a student's own sheet`, NEEDS_SECRET);
  return seedOf(source) ? undefined : source;
}

function warnOfOtherSheets(all: readonly Marked[], { machine, title }: Question): void {
  for (const { answer, file, firstWrong } of all) {
    const heading = answer && firstWrong ? headingIn(answer.text) : undefined;
    if (!heading || (heading.title === title && heading.machine === machine.name)) continue;
    const message = `${file} is a sheet for ${heading.title} on ${heading.machine}, but was marked against ${title} on ${machine.name}`;
    const hint = seedOf(answer)
      ? 'with no program and no --seed, each sheet is marked against its own seed'
      : 'give `grade` the flags that `exercise` had';
    warn([{ severity: 'warning', message, hint }]);
  }
}

function warnOfUnevenAnswers(all: readonly Marked[], args: Arguments): void {
  const read = all.filter(({ answer }) => answer);
  if (args.has('blank') || new Set(read.map(extentOf)).size < 2 || read.some(({ asked }) => asked.isFirstGiven)) return;
  const message =
    'these answers do not cover the same steps and columns, so the marks are for all that any of them has';
  warn([{ severity: 'warning', message, hint: 'to say what was set, add --blank all, or the flags that set it' }]);
}

async function markAll(args: Arguments, entries: readonly Entry[], question: Question | undefined): Promise<Marked[]> {
  let all = entries;
  if (args.has('roster')) {
    const { enrolled, markedByRoster, rosterIn } = await import('./by-roster.ts');
    const roster = await rosterIn(args);
    if (args.has('secret')) return markedByRoster(entries, roster, args);
    all = enrolled(entries, roster).map(([entry]) => entry);
  }
  if (!question) {
    if (entries.some(({ answer }) => seedOf(answer))) return markedBySeed(all, args);
    const areOwn = args.has('roster') || entries.some(({ answer }) => answer && labelIn(answer.text));
    throw usageError('which program are these answers for?', areOwn ? NEEDS_SECRET : FORMS);
  }
  const marked = markedAlike(all, question);
  warnOfOtherSheets(marked, question);
  warnOfUnevenAnswers(marked, args);
  return marked;
}

// On the screen, for each answer. Its file of feedback has them all.
const SHOWN_SLIPS = 10;

function textOf(all: readonly Marked[], strays: readonly string[], isWholeClass: boolean, folder?: string): string[] {
  if (isWholeClass) {
    const hint = folder
      ? `Each student's feedback is in ${folder}.`
      : "--out DIR writes each student's slips, and --format gradebook the marks as CSV.";
    return [...reportOnClass(all, strays), '', hint];
  }
  const each = all.flatMap((one) => {
    const [mark, ...slips] = feedbackOn(one, all.length > 1 ? SHOWN_SLIPS : Infinity);
    return [`${one.file}: ${mark}`, ...slips];
  });
  return all.length > 1 ? [...each, '', ...tableOfFiles(all)] : each;
}

/** What a student is sent. It names no other student. */
function feedbackFor(one: Marked): string[] {
  const { student, id, file, answer } = one;
  const notes = notesOf({ ...one, notes: answer ? [] : one.notes.slice(0, 1) }).filter(
    (note) => !note.includes('second answer'),
  );
  return [
    id === student ? student : `${student} (${id})`,
    ...(file ? [`File: ${file.split('/').at(-1)}`] : []),
    '',
    ...feedbackOn(one),
    ...notes.map((note) => `  ${note}`),
  ];
}

/** An answer that cannot be read does not stop the others from being marked. */
export async function grade(args: Arguments): Promise<number> {
  const [format, folder] = [formatIn(args, 'grade'), args.text('out')];
  if (args.has('secret') && !args.has('roster')) throw usageError('--secret needs --roster CSV');
  if (args.has('rules') && !args.has('seed') && !args.has('secret')) throw usageError('--rules needs --seed N');
  const program = args.files.length > 0 ? programIn(args) : undefined;
  const paths = args.files.slice(program ? 1 : 0);
  if (program instanceof Failure) throw program;
  if (paths.length === 0) throw usageError('which answers?', FORMS);
  if (program && headingIn(program.text)) throw usageError(`${program.name} is a worksheet`, 'its program goes first');
  if (args.has('secret') && /\.(fun|imp|l?hs)$/i.test(paths[0]))
    throw usageError(`--secret makes up a program for each student, so ${paths[0]} cannot go with it`);
  const hasQuestion = !args.has('secret') && (program || args.has('seed') || args.has('eval'));
  const question = hasQuestion ? questionOf(args, () => program ?? sourceAt(undefined)) : undefined;

  const own = [program?.name, args.text('roster'), folder].flatMap((path) => path ?? []);
  const { entries, strays } = await entriesIn(paths, own);
  if (folder) makeFolder(folder);
  const all = await markAll(args, entries, question);
  if (folder)
    writeFeedback(
      folder,
      all.map((one) => ({ name: one.student, id: one.id, lines: feedbackFor(one) })),
    );

  const isWholeClass = args.has('roster') || paths.some(isClass);
  out.outlivesReader = true;
  if (format === 'json') for (const one of all) out.json(jsonOf(one));
  else if (format === 'csv') out.text(`${CSV_HEADING}\n${all.map(csvOf).join('')}`);
  else if (format === 'text') out.lines(textOf(all, strays, isWholeClass, folder));
  else {
    const rows = all.map((one) => ({ name: one.student, id: one.id, marks: [marksOf(one)], total: marksOf(one) }));
    out.raw(gradebookOf(['trace'], rows));
    out.flush();
  }

  // A gradebook has no place for what the lecturer must know.
  for (const one of !isWholeClass || format === 'gradebook' ? all : []) {
    const [notes, who] = [notesOf(one).join('; '), isWholeClass ? `${one.student} (${one.id})` : one.file];
    if (!one.answer && !isWholeClass) warn([{ message: `${who} was not marked: ${notes}` }]);
    else if (notes && (isWholeClass || !one.complaint)) warn([{ severity: 'warning', message: `${who}: ${notes}` }]);
  }
  const codeOf = ({ answer, firstWrong, marks, outOf }: Marked): number =>
    !answer && !isWholeClass ? EXIT.usage : firstWrong || (isWholeClass && marks < outOf) ? EXIT.wrong : EXIT.done;
  return worstOf(all.map(codeOf));
}
