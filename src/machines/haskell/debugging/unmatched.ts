import { take } from '../../../base/collections.ts';
import { bindersIn } from '../../../haskell/core/parts.ts';
import type { Binder, Clause, Pattern } from '../../../haskell/core/tree.ts';
import { Form, type Node } from '../code.ts';
import { cellsOf } from '../linking/scopes.ts';
import { Data, elementsOf, type Ref, ready } from '../values.ts';

// While an equation is being chosen its variables have no cells yet, but the user can already name them.

/** The equations or alternatives that are still to be tried, if one is being chosen. */
export function clausesAhead({ form, progress }: Node): readonly Clause[] {
  return form === Form.Clause && progress && 'clause' in progress && progress.guard === undefined
    ? progress.of.clauses.slice(progress.clause)
    : [];
}

/** The one whose patterns this node tries. */
export const clauseAt = (node: Node): Clause | undefined => clausesAhead(node)[0];

export const bindersOfClause = ({ patterns, where }: Clause): Binder[] =>
  [...bindersIn(patterns), ...where.map(({ binder }) => binder)].filter(({ isHidden }) => !isHidden);

/** Where the variables with these names are in the environment, in the order of the names. */
export function cellsNaming(node: Node, words: ReadonlySet<string>): number[] | undefined {
  if (clausesAhead(node).some((clause) => bindersOfClause(clause).some(({ name }) => words.has(name))))
    return undefined;
  const cells = [...cellsOf(node.scope)];
  return [...words].map((word) => cells.findIndex(({ binder }) => binder?.name === word && !binder.isHidden));
}

/** What a variable of these patterns will stand for, if the values are evaluated that far. */
export function partNamed(name: string, patterns: readonly Pattern[], subjects: readonly Ref[]): Ref | undefined {
  const pairs = patterns.map((pattern, place): [Pattern, Ref] => [pattern, subjects[place]]);
  for (const [pattern, ref] of pairs) {
    const value = ready(ref);
    if (pattern.kind === 'variable' && pattern.binder.name === name) return ref;
    if ('pattern' in pattern && pattern.pattern) pairs.push([pattern.pattern, ref]);
    else if (pattern.kind === 'list')
      pairs.push(
        ...take(elementsOf(ref), pattern.elements.length).map((element, place): [Pattern, Ref] => [
          pattern.elements[place],
          element,
        ]),
      );
    else if (pattern.kind === 'constructor' && value instanceof Data && value.con.name === pattern.name)
      pairs.push(...pattern.fields.map((field, place): [Pattern, Ref] => [field, value.fields[place]]));
  }
  return undefined;
}
