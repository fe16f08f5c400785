import type { Compiling } from '../../machines/by-hand/whole-code.ts';
import type { Machine } from '../../machines/machine.ts';
import { latexOutput, latexParagraph } from '../../proof/latex-text.ts';

/** A sheet that asks for a program's code. */
export interface CodeSheet {
  readonly machine: Machine;
  readonly compiling: Compiling;
  /** The lecturer's name for it. */
  readonly caption?: string;
  /** What names its program. */
  readonly title: string;
  readonly isKey: boolean;
}

const LONGEST_PREAMBLE = 2_000;

/** What the heading of such a sheet says that it is of. */
export function codeHeadingIn(text: string): { title: string; machine: string } | undefined {
  const unescaped = text.slice(0, LONGEST_PREAMBLE).replace(/\\(?=\W)/g, '');
  const [, title, machine] =
    /^[# ]*(?:Exercise|Answers): the code of (.+) for the (\S+) machine\s*$/m.exec(unescaped) ?? [];
  return title === undefined ? undefined : { title, machine };
}

function wording({ machine, compiling, caption, title, isKey }: CodeSheet): {
  headings: string[];
  task: readonly string[];
  program: string[];
  code: string[];
} {
  return {
    headings: [
      ...(caption ? [caption] : []),
      `${isKey ? 'Answers' : 'Exercise'}: the code of ${title} for the ${machine.name} machine`,
    ],
    task: isKey
      ? []
      : ['Write the code that the program compiles to, in full. It may take several lines.', ...compiling.advice],
    program: machine.sources.flatMap(({ text }, index) =>
      text.trim() === ''
        ? []
        : `${index > 0 ? 'evaluate: ' : ''}${text.trimEnd()}`.replaceAll('\t', '    ').split('\n'),
    ),
    code: compiling.codes().map(({ heading, text }) => `${heading ? `${heading} = ` : ''}${isKey ? text : '____'}`),
  };
}

export function codeSheetText(sheet: CodeSheet): string[] {
  const { headings, task, program, code } = wording(sheet);
  return [
    ...headings,
    ...task,
    '',
    'Program:',
    ...program.map((line) => `#   ${line}`.trimEnd()),
    '',
    'Code:',
    ...code,
  ];
}

export function codeSheetMarkdown(sheet: CodeSheet): string[] {
  const { headings, task, program, code } = wording(sheet);
  const escaped = (text: string): string => text.replace(/[\\`*_[\]<>#|~&]/g, '\\$&');
  // Nothing in an indented block is markup.
  const block = (name: string, lines: string[]): string[] => [
    '',
    `${name}:`,
    '',
    ...lines.map((line) => `    ${line}`.trimEnd()),
  ];
  return [
    ...headings.flatMap((line) => [`# ${escaped(line)}`, '']),
    ...task.map(escaped),
    ...block('Program', program),
    ...block('Code', code),
  ];
}

// What a line of handwriting holds.
const CHARACTERS_A_LINE = 50;

function* latexBody(sheet: CodeSheet): Generator<string> {
  const { headings, task, program, code } = wording(sheet);
  const line = (text: string): string =>
    `\\noindent\\hspace*{${1 + text.search(/\S|$/) / 2}em}${latexParagraph(text.trim())}\\par`;
  for (const heading of headings)
    yield `\\par\\noindent{\\large\\raggedright ${latexParagraph(heading)}\\par}\\medskip`;
  if (task.length > 0) yield `\\noindent{\\raggedright ${latexParagraph(task.join(' '))}\\par}\\medskip`;
  yield* ['\\noindent\\textbf{Program}\\par{\\small\\raggedright\\frenchspacing', ...program.map(line), '}\\medskip'];
  yield '\\noindent\\textbf{Code}\\par{\\small\\raggedright\\frenchspacing';
  for (const [index, { text }] of sheet.compiling.codes().entries()) {
    yield line(sheet.isKey ? code[index] : code[index].slice(0, -'____'.length));
    for (let room = 0; !sheet.isKey && room <= text.length; room += CHARACTERS_A_LINE)
      yield '\\bigskip\\noindent\\rule{\\linewidth}{0.2pt}\\par';
  }
  yield '}';
}

export const codeSheetLatex = (sheet: CodeSheet, standalone: boolean): Iterable<string> =>
  latexOutput(latexBody(sheet), 'array', standalone);
