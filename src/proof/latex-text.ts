import { hex } from '../base/text.ts';

const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon phi chi psi omega';
// The capitals that look like Latin letters have no command of their own.
const GREEK_CAPITALS = 'A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P Sigma Sigma T Upsilon Phi X Psi Omega';

const alphabet = (names: string, first: number): [string, string][] =>
  names.split(' ').map((name, index) => [String.fromCodePoint(first + index), name.length > 1 ? `\\${name}` : name]);

const MATH: ReadonlyMap<string, string> = new Map([
  ['⇓', '\\Downarrow'],
  ['⇒', '\\Rightarrow'],
  ['↦', '\\mapsto'],
  ['⊢', '\\vdash'],
  ['□', '\\fbox{}'],
  ['∅', '\\emptyset'],
  ['⟨', '\\langle'],
  ['⟩', '\\rangle'],
  ['…', '\\ldots'],
  ...alphabet(GREEK, 0x3b1),
  ...alphabet(GREEK_CAPITALS, 0x391),
  ...Array.from('₀₁₂₃₄₅₆₇₈₉', (digit, value): [string, string] => [digit, `_${value}`]),
]);

// The accented letters that every pdflatex has in a typewriter font.
const LATIN = /[À-ÅÇ-ÏÑ-ÖÙ-Ýß-åç-ïñ-öù-ýÿÆæØø]/;

function character(symbol: string): string {
  const math = MATH.get(symbol);
  if (math) return `\\ensuremath{${math}}`;
  if (symbol === "'") return '\\textquotesingle{}';
  if (/[#$%&_{}~^\\]/.test(symbol)) return `\\symbol{${symbol.codePointAt(0)}}`;
  // Braces stop ligatures such as `--` and `<<`.
  if (/[-<>`"]/.test(symbol)) return `{${symbol}}`;
  return LATIN.test(symbol) ? symbol : `[U+${hex(symbol, 4).toUpperCase()}]`;
}

const escaped = (text: string): string => text.replace(/[^\w !()*+,./:;=?@[\]|]|_/gu, character);

// TeX breaks lines only at spaces, so a long number or name needs places of its own.
const breakable = (word: string): string =>
  word.length > 12 ? (word.match(/.{1,4}/gu) ?? []).map(escaped).join('\\allowbreak{}') : escaped(word);

/** Any text as typewriter LaTeX. A letter that pdflatex has no font for appears as its code point. */
export const latexText = (text: string): string => `\\texttt{${escaped(text)}}`;

/** The same, for a box whose lines must not run over. */
export const latexParagraph = (text: string): string => `\\texttt{${text.split(' ').map(breakable).join(' ')}}`;

/** The columns that `latexText` takes. */
export const latexWidth = (text: string): number =>
  text.replace(/[^ -~]/gu, (symbol) => (MATH.has(symbol) ? '..' : LATIN.test(symbol) ? '.' : character(symbol))).length;

/** Wraps a fragment in a whole document, or says in a comment what it needs. */
export function* latexOutput(body: Iterable<string>, needs: string, standalone: boolean): Generator<string> {
  if (!standalone) {
    yield `% Needs \\usepackage{${needs}}`;
    yield* body;
    return;
  }
  yield '\\documentclass{article}';
  yield '\\usepackage[a4paper,margin=15mm]{geometry}';
  yield `\\usepackage{${needs}}`;
  yield '\\begin{document}';
  yield* body;
  yield '\\end{document}';
}
