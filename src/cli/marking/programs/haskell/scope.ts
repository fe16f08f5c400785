import type { Entities } from '../../../../haskell/core/entities.ts';
import type { Global } from '../../../../haskell/core/globals.ts';
import { STORED_LIBRARIES } from '../../../../haskell/modules/stored.ts';
import { Scope, type Space } from '../../../../haskell/names/scope.ts';
import type { HaskellProgram } from '../../../../haskell/program.ts';
import type { Name } from '../../../../haskell/syntax/tree.ts';
import { Failure, outcomeOf } from '../../../../source/diagnostic.ts';
import { notDefined } from '../subject.ts';

/** Throws if the name has none. */
export type Meaning = (space: Space, name: Name, locals?: () => string[]) => Global;

export const CASES_MODULE = "Cases'";

/** The names of a case, which are not just those of any one module. */
export class CaseScope extends Scope {
  constructor(
    entities: Entities,
    private readonly meaning: Meaning,
  ) {
    const explain = (_: Space, { name }: Name) => notDefined(name, []).diagnostics[0];
    super(CASES_MODULE, entities, { find: () => undefined, explain, prefersOwn: () => true });
  }

  override value(name: Name, locals?: () => string[]): Global {
    return this.meaning('values', name, locals);
  }

  override type(name: Name): Global {
    return this.meaning('types', name);
  }
}

/** A case cannot know what a student has imported, or under which name. */
const ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({ Map: 'Map', M: 'Map', Set: 'Set', S: 'Set', Seq: 'Sequence', Text: 'Text', T: 'Text' }).map(
    ([alias, module]) => [alias, `Data.${module}`],
  ),
);

const exportsName = (module: string, name: string): boolean =>
  Object.hasOwn(STORED_LIBRARIES.catalogue(), module) && STORED_LIBRARIES.catalogue()[module].includes(name);

/** What a name means at the top of a program, as in GHCi, or failing that in one of the `libraries`. */
export function meaningIn(program: HaskellProgram, libraries: readonly string[]): Meaning {
  const { loader, main } = program;
  return (space, written, locals) => {
    const { name, qualifier, span } = written;
    const among = (modules: readonly (string | undefined)[]): Global | undefined => {
      const home = modules.find((module) => module && exportsName(module, name));
      return home && loader.library(home).exports[space].get(name);
    };
    const full = among([qualifier]);
    if (full) return full;
    const own = outcomeOf(() =>
      program.interactively(() => (space === 'values' ? main.scope.value(written, locals) : main.scope.type(written))),
    );
    if (!(own instanceof Failure)) return own;
    // As `show` writes a Map or a Set.
    const shown = name === 'fromList' && libraries.length > 1 ? ['Data.Set'] : [];
    const found = among(qualifier === undefined ? [...libraries, ...shown] : [ALIASES.get(qualifier)]);
    if (found) return found;
    // A module that we lack might have had this name, but what a case calls is the student's to define.
    const [{ isGap, span: blamed }] = own.diagnostics;
    throw isGap && blamed !== span ? notDefined(name, main.scope.namesIn(space)) : own;
  };
}
