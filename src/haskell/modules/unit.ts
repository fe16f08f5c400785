import { MAX_TYPE_SIZE } from '../../base/limits.ts';
import { commas } from '../../base/text.ts';
import { type Diagnostic, Failure, limitError, outcomeOf } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import type { CompiledModule, Entities, TypeInfo, ValueInfo } from '../core/entities.ts';
import { type Global, globalIn } from '../core/globals.ts';
import type { Definition } from '../core/tree.ts';
import { declaredTwice } from '../names/groups.ts';
import { Resolver } from '../names/resolve.ts';
import type { Names, Scope, Space } from '../names/scope.ts';
import type { Module, Name } from '../syntax/tree.ts';
import { applyDefaults, type Defaults, STANDARD_DEFAULTS } from '../types/defaulting.ts';
import { Checker } from '../types/infer.ts';
import type { Wanted } from '../types/solve.ts';
import { MAX_TYPE_DEPTH, TypeTooDeep, TypeTooLarge } from '../types/unify.ts';
import { excused } from './extensions.ts';

/** Runs `action`, and blames `span` if a type grows past the limit. */
export function limitingTypes<Result>(span: Span, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof TypeTooLarge)) throw error;
    const limit = error instanceof TypeTooDeep ? `${commas(MAX_TYPE_DEPTH)} levels` : `${commas(MAX_TYPE_SIZE)} parts`;
    throw limitError({ message: `a type here is past the limit of ${limit}`, span });
  }
}

/** The error that `action` finds in the program, if any. */
export function problemIn(span: Span, action: () => void): Diagnostic | undefined {
  const outcome = outcomeOf<unknown>(() => limitingTypes(span, action));
  return outcome instanceof Failure ? outcome.diagnostics[0] : undefined;
}

/** One module while it is being compiled. An error in a declaration is noted, and spoils only that. */
export class Unit implements CompiledModule {
  exports: CompiledModule['exports'] = { values: new Map(), types: new Map(), lacks: [] };
  readonly values = new Map<Global, ValueInfo>();
  readonly types = new Map<Global, TypeInfo>();
  readonly instances: CompiledModule['instances'] = [];
  readonly definitions = new Map<Global, Definition>();
  /** Each error, with the definitions that it spoils. */
  readonly problems = new Map<Diagnostic, Global[]>();
  /** The top-level names that each definition mentions. */
  readonly mentions = new Map<Global, ReadonlySet<Global>>();
  readonly checker: Checker;
  defaults: Defaults = STANDARD_DEFAULTS;
  /** The constraints on a constant's type, which a later declaration may decide. */
  private pending: { wanteds: Wanted[]; readonly span: Span; readonly owners: readonly Global[] }[] = [];
  private readonly places = new Map<string, Name>();
  private readonly excuses = new WeakMap<Diagnostic, Diagnostic>();

  constructor(
    readonly name: string,
    readonly imports: readonly string[],
    readonly written: Module,
    readonly scope: Scope,
    readonly entities: Entities,
    readonly rename?: (name: Global) => Global,
  ) {
    this.checker = new Checker(entities, scope, rename);
    this.checker.hasRestriction = !this.hasExtension('NoMonomorphismRestriction');
  }

  hasExtension(wanted: string): boolean {
    return this.written.extensions.some(({ name }) => name === wanted);
  }

  global(name: string): Global {
    return globalIn(this.name, name);
  }

  resolver(names: Names = this.scope): Resolver {
    return new Resolver(names, this.entities);
  }

  private declare(space: Space, name: Name): Global {
    const [global, first] = [this.global(name.name), this.places.get(`${space} ${name.name}`)];
    if (first) this.report(declaredTwice(name, first), space === 'values' ? [global] : []);
    this.places.set(`${space} ${name.name}`, first ?? name);
    this.scope.declare(space, global);
    return global;
  }

  /** Where it declares a name. */
  placeOf(space: Space, name: string): Span | undefined {
    return this.places.get(`${space} ${name}`)?.span;
  }

  declareValue(name: Name, info: ValueInfo): Global {
    if (!this.values.has(this.global(name.name))) this.values.set(this.global(name.name), info);
    return this.declare('values', name);
  }

  declareType(name: Name, info: TypeInfo): Global {
    if (!this.types.has(this.global(name.name))) this.types.set(this.global(name.name), info);
    return this.declare('types', name);
  }

  define(definition: Definition): void {
    if (this.definitions.get(definition.name)?.body.kind !== 'broken')
      this.definitions.set(definition.name, definition);
  }

  report(found: Diagnostic, spoilt: readonly Global[] = []): Diagnostic {
    const problem = this.excuses.get(found) ?? excused(found, this.written.extensions);
    this.excuses.set(found, problem);
    this.problems.set(problem, [...(this.problems.get(problem) ?? []), ...spoilt]);
    const span = problem.span ?? this.written.source.lineSpan(1);
    for (const name of spoilt) {
      const info = this.values.get(name);
      if (info) info.problem ??= problem;
      this.define({ name, parameters: [], body: { kind: 'broken', problem, span }, span });
    }
    return problem;
  }

  /** Gives the error that `action` found, if any. */
  attempt(span: Span, spoilt: readonly Global[], action: () => void): Diagnostic | undefined {
    const problem = problemIn(span, action);
    return problem && this.report(problem, spoilt);
  }

  /** The same for inference, whose constraints are then solved. After an error it is as if nothing had been inferred. */
  infer(span: Span, owners: readonly Global[], action: (checker: Checker) => void): Diagnostic | undefined {
    const { checker } = this;
    checker.unifier.decided = [];
    const problem = this.attempt(span, owners, () => {
      action(checker);
      const wanteds = applyDefaults(checker.wanted, this.defaults, checker, ({ level }) => level === 0);
      if (checker.unifier.decided.length > 0)
        this.pending = this.pending
          .map((one) => ({ ...one, wanteds: checker.solver.simplify(one.wanteds) }))
          .filter((one) => one.wanteds.length > 0);
      if (wanteds.length > 0) this.pending.push({ wanteds, span, owners });
    });
    if (problem) for (const unknown of checker.unifier.decided) unknown.is = undefined;
    checker.reset();
    return problem;
  }

  /** At the end of the module, gives a type to each constant that still has a choice. */
  settle(): void {
    const { checker } = this;
    while (this.pending.length > 0) {
      const all = this.pending.flatMap(({ wanteds }) => wanteds);
      const problem = problemIn(this.pending[0].span, () => applyDefaults(all, this.defaults, checker, () => false));
      if (!problem) break;
      const blamed =
        this.pending.find(({ wanteds }) => wanteds.some(({ span }) => span === problem.span)) ?? this.pending[0];
      this.report(problem, blamed.owners);
      this.pending = this.pending.filter((one) => one !== blamed);
    }
    this.pending = [];
  }
}
