import { remembered } from '../../base/collections.ts';
import { didYouMean } from '../../base/suggest.ts';
import { listed, quoted } from '../../base/text.ts';
import { type Diagnostic, programError } from '../../source/diagnostic.ts';
import type { Entities, Exports } from '../core/entities.ts';
import { bareName, type Global, isOwn, moduleOf, ownModule } from '../core/globals.ts';
import { fullName } from '../syntax/operators.ts';
import type { Import, Listed, Name } from '../syntax/tree.ts';

export type Space = 'values' | 'types';

/** What the names at the top of a module mean. Each of these throws if there is no one answer. */
export interface Names {
  value(name: Name, locals?: () => string[]): Global;
  type(name: Name): Global;
}

export const isBuiltIn = (name: string): boolean => /^(\[\]|:|->|\(,*\))$/.test(name);

/** What to do about a name that a module neither declares nor imports. */
export interface Fallback {
  /** A meaning to use all the same. */
  find(space: Space, name: Name): Global | undefined;
  explain(space: Space, name: Name, scope: Scope, locals: readonly string[]): Diagnostic;
  /** Whether a module's own name hides an imported one, where GHC calls it ambiguous. */
  prefersOwn(): boolean;
}

const lacked = (name: Name, module: string): Diagnostic => ({
  message: `secd-debug's ${module} lacks ${quoted(name.name)}`,
  span: name.span,
  hint: 'GHC has it, so this is our gap; the rest of the file still runs',
  isGap: true,
});

/** The names that a module declares and imports. */
export class Scope implements Names {
  private readonly meanings = { values: new Map<string, Global[]>(), types: new Map<string, Global[]>() };
  /** The names that GHC would have imported, each with the module that lacks it. */
  private readonly lacking = new Map<string, string>();

  constructor(
    readonly moduleName: string,
    private readonly entities: Entities,
    private readonly fallback: Fallback,
  ) {}

  private add(space: Space, written: string, global: Global): void {
    const meanings = remembered(this.meanings[space], written, () => []);
    if (!meanings.includes(global)) meanings.push(global);
  }

  declare(space: Space, global: Global): void {
    this.add(space, bareName(global), global);
    this.add(space, `${this.moduleName}.${bareName(global)}`, global);
  }

  /** Gives the errors in its list. */
  import({ module, alias = module.name, isQualified, isHiding, list }: Import, exports: Exports): Diagnostic[] {
    const errors: Diagnostic[] = [];
    const chosen = { values: new Set<string>(), types: new Set<string>() };
    for (const item of list ?? []) {
      const { name } = item.name;
      const type = item.kind === 'type' ? exports.types.get(name) : undefined;
      // `hiding (Just)` names a constructor as if it were a type.
      if (item.kind === 'value' || isHiding) chosen.values.add(name);
      if (item.kind === 'type') chosen.types.add(name);
      const members = type ? this.entities.type(type).members.map(bareName) : [];
      const named = item.kind === 'type' && item.members !== 'all' ? item.members : undefined;
      for (const member of named?.map((one) => one.name) ?? members) chosen.values.add(member);
      if (isHiding) continue;
      const absent = [
        ...(type || (item.kind === 'value' && exports.values.has(name)) ? [] : [item.name]),
        ...(named ?? []).filter((member) => !exports.values.has(member.name)),
      ].find((one) => !exports.lacks.includes(one.name) && !exports.lacks.includes(name));
      if (!absent) continue;
      const hint = didYouMean(absent.name, [...exports.values.keys(), ...exports.types.keys()]);
      errors.push({ message: `${module.name} does not export ${quoted(absent.name)}`, span: absent.span, hint });
    }
    const isTaken = (name: string, names: ReadonlySet<string>): boolean => !list || names.has(name) !== isHiding;
    const spellings = (name: string): string[] => [`${alias}.${name}`, ...(isQualified ? [] : [name])];
    for (const space of ['values', 'types'] as const)
      for (const [name, global] of exports[space])
        if (isTaken(name, chosen[space])) for (const written of spellings(name)) this.add(space, written, global);
    const all = new Set([...chosen.values, ...chosen.types]);
    for (const name of exports.lacks)
      if (isTaken(name, all)) for (const written of spellings(name)) this.lacking.set(written, module.name);
    return errors;
  }

  has(space: Space, written: string): boolean {
    return this.meanings[space].has(written);
  }

  /** Everything that some name means. */
  everything(space: Space): Global[] {
    return [...this.meanings[space].values()].flat();
  }

  namesIn(space: Space): string[] {
    return [...this.meanings[space].keys()];
  }

  /** The shortest way to write a value here, if it is in scope. */
  spell(global: Global): string | undefined {
    const bare = bareName(global);
    const isIt = (meanings: readonly Global[] = []): boolean => meanings.length === 1 && meanings[0] === global;
    if (isIt(this.meanings.values.get(bare))) return bare;
    return [...this.meanings.values].find(([, meanings]) => isIt(meanings))?.[0];
  }

  private lookUp(space: Space, name: Name, locals?: () => string[]): Global {
    if (isBuiltIn(name.name)) return name.name;
    const written = fullName(name);
    const meanings = this.meanings[space].get(written) ?? [];
    if (meanings.length === 1) return meanings[0];
    if (meanings.length > 1) return this.chooseAmong(meanings, name);
    const found = this.fallback.find(space, name);
    if (found) return found;
    const module = this.lacking.get(written);
    throw programError(module ? lacked(name, module) : this.fallback.explain(space, name, this, locals?.() ?? []));
  }

  private chooseAmong(meanings: readonly Global[], name: Name): Global {
    const own = meanings.find((global) => moduleOf(global) === ownModule(this.moduleName));
    if (own && this.fallback.prefersOwn()) return own;
    const whose = (global: Global): string =>
      global === own ? 'yours' : isOwn(global) ? `${moduleOf(global).slice(1)}'s` : "the library's";
    const owners = [...new Set(meanings.map(whose))];
    const unambiguous = (global: Global): string[] =>
      [...this.meanings.values]
        .flatMap(([written, [only, other]]) => (only === global && !other ? written : []))
        .slice(0, 1);
    const fullNames = meanings.flatMap(unambiguous).map(quoted);
    const choices = owners.length > 1 ? owners : fullNames;
    throw programError({
      message: `${quoted(fullName(name))} is ambiguous: ${choices.length > 1 ? `it could be ${listed(choices)}` : 'two imports have it'}`,
      span: name.span,
      hint: own
        ? `rename yours, or hide the other, as in \`import Prelude hiding (${name.name})\``
        : 'import one of them `qualified`, or with `hiding`',
    });
  }

  value(name: Name, locals?: () => string[]): Global {
    return this.lookUp('values', name, locals);
  }

  type(name: Name): Global {
    return this.lookUp('types', name);
  }

  /** With no list, all that the module declares. `attempt` notes the error in an item. */
  exports(
    list: readonly Listed[] | undefined,
    own: Record<Space, Global[]>,
    attempt: (add: () => void) => void,
  ): Exports {
    const exports = { values: new Map<string, Global>(), types: new Map<string, Global>(), lacks: [] };
    const add = (space: Space, global: Global): void => void exports[space].set(bareName(global), global);
    const visible = new Set(list ? this.everything('values') : []);
    const addItem = (item: Listed): void => {
      if (item.kind === 'value') add('values', this.value(item.name));
      else if (item.kind === 'type') {
        const type = this.type(item.name);
        add('types', type);
        const isListed = (member: Global): boolean =>
          item.members === 'all' ? visible.has(member) : item.members.some(({ name }) => name === bareName(member));
        const { members } = this.entities.type(type);
        for (const member of members.filter(isListed)) add('values', member);
        const own = members.map(bareName);
        const stray = item.members === 'all' ? undefined : item.members.find(({ name }) => !own.includes(name));
        // A declaration that could not be read has no members, and an error of its own.
        if (stray && own.length > 0)
          throw programError({
            message: `${quoted(stray.name)} does not belong to ${quoted(item.name.name)}`,
            span: stray.span,
            hint: didYouMean(stray.name, own) ?? `write \`${item.name.name}(..)\` to export all that does`,
          });
      } else
        for (const space of ['values', 'types'] as const)
          for (const [written, meanings] of this.meanings[space])
            for (const global of this.meanings[space].get(`${fullName(item.name)}.${written}`) ?? [])
              if (meanings.includes(global)) add(space, global);
    };
    for (const item of list ?? []) attempt(() => addItem(item));
    if (!list) for (const space of ['values', 'types'] as const) for (const global of own[space]) add(space, global);
    return exports;
  }
}
