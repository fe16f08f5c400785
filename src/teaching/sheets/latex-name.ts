import { hex } from '../../base/text.ts';

// A name is set in the ordinary font, which has accents that the typewriter's lacks.

const ACCENTS: Readonly<Record<string, string>> = {
  ...{ '\u0300': '`', '\u0301': "'", '\u0302': '^', '\u0303': '~', '\u0304': '=', '\u0306': 'u', '\u0307': '.' },
  ...{ '\u0308': '"', '\u030a': 'r', '\u030b': 'H', '\u030c': 'v', '\u0323': 'd', '\u0326': 'c', '\u0327': 'c' },
};
const LETTERS: Readonly<Record<string, string>> = {
  ...{
    ł: '\\l{}',
    Ł: '\\L{}',
    ø: '\\o{}',
    Ø: '\\O{}',
    ß: '\\ss{}',
    æ: '\\ae{}',
    Æ: '\\AE{}',
    œ: '\\oe{}',
    Œ: '\\OE{}',
  },
  ...{ ı: '\\i{}', đ: 'd', Đ: 'D', ð: 'd', Ð: 'D', þ: 'th', Þ: 'Th', '’': "'", '–': '--', '—': '---' },
};

/** Whether pdflatex has letters for all of it. */
export const canTypeset = (text: string): boolean =>
  [...text.normalize('NFD')].every((symbol) => /[ -~\p{M}]/u.test(symbol) || symbol in LETTERS);

/** Any words as LaTeX. An accent that pdflatex lacks is left off, and a letter that it lacks appears as its code point. */
export const latexWords = (text: string): string =>
  text.normalize('NFD').replace(/(\P{M})(\p{M}*)|\p{M}+/gu, (whole, base = '', marks = '') => {
    if (/[a-zA-Z]/.test(base)) {
      const accents = [...marks].flatMap((mark) => ACCENTS[mark] ?? []);
      return accents.reduce(
        (inner, accent) => `\\${accent}{${inner}}`,
        base === 'i' && /[^cd]/.test(accents.join('')) ? '\\i' : base,
      );
    }
    if (/[\d !()*+,./:;=?@[\]'-]/.test(base)) return base;
    if (/[!-~]/.test(base)) return `\\texttt{\\symbol{${base.charCodeAt(0)}}}`;
    return LETTERS[base] ?? `[U+${hex(whole, 4).toUpperCase()}]`;
  });
