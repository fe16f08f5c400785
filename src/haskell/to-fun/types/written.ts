import { remembered } from '../../../base/collections.ts';
import { MAX_TYPE_SIZE } from '../../../base/limits.ts';
import { type Recursion, recurse } from '../../../base/recursion.ts';
import { didYouMean } from '../../../base/suggest.ts';
import { plural, quoted } from '../../../base/text.ts';
import { ACTION, RETURN, THEN } from '../../../fun/core/action.ts';
import { type Constructor, tupleOf } from '../../../fun/core/data.ts';
import type { Signature, TypeSyntax } from '../../../fun/syntax/types.ts';
import { CHAR, dataOf, INT, STRING, type Type } from '../../../fun/types/type.ts';
import { tooLarge } from '../../../fun/types/unify.ts';
import type { Maker } from '../../../fun/types/written.ts';
import { maker, PLAIN_TYPES } from '../../../fun/types/written.ts';
import { programError } from '../../../source/diagnostic.ts';
import type { HaskellNamespace } from '../names/namespace.ts';
import { refusalOf } from '../syntax/refusals.ts';
import type { Synonym, TypeDeclaration } from '../syntax/types.ts';
import type { ClassName } from './classes.ts';

// From written types to the checker's, where they may name declarations, synonyms and classes.

const BUILT_IN: ReadonlyMap<string, Maker> = new Map([
  ...PLAIN_TYPES,
  ['Integer', maker(0, () => INT)],
  ['Char', maker(0, () => CHAR)],
  ['String', maker(0, () => STRING)],
  ['IO', maker(1, (args) => dataOf(ACTION, args))],
]);

export const tupleType = (parts: readonly Type[]): Type => dataOf(tupleOf(parts.length).type, parts);
export const OUTPUT = dataOf(ACTION, [tupleType([])]);

type Variables = (syntax: TypeSyntax) => Type;

const paramsAs =
  ({ name: owner, params }: TypeDeclaration, args: readonly Type[]): Variables =>
  ({ name, span }) => {
    if (params.includes(name)) return args[params.indexOf(name)];
    const hint = `declare it after the name of the type: \`${[owner, ...params, name].join(' ')} = …\``;
    throw programError({
      message: `the type variable ${quoted(name)} is not a parameter of ${quoted(owner)}`,
      span,
      hint,
    });
  };

function convert(whole: TypeSyntax, outermost: Variables, namespace: HaskellNamespace): Type {
  const expanding = new Set<Synonym>();
  let expansions = 0;
  function* visit(syntax: TypeSyntax, variables: Variables): Recursion<Type> {
    if (syntax.kind === 'variable') return variables(syntax);
    const { name, span } = syntax;
    const args: Type[] = [];
    for (const argument of syntax.args) args.push(yield visit(argument, variables));
    if (name.startsWith('(')) return tupleType(args);
    const found = namespace.type(name, span, BUILT_IN);
    // FUN lets a type variable be a capital.
    if (!found && name.length === 1 && namespace.module.dialect !== 'haskell') return variables(syntax);
    if (!found) {
      const hint =
        didYouMean(name, [...BUILT_IN.keys(), ...namespace.typeNames()]) ?? 'declare it with `data` or `type`';
      throw programError(refusalOf(name, span) ?? { message: `there is no type ${quoted(name)}`, span, hint });
    }
    const arity = found.kind === 'built-in' ? found.arity : found.params.length;
    if (arity !== args.length) {
      const hint =
        args.length < arity ? `a type with arguments needs brackets as a field: \`(${name} a)\`` : 'is a `->` missing?';
      throw programError({
        message: `the type ${quoted(name)} takes ${plural(arity, 'argument')}, but is given ${args.length}`,
        span,
        hint,
      });
    }
    if (found.kind !== 'synonym') return found.kind === 'data' ? dataOf(found.type, args) : found.make(args);
    if (expanding.has(found))
      throw programError({
        message: `the type ${quoted(name)} contains itself`,
        span,
        hint: 'only a `data` type can be recursive',
      });
    if (++expansions > MAX_TYPE_SIZE) throw tooLarge(whole.span);
    expanding.add(found);
    const expanded = yield visit(found.body, paramsAs(found, args));
    expanding.delete(found);
    return expanded;
  }
  return recurse(visit(whole, outermost));
}

/** `variable` makes the type for each of its variables, once. */
export function typeOfSignature(
  { type, constraints = [] }: Signature,
  variable: (name: string, classes: readonly ClassName[]) => Type,
  namespace: HaskellNamespace,
): Type {
  const made = new Map<string, Type>();
  const make = (name: string): Type => {
    const classes = constraints.filter((constraint) => constraint.variable === name).map(({ className }) => className);
    if (classes.some((className) => /^(Num|Real|Integral)$/.test(className))) return INT;
    return variable(
      name,
      [...new Set(classes)].filter((className): className is ClassName => /^(Eq|Ord|Show|Enum)$/.test(className)),
    );
  };
  return convert(type, ({ name }) => remembered(made, name, () => make(name)), namespace);
}

/** The types of a constructor's fields, in a value whose type has the arguments `args`. */
export function fieldTypes(con: Constructor, args: readonly Type[], namespace: HaskellNamespace): readonly Type[] {
  if (con.type === ACTION) return con === THEN ? [OUTPUT, OUTPUT] : con === RETURN ? [tupleType([])] : [STRING];
  const declaration = namespace.declarationOf(con.type);
  if (!declaration) return args;
  return declaration.alternatives[con.index].fields.map((field) =>
    convert(field, paramsAs(declaration, args), namespace),
  );
}

/** A constructor's fields and the type that it makes, with variables from `fresh`. */
export function constructorType(
  con: Constructor,
  fresh: () => Type,
  namespace: HaskellNamespace,
): { fields: readonly Type[]; result: Type } {
  const args = Array.from({ length: namespace.declarationOf(con.type)?.params.length ?? con.arity }, () => fresh());
  return { fields: fieldTypes(con, args, namespace), result: con.type === ACTION ? OUTPUT : dataOf(con.type, args) };
}

/** Throws if a declaration mentions a type wrongly. */
export function checkTypeDeclaration(declaration: TypeDeclaration, namespace: HaskellNamespace): void {
  const parts =
    declaration.kind === 'synonym' ? [declaration.body] : declaration.alternatives.flatMap(({ fields }) => fields);
  const variables = paramsAs(
    declaration,
    declaration.params.map(() => INT),
  );
  for (const part of parts) convert(part, variables, namespace);
}
