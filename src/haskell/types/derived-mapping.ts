import type { ConstructorInfo } from '../core/entities.ts';
import { type Global, tupleSize } from '../core/globals.ts';
import { asFunction, known, spine, type Type } from '../core/type.ts';
import { built, conName, fieldNames } from './derived-text.ts';
import { leavesOf, mapType } from './unify.ts';

// The derived instances that follow the shape of a type: Functor and its like, and any class of a newtype.

/** The type is one that the instance cannot be derived for. */
export class Underivable extends Error {}

/** `mapType` refuses a type that is too deep for the walks below. */
const mentions = (type: Type, variable: number): boolean =>
  leavesOf([mapType(type, (leaf) => leaf)]).includes(variable);

/** How Functor, Foldable or Traversable treats the fields of one value. */
interface Walk {
  readonly heading: (pattern: string) => string;
  /** `parts` has the function for each field, or nothing for one that has no elements. */
  combine(
    make: (args: readonly string[]) => string,
    fields: readonly string[],
    parts: readonly (string | undefined)[],
  ): string;
  /** The function for a value that `pattern` takes apart. */
  lambda(pattern: string, body: string): string;
  /** The function for a container, given that for its elements. */
  inside(inner: string): string;
}

const lambda = (pattern: string, body: string): string => `(\\${pattern} -> ${body})`;

export const WALKS: ReadonlyMap<Global, Walk> = new Map<Global, Walk>([
  [
    'Base Functor',
    {
      heading: (pattern) => `fmap f ${pattern}`,
      combine: (make, fields, parts) =>
        make(fields.map((field, place) => (parts[place] ? `(${parts[place]} ${field})` : field))),
      lambda,
      inside: (inner) => `(fmap ${inner})`,
    },
  ],
  [
    'Base Foldable',
    {
      heading: (pattern) => `foldr f z ${pattern}`,
      combine: (_, fields, parts) =>
        fields.reduceRight((rest, field, place) => (parts[place] ? `(${parts[place]} ${field} ${rest})` : rest), 'z'),
      lambda: (pattern, body) => lambda(`${pattern} z`, body),
      inside: (inner) => `(flip (foldr ${inner}))`,
    },
  ],
  [
    'Base Traversable',
    {
      heading: (pattern) => `traverse f ${pattern}`,
      combine(make, fields, parts) {
        const visited = fields.filter((_, place) => parts[place]);
        const actions = fields.flatMap((field, place) => (parts[place] ? `${parts[place]} ${field}` : []));
        return visited.length === 0
          ? `pure ${make(fields)}`
          : `${lambda(visited.join(' '), make(fields))} <$> ${actions.join(' <*> ')}`;
      },
      lambda,
      inside: (inner) => `(traverse ${inner})`,
    },
  ],
]);

/** The equations, and the containers that must be in the class too. `element` is the type's last parameter. */
export function walking(
  className: Global,
  cons: readonly [ConstructorInfo, readonly Type[]][],
  element: number,
): [string[], Type[]] {
  const walk = WALKS.get(className) as Walk;
  const containers: Type[] = [];
  function functionFor(field: Type): string | undefined {
    const type = known(field);
    if (!mentions(type, element)) return undefined;
    if (!Array.isArray(type)) return 'f';
    const [head, args] = spine(type);
    if (typeof head === 'string' && tupleSize(head) !== undefined) {
      const names = args.map((_, place) => `b${place + 1}`);
      const tuple = (parts: readonly string[]): string => `(${parts.join(', ')})`;
      return walk.lambda(tuple(names), walk.combine(tuple, names, args.map(functionFor)));
    }
    if (mentions(type[0], element)) throw new Underivable();
    containers.push(type[0]);
    return walk.inside(functionFor(type[1]) ?? '');
  }
  const equations = cons.map(([con, types]) => {
    const names = fieldNames(con, 'a');
    return `${walk.heading(built(con, names))} = ${walk.combine((args) => built(con, args), names, types.map(functionFor))}`;
  });
  return [equations, containers];
}

/** A method of a newtype: that of the type inside, with the constructor taken off and put on. `variable` is the class's. */
export function wrapping(con: ConstructorInfo, method: string, methodType: Type, variable: number): string {
  let count = 0;
  function convert(type: Type, value: string, wraps: boolean): string {
    if (!mentions(type, variable)) return value;
    const [head, args] = spine(type);
    const x = `x${++count}`;
    if (head === variable) {
      if (args.some((arg) => mentions(arg, variable))) throw new Underivable();
      return wraps ? `(${conName(con)} ${value})` : `(case ${value} of ${conName(con)} ${x} -> ${x})`;
    }
    const parts = asFunction(type);
    if (parts) return lambda(x, convert(parts[1], `(${value} ${convert(parts[0], x, !wraps)})`, wraps));
    if (typeof head === 'string' && tupleSize(head) !== undefined) {
      const names = args.map((_, place) => `${x}_${place}`);
      return `(case ${value} of (${names.join(', ')}) -> (${args.map((arg, place) => convert(arg, names[place], wraps)).join(', ')}))`;
    }
    if (typeof head !== 'string' || args.slice(0, -1).some((arg) => mentions(arg, variable))) throw new Underivable();
    return `(fmap ${lambda(x, convert(args[args.length - 1], x, wraps))} ${value})`;
  }
  return convert(methodType, method, true);
}
