import type { StackNode } from '../../machines/fields.ts';
import type { Machine } from '../../machines/machine.ts';
import { latexOutput, latexParagraph, latexText, latexWidth } from '../../proof/latex-text.ts';
import type { Step } from '../steps.ts';
import { aroundConstants, Boxes, type Part } from './boxes.ts';

// In characters. A part that is longer is broken into lines.
const WIDEST_PART = 56;

function typeset(machine: Machine, text: string): string {
  const other = (piece: string): string => {
    const [, letter, number] = /^([CED])_(\d+)$/.exec(piece) ?? [];
    if (letter && !machine.declares(piece)) return `$${letter}_{${number}}$`;
    if (piece.startsWith('⟨')) return statusOf(piece.slice(1, -1));
    return piece === 'where' ? piece : latexParagraph(piece);
  };
  return aroundConstants(
    machine,
    text,
    (constant) => (constant.length > 12 ? latexParagraph(constant) : `\\underline{${latexText(constant)}}`),
    other,
  );
}

const statusOf = (status: string): string => `\\textit{${status.replace(' ', '\\,')}}`;

function tree(machine: Machine, { label, isFunction, isPrescribed, children }: StackNode): string {
  const above = children.map((child) => tree(machine, child)).join('\\enspace');
  const text = isFunction
    ? `$${isPrescribed ? '\\bullet' : ''}\\mathit{clo}_{\\mbox{\\scriptsize${latexText(label)}}}$`
    : typeset(machine, label);
  const rows = [
    ...(above ? [`${above}\\\\${children.length > 1 ? '\\hline' : ''}`] : []),
    `{}${text}\\\\`,
    '$\\uparrow$',
  ];
  return `\\begin{tabular}[b]{@{}c@{}}${rows.join(' ')}\\end{tabular}`;
}

function cell(machine: Machine, { status, trees, lines }: Part): string {
  const lead = status === undefined ? '' : `${statusOf(status)}\\quad `;
  if (trees?.length)
    return `${lead}\\begin{tabular}{@{}c@{}}${trees.map((root) => tree(machine, root)).join('\\raisebox{2.5ex}{$\\;\\oplus\\;$}')}\\end{tabular}`;
  const text = lead + lines.map((line) => `{}${typeset(machine, line)}`).join('\\\\ ');
  if (lines.every((line) => latexWidth(line) <= WIDEST_PART))
    return `\\begin{tabular}[t]{@{}l@{}}${text}\\end{tabular}`;
  return `\\parbox[t]{0.7\\linewidth}{\\raggedright ${text}\\strut}`;
}

function* body(machine: Machine, steps: Iterable<Step>): Generator<string> {
  const boxes = new Boxes(machine);
  yield '\\begingroup\\small\\raggedright\\frenchspacing\\setlength{\\lineskip}{2ex}\\setlength{\\extrarowheight}{1pt}\\noindent';
  for (const { config, rule } of steps) {
    yield `% step ${config.step}`;
    yield '\\begin{tabular}{|c|l|}\\hline';
    for (const part of boxes.of(config)) yield `\\textbf{${part.name}} & ${cell(machine, part)} \\\\ \\hline`;
    yield '\\end{tabular}';
    if (rule) yield `$\\;\\stackrel{\\mathrm{${rule}}}{\\longmapsto}\\;$\\nobreak\\ \\nobreak%`;
  }
  yield '\\par\\endgroup';
}

/** Boxes that flow across the page like words, joined by the rules. */
export const slidesLatex = (machine: Machine, steps: Iterable<Step>, standalone: boolean): Iterable<string> =>
  latexOutput(body(machine, steps), 'array', standalone);
