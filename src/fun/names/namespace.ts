import type { Findings } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import { type DataType, tupleOf } from '../core/data.ts';
import { declaredTwice } from '../syntax/items.ts';
import { type Binder, splitQualifier } from '../syntax/names.ts';
import type { Definition, Module } from '../syntax/tree.ts';
import type { DataDeclaration, TypeDeclaration } from '../syntax/types.ts';
import { CORE_NAMES, FUN_NAMES, HASKELL_NAMES, type Meaning, PLAIN_NAMES } from './meaning.ts';

/** The declarations that a file can use without making them. */
export interface Prelude {
  contains(span: Span): boolean;
  function(name: string): Definition | undefined;
  type(name: string): TypeDeclaration | undefined;
  typeWith(constructorName: string): TypeDeclaration | undefined;
  names(sort: 'functions' | 'types' | 'constructors'): string[];
}

/** The names at the top of a file: its own first, and then those of the prelude. */
export class Namespace {
  /** The prelude's functions that have been looked up. */
  readonly borrowed = new Map<Binder, Definition>();
  private readonly values = new Map<string, Meaning>();
  private readonly types = new Map<string, TypeDeclaration>();
  private readonly builtIn: ReadonlyMap<string, Meaning>;

  constructor(
    readonly module: Module,
    readonly prelude: Prelude,
    public hasPrelude: boolean,
    findings: Findings,
  ) {
    this.builtIn = module.dialect === 'haskell' ? HASKELL_NAMES : FUN_NAMES;
    const spans = new Map<string, Span>();
    const declare = (key: string, name: string, span: Span): void => {
      const first = spans.get(key);
      if (first) findings.error(declaredTwice(name, span, first).diagnostics[0]);
      else spans.set(key, span);
    };
    for (const declaration of module.types) {
      declare(`type ${declaration.name}`, declaration.name, declaration.span);
      this.types.set(declaration.name, declaration);
      if (declaration.kind !== 'data') continue;
      for (const con of declaration.type.constructors) {
        declare(con.name, con.name, declaration.alternatives[con.index].span);
        this.values.set(con.name, { kind: 'constructor', con });
      }
    }
    for (const { binder } of module.declarations) {
      if (binder.hidden) continue;
      declare(binder.name, binder.name, binder.span);
      this.values.set(binder.name, { kind: 'binder', binder });
    }
  }

  declares(name: string): boolean {
    return this.values.has(name);
  }

  /** `span` is where the name is used. Inside the prelude, the program's names are out of sight. */
  value(name: string, span: Span): Meaning | undefined {
    if (this.prelude.contains(span))
      return this.preludeValue(splitQualifier(name)[1], HASKELL_NAMES) ?? CORE_NAMES.get(name);
    if (!this.hasPrelude) return this.values.get(name) ?? PLAIN_NAMES.get(name);
    return this.lookUp(name, this.values, (bare) => this.preludeValue(bare, this.builtIn));
  }

  /** `builtIn` gives the types that have no declaration. */
  type<Found>(name: string, span: Span, builtIn: ReadonlyMap<string, Found>): TypeDeclaration | Found | undefined {
    const standard = (bare: string): TypeDeclaration | Found | undefined =>
      builtIn.get(bare) ?? this.prelude.type(bare);
    return this.prelude.contains(span)
      ? standard(name)
      : this.lookUp<TypeDeclaration | Found>(name, this.types, standard);
  }

  declarationOf(type: DataType): DataDeclaration | undefined {
    const candidates = [this.types.get(type.name), this.prelude.type(type.name)];
    return candidates.find((found): found is DataDeclaration => found?.kind === 'data' && found.type === type);
  }

  valueNames(): string[] {
    return [
      ...this.values.keys(),
      ...this.builtIn.keys(),
      ...this.prelude.names('functions'),
      ...this.prelude.names('constructors'),
    ];
  }

  typeNames(): string[] {
    return [...this.types.keys(), ...this.prelude.names('types')];
  }

  private lookUp<Found>(
    name: string,
    own: ReadonlyMap<string, Found>,
    standard: (bare: string) => Found | undefined,
  ): Found | undefined {
    const { header } = this.module;
    const [qualifier, bare] = splitQualifier(name);
    if (qualifier === undefined) return own.get(name) ?? (header.hidden.has(name) ? undefined : standard(name));
    if (header.qualifiers.has(qualifier)) return standard(bare);
    return qualifier === header.name || qualifier === 'Main' ? own.get(bare) : undefined;
  }

  private preludeValue(name: string, builtIn: ReadonlyMap<string, Meaning>): Meaning | undefined {
    if (name.startsWith('(')) return { kind: 'constructor', con: tupleOf(name === '()' ? 0 : name.length - 1) };
    const definition = this.prelude.function(name);
    if (definition) this.borrowed.set(definition.binder, definition);
    if (definition) return { kind: 'binder', binder: definition.binder };
    const declaration = this.prelude.typeWith(name);
    const con =
      declaration?.kind === 'data' ? declaration.type.constructors.find((own) => own.name === name) : undefined;
    return con ? { kind: 'constructor', con } : builtIn.get(name);
  }
}
