import { formLayout } from '../../../fun/core/print.ts';
import type { Layout } from '../../../fun/core/print-value.ts';
import { compactText, plainLayoutOf } from '../../../fun/syntax/print.ts';
import type { Syntax } from '../../../fun/syntax/tree.ts';
import { LEVEL } from '../../../source/operators.ts';

/** Haskell's forms are quoted from the source. */
export function haskellLayoutOf(syntax: Syntax, limit = Infinity): Layout<Syntax> {
  const { span } = syntax;
  const asWritten = (level: number): Layout<Syntax> => [
    level,
    [compactText({ ...span, end: Math.min(span.end, span.start + 8 * limit) })],
  ];
  switch (syntax.kind) {
    case 'string':
      return formLayout(syntax, limit);
    case 'tuple':
    case 'comprehension':
      return asWritten(LEVEL.atom);
    case 'bindings':
    case 'match':
    case 'annotated':
      return asWritten(LEVEL.open);
    case 'lambda':
      if (syntax.params.some(({ hidden }) => hidden)) return asWritten(syntax.isSection ? LEVEL.atom : LEVEL.open);
      break;
    case 'apply':
      if (syntax.style === 'range' || (syntax.fn.kind === 'lambda' && syntax.fn.span === span))
        return asWritten(LEVEL.atom);
      if (syntax.style) return asWritten(LEVEL.open);
  }
  return plainLayoutOf(syntax, limit);
}
