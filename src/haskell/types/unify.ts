import { MAX_TYPE_SIZE } from '../../base/limits.ts';
import { known, type Predicate, Rigid, type Scheme, type Type, Unknown } from '../core/type.ts';

/** Why two types cannot be made the same. `left` and `right` are the parts that differ. */
export interface Clash {
  readonly kind: 'different' | 'infinite' | 'escape';
  readonly left: Type;
  readonly right: Type;
}

/** Sharing lets a short program have an astronomically large type. */
export class TypeTooLarge extends Error {}

export class TypeTooDeep extends TypeTooLarge {}

export const MAX_TYPE_DEPTH = 3_000;

/** Every part of the types that is no application. */
export function leavesOf(types: readonly Type[]): Type[] {
  const leaves: Type[] = [];
  const pending = types.toReversed();
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const type = known(next);
    if (Array.isArray(type)) pending.push(type[1], type[0]);
    else if (leaves.push(type) > MAX_TYPE_SIZE) throw new TypeTooLarge();
  }
  return leaves;
}

export const unknownsIn = (types: readonly Type[]): Unknown[] =>
  leavesOf(types).filter((leaf) => leaf instanceof Unknown);

/** The type with each part that is no application replaced. */
export function mapType(root: Type, replace: (leaf: Type) => Type): Type {
  let size = 0;
  function visit(part: Type, depth: number): Type {
    if (depth > MAX_TYPE_DEPTH) throw new TypeTooDeep();
    if (++size > 2 * MAX_TYPE_SIZE) throw new TypeTooLarge();
    const type = known(part);
    return Array.isArray(type) ? [visit(type[0], depth + 1), visit(type[1], depth + 1)] : replace(type);
  }
  return visit(root, 0);
}

/** Puts `args` for the variables of a scheme. One that they leave out stays as it is. */
export const substitute = (type: Type, args: readonly Type[]): Type =>
  args.length === 0 ? type : mapType(type, (leaf) => (typeof leaf === 'number' ? (args[leaf] ?? leaf) : leaf));

export const substituteIn = ({ className, args }: Predicate, types: readonly Type[]): Predicate => ({
  className,
  args: args.map((type) => substitute(type, types)),
});

export const mapScheme = ({ variables, context, type }: Scheme, replace: (leaf: Type) => Type): Scheme => ({
  variables,
  context: context.map(({ className, args }) => ({ className, args: args.map((arg) => mapType(arg, replace)) })),
  type: mapType(type, replace),
});

/** The pairs of parts in which two types differ, as far as they are known. */
function* differences(first: Type, second: Type): Generator<[Type, Type]> {
  const pending = [second, first];
  for (let size = 0; pending.length > 0; size++) {
    if (size > 2 * MAX_TYPE_SIZE) throw new TypeTooLarge();
    const [left, right] = [known(pending.pop() as Type), known(pending.pop() as Type)];
    if (left === right) continue;
    if (Array.isArray(left) && Array.isArray(right)) pending.push(right[1], left[1], right[0], left[0]);
    else yield [left, right];
  }
}

export const isSameType = (left: Type, right: Type): boolean => differences(left, right).next().done === true;

/** Whether a type is an instance of a pattern, whose variables go into `found`. It is `maybe` until more is known. */
export function match(pattern: Type, type: Type, found: Type[]): 'yes' | 'no' | 'maybe' {
  let verdict: 'yes' | 'maybe' = 'yes';
  for (const [left, right] of differences(pattern, type)) {
    if (typeof left === 'number' && found[left] === undefined) found[left] = right;
    else if (typeof left === 'number' && isSameType(found[left], right)) continue;
    else if (unknownsIn([right]).length > 0 && (right instanceof Unknown || typeof left === 'number'))
      verdict = 'maybe';
    else return 'no';
  }
  return verdict;
}

export class Unifier {
  level = 0;
  /** The unknowns that outlive a declaration and that it has decided. If it has an error, they are undecided again. */
  decided: Unknown[] = [];

  fresh(): Unknown {
    return new Unknown(this.level);
  }

  unify(first: Type, second: Type): Clash | undefined {
    if (known(first) === known(second)) return undefined;
    for (const [left, right] of differences(first, second)) {
      // The younger leads to the older, which keeps the chains short.
      const bindsRight = right instanceof Unknown && !(left instanceof Unknown && left.age > right.age);
      const [unknown, type] = bindsRight ? [right, left] : [left, right];
      const kind = unknown instanceof Unknown ? this.bind(unknown, type) : 'different';
      if (kind) return { kind, left, right };
    }
    return undefined;
  }

  private bind(unknown: Unknown, type: Type): Clash['kind'] | undefined {
    for (const leaf of Array.isArray(type) ? leavesOf([type]) : [type]) {
      if (leaf === unknown) return 'infinite';
      if (leaf instanceof Rigid && leaf.level > unknown.level) return 'escape';
      if (leaf instanceof Unknown) leaf.level = Math.min(leaf.level, unknown.level);
    }
    unknown.is = type;
    if (unknown.level === 0) this.decided.push(unknown);
    return undefined;
  }
}
