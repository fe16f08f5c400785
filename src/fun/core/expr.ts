import { type Recursion, recurse } from '../../base/recursion.ts';
import type { Span } from '../../source/source.ts';
import type { Scope } from '../lower/scope.ts';
import {
  type Apply,
  type Binder,
  type Conditional,
  type Construction,
  type Literal,
  type Nil,
  type Operation,
  type Primitive,
  partsOf,
  withParts,
} from '../syntax/tree.ts';
import type { Value } from './value.ts';

// The language of the slides: no lambda and no let, and every name resolved. The semantics and the machine run this.

export interface Parameter {
  readonly name: string;
  readonly binder: Binder;
  /** True for a variable of the enclosing function that lambda lifting passes in. */
  readonly captured: boolean;
}

/** A top-level function, or with no parameters a constant. */
export interface Fn {
  readonly index: number;
  readonly name: string;
  /** `let` is the rest of a `let x = …`, and `primitive` a built-in such as `hd` used as a value. */
  readonly madeFrom: 'function' | 'let' | 'primitive';
  readonly params: readonly Parameter[];
  readonly span: Span;
  /** Its whole body, and then the part after each `let f x = …` in it, outermost first. */
  readonly scopes: Scope[];
  body: Expr;
}

export interface Variable {
  readonly kind: 'variable';
  readonly name: string;
  /** Its place among the parameters, from 0. */
  readonly index: number;
  readonly span: Span;
}

export interface Identifier {
  readonly kind: 'identifier';
  readonly fn: Fn;
  readonly span: Span;
}

export interface PrimitiveUse<Part> {
  readonly kind: 'primitive';
  readonly primitive: Primitive;
  readonly operand: Part;
  readonly span: Span;
}

/** A value that has been substituted into a program. */
export interface Embedded {
  readonly kind: 'value';
  readonly value: Value;
  readonly span: Span;
}

type Leaf = Literal | Nil | Variable | Identifier;

export type Expr = Leaf | Apply<Expr> | Operation<Expr> | Construction<Expr> | Conditional<Expr> | PrimitiveUse<Expr>;

/** An expression part-way through its evaluation. */
export type Term =
  Leaf | Embedded | Apply<Term> | Operation<Term> | Construction<Term> | Conditional<Term> | PrimitiveUse<Term>;

export function subterms(term: Expr): Expr[];
export function subterms(term: Term): Term[];
export function subterms(term: Term): Term[] {
  switch (term.kind) {
    case 'primitive':
      return [term.operand];
    case 'apply':
    case 'op':
    case 'cons':
    case 'if':
      return partsOf(term);
    default:
      return [];
  }
}

export function withSubterms(term: Term, parts: readonly Term[]): Term {
  switch (term.kind) {
    case 'primitive':
      return { ...term, operand: parts[0] };
    case 'apply':
    case 'op':
    case 'cons':
    case 'if':
      return withParts(term, parts);
    default:
      return term;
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
