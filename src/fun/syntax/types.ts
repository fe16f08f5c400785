import type { Span } from '../../source/source.ts';
import type { DataType } from '../core/data.ts';

// Types and their declarations, as they are written.

export type TypeSyntax =
  | { readonly kind: 'variable'; readonly name: string; readonly span: Span }
  /** Lists are named `[]`, functions `->`, and tuples `()`, `(,)`, … */
  | { readonly kind: 'named'; readonly name: string; readonly args: readonly TypeSyntax[]; readonly span: Span };

export const namedType = (name: string, args: readonly TypeSyntax[], span: Span): TypeSyntax => ({
  kind: 'named',
  name,
  args,
  span,
});

/** `Eq a` */
export interface Constraint {
  readonly className: string;
  readonly variable: string;
  readonly span: Span;
}

export interface Signature {
  readonly constraints: readonly Constraint[];
  readonly type: TypeSyntax;
  readonly span: Span;
}

interface TypeHeading {
  readonly name: string;
  readonly params: readonly string[];
  /** That of its name. */
  readonly span: Span;
}

export interface DataDeclaration extends TypeHeading {
  readonly kind: 'data';
  readonly type: DataType;
  /** One for each constructor. */
  readonly alternatives: readonly { readonly span: Span; readonly fields: readonly TypeSyntax[] }[];
  /** As written. */
  readonly text: Span;
}

export interface Synonym extends TypeHeading {
  readonly kind: 'synonym';
  readonly body: TypeSyntax;
  readonly text: Span;
}

export type TypeDeclaration = DataDeclaration | Synonym;
