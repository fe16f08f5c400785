import { padTo, widthOf } from '../base/width.ts';
import type { Machine } from '../machines/machine.ts';
import { ruleNames } from '../machines/rules.ts';
import { cellsOf, columnsOf } from '../machines/written.ts';
import { latexOutput, latexParagraph } from '../proof/latex-text.ts';
import { RULE_HEADING, type Step } from './steps.ts';
import { longtable, markdownTable, WIDEST_COLUMN } from './tables.ts';

export interface Sheet {
  readonly machine: Machine;
  readonly title: string;
  readonly steps: readonly Step[];
  /** Columns, or `changes` for every cell that differs from the one above it. */
  readonly blanks: readonly string[];
  readonly isFull: boolean;
  readonly isKey: boolean;
}

const TEXT_BLANK = '____';

const COLUMN_NOTES: Readonly<Record<string, string>> = {
  state: 'Write a state as x = 1, y = 2.',
  status: 'The status counts the functions on S, with Av if the top one has an argument.',
};

const filled = (text: string): string[] => Array.from(text.matchAll(/\S.{0,77}(?=\s|$)/g), ([line]) => line);

/** What the heading of a sheet says it is of, so that an answer can be marked against the right program. */
export function headingIn(text: string): { title: string; machine: string } | undefined {
  const unescaped = text.slice(0, LONGEST_PREAMBLE).replace(/\\(?=\W)/g, '');
  const [, title, machine] = /^[#" ]*(?:Exercise|Answers): (.+) on the (\S+) machine, steps /m.exec(unescaped) ?? [];
  return title === undefined ? undefined : { title, machine };
}

const LONGEST_PREAMBLE = 2_000;

/** A blank is an empty cell. The first configuration is always given. */
function tableOf({ machine, steps, blanks, isFull, isKey }: Sheet): string[][] {
  let above: Record<string, string> | undefined;
  return steps.map(({ config, rule }) => {
    const cells = { rule: rule ?? '-', ...cellsOf(machine, config, isFull) };
    const isBlank = (name: string, text: string): boolean =>
      name === 'rule'
        ? blanks.includes(name) || blanks.includes('changes')
        : above !== undefined && (blanks.includes(name) || (blanks.includes('changes') && above[name] !== text));
    const row = Object.entries(cells).map(([name, text]) => (!isKey && isBlank(name, text) ? '' : text));
    above = cells;
    return [String(config.step), ...row];
  });
}

function wording({ machine, title, steps, isFull, isKey }: Sheet): {
  heading: string;
  task: string[];
  blocks: [string, string[]][];
} {
  const range = `steps ${steps[0].config.step} to ${steps[steps.length - 1].config.step}`;
  const dump = isFull
    ? 'Write all of E, and D as (S, E, C, D).'
    : 'E may leave out what it inherits; D is the number of saved calls.';
  const task = [
    'Fill in the blanks. The rule in a row is the one that fires next.',
    'Write stacks and codes first item first, as a : b : c, and - for nothing.',
    'A code may be cut short, as a : b : ...',
    ...(machine.dump ? [dump] : []),
    ...columnsOf(machine).flatMap((column) => COLUMN_NOTES[column] ?? []),
    ...filled(`The rules are ${ruleNames(machine.rules.table).join(', ')}.`),
  ];
  const program = machine.sources.flatMap(({ text }, index) =>
    text.trim() === '' ? [] : `${index > 0 ? 'evaluate: ' : ''}${text.trimEnd()}`.split('\n'),
  );
  return {
    heading: `${isKey ? 'Answers' : 'Exercise'}: ${title} on the ${machine.name} machine, ${range}`,
    task: isKey ? [] : task,
    blocks: [
      ['Program', program.map((line) => line.replaceAll('\t', '    '))],
      ['Code', [...machine.listing()]],
    ],
  };
}

const headingsOf = ({ machine }: Sheet): string[] => ['step', RULE_HEADING, ...columnsOf(machine)];

/** Bars divide the cells, so that what is typed into one need not line up. */
export function* sheetText(sheet: Sheet): Generator<string> {
  const { heading, task, blocks } = wording(sheet);
  yield* [heading, ...task];
  for (const [name, lines] of blocks) yield* ['', `${name}:`, ...lines.map((line) => `#   ${line}`.trimEnd())];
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
  const { heading, task, blocks } = wording(sheet);
  yield* [`# ${heading.replace(/[\\`*_[\]<>#|~&]/g, '\\$&')}`, '', ...task];
  // Nothing in an indented block is markup.
  for (const [name, lines] of blocks) yield* ['', `${name}:`, '', ...lines.map((line) => `    ${line}`.trimEnd())];
  yield '';
  yield* markdownTable({ headings: headingsOf(sheet), rows: tableOf(sheet).values() });
}

function* latexBody(sheet: Sheet): Generator<string> {
  const { heading, task, blocks } = wording(sheet);
  yield `\\par\\noindent{\\large\\raggedright ${latexParagraph(heading)}\\par}\\medskip`;
  if (task.length > 0) yield `\\noindent ${task.join(' ')}\\par\\medskip`;
  for (const [name, lines] of blocks) {
    yield `\\noindent\\textbf{${name}}\\par{\\small\\raggedright\\frenchspacing`;
    for (const line of lines)
      yield `\\noindent\\hspace*{${1 + line.search(/\S|$/) / 2}em}${latexParagraph(line.trim())}\\par`;
    yield '}\\medskip';
  }
  // Blanks are as wide as their answers need.
  const key = tableOf({ ...sheet, isKey: true });
  yield* longtable({ headings: headingsOf(sheet), rows: key.values() }, sheet.isKey ? undefined : tableOf(sheet));
}

export const sheetLatex = (sheet: Sheet, standalone: boolean): Iterable<string> =>
  latexOutput(latexBody(sheet), 'array,longtable', standalone);
