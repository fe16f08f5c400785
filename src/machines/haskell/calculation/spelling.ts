import { once, remembered } from '../../../base/collections.ts';
import { BASE, bareName, base, type Global, isOwn, moduleOf, qualifiedName } from '../../../haskell/core/globals.ts';
import { STORED_LIBRARIES } from '../../../haskell/modules/stored.ts';
import { DEFAULT_FIXITY } from '../../../haskell/names/fixity.ts';
import { isBuiltIn } from '../../../haskell/names/scope.ts';
import type { HaskellProgram } from '../../../haskell/program.ts';
import type { Fixity } from '../../../haskell/syntax/tree.ts';
import { publicName } from '../debugging/public-names.ts';
import { ELLIPSIS, Name } from './term.ts';

/** A name as the head of an application. Without a fixity, its operands and it always get brackets. */
export interface Spelt {
  readonly name: Name;
  readonly isOperator: boolean;
  readonly fixity: Fixity | undefined;
}

const FAILURES = /^(patternFail|noMethod|missingField|noField)$/;

/** What a programmer would write for one of Base's private names, such that the line still has a type. */
function standInFor(name: string): string {
  if (FAILURES.test(name)) return 'error';
  return name === 'constructorIndex' ? name : publicName(name);
}

/** Where people look for a name first. */
const USUAL_HOMES = ['Prelude', 'Data.List', 'Data.Char', 'Data.Maybe', 'Control.Monad', 'Data.Map', 'Data.Set'];

const isOperatorText = (text: string): boolean => !/[\p{L}\p{N}_'\])…]$/u.test(text);

/** How the names at the top of modules are written in the user's file, or at GHCi's prompt once that is loaded. */
export class Spelling {
  private readonly known = new Map<Global, Spelt | undefined>();
  private readonly types = new Map<Global, string>();
  private readonly words = once(() => {
    const { source, options } = this.program;
    return new Set(`${source.text} ${options.expression?.text ?? ''}`.match(/[\w']+|[!#$%&*+./<=>?@\\^|~:-]+/g));
  });
  private readonly inScope = new Map<Global, boolean>();

  constructor(private readonly program: HaskellProgram) {}

  isDeclared(text: string): boolean {
    return this.program.main.scope.has('values', text);
  }

  /** Of the names that one function has, such as `pure` and `return`, the one that the program would use. */
  bestOf<Known extends { readonly name: Global }>(all: readonly Known[]): Known | undefined {
    if (all.length < 2) return all[0];
    const inScope = all.filter(({ name }) => this.isInScope(name));
    return (
      inScope.find(({ name }) => this.words().has(bareName(name))) ??
      inScope[0] ??
      all.find(({ name }) => this.of(name)) ??
      all[0]
    );
  }

  isOwn(text: string): boolean {
    const { main } = this.program;
    return main.values.has(main.global(text));
  }

  isInScope(global: Global): boolean {
    return remembered(this.inScope, global, () => this.program.main.scope.spell(global) !== undefined);
  }

  exported(module: string, name: string): Spelt {
    const homes = [module, `${module}.Strict`].filter((home) => home in STORED_LIBRARIES.catalogue());
    const globals = homes.flatMap((home) => STORED_LIBRARIES.module(home).exports.values.get(name) ?? []);
    return this.atBest(globals.find((global) => this.isInScope(global)) ?? globals[0]);
  }

  /** Nothing for a name that is private to a library. */
  of(global: Global): Spelt | undefined {
    return remembered(this.known, global, () => {
      const text = isBuiltIn(global) ? global : (this.program.main.scope.spell(global) ?? this.qualified(global));
      if (text !== undefined) return this.spelt(global, text);
      const standIn = moduleOf(global) === BASE ? base(standInFor(bareName(global))) : global;
      return standIn === global ? undefined : this.of(standIn);
    });
  }

  /** For one that cannot be given a definition, such as a private constructor, the line is cut short. */
  atBest(global: Global): Spelt {
    const tree = /^Internal\.(Map|Set) (Bin|Tip)$/.exec(global);
    const text = tree ? `Data.${tree[1]}.Internal.${tree[2]}` : isOwn(global) ? bareName(global) : ELLIPSIS;
    return this.of(global) ?? this.spelt(global, text);
  }

  ofBase(name: string): Spelt {
    return this.atBest(base(name));
  }

  /** A type's name, which may have to be qualified. */
  ofType(global: Global): string {
    return remembered(this.types, global, () => this.typeName(global));
  }

  private typeName(global: Global): string {
    const [{ scope }, name] = [this.program.main, bareName(global)];
    if (isBuiltIn(global) || scope.has('types', name)) return name;
    const home = [...USUAL_HOMES, 'Data.Ratio', 'Data.Monoid', 'Data.Word', 'Data.Int', 'Data.Functor.Identity'].find(
      (module) => STORED_LIBRARIES.module(module).exports.types.get(name) === global,
    );
    const imported = scope.namesIn('types').find((written) => written.endsWith(`.${name}`));
    return imported ?? (home ? `${home}.${name}` : qualifiedName(global));
  }

  private spelt(global: Global, text: string): Spelt {
    const fixity = this.program.entities.findValue(global)?.fixity ?? DEFAULT_FIXITY;
    return { name: new Name(text, 'global'), isOperator: isOperatorText(text), fixity };
  }

  private qualified(global: Global): string | undefined {
    const [module, name] = [moduleOf(global), bareName(global)];
    if (isOwn(global)) return module === this.program.main.name ? undefined : qualifiedName(global);
    const catalogue = STORED_LIBRARIES.catalogue();
    const home = [...USUAL_HOMES, module, ...Object.keys(catalogue)].find(
      (candidate) =>
        catalogue[candidate]?.includes(name) && STORED_LIBRARIES.module(candidate).exports.values.get(name) === global,
    );
    return home && `${home}.${name}`;
  }
}
