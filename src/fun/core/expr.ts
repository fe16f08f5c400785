import type { Span } from '../../source/source.ts';
import type { Constructor, Shape } from './data.ts';
import type { Apply, Conditional, Construction, Form, Literal, Nil, Operation, Primitive, Text } from './forms.ts';

// The core: the language of the slides, with constructors. It has no lambda, no let and no pattern, and every name is
// resolved. The semantics and the machine run this.

export interface Parameter {
  readonly name: string;
  /** True for a variable of the enclosing function that lambda lifting passes in. */
  readonly captured: boolean;
}

/** A top-level function, or with no parameters a constant. */
export interface Fn {
  readonly index: number;
  /** Unique in the program: `f.go` for a `go` inside `f`. */
  readonly name: string;
  readonly writtenName: string;
  /**
   * `let` is the rest of a `let x = …`, `match` the equations that several failures lead to, `generator` the loop of a
   * comprehension, and `primitive` a built-in such as `hd` used as a value.
   */
  readonly madeFrom: 'function' | 'let' | 'match' | 'generator' | 'primitive';
  readonly span: Span;
  params: readonly Parameter[];
  body: Expr;
  /** For one that has no name of its own, such as a lambda. */
  quote?(): Quotation;
}

/** A function's source text, with holes for its first `given` parameters. */
export interface Quotation {
  readonly given: number;
  readonly level: number;
  /** A name that means something outside it is `free`, so any variable in the rest of its text is its own. */
  readonly pieces: readonly (string | { readonly free: string } | { readonly node: Expr; readonly level: number })[];
}

/** Whether a call of it only carries on with the work of the function that it came out of. */
export const isPart = ({ madeFrom }: Fn): boolean => madeFrom !== 'function' && madeFrom !== 'primitive';

export interface Variable extends Form {
  readonly kind: 'variable';
  readonly name: string;
  /** Its place among the parameters, from 0. */
  readonly index: number;
}

export interface Identifier extends Form {
  readonly kind: 'identifier';
  readonly fn: Fn;
}

export interface PrimitiveUse<Part> extends Form {
  readonly kind: 'primitive';
  readonly primitive: Primitive;
  readonly operand: Part;
}

/** A constructor with all its fields: the twin of `:`. */
export interface Pack<Part> extends Form {
  readonly kind: 'pack';
  readonly con: Constructor;
  readonly fields: readonly Part[];
}

/** Whether `con` made a value: the twin of `elist`. */
export interface Is<Part> extends Form {
  readonly kind: 'is';
  readonly con: Constructor;
  readonly operand: Part;
}

/** One field of a value that `con` made: the twin of `hd`. */
export interface FieldOf<Part> extends Form {
  readonly kind: 'field';
  readonly con: Constructor;
  readonly index: number;
  readonly operand: Part;
}

/** An operator of one operand that FUN cannot define for itself. */
export interface BuiltinUse<Part> extends Form {
  readonly kind: 'builtin';
  readonly name:
    | 'show'
    | 'fromEnum'
    | 'toEnumLike'
    | 'enumSize'
    | 'isAlpha'
    | 'toUpper'
    | 'toLower'
    | 'hasValue'
    | 'error'
    | 'noMatch';
  readonly operand: Part;
  /** For `show`. */
  readonly shape?: Shape;
  /** For `noMatch`: what to say, given the value that nothing matched. */
  complaint?(value: string): string;
}

export type Leaf = Literal | Text | Nil | Variable | Identifier;

export type Expr =
  | Leaf
  | Apply<Expr>
  | Operation<Expr>
  | Construction<Expr>
  | Conditional<Expr>
  | PrimitiveUse<Expr>
  | Pack<Expr>
  | Is<Expr>
  | FieldOf<Expr>
  | BuiltinUse<Expr>;
