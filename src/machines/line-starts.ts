import { type Recursion, recurse } from '../base/recursion.ts';

/** How control passes through a node of the program. */
export interface Flow<Node> {
  /** The line where it starts, if it counts as code on that line. */
  readonly line: number | undefined;
  readonly inOrder: readonly Node[];
  /** One of these runs afterwards. */
  readonly branches?: readonly Node[];
  /** Whether `inOrder` may run again and again. */
  readonly repeats?: boolean;
}

/**
 * The nodes that begin a visit to their line: those reached by some path that has not been on the line yet. Each
 * turn of a loop visits its lines anew. `visited` are the lines that the path is already on.
 */
export function lineStarts<Node>(
  root: Node,
  flowOf: (node: Node) => Flow<Node>,
  visited: readonly number[],
): [line: number, node: Node][] {
  const starts: [number, Node][] = [];

  // `added` collects what goes into `seen`, so that a branch can take it back.
  function* visit(node: Node, seen: Set<number>, added: number[]): Recursion<void> {
    const { line, inOrder, branches = [], repeats } = flowOf(node);
    if (line !== undefined && !seen.has(line)) {
      starts.push([line, node]);
      seen.add(line);
      added.push(line);
    }
    const inLoop = repeats ? new Set(line === undefined ? [] : [line]) : undefined;
    for (const part of inOrder) yield visit(part, inLoop ?? seen, inLoop ? [] : added);
    let onEveryPath: number[] | undefined;
    for (const branch of branches) {
      const own: number[] = [];
      yield visit(branch, seen, own);
      onEveryPath = onEveryPath?.filter((common) => seen.has(common)) ?? own;
      for (const taken of own) seen.delete(taken);
    }
    for (const common of onEveryPath ?? []) {
      seen.add(common);
      added.push(common);
    }
  }
  recurse(visit(root, new Set(visited), []));
  return starts;
}
