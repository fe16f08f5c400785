import type { Text } from '../../../fun/core/forms.ts';
import type { Binder, Name } from '../../../fun/syntax/names.ts';
import type { Definition, Module, Syntax } from '../../../fun/syntax/tree.ts';
import { plainChildrenOf } from '../../../fun/syntax/tree.ts';
import type { Signature } from '../../../fun/syntax/types.ts';
import type { Span } from '../../../source/source.ts';
import type { Pattern } from './patterns.ts';
import type { TypeDeclaration } from './types.ts';

// What Haskell adds to FUN's tree. A definition with patterns or guards has hidden parameters, and a `match` on them.

declare module '../../../fun/syntax/tree.ts' {
  interface AddedForms {
    string: Text;
    tuple: Tuple;
    bindings: Bindings;
    match: Match;
    comprehension: Comprehension;
    annotated: Annotated;
  }
  interface Application {
    /** How the two arguments of `f a b` were written, if not after `f`: as `a + b`, as lines of a `do`, or as a range. */
    readonly style?: Style;
  }
  interface Lambda {
    /** Set for one that was written `(+ 1)`. If it has two parameters, the first is for the operand that is there. */
    readonly isSection?: boolean;
  }
}

export type Style = 'infix' | 'do' | 'range';

/** Haskell's `let`: the definitions see each other, and each is evaluated only where it is needed. */
export interface Bindings {
  readonly kind: 'bindings';
  readonly definitions: readonly Definition[];
  readonly body: Syntax;
  readonly span: Span;
}

/** A step of a guard or of a comprehension. `from` is `pattern <- source`. */
export type Qualifier = { readonly span: Span } & (
  | { readonly kind: 'test'; readonly test: Syntax }
  | { readonly kind: 'from'; readonly pattern: Pattern; readonly source: Syntax }
  | { readonly kind: 'let'; readonly definitions: readonly Definition[] }
);

/** `| qualifiers = body`. Where no guard is written there is one, with no qualifiers. */
export interface Guard {
  readonly qualifiers: readonly Qualifier[];
  readonly body: Syntax;
  readonly span: Span;
}

/** An equation, or an alternative of a `case`. */
export interface Clause {
  readonly patterns: readonly Pattern[];
  readonly guards: readonly Guard[];
  readonly where: readonly Definition[];
  readonly span: Span;
}

export interface Match {
  readonly kind: 'match';
  readonly of: 'equations' | 'case' | 'lambda' | 'binding';
  /** The function, if these are its equations. */
  readonly owner?: Binder;
  readonly subjects: readonly Syntax[];
  readonly clauses: readonly Clause[];
  readonly span: Span;
}

export interface Comprehension {
  readonly kind: 'comprehension';
  readonly element: Syntax;
  readonly qualifiers: readonly Qualifier[];
  /** The prelude's `++`, which joins the lists of an inner generator. */
  readonly append: Name;
  readonly span: Span;
}

export interface Tuple {
  readonly kind: 'tuple';
  readonly parts: readonly Syntax[];
  readonly span: Span;
}

/** `body :: type` */
export interface Annotated {
  readonly kind: 'annotated';
  readonly body: Syntax;
  readonly signature: Signature;
  readonly span: Span;
}

/** `plain` is FUN without Haskell's forms, `fun` has them too, and `haskell` also takes Haskell's side where they differ. */
export type Dialect = 'plain' | 'fun' | 'haskell';

/** What the header and the imports say about names. */
export interface Header {
  /** The module's own name. */
  name: string;
  /** The names that stand for the prelude before a dot. */
  readonly qualifiers: Set<string>;
  readonly hidden: Set<string>;
}

export interface HaskellModule extends Module {
  readonly dialect: Dialect;
  readonly header: Header;
  readonly types: readonly TypeDeclaration[];
}

const bodiesOf = (definitions: readonly Definition[]): Syntax[] => definitions.map(({ body }) => body);

export function expressionsIn(qualifier: Qualifier): Syntax[] {
  if (qualifier.kind === 'let') return bodiesOf(qualifier.definitions);
  return [qualifier.kind === 'test' ? qualifier.test : qualifier.source];
}

export function childrenOf(syntax: Syntax): readonly Syntax[] {
  switch (syntax.kind) {
    case 'string':
      return [];
    case 'annotated':
      return [syntax.body];
    case 'bindings':
      return [...bodiesOf(syntax.definitions), syntax.body];
    case 'tuple':
      return syntax.parts;
    case 'comprehension':
      return [...syntax.qualifiers.flatMap(expressionsIn), syntax.element];
    case 'match':
      return [
        ...syntax.subjects,
        ...syntax.clauses.flatMap(({ guards, where }) => [
          ...bodiesOf(where),
          ...guards.flatMap(({ qualifiers, body }) => [...qualifiers.flatMap(expressionsIn), body]),
        ]),
      ];
    default:
      return plainChildrenOf(syntax);
  }
}
