import type { Global } from '../../../haskell/core/globals.ts';
import type { Space } from '../../../haskell/names/scope.ts';
import type { HaskellProgram } from '../../../haskell/program.ts';
import { caught, Failure } from '../../../source/diagnostic.ts';
import { wholeOf } from '../../../source/source.ts';

/** What a name such as `foldr`, `+` or `Map.insert` means at the prompt: one thing, or nothing. */
export function globalsNamed(program: HaskellProgram, written: string, space: Space): Global[] {
  const [, qualifier, name] = /^(?:((?:\p{Lu}[\p{L}\d_']*\.)*\p{Lu}[\p{L}\d_']*)\.(?=.))?(.*)$/u.exec(written) ?? [];
  const { main, units, source } = program;
  const declared = units.find(({ scope }) => scope.moduleName === qualifier);
  if (declared?.[space].has(declared.global(name))) return [declared.global(name)];
  const wanted = { name, qualifier, span: wholeOf(source) };
  const global = caught(() =>
    program.interactively(() => (space === 'values' ? main.scope.value(wanted) : main.scope.type(wanted))),
  );
  return global instanceof Failure ? [] : [global];
}
