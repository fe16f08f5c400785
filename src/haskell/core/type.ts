import { base, type Global, tupleName } from './globals.ts';

/** A type that inference has yet to find. `level` counts the `let`s around the outermost place that knows of it. */
export class Unknown {
  private static count = 0;
  readonly age = Unknown.count++;
  is: Type | undefined;

  constructor(public level: number) {}
}

/** A variable of a signature, inside the definition: it stands for whatever the caller chooses. */
export class Rigid {
  constructor(
    readonly name: string,
    readonly level: number,
  ) {}
}

export type Applied = [fn: Type, argument: Type];

/** A number is a variable of the scheme around it. A finished scheme is plain data, so the libraries' can be stored. */
export type Type = Global | number | Applied | Unknown | Rigid;

/** `Eq a` */
export interface Predicate {
  readonly className: Global;
  readonly args: readonly Type[];
}

export interface Scheme {
  readonly variables: readonly string[];
  readonly context: readonly Predicate[];
  readonly type: Type;
}

export const monomorphic = (type: Type): Scheme => ({ variables: [], context: [], type });

export const applied = (fn: Type, args: readonly Type[]): Type => args.reduce<Type>((left, right) => [left, right], fn);
export const arrow = (from: Type, to: Type): Type => [['->', from], to];
export const arrows = (from: readonly Type[], to: Type): Type =>
  from.reduceRight<Type>((result, argument) => arrow(argument, result), to);
export const listOf = (element: Type): Type => ['[]', element];
export const tupleOf = (parts: readonly Type[]): Type => applied(tupleName(parts.length), parts);

export const [BOOL, CHAR, INT, INTEGER, DOUBLE, IO] = ['Bool', 'Char', 'Int', 'Integer', 'Double', 'IO'].map(base);
export const STRING = listOf(CHAR);

/** The type, as far as its outermost form is known. */
export function known(type: Type): Type {
  if (!(type instanceof Unknown) || type.is === undefined) return type;
  let found: Type = type;
  while (found instanceof Unknown && found.is !== undefined && found.level > 0) found = found.is;
  // A long sum makes a long chain, so it is shortened; but not past level 0, where an error may undo a decision.
  for (let link: Type = type; link !== found; ) {
    const unknown = link as Unknown;
    link = unknown.is as Type;
    unknown.is = found;
  }
  while (found instanceof Unknown && found.is !== undefined) found = found.is;
  return found;
}

/** `Either a b` is `Either` and `[a, b]`. */
export function spine(type: Type): [head: Exclude<Type, Applied>, args: Type[]] {
  const args: Type[] = [];
  let head = known(type);
  for (; Array.isArray(head); head = known(head[0])) args.unshift(head[1]);
  return [head, args];
}

export function asFunction(type: Type): [from: Type, to: Type] | undefined {
  const whole = known(type);
  const left = Array.isArray(whole) && known(whole[0]);
  return Array.isArray(left) && known(left[0]) === '->' ? [left[1], (whole as Applied)[1]] : undefined;
}

/** The types before each arrow, and the one after the last. */
export function splitArrows(type: Type): [params: Type[], result: Type] {
  const params: Type[] = [];
  let result = type;
  for (let parts = asFunction(result); parts; parts = asFunction(result)) {
    params.push(parts[0]);
    result = parts[1];
  }
  return [params, result];
}

export const arityOf = (type: Type): number => splitArrows(type)[0].length;
