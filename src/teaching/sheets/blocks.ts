import type { Machine } from '../../machines/machine.ts';
import { latexParagraph } from '../../proof/latex-text.ts';

// How a sheet, for a trace or for code, sets out its program in each format.

export const programLines = ({ sources }: Machine): string[] =>
  sources.flatMap(({ text }, index) =>
    text.trim() === '' ? [] : `${index > 0 ? 'evaluate: ' : ''}${text.trimEnd()}`.replaceAll('\t', '    ').split('\n'),
  );

/** As comments, so that marking passes over them. */
export const textBlock = (name: string, lines: readonly string[]): string[] => [
  '',
  `${name}:`,
  ...lines.map((line) => `#   ${line}`.trimEnd()),
];

export const markdownWords = (text: string): string => text.replace(/[\\`*_[\]<>#|~&$]/g, '\\$&');

/** Nothing in an indented block is markup. */
export const markdownBlock = (name: string, lines: readonly string[]): string[] => [
  '',
  `${name}:`,
  '',
  ...lines.map((line) => `    ${line}`.trimEnd()),
];

export const latexLine = (line: string): string =>
  `\\noindent\\hspace*{${1 + line.search(/\S|$/) / 2}em}${latexParagraph(line.trim())}\\par`;

/** `body` is LaTeX already. */
export const latexBlock = (name: string, body: readonly string[]): string[] => [
  `\\noindent\\textbf{${name}}\\par{\\small\\raggedright\\frenchspacing`,
  ...body,
  '}\\medskip',
];
