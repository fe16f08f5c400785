import { remembered } from '../../base/collections.ts';

export interface DataType {
  readonly name: string;
  readonly constructors: readonly Constructor[];
  /** The classes after `deriving`. */
  readonly derives: readonly string[];
}

export interface Constructor {
  readonly name: string;
  readonly arity: number;
  /** Set for an operator or a name with a fixity, which is shown between its two fields. */
  readonly precedence?: number;
  readonly type: DataType;
  /** Its place in the declaration, which decides the order of values. */
  readonly index: number;
}

export function dataType(
  name: string,
  alternatives: readonly Pick<Constructor, 'name' | 'arity' | 'precedence'>[],
  derives: readonly string[] = [],
): DataType {
  const constructors: Constructor[] = [];
  const type = { name, constructors, derives };
  for (const [index, alternative] of alternatives.entries()) constructors.push({ ...alternative, type, index });
  return type;
}

const tuples = new Map<number, DataType>();

/** `()`, `(,)`, `(,,)`, … */
export function tupleOf(size: number): Constructor {
  const name = `(${','.repeat(Math.max(0, size - 1))})`;
  return remembered(tuples, size, () => dataType(name, [{ name, arity: size }], ['Eq', 'Ord', 'Show'])).constructors[0];
}

export const isTuple = ({ name }: Constructor | DataType): boolean => name.startsWith('(');

export const isSymbolic = (name: string): boolean => /^[!#$%&*+./<=>?@\\^|~:-]+$/.test(name);

/** The name as it is written before its arguments, and between two of them. */
export const prefixName = (name: string): string => (isSymbolic(name) ? `(${name})` : name);
export const infixName = (name: string): string => (isSymbolic(name) ? name : `\`${name}\``);

/** What `show` must be told by the types: an empty list may be an empty string. */
export interface Shape {
  readonly isString: boolean;
  element(): Shape;
  field(con: Constructor, index: number): Shape;
}

export const ANY_SHAPE: Shape = { isString: false, element: () => ANY_SHAPE, field: () => ANY_SHAPE };
