import { remembered } from '../../base/collections.ts';
import { MAX_TYPE_SIZE } from '../../base/limits.ts';
import { type Recursion, recurse } from '../../base/recursion.ts';
import { bracketedIf, type Piece, spell } from '../../base/spell.ts';
import type { TypeSyntax } from '../syntax/tree.ts';

/** A type yet to be found. `level` counts the `let`s around the place that first needed it. */
export interface Unknown {
  readonly kind: 'unknown';
  level: number;
  solution?: Type;
}

export type Type =
  | { readonly kind: 'int' | 'bool' }
  /** A signature's variable, while the body is checked: it equals only itself. */
  | { readonly kind: 'rigid'; readonly name: string }
  | { readonly kind: 'list'; readonly element: Type }
  | { readonly kind: 'function'; readonly from: Type; readonly to: Type }
  | Unknown;

/** The level of a quantified variable, which each use replaces afresh. */
export const GENERIC = Infinity;

export const INT: Type = { kind: 'int' };
export const BOOL: Type = { kind: 'bool' };
export const listOf = (element: Type): Type => ({ kind: 'list', element });
export const arrow = (from: Type, to: Type): Type => ({ kind: 'function', from, to });
export const unknown = (level: number): Unknown => ({ kind: 'unknown', level, solution: undefined });

/** The type that this one has turned out to be. */
export function known(type: Type): Type {
  let found = type;
  while (found.kind === 'unknown' && found.solution) found = found.solution;
  for (let link = type; link.kind === 'unknown' && link.solution; ) {
    const next: Type = link.solution;
    link.solution = found;
    link = next;
  }
  return found;
}

export const componentsOf = (type: Type): Type[] =>
  type.kind === 'list' ? [type.element] : type.kind === 'function' ? [type.from, type.to] : [];

export function fromSyntax(syntax: TypeSyntax, variable: (name: string) => Type): Type {
  const variables = new Map<string, Type>();
  function* convert(part: TypeSyntax): Recursion<Type> {
    if (part.kind === 'variable') return remembered(variables, part.name, () => variable(part.name));
    if (part.kind === 'list') return listOf(yield convert(part.element));
    if (part.kind === 'function') return arrow(yield convert(part.from), yield convert(part.to));
    return part.kind === 'int' ? INT : BOOL;
  }
  return recurse(convert(syntax));
}

/** Whether, written out, it would have more parts than the limit. Shared parts are measured once. */
export function isTooLarge(type: Type): boolean {
  const sizes = new Map<Type, number>();
  function* measure(part: Type): Recursion<number> {
    let size = 1;
    for (const component of componentsOf(part).map(known)) size += sizes.get(component) ?? (yield measure(component));
    sizes.set(part, size);
    return size;
  }
  return recurse(measure(known(type))) > MAX_TYPE_SIZE;
}

/** Shows types, naming their variables `a`, `b`, … consistently and apart from the names in `taken`. */
export function typePrinter(limit = 2_000, taken: ReadonlySet<string> = new Set()): (type: Type) => string {
  const names = new Map<Type, string>();
  let count = 0;
  const freshName = (): string => {
    const name = String.fromCharCode(97 + (count % 26)) + (count >= 26 ? Math.floor(count / 26) : '');
    count++;
    return taken.has(name) ? freshName() : name;
  };
  const piecesOf = (part: Type): Piece<Type>[] => {
    const type = known(part);
    switch (type.kind) {
      case 'list':
        return ['[', type.element, ']'];
      case 'function':
        return [...bracketedIf(known(type.from).kind === 'function', [type.from]), ' -> ', type.to];
      case 'rigid':
        return [type.name];
      case 'unknown':
        return [remembered(names, type, freshName)];
      default:
        return [type.kind];
    }
  };
  return (type) => spell(type, piecesOf, limit);
}
