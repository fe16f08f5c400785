import { analyse } from 'chardet';
import iconv from 'iconv-lite';

// Text that is neither UTF-8 nor UTF-16. Its tables are large, so this file is loaded only for such text.

/** Each with the detector's names for it, likeliest first. */
const ENCODINGS: Readonly<Record<string, readonly string[]>> = {
  'Windows-1252': ['ISO-8859-1'],
  'Windows-1250': ['ISO-8859-2'],
  GBK: ['GB18030'],
  Big5: [],
  Shift_JIS: [],
  CP949: ['EUC-KR'],
  'EUC-JP': [],
  'Windows-1251': [],
  'Windows-1253': ['ISO-8859-7'],
  'Windows-1254': ['ISO-8859-9'],
  'Windows-1255': ['ISO-8859-8'],
  'Windows-1256': [],
  'Windows-1257': [],
  'Windows-1258': [],
  MacRoman: [],
};

export interface Guess {
  readonly text: string;
  readonly encoding: string;
  readonly isInDoubt: boolean;
}

const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** The signs that we print, or that a word processor makes of them, standing apart from any word in another script. */
const SIGNS = /(?<![^\0-\x7f])…+(?![^\0-\x7f])|(?<![^\0-\x7f]|[a-z])[□–—×≤≥→⊕•“”‘’\u00a0](?![^\0-\x7f]|[a-z])/g;

/** What the wrong encoding makes of words: scripts or cases mixed, signs among letters, and accents in a row. */
const ODDITIES = [
  /[a-zA-Z][^\p{sc=Latin}\0-\x7f’\u00a0]|[^\p{sc=Latin}\0-\x7f’\u00a0][a-zA-Z]/gu,
  /[^\p{L}\0-\x7f\u00a0][^\0-\x7f]|[^\0-\x7f][^\p{L}\0-\x7f\u00a0、。，：・]/gu,
  /\p{Ll}[^\P{Lu}A-Z]|[^\P{Ll}a-z][A-Z]|[ªºµ\uff61-\uff9f\p{Co}]/gu,
  /[^\P{sc=Latin}a-zA-Z]{3}|\p{sc=Hangul}\p{sc=Han}|\p{sc=Han}\p{sc=Hangul}/gu,
];

// The detector's own scale goes to 100.
const CONFIDENT = 80;
const SAMPLE_BYTES = 100_000;

/**
 * The detector needs more words than a table of ASCII has, so the encoding that makes sense of the text comes first.
 * `recognised` counts the words in it that the caller expects.
 */
export function decodeLegacy(bytes: Uint8Array, recognised: (text: string) => number = () => 0): Guess {
  const buffer = Buffer.from(bytes);
  const words = buffer.toString('latin1', 0, SAMPLE_BYTES).match(/[A-Za-z]*[\x80-\xff][@-\xff]*/g) ?? [];
  const matches = analyse(Buffer.from(` ${words.join(' ')} `, 'latin1'));
  const guesses = Object.entries(ENCODINGS).map(([encoding, aliases]) => {
    const text = iconv.decode(buffer, encoding);
    const sample = text.slice(0, SAMPLE_BYTES);
    const rest = sample.replace(SIGNS, ' ');
    const isIt = (name: string): boolean => name.toLowerCase() === encoding.toLowerCase() || aliases.includes(name);
    const confidence = matches.find(({ name }) => isIt(name))?.confidence ?? 0;
    const oddities = ODDITIES.reduce((sum, pattern) => sum + countOf(rest, pattern), 0);
    const unexplained = countOf(rest, /[^\0-\x7f]/g);
    const dots = countOf(sample, /(?<![^\0-\x7f])…/g);
    // The first of these in which two encodings differ decides between them.
    const merits = [
      recognised(sample),
      -countOf(text, /\ufffd/g),
      dots,
      Number(unexplained === 0),
      -oddities,
      confidence,
    ];
    return { text, encoding, merits, isSure: unexplained === 0 || (oddities === 0 && confidence >= CONFIDENT) };
  });
  const [best, second] = guesses.sort(
    (a, b) => b.merits.map((merit, index) => merit - a.merits[index]).find(Boolean) ?? 0,
  );
  return { text: best.text, encoding: best.encoding, isInDoubt: !best.isSure && best.merits[0] === second.merits[0] };
}
