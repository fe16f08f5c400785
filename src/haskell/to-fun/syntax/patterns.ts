import type { Integer } from '../../../base/constant.ts';
import { preorder } from '../../../base/tree.ts';
import type { Literal, Text } from '../../../fun/core/forms.ts';
import type { Binder, Name } from '../../../fun/syntax/names.ts';
import type { Span } from '../../../source/source.ts';

export type Pattern =
  | Literal
  | Text
  | ({ readonly span: Span } & (
      | { readonly kind: 'wildcard' }
      /** `x`, or `x@pattern`. */
      | { readonly kind: 'variable'; readonly binder: Binder; readonly pattern?: Pattern }
      /** Also `[]`, `:`, tuples and booleans. */
      | { readonly kind: 'constructor'; readonly name: Name; readonly fields: readonly Pattern[] }
      /** `n + 1` */
      | { readonly kind: 'successor'; readonly binder: Binder; readonly by: Integer }
    ));

function subpatterns(pattern: Pattern): readonly Pattern[] {
  if (pattern.kind === 'constructor') return pattern.fields;
  return pattern.kind === 'variable' && pattern.pattern ? [pattern.pattern] : [];
}

export const partsOfPatterns = (patterns: readonly Pattern[]): Pattern[] =>
  patterns.flatMap((pattern) => [...preorder(pattern, subpatterns)]);

export const bindersIn = (patterns: readonly Pattern[]): Binder[] =>
  partsOfPatterns(patterns).flatMap((part) => ('binder' in part ? part.binder : []));
