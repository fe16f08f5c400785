import { ACTION } from '../../../fun/core/action.ts';
import type { TypeVariable, Unknown } from '../../../fun/types/type.ts';
import { componentsOf, known, type Type, unknown } from '../../../fun/types/type.ts';
import type { Clash, Objection } from '../../../fun/types/unify.ts';
import { Unifier } from '../../../fun/types/unify.ts';
import type { Span } from '../../../source/source.ts';

/** The classes that say something of a type. Every number is an integer, so `Num a` just makes `a` that. */
export type ClassName = 'Eq' | 'Ord' | 'Show' | 'Enum';

declare module '../../../fun/types/type.ts' {
  interface TypeVariable {
    classes?: readonly ClassName[];
    /** If it is quantified: the types that the uses of its function put in its place. */
    instances?: Type[];
  }
}

export const classesOf = ({ classes = [] }: TypeVariable): readonly ClassName[] => classes;

/** A type that is not in a class that it needs to be in. */
interface Missing {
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
      return (
        !isStrict || classesOf(type).includes(className) || (className === 'Eq' && classesOf(type).includes('Ord'))
      );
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
function requireClass(whole: Type, className: ClassName, isStrict: boolean): Missing | undefined {
  const parts = new Set([known(whole)]);
  for (const type of parts) {
    if (!belongs(type, className, isStrict)) return { className, type };
    if (type.kind === 'unknown' && !classesOf(type).includes(className)) type.classes = [...classesOf(type), className];
    for (const component of componentsOf(type)) parts.add(known(component));
  }
  return undefined;
}

const ABILITIES = { Eq: 'compared', Ord: 'put in order', Show: 'shown', Enum: 'counted through' };

function missingHint({ className, type }: Missing): string | undefined {
  if (type.kind === 'function') return 'that is a function: is an argument, or a pair of brackets, missing?';
  if (type.kind === 'rigid') return `add \`${className} ${type.name} =>\` to the signature`;
  const canDerive = type.kind === 'data' && type.type !== ACTION && className !== 'Enum';
  return canDerive ? `add \`deriving ${className}\` to the declaration of ${type.type.name}` : undefined;
}

const objectionTo =
  (missing: Missing): Objection =>
  (role, show) => ({
    message: `${role} needs ${missing.className}, but values of type \`${show(missing.type)}\` cannot be ${ABILITIES[missing.className]}`,
    hint: missingHint(missing),
  });

/** Unification in which a variable may stand only for the types of some classes. */
export class ClassUnifier extends Unifier {
  constructor(
    private readonly isStrict: boolean,
    /** Whether each quantified variable is to remember its instances. */
    private readonly records: boolean,
  ) {
    super();
  }

  override fresh(...classes: readonly ClassName[]): Type {
    const variable = unknown(this.level);
    variable.classes = classes;
    return variable;
  }

  protected override instanceOf(variable: Unknown): Type {
    const instance = this.fresh(...classesOf(variable));
    if (this.records) {
      variable.instances ??= [];
      variable.instances.push(instance);
    }
    return instance;
  }

  protected override solve(variable: Unknown, solution: Type, span: Span): Clash | undefined {
    const clash = super.solve(variable, solution, span);
    if (clash) return clash;
    const missing = classesOf(variable)
      .map((name) => requireClass(solution, name, this.isStrict))
      .find(Boolean);
    return missing && objectionTo(missing);
  }
}
