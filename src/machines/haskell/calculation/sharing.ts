import { isSlot, Name, partsOf, type Term } from './term.ts';

// Which terms a line shows, and which of them its `let` names.

/** Reads up to `budget` terms, nearest to the redex first, and gives them. */
export function nearest(root: Term, budget: number): Set<Term> {
  const parents = new Map<Term, Term | undefined>([[root, undefined]]);
  let redex = root;
  for (const term of parents.keys()) {
    if (term.isRedex) redex = term;
    for (const part of partsOf(term)) if (part.isOnPath && !parents.has(part)) parents.set(part, term);
  }
  const shown = new Set<Term>([redex, root]);
  let left = budget;
  for (const term of shown) {
    for (const next of [...partsOf(term), parents.get(term)])
      if (next && left > 0 && !shown.has(next)) left -= Number(Boolean(shown.add(next)));
    if (left <= 0) break;
  }
  for (const term of parents.keys()) shown.add(term);
  return shown;
}

// A function with no more parts than this, such as `\x -> x * x`, is clearer written twice than named.
const SMALL_FUNCTION = 12;

/** Whether writing it at each use hides no sharing, and takes little room. */
function isSlight(root: Term): boolean {
  if (root.sort !== 'function') return false;
  const parts = [root];
  for (const term of parts) {
    if (parts.length > SMALL_FUNCTION || (term.wants !== undefined && term.sort !== 'function')) return false;
    for (const piece of term.shape.pieces) if (isSlot(piece)) parts.push(piece.term);
  }
  return true;
}

export interface Sharing {
  /** The terms that are used more than once. */
  readonly names: ReadonlyMap<Term, Name>;
  /** What the line's `let` has: those terms, and the definitions that other names need. */
  readonly defined: readonly Term[];
}

export function sharingIn(root: Term, shown: ReadonlySet<Term>): Sharing {
  const names = new Map<Term, Name>();
  const definitions = new Set<Term>();
  const met = new Set([root]);
  for (const term of met) {
    if (!shown.has(term)) continue;
    for (const piece of term.shape.pieces) {
      if (piece instanceof Name && piece.definition) met.add(piece.definition);
      if (piece instanceof Name && piece.definition) definitions.add(piece.definition);
      if (!isSlot(piece)) continue;
      const part = piece.term;
      if (met.has(part) && part.wants !== undefined && !names.has(part) && !isSlight(part))
        names.set(part, new Name(part.wants, 'outer'));
      met.add(part);
    }
  }
  // What lies deepest comes first, as the others are likely to use it.
  return { names, defined: [...met].filter((term) => names.has(term) || definitions.has(term)).reverse() };
}
