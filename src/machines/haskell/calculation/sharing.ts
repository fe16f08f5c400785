import { isSlot, Name, partsOf, type Term } from './term.ts';

// Which terms a line shows, and which of them its `let` names.

/** No more characters than its own text has. A character in a string is two terms. */
function leastLength({ shape: { is, pieces, character, text } }: Term): number {
  if (is || character !== undefined) return is === 'alias' ? 0 : 0.5;
  if (text !== undefined) return text.length;
  let length = 0;
  for (const piece of pieces) length += typeof piece === 'string' ? piece.length : isSlot(piece) ? 0 : 1;
  return length;
}

/** Reads the terms that are nearest to the redex until they have `width` characters, and gives them with the way to it. */
export function nearest(root: Term, width: number): Set<Term> {
  const parents = new Map<Term, Term | undefined>([[root, undefined]]);
  let redex = root;
  for (const term of parents.keys()) {
    if (term.isRedex) redex = term;
    for (const part of partsOf(term)) if (part.isOnPath && !parents.has(part)) parents.set(part, term);
  }
  const shown = new Set<Term>();
  const waiting = new Set<Term>([redex, root]);
  let length = 0;
  for (const term of waiting) {
    // Once the line is full, a number or a name is still better than an ellipsis.
    if (length > width && partsOf(term).length > 0) continue;
    shown.add(term);
    length += leastLength(term);
    for (const part of partsOf(term)) waiting.add(part);
    waiting.add(parents.get(term) ?? root);
  }
  for (const term of parents.keys()) {
    shown.add(term);
    for (const part of partsOf(term)) if (!shown.has(part) && partsOf(part).length === 0) shown.add(part);
  }
  return shown;
}

// A function with no more parts than this, such as `\x -> x * x`, is clearer written twice than named.
const FEW_PARTS = 12;

/** Whether writing it at each use hides no work, and takes little room. Data is named if it has a variable to go by. */
function isSlight(root: Term): boolean {
  const parts = [root];
  for (const term of parts) {
    const isValue = term.sort === 'function' || (term.sort === 'data' && !term.hasVariable);
    if (parts.length > FEW_PARTS || (term.wants !== undefined && !isValue)) return false;
    for (const piece of term.shape.pieces) if (isSlot(piece)) parts.push(piece.term);
  }
  return true;
}

/** Each term after those that it uses, except in a cycle. */
function inOrder(root: Term, shown: ReadonlySet<Term>): Term[] {
  const order: Term[] = [];
  const met = new Set<Term>();
  const pending: [term: Term, isDone: boolean][] = [[root, false]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [term, isDone] = next;
    if (isDone) order.push(term);
    if (met.has(term)) continue;
    met.add(term);
    pending.push([term, true]);
    if (shown.has(term)) for (const part of partsOf(term).toReversed()) pending.push([part, false]);
  }
  return order;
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
        names.set(part, part.global ?? new Name(part.wants, 'outer'));
      met.add(part);
    }
  }
  const isDefined = (term: Term): boolean => names.has(term) || definitions.has(term);
  return { names, defined: names.size + definitions.size > 0 ? inOrder(root, shown).filter(isDefined) : [] };
}
