import type { Compiling } from '../../machines/by-hand/whole-code.ts';
import type { Machine } from '../../machines/machine.ts';
import { latexOutput, latexParagraph } from '../../proof/latex-text.ts';
import { latexBlock, latexLine, markdownBlock, markdownWords, programLines, textBlock } from '../sheets/blocks.ts';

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
    program: programLines(machine),
    code: compiling.codes().map(({ heading, text }) => `${heading ? `${heading} = ` : ''}${isKey ? text : '____'}`),
  };
}

export function codeSheetText(sheet: CodeSheet): string[] {
  const { headings, task, program, code } = wording(sheet);
  return [...headings, ...task, ...textBlock('Program', program), '', 'Code:', ...code];
}

export function codeSheetMarkdown(sheet: CodeSheet): string[] {
  const { headings, task, program, code } = wording(sheet);
  return [
    ...headings.flatMap((line) => [`# ${markdownWords(line)}`, '']),
    ...task.map(markdownWords),
    ...markdownBlock('Program', program),
    ...markdownBlock('Code', code),
  ];
}

// What a line of handwriting holds.
const CHARACTERS_A_LINE = 50;

const linesToWrite = ({ length }: string): string[] =>
  Array(1 + Math.floor(length / CHARACTERS_A_LINE)).fill('\\bigskip\\noindent\\rule{\\linewidth}{0.2pt}\\par');

function* latexBody(sheet: CodeSheet): Generator<string> {
  const { headings, task, program, code } = wording(sheet);
  for (const heading of headings)
    yield `\\par\\noindent{\\large\\raggedright ${latexParagraph(heading)}\\par}\\medskip`;
  if (task.length > 0) yield `\\noindent{\\raggedright ${latexParagraph(task.join(' '))}\\par}\\medskip`;
  yield* latexBlock('Program', program.map(latexLine));
  const codes = sheet.compiling.codes();
  const blank = (line: string, at: number): string[] => [
    latexLine(line.replace(/____$/, '')),
    ...linesToWrite(codes[at].text),
  ];
  yield* latexBlock('Code', sheet.isKey ? code.map(latexLine) : code.flatMap(blank));
}

export const codeSheetLatex = (sheet: CodeSheet, standalone: boolean): Iterable<string> =>
  latexOutput(latexBody(sheet), 'array', standalone);
