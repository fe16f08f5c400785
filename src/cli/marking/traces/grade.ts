import { usageError } from '../../../source/diagnostic.ts';
import { headingIn, labelIn, nameWithId } from '../../../teaching/sheets/heading.ts';
import type { Arguments } from '../../arguments.ts';
import { EXIT, worstOf } from '../../exit-codes.ts';
import { warn } from '../../load.ts';
import { out } from '../../output.ts';
import type { Entry } from '../entries.ts';
import { makeFolder, writeFeedback } from '../feedback-files.ts';
import { type Grading, printGradebook } from '../grading.ts';
import { seedOf } from '../sheet.ts';
import { markedBySeed } from './by-seed.ts';
import { type Marked, markedAlike, type Question, questionOf } from './question.ts';
import { CSV_HEADING, csvOf, extentOf, feedbackOn, jsonOf, notesOf, reportOnClass, tableOfFiles } from './report.ts';

export const FORMS = 'the form is `secd-debug grade PROGRAM ANSWERS`, or `grade ANSWERS --roster CSV --secret WORD`';
export const NEEDS_SECRET = 'sheets that were set with --roster need the same --roster and --secret';

function warnOfOtherSheets(all: readonly Marked[], { machine, title }: Question): void {
  for (const { answer, file, firstWrong } of all) {
    const heading = answer && firstWrong ? headingIn(answer.text) : undefined;
    if (!heading || heading.isCode || (heading.title === title && heading.machine === machine.name)) continue;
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
    const { markedByRoster, onRoster } = await import('./by-roster.ts');
    if (args.has('secret')) return markedByRoster(entries, args);
    all = await onRoster(entries, args);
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

function textOf(all: readonly Marked[], { strays, isWholeClass, folder }: Grading): string[] {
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
    nameWithId(student, id),
    ...(file ? [`File: ${file.split('/').at(-1)}`] : []),
    '',
    ...feedbackOn(one),
    ...notes.map((note) => `  ${note}`),
  ];
}

export async function gradeTraces(grading: Grading, args: Arguments): Promise<number> {
  const { program, entries, format, folder, isWholeClass } = grading;
  const question = program && questionOf(args, program);
  if (folder) makeFolder(folder);
  const all = await markAll(args, entries, question);
  if (folder)
    writeFeedback(
      folder,
      all.map((one) => ({ name: one.student, id: one.id, lines: feedbackFor(one) })),
    );

  out.outlivesReader = true;
  if (format === 'json') for (const one of all) out.json(jsonOf(one));
  else if (format === 'csv') out.text(`${CSV_HEADING}\n${all.map(csvOf).join('')}`);
  else if (format === 'text') out.lines(textOf(all, grading));
  else printGradebook('trace', all);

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
