import { remembered } from '../../../base/collections.ts';
import { plural, shorten } from '../../../base/text.ts';
import type { Slip } from '../../../teaching/marks/marker.ts';
import { nameWithId } from '../../../teaching/sheets/heading.ts';
import { csvLine } from '../csv.ts';
import { marksOf } from '../entries.ts';
import { columns, section } from '../layout.ts';
import type { Marked } from './question.ts';

// How `grade` words its marks.

const LONGEST_TEXT = 400;

/** `3 to 9, 12` */
function stretches(steps: readonly number[]): string {
  const starts = steps.filter((step, index) => steps[index - 1] !== step - 1);
  const ends = steps.filter((step, index) => steps[index + 1] !== step + 1);
  return starts.map((start, index) => (start === ends[index] ? start : `${start} to ${ends[index]}`)).join(', ');
}

/** What the count of right steps is for, where that is not the whole of the run. */
export function extentOf({ covered: { from, to, isCut, only }, sheet }: Marked): string {
  const steps = from > 0 || isCut ? `steps ${from} to ${to}` : '';
  return [sheet, steps, isCut && 'the run goes on', only && `only ${only.join(', ')}`].filter(Boolean).join('; ');
}

/** A doubt about the encoding matters only if it may have cost a mark. */
export const notesOf = ({ notes, unread, complaint, doubt, slips }: Marked): string[] => [
  ...notes,
  ...(unread && unread !== complaint ? [unread] : []),
  ...(doubt && slips.some(({ got }) => /[^\0-\x7f]/.test(got)) ? [doubt] : []),
];

function slipLines({ step, to, part, line, lost, expected, got, why }: Slip): string[] {
  const place = [
    part === 'file' ? 'the whole answer' : to === undefined ? `step ${step}` : `steps ${step} to ${to}`,
    ...(part === 'row' || part === 'file' ? [] : [part]),
    ...(line === undefined || to !== undefined ? [] : [`on line ${line}`]),
  ].join(', ');
  if (expected === '') return [`  -${lost}  ${place}: ${why}`];
  return [
    `  -${lost}  ${place}`,
    `      expected: ${shorten(expected, LONGEST_TEXT)}`,
    `      got:      ${shorten(got, LONGEST_TEXT)}`,
    `      why:      ${why}`,
  ];
}

/** The mark, and each slip up to `most`. */
export function feedbackOn(marked: Marked, most = Infinity): string[] {
  const { right, of, marks, outOf, followed, slips, answer, firstWrong } = marked;
  const extent = extentOf(marked);
  if (!answer) return [marked.outcome === 'unmarked' ? 'not marked' : `0 of ${plural(outOf, 'mark')}`];
  // What is wrong may have cost nothing, as in a cell that was given.
  const shown = slips.length === 0 && firstWrong ? [{ ...firstWrong, lost: 0 }] : slips.slice(0, most);
  return [
    `${marks} of ${plural(outOf, 'mark')}; ${right} of ${of} steps right${extent && ` (${extent})`}`,
    ...shown.flatMap(slipLines),
    ...(slips.length > most ? [`  and ${plural(slips.length - most, 'more slip')}; --out DIR writes them all`] : []),
    ...(followed > 0
      ? [
          `  A slip is charged once: ${plural(followed, 'mark')} ${followed === 1 ? 'is' : 'are'} for following one through.`,
        ]
      : []),
  ];
}

const markText = (marked: Marked): string => (marksOf(marked) === null ? '-' : `${marked.marks} of ${marked.outOf}`);

export const tableOfFiles = (all: readonly Marked[]): string[] =>
  columns(
    ['file', 'right', 'marks'],
    all.map((one) => [one.file, `${one.right} of ${one.of}`, markText(one)]),
  );

const COMMON_SLIPS = 3;

/** Which rules were taken for which, by how many students. */
function confusions(all: readonly Marked[]): string[] {
  const students = new Map<string, Set<Marked>>();
  for (const one of all.filter(({ fits }) => fits === undefined))
    for (const { part, got, expected } of one.slips)
      if (part === 'rule' && expected)
        remembered(students, `${shorten(got.toLowerCase(), 20)} for ${expected}`, () => new Set()).add(one);
  return [...students]
    .filter(([, { size }]) => size > 1)
    .sort(([, a], [, b]) => b.size - a.size)
    .slice(0, COMMON_SLIPS)
    .map(([what, { size }]) => `  ${size} students wrote ${what}`);
}

/** A row a student, and then all that the lecturer should look at. */
export function reportOnClass(all: readonly Marked[], strays: readonly string[]): string[] {
  const who = ({ student, id }: Marked): string => nameWithId(student, id);
  const missing = all.filter(({ outcome }) => outcome === 'missing');
  const noted = all.filter((one) => one.outcome !== 'missing' && notesOf(one).length > 0);
  const scores = all
    .flatMap(({ answer, marks, outOf }) => (answer && outOf > 0 ? marks / outOf : []))
    .sort((a, b) => a - b);
  const percent = (at: number): string => `${Math.round(100 * scores[at])}%`;
  const spread =
    scores.length > 0
      ? `: lowest ${percent(0)}, median ${percent(scores.length >> 1)}, highest ${percent(scores.length - 1)}`
      : '';
  const fileOf = ({ file, outcome }: Marked): string =>
    outcome === 'missing' ? '(missing)' : (file.split('/').at(-1) ?? '');
  return [
    ...columns(
      ['student', 'id', 'marks', 'file'],
      all.map((one) => [one.student, one.id, markText(one), fileOf(one)]),
    ),
    '',
    `${scores.length} of ${plural(all.length, 'student')} marked${spread}.`,
    ...section(
      'Missing:',
      missing.map((one) => `  ${who(one)}`),
    ),
    ...section(
      'To look at:',
      noted.map((one) => `  ${who(one)}: ${notesOf(one).join('; ')}`),
    ),
    ...section(
      "Nobody's files:",
      strays.map((place) => `  ${place}`),
    ),
    ...section('Common slips:', confusions(all)),
  ];
}

export const CSV_HEADING = 'file,right,of,marked,wrong,why,marks,outOf,student,id,outcome,notes';

export function csvOf(marked: Marked): string {
  const { file, right, of, wrong, firstWrong, outOf, student, id, outcome } = marked;
  const why = firstWrong ? `step ${firstWrong.step}, ${firstWrong.part}: ${firstWrong.why}` : '';
  return csvLine([
    file,
    right,
    of,
    extentOf(marked),
    stretches(wrong),
    why,
    marksOf(marked),
    outOf,
    student,
    id,
    outcome,
    notesOf(marked).join('; '),
  ]);
}

export function jsonOf(marked: Marked): object {
  const { file, right, of, firstWrong, wrong, sheet, outOf, followed, slips, student, id, outcome, fits } = marked;
  const marks = { marks: marksOf(marked), outOf, followed, slips };
  return { file, right, of, firstWrong, wrong, sheet, ...marks, student, id, outcome, fits, notes: notesOf(marked) };
}
