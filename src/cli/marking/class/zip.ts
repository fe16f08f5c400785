import { buffer } from 'node:stream/consumers';
import zlib from 'node:zlib';
import { type Entry, fromBufferPromise, getFileNameLowLevel, openPromise, type ZipFile } from 'yauzl';
import { commas } from '../../../base/text.ts';
import { Failure, usageError } from '../../../source/diagnostic.ts';
import { fileError } from '../../../source/files.ts';
import { CLASS_LIMITS, type Item, isLitter, LINK } from './item.ts';
import { decodeNames } from './names.ts';

// Nothing is unpacked to the disk, so a name in a zip is only ever a name.

/** yauzl stops a file that unpacks to more than its stated size, so that size can be held to a limit beforehand. */
const OPTIONS = { autoClose: false, decodeStrings: false, validateEntrySizes: true };
const UNICODE_PATH_FIELD = 0x7075;
const [FILE_TYPE, SYMBOLIC_LINK] = [0o170000, 0o120000];

function nameBytes({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): Buffer {
  const hasOtherName = extraFields.some(({ id }) => id === UNICODE_PATH_FIELD);
  return hasOtherName
    ? Buffer.from(getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, true))
    : fileNameRaw;
}

function refusalOf(entry: Entry): string | undefined {
  if (((entry.externalFileAttributes >>> 16) & FILE_TYPE) === SYMBOLIC_LINK) return LINK;
  if (entry.isEncrypted()) return 'needs a password';
  return entry.canDecodeFileData() ? undefined : 'is compressed in a way that secd-debug cannot unpack';
}

async function contentsOf(zip: ZipFile, entry: Entry, name: string): Promise<Buffer> {
  const bytes = await zip
    .openReadStreamPromise(entry)
    .then(buffer)
    .catch(() => undefined);
  // Node has had `crc32` since 20.15.
  if (bytes && (zlib.crc32?.(bytes) ?? entry.crc32) === entry.crc32) return bytes;
  throw usageError(`${name} is damaged in its zip`);
}

export interface OpenZip {
  readonly items: readonly Item[];
  close(): void;
}

/** Lists a zip that is at a path, or in memory. A folder in it is an item with an empty name. */
export async function openZip(from: string | Buffer, place: string, name = place): Promise<OpenZip> {
  let zip: ZipFile | undefined;
  const entries: Entry[] = [];
  try {
    zip = await (typeof from === 'string' ? openPromise(from, OPTIONS) : fromBufferPromise(from, OPTIONS));
    if (zip.entryCount > CLASS_LIMITS.entries)
      throw usageError(`${name} has over ${commas(CLASS_LIMITS.entries)} files`);
    for await (const entry of zip.eachEntry()) entries.push(entry);
  } catch (error) {
    zip?.close();
    if (error instanceof Failure) throw error;
    if (error instanceof Error && 'syscall' in error) throw fileError('read', name, error);
    throw usageError(`${name} is damaged, or is not a zip`, 'if it was downloaded, download it again');
  }
  const opened = zip;
  const paths = decodeNames(entries.map(nameBytes));
  const items = entries.flatMap((entry, index): Item[] => {
    const written = paths[index].split(/[/\\]/);
    const parts = written.filter((part, at) => part !== '.' && (part !== '' || at === written.length - 1));
    if (parts.join('') === '' || parts.some(isLitter)) return [];
    const read = (): Promise<Buffer> => contentsOf(opened, entry, parts[parts.length - 1]);
    const refusal = parts.at(-1) === '' ? undefined : refusalOf(entry);
    return [{ parts, place: [place, ...parts].join('/'), size: entry.uncompressedSize, refusal, read }];
  });
  return { items, close: () => opened.close() };
}
