import type { Diagnostic } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import type * as Written from '../syntax/tree.ts';
import type { Global } from './globals.ts';
import type { Predicate, Scheme } from './type.ts';

// What the machine runs. It stays close to what was written: `names` makes it, and `types` fills in the dictionaries.

/** The place where a local name is introduced. */
export interface Binder {
  readonly name: string;
  readonly span: Span;
  /** Set for one that the program does not write. */
  readonly isHidden?: boolean;
  fixity?: Written.Fixity;
  scheme?: Scheme;
}

/** Why a constraint holds. No step is spent on these: they choose the code before it runs. */
export type Evidence =
  | { readonly kind: 'parameter'; readonly id: number }
  | { readonly kind: 'instance'; readonly name: Global; readonly args: readonly Dictionary[] }
  | { readonly kind: 'superclass'; readonly of: Dictionary; readonly index: number }
  | { readonly kind: 'typeable'; readonly typeName: string };

export interface Dictionary {
  is?: Evidence;
}

/** A dictionary that a definition is given. The libraries keep only its number. */
export interface Parameter {
  readonly id: number;
  readonly predicate?: Predicate;
}

type Placed<Forms> = Forms & { readonly span: Span };

/** `digits` times ten to the `exponent`. It has a Num dictionary, or with an exponent a Fractional one. */
export interface NumberLiteral {
  readonly kind: 'number';
  readonly digits: string;
  readonly exponent?: number;
  readonly dictionary: Dictionary;
  /** For one that nobody wrote: its type, in place of a dictionary. */
  readonly sort?: 'Int' | 'Integer';
  readonly span: Span;
}

export type TextLiteral = Placed<{ readonly kind: 'character' | 'string'; readonly text: string }>;

/** An overloaded name has a dictionary for each constraint in its type. */
export type Variable = Placed<
  | { readonly kind: 'local'; binder: Binder; dictionaries?: readonly Dictionary[] }
  | { readonly kind: 'global'; readonly name: Global; dictionaries?: readonly Dictionary[] }
>;

export interface Application {
  readonly kind: 'apply';
  readonly fn: Expr;
  readonly args: readonly Expr[];
  /** How it was written, if not as `f a b`. A `section` is `(a +)`, and `do` is a line with the rest of its block. */
  readonly style?: 'infix' | 'negation' | 'section' | 'range' | 'do' | 'record';
  readonly span: Span;
}

export interface Abstraction {
  readonly kind: 'function';
  /** A `section` is `(+ a)` or `(,a)`, and `do` is what follows `p <- e`. */
  readonly of: 'equations' | 'lambda' | 'section' | 'do';
  readonly name?: string;
  readonly clauses: readonly Clause[];
  readonly span: Span;
}

export interface Case {
  readonly kind: 'case';
  /** With no subject it is `guards`: those of `if |`, or of a definition with no parameters. */
  readonly of: 'case' | 'guards' | 'binding' | 'update';
  readonly subject?: Expr;
  readonly clauses: readonly Clause[];
  readonly span: Span;
}

export interface Comprehension {
  readonly kind: 'comprehension';
  readonly element: Expr;
  readonly qualifiers: readonly Qualifier[];
  readonly span: Span;
}

/** `body :: signature`. It takes the signature's dictionaries as `parameters`, and is at once given `dictionaries`. */
export interface Annotated {
  readonly kind: 'annotated';
  readonly body: Expr;
  readonly signature?: Written.Signature;
  parameters?: readonly Parameter[];
  dictionaries?: readonly Dictionary[];
  readonly span: Span;
}

export type Expr =
  | Variable
  | NumberLiteral
  | TextLiteral
  | Application
  | Abstraction
  | Case
  | Comprehension
  | Annotated
  | Placed<
      | { readonly kind: 'constructor'; readonly name: Global }
      | { readonly kind: 'let'; readonly bindings: readonly Binding[]; readonly body: Expr }
      | { readonly kind: 'if'; readonly test: Expr; readonly whenTrue: Expr; readonly whenFalse: Expr }
      | { readonly kind: 'list'; readonly elements: readonly Expr[] }
      /** The whole of a definition that the machine carries out by itself. */
      | { readonly kind: 'primitive'; readonly name: string; readonly arity: number }
      /** The whole of a definition that has an error. */
      | { readonly kind: 'broken'; readonly problem: Diagnostic }
    >;

export type Pattern =
  | TextLiteral
  | (NumberLiteral & { readonly equality: Dictionary })
  | Placed<
      | { readonly kind: 'wildcard' }
      | { readonly kind: 'variable'; readonly binder: Binder; readonly pattern?: Pattern }
      | { readonly kind: 'constructor'; readonly name: Global; readonly fields: readonly Pattern[] }
      | { readonly kind: 'list'; readonly elements: readonly Pattern[] }
      | { readonly kind: 'lazy' | 'strict'; readonly pattern: Pattern }
      | { readonly kind: 'annotated'; readonly pattern: Pattern; readonly signature?: Written.Signature }
    >;

export type Qualifier = Placed<
  | { readonly kind: 'test'; readonly test: Expr }
  | { readonly kind: 'from'; readonly pattern: Pattern; readonly source: Expr }
  | { readonly kind: 'let'; readonly bindings: readonly Binding[] }
>;

export interface Guard {
  readonly qualifiers: readonly Qualifier[];
  readonly body: Expr;
  readonly span: Span;
}

export interface Clause {
  readonly patterns: readonly Pattern[];
  readonly where: readonly Binding[];
  readonly guards: readonly Guard[];
  readonly span: Span;
}

/** One name and its body. `(a, b) = e` is three: a hidden one for `e`, and a `case` on that for each variable. */
export interface Binding {
  readonly binder: Binder;
  readonly body: Expr;
  /** Written with a `!`. */
  readonly isStrict?: boolean;
  readonly signature?: Written.Signature;
  /** The others of its `let`, `where` or module that it mentions. */
  readonly uses?: ReadonlySet<Binder>;
  parameters?: readonly Parameter[];
}

/** A function, a constant or a method at the top of a module. */
export interface Definition {
  readonly name: Global;
  readonly parameters: readonly Parameter[];
  readonly body: Expr;
  readonly span: Span;
}
