import type { Span } from '../source/source.ts';
import type { Sexp } from './sexp.ts';

export const BOOK_OPERATIONS = ['CAR', 'CDR', 'ATOM', 'CONS', 'EQ', 'ADD', 'SUB', 'MUL', 'DIV', 'REM', 'LEQ'] as const;
export type Operation = (typeof BOOK_OPERATIONS)[number] | 'NULL' | 'LT' | 'GT' | 'GEQ';

/** What the alberta dialect adds, under the names that it is written with. */
export const OPERATORS: ReadonlyMap<string, Operation> = new Map([
  ['+', 'ADD'],
  ['-', 'SUB'],
  ['*', 'MUL'],
  ['/', 'DIV'],
  ['=', 'EQ'],
  ['<', 'LT'],
  ['>', 'GT'],
  ['<=', 'LEQ'],
  ['>=', 'GEQ'],
  ['NULL', 'NULL'],
  ['MPY', 'MUL'],
]);

export const OPERATIONS: ReadonlyMap<string, Operation> = new Map([
  ...BOOK_OPERATIONS.map((name) => [name, name] as const),
  ...OPERATORS,
]);

export const arityOf = (operation: Operation): number => (['CAR', 'CDR', 'ATOM', 'NULL'].includes(operation) ? 1 : 2);

/** The names of E: a frame of them, within those of the functions around it. */
export interface Scope {
  readonly names: readonly string[];
  readonly outer: Scope | null;
}

export type Expr = { readonly span: Span } & (
  | { readonly kind: 'constant'; readonly value: Sexp }
  /** `frame` and `item` count from 0. */
  | { readonly kind: 'variable'; readonly name: string; readonly frame: number; readonly item: number }
  | { readonly kind: 'operation'; readonly operation: Operation; readonly word: string; readonly operands: Expr[] }
  | { readonly kind: 'if'; readonly test: Expr; readonly whenTrue: Expr; readonly whenFalse: Expr }
  /** `name` is the one that it is bound to, or else a number among those that have none. */
  | { readonly kind: 'lambda'; readonly name: string; readonly scope: Scope; readonly body: Expr }
  | { readonly kind: 'call'; readonly fn: Expr; readonly operands: Expr[] }
  /** There is one value for each name of `scope`. */
  | {
      readonly kind: 'let' | 'letrec';
      readonly word: Span;
      readonly scope: Scope;
      readonly values: Expr[];
      readonly body: Expr;
    }
);

export function findName(name: string, scope: Scope | null): { frame: number; item: number } | undefined {
  for (let [frame, at] = [0, scope]; at; frame++, at = at.outer) {
    const item = at.names.indexOf(name);
    if (item >= 0) return { frame, item };
  }
  return undefined;
}

/** Innermost first. */
export function* namesIn(scope: Scope | null): Generator<string> {
  for (let at = scope; at; at = at.outer) yield* at.names;
}

/** Whether its value is plainly a function: a lambda, or a name for one, within any blocks. */
export function isFunction(expr: Expr): boolean {
  const frames: (readonly Expr[])[] = [];
  let inner = expr;
  for (; inner.kind === 'let' || inner.kind === 'letrec'; inner = inner.body) frames.push(inner.values);
  return (inner.kind === 'variable' ? frames.at(-1 - inner.frame)?.[inner.item] : inner)?.kind === 'lambda';
}
