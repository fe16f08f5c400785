import { once } from '../../base/collections.ts';
import type { Fn, Quotation } from './expr.ts';
import { embed, subterms, type Term } from './term.ts';
import { Closure, Cons, Data } from './value.ts';

// A value that is put inside a lambda or a `let` brings names with it, which the binders there must not capture.

// No more of a term than this is ever shown.
const MOST_PARTS = 400;
const WORDS = once(() => /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|[\p{L}_][\p{L}\p{N}_']*/gu);

function partsOf(term: Term): readonly Term[] {
  if (term.kind !== 'value') return subterms(term);
  const { value, span } = term;
  const values =
    value instanceof Closure
      ? value.arguments()
      : value instanceof Cons
        ? [value.head, value.tail]
        : value instanceof Data
          ? value.fields
          : [];
  return values.slice(0, MOST_PARTS).map((part) => embed(part, span));
}

function nearestIn(roots: readonly Term[]): Term[] {
  const terms = [...roots];
  for (const term of terms) if (terms.length < MOST_PARTS) terms.push(...partsOf(term));
  return terms;
}

const fnOf = (term: Term): Fn | undefined =>
  term.kind === 'identifier'
    ? term.fn
    : term.kind === 'value' && term.value instanceof Closure
      ? term.value.fn
      : undefined;

/** The names that are free in the terms as they are printed. */
export function namesIn(roots: readonly Term[]): Set<string> {
  const names = new Set<string>();
  const fns = new Set<Fn>();
  for (const terms = nearestIn(roots); terms.length > 0; ) {
    const term = terms.pop() as Term;
    const fn = fnOf(term);
    if (term.kind === 'variable' && term.index === FREE) names.add(term.name);
    if (term.kind === 'primitive') names.add(term.primitive);
    if (!fn || fns.has(fn)) continue;
    fns.add(fn);
    const quotation = fn.quote?.();
    for (const piece of quotation?.pieces ?? [])
      if (typeof piece !== 'string' && 'free' in piece) names.add(piece.free.replace(/[`()]/g, ''));
    // The rest of a `let` and the equations that are left are printed as their bodies.
    if (!quotation && /^(let|match)$/.test(fn.madeFrom) && fns.size < MOST_PARTS) terms.push(...nearestIn([fn.body]));
    else if (!quotation) names.add(fn.writtenName);
  }
  return names;
}

/** The index of a variable that is no parameter, and is only there to be printed. */
export const FREE = -1;

export function primed(name: string, isTaken: (name: string) => boolean): string {
  let fresh = name;
  while (isTaken(fresh)) fresh += "'";
  return fresh;
}

/** Renames those of a quotation's own variables that have one of the names `brought` into it. */
export function avoiding(brought: ReadonlySet<string>, pieces: Quotation['pieces']): Quotation['pieces'] {
  const texts = pieces.flatMap((piece) => (typeof piece === 'string' ? piece : 'free' in piece ? piece.free : []));
  const words = new Set(texts.flatMap((text) => text.match(WORDS()) ?? []));
  const renamed = (word: string): string =>
    brought.has(word) && !/^\p{Lu}/u.test(word) ? primed(word, (name) => brought.has(name) || words.has(name)) : word;
  return pieces.map((piece) => (typeof piece === 'string' ? piece.replace(WORDS(), renamed) : piece));
}

/** New names for the local functions in a term that share theirs with another. */
export function namesakesIn(root: Term): Map<Fn, string> {
  const fns = [...new Set(nearestIn([root]).flatMap((term) => fnOf(term) ?? []))]
    .filter((fn) => fn.madeFrom === 'function' && !fn.quote)
    .sort((a, b) => Number(a.name !== a.writtenName) - Number(b.name !== b.writtenName) || a.index - b.index);
  const taken = new Set(fns.map(({ writtenName }) => writtenName));
  // Lowering may make several copies of one function.
  const spelt = new Map<string, Map<number, string>>();
  const names = new Map<Fn, string>();
  for (const fn of fns) {
    const earlier = spelt.get(fn.writtenName) ?? new Map([[fn.span.start, fn.writtenName]]);
    const name = earlier.get(fn.span.start) ?? primed(fn.writtenName, (other) => taken.has(other));
    spelt.set(fn.writtenName, earlier.set(fn.span.start, name));
    taken.add(name);
    if (name !== fn.writtenName && /^[\p{L}_]/u.test(name)) names.set(fn, name);
  }
  return names;
}
