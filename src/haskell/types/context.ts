import type { Recursion, Within } from '../../base/recursion.ts';
import { type Diagnostic, programError } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import type { Entities } from '../core/entities.ts';
import type { Global } from '../core/globals.ts';
import type { Dictionary, Parameter } from '../core/tree.ts';
import { type Predicate, Rigid, type Scheme, type Type } from '../core/type.ts';
import type { Names } from '../names/scope.ts';
import { type Expected, mismatch, type Reason } from './errors.ts';
import { type Fact, type Givens, Solver, type Wanted } from './solve.ts';
import { mapScheme, substitute, substituteIn, Unifier } from './unify.ts';
import { TypeReader, type TypeVariables } from './written.ts';

export type Checking<Result = void> = Within<void, Result>;

let parameterCount = 0;

export function newParameter(predicate: Predicate): [Parameter, Fact] {
  const id = parameterCount++;
  return [
    { id, predicate },
    { predicate, evidence: { kind: 'parameter', id } },
  ];
}

/** What inference knows at one point of a module. */
export class Context {
  readonly unifier = new Unifier();
  readonly solver: Solver;
  readonly reader: TypeReader;
  wanted: Wanted[] = [];
  givens: Givens | undefined;
  /** Those that a `forall`, a class or an instance has brought into scope. */
  typeVariables: TypeVariables = new Map();
  /** For a class, the error in an instance of it that could not be read. */
  readonly excuses = new Map<string, Diagnostic>();

  /** `rename` lets one type stand in for another everywhere. */
  constructor(
    readonly entities: Entities,
    names: Names,
    private readonly rename?: (name: Global) => Global,
  ) {
    this.solver = new Solver(entities, this.unifier, this.excuses);
    this.reader = new TypeReader(names, entities, rename);
  }

  fresh(): Type {
    return this.unifier.fresh();
  }

  want(predicate: Predicate, span: Span, because?: Reason, dictionary: Dictionary = {}): Dictionary {
    this.wanted.push({ predicate, dictionary, span, because, givens: this.givens });
    return dictionary;
  }

  expect(span: Span, actual: Type, expected: Expected, what?: string): void {
    const clash = this.unifier.unify(actual, expected.type);
    if (clash) throw programError(mismatch(span, actual, expected, clash, what));
  }

  renamed(scheme: Scheme): Scheme {
    const { rename } = this;
    return rename ? mapScheme(scheme, (leaf) => (typeof leaf === 'string' ? rename(leaf) : leaf)) : scheme;
  }

  instantiate({ variables, context, type }: Scheme, span: Span, because?: Reason): [Type, Dictionary[]] {
    const types = variables.map(() => this.fresh());
    return [
      substitute(type, types),
      context.map((predicate) => this.want(substituteIn(predicate, types), span, because)),
    ];
  }

  /** Goes one level in, where the variables are any types that a caller chooses, and the constraints hold. */
  assume({ variables, context }: Omit<Scheme, 'type'>, signature: Span): { types: Type[]; parameters: Parameter[] } {
    const level = ++this.unifier.level;
    const rigids = variables.map((name) => new Rigid(name, level));
    const assumed = context.map((predicate) => newParameter(substituteIn(predicate, rigids)));
    const facts = assumed.flatMap(([, fact]) => this.solver.consequences(fact));
    this.givens = { facts, rigids, signature, outer: this.givens };
    return { types: rigids, parameters: assumed.map(([parameter]) => parameter) };
  }

  /** Checks something there, and comes out again. `scoped` are the variables that it may name. */
  *assuming(
    scheme: Scheme,
    signature: Span,
    scoped: TypeVariables,
    check: (type: Type) => Recursion<void>,
  ): Checking<Parameter[]> {
    const { givens, typeVariables } = this;
    const { types, parameters } = this.assume(scheme, signature);
    const named = [...scoped].map(([name, { type, kind }]) => [name, { type: substitute(type, types), kind }] as const);
    this.typeVariables = new Map([...typeVariables, ...named]);
    yield check(substitute(scheme.type, types));
    [this.givens, this.typeVariables] = [givens, typeVariables];
    this.unifier.level--;
    return parameters;
  }

  /** Back to the top of the module, after an error. */
  reset(): void {
    this.unifier.level = 0;
    [this.wanted, this.givens, this.typeVariables] = [[], undefined, new Map()];
  }
}
