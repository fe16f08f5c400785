import { stronglyConnected } from '../base/components.ts';
import { type Diagnostic, Findings } from '../source/diagnostic.ts';
import type { Source } from '../source/source.ts';
import type { Fn } from './core/expr.ts';
import { Lifter } from './lower/lift.ts';
import { Resolver } from './names/resolve.ts';
import { parseModule } from './syntax/plain/module.ts';
import type { Binder, Declaration, Module } from './syntax/tree.ts';
import { Checker, type Types } from './types/infer.ts';
import { typePrinter } from './types/type.ts';

export interface FunOptions {
  /** Stands in for the program expression. */
  readonly expression?: Source;
  readonly untyped?: boolean;
}

/** A FUN file that has been parsed, resolved, type-checked and lambda-lifted. */
export class FunProgram {
  readonly language = 'fun';
  readonly module: Module;
  readonly resolver: Resolver;
  readonly warnings: readonly Diagnostic[];
  /** Absent when the type check was skipped. */
  readonly types: Types | undefined;
  readonly main: Fn;
  /** The declared and the lifted functions, and `main`. */
  readonly functions: readonly Fn[];
  readonly lifter: Lifter;

  constructor(
    readonly source: Source,
    readonly options: FunOptions = {},
  ) {
    const findings = new Findings();
    this.module = parseModule(source, findings, options.expression);
    const all = [...this.module.declarations, this.module.main];
    this.resolver = new Resolver(this.module.declarations.map((declaration) => declaration.binder));
    const uses = new Map<Declaration, Set<Binder>>();
    for (const declaration of all) {
      const errors = findings.errorCount;
      const used = this.resolver.resolve(declaration, findings);
      // Typing a declaration with an unknown name in it would only add errors that are not its own.
      if (findings.errorCount === errors) uses.set(declaration, used);
    }
    this.types = options.untyped ? undefined : this.infer(uses, findings);
    findings.throwIfAny();
    this.warnings = findings.warnings;

    this.lifter = new Lifter(this.resolver);
    const declared = all.map((declaration) => this.lifter.declare(declaration));
    for (const [index, fn] of declared.entries()) this.lifter.define(fn, all[index]);
    this.main = declared[declared.length - 1];
    this.functions = [...this.lifter.functions];
  }

  /** Types each declaration after those it uses. A signature breaks a cycle, so it allows polymorphic recursion. */
  private infer(uses: ReadonlyMap<Declaration, ReadonlySet<Binder>>, findings: Findings): Types {
    const types: Types = new Map();
    const checker = new Checker(this.resolver, types, findings);
    const unsigned = new Map<Binder, Declaration>();
    for (const declaration of uses.keys()) {
      if (declaration.signature) checker.assume(declaration.binder, declaration.signature);
      else unsigned.set(declaration.binder, declaration);
    }
    const needs = (declaration: Declaration): Declaration[] =>
      [...(uses.get(declaration) ?? [])].flatMap((binder) => unsigned.get(binder) ?? []);
    for (const group of stronglyConnected(unsigned.values(), needs)) checker.inferGroup(group);
    for (const declaration of uses.keys())
      if (declaration.signature) checker.checkSignature(declaration, declaration.signature);
    return types;
  }

  /** `name :: type` for each declaration and the program expression. */
  signatures(): string[] {
    return [...this.module.declarations, this.module.main].flatMap(({ binder }) => {
      const type = this.types?.get(binder);
      return type ? [`${binder.name} :: ${typePrinter()(type)}`] : [];
    });
  }
}
