import { isUtf8 } from 'node:buffer';
import { usageError } from './diagnostic.ts';

const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte);

/** Without a byte-order mark, UTF-16 shows itself by the zero half of each ASCII character. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++;
  });
  if (Math.max(...zeros) <= sample.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

// Unless it is streaming, some versions of Node decode this code page as Latin-1.
const fromWindows = (bytes: Uint8Array): string => new TextDecoder('windows-1252').decode(bytes, { stream: true });

/** A run of UTF-8 characters beyond ASCII, or else one stray byte, where each byte is one character. */
const BEYOND_ASCII =
  /((?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}){1,999})|[\x80-\xff]/g;

/** Whether it is not UTF-16, and neither says that it is UTF-8 nor mostly is. */
export function isLegacy(bytes: Uint8Array): boolean {
  if (isUtf8(bytes) || utf16Order(bytes) || startsWith(bytes, 0xef, 0xbb, 0xbf)) return false;
  let balance = 0;
  for (const [, valid] of Buffer.from(bytes).toString('latin1').matchAll(BEYOND_ASCII)) balance += valid ? 1 : -1;
  return balance < 0;
}

/** In a file that is mostly UTF-8, only the stray bytes are taken for Windows-1252. */
function fromMixed(bytes: Uint8Array): string {
  if (isLegacy(bytes)) return fromWindows(bytes);
  const raw = Buffer.from(bytes).toString('latin1');
  const text = raw.replace(BEYOND_ASCII, (part, valid) =>
    valid ? Buffer.from(part, 'latin1').toString() : fromWindows(Buffer.from(part, 'latin1')),
  );
  return text.replace(/^\ufeff/, '');
}

function toText(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  // A tool that knows nothing of UTF-16 may have added one byte, such as a final newline.
  if (order)
    return new TextDecoder(order).decode(
      bytes.length % 2 === 1 && bytes[bytes.length - 1] < 0x21 ? bytes.subarray(0, -1) : bytes,
    );
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return fromMixed(bytes);
  }
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
export function decode(bytes: Uint8Array, name: string): string {
  const text = toText(bytes);
  const controls = text.slice(0, 4096).match(/[\x01-\x08\x0e-\x19]/g)?.length ?? 0;
  if (text.includes('\0') || controls > 100) {
    throw usageError(`${name} is a binary file, not text`, 'save it as plain text, in UTF-8');
  }
  // Old Windows tools end a file with Ctrl-Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}
