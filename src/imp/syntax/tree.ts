import type { Constant } from '../../base/constant.ts';
import { type Recursion, recurse } from '../../base/recursion.ts';
import { preorder } from '../../base/tree.ts';
import type { Connective, Operator } from '../../source/operators.ts';
import { type Span, spanning } from '../../source/source.ts';

interface Placed {
  readonly span: Span;
}

export interface Location extends Placed {
  readonly kind: 'location';
  readonly name: string;
}

export interface Operation extends Placed {
  readonly kind: 'op';
  /** A connective is one only on a machine that evaluates both of its operands. */
  readonly operator: Operator | Connective;
  readonly left: Phrase;
  readonly right: Phrase;
}

export interface Conditional extends Placed {
  readonly kind: 'if';
  readonly test: Phrase;
  readonly whenTrue: Phrase;
  readonly whenFalse: Phrase;
  /** Set when it was written `a && b` or `a || b`. */
  readonly sugar?: Connective;
}

export interface Loop extends Placed {
  readonly kind: 'while';
  readonly test: Phrase;
  readonly body: Phrase;
}

/** As in the slides, expressions and commands are one syntax, told apart by their types. */
export type Phrase =
  | (Placed & { readonly kind: 'constant'; readonly value: Constant })
  | Location
  | Operation
  | (Placed & { readonly kind: 'not'; readonly operand: Phrase })
  /** `implied` marks the `else skip` that was not written. */
  | (Placed & { readonly kind: 'skip'; readonly implied?: boolean })
  | (Placed & { readonly kind: 'assign'; readonly target: Location; readonly value: Phrase })
  | (Placed & { readonly kind: 'sequence'; readonly first: Phrase; readonly second: Phrase })
  | Conditional
  | Loop
  /** The next integer of the input. `read l` is `l :=` this. */
  | (Placed & { readonly kind: 'input' })
  | (Placed & { readonly kind: 'print'; readonly value: Phrase })
  | (Placed & { readonly kind: 'print-text'; readonly text: string });

export type Storable = 'int' | 'bool';
export type Type = Storable | 'cmd';

/** `l = 6`, from a `state` line or from `--set`. */
export interface Setting {
  readonly location: Location;
  readonly value: Constant;
  readonly span: Span;
}

/** The `state` and type lines. */
export interface Header {
  readonly settings: readonly Setting[];
  readonly signatures: readonly { readonly location: Location; readonly type: Storable; readonly span: Span }[];
}

export interface Module extends Header {
  readonly body: Phrase;
  /** The locations that are declared with no type or value. */
  readonly bare?: readonly string[];
  /** The locations that the parser has added. */
  readonly temporaries?: readonly string[];
}

export function childrenOf(phrase: Phrase): Phrase[] {
  switch (phrase.kind) {
    case 'op':
      return [phrase.left, phrase.right];
    case 'not':
      return [phrase.operand];
    case 'assign':
    case 'print':
      return [phrase.value];
    case 'sequence':
      return [phrase.first, phrase.second];
    case 'if':
      return [phrase.test, phrase.whenTrue, phrase.whenFalse];
    case 'while':
      return [phrase.test, phrase.body];
    default:
      return [];
  }
}

/** A copy of a phrase, with these in place of its children. */
export function withChildren(phrase: Phrase, [first, second, third]: readonly Phrase[]): Phrase {
  switch (phrase.kind) {
    case 'op':
      return { ...phrase, left: first, right: second };
    case 'not':
      return { ...phrase, operand: first };
    case 'assign':
    case 'print':
      return { ...phrase, value: first };
    case 'sequence':
      return { ...phrase, first, second };
    case 'if':
      return { ...phrase, test: first, whenTrue: second, whenFalse: third };
    case 'while':
      return { ...phrase, test: first, body: second };
    default:
      return { ...phrase };
  }
}

/** A copy of a tree, with `change` applied to each phrase, innermost first. */
export function rewritten(body: Phrase, change: (phrase: Phrase) => Phrase): Phrase {
  function* visit(phrase: Phrase): Recursion<Phrase> {
    const parts: Phrase[] = [];
    for (const child of childrenOf(phrase)) parts.push(yield visit(child));
    return change(withChildren(phrase, parts));
  }
  return recurse(visit(body));
}

export const isCommand = (phrase: Phrase): boolean =>
  phrase.kind === 'if'
    ? !phrase.sugar
    : ['skip', 'assign', 'sequence', 'while', 'print', 'print-text'].includes(phrase.kind);

export const sequenceOf = (phrases: readonly Phrase[]): Phrase =>
  phrases.reduceRight((second, first) => ({
    kind: 'sequence',
    first,
    second,
    span: spanning(first.span, second.span),
  }));

export function* locationsIn(phrase: Phrase): Generator<Location> {
  for (const part of preorder(phrase, childrenOf)) {
    if (part.kind === 'location') yield part;
    if (part.kind === 'assign') yield part.target;
  }
}
