import { lstatSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, posix, resolve, sep } from 'node:path';
import { MAX_SOURCE_BYTES } from '../../../base/limits.ts';
import type { OwnFiles } from '../../../haskell/program.ts';
import { decode } from '../../../source/decode.ts';
import { Source } from '../../../source/source.ts';

// What a submission can read: its own files, and the lecturer's modules.

export interface Held {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A program, with the rest of what its author handed in, or else the folder that it is in. */
export interface Work {
  readonly name: string;
  readonly text: string;
  readonly beside: readonly Held[] | string;
}

export interface Lecturers {
  /** Where the lecturer's modules are. */
  readonly folders: readonly string[];
  /** The cases, the model and every submission, as real paths. */
  readonly secrets: readonly string[];
}

export const isProgramName = (name: string): boolean => /\.(l?hs|fun|imp|while|lisp|lsp|lso|lks|lob|lkc)$/i.test(name);

export function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}

/** Only an ordinary file that really is under the folder. */
function onDisk(folder: string, name: string, isSecret: (path: string) => boolean): Held | undefined {
  try {
    const [root, path] = [realpathSync(folder), realpathSync(join(folder, name))];
    const status = lstatSync(path);
    const mayRead = path.startsWith(join(root, sep)) && status.isFile() && status.size <= MAX_SOURCE_BYTES;
    return mayRead && !isSecret(path) ? { name: join(folder, name), bytes: readFileSync(path) } : undefined;
  } catch {
    return undefined;
  }
}

/** The files that a path may mean, the likeliest first: uploading loses folders, and Windows ignores case. */
function inMemory(files: readonly Held[], from: string, name: string): Held[] {
  const near = posix.join(posix.dirname(from), name);
  const endsWith = (file: Held, ending: string): boolean =>
    `/${file.name}`.toLowerCase().endsWith(`/${ending.toLowerCase()}`);
  const distance = (file: Held): number => posix.relative(posix.dirname(`/${from}`), `/${file.name}`).split('/').length;
  const rank = (file: Held): number => (file.name === near ? 0 : endsWith(file, name) ? 1 : 2);
  return files
    .filter((file) => file.name !== from && endsWith(file, posix.basename(name)))
    .sort((a, b) => rank(a) - rank(b) || distance(a) - distance(b));
}

const declares = ({ bytes }: Held, module: string): boolean =>
  /^(?:>|\ufeff)? *module\s+([\p{L}\p{N}_'.]+)/mu.exec(Buffer.from(bytes).toString())?.[1] === module;

/** The lecturer's modules, among those that have been read. */
export const TRUSTED = new WeakSet<Source>();

export function filesFor({ name: from, text, beside }: Work, { folders, secrets }: Lecturers): OwnFiles {
  const isSecret = (path: string): boolean => secrets.some((one) => path === one || path.startsWith(one + sep));
  const own = (name: string, up = ''): Held[] =>
    typeof beside === 'string' ? [onDisk(join(beside, up), name, isSecret) ?? []].flat() : inMemory(beside, from, name);
  const sourceOf = ({ name, bytes }: Held): Source => new Source(name, decode(bytes, name));
  // The module `A.B`, if it is in a folder `A`, has its neighbours beside that folder.
  const above = /^module\s+([\w.]+)\./m.exec(text)?.[1].split('.') ?? [];
  const up = dirname(resolve(from)).endsWith(sep + above.join(sep)) ? above.map(() => '..').join(sep) : '';
  return {
    module(module) {
      const names = ['hs', 'lhs'].map((ending) => `${module.replaceAll('.', '/')}.${ending}`);
      const found = names.flatMap((name) => [...own(name), ...(up ? own(name, up) : [])]);
      // A student's `List.hs` is not `Data.List`, but a `Log.hs` with the wrong heading is theirs to hear of.
      const handed = found.find((file) => declares(file, module)) ?? (module.includes('.') ? undefined : found[0]);
      if (handed) return sourceOf(handed);
      const given = folders.flatMap((folder) => names.flatMap((name) => onDisk(folder, name, isSecret) ?? []));
      const source = given.length > 0 ? sourceOf(given[0]) : undefined;
      if (source) TRUSTED.add(source);
      return source;
    },
    text(path) {
      // A folder on the disk may also be the lecturer's, or the whole class's.
      const isOthers = typeof beside === 'string' && (isProgramName(path) || /(^|[/\\])\.[^./\\]/.test(path));
      const file = isAbsolute(path) || isOthers ? undefined : own(path.replaceAll('\\', '/'))[0];
      return file && Buffer.from(file.bytes).toString();
    },
  };
}
