import { preorder } from '../../base/tree.ts';
import { LEVEL } from '../../source/operators.ts';
import { type Span, textOf } from '../../source/source.ts';
import type { Quotation } from '../core/expr.ts';
import { compactText } from '../syntax/print.ts';
import type { Lambda, Syntax } from '../syntax/tree.ts';
import type { Context } from './context.ts';
import { type Access, select } from './paths.ts';
import { entryOf, type Scope } from './scope.ts';

// A function with no name shows as its text, with the values that it has captured in place of their variables.

/** Words of our own, a stretch of the source, or the place of the last parameter. */
type Part = string | Span | null;

export function quotation(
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
  const uses = [...preorder(syntax, (part) => resolver.childrenOf(part))]
    .flatMap((part): { span: Span; entry?: Access }[] => {
      const binder = resolver.binderOf(part);
      const entry = binder && entryOf(binder, scope);
      const isOperator = part.kind === 'name' && !part.binder && textOf(part.span) !== part.name;
      if (entry?.kind === 'variable' && slots.includes(entry.slot) && !isOperator) return [{ span: part.span, entry }];
      const isOwn =
        binder?.span.source === syntax.span.source &&
        syntax.span.start <= binder.span.start &&
        binder.span.end <= syntax.span.end;
      const isWritten = part.kind === 'name' && textOf(part.span).replaceAll('`', '') === part.name;
      return isWritten && !isOwn ? [{ span: part.span }] : [];
    })
    .sort((a, b) => a.span.start - b.span.start);
  const pieces = parts.flatMap((part) => {
    if (part === null) return hole({ slot: slots[given - 1], path: [] }, syntax.span, LEVEL.open);
    if (typeof part === 'string') return part;
    let { start } = part;
    const inside = uses.filter(({ span }) => part.start <= span.start && span.end <= part.end);
    const before = inside.flatMap(({ span, entry }): Quotation['pieces'] => {
      if (span.start < start) return [];
      const text = compactText({ ...part, start, end: span.start });
      start = span.end;
      if (!entry) return [text, { free: textOf(span) }];
      // The value brings its own brackets, if it needs any.
      const isBracketed = text.endsWith('(') && span.source.text[span.end] === ')';
      start = span.end + Number(isBracketed);
      return [isBracketed ? text.slice(0, -1) : text, hole(entry, span, LEVEL.atom)];
    });
    return [...before, compactText({ ...part, start })];
  });
  return { given, level, pieces };
}

export const quoteLambda = (lambda: Lambda, scope: Scope, context: Context): Quotation =>
  quotation([lambda.span], lambda, scope.fn.params.length - lambda.params.length, LEVEL.open, scope, context);
