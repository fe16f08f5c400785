import type { Reading } from '../machines/readings.ts';
import { latexOutput, latexParagraph } from '../proof/latex-text.ts';

/** How a calculation is printed, a line at a time. */
export interface CalculationWriter {
  readonly opening: readonly string[];
  /** `by` is the reason for the step to this line. */
  line(by: string | undefined, reading: Reading): string[];
  readonly closing: readonly string[];
}

/** `mark` dresses the redex, and `plain` the rest. */
export function textWriter(mark: (text: string) => string, plain: (text: string) => string): CalculationWriter {
  return {
    opening: [],
    line: (by, { before, redex, after }) => [
      ...(by === undefined ? [] : [plain(`= { ${by} }`)]),
      `  ${plain(before)}${mark(redex)}${plain(after)}`,
    ],
    closing: [],
  };
}

/** No expression begins with a backtick, so none can end the block. */
export const markdownWriter = (plain: (text: string) => string): CalculationWriter => ({
  ...textWriter(plain, plain),
  opening: ['```haskell'],
  closing: ['```'],
});

const typeset = (text: string): string => (text === '' ? '' : latexParagraph(text));

/** A line can break only between two underlined words. */
const underlined = (text: string): string =>
  (text.match(/[^ ]{1,24} *| +/gu) ?? [])
    .map((word) => `\\underline{\\smash{${typeset(word).replaceAll(' ', '\\ ')}}\\vphantom{,}}`)
    .join('\\allowbreak{}');

export function latexWriter(standalone: boolean): CalculationWriter {
  const frame = [...latexOutput([''], 'textcomp', standalone)];
  const body = frame.indexOf('');
  const paragraph = (lead: string, text: string): string =>
    `\\hangindent=3.5em\\makebox[1.5em][l]{${lead}}${text}\\par`;
  return {
    opening: [...frame.slice(0, body), '\\begin{flushleft}\\frenchspacing'],
    line: (by, { before, redex, after }) => [
      ...(by === undefined ? [] : [paragraph('$=$', `\\quad$\\{$ ${typeset(by)} $\\}$`)]),
      paragraph('', typeset(before) + underlined(redex) + typeset(after)),
    ],
    closing: ['\\end{flushleft}', ...frame.slice(body + 1)],
  };
}
