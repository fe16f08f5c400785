import { type Integer, showConstant } from '../base/constant.ts';
import { type Piece, spell } from '../base/spell.ts';

/** A symbol is its name. */
export type Atom = string | Integer;
export type Sexp = Atom | Pair;

export class Pair {
  constructor(
    public car: Sexp,
    readonly cdr: Sexp,
  ) {}
}

/** The empty list, which is a symbol. */
export const NIL = 'NIL';

export const listOf = (items: readonly Sexp[], tail: Sexp = NIL): Sexp =>
  items.reduceRight<Sexp>((rest, item) => new Pair(item, rest), tail);

/** The pairs that make up a list. */
export function* cellsOf(list: Sexp): Generator<Pair> {
  for (let cell = list; cell instanceof Pair; cell = cell.cdr) yield cell;
}

// Case tells symbols apart, but a program in lower case writes its answers so too.
export const isTrue = (value: Sexp): boolean => value === 'T' || value === 't';
export const isFalse = (value: Sexp): boolean => value === 'F' || value === 'f';

/** For values that have more in them than text can. */
export interface Look {
  /** What to write in place of a pair. */
  instead?(pair: Pair): string | undefined;
  /** What to write before it. */
  label?(pair: Pair): string | undefined;
  car?(pair: Pair): Sexp;
}

/** What follows an item of a list. */
interface Rest {
  readonly rest: Sexp;
}

export function showSexp(value: Sexp, limit = Infinity, look: Look = {}): string {
  const piece = (part: Sexp): Piece<Pair> =>
    typeof part === 'number' || typeof part === 'bigint' ? showConstant(part, limit) : part;
  function piecesOf(node: Pair | Rest): Piece<Pair | Rest>[] {
    const [part, dot, close] = node instanceof Pair ? [node, '', ''] : [node.rest, ' . ', ')'];
    if (part === NIL) return [close];
    if (!(part instanceof Pair)) return [dot, piece(part), close];
    const instead = look.instead?.(part);
    if (instead !== undefined) return [dot, instead, close];
    const label = look.label?.(part);
    const inside = [piece(look.car?.(part) ?? part.car), { rest: part.cdr }];
    return label === undefined ? [dot ? ' ' : '(', ...inside] : [dot, label, '(', ...inside, close];
  }
  return spell(piece(value), piecesOf, limit);
}
