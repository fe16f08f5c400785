import type { Constant } from '../../base/constant.ts';
import type { Connective, Operator } from '../../source/operators.ts';
import type { Span } from '../../source/source.ts';

// FUN as it is written. `core.ts` has the smaller language that is left after lambda lifting.

export const PRIMITIVES = ['hd', 'tl', 'elist', 'not'] as const;
export type Primitive = (typeof PRIMITIVES)[number];

/** The place where a name is introduced. Two binders with one name are still two things. */
export interface Binder {
  readonly name: string;
  readonly span: Span;
}

export interface Literal {
  readonly kind: 'constant';
  readonly value: Constant;
  readonly span: Span;
}

export interface Nil {
  readonly kind: 'nil';
  readonly span: Span;
}

export interface Apply<Part> {
  readonly kind: 'apply';
  readonly fn: Part;
  readonly argument: Part;
  readonly span: Span;
}

export interface Operation<Part> {
  readonly kind: 'op';
  readonly operator: Operator;
  readonly left: Part;
  readonly right: Part;
  readonly span: Span;
}

export interface Construction<Part> {
  readonly kind: 'cons';
  readonly head: Part;
  readonly tail: Part;
  /** Set when it was written `[a, b]`, and its tail still is that list's rest. */
  readonly listed?: boolean;
  readonly span: Span;
}

export interface Conditional<Part> {
  readonly kind: 'if';
  readonly test: Part;
  readonly whenTrue: Part;
  readonly whenFalse: Part;
  /** Set when it was written `a && b` or `a || b`. */
  readonly sugar?: Connective;
  readonly span: Span;
}

/** The forms that the written and the core language share. */
export type Compound<Part> = Apply<Part> | Operation<Part> | Construction<Part> | Conditional<Part>;

export type Meaning =
  | { readonly kind: 'binder'; readonly binder: Binder }
  | { readonly kind: 'primitive'; readonly primitive: Primitive }
  | { readonly kind: 'boolean'; readonly value: boolean };

export interface Name {
  readonly kind: 'name';
  readonly name: string;
  readonly span: Span;
}

export interface Lambda {
  readonly kind: 'lambda';
  readonly params: readonly Binder[];
  readonly body: Syntax;
  readonly span: Span;
}

/** `name params = body`, at the top of the file or after `let`. */
export interface Definition {
  readonly binder: Binder;
  readonly params: readonly Binder[];
  readonly body: Syntax;
}

export interface Let {
  readonly kind: 'let';
  readonly definition: Definition;
  readonly body: Syntax;
  readonly span: Span;
}

export type Syntax =
  Literal | Nil | Name | Apply<Syntax> | Operation<Syntax> | Construction<Syntax> | Conditional<Syntax> | Lambda | Let;

export type TypeSyntax =
  | { readonly kind: 'int' | 'bool' }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'list'; readonly element: TypeSyntax }
  | { readonly kind: 'function'; readonly from: TypeSyntax; readonly to: TypeSyntax };

export interface Signature {
  readonly type: TypeSyntax;
  readonly span: Span;
}

export interface Declaration extends Definition {
  readonly signature?: Signature;
}

export interface Module {
  readonly declarations: readonly Declaration[];
  /** The program expression. No name refers to it. */
  readonly main: Declaration;
}

/** The parts of a compound form, in the order in which they are evaluated. */
export function partsOf<Part>(form: Compound<Part>): Part[] {
  switch (form.kind) {
    case 'apply':
      return [form.fn, form.argument];
    case 'op':
      return [form.left, form.right];
    case 'cons':
      return [form.head, form.tail];
    case 'if':
      return [form.test, form.whenTrue, form.whenFalse];
  }
}

/** The same form around other parts. */
export function withParts<Part extends { readonly kind: string; readonly listed?: boolean }>(
  form: Compound<unknown>,
  [first, second, third]: readonly Part[],
): Compound<Part> {
  const { span } = form;
  switch (form.kind) {
    case 'apply':
      return { kind: 'apply', fn: first, argument: second, span };
    case 'op':
      return { kind: 'op', operator: form.operator, left: first, right: second, span };
    case 'cons':
      return {
        kind: 'cons',
        head: first,
        tail: second,
        listed: form.listed && (second.kind === 'nil' || second.listed),
        span,
      };
    case 'if':
      return { kind: 'if', test: first, whenTrue: second, whenFalse: third, sugar: form.sugar, span };
  }
}

export function childrenOf(syntax: Syntax): Syntax[] {
  switch (syntax.kind) {
    case 'constant':
    case 'nil':
    case 'name':
      return [];
    case 'lambda':
      return [syntax.body];
    case 'let':
      return [syntax.definition.body, syntax.body];
    default:
      return partsOf(syntax);
  }
}
