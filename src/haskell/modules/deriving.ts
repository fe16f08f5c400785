import { quoted } from '../../base/text.ts';
import { programError } from '../../source/diagnostic.ts';
import { Source } from '../../source/source.ts';
import type { ConstructorInfo } from '../core/entities.ts';
import { bareName, base, type Global, prefixForm } from '../core/globals.ts';
import { DERIVED } from '../core/parts.ts';
import { applied, arityOf, known, type Predicate, Rigid, spine, splitArrows, type Type } from '../core/type.ts';
import { DEFAULT_FIXITY } from '../names/fixity.ts';
import { isBuiltIn, type Names } from '../names/scope.ts';
import { parseModule } from '../syntax/module.ts';
import type * as Written from '../syntax/tree.ts';
import { Underivable, WALKS, walking, wrapping } from '../types/derived-mapping.ts';
import { RECIPES } from '../types/derived-text.ts';
import { TypePrinter } from '../types/print.ts';
import { isSamePredicate } from '../types/solve.ts';
import { isSameType, leavesOf, mapType, substituteIn } from '../types/unify.ts';
import { numbered } from '../types/written.ts';
import { type Announced, addInstance } from './instances.ts';
import type { Unit } from './unit.ts';

/** The equations of an instance, and the constraints that they need. */
interface Plan {
  readonly equations: readonly string[];
  readonly needs: readonly Predicate[];
}

type Derived = Announced & Pick<Plan, 'needs'>;

const fieldTypes = (unit: Unit, { name }: ConstructorInfo): Type[] =>
  splitArrows(unit.entities.value(name).scheme?.type ?? name)[0];

/** A newtype is in a class if the type inside it is. `dropped` parameters come off the ends of both. */
function throughNewtype(unit: Unit, con: ConstructorInfo, given: Predicate, params: number, dropped: number): Plan {
  let [inner] = fieldTypes(unit, con);
  for (let param = params - 1; param >= params - dropped; param--) {
    const whole = known(inner);
    if (!Array.isArray(whole) || !isSameType(whole[1], param) || leavesOf([whole[0]]).includes(param))
      throw new Underivable();
    inner = whole[0];
  }
  const equations = unit.entities.type(given.className).members.map((method) => {
    const name = prefixForm(bareName(method));
    return `${name} = ${wrapping(con, name, unit.entities.value(method).scheme?.type ?? method, given.args.length)}`;
  });
  return { equations, needs: [{ ...given, args: [...given.args, inner] }] };
}

function planFor(
  unit: Unit,
  data: Written.DataDeclaration,
  given: Predicate,
  dropped: number,
  { span, isOfInside }: Written.Deriving,
): Plan {
  const { className } = given;
  const cons = unit.entities.constructorsOf(unit.global(data.name.name));
  const needing = (types: readonly Type[]): Predicate[] => types.map((type) => ({ className, args: [type] }));
  const recipe = isOfInside ? undefined : RECIPES.get(className);
  const alternatives = cons.map((con) => ({
    ...con,
    precedence: (unit.entities.value(con.name).fixity ?? DEFAULT_FIXITY).precedence,
  }));
  const cannot = (hint: string) =>
    programError({ message: `${quoted(bareName(className))} cannot be derived for ${data.name.name}`, span, hint });
  if (isOfInside && !data.isNewtype) throw cannot('`deriving newtype` is only for a `newtype`');
  if (recipe && (recipe.only?.[1](alternatives) ?? true))
    return {
      equations: recipe.equations(alternatives, data.name.name),
      needs: needing(cons.flatMap((con) => fieldTypes(unit, con))),
    };
  try {
    if (WALKS.has(className) && data.params.length > 0) {
      const [equations, containers] = walking(
        className,
        cons.map((con) => [con, fieldTypes(unit, con)]),
        data.params.length - 1,
      );
      return { equations, needs: needing(containers) };
    }
    if (data.isNewtype && dropped <= data.params.length)
      return throughNewtype(unit, cons[0], given, data.params.length, dropped);
  } catch (error) {
    if (!(error instanceof Underivable)) throw error;
    throw cannot('its last parameter is used where the instance cannot reach; write the instance by hand');
  }
  throw cannot(recipe?.only ? `that is only for a type that ${recipe.only[0]}` : 'write the instance by hand');
}

function derive(unit: Unit, data: Written.DataDeclaration, constraint: Written.Deriving): Derived {
  const { entities } = unit;
  const { span } = constraint;
  const type = unit.global(data.name.name);
  const given = unit.checker.reader.predicate(constraint, numbered(data.params), 1);
  const { kind, members: methods } = entities.type(given.className);
  const dropped = arityOf(splitArrows(kind)[0][given.args.length]);
  const { equations, needs } = planFor(unit, data, given, dropped, constraint);
  const variables = data.params.slice(0, data.params.length - dropped);
  const head = {
    ...given,
    args: [
      ...given.args,
      applied(
        type,
        variables.map((_, index) => index),
      ),
    ],
  };
  const source = new Source(DERIVED + new TypePrinter(variables).predicate(head), `${equations.join('\n')}\n`);
  const members = equations.length > 0 ? parseModule(source).declarations.filter((one) => one.kind === 'equation') : [];
  const own = [...entities.constructorsOf(type).map(({ name }) => name), ...methods];
  const byName = new Map(own.toReversed().map((one) => [bareName(one), one]));
  const meaning = ({ name }: Written.Name): Global => (isBuiltIn(name) ? name : (byName.get(name) ?? base(name)));
  const names: Names = { value: meaning, type: meaning };
  return {
    instance: addInstance(unit, head, variables, [], span),
    variables: numbered(variables),
    members,
    names,
    span,
    needs,
  };
}

/** Adds to an instance's context what its fields need of its variables, and says whether there was any more. */
function widen(unit: Unit, { instance, needs, span }: Derived): boolean {
  const { solver } = unit.checker;
  const rigids: Type[] = instance.variables.map((name) => new Rigid(name, 1));
  const open: Predicate[] = [];
  const pending = needs.map((need) => substituteIn(need, rigids));
  for (const predicate of pending) {
    if (spine(predicate.args[predicate.args.length - 1])[0] instanceof Rigid) open.push(predicate);
    else pending.push(...solver.unfold({ predicate, dictionary: {}, span, givens: undefined }, pending.length));
  }
  const before = instance.context.length;
  for (const { className, args } of open) {
    const numberedArgs = args.map((arg) =>
      mapType(arg, (leaf) => (rigids.includes(leaf) ? rigids.indexOf(leaf) : leaf)),
    );
    const predicate = { className, args: numberedArgs };
    if (!instance.context.some((other) => isSamePredicate(other, predicate)))
      instance.context = [...instance.context, predicate];
  }
  return instance.context.length > before;
}

// A context that is still growing after this many rounds always will be.
const MOST_ROUNDS = 50;

/** The instances that the declarations derive. Their contexts are found together, as each may need the others. */
export function deriveAll(unit: Unit, declarations: readonly Written.DataDeclaration[]): Announced[] {
  const { excuses } = unit.checker;
  let derived: Derived[] = [];
  for (const data of declarations.filter(({ name }) => !unit.entities.type(unit.global(name.name)).problem))
    for (const constraint of data.deriving) {
      const problem = unit.attempt(constraint.span, [], () => derived.push(derive(unit, data, constraint)));
      if (problem) excuses.set(constraint.className.name, problem);
    }
  for (let [round, hasGrown] = [0, true]; hasGrown && round < MOST_ROUNDS; round++) {
    hasGrown = false;
    derived = derived.filter((one) => {
      one.instance.problem = unit.attempt(one.span, [], () => {
        hasGrown = widen(unit, one) || hasGrown;
      });
      return !one.instance.problem;
    });
  }
  return derived;
}
