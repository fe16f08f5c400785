import type { DataType } from '../../../fun/core/data.ts';
import type { TypeSyntax } from '../../../fun/syntax/types.ts';
import type { Span } from '../../../source/source.ts';

// Constraints and declarations of types, as they are written. Tuple types are named `()`, `(,)`, …

/** `Eq a` */
export interface Constraint {
  readonly className: string;
  readonly variable: string;
  readonly span: Span;
}

declare module '../../../fun/syntax/types.ts' {
  interface Signature {
    readonly constraints?: readonly Constraint[];
  }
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
