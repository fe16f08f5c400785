import { preorder } from '../base/tree.ts';
import { padTo, widthOf } from '../base/width.ts';
import type { Derivation } from './derivation.ts';

export interface TextOptions {
  readonly width: number;
  /** Applied to each judgement before it is measured. */
  respell(text: string): string;
}

/** Lines of equal width, and the columns that the conclusion covers. */
interface Block {
  readonly lines: readonly string[];
  readonly width: number;
  readonly from: number;
  readonly to: number;
}

const GAP = '   ';
// A taller stack than this cannot be taken in at a glance, and an outline reads better.
const TALLEST_STACK = 16;
// Past this depth an outline stops indenting and numbers its levels.
const DEEPEST_INDENT = 24;

const indent = (text: string, columns: number): string => ' '.repeat(columns) + text;

function sideBySide(blocks: readonly Block[]): Block {
  const height = Math.max(0, ...blocks.map((block) => block.lines.length));
  const lines = Array.from({ length: height }, (_, row) =>
    blocks.map((block) => padTo(block.lines[row - height + block.lines.length] ?? '', block.width)).join(GAP),
  );
  const width = widthOf(lines[0] ?? '');
  const last = blocks.at(-1);
  return { lines, width, from: blocks[0]?.from ?? 0, to: last ? width - last.width + last.to : 0 };
}

/** Premises above a line above the conclusion, or nothing if that would not fit. */
function stack(node: Derivation, options: TextOptions, levels = TALLEST_STACK): Block | undefined {
  const judgement = options.respell(node.judgement());
  const length = widthOf(judgement);
  if (levels === 0 || length > options.width) return undefined;
  const blocks: Block[] = [];
  for (const premise of node.premises) {
    const block = stack(premise, options, levels - 1);
    if (!block) return undefined;
    blocks.push(block);
  }
  const above = sideBySide(blocks);
  const centred = Math.floor((above.from + above.to - length) / 2);
  const shift = Math.max(0, -centred);
  const from = centred + shift;
  const barFrom = Math.min(from, above.from + shift);
  const barTo = Math.max(from + length, above.to + shift);
  const lines = [
    ...above.lines.map((line) => indent(line, shift)),
    indent(options.respell(`${'─'.repeat(barTo - barFrom)} ${node.rule}`), barFrom),
    indent(judgement, from),
  ];
  const width = Math.max(...lines.map(widthOf));
  return width <= options.width ? { lines, width, from, to: from + length } : undefined;
}

/** One judgement a line, conclusions before their premises. */
function* outline(root: Derivation, { respell }: TextOptions): Generator<string> {
  const below = ({ node, depth }: { node: Derivation; depth: number }) =>
    node.premises.map((premise) => ({ node: premise, depth: depth + 1 }));
  for (const { node, depth } of preorder({ node: root, depth: 0 }, below)) {
    const margin = '│ '.repeat(Math.min(depth, DEEPEST_INDENT)) + (depth > DEEPEST_INDENT ? `(${depth}) ` : '');
    yield respell(`${margin}${node.rule}  ${node.judgement()}`);
  }
}

/** A stacked proof tree if it fits the width, else an outline. */
export function derivationText(root: Derivation, options: TextOptions): Iterable<string> {
  return stack(root, options)?.lines.map((line) => line.trimEnd()) ?? outline(root, options);
}
