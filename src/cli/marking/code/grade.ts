import { remembered } from '../../../base/collections.ts';
import { plural, shorten } from '../../../base/text.ts';
import { caught, Failure, usageError } from '../../../source/diagnostic.ts';
import { report } from '../../../source/report.ts';
import { lineOf, Source } from '../../../source/source.ts';
import { type CodeGrade, gradeCode } from '../../../teaching/compiling/grade.ts';
import { headingIn } from '../../../teaching/sheets/heading.ts';
import type { Arguments } from '../../arguments.ts';
import { EXIT, worstOf } from '../../exit-codes.ts';
import { warn } from '../../load.ts';
import { out } from '../../output.ts';
import { sourceAt } from '../../prepare.ts';
import { csvLine } from '../csv.ts';
import { type Entry, marksOf } from '../entries.ts';
import { writeFeedback } from '../feedback-files.ts';
import { type Grading, printGradebook } from '../grading.ts';
import { seedOf } from '../sheet.ts';
import { type CodeQuestion, codeQuestionOf, refuseTraceFlags } from './question.ts';

type Marked = Entry & CodeGrade;

const LONGEST_TEXT = 400;

function marked(entry: Entry, question: CodeQuestion | Failure): Marked {
  if (question instanceof Failure) {
    const why = entry.answer ? { outcome: 'unreadable' as const, notes: [question.message] } : {};
    return { ...entry, ...why, marks: 0, outOf: 0, firstWrong: null };
  }
  const { compiling, title, machine } = question;
  const graded = gradeCode(compiling, entry.answer ?? new Source('', ''));
  const heading = entry.answer && graded.firstWrong && headingIn(entry.answer.text);
  const isOther = heading && (heading.title !== title || heading.machine !== machine.name);
  const other = isOther
    ? [`it is a sheet for ${heading.title} on ${heading.machine}, but was marked against ${title} on ${machine.name}`]
    : [];
  const notes = [...entry.notes, ...other, ...(graded.unread ? [graded.unread] : [])];
  return { ...entry, ...graded, notes, firstWrong: entry.answer ? graded.firstWrong : null };
}

function feedbackOn({ outcome, marks, outOf, firstWrong, notes }: Marked): string[] {
  if (outcome !== 'marked') return [`not marked: ${notes.join('; ')}`];
  const heading = `${marks} of ${plural(outOf, 'mark')}, one for each instruction`;
  if (!firstWrong) return [heading];
  const { where, expected, got, why, span } = firstWrong;
  return [
    heading,
    `  first wrong: ${where}`,
    ...(span ? report({ message: '', span }).slice(1) : []),
    `  expected:    ${shorten(expected, LONGEST_TEXT)}`,
    `  got:         ${shorten(got, LONGEST_TEXT)}`,
    `  why:         ${why}`,
  ];
}

function print(all: readonly Marked[], format: string): void {
  if (format === 'gradebook') printGradebook('code', all);
  if (format === 'csv') out.lines(['file,marks,outOf,why,student,id,outcome,notes']);
  for (const one of all) {
    const { file, outOf, firstWrong, student, id, outcome, notes } = one;
    if (format === 'json') {
      const wrong = firstWrong && { ...firstWrong, span: undefined, line: firstWrong.span && lineOf(firstWrong.span) };
      out.json({ file, marks: marksOf(one), outOf, firstWrong: wrong, student, id, outcome, notes });
    } else if (format === 'csv') {
      const why = firstWrong ? `${firstWrong.where}: expected ${firstWrong.expected}, got ${firstWrong.got}` : '';
      out.text(csvLine([file, marksOf(one), outOf, why, student, id, outcome, notes.join('; ')]));
    } else if (format === 'text') {
      const [mark, ...rest] = feedbackOn(one);
      out.lines([`${file || student}: ${mark}`, ...rest]);
    }
    if (notes.length > 0 && (format === 'gradebook' || (format === 'text' && outcome === 'marked')))
      warn([{ severity: 'warning', message: `${file || student}: ${notes.join('; ')}` }]);
  }
}

/** With no program, each answer is marked against the seed in its own heading. */
export async function gradeCodes(grading: Grading, args: Arguments): Promise<number> {
  refuseTraceFlags(args);
  const { program, strays, format, folder, isWholeClass } = grading;
  const question = program && codeQuestionOf(args, program);
  const entries = args.has('roster')
    ? await (await import('../traces/by-roster.ts')).onRoster(grading.entries, args)
    : grading.entries;
  const bySeed = new Map<string, CodeQuestion | Failure>();
  function questionFor({ answer }: Entry): CodeQuestion | Failure {
    const flags = seedOf(answer);
    if (!flags) return usageError('it has no heading that names its seed, so give the program or --seed');
    return remembered(bySeed, flags.join(' '), () =>
      caught(() => codeQuestionOf(args.withDefaults(flags), sourceAt(undefined))),
    );
  }
  const all = entries.map((entry) => marked(entry, question ?? questionFor(entry)));
  if (folder)
    writeFeedback(
      folder,
      all.map((one) => ({
        name: one.student,
        id: one.id,
        lines: [...feedbackOn(one), ...(one.unread ? [`  ${one.unread}`] : [])],
      })),
    );
  out.outlivesReader = true;
  print(all, format);
  warn(strays.map((place) => ({ severity: 'warning', message: `${place} is nobody's file` })));
  const codeOf = ({ outcome, firstWrong }: Marked): number =>
    outcome === 'marked' && !firstWrong ? EXIT.done : outcome === 'marked' || isWholeClass ? EXIT.wrong : EXIT.usage;
  return worstOf(all.map(codeOf));
}
