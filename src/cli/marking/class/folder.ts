import { isUtf8 } from 'node:buffer';
import { lstatSync, readdirSync, readFileSync, type Stats } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { commas } from '../../../base/text.ts';
import { usageError } from '../../../source/diagnostic.ts';
import { fileError } from '../../../source/files.ts';
import { CLASS_LIMITS, type Item, isLitter, LINK } from './item.ts';
import { decodeNames } from './names.ts';

/** Paths are kept as bytes, since a name that an old zip left behind may not be UTF-8. */
interface Found {
  readonly raw: Buffer;
  readonly names: readonly Buffer[];
  readonly size: number;
  readonly refusal?: string;
}

const refusalOf = (status: Stats): string | undefined =>
  status.isSymbolicLink() ? LINK : status.isFile() || status.isDirectory() ? undefined : 'is not an ordinary file';

/** Every file under a folder, but those at the paths in `except`. An empty folder is an item with an empty name. */
export function itemsInFolder(root: string, except: readonly string[]): Item[] {
  const skipped = new Set(except.map((path) => resolve(path)));
  const found: Found[] = [];
  const folders: Found[] = [{ raw: Buffer.from(join(root, '.')), names: [], size: 0 }];
  for (const folder of folders) {
    const before = found.length + folders.length;
    try {
      for (const name of readdirSync(folder.raw, 'buffer').sort(Buffer.compare)) {
        const raw = Buffer.concat([folder.raw, Buffer.from(sep), name]);
        if (isLitter(name.toString()) || skipped.has(resolve(raw.toString()))) continue;
        const status = lstatSync(raw);
        const next = { raw, names: [...folder.names, name], size: status.size, refusal: refusalOf(status) };
        (status.isDirectory() ? folders : found).push(next);
      }
    } catch (error) {
      if (folder.names.length === 0) throw fileError('read', root, error);
      found.push({ ...folder, names: [...folder.names, Buffer.alloc(0)], refusal: 'cannot be listed' });
    }
    if (found.length + folders.length === before && folder.names.length > 0)
      found.push({ ...folder, names: [...folder.names, Buffer.alloc(0)] });
    if (found.length + folders.length > CLASS_LIMITS.entries)
      throw usageError(`${root} has over ${commas(CLASS_LIMITS.entries)} files`, 'give the folder of one assignment');
  }
  const slash = Buffer.from('/');
  const paths = decodeNames(found.map(({ names }) => Buffer.concat(names.flatMap((name) => [slash, name]).slice(1))));
  return found.map(({ raw, size, refusal }, index) => {
    const path = isUtf8(raw) ? raw.toString() : undefined;
    const place = path ?? join(root, paths[index]);
    async function read(): Promise<Buffer> {
      try {
        return readFileSync(raw);
      } catch (error) {
        throw fileError('read', place, error);
      }
    }
    return { parts: paths[index].split('/'), place, path, size, refusal, read };
  });
}
