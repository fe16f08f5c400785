import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { didYouMean } from '../../base/suggest.ts';
import { quoted } from '../../base/text.ts';
import { type Diagnostic, programError } from '../../source/diagnostic.ts';
import { readSource } from '../../source/files.ts';
import type { Source } from '../../source/source.ts';
import { COMMON_MODULES } from '../common-modules.ts';
import { type CompiledModule, Entities } from '../core/entities.ts';
import { base, type Global, ownModule } from '../core/globals.ts';
import { type Fallback, Scope, type Space } from '../names/scope.ts';
import { type FailedImport, unknownName } from '../names/unknown.ts';
import { parseModule } from '../syntax/module.ts';
import type { Import, Module, Name } from '../syntax/tree.ts';
import { GHCI_DEFAULTS } from '../types/defaulting.ts';
import { compileUnit } from './compile.ts';
import { refusal } from './extensions.ts';
import type { Libraries } from './stored.ts';
import { problemIn, Unit } from './unit.ts';

/** How much that GHC refuses is let through, because the translation to FUN always has. */
export interface Leniency {
  /** The common libraries need no import, a module's own names hide theirs, and types default as in GHCi. */
  readonly names?: boolean;
  /** `Int` is another name for `Integer`. */
  readonly integers?: boolean;
}

/** How the names of GHC's and Hackage's modules start. Any other should be one of the program's own files. */
const PUBLIC_MODULE =
  /^(Codec|Control|Crypto|Data|Database|Debug|Diagrams|Foreign|GHC|Graphics|Language|Network|Numeric|Options|Prelude|System|Test|Text|Type|Unsafe|Web)\.|^(Foreign|CodeWorld|Hedgehog|Criterion|Safe|Lens|Pipes|Conduit)\b|^Paths_/;

function noModule({ name, span }: Name, known: readonly string[]): Diagnostic {
  const slip = didYouMean(
    name,
    known.filter(
      (other) =>
        other.toLowerCase() === name.toLowerCase() ||
        [...other].sort().join() === [...name].sort().join() ||
        `${other}s` === name,
    ),
  );
  if (!slip && PUBLIC_MODULE.test(name))
    return {
      message: `secd-debug lacks the module ${quoted(name)}`,
      span,
      hint: 'only the declarations that use it are stopped',
      isGap: true,
    };
  const modern = known.find((other) => other.endsWith(`.${name}`));
  const hint =
    slip ??
    (modern
      ? `it is now called ${modern}`
      : (didYouMean(name, known) ?? `put ${name.replaceAll('.', '/')}.hs beside this file`));
  return { message: `there is no module ${quoted(name)}`, span, hint };
}

/** Loads a program's modules, and the libraries that they import. */
export class Loader {
  readonly entities = new Entities();
  /** The program's own modules, each after those that it imports. */
  readonly units: Unit[] = [];
  /** Set while an expression typed at the prompt is being read. */
  isInteractive = false;
  private readonly loading: string[] = [];
  private folders: readonly string[] = [];

  /** With `moduleNamed`, modules are not looked for on the disk. */
  constructor(
    private readonly libraries: Libraries,
    private readonly leniency: Leniency = {},
    private readonly moduleNamed?: (name: string) => Source | undefined,
  ) {}

  library(name: string): CompiledModule {
    const known = this.entities.modules.get(name);
    if (known) return known;
    const module = this.libraries.module(name);
    this.entities.add(module);
    for (const other of module.imports) this.library(other);
    return module;
  }

  /** Its modules are looked for beside it, and for `A.B` also beside the folder `A`. */
  main(source: Source, isOnDisk: boolean): Unit {
    const written = parseModule(source);
    const above = (written.name?.name ?? '')
      .split('.')
      .slice(1)
      .map(() => '..');
    this.folders = isOnDisk ? [...new Set([dirname(source.name), join(dirname(source.name), ...above)])] : [];
    return this.own(written.name?.name ?? 'Main', written);
  }

  private own(name: string, written: Module): Unit {
    this.loading.push(name);
    const unit = this.compile(ownModule(name), name, written, (module) => this.imported(module));
    this.loading.pop();
    this.units.push(unit);
    return unit;
  }

  private neighbour(name: string): Source | undefined {
    if (this.moduleNamed) return this.moduleNamed(name);
    const paths = this.folders.flatMap((folder) =>
      ['hs', 'lhs'].map((ending) => join(folder, `${name.replaceAll('.', '/')}.${ending}`)),
    );
    const path = paths.find(isFile);
    return path === undefined ? undefined : readSource(path);
  }

  imported(module: Name): CompiledModule {
    const { name, span } = module;
    const isLibrary = Object.hasOwn(this.libraries.catalogue(), name);
    if (this.loading.includes(name) && !isLibrary)
      throw programError({
        message: `the modules import each other in a circle: ${[...this.loading.slice(this.loading.indexOf(name)), name].join(', ')}`,
        span,
      });
    const known = this.loading.includes(name) ? undefined : this.entities.modules.get(ownModule(name));
    if (known) return known;
    const source = this.loading.includes(name) ? undefined : this.neighbour(name);
    if (!source && isLibrary) return this.library(name);
    if (!source) throw programError(noModule(module, Object.keys(this.libraries.catalogue())));
    const written = parseModule(source);
    if (written.name?.name === name) return this.own(name, written);
    throw programError({
      message: `${source.name} is not the module ${name}`,
      span,
      hint: `start that file with \`module ${name} where\``,
    });
  }

  private fallback(failed: readonly FailedImport[]): Fallback {
    const homeAmong = (modules: readonly string[], { name }: Name): string | undefined =>
      modules.find(
        (module) =>
          Object.hasOwn(this.libraries.catalogue(), module) && this.libraries.catalogue()[module].includes(name),
      );
    const prefersOwn = (): boolean => this.isInteractive || this.leniency.names === true;
    return {
      prefersOwn,
      find: (space: Space, name: Name): Global | undefined => {
        // As at GHCi's prompt, an expression to run may give any library's name in full.
        const isInFull = name.qualifier !== undefined && name.span.source.name === '--eval';
        const home = (isInFull || prefersOwn()) && homeAmong(name.qualifier ? [name.qualifier] : COMMON_MODULES, name);
        return home ? this.library(home).exports[space].get(name.name) : undefined;
      },
      explain: (space, name, scope, locals) => {
        const home = homeAmong([...COMMON_MODULES, ...Object.keys(this.libraries.catalogue())], name);
        return unknownName(space, name, { scope, locals, failed, home: home === 'Prelude' ? undefined : home });
      },
    };
  }

  /** `name` is how other modules know it, and `writtenName` how it calls itself. */
  compile(
    name: string,
    writtenName: string,
    written: Module,
    find: (module: Name) => CompiledModule,
    hasPrelude = true,
  ): Unit {
    const refused = refusal(written.extensions);
    if (refused) throw programError(refused);
    const span = written.source.lineSpan(1);
    const isExplicit =
      written.imports.some(({ module }) => module.name === 'Prelude') ||
      written.extensions.some((one) => one.name === 'NoImplicitPrelude');
    const prelude: Import = { module: { name: 'Prelude', span }, isQualified: false, isHiding: false, span };
    const [failed, errors, imports]: [FailedImport[], Diagnostic[], string[]] = [[], [], []];
    const scope = new Scope(writtenName, this.entities, this.fallback(failed));
    if (hasPrelude) this.library('Prelude');
    for (const one of hasPrelude && !isExplicit ? [prelude, ...written.imports] : written.imports) {
      const problem = problemIn(one.span, () => {
        const module = one === prelude ? this.library('Prelude') : find(one.module);
        imports.push(module.name);
        errors.push(...scope.import(one, module.exports));
      });
      if (problem) failed.push({ import: one, problem });
    }
    const rename = this.leniency.integers
      ? (type: Global) => (type === base('Int') ? base('Integer') : type)
      : undefined;
    const unit = new Unit(name, imports, written, scope, this.entities, rename);
    if (this.leniency.names) unit.defaults = GHCI_DEFAULTS;
    for (const problem of [...errors, ...failed.map((one) => one.problem)]) unit.report(problem);
    this.entities.add(unit);
    compileUnit(unit);
    return unit;
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
