import { decode, isLegacy } from './decode.ts';
import type { Diagnostic } from './diagnostic.ts';
import { Source } from './source.ts';

export interface Guessed {
  readonly source: Source;
  /** Set if the encoding had to be guessed, and may be another. */
  readonly doubt?: string;
}

/** Reads text in any common encoding. A program is not read this way, as that could change what a released one means. */
export async function guessedSource(
  bytes: Uint8Array,
  name: string,
  recognised?: (text: string) => number,
): Promise<Guessed> {
  const plain = decode(bytes, name);
  if (!isLegacy(bytes)) return { source: new Source(name, plain) };
  const { decodeLegacy } = await import('./legacy.ts');
  const { text, encoding, isInDoubt } = decodeLegacy(bytes.at(-1) === 0x1a ? bytes.subarray(0, -1) : bytes, recognised);
  const doubt = isInDoubt ? `its encoding is in doubt: it is not UTF-8, and was read as ${encoding}` : undefined;
  return { source: new Source(name, text), doubt };
}

/** A warning if, outside its comments, a program has what another script looks like when it is read as Windows-1252. */
export function encodingDoubts(source: Source): Diagnostic[] {
  if (!source.isLegacy) return [];
  const code = source.text.replace(
    /((?<!\\)"(?:\\.|[^"\\\n])*")|--.*|\{-[\s\S]*?(?:-\}|$)/g,
    (whole, text) => text ?? ' '.repeat(whole.length),
  );
  const strange = /[^\0-\x7f\u00a0]{2,}|[\x80-\x9f]/.exec(code);
  if (!strange) return [];
  const message = 'the encoding is in doubt: this file is not UTF-8, and was read as Windows-1252';
  const span = { source, start: strange.index, end: strange.index + strange[0].length };
  return [{ severity: 'warning', message, span, hint: 'if this is not what you wrote, save the file as UTF-8' }];
}
