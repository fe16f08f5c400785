import type { Span } from '../../source/source.ts';

// Types, as they are written.

export type TypeSyntax =
  | { readonly kind: 'variable'; readonly name: string; readonly span: Span }
  /** Lists are named `[]`, and functions `->`. */
  | { readonly kind: 'named'; readonly name: string; readonly args: readonly TypeSyntax[]; readonly span: Span };

export const namedType = (name: string, args: readonly TypeSyntax[], span: Span): TypeSyntax => ({
  kind: 'named',
  name,
  args,
  span,
});

export interface Signature {
  readonly type: TypeSyntax;
  readonly span: Span;
}
