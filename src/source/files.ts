import { closeSync, openSync, readSync } from 'node:fs';
import { MAX_SOURCE_BYTES } from '../base/limits.ts';
import { decode } from './decode.ts';
import { type Failure, limitError, usageError } from './diagnostic.ts';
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
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its symbolic links form a loop',
  ERR_INVALID_ARG_VALUE: 'that is not a valid file name',
};

export const errorCode = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? 'unknown error';

export const fileError = (verb: string, path: string, error: unknown): Failure =>
  usageError(`cannot ${verb} ${path}: ${CAUSES[errorCode(error)] ?? errorCode(error)}`);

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

/** Reads a program or a script of commands. */
export function readSource(path: string): Source {
  const name = path === STANDARD_INPUT ? '<stdin>' : path;
  let bytes: Uint8Array;
  try {
    bytes = readBytes(path);
  } catch (error) {
    throw fileError('read', name, error);
  }
  if (bytes.length > MAX_SOURCE_BYTES) throw limitError({ message: `${name} is over the source file limit of 4 MiB` });
  return new Source(name, decode(bytes, name));
}
