import { type Line, toned } from '../../../base/styled.ts';
import { showValue } from '../../../fun/core/print-value.ts';
import { Closure, type Value } from '../../../fun/core/value.ts';
import type { TrailOf } from '../../debugging/panels.ts';
import { Cell } from '../../stack.ts';
import type { Row } from '../../view.ts';
import type { Turn } from './trail.ts';
import { valueRow } from './value-rows.ts';

// The slides' tree, root at the foot, with one node to a row and a node's latest child first:
//
//     ┌─4
//     │ ┌─clo_N
//     ├─clo_M
//     • clo_L

export interface Entry {
  readonly key: string;
  readonly value: Value;
  readonly trailOf: TrailOf<Turn>;
  readonly isNew: boolean;
  /** Whether the entry above it is its child. */
  readonly holdsAbove: boolean;
}

// Beyond these, a function and its arguments share a row, which Enter unfolds.
const DEEPEST_VALUE = 4;
const MOST_ARGUMENTS = 12;

/** `edges` leads to the node: `┌─` for a first child and `├─` for a later one, after what passes by on its left. */
function* nodeRows(
  node: Omit<Entry, 'holdsAbove'>,
  edges: string,
  hasChild: boolean,
  bullet: string,
  levels: number,
  width: number,
): Generator<Row> {
  const { key, value, trailOf, isNew } = node;
  const shownEdges = edges.length > width / 2 ? `…${edges.slice(-Math.floor(width / 2) + 1)}` : edges;
  const row: Row = { ...valueRow(key, [], value, trailOf, showValue), flag: isNew ? 'changed' : undefined };
  const led = (label: Line): Line => [toned(shownEdges, 'faint'), toned(bullet), ...label];
  if (!(value instanceof Closure) || (value.count > 0 && (levels === 0 || value.count > MOST_ARGUMENTS))) {
    yield { ...row, text: (limit) => led(row.text(limit)) };
    return;
  }
  const passing = edges.replace(/┌─$/, '  ').replace(/├─$/, '│ ');
  for (const [index, argument] of [...value.arguments().entries()].reverse()) {
    const child = {
      key: `${key}.${index}`,
      value: argument,
      trailOf: ((path) => trailOf(new Cell(index, path))) as TrailOf<Turn>,
      isNew: false,
    };
    const isFirst = !hasChild && index === value.count - 1;
    yield* nodeRows(child, passing + (isFirst ? '┌─' : '├─'), false, '', levels - 1, width);
  }
  yield { ...row, parts: undefined, text: () => led([toned(`clo_${value.fn.name}`)]) };
}

function* treesOf(entries: Iterable<Entry>): Generator<Entry[]> {
  let tree: Entry[] = [];
  for (const entry of entries) {
    if (tree.length > 0 && !entry.holdsAbove) {
      yield tree;
      tree = [];
    }
    tree.push(entry);
  }
  if (tree.length > 0) yield tree;
}

/** The stack as its trees, the top one first, with a dotted line between them. */
export function* treeRows(entries: Iterable<Entry>, width: number): Generator<Row> {
  let prescribed: Entry | undefined;
  let isFirst = true;
  for (const tree of treesOf(entries)) {
    if (!isFirst)
      yield { key: `above ${tree[0].key}`, text: () => [toned('┄'.repeat(Math.max(0, width - 1)), 'faint')] };
    isFirst = false;
    prescribed ??= tree.find(({ value }) => value instanceof Closure);
    for (const [index, entry] of tree.entries()) {
      const level = Math.min(width, tree.length - 1 - index);
      const edges = level > 0 ? `${'  '.repeat(level - 1)}┌─` : '';
      yield* nodeRows(entry, edges, index > 0, entry === prescribed ? '• ' : '', DEEPEST_VALUE, width);
    }
  }
}
