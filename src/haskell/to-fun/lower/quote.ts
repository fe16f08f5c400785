import type { Quotation } from '../../../fun/core/expr.ts';
import type { Context } from '../../../fun/lower/context.ts';
import { quotation } from '../../../fun/lower/quote.ts';
import type { Scope } from '../../../fun/lower/scope.ts';
import type { Lambda } from '../../../fun/syntax/tree.ts';
import { LEVEL } from '../../../source/operators.ts';
import type { Comprehension, Match } from '../syntax/tree.ts';

export const quoteSection = (section: Lambda, scope: Scope, context: Context): Quotation =>
  quotation([section.span], section, scope.fn.params.length - 1, LEVEL.atom, scope, context);

export function quoteCase(match: Match, scope: Scope, context: Context): Quotation {
  const alternatives = match.clauses.flatMap(({ span }) => ['; ', span]).slice(1);
  return quotation(['case ', null, ' of ', ...alternatives], match, scope.fn.params.length, LEVEL.open, scope, context);
}

/** The comprehension from its generator at `index` on. */
export function quoteGenerator(syntax: Comprehension, index: number, scope: Scope, context: Context): Quotation {
  const [own, ...later] = syntax.qualifiers.slice(index);
  const pattern = own.kind === 'from' ? own.pattern.span : own.span;
  const element = { ...syntax.span, end: syntax.qualifiers[0].span.start };
  const parts = [element, pattern, ' <- ', null, ...later.flatMap(({ span }) => [', ', span]), ']'];
  return quotation(parts, syntax, scope.fn.params.length, LEVEL.atom, scope, context);
}
