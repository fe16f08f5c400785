import { type Recursion, recurse } from './recursion.ts';

/** Tarjan's algorithm: the groups of nodes that reach each other, each group after all those that it reaches. */
export function stronglyConnected<Node>(nodes: Iterable<Node>, edgesOf: (node: Node) => Iterable<Node>): Node[][] {
  const groups: Node[][] = [];
  const open: Node[] = [];
  /** A node's place in `open`, or Infinity once its group is complete. */
  const places = new Map<Node, number>();
  function* visit(node: Node): Recursion<number> {
    const place = open.push(node) - 1;
    places.set(node, place);
    let lowest = place;
    for (const next of edgesOf(node)) lowest = Math.min(lowest, places.get(next) ?? (yield visit(next)));
    if (lowest < place) return lowest;
    const group = open.splice(place);
    for (const member of group) places.set(member, Infinity);
    groups.push(group);
    return Infinity;
  }
  for (const node of nodes) if (!places.has(node)) recurse(visit(node));
  return groups;
}
