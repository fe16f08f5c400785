import { type Line, toned } from '../../base/styled.ts';
import { preorder } from '../../base/tree.ts';
import type { Branch } from '../../machines/readings.ts';

export interface OutlineRow {
  readonly branch: Branch;
  readonly level: number;
  readonly unfolded: boolean;
  readonly current: boolean;
}

export interface OutlineShape {
  /** How many of the nodes around the current one to show. */
  readonly ancestors: number;
  /** Other nodes are unfolded too, from the top, while they fit in this many rows. */
  readonly rows: number;
  /** The user's own choices, by key. */
  readonly folds?: ReadonlyMap<string, boolean>;
}

/** The visible part of a tree: the way down to `current`, and what has been unfolded beside it. */
export function outlineOf(
  current: Branch,
  { ancestors, rows, folds }: OutlineShape,
): { rows: OutlineRow[]; moreAbove: boolean } {
  const towards = new Map<Branch, Branch | undefined>([[current, undefined]]);
  let root = current;
  for (let parent = root.parent(); parent && towards.size <= ancestors; parent = root.parent()) {
    towards.set(parent, root);
    root = parent;
  }
  const childrenOf = (branch: Branch): readonly Branch[] => branch.children(towards.get(branch));

  const roomy = new Set<Branch>();
  for (let level = [root], count = 1; level.length > 0 && count < rows; ) {
    const next = level.flatMap(childrenOf);
    count += next.length;
    if (count <= rows) for (const branch of level) roomy.add(branch);
    level = next;
  }

  const rowOf = (branch: Branch, level: number): OutlineRow => {
    const unfolded = folds?.get(branch.key) ?? (towards.has(branch) || roomy.has(branch));
    // Folding the way down leaves the mark on the node that now hides the current one.
    return { branch, level, unfolded, current: branch === current || (towards.has(branch) && !unfolded) };
  };
  const below = ({ branch, level, unfolded }: OutlineRow): OutlineRow[] =>
    unfolded ? childrenOf(branch).map((child) => rowOf(child, level + 1)) : [];
  return { rows: [...preorder(rowOf(root, 0), below)], moreAbove: root.parent() !== undefined };
}

export const MORE_ABOVE = '⋮ further out';

export function outlineLine({ branch, level, unfolded, current }: OutlineRow, width: number): Line {
  const margin = '  '.repeat(Math.min(level, Math.floor(width / 4)));
  const handle = !(branch.hasChildren?.() ?? branch.children().length > 0) ? '  ' : unfolded ? '▾ ' : '▸ ';
  const tag = branch.tag() && `${branch.tag()} `;
  const label = branch.label(Math.max(20, width - margin.length - handle.length - tag.length));
  return [toned(margin + handle, 'faint'), toned(tag, 'keyword'), toned(label, current ? 'accent' : undefined)];
}
