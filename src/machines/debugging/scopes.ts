import { remembered } from '../../base/collections.ts';
import { Failure } from '../../source/diagnostic.ts';
import type { Source } from '../../source/source.ts';
import { tokenize, type Vocabulary } from '../../source/tokens.ts';

/**
 * For an expression that will be tried at many positions: prepares it once for each scope that is asked for. Throws if
 * it is valid in none of `scopes`.
 */
export function preparedByScope<Scope, Prepared>(
  expression: Source,
  vocabulary: Vocabulary,
  scopes: Iterable<Scope>,
  namesIn: (scope: Scope) => Iterable<string>,
  prepareIn: (scope: Scope) => Prepared | Failure,
): (scope: Scope) => Prepared | Failure {
  const byScope = new Map<Scope, Prepared | Failure>();
  const outcomeIn = (scope: Scope): Prepared | Failure => remembered(byScope, scope, () => prepareIn(scope));

  // The scope that binds the most of its names has the most telling error.
  const mentioned = new Set(tokenize(expression, vocabulary).map(({ text }) => text));
  const [best, ...others] = [...new Set(scopes)]
    .map((scope) => ({ scope, relevance: [...namesIn(scope)].filter((name) => mentioned.has(name)).length }))
    .sort((a, b) => b.relevance - a.relevance);
  const first = outcomeIn(best.scope);
  const fails = ({ scope, relevance }: typeof best): boolean => relevance === 0 || outcomeIn(scope) instanceof Failure;
  if (first instanceof Failure && others.every(fails)) throw first;
  return outcomeIn;
}
