import { filled } from '../base/text.ts';
import { padTo, widthOf } from '../base/width.ts';
import type { Machine } from '../machines/machine.ts';
import { ruleNames } from '../machines/rules.ts';
import { cellsOf, columnsOf } from '../machines/written.ts';
import { latexOutput, latexParagraph } from '../proof/latex-text.ts';
import { type Blanks, blanksOf } from './blanks.ts';
import { Cells, DITTO, NO_RULE } from './cells.ts';
import { latexBlock, latexLine, markdownBlock, markdownWords, programLines, textBlock } from './sheets/blocks.ts';
import { type Label, labelLines } from './sheets/heading.ts';
import { latexWords } from './sheets/latex-name.ts';
import { RULE_HEADING, type Step, stepsFrom } from './steps.ts';
import { longtable, markdownTable, WIDEST_COLUMN } from './tables.ts';

export interface Sheet {
  readonly machine: Machine;
  /** The lecturer's name for it. */
  readonly caption?: string;
  /** What names its run. */
  readonly title: string;
  readonly label?: Label;
  readonly steps: readonly Step[];
  readonly blanks: Blanks;
  readonly isFull: boolean;
  readonly isKey: boolean;
}

const TEXT_BLANK = '____';

const COLUMN_NOTES: Readonly<Record<string, string>> = {
  state: 'Write a state as x = 1, y = 2.',
  status: 'The status counts the functions on S, with Av if the top one has an argument.',
};

const blanksOn = ({ machine, steps, blanks }: Sheet): string[][] => blanksOf(new Cells(machine), steps, blanks);

export const marksOn = (sheet: Sheet): number => blanksOn(sheet).flat().length;

/** A blank is an empty cell. What would repeat one that is above it is not printed either. */
function tableOf(sheet: Sheet): string[][] {
  const { machine, steps, isFull, isKey } = sheet;
  const blanks = isKey ? [] : blanksOn(sheet);
  const hidden = new Map<string, string>();
  return steps.map(({ config, rule }, index) => {
    const row = Object.entries({ rule: rule ?? NO_RULE, ...cellsOf(machine, config, isFull) }).map(([name, text]) => {
      if (!blanks[index]?.includes(name)) return hidden.get(name) === text ? DITTO : text;
      hidden.set(name, text);
      return '';
    });
    return [String(config.step), ...row];
  });
}

// The steps in which to look for rules, beyond those on the sheet.
const SEARCHED_STEPS = 1_000;

/** The rules of the run, and those for the same instructions, so that the list gives away no choice between them. */
function possibleRules({ machine, steps }: Sheet): string[] {
  const { table } = machine.rules;
  const used = new Set(
    [...stepsFrom(machine, machine.start, SEARCHED_STEPS, Infinity), ...steps].map(({ rule }) => rule),
  );
  const instructions = new Set(table.flatMap(({ name, changes }) => (used.has(name) && changes.C?.[0]) || []));
  return ruleNames(
    table.filter(({ name, changes, isAdded }) => used.has(name) || (!isAdded && instructions.has(changes.C?.[0]))),
  );
}

function marksLine(sheet: Sheet): string {
  const isAll = ['rule', ...columnsOf(sheet.machine)].every((column) => sheet.blanks.includes(column));
  return `Marks: ${marksOn(sheet)}, one for each blank (${isAll ? 'all' : sheet.blanks.join(', ')})`;
}

function wording(sheet: Sheet): {
  heading: string;
  about: string[];
  task: string[];
  blocks: [string, string[]][];
} {
  const { machine, title, label, steps, blanks, isFull, isKey } = sheet;
  const range = `steps ${steps[0].config.step} to ${steps[steps.length - 1].config.step}`;
  const dump = isFull
    ? 'Write all of E, and D as (S, E, C, D).'
    : 'E may leave out what it inherits; D is the number of saved calls.';
  const task = [
    'Fill in the blanks. The rule in a row is the one that fires next.',
    'Write stacks and codes first item first, as a : b : c, and - for nothing.',
    'A code may be cut short, as a : b : ...',
    ...(machine.dump ? [dump] : []),
    ...(machine.notation?.advice ?? []),
    ...columnsOf(machine).flatMap((column) => COLUMN_NOTES[column] ?? []),
    ...(blanks.includes('changes') ? [`${DITTO} stands for the cell above it.`] : []),
    ...filled(`The rules that may apply are ${possibleRules(sheet).join(', ')}.`, 78),
  ];
  return {
    heading: `${isKey ? 'Answers' : 'Exercise'}: ${title} on the ${machine.name} machine, ${range}`,
    about: [...(label ? labelLines(label) : []), ...(blanks.length > 0 ? [marksLine(sheet)] : [])],
    task: isKey ? [] : task,
    blocks: [
      ['Program', programLines(machine)],
      ['Code', [...machine.listing()]],
    ],
  };
}

const headingsOf = ({ machine }: Sheet): string[] => ['step', RULE_HEADING, ...columnsOf(machine)];

/** Bars divide the cells, so that what is typed into one need not line up. */
export function* sheetText(sheet: Sheet): Generator<string> {
  const { heading, about, task, blocks } = wording(sheet);
  yield* [...(sheet.caption ? [sheet.caption] : []), heading, ...about, ...(task.length > 0 ? ['', ...task] : [])];
  for (const [name, lines] of blocks) yield* textBlock(name, lines);
  const rows = [
    headingsOf(sheet),
    ...tableOf(sheet).map((row) => row.map((cell) => cell.replaceAll('|', '\\|') || TEXT_BLANK)),
  ];
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, Math.min(WIDEST_COLUMN, widthOf(row[column]))), 0),
  );
  yield '';
  for (const row of rows)
    yield row
      .map((cell, column) => padTo(cell, widths[column]))
      .join(' | ')
      .trimEnd();
}

export function* sheetMarkdown(sheet: Sheet): Generator<string> {
  const { heading, about, task, blocks } = wording(sheet);
  yield* sheet.caption
    ? [`# ${markdownWords(sheet.caption)}`, '', `## ${markdownWords(heading)}`]
    : [`# ${markdownWords(heading)}`];
  for (const paragraph of [...about.map((line) => [markdownWords(line)]), task])
    if (paragraph.length > 0) yield* ['', ...paragraph];
  for (const [name, lines] of blocks) yield* markdownBlock(name, lines);
  yield '';
  yield* markdownTable({ headings: headingsOf(sheet), rows: tableOf(sheet).values() });
}

function* latexBody(sheet: Sheet): Generator<string> {
  const { heading, about, task, blocks } = wording(sheet);
  if (sheet.caption) yield `\\par\\noindent{\\Large\\raggedright ${latexWords(sheet.caption)}\\par}\\medskip`;
  yield `\\par\\noindent{\\large\\raggedright ${latexParagraph(heading)}\\par}\\medskip`;
  for (const line of about) yield `\\noindent ${latexWords(line).replaceAll('--', '-{}-')}\\par`;
  yield '\\medskip';
  if (task.length > 0) yield `\\noindent ${task.join(' ')}\\par\\medskip`;
  for (const [name, lines] of blocks) yield* latexBlock(name, lines.map(latexLine));
  // Blanks are as wide as their answers need, and as a pen does.
  const key = tableOf({ ...sheet, isKey: true }).map((row) =>
    sheet.isKey ? row : row.map((cell, column) => (column > 0 ? cell.padEnd(DITTO.length, '-') : cell)),
  );
  yield* longtable({ headings: headingsOf(sheet), rows: key.values() }, sheet.isKey ? undefined : tableOf(sheet));
}

export const sheetLatex = (sheet: Sheet, standalone: boolean): Iterable<string> =>
  latexOutput(latexBody(sheet), 'array,longtable', standalone);

function* pages(sheets: readonly Sheet[]): Generator<string> {
  yield '\\makeatletter\\def\\@oddfoot{\\small\\rightmark\\hfil\\thepage}\\makeatother';
  for (const sheet of sheets) {
    yield `\\clearpage\\setcounter{page}{1}\\markright{${latexWords(sheet.label?.id ?? '')}}`;
    yield* latexBody(sheet);
  }
}

/** One document, in which each sheet starts a page, and every page says whose it is. */
export const sheetsLatex = (sheets: readonly Sheet[]): Iterable<string> =>
  latexOutput(pages(sheets), 'array,longtable', true);

/** Whether a text is a sheet that nobody has written in, or a key. */
export function isUntouched(text: string): boolean {
  const [, marks] = /^Marks: (\d+), one for each blank/m.exec(text) ?? [];
  const blanks = text.match(/\| ____ *(?=\||$)|\| {2}(?=\|)/gm)?.length ?? 0;
  return (
    blanks === Number(marks) || /^#* ?Answers: .*\n+Name: |^\\clearpage\\setcounter\{page\}\{1\}\\markright/m.test(text)
  );
}
