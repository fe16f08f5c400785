/** Every node, parents before children and left before right. */
export function* preorder<Node>(root: Node, childrenOf: (node: Node) => readonly Node[]): Generator<Node> {
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    yield node;
    const children = childrenOf(node);
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]);
  }
}

/** A node and those that `next` leads down to, innermost first. A loop over a long sum needs far less than recursion does. */
export function chainOf<Node>(outermost: Node, next: (node: Node) => Node | undefined): Node[] {
  const chain: Node[] = [];
  for (let node: Node | undefined = outermost; node; node = next(node)) chain.push(node);
  return chain.reverse();
}

/** Answers "whose child is this?" and "is this inside that?" in constant time. */
export class Ancestry<Node> {
  private readonly entries = new Map<Node, { parent?: Node; first: number; last: number }>();

  constructor(root: Node, childrenOf: (node: Node) => readonly Node[]) {
    const nodes = [...preorder(root, childrenOf)];
    for (let first = nodes.length - 1; first >= 0; first--) {
      let last = first;
      for (const child of childrenOf(nodes[first])) {
        const entry = this.entries.get(child);
        if (!entry) continue;
        entry.parent = nodes[first];
        last = entry.last;
      }
      this.entries.set(nodes[first], { first, last });
    }
  }

  parentOf(node: Node): Node | undefined {
    return this.entries.get(node)?.parent;
  }

  /** Its place in preorder. */
  numberOf(node: Node): number | undefined {
    return this.entries.get(node)?.first;
  }

  contains(outer: Node, inner: Node | undefined): boolean {
    const range = this.entries.get(outer);
    const place = inner === undefined ? undefined : this.entries.get(inner);
    return range !== undefined && place !== undefined && range.first <= place.first && place.first <= range.last;
  }
}
