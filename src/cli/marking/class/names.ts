import { isUtf8 } from 'node:buffer';

/**
 * The names in one zip or folder, as text. Those that are not UTF-8 were all made by one system, which has not said which
 * encoding it used. `asDos` reads one in the zip format's own code page.
 */
export function decodeNames(names: readonly Buffer[], asDos?: (name: Buffer) => string): string[] {
  const legacy = names.filter((name) => !isUtf8(name));
  // The accented letters of DOS are where Windows has punctuation, and the other way round.
  const bytes = legacy.flatMap((name) => [...name].filter((byte) => byte >= 0x80));
  const isDos = bytes.filter((byte) => byte <= 0xa5).length * 2 >= bytes.length;
  const decode = asDos && isDos ? asDos : (name: Buffer): string => name.toString('latin1');
  return names.map((name) => (isUtf8(name) ? name.toString() : decode(name)).normalize());
}
