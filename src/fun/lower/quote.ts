import { preorder } from '../../base/tree.ts';
import { LEVEL } from '../../source/operators.ts';
import { type Span, textOf } from '../../source/source.ts';
import type { Quotation } from '../core/expr.ts';
import { compactText } from '../syntax/print.ts';
import { type Comprehension, childrenOf, type Lambda, type Match, type Syntax } from '../syntax/tree.ts';
import type { Context } from './context.ts';
import { type Access, select } from './paths.ts';
import { entryOf, type Scope } from './scope.ts';

// A function with no name shows as its text, with the values that it has captured in place of their variables.

/** Words of our own, a stretch of the source, or the place of the last parameter. */
type Part = string | Span | null;

function quotation(
  parts: readonly Part[],
  syntax: Syntax,
  given: number,
  level: number,
  scope: Scope,
  { lifter, resolver }: Context,
): Quotation {
  const slots = lifter.slotsOf(scope.fn).slice(0, given);
  const hole = ({ slot, path }: Access, span: Span, own: number): Quotation['pieces'][number] => ({
    node: select({ kind: 'variable', name: slot.binder.name, index: slots.indexOf(slot), span }, path),
    level: own,
  });
  const uses = [...preorder(syntax, childrenOf)]
    .flatMap((part) => {
      const binder = resolver.binderOf(part);
      const entry = binder && entryOf(binder, scope);
      const isOperator = part.kind === 'name' && !part.binder && textOf(part.span) !== part.name;
      return entry?.kind === 'variable' && slots.includes(entry.slot) && !isOperator ? { span: part.span, entry } : [];
    })
    .sort((a, b) => a.span.start - b.span.start);
  const pieces = parts.flatMap((part) => {
    if (part === null) return hole({ slot: slots[given - 1], path: [] }, syntax.span, LEVEL.open);
    if (typeof part === 'string') return part;
    let { start } = part;
    const inside = uses.filter(({ span }) => part.start <= span.start && span.end <= part.end);
    const before = inside.flatMap(({ span, entry }) => {
      const text = compactText({ ...part, start, end: span.start });
      // The value brings its own brackets, if it needs any.
      const isBracketed = text.endsWith('(') && span.source.text[span.end] === ')';
      start = span.end + Number(isBracketed);
      return [isBracketed ? text.slice(0, -1) : text, hole(entry, span, LEVEL.atom)];
    });
    return [...before, compactText({ ...part, start })];
  });
  return { given, level, pieces };
}

export function quoteLambda(lambda: Lambda, scope: Scope, context: Context): Quotation {
  const awaited = lambda.isSection ? 1 : lambda.params.length;
  return quotation(
    [lambda.span],
    lambda,
    scope.fn.params.length - awaited,
    lambda.isSection ? LEVEL.atom : LEVEL.open,
    scope,
    context,
  );
}

export function quoteCase(match: Match, scope: Scope, context: Context): Quotation {
  const alternatives = match.clauses.flatMap(({ span }) => ['; ', span]).slice(1);
  return quotation(['case ', null, ' of ', ...alternatives], match, scope.fn.params.length, LEVEL.open, scope, context);
}

/** The comprehension from its generator at `index` on. */
export function quoteGenerator(syntax: Comprehension, index: number, scope: Scope, context: Context): Quotation {
  const [own, ...later] = syntax.qualifiers.slice(index);
  const pattern = own.kind === 'from' ? own.pattern.span : own.span;
  const element = { ...syntax.span, start: syntax.span.start, end: syntax.qualifiers[0].span.start };
  const parts = [element, pattern, ' <- ', null, ...later.flatMap(({ span }) => [', ', span]), ']'];
  return quotation(parts, syntax, scope.fn.params.length, LEVEL.atom, scope, context);
}
