import type { Constant } from '../../base/constant.ts';
import type { Connective, Operator } from '../../source/operators.ts';
import type { Span } from '../../source/source.ts';

// The forms of the slides' language. Programs as written and programs in the core are both built from them.

export const PRIMITIVES = ['hd', 'tl', 'elist', 'not'] as const;
export type Primitive = (typeof PRIMITIVES)[number];

/** One code point. */
export type Character = string;

export interface Form {
  readonly span: Span;
  /** Set on what a pattern became: a test of it, or the way to the part of a value that it names. */
  readonly role?: 'test' | 'part';
}

export interface Literal extends Form {
  readonly kind: 'constant';
  readonly value: Constant | Character;
}

/** A list of characters. */
export interface Text extends Form {
  readonly kind: 'string';
  readonly text: string;
}

export interface Nil extends Form {
  readonly kind: 'nil';
}

export interface Apply<Part> extends Form {
  readonly kind: 'apply';
  readonly fn: Part;
  readonly argument: Part;
}

export interface Operation<Part> extends Form {
  readonly kind: 'op';
  readonly operator: Operator;
  readonly left: Part;
  readonly right: Part;
}

export interface Construction<Part> extends Form {
  readonly kind: 'cons';
  readonly head: Part;
  readonly tail: Part;
  /** Set when it was written `[a, b]`, and its tail still is that list's rest. */
  readonly listed?: boolean;
}

export interface Conditional<Part> extends Form {
  readonly kind: 'if';
  readonly test: Part;
  readonly whenTrue: Part;
  readonly whenFalse: Part;
  /** Set when it was written `a && b` or `a || b`. */
  readonly sugar?: Connective;
}

export type Compound<Part> = Apply<Part> | Operation<Part> | Construction<Part> | Conditional<Part>;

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
  const { span, role } = form;
  switch (form.kind) {
    case 'apply':
      return { kind: 'apply', fn: first, argument: second, span };
    case 'op':
      return { kind: 'op', operator: form.operator, left: first, right: second, span, role };
    case 'cons':
      return {
        kind: 'cons',
        head: first,
        tail: second,
        listed: form.listed && (second.kind === 'nil' || second.listed),
        span,
      };
    case 'if':
      return { kind: 'if', test: first, whenTrue: second, whenFalse: third, sugar: form.sugar, span, role };
  }
}
