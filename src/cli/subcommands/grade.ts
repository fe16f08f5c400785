import { once, remembered } from '../../base/collections.ts';
import { PRINTED_STEPS } from '../../base/limits.ts';
import type { Machine } from '../../machines/machine.ts';
import { caught, Failure, usageError } from '../../source/diagnostic.ts';
import { readSource } from '../../source/files.ts';
import type { Source } from '../../source/source.ts';
import { grade as gradeAnswer, type Wanted } from '../../teaching/grade.ts';
import { headingIn } from '../../teaching/worksheet.ts';
import type { Arguments } from '../arguments.ts';
import { EXIT, worstOf } from '../exit-codes.ts';
import { formatIn } from '../format.ts';
import { checkedProgram, limitsIn, machineFor, sourceAt, warn } from '../load.ts';
import { inventedBy } from '../marking/invented.ts';
import { CSV_HEADING, csvOf, extentOf, feedbackOn, type Marked, tableOf } from '../marking/marks.ts';
import { blanksIn, flagsOfTitle, titleOf } from '../marking/sheet.ts';
import { out } from '../output.ts';
import { rangeIn } from './trace.ts';

/** What was set: a run, and the part of it that was asked for. */
interface Question {
  readonly machine: Machine;
  readonly title: string;
  readonly wanted: Wanted;
}

function questionOf(args: Arguments, program: () => Source): Question {
  const [[from, to], seed] = [rangeIn(args), args.count('seed')];
  const limits = limitsIn(args, from + PRINTED_STEPS);
  const source = seed === undefined ? program() : inventedBy(args, seed).first;
  const machine = machineFor(checkedProgram(source, args), args, limits);
  const { maxSteps } = limits;
  const title = titleOf(args, machine);
  if (!args.has('blank'))
    return { machine, title, wanted: { from: args.count('from'), to: args.count('to'), maxSteps } };
  return { machine, title, wanted: { from, to, blanks: blanksIn(args, machine), maxSteps } };
}

/** The flags that make up the program of a worksheet, if a seed made it. */
function seedOf(answer: Source | Failure): string[] | undefined {
  const heading = answer instanceof Failure ? undefined : headingIn(answer.text);
  const flags = heading && flagsOfTitle(heading.title);
  return flags && [...flags, `--machine=${heading.machine}`];
}

function unmarked(file: string, { message }: Failure, question?: Question): Marked {
  const nothing = {
    right: 0,
    of: 0,
    marks: 0,
    outOf: 0,
    followed: 0,
    slips: [],
    asked: { from: 0, to: 0, blanks: [], isFirstGiven: true },
    wrong: [],
    covered: { from: 0, to: 0, isCut: false },
  };
  const graded = question ? gradeAnswer(question.machine, sourceAt(undefined), question.wanted) : nothing;
  return {
    ...graded,
    file,
    firstWrong: { step: graded.covered.from, part: 'file', expected: '', got: '', why: message },
  };
}

function markAgainst({ machine, title, wanted }: Question, file: string, answer: Source): Marked {
  const graded = gradeAnswer(machine, answer, wanted);
  const heading = graded.firstWrong ? headingIn(answer.text) : undefined;
  if (heading && (heading.title !== title || heading.machine !== machine.name)) {
    const message = `${file} is a sheet for ${heading.title} on ${heading.machine}, but was marked against ${title} on ${machine.name}`;
    const hint = seedOf(answer)
      ? 'with no program and no --seed, each sheet is marked against its own seed'
      : 'give `grade` the flags that `exercise` had';
    warn([{ severity: 'warning', message, hint }]);
  }
  return { ...graded, file };
}

/** Marks each answer against the seed in its own heading. */
function bySeed(args: Arguments): (file: string, answer: Source | Failure) => Marked {
  const questions = new Map<string, Question>();
  return (file, answer) => {
    const marked = caught(() => {
      if (answer instanceof Failure) throw answer;
      const flags = seedOf(answer);
      if (!flags) throw usageError('it has lost the heading that names its seed, so mark it with --seed');
      const question = remembered(questions, flags.join(' '), () => questionOf(args.withDefaults(flags), () => answer));
      return { ...gradeAnswer(question.machine, answer, question.wanted), file, sheet: question.title };
    });
    return marked instanceof Failure ? unmarked(file, marked) : marked;
  };
}

function warnOfUnevenMarks(all: readonly Marked[], args: Arguments): void {
  const read = all.filter(({ firstWrong, sheet }) => firstWrong?.part !== 'file' && sheet === undefined);
  if (args.has('blank') || new Set(read.map(extentOf)).size < 2) return;
  const message = 'these answers were not all marked on the same steps and columns';
  warn([
    { severity: 'warning', message, hint: 'to hold them all to one sheet, add --blank all, or the flags that set it' },
  ]);
}

/** An answer that cannot be read does not stop the others from being marked. */
export function grade(args: Arguments): number {
  const format = formatIn(args, 'grade');
  if (!args.has('seed') && args.has('rules')) throw usageError('--rules needs --seed N');
  const first = once(() => caught(() => readSource(args.files[0])));
  const hasOwnSeeds = !args.has('seed') && args.files.length > 0 && seedOf(first()) !== undefined;
  const hasFile = !args.has('seed') && !hasOwnSeeds && !(args.has('eval') && args.files.length === 1);
  const files = args.files.slice(hasFile ? 1 : 0);
  if (files.length === 0)
    throw usageError('which answers?', 'the form is `secd-debug grade PROGRAM ANSWER…`, or `grade --seed N ANSWER…`');

  function program(): Source {
    const source = hasFile ? first() : sourceAt(undefined);
    if (source instanceof Failure) throw source;
    if (headingIn(source.text)) throw usageError(`${source.name} is a worksheet`, 'its program goes first');
    return source;
  }
  const question = hasOwnSeeds ? undefined : questionOf(args, program);
  const markBySeed = bySeed(args);

  out.outlivesReader = true;
  if (format === 'csv') out.lines([CSV_HEADING]);
  const all = files.map((file, index) => {
    const answer = index === 0 && !hasFile ? first() : caught(() => readSource(file));
    let marked: Marked;
    if (!question) marked = markBySeed(file, answer);
    else marked = answer instanceof Failure ? unmarked(file, answer, question) : markAgainst(question, file, answer);
    const { right, of, firstWrong, wrong, sheet } = marked;
    if (format === 'json')
      out.json({
        file,
        right,
        of,
        firstWrong,
        wrong,
        sheet,
        marks: marked.marks,
        outOf: marked.outOf,
        slips: marked.slips,
      });
    else if (format === 'csv') out.text(csvOf(marked));
    else out.lines(feedbackOn(marked));
    if (firstWrong?.part === 'file') warn([{ message: `${file} was not marked: ${firstWrong.why}` }]);
    return marked;
  });
  if (format === 'text' && all.length > 1) out.lines(['', ...tableOf(all)]);
  warnOfUnevenMarks(all, args);
  return worstOf(
    all.map(({ firstWrong }) => (firstWrong?.part === 'file' ? EXIT.usage : firstWrong ? EXIT.wrong : EXIT.done)),
  );
}
