import type { Expr } from '../../../haskell/core/tree.ts';
import type { Type } from '../../../haskell/core/type.ts';

// A line of the calculation is a graph of terms. Each is read from the machine only when it is about to be shown.

/** How tightly a form binds. The operators are 0 to 9. */
export const [ANNOTATED, OPEN, NEGATIVE, APPLICATION, ATOM] = [-2, -1, 6, 10, 11];

/** A name whose spelling is settled once the whole line is known. */
export class Name {
  /** What the line's `let` says of it. Several names may have the same. */
  definition: Term | undefined;

  constructor(
    public text: string,
    /** A `bound` one belongs to a form inside the line, and an `outer` one to the line's `let` or to a local function. */
    readonly sort: 'global' | 'outer' | 'bound',
  ) {}
}

/** What a place says of the type of the term in it. */
export interface Typing {
  /** A type that is `fixed` needs no annotation, and one that is `wanted` does. An `inherited` one is as the outer place's. */
  readonly is: 'fixed' | 'wanted' | 'inherited' | 'free';
  readonly type?: string;
  /** Its type as far as that is known, if there is a Char in it. It tells `""` from `[]`. */
  readonly textual?: Type;
}

const INHERITED: Typing = { is: 'inherited' };

/** A place for a term, which gets brackets if it binds less tightly than `level`. */
export interface Slot {
  readonly term: Term;
  readonly level: number;
  /** What the program has here without brackets. While that is still what is here, this level is enough. */
  readonly written?: { readonly expr: Expr; readonly level: number };
  /** Set for the rest of a `do` block. */
  readonly isRestOfBlock?: boolean;
  typing?: Typing;
}

/** Punctuation that is tight between values, as in `[1,2]` and `[1..9]`, and otherwise has spaces. */
export interface Gap {
  readonly tight: string;
  readonly loose: string;
  /** Whether only unsigned numbers and characters allow the tight form. */
  readonly needsLiterals?: boolean;
}

export type Piece = string | Name | Slot | Gap;

export interface Shape {
  readonly level: number;
  readonly pieces: readonly Piece[];
  /** The part of the program that it is read from. */
  readonly expr?: Expr;
  readonly binds?: readonly Name[];
  /** Its type, if that must be written where nothing around it gives one. */
  readonly type?: string;
  /** Whether it needs one that is not all known, as `return x` does. Its place may know it. */
  readonly isAmbiguous?: boolean;
  /** Whether it has only one type wherever it stands. */
  readonly isTyped?: boolean;
  /** Set if it only stands for the term in its one slot, or is a list's cell with two. */
  readonly is?: 'alias' | 'cell';
  /** For a literal list of characters, or the empty list: its text. */
  readonly text?: string;
  readonly character?: string;
  /** How it is written as the end of a `do` block. */
  readonly statements?: readonly Piece[];
  /** For an application: its function, or the name at the top of a module that that is. */
  readonly applies?: { readonly head: Term | string; readonly args: readonly Term[] };
  /** For what follows `pattern <- action`. */
  readonly continuation?: { readonly pattern: Term; readonly rest: Term };
}

export class Term {
  private made: Shape | undefined;
  /** Set for something on the heap that is worth a name if it is used twice: the name that it would like. */
  wants: string | undefined;
  /** Whether that is a variable of the program. */
  hasVariable = false;
  /** For a constant of the program: its name, which the line's `let` may then give the same meaning again. */
  global: Name | undefined;
  sort: 'data' | 'function' | undefined;
  /** Whether it is on the way from the whole line to the redex. */
  isOnPath = false;
  isRedex = false;
  /** Kept for `partsOf`. */
  parts: readonly Term[] | undefined;

  constructor(private readonly read: () => Shape) {}

  get shape(): Shape {
    if (this.made) return this.made;
    // With every member in its place, V8 meets one kind of object.
    const shape = this.read();
    this.made = {
      level: shape.level,
      pieces: shape.pieces,
      expr: shape.expr,
      binds: shape.binds,
      type: shape.type,
      isAmbiguous: shape.isAmbiguous,
      isTyped: shape.isTyped,
      is: shape.is,
      text: shape.text,
      character: shape.character,
      statements: shape.statements,
      applies: shape.applies,
      continuation: shape.continuation,
    };
    return this.made;
  }
}

export function termOf(shape: Shape): Term {
  const term = new Term(() => shape);

  term.isOnPath = true;
  return term;
}

export const isSlot = (piece: Piece): piece is Slot => typeof piece !== 'string' && 'term' in piece;

/** The terms in its slots, and the definitions that its names need. */
export function partsOf(term: Term): readonly Term[] {
  if (term.parts) return term.parts;
  const parts: Term[] = [];
  for (const piece of term.shape.pieces) {
    const part = piece instanceof Name ? piece.definition : isSlot(piece) ? piece.term : undefined;
    if (part) parts.push(part);
  }
  term.parts = parts;
  return parts;
}

export const at = (term: Term, level = OPEN): Slot => ({ term, level, written: undefined, typing: undefined });
export const passing = (term: Term, level = OPEN): Slot => ({ term, level, written: undefined, typing: INHERITED });
export const atom = (...pieces: Piece[]): Shape => ({ level: ATOM, pieces });
export const open = (...pieces: Piece[]): Shape => ({ level: OPEN, pieces });
export const alias = (term: Term): Shape => ({ level: ATOM, pieces: [at(term)], is: 'alias' });
export const cell = (head: Term, tail: Term): Shape => ({ level: 5, pieces: [at(head), at(tail)], is: 'cell' });

export const ELLIPSIS = '…';
export const COMMA: Gap = { tight: ',', loose: ', ' };

export const separated = (parts: readonly (readonly Piece[])[], separator: Piece): Piece[] =>
  parts.flatMap((part, index) => (index > 0 ? [separator, ...part] : part));

export const tuple = (parts: readonly Term[]): Shape =>
  atom(
    '(',
    ...separated(
      parts.map((part) => [at(part)]),
      COMMA,
    ),
    ')',
  );

export function marked(term: Term): Term {
  const mark = termOf(alias(term));
  mark.isRedex = true;
  term.isOnPath = true;
  return mark;
}

/** Reads outwards from `root` until it meets one of `targets`, and gives how many terms that took: infinitely many past `budget`. */
export function reaches(root: Term, targets: readonly Term[], budget: number): number | undefined {
  const parents = new Map<Term, Term | undefined>([[root, undefined]]);
  for (const term of parents.keys()) {
    if (term.isOnPath && targets.includes(term)) {
      for (let step: Term | undefined = term; step; step = parents.get(step)) step.isOnPath = true;
      return parents.size;
    }
    if (parents.size > budget) return Infinity;
    for (const part of partsOf(term)) if (!parents.has(part)) parents.set(part, term);
  }
  return undefined;
}
