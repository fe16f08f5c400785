import { MAX_TYPE_SIZE } from '../../base/limits.ts';
import { type Recursion, recurse } from '../../base/recursion.ts';
import type { DataType } from '../core/data.ts';

export interface TypeVariable {
  /** The number of `let`s around the place that first needed it. */
  level: number;
}

/** A type yet to be found. */
export interface Unknown extends TypeVariable {
  readonly kind: 'unknown';
  solution?: Type;
}

/** A signature's variable, while the body is checked: it equals only itself. */
export interface Rigid extends TypeVariable {
  readonly kind: 'rigid';
  readonly name: string;
}

/** The types of the core's values. Plain FUN has no way to write a character or a constructor. */
export type Type =
  | { readonly kind: 'int' | 'bool' | 'char' }
  | { readonly kind: 'list'; readonly element: Type }
  | { readonly kind: 'function'; readonly from: Type; readonly to: Type }
  | { readonly kind: 'data'; readonly type: DataType; readonly args: readonly Type[] }
  | Rigid
  | Unknown;

/** The level of a quantified variable, which each use replaces afresh. */
export const GENERIC = Infinity;

export const INT: Type = { kind: 'int' };
export const BOOL: Type = { kind: 'bool' };
export const CHAR: Type = { kind: 'char' };
export const listOf = (element: Type): Type => ({ kind: 'list', element });
export const STRING = listOf(CHAR);
export const arrow = (from: Type, to: Type): Type => ({ kind: 'function', from, to });
export const arrows = (params: readonly Type[], result: Type): Type =>
  params.reduceRight((to, from) => arrow(from, to), result);
export const dataOf = (type: DataType, args: readonly Type[]): Type => ({ kind: 'data', type, args });
export const unknown = (level: number): Unknown => ({ kind: 'unknown', level, solution: undefined });

export const typeOfConstant = (value: unknown): Type =>
  typeof value === 'boolean' ? BOOL : typeof value === 'string' ? CHAR : INT;

export const isVariable = (type: Type): type is Unknown | Rigid => type.kind === 'unknown' || type.kind === 'rigid';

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

export function componentsOf(type: Type): readonly Type[] {
  if (type.kind === 'data') return type.args;
  if (type.kind === 'list') return [type.element];
  return type.kind === 'function' ? [type.from, type.to] : [];
}

export function withComponents(type: Type, parts: readonly Type[]): Type {
  if (type.kind === 'data') return dataOf(type.type, parts);
  if (type.kind === 'list') return listOf(parts[0]);
  return type.kind === 'function' ? arrow(parts[0], parts[1]) : type;
}

/** Every part, with shared ones once. */
export function partsOfTypes(types: readonly Type[]): Set<Type> {
  const parts = new Set(types.map(known));
  for (const part of parts) for (const component of componentsOf(part)) parts.add(known(component));
  return parts;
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
