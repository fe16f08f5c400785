import { existsSync, readFileSync } from 'node:fs';
import { once, remembered } from '../../base/collections.ts';
import { usageError } from '../../source/diagnostic.ts';
import { Source, type Span } from '../../source/source.ts';
import type { CompiledModule, Instance, TypeInfo, ValueInfo } from '../core/entities.ts';
import type { Global } from '../core/globals.ts';
import type { Binder, Definition } from '../core/tree.ts';
import { known, Unknown } from '../core/type.ts';

// The libraries are checked when the project is built, and kept as a JSON file each. A definition is a string in that,
// which is read when it is first named.

interface Stored {
  readonly imports: readonly string[];
  readonly exports: {
    readonly values: [string, Global][];
    readonly types: [string, Global][];
    readonly lacks: readonly string[];
  };
  readonly values: [Global, ValueInfo][];
  readonly types: [Global, TypeInfo][];
  readonly instances: Instance[];
  readonly definitions: [name: Global, source: number, json: string][];
  readonly sources: [name: string, text: string][];
}

/** For each library that a program may import, the names that it exports. */
export type Catalogue = Readonly<Record<string, readonly string[]>>;

export const CATALOGUE = 'catalogue';

const ONLY_FOR_CHECKING = ['signature', 'uses', 'predicate'];

function definitionJson(definition: Definition): string {
  const ids = new Map<Binder, number>();
  return JSON.stringify(definition, (key, value: unknown) => {
    if (key === 'span') return [(value as Span).start, (value as Span).end];
    if (key !== 'binder') return ONLY_FOR_CHECKING.includes(key) ? undefined : value;
    const binder = value as Binder;
    return ids.get(binder) ?? { ...binder, scheme: undefined, id: remembered(ids, binder, () => ids.size) };
  });
}

function definitionFrom(json: string, source: Source): Definition {
  const binders: Binder[] = [];
  return JSON.parse(json, (key, value) => {
    if (key === 'span') return { source, start: value[0], end: value[1] };
    if (key !== 'binder') return value;
    if (typeof value === 'number') return binders[value];
    binders[value.id] = value;
    return value;
  });
}

export function storedJson({ imports, exports, values, types, instances, definitions }: CompiledModule): string {
  const sources = new Map<Source, number>();
  const all = [...definitions.keys()].flatMap((name) => definitions.get(name) ?? []);
  const stored: Stored = {
    imports,
    exports: { values: [...exports.values], types: [...exports.types], lacks: exports.lacks },
    values: [...values],
    types: [...types],
    instances,
    definitions: all.map((one) => [
      one.name,
      remembered(sources, one.span.source, () => sources.size),
      definitionJson(one),
    ]),
    sources: [...sources.keys()].map(({ name, text }) => [name, text]),
  };
  return JSON.stringify(stored, (key, value: unknown) =>
    key === 'predicate' ? undefined : value instanceof Unknown ? known(value) : value,
  );
}

/** Beside the bundle; the source finds them where the build put them. */
const folder = once(
  () => new URL(import.meta.url.endsWith('.ts') ? '../../../dist/haskell/' : './haskell/', import.meta.url),
);

function readJson<Content>(name: string): Content {
  const file = new URL(`${name}.json`, folder());
  if (!existsSync(file))
    throw usageError(`Haskell's library ${name} is missing from this installation`, 'install secd-debug again');
  return JSON.parse(readFileSync(file, 'utf8'));
}

function load(name: string): CompiledModule {
  const stored = readJson<Stored>(name);
  const sources = stored.sources.map(([file, text]) => once(() => new Source(file, text)));
  const unread = new Map(stored.definitions.map((entry) => [entry[0], entry]));
  const read = new Map<Global, Definition | undefined>();
  const readDefinition = (entry: Stored['definitions'][number] | undefined) =>
    entry && definitionFrom(entry[2], sources[entry[1]]());
  return {
    name,
    imports: stored.imports,
    exports: {
      values: new Map(stored.exports.values),
      types: new Map(stored.exports.types),
      lacks: stored.exports.lacks,
    },
    values: new Map(stored.values),
    types: new Map(stored.types),
    instances: stored.instances,
    definitions: {
      keys: () => unread.keys(),
      get: (global) => remembered(read, global, () => readDefinition(unread.get(global))),
    },
  };
}

const loaded = new Map<string, CompiledModule>();

/** Where the loader finds the libraries. */
export interface Libraries {
  catalogue(): Catalogue;
  module(name: string): CompiledModule;
}

export const STORED_LIBRARIES: Libraries = {
  catalogue: once(() => readJson<Catalogue>(CATALOGUE)),
  module: (name) => remembered(loaded, name, () => load(name)),
};
