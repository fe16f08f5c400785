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
} from '../core/forms.ts';
import type { Binder, Name } from './names.ts';
import type { Signature } from './types.ts';

// FUN as it is written. `core/expr.ts` has the smaller language that is left after lowering.

export interface Application extends Apply<Syntax> {}

export interface Lambda {
  readonly kind: 'lambda';
  readonly params: readonly Binder[];
  readonly body: Syntax;
  readonly span: Span;
}

/** `name params = body`. */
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

type Plain =
  Literal | Nil | Name | Application | Operation<Syntax> | Construction<Syntax> | Conditional<Syntax> | Lambda | Let;

/**
 * A language that is built on FUN adds its forms here, by merging with this interface. It then extends each class that
 * walks the tree, takes its own forms, and passes the rest on.
 */
// biome-ignore lint/suspicious/noEmptyInterface: FUN itself adds none
export interface AddedForms {}

export type Syntax = Plain | AddedForms[keyof AddedForms];

/** For the `default` of a switch over FUN's own cases, which only a fault in an extension can reach. */
export function notOwn({ kind }: { readonly kind: string }): never {
  throw new Error(`plain FUN has no ${kind}`);
}

export interface Module {
  readonly declarations: readonly Definition[];
  /** The program expression. No name refers to it. */
  readonly main: Definition;
  /** Set if the file has only declarations, and `main` is a stand-in. */
  readonly noMain?: Diagnostic;
}

export function plainChildrenOf(syntax: Syntax): readonly Syntax[] {
  switch (syntax.kind) {
    case 'constant':
    case 'nil':
    case 'name':
      return [];
    case 'lambda':
      return [syntax.body];
    case 'let':
      return [syntax.definition.body, syntax.body];
    case 'apply':
    case 'op':
    case 'cons':
    case 'if':
      return partsOf(syntax);
    default:
      return notOwn(syntax);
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
