import { preorder } from '../../../base/tree.ts';
import type { Entities } from '../../../haskell/core/entities.ts';
import { base } from '../../../haskell/core/globals.ts';
import { bindersIn, subexpressions } from '../../../haskell/core/parts.ts';
import type { Binder, Expr, Parameter, Qualifier } from '../../../haskell/core/tree.ts';
import { splitArrows, type Type } from '../../../haskell/core/type.ts';
import type { Surroundings } from '../../../haskell/query.ts';
import { match, substitute } from '../../../haskell/types/unify.ts';
import type { Scope } from '../code.ts';
import type { Dictionaries } from '../linking/dictionaries.ts';
import { cellsOf } from '../linking/scopes.ts';
import { Data, type Ref, ready, Scalar } from '../values.ts';

// Enough to find the type of the elements of a list of pairs, or of a tree.
const DEEPEST_LOOK = 4;
const ANY: Type = 0;

/** A value's type, as far as its evaluated parts show it. */
export function typeOfValue(ref: Ref, entities: Entities, depth = DEEPEST_LOOK): Type {
  const value = ready(ref);
  if (value instanceof Scalar) return base(value.sort);
  const scheme = value instanceof Data && depth > 0 ? entities.findValue(value.con.name)?.scheme : undefined;
  if (!(value instanceof Data) || !scheme) return ANY;
  const [fields, whole] = splitArrows(scheme.type);
  const found: Type[] = [];
  for (const [place, field] of fields.entries()) {
    const own: Type[] = [];
    match(field, typeOfValue(value.fields[place], entities, depth - 1), own);
    for (const [variable, type] of own.entries())
      if (typeof (found[variable] ?? ANY) === 'number') found[variable] = type;
  }
  return substitute(
    whole,
    scheme.variables.map((_, variable) => found[variable] ?? ANY),
  );
}

/** Outermost first. A library keeps no types for its variables, and without one an overloaded variable cannot be used. */
export const bindersOf = (scope: Scope): Binder[] =>
  [...cellsOf(scope)]
    .flatMap(({ binder, generic }) => (binder && !binder.isHidden && (binder.scheme || !generic) ? binder : []))
    .reverse();

function parametersIn(expr: Expr): readonly Parameter[] {
  if (expr.kind === 'annotated') return expr.parameters ?? [];
  const clauses = expr.kind === 'function' || expr.kind === 'case' ? expr.clauses : [];
  return (expr.kind === 'let' ? expr.bindings : clauses.flatMap(({ where }) => where)).flatMap(
    ({ parameters }) => parameters ?? [],
  );
}

/** What the dictionaries that some code was linked with say of the type variables in its text. */
export function typesFromDictionaries(
  scope: Scope,
  entities: Entities,
  dictionaries: Dictionaries,
): Surroundings['actual'] {
  const definition = entities.definition(scope.definition);
  const parameters = definition
    ? [...definition.parameters, ...[...preorder(definition.body, subexpressions)].flatMap(parametersIn)]
    : [];
  return parameters.flatMap(({ id, predicate }) => {
    const dict = scope.dictionaries.get(id);
    return dict && predicate
      ? dictionaries.typesOf(dict).map((type, place) => [predicate.args[place], type] as const)
      : [];
  });
}

function introducedBy(expr: Expr): Binder[][] {
  const inQualifiers = (qualifiers: readonly Qualifier[]): Binder[] =>
    qualifiers.flatMap((one) =>
      one.kind === 'let'
        ? one.bindings.map(({ binder }) => binder)
        : one.kind === 'from'
          ? bindersIn([one.pattern])
          : [],
    );
  if (expr.kind === 'let') return [expr.bindings.map(({ binder }) => binder)];
  if (expr.kind === 'comprehension') return [inQualifiers(expr.qualifiers)];
  if (expr.kind !== 'function' && expr.kind !== 'case') return [];
  return expr.clauses.map(({ patterns, where, guards }) => [
    ...bindersIn(patterns),
    ...where.map(({ binder }) => binder),
    ...guards.flatMap(({ qualifiers }) => inQualifiers(qualifiers)),
  ]);
}

/** For each place in a definition that brings one of these names into scope: its variables, after the others that have one. */
export function scopesNaming(body: Expr, words: ReadonlySet<string>): Binder[][] {
  const groups = [...preorder(body, subexpressions)]
    .flatMap(introducedBy)
    .map((group) => group.filter(({ name, isHidden }) => words.has(name) && !isHidden));
  return groups.filter((group) => group.length > 0).map((group) => [...groups.flat(), ...group]);
}
