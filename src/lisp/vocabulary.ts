import { hex, quoted } from '../base/text.ts';
import { bad, type Lexeme, matchAt, type Vocabulary } from '../source/tokens.ts';

// A dot ends a word, as `(0.1)` and `(B.A)` are pairs. An `&` does only at the word's end, where it may end the file.
const WORD = /(?!['‘’′])(?:[^\s()[\].;"“”&\p{C}]|&(?=[^\s\x1a]))+/uy;
// Ctrl-Z ends a file, whatever an old disk left after it.
const COMMENT = /;[^\n]*|#\|.*?\|#|\x1a.*/sy;
const STRING = /["“”][^"“”\n]*["“”]?/y;
const SIGNS: Readonly<Record<string, string>> = { '[': '(', ']': ')', '‘': "'", '’': "'", '′': "'" };

/** The words of S-expressions. `keywords`, in capitals, matter only to the colours of the source. */
export function lispVocabulary(keywords: ReadonlySet<string> = new Set()): Vocabulary {
  function scan(text: string, at: number): Lexeme {
    const comment = matchAt(COMMENT, text, at);
    if (comment) return { kind: 'comment', text: '', length: comment.length };
    const written = matchAt(WORD, text, at);
    if (written) {
      const word = written.normalize().replace(/^[−–]/, '-');
      const kind = /^[-+]?\d+$/.test(word) ? 'number' : keywords.has(word.toUpperCase()) ? 'keyword' : 'name';
      return { kind, text: word, length: written.length };
    }
    const string = matchAt(STRING, text, at);
    if (string) return bad(string, 'there are no strings', "the values are symbols such as 'A, integers and pairs");
    const sign = SIGNS[text[at]] ?? text[at];
    if ("().'&".includes(sign)) return { kind: 'symbol', text: sign, length: 1 };
    const character = String.fromCodePoint(text.codePointAt(at) ?? 0);
    const message = `the character ${quoted(character)} (U+${hex(character, 4).toUpperCase()}) has no meaning here`;
    return bad(character, message, 'delete it, or move it into a comment, which starts with `;`');
  }
  return { keywords, spellings: new Map(), scan };
}
