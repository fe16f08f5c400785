import { type Recursion, recurse } from '../../base/recursion.ts';
import type { Span } from '../../source/source.ts';
import type { BuiltinUse, Expr, FieldOf, Is, Leaf, Pack, PrimitiveUse } from './expr.ts';
import {
  type Apply,
  type Conditional,
  type Construction,
  type Form,
  type Operation,
  partsOf,
  withParts,
} from './forms.ts';
import type { Value } from './value.ts';

/** A value that has been substituted into a program. */
export interface Embedded extends Form {
  readonly kind: 'value';
  readonly value: Value;
}

/** An expression part-way through its evaluation. */
export type Term =
  | Leaf
  | Embedded
  | Apply<Term>
  | Operation<Term>
  | Construction<Term>
  | Conditional<Term>
  | PrimitiveUse<Term>
  | Pack<Term>
  | Is<Term>
  | FieldOf<Term>
  | BuiltinUse<Term>;

export function subterms(term: Expr): readonly Expr[];
export function subterms(term: Term): readonly Term[];
export function subterms(term: Term): readonly Term[] {
  switch (term.kind) {
    case 'apply':
    case 'op':
    case 'cons':
    case 'if':
      return partsOf(term);
    case 'pack':
      return term.fields;
    default:
      return 'operand' in term ? [term.operand] : [];
  }
}

export function withSubterms(term: Expr, parts: readonly Expr[]): Expr;
export function withSubterms(term: Term, parts: readonly Term[]): Term;
export function withSubterms(term: Term, parts: readonly Term[]): Term {
  switch (term.kind) {
    case 'apply':
    case 'op':
    case 'cons':
    case 'if':
      return withParts(term, parts);
    case 'pack':
      return { ...term, fields: parts };
    default:
      return 'operand' in term ? { ...term, operand: parts[0] } : term;
  }
}

/** `E[P1, …, Pa / x1, …, xa]` */
export function substitute(term: Term, replacements: readonly Term[]): Term {
  function* visit(part: Term): Recursion<Term> {
    if (part.kind === 'variable') return replacements[part.index];
    const parts: Term[] = [];
    for (const subterm of subterms(part)) parts.push(yield visit(subterm));
    return withSubterms(part, parts);
  }
  return replacements.length === 0 ? term : recurse(visit(term));
}

export const embed = (value: Value, span: Span): Embedded => ({ kind: 'value', value, span });

/** Splits `P P1 … Pk` into P and its arguments. */
export function spineOf(term: Term): { head: Term; args: Term[] } {
  const args: Term[] = [];
  let head = term;
  for (; head.kind === 'apply'; head = head.fn) args.push(head.argument);
  return { head, args: args.reverse() };
}
