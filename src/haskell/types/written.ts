import { type Recursion, recurse, type Within } from '../../base/recursion.ts';
import { plural, quoted } from '../../base/text.ts';
import { preorder } from '../../base/tree.ts';
import { programError } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import { type Entities, STAR, type TypeInfo } from '../core/entities.ts';
import type { Global } from '../core/globals.ts';
import { applied, arityOf, arrow, type Predicate, type Scheme, type Type, Unknown } from '../core/type.ts';
import type { Names } from '../names/scope.ts';
import type * as Written from '../syntax/tree.ts';
import { spineOf } from '../syntax/type.ts';
import { phrase } from './errors.ts';
import { leavesOf, substitute, Unifier } from './unify.ts';

/** What a type variable stands for, and its kind. */
export interface TypeVariable {
  readonly type: Type;
  readonly kind: Type;
}

export type TypeVariables = ReadonlyMap<string, TypeVariable>;

const partsOf = (type: Written.Type): readonly Written.Type[] => (type.kind === 'apply' ? [type.fn, ...type.args] : []);

export const partsOfTypes = (types: readonly Written.Type[]): Written.Type[] =>
  types.flatMap((type) => [...preorder(type, partsOf)]);

export const variablesIn = (types: readonly Written.Type[]): string[] => [
  ...new Set(partsOfTypes(types).flatMap((part) => (part.kind === 'variable' ? part.name : []))),
];

/** Numbered from `first`, each with a kind that is yet to be found. */
export const numbered = (names: readonly string[], first = 0): Map<string, TypeVariable> =>
  new Map(names.map((name, index) => [name, { type: first + index, kind: new Unknown(1) }]));

/** Turns written types into types: names are resolved, synonyms expanded and kinds checked. */
export class TypeReader {
  private readonly kinds = new Unifier();

  /** `rename` lets one type stand in for another. */
  constructor(
    private readonly names: Names,
    private readonly entities: Entities,
    private readonly rename: (name: Global) => Global = (name) => name,
  ) {}

  private infoOf(name: Written.Name): [Global, TypeInfo] {
    const global = this.rename(this.names.type(name));
    const info = this.entities.type(global);
    if (info.problem) throw programError(info.problem);
    return [global, info];
  }

  private requireKind(span: Span, actual: Type, wanted: Type): void {
    if (!this.kinds.unify(actual, wanted)) return;
    const missing = arityOf(actual) - arityOf(wanted);
    throw programError({
      message:
        missing > 0
          ? `${phrase(span)} needs ${plural(missing, 'more type')} after it`
          : `${phrase(span)} has too many types after it, or is of the wrong kind`,
      span,
      hint:
        missing > 0
          ? 'as in `Maybe Int` or `Tree a`, in brackets if it is an argument'
          : 'this place is for a type that still lacks an argument, as `Maybe` does',
    });
  }

  /** The arguments of something whose kind is `kind`, and the kind that is left. */
  private *args(
    head: Span,
    kind: Type,
    written: readonly Written.Type[],
    variables: TypeVariables,
  ): Within<Type, [Type[], Type]> {
    let rest = kind;
    const args: Type[] = [];
    for (const [index, arg] of written.entries()) {
      const [from, to] = [new Unknown(1), new Unknown(1)];
      if (this.kinds.unify(rest, arrow(from, to)))
        throw programError({
          message: `${phrase(head)} takes ${index === 0 ? 'no types' : plural(index, 'type')} after it, but has ${written.length}`,
          span: arg.span,
          hint: 'is a `->` or a pair of brackets missing?',
        });
      rest = to;
      args.push(yield this.read(arg, variables, from));
    }
    return [args, rest];
  }

  type(written: Written.Type, variables: TypeVariables, kind: Type = STAR): Type {
    return recurse(this.read(written, variables, kind));
  }

  private *read(written: Written.Type, variables: TypeVariables, kind: Type): Recursion<Type> {
    const { head, args: given } = spineOf(written);
    if (head.kind === 'variable') {
      const variable = variables.get(head.name);
      const hint = 'the name of a type starts with a capital; a parameter is listed before the `=`';
      if (!variable)
        throw programError({
          message: `the type variable ${quoted(head.name)} is not declared`,
          span: head.span,
          hint,
        });
      const [args, rest] = yield* this.args(head.span, variable.kind, given, variables);
      this.requireKind(written.span, rest, kind);
      return applied(variable.type, args);
    }
    const [name, { sort, params, body, kind: own }] = this.infoOf(head.name);
    if (sort === 'class') {
      const hint = `write \`${head.name.name} a => …\`, and use \`a\` here`;
      throw programError({ message: `${phrase(head.span)} is a class, not a type`, span: head.span, hint });
    }
    const [args, rest] = yield* this.args(head.span, own, given, variables);
    this.requireKind(written.span, rest, kind);
    if (body === undefined) return applied(name, args);
    if (args.length < params.length)
      throw programError({
        message: `the synonym ${phrase(head.span)} needs all its ${plural(params.length, 'argument')}`,
        span: written.span,
      });
    return applied(substitute(body, args), args.slice(params.length));
  }

  /** With `lacking`, that many of its arguments are left out. */
  predicate({ className, args: written, span }: Written.Constraint, variables: TypeVariables, lacking = 0): Predicate {
    const [name, { sort, params, kind }] = this.infoOf(className);
    if (sort !== 'class')
      throw programError({ message: `${quoted(className.name)} is a type, not a class`, span: className.span });
    if (written.length + lacking !== params.length)
      throw programError({
        message: `the class ${quoted(className.name)} takes ${plural(params.length, 'type')}`,
        span,
        hint: 'a type with arguments needs brackets: `Show (Tree a)`',
      });
    return { className: name, args: recurse(this.args(className.span, kind, written, variables))[0] };
  }

  /** The variables that are not in `outer` are numbered after `leading`, and come with their kinds. */
  scheme(
    signature: Written.Signature,
    outer: TypeVariables,
    leading: readonly string[] = [],
  ): { scheme: Scheme; own: TypeVariables } {
    const mentioned = variablesIn([signature.type, ...signature.context.flatMap(({ args }) => args)]);
    const names = signature.quantified ?? mentioned.filter((name) => !outer.has(name));
    const own = numbered(names, leading.length);
    const variables = new Map([...outer, ...own]);
    const context = signature.context.map((constraint) => this.predicate(constraint, variables));
    const type = this.type(signature.type, variables);
    const used = leavesOf([type]);
    for (const [index, { args }] of context.entries()) {
      const isIdle = (leaf: Type): boolean =>
        typeof leaf === 'number' && leaf >= leading.length && !used.includes(leaf);
      if (args.length === 1 && leavesOf(args).some(isIdle) && context.every((other) => other.args.length === 1))
        throw programError({
          message: 'this constraint is on a variable that the type does not have',
          span: signature.context[index].span,
        });
    }
    return { scheme: { variables: [...leading, ...names], context, type }, own };
  }
}
