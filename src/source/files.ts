import {
  constants as access,
  accessSync,
  closeSync,
  existsSync,
  lstatSync,
  openSync,
  readlinkSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { MAX_SOURCE_BYTES } from '../base/limits.ts';
import { decode, isLegacy } from './decode.ts';
import { Failure, limitError, usageError } from './diagnostic.ts';
import { Source } from './source.ts';

export const STANDARD_INPUT = '-';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or directory',
  ENOTDIR: 'part of the path is not a directory',
  EISDIR: 'it is a directory',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your disk quota is used up',
  EFBIG: 'it would be over the limit on the size of a file',
  EIO: 'there was an input/output error',
  ESTALE: 'its file server no longer has it',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its symbolic links form a loop',
  ERR_INVALID_ARG_VALUE: 'that is not a valid file name',
};

/** Node has no name for some errors, such as EDQUOT, and gives only the number. */
export function errorCode(error: unknown): string {
  const { code, errno = 0 } = error as NodeJS.ErrnoException;
  const named = Object.entries(constants.errno).find(([, number]) => number === -errno)?.[0];
  return code && /^E[A-Z]/.test(code) ? code : (named ?? 'unknown error');
}

export function fileError(verb: string, path: string, error: unknown): Failure {
  const { errno = 0 } = error as NodeJS.ErrnoException;
  const cause =
    CAUSES[errorCode(error)] ?? getSystemErrorMap().get(errno)?.[1] ?? `the system refused (${errorCode(error)})`;
  return usageError(`cannot ${verb} ${path}: ${cause}`);
}

/** Writes beside the file and renames, so that a failure leaves what was there, or nothing. */
export function replaceFile(path: string, text: string): void {
  let draft: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (!existing && lstatSync(path, { throwIfNoEntry: false }))
      throw usageError(`cannot write ${path}: it is a link to ${readlinkSync(path)}, which does not exist`);
    if (existing && (existing.mode & 0o222) === 0)
      throw usageError(`cannot write ${path}: it is read-only`, 'choose another name');
    if (existing) accessSync(path, access.W_OK);
    const target = existing ? realpathSync(path) : path;
    draft = join(dirname(target), `.secd-${process.pid}.tmp`);
    // A quota may be noticed only when the data is flushed.
    writeFileSync(draft, text, { mode: existing?.mode, flush: true });
    renameSync(draft, target);
  } catch (error) {
    if (draft && existsSync(draft)) rmSync(draft);
    throw error instanceof Failure ? error : fileError('write', path, error);
  }
}

/** Calls `transfer` until a pipe that is not ready yet has become so. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** Stops one byte past the limit, so that an endless device cannot fill memory. */
function readBytes(path: string): Uint8Array {
  const descriptor = path === STANDARD_INPUT ? 0 : openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafe(MAX_SOURCE_BYTES + 1);
    let length = 0;
    while (length < buffer.length) {
      const read = whenReady(() => readSync(descriptor, buffer, length, buffer.length - length, null));
      if (read === 0) break;
      length += read;
    }
    return buffer.subarray(0, length);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

const nameOf = (path: string): string => (path === STANDARD_INPUT ? '<stdin>' : path);

export function readFile(path: string): Uint8Array {
  let bytes: Uint8Array;
  try {
    bytes = readBytes(path);
  } catch (error) {
    throw fileError('read', nameOf(path), error);
  }
  if (bytes.length > MAX_SOURCE_BYTES)
    throw limitError({ message: `${nameOf(path)} is over the source file limit of 4 MiB` });
  return bytes;
}

/** Reads a program or a script of commands. */
export function readSource(path: string): Source {
  const bytes = readFile(path);
  return new Source(nameOf(path), decode(bytes, nameOf(path)), isLegacy(bytes));
}

/** A path for our own command line, where it must look like neither a flag nor a subcommand. */
export const asFileArgument = (path: string): string => (/^-|^[^./]*$/.test(path) ? `./${path}` : path);
