import type { Diagnostic } from '../../source/diagnostic.ts';
import type { Source, Span } from '../../source/source.ts';

// Haskell as it is written. Nothing is desugared, and operators stay a flat list, as fixity belongs to a name's scope.

/** `M.insert` is `insert` with the qualifier `M`. The built-in ones are `[]`, `:`, `()`, `(,)`, … and the type `->`. */
export interface Name {
  readonly name: string;
  readonly qualifier?: string;
  readonly span: Span;
}

type Placed<Forms> = Forms & { readonly span: Span };

export type Literal = Placed<
  | { readonly kind: 'integer'; readonly value: number | bigint }
  /** `1.25e3` has the digits `125` and the exponent 1. */
  | { readonly kind: 'decimal'; readonly digits: string; readonly exponent: number }
  | { readonly kind: 'character'; readonly text: string }
  | { readonly kind: 'string'; readonly text: string }
>;

/** One item of `a + - b * c`. Without a `minus`, operands and operators alternate. */
export type ChainItem<Operand> =
  | { readonly kind: 'operand'; readonly operand: Operand }
  | { readonly kind: 'operator'; readonly name: Name }
  | { readonly kind: 'minus'; readonly span: Span };

export interface Field<Value> {
  readonly name: Name;
  readonly value: Value;
}

export type Expression =
  | Literal
  | Placed<
      /** A variable, a constructor, an operator in brackets, or the hole `_`. */
      | { readonly kind: 'name'; readonly name: Name }
      | { readonly kind: 'apply'; readonly fn: Expression; readonly args: readonly Expression[] }
      | { readonly kind: 'chain'; readonly items: readonly ChainItem<Expression>[] }
      | { readonly kind: 'bracketed'; readonly inner: Expression }
      /** `side` is where the operand is: `(1 +)` is a left section. */
      | {
          readonly kind: 'section';
          readonly side: 'left' | 'right';
          readonly operator: Name;
          readonly operand: Expression;
        }
      | { readonly kind: 'lambda'; readonly patterns: readonly Pattern[]; readonly body: Expression }
      /** In a `.fun` file one `let x = e` is FUN's own, where `e` does not see `x`. */
      | {
          readonly kind: 'let';
          readonly declarations: readonly ValueDeclaration[];
          readonly body: Expression;
          readonly isFun?: boolean;
        }
      | {
          readonly kind: 'if';
          readonly test: Expression;
          readonly whenTrue: Expression;
          readonly whenFalse: Expression;
        }
      /** `if | a -> b | c -> d` */
      | { readonly kind: 'guards'; readonly guards: readonly Guard[] }
      /** `\case` has no subject. */
      | { readonly kind: 'case'; readonly subject?: Expression; readonly clauses: readonly Clause[] }
      | { readonly kind: 'do'; readonly statements: readonly Statement[] }
      /** `()` has no parts, and `(,1)` has a gap. */
      | { readonly kind: 'tuple'; readonly parts: readonly (Expression | undefined)[] }
      | { readonly kind: 'list'; readonly elements: readonly Expression[] }
      | { readonly kind: 'range'; readonly from: Expression; readonly next?: Expression; readonly to?: Expression }
      | { readonly kind: 'comprehension'; readonly element: Expression; readonly qualifiers: readonly Statement[] }
      /** It makes a record if its subject is a constructor, and otherwise updates one. */
      | { readonly kind: 'record'; readonly subject: Expression; readonly fields: readonly Field<Expression>[] }
      | { readonly kind: 'annotated'; readonly body: Expression; readonly signature: Signature }
    >;

/** A negative literal is one pattern: its value or its digits have the sign. More brackets only widen a span, but not `brackets`. */
export type Pattern =
  | Literal
  | Placed<
      | { readonly kind: 'wildcard' }
      /** `x`, or `x@pattern`. */
      | { readonly kind: 'variable'; readonly name: Name; readonly pattern?: Pattern }
      | { readonly kind: 'constructor'; readonly name: Name; readonly fields: readonly Pattern[] }
      | { readonly kind: 'record'; readonly name: Name; readonly fields: readonly Field<Pattern>[] }
      | { readonly kind: 'chain'; readonly items: readonly ChainItem<Pattern>[] }
      | { readonly kind: 'tuple'; readonly parts: readonly Pattern[]; readonly brackets?: Span }
      | { readonly kind: 'list'; readonly elements: readonly Pattern[]; readonly brackets?: Span }
      /** `~p` and `!p` */
      | { readonly kind: 'lazy' | 'strict'; readonly pattern: Pattern }
      | { readonly kind: 'annotated'; readonly pattern: Pattern; readonly type: Type }
      /** `n + 1`, from Haskell 98. */
      | { readonly kind: 'successor'; readonly name: Name; readonly by: number | bigint }
    >;

/** A line of a `do` block, or a step of a guard or of a comprehension. */
export type Statement = Placed<
  | { readonly kind: 'plain'; readonly body: Expression }
  | { readonly kind: 'from'; readonly pattern: Pattern; readonly source: Expression }
  | { readonly kind: 'let'; readonly declarations: readonly ValueDeclaration[] }
>;

/** `| qualifiers = body`. Where no guard is written there is one, with no qualifiers. */
export interface Guard {
  readonly qualifiers: readonly Statement[];
  readonly body: Expression;
  readonly span: Span;
}

/** An equation, or an alternative of a `case`. */
export interface Clause {
  readonly patterns: readonly Pattern[];
  readonly guards: readonly Guard[];
  readonly where: readonly ValueDeclaration[];
  readonly span: Span;
}

/** `[a]`, `(a, b)` and `a -> b` are `[]`, `(,)` and `->` applied. */
export type Type = Placed<
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'named'; readonly name: Name }
  | { readonly kind: 'apply'; readonly fn: Type; readonly args: readonly Type[] }
>;

/** `Eq a`, or the head of an instance. */
export interface Constraint {
  readonly className: Name;
  readonly args: readonly Type[];
  readonly span: Span;
}

export interface Signature {
  /** The variables after a `forall`. */
  readonly quantified?: readonly string[];
  readonly context: readonly Constraint[];
  readonly type: Type;
  readonly span: Span;
}

export interface Fixity {
  readonly precedence: number;
  readonly grouping: 'left' | 'right' | 'none';
}

/** A declaration that could not be read. What it seems to declare is kept, so that only their users are stopped. */
export interface Broken {
  readonly kind: 'broken';
  readonly problem: Diagnostic;
  /** Functions, constructors, fields and methods. */
  readonly values: readonly string[];
  /** Types and classes. */
  readonly types: readonly string[];
  /** For an instance: its class. */
  readonly instanceOf?: string;
  readonly span: Span;
}

/** What a `let`, a `where`, a class or an instance holds. Each equation stands alone. */
export type ValueDeclaration = Placed<
  | { readonly kind: 'equation'; readonly name: Name; readonly clause: Clause }
  /** `(a, b) = …`. Its clause has no patterns. */
  | { readonly kind: 'binding'; readonly pattern: Pattern; readonly clause: Clause }
  | { readonly kind: 'signature'; readonly names: readonly Name[]; readonly signature: Signature }
  | { readonly kind: 'fixity'; readonly names: readonly Name[]; readonly fixity: Fixity }
>;

export interface ConstructorDeclaration {
  readonly name: Name;
  /** `a, b :: Int` is two fields. */
  readonly fields: readonly { readonly label?: Name; readonly type: Type; readonly isStrict: boolean }[];
  readonly style: 'prefix' | 'infix' | 'record';
  readonly span: Span;
}

/** A class after `deriving`. It lacks its last argument: `Eq`, or `MonadState Int`. */
export interface Deriving extends Constraint {
  /** For Show and Read, `deriving newtype` leaves the constructor out. To other classes the word makes no difference. */
  readonly isOfInside?: boolean;
}

export interface DataDeclaration {
  readonly kind: 'data';
  readonly isNewtype: boolean;
  readonly name: Name;
  readonly params: readonly string[];
  readonly constructors: readonly ConstructorDeclaration[];
  readonly deriving: readonly Deriving[];
  readonly span: Span;
}

export interface SynonymDeclaration {
  readonly kind: 'synonym';
  readonly name: Name;
  readonly params: readonly string[];
  readonly body: Type;
  readonly span: Span;
}

export interface ClassDeclaration {
  readonly kind: 'class';
  readonly context: readonly Constraint[];
  readonly name: Name;
  readonly params: readonly string[];
  /** `| m -> s`. Only the libraries have these, or several parameters. */
  readonly dependencies: readonly { readonly from: readonly string[]; readonly to: readonly string[] }[];
  readonly members: readonly ValueDeclaration[];
  readonly span: Span;
}

export interface InstanceDeclaration {
  readonly kind: 'instance';
  readonly context: readonly Constraint[];
  readonly head: Constraint;
  readonly members: readonly ValueDeclaration[];
  readonly span: Span;
}

export type Declaration =
  | ValueDeclaration
  | DataDeclaration
  | SynonymDeclaration
  | ClassDeclaration
  | InstanceDeclaration
  | Broken
  | Placed<
      | { readonly kind: 'default'; readonly types: readonly Type[] }
      /** `foreign import prim name :: type`, which only the libraries have. */
      | { readonly kind: 'primitive'; readonly name: Name; readonly signature: Signature }
      /** `in E`, or a last line that is an expression: FUN's way to say what to run. `first` is its first token. */
      | { readonly kind: 'program'; readonly body: Expression; readonly first?: Span }
    >;

/** An item of an import or an export list: `f`, `T`, `T(..)`, `T(A, b)` or `module M`. */
export type Listed =
  | { readonly kind: 'value' | 'module'; readonly name: Name }
  | { readonly kind: 'type'; readonly name: Name; readonly members: 'all' | readonly Name[] };

export interface Import {
  /** A module's name has its dots, and no qualifier. */
  readonly module: Name;
  readonly isQualified: boolean;
  readonly alias?: string;
  readonly isHiding: boolean;
  readonly list?: readonly Listed[];
  readonly span: Span;
}

export interface Module {
  readonly source: Source;
  /** Absent if there is no header. */
  readonly name?: Name;
  readonly exports?: readonly Listed[];
  /** Those that `LANGUAGE` pragmas and `-X` options name. */
  readonly extensions: readonly Name[];
  readonly imports: readonly Import[];
  readonly declarations: readonly Declaration[];
  readonly warnings: readonly Diagnostic[];
}
