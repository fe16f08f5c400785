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
  if (bytes.length % 2 !== 0 || Math.max(...zeros) <= sample.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function toText(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const body = startsWith(bytes, 0xef, 0xbb, 0xbf) ? bytes.subarray(3) : bytes;
    // Unless it is streaming, some versions of Node decode this code page as Latin-1.
    return new TextDecoder('windows-1252').decode(body, { stream: true });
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
