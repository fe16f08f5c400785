import type { Derivation } from './derivation.ts';
import { latexOutput, latexParagraph, latexText, latexWidth } from './latex-text.ts';

// In characters of the small typewriter font: across a standard article, and across our own page with narrow margins.
const LINE_WIDTH = { fragment: 70, standalone: 100 };
const PAGE_LEVELS = 12;
const NAME_WIDTH = 3;
const GAP = 4;
const MOST_NAMES = 8;
const INFERENCES = ['UnaryInfC', 'UnaryInfC', 'BinaryInfC', 'TrinaryInfC'];

/** The part of a derivation that one figure shows. A premise with no drawing gets a figure of its own. */
interface Drawing {
  readonly node: Derivation;
  readonly drawings: ReadonlyMap<Derivation, Drawing>;
}

const labelWidth = ({ rule }: Derivation): number => rule.length + 3;

/** The columns that a derivation takes when drawn whole, or Infinity if that is more than `room`. */
function wholeWidth(node: Derivation, room: number, levels: number): number {
  const label = labelWidth(node);
  let width = levels > 0 && node.premises.length < INFERENCES.length ? latexWidth(node.judgement()) + label : Infinity;
  let above = label - GAP;
  for (const premise of node.premises) {
    if (width > room) break;
    above += GAP + wholeWidth(premise, room - above - GAP, levels - 1);
    width = Math.max(width, above);
  }
  return width > room ? Infinity : width;
}

/** The small premises are drawn whole. If just one is left it is begun in the room that remains, and else named. */
function draw(node: Derivation, room: number, levels: number): Drawing {
  let spare = room - labelWidth(node) - node.premises.length * (NAME_WIDTH + GAP) + GAP + NAME_WIDTH;
  const sized = node.premises.map((premise) => ({ premise, width: wholeWidth(premise, spare, levels - 1) }));
  const drawings = new Map<Derivation, Drawing>();
  if (node.premises.length >= INFERENCES.length) return { node, drawings };
  for (const [index, { premise, width }] of sized.sort((a, b) => a.width - b.width).entries()) {
    const canBegin =
      index === sized.length - 1 && levels > 1 && latexWidth(premise.judgement()) + labelWidth(premise) <= spare;
    if (width > spare && !canBegin) break;
    drawings.set(premise, draw(premise, width > spare ? spare : Infinity, levels - 1));
    spare -= width - NAME_WIDTH;
  }
  return { node, drawings };
}

function* inferences(
  { node, drawings }: Drawing,
  lineWidth: number,
  nameOf: (premise: Derivation) => string,
): Generator<string> {
  const { rule, premises } = node;
  // bussproofs draws only a few premises side by side, so more than that are just named, in one.
  const apart = premises.length < INFERENCES.length ? premises : [];
  if (apart.length === 0) {
    const names = premises.map((premise) => `$${nameOf(premise)}$`);
    yield `\\AxiomC{${(names.length > MOST_NAMES ? [names[0], '\\dots', names.at(-1)] : names).join('\\quad ')}}`;
  }
  for (const premise of apart) {
    const drawing = drawings.get(premise);
    if (drawing) yield* inferences(drawing, lineWidth, nameOf);
    else yield `\\AxiomC{$${nameOf(premise)}$}`;
  }
  const judgement = node.judgement();
  const fits = latexWidth(judgement) + labelWidth(node) <= lineWidth;
  const wrapped = fits ? latexText(judgement) : `\\parbox{0.85\\linewidth}{\\centering ${latexParagraph(judgement)}}`;
  yield `\\RightLabel{\\scriptsize ${rule}}\\${INFERENCES[apart.length]}{${wrapped}}`;
}

/** As on a blackboard, what does not fit is named D1, D2, … and drawn afterwards. */
function* figures(root: Derivation, lineWidth: number): Generator<string> {
  const queue = [root];
  const name = (index: number): string => `\\mathcal{D}_{${index}}`;
  yield '\\begingroup\\small\\frenchspacing';
  for (const [index, node] of queue.entries()) {
    if (index > 0) yield `\\noindent ${index === 1 ? 'where' : 'and'} $${name(index)}$ is\\nopagebreak`;
    yield '\\begin{prooftree}';
    yield* inferences(draw(node, lineWidth, PAGE_LEVELS), lineWidth, (premise) => name(queue.push(premise) - 1));
    yield '\\end{prooftree}';
  }
  yield '\\endgroup';
}

export const derivationLatex = (root: Derivation, standalone: boolean): Iterable<string> =>
  latexOutput(figures(root, standalone ? LINE_WIDTH.standalone : LINE_WIDTH.fragment), 'bussproofs', standalone);
