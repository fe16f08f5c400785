import type { Diagnostic } from '../../source/diagnostic.ts';
import { type Span, spanning } from '../../source/source.ts';
import {
  type Apply,
  type Conditional,
  type Construction,
  type Literal,
  type Nil,
  type Operation,
  partsOf,
  type Text,
} from '../core/forms.ts';
import type { Binder, Name } from './names.ts';
import type { Pattern } from './patterns.ts';
import type { Signature, TypeDeclaration } from './types.ts';

// FUN as it is written. `core/expr.ts` has the smaller language that is left after lowering.

export interface Application extends Apply<Syntax> {
  /** How the two arguments of `f a b` were written, if not after `f`: as `a + b`, as lines of a `do`, or as a range. */
  readonly style?: 'infix' | 'do' | 'range';
}

export interface Lambda {
  readonly kind: 'lambda';
  readonly params: readonly Binder[];
  readonly body: Syntax;
  readonly span: Span;
  /** Set for one that was written `(+ 1)`. If it has two parameters, the first is for the operand that is there. */
  readonly isSection?: boolean;
}

/** `name params = body`. With patterns or guards, the parameters are hidden and the body is a `match` on them. */
export interface Definition {
  readonly binder: Binder;
  readonly params: readonly Binder[];
  readonly body: Syntax;
  readonly signature?: Signature;
}

/** One definition, which is evaluated first and sees itself only if it is a function. */
export interface Let {
  readonly kind: 'let';
  readonly definition: Definition;
  readonly body: Syntax;
  readonly span: Span;
}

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

type Plain =
  Literal | Nil | Name | Application | Operation<Syntax> | Construction<Syntax> | Conditional<Syntax> | Lambda | Let;

export type Syntax = Plain | Text | Tuple | Bindings | Match | Comprehension | Annotated;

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

export interface Module {
  readonly dialect: Dialect;
  readonly header: Header;
  readonly types: readonly TypeDeclaration[];
  readonly declarations: readonly Definition[];
  /** The program expression. No name refers to it. */
  readonly main: Definition;
  /** Set if the file has only declarations, and `main` is a stand-in. */
  readonly noMain?: Diagnostic;
}

export const bodiesOf = (definitions: readonly Definition[]): Syntax[] => definitions.map(({ body }) => body);

export function expressionsIn(qualifier: Qualifier): Syntax[] {
  if (qualifier.kind === 'let') return bodiesOf(qualifier.definitions);
  return [qualifier.kind === 'test' ? qualifier.test : qualifier.source];
}

export function childrenOf(syntax: Syntax): readonly Syntax[] {
  switch (syntax.kind) {
    case 'constant':
    case 'string':
    case 'nil':
    case 'name':
      return [];
    case 'lambda':
    case 'annotated':
      return [syntax.body];
    case 'let':
      return [syntax.definition.body, syntax.body];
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
      return partsOf(syntax);
  }
}

/** `[a, b]`, from its elements and its two brackets. */
export function listOfElements(elements: readonly Syntax[], open: Span, close: Span): Syntax {
  const nil: Syntax = { kind: 'nil', span: elements.length > 0 ? close : spanning(open, close) };
  return elements.reduceRight<Syntax>(
    (tail, head, index) => ({
      kind: 'cons',
      head,
      tail,
      listed: true,
      span: spanning(index === 0 ? open : head.span, close),
    }),
    nil,
  );
}
