import { readSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import type { Supply } from '../haskell/program.ts';
import { errorCode, fileError, whenReady } from '../source/files.ts';
import { showProgress } from './progress.ts';

const CHUNK_BYTES = 65_536;

const decoder = new StringDecoder('utf8');
/** What has been read, so that a second run in the same command gets the same. The last may be the end. */
const chunks: (string | null)[] = [];

/** A terminal gives a line at a time, and a pipe what it has, so a program can answer before its input ends. */
function readChunk(): string | null {
  // The user may be about to type on that line.
  showProgress('');
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  try {
    const length = whenReady(() => readSync(0, buffer));
    return length > 0 ? decoder.write(buffer.subarray(0, length)) : decoder.end() || null;
  } catch (error) {
    if (/^(EOF|EBADF)$/.test(errorCode(error))) return null;
    throw fileError('read', 'standard input', error);
  }
}

/** Our own standard input, from its start. Nothing is read until the program asks. */
export function standardInput(): Supply {
  let taken = 0;
  return () => {
    if (taken === chunks.length) chunks.push(readChunk());
    return chunks[taken++];
  };
}

/** Input that is given beforehand. After it comes the end, or a wait for the user. */
export function givenInput(lines: readonly string[], hasEnd: boolean): Supply {
  let taken = 0;
  return () => (taken < lines.length ? `${lines[taken++]}\n` : hasEnd ? null : undefined);
}
