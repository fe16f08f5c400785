import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { remembered } from '../../base/collections.ts';
import { type Diagnostic, failureIn, programError } from '../../source/diagnostic.ts';
import { Source } from '../../source/source.ts';
import type { CompiledModule } from '../core/entities.ts';
import { BASE } from '../core/globals.ts';
import { parseModule } from '../syntax/module.ts';
import type { Module, Name } from '../syntax/tree.ts';
import { Loader } from './loader.ts';
import { CATALOGUE, storedJson } from './stored.ts';

const moduleIn = (path: string): string =>
  path.startsWith(`${BASE}/`) ? BASE : path.replace(/\.hs$/, '').replaceAll('/', '.');

/** The names that a `LACKS` pragma lists. */
const lacksIn = ({ text }: Source): string[] =>
  [...text.matchAll(/\{-# LACKS(.*?)#-\}/gs)].flatMap(([, names]) => names.match(/[^\s()]+/g) ?? []);

/** Checks the libraries in a folder, and gives the text of each JSON file. The files in `Base` are together one module. */
export function buildLibraries(folder: string): { files: Map<string, string>; problems: Diagnostic[] } {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.hs'))
    .sort();
  const names = [...new Set(paths.map(moduleIn))];
  const compiled = new Map<string, CompiledModule>();
  const problems = new Set<Diagnostic>();

  function read(name: string): Module {
    const parts = paths
      .filter((path) => moduleIn(path) === name)
      .map((path) => parseModule(new Source(path, readFileSync(join(folder, path), 'utf8')), { isLibrary: true }));
    const extensions = [
      { name: 'ScopedTypeVariables', span: parts[0].source.lineSpan(1) },
      ...parts.flatMap((part) => part.extensions),
    ];
    return { ...parts[0], extensions, declarations: parts.flatMap(({ declarations }) => declarations) };
  }

  function compile(name: string): CompiledModule {
    const loader = new Loader({ catalogue: () => ({}), module });
    const find = ({ name: wanted, span }: Name): CompiledModule => {
      if (!names.includes(wanted)) throw programError({ message: `there is no library ${wanted}`, span });
      return loader.library(wanted);
    };
    const written = read(name);
    const unit = loader.compile(name, name, written, find, name !== BASE && name !== 'Prelude');
    unit.exports = { ...unit.exports, lacks: lacksIn(written.source) };
    for (const problem of unit.problems.keys()) problems.add(problem);
    return unit;
  }

  const module = (name: string): CompiledModule => remembered(compiled, name, () => compile(name));
  for (const name of names)
    try {
      module(name);
    } catch (error) {
      for (const problem of failureIn(error).diagnostics) problems.add(problem);
    }
  if (problems.size > 0) return { files: new Map(), problems: [...problems] };
  const offered = [...compiled].filter(([name]) => name !== BASE && !name.startsWith('Internal.'));
  const catalogue = offered.map(([name, { exports }]) => [name, [...exports.values.keys(), ...exports.types.keys()]]);
  const files = new Map([...compiled].map(([name, unit]) => [name, storedJson(unit)]));
  return { files: files.set(CATALOGUE, JSON.stringify(Object.fromEntries(catalogue))), problems: [] };
}
