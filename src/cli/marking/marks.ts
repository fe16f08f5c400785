import { shorten, visible } from '../../base/text.ts';
import { padTo, widthOf } from '../../base/width.ts';
import type { Grade } from '../../teaching/grade.ts';
import { csvLine } from './csv.ts';

// How `grade` words its marks.

export interface Marked extends Grade {
  readonly file: string;
  /** Set if it was marked against the program that its own heading names. */
  readonly sheet?: string;
}

const LONGEST_TEXT = 400;

/** `3-9, 12` */
function stretches(steps: readonly number[]): string {
  const starts = steps.filter((step, index) => steps[index - 1] !== step - 1);
  const ends = steps.filter((step, index) => steps[index + 1] !== step + 1);
  return starts.map((start, index) => (start === ends[index] ? start : `${start} to ${ends[index]}`)).join(', ');
}

/** What a mark is for, where that is not the whole of the run. */
export function extentOf({ covered: { from, to, isCut, only }, sheet }: Marked): string {
  const steps = from > 0 || isCut ? `steps ${from} to ${to}` : '';
  return [sheet, steps, isCut && 'the run goes on', only && `only ${only.join(', ')}`].filter(Boolean).join('; ');
}

export function feedbackOn(marked: Marked): string[] {
  const { file, right, of, firstWrong, wrong } = marked;
  const extent = extentOf(marked);
  const heading = `${file}: ${right} of ${of} steps right${extent && ` (${extent})`}`;
  if (!firstWrong) return [heading];
  const { step, part, expected, got, why, line } = firstWrong;
  if (part === 'file') return [heading];
  return [
    heading,
    `  first wrong: step ${step}${part === 'row' ? '' : `, ${part}`}${line === undefined ? '' : `, on line ${line}`}`,
    ...(expected ? [`  expected:    ${shorten(expected, LONGEST_TEXT)}`] : []),
    ...(line === undefined ? [] : [`  got:         ${shorten(got, LONGEST_TEXT) || '(left blank)'}`]),
    `  why:         ${why}`,
    ...(wrong.length > 1 ? [`  all wrong:   steps ${shorten(stretches(wrong), LONGEST_TEXT)}`] : []),
  ];
}

const WIDEST_NAME = 60;

export const nameColumn = (files: readonly string[]): ((file: string) => string) => {
  const width = files.reduce((most, file) => Math.max(most, widthOf(visible(file))), 'file'.length);
  return (file) => padTo(visible(file), Math.min(width, WIDEST_NAME));
};

export function tableOf(all: readonly Marked[]): string[] {
  const name = nameColumn(all.map(({ file }) => file));
  return [`${name('file')}  right`, ...all.map(({ file, right, of }) => `${name(file)}  ${right} of ${of}`)];
}

export const CSV_HEADING = 'file,right,of,marked,wrong,why';

export function csvOf(marked: Marked): string {
  const { file, right, of, wrong, firstWrong } = marked;
  const why = firstWrong ? `step ${firstWrong.step}, ${firstWrong.part}: ${firstWrong.why}` : '';
  return csvLine([file, right, of, extentOf(marked), stretches(wrong), why]);
}
