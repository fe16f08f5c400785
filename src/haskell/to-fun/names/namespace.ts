import { quoted } from '../../../base/text.ts';
import { type DataType, tupleOf } from '../../../fun/core/data.ts';
import type { Meaning } from '../../../fun/names/meaning.ts';
import type { Advice } from '../../../fun/names/namespace.ts';
import { Namespace } from '../../../fun/names/namespace.ts';
import { declaredTwice } from '../../../fun/syntax/items.ts';
import type { Binder, Name } from '../../../fun/syntax/names.ts';
import type { Definition } from '../../../fun/syntax/tree.ts';
import type { Findings } from '../../../source/diagnostic.ts';
import type { Span } from '../../../source/source.ts';
import { isConstructorName, splitQualifier } from '../../spelling.ts';
import { refusalOf } from '../syntax/refusals.ts';
import type { HaskellModule, Header } from '../syntax/tree.ts';
import type { DataDeclaration, TypeDeclaration } from '../syntax/types.ts';
import { CORE_NAMES, FUN_NAMES, HASKELL_NAMES } from './meaning.ts';
import { isInPrelude, preludeFunction, preludeNames, preludeType, preludeTypeWith } from './prelude.ts';

function qualifierHint(name: string, header: Header): string | undefined {
  const [qualifier, bare] = splitQualifier(name);
  if (header.hidden.has(name)) return "the import of Prelude hides the prelude's, so declare your own";
  if (qualifier === undefined || qualifier === header.name || header.qualifiers.has(qualifier)) return undefined;
  return `no module ${quoted(qualifier)} is imported; to compose, put spaces around the dot: ${quoted(`${qualifier} . ${bare}`)}`;
}

/** The names at the top of a file: its own first, and then those of the prelude. */
export class HaskellNamespace extends Namespace {
  /** The prelude's functions that have been looked up. */
  readonly borrowed = new Map<Binder, Definition>();
  private readonly types = new Map<string, TypeDeclaration>();
  private readonly builtIn: ReadonlyMap<string, Meaning>;

  constructor(
    override readonly module: HaskellModule,
    public hasPrelude: boolean,
    findings: Findings,
    private readonly isLazy = false,
  ) {
    super(module);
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
    for (const { binder } of module.declarations) if (!binder.hidden) declare(binder.name, binder.name, binder.span);
  }

  /** Inside the prelude, the program's names are out of sight. */
  override value(syntax: Name): Meaning | undefined {
    const { name, span } = syntax;
    if (isInPrelude(span)) return this.preludeValue(splitQualifier(name)[1], HASKELL_NAMES) ?? CORE_NAMES.get(name);
    if (!this.hasPrelude) return super.value(syntax);
    return this.lookUp(name, this.values, (bare) => this.preludeValue(bare, this.builtIn));
  }

  /** `builtIn` gives the types that have no declaration. */
  type<Found>(name: string, span: Span, builtIn: ReadonlyMap<string, Found>): TypeDeclaration | Found | undefined {
    const standard = (bare: string): TypeDeclaration | Found | undefined => builtIn.get(bare) ?? preludeType(bare);
    return isInPrelude(span) ? standard(name) : this.lookUp<TypeDeclaration | Found>(name, this.types, standard);
  }

  declarationOf(type: DataType): DataDeclaration | undefined {
    const candidates = [this.types.get(type.name), preludeType(type.name)];
    return candidates.find((found): found is DataDeclaration => found?.kind === 'data' && found.type === type);
  }

  override words(): string[] {
    return [
      ...this.values.keys(),
      ...this.builtIn.keys(),
      ...preludeNames('functions'),
      ...preludeNames('constructors'),
      'then',
      'else',
      'where',
    ];
  }

  override adviceOn({ name, span }: Name): Advice {
    const { header, dialect } = this.module;
    return {
      refusal: refusalOf(splitQualifier(name)[1], span),
      firstHint: qualifierHint(name, header),
      lastHint: isConstructorName(name) && dialect !== 'plain' ? 'is it missing from a `data` declaration?' : undefined,
    };
  }

  typeNames(): string[] {
    return [...this.types.keys(), ...preludeNames('types')];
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
    const definition = preludeFunction(name, this.isLazy);
    if (definition) this.borrowed.set(definition.binder, definition);
    if (definition) return { kind: 'binder', binder: definition.binder };
    const declaration = preludeTypeWith(name);
    const con =
      declaration?.kind === 'data' ? declaration.type.constructors.find((own) => own.name === name) : undefined;
    return con ? { kind: 'constructor', con } : builtIn.get(name);
  }
}
