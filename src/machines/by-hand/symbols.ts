import { once } from '../../base/collections.ts';

// People write one symbol in many ways: in ASCII, in LaTeX, through a word processor, or with a full-width keyboard.

export const ELLIPSIS = '…';
/** What the slides put before a function on the stack. It is a token of its own. */
export const CLOSURE = 'clo_';

const LATEX_SYMBOLS: Readonly<Record<string, string>> = {
  ...{ ldots: '…', dots: '…', cdots: '…', oplus: '⊕', bullet: '•', mapsto: '↦', longmapsto: '↦', to: '→' },
  ...{ rightarrow: '→', langle: '⟨', rangle: '⟩', emptyset: '∅', varnothing: '∅', epsilon: 'ε', varepsilon: 'ε' },
  ...{ times: '×', leq: '≤', le: '≤', geq: '≥', ge: '≥', neq: '≠', ne: '≠', neg: '¬', lnot: '¬', fbox: '□', Box: '□' },
  ...{ textquotesingle: "'", quad: ' ', qquad: ' ', enspace: ' ', uparrow: ' ', xi: 'ξ' },
};
const LATEX_STYLE =
  /^(text(tt|bf|it|sf|rm|sc)?|math(tt|bf|it|sf|rm)|underline|ensuremath|mbox|scriptsize|allowbreak|hline|endhead)$/;

/** The plain text of a cell in LaTeX. */
export function fromLatex(cell: string): string {
  return cell
    .replace(/\\rule\{[^{}]*\}\{[^{}]*\}/g, '')
    .replace(/\\symbol\{(\d{1,3})\}|\\([a-zA-Z]+|.)|[{}$]/g, (whole, code?: string, name?: string) => {
      if (code) return String.fromCharCode(Number(code));
      if (name === undefined || name === '\\' || LATEX_STYLE.test(name)) return '';
      if (name.length === 1 && /\W|_/.test(name)) return /[,;: !]/.test(name) ? ' ' : name;
      return Object.hasOwn(LATEX_SYMBOLS, name) ? LATEX_SYMBOLS[name] : whole;
    });
}

const isLatex = (text: string): boolean =>
  /^\s*\$.*\$\s*$|_\{/.test(text) ||
  Array.from(text.matchAll(/\\([a-zA-Z]+)/g)).some(([, name]) => LATEX_STYLE.test(name) || name in LATEX_SYMBOLS);

const SAME: Readonly<Record<string, string>> = {
  ...{ '↦': '=', '⟼': '=', '~': '…', '⋯': '…', '−': '-', '–': '-', '—': '-', '‐': '-', '―': '-', ー: '-', '□': '_' },
  ...{ '’': "'", '′': "'", '‘': "'", '“': '"', '”': '"', '〈': '⟨', '〉': '⟩', '、': ',', '【': '[', '】': ']' },
  ...{ '×': '*', '÷': '/', '≤': '<=', '≥': '>=', '≠': '!=', '¬': ' not ', '∧': '&&', '∨': '||' },
  ...{ '\u0332': '', '•': '', '●': '', '↑': '', '\u200b': '', '\ufeff': '' },
};

export function plainSymbols(text: string): string {
  return (/[\\$]|_\{/.test(text) && isLatex(text) ? fromLatex(text) : text)
    .replace(/^\s*`([^`]+)`\s*$/, '$1')
    .normalize('NFKC')
    .replace(/[^ -}]/g, (symbol) => SAME[symbol] ?? symbol)
    .replace(/\|-+>/g, '=')
    .replace(/…+(?:\.+)?|\.{3,}|\. \. \.|。{3,}/g, ELLIPSIS);
}

// Each `(?<!` here keeps a failed match from being tried again at every later character, so no cell can stall marking.
const TOKEN = once(
  () =>
    /(?<!\\)"(?:\\.|[^"\\])*"|'(?:\\.\w*|[^'\\])'|clo_|[\p{L}\p{M}\p{N}_][\p{L}\p{M}\p{N}_']*(?:\.[\p{L}\p{M}\p{N}_']+)*|[!#$%&*+./<=>?@\\^|:-]+|\S/giu,
);
const IN_SYMBOLS = /:=|::|[<>=!/]=|&&|\|\||(?<!-)-+>|./g;

export const isName = (token: string): boolean => /^[\p{L}_][\p{L}\p{M}\p{N}_'.]*$/u.test(token);

/** Whether the program gives a name a meaning of its own. */
export type Declares = (name: string) => boolean;

/** What the program has not declared is a boolean or the machine's own word, such as APP or Av, in any case. */
function respelt(token: string, declares: Declares): string | string[] {
  if (declares(token)) return token;
  if (/^[!#$%&*+./<=>?@\\^|:-]{2}/.test(token)) return token.match(IN_SYMBOLS) ?? [];
  if (/^(true|false|tt|ff|t|f)$/i.test(token)) return token[0].toUpperCase();
  if (/^clo_?$/i.test(token)) return CLOSURE;
  if (/^clo./.test(token) && declares(token.slice(3))) return [CLOSURE, token.slice(3)];
  // The slides run one-letter names together, as in MN.
  if (/^[A-Z]{2}$/.test(token) && !/^(OP|BR|HD|TL|IS|AV)$/.test(token) && [...token].every(declares)) return [...token];
  return /^["']/.test(token) ? token : token.toLowerCase();
}

/** The tokens of a cell, each in one spelling. */
export const tokensIn = (text: string, declares: Declares): string[] =>
  (plainSymbols(text).match(TOKEN()) ?? []).flatMap((token) => respelt(token, declares));

export const withoutClosures = (tokens: readonly string[]): string[] => tokens.filter((token) => token !== CLOSURE);

/** The tokens of a text that is in that spelling already. */
export const tokensAgain = (text: string): string[] => text.match(TOKEN()) ?? [];

/** With no spaces, other than between two numbers. */
export const squeezed = (text: string): string =>
  text.replace(/(?<!\\)"(?:\\.|[^"\\])*"|' '|(?<![\p{L}\d_])\d+ +(?=\d)| /gu, (kept) => (kept === ' ' ? '' : kept));
