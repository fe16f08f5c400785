import { ACTION } from '../core/action.ts';
import { type ClassName, componentsOf, known, type Type } from './type.ts';

/** A type that is not in a class that it needs to be in. */
export interface Missing {
  readonly className: ClassName;
  readonly type: Type;
}

function belongs(type: Type, className: ClassName, isStrict: boolean): boolean {
  switch (type.kind) {
    case 'function':
      return false;
    case 'list':
      return className !== 'Enum';
    case 'rigid':
      return !isStrict || type.classes.includes(className) || (className === 'Eq' && type.classes.includes('Ord'));
    case 'data':
      if (isStrict || type.type === ACTION) return type.type.derives.includes(className);
      return className !== 'Enum' || type.type.constructors.every(({ arity }) => arity === 0);
    default:
      return true;
  }
}

/**
 * Requires a type and all its parts to be in a class. Unless `isStrict`, as Haskell is, a `deriving` or a signature's
 * constraint may be left unsaid.
 */
export function requireClass(whole: Type, className: ClassName, isStrict: boolean): Missing | undefined {
  const parts = new Set([known(whole)]);
  for (const type of parts) {
    if (!belongs(type, className, isStrict)) return { className, type };
    if (type.kind === 'unknown' && !type.classes.includes(className)) type.classes = [...type.classes, className];
    for (const component of componentsOf(type)) parts.add(known(component));
  }
  return undefined;
}
