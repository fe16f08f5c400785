import { shorten } from '../base/text.ts';
import type { Derivation } from './derivation.ts';
import { latexOutput, latexText } from './latex-text.ts';

// In characters of the small typewriter font, across an article's page.
const PAGE_WIDTH = 76;
const PAGE_LEVELS = 12;
const NAME_WIDTH = 6;
const LONGEST_JUDGEMENT = 600;
const INFERENCES = ['UnaryInfC', 'UnaryInfC', 'BinaryInfC', 'TrinaryInfC'];

/** The part of a derivation that one figure shows. A premise with no `drawing` gets a figure of its own. */
interface Drawing {
  readonly node: Derivation;
  readonly judgement: string;
  readonly premises: readonly { readonly node: Derivation; readonly drawing?: Drawing }[];
  readonly width: number;
}

/** Draws as many premises in place as `room` allows, from the left. */
function draw(node: Derivation, room: number, levels: number): Drawing {
  const judgement = shorten(node.judgement(), LONGEST_JUDGEMENT);
  const label = node.rule.length + 1;
  let used = NAME_WIDTH * node.premises.length;
  const premises = node.premises.map((premise) => {
    const share = room - label - used + NAME_WIDTH - 3;
    const drawing = levels > 1 && share > 0 ? draw(premise, share, levels - 1) : undefined;
    if (!drawing || drawing.width > share) return { node: premise };
    used += drawing.width + 3 - NAME_WIDTH;
    return { node: premise, drawing };
  });
  return { node, judgement, premises, width: Math.max(judgement.length, used) + label };
}

function* inferences(
  { node, judgement, premises }: Drawing,
  nameOf: (premise: Derivation) => string,
): Generator<string> {
  if (premises.length === 0) yield '\\AxiomC{}';
  for (const premise of premises) {
    if (premise.drawing) yield* inferences(premise.drawing, nameOf);
    else yield `\\AxiomC{$${nameOf(premise.node)}$}`;
  }
  const text = latexText(judgement);
  const wrapped =
    judgement.length + node.rule.length < PAGE_WIDTH ? text : `\\parbox{0.85\\linewidth}{\\centering ${text}}`;
  yield `\\RightLabel{\\scriptsize ${node.rule}}\\${INFERENCES[premises.length]}{${wrapped}}`;
}

/** As on a blackboard, what does not fit is named D1, D2, … and drawn afterwards. */
function* figures(root: Derivation): Generator<string> {
  const queue = [root];
  const name = (index: number): string => `\\mathcal{D}_{${index}}`;
  yield '\\begingroup\\small';
  for (const [index, node] of queue.entries()) {
    if (index > 0) yield `\\noindent ${index === 1 ? 'where' : 'and'} $${name(index)}$ is\\nopagebreak`;
    yield '\\begin{prooftree}';
    yield* inferences(draw(node, PAGE_WIDTH, PAGE_LEVELS), (premise) => name(queue.push(premise) - 1));
    yield '\\end{prooftree}';
  }
  yield '\\endgroup';
}

export const derivationLatex = (root: Derivation, standalone: boolean): Iterable<string> =>
  latexOutput(figures(root), 'bussproofs', standalone);
