import { Source, textOf } from '../../source/source.ts';
import { matchAt, type Token, tokenize, type Vocabulary } from '../../source/tokens.ts';
import { headingEnd } from './layout.ts';
import { HASKELL_VOCABULARY, haskellVocabulary, RESPELLED } from './vocabulary.ts';

// From the text of one Haskell file to its tokens, which depend on its name and on the signs that it declares.

export const isLiterate = ({ name }: Source): boolean => /\.lhs$/i.test(name);

/** The text with spaces in place of a literate file's prose, so that everything keeps its place. */
export function codeOf(source: Source): string {
  if (!isLiterate(source)) return source.text;
  let isInCode = false;
  const lines = source.text.split('\n').map((line) => {
    const wasInCode = isInCode;
    isInCode = wasInCode ? !line.startsWith('\\end{code}') : /^\s*\\begin\{code\}\s*$/.test(line);
    if (wasInCode && isInCode) return line;
    return line.startsWith('>') ? ` ${line.slice(1)}` : ' '.repeat(line.length);
  });
  return lines.join('\n');
}

const withoutProse = (source: Source): Source =>
  isLiterate(source) ? new Source(source.name, codeOf(source)) : source;

/** The words such as `≤` that are left of an `=`, or in an import or a fixity declaration. */
function ownSigns(code: Source): Set<string> {
  const candidates = code.text.match(/λ|(?:(?![()[\]{},;`'"_])[\p{S}\p{Pc}\p{Pd}\p{Po}])+/gu) ?? [];
  const all = new Set(candidates.filter((sign) => RESPELLED.test(sign) && !/^[→←⇒∷]$/.test(sign)));
  const tokens = tokenize(code, haskellVocabulary(all)).filter(({ kind }) => kind !== 'comment');
  const own = new Set<string>();
  let [isListing, heading] = [false, 0];
  tokens.forEach(({ text, indent }, index) => {
    if (indent >= 0) isListing = /^(import|infix[lr]?)$/.test(text);
    if (index >= heading && (indent >= 0 || /^(let|where)$/.test(tokens[index - 1].text))) {
      const end = headingEnd(tokens, index) ?? 0;
      // `a ≤ b :: Bool` and `λx -> y | …` declare nothing.
      const parts = tokens.slice(index, end).map((token) => token.text);
      if (!parts.includes('->') && (tokens[end].text !== '::' || text === '(' || parts.length === 1)) heading = end;
    }
    const sign = text.startsWith('λ') ? 'λ' : text;
    if (all.has(sign) && (isListing || index < heading)) own.add(sign);
  });
  return own;
}

const codeVocabulary = (code: Source): Vocabulary =>
  RESPELLED.test(code.text) ? haskellVocabulary(ownSigns(code)) : HASKELL_VOCABULARY;

/** The vocabulary with which to show a file, or to read an expression that is to stand in it. */
export const vocabularyOf = (source: Source): Vocabulary => withProse(source, codeVocabulary(withoutProse(source)));

/** Makes the prose of a literate file a comment. */
export function withProse(source: Source, vocabulary: Vocabulary): Vocabulary {
  if (!isLiterate(source)) return vocabulary;
  const code = codeOf(source);
  return {
    ...vocabulary,
    scan(text, at) {
      if (text !== source.text || text[at] === code[at]) return vocabulary.scan?.call(this, text, at);
      const isBird = text[at] === '>' && (text[at - 1] ?? '\n') === '\n';
      return { kind: 'comment', text: '', length: isBird ? 1 : (matchAt(/.+/y, text, at)?.length ?? 1) };
    },
  };
}

/** The tokens of a Haskell file, with its comments. */
export function haskellTokens(source: Source, hasOwnSigns: boolean): Token[] {
  const code = withoutProse(source);
  const tokens = tokenize(code, hasOwnSigns ? codeVocabulary(code) : HASKELL_VOCABULARY);
  return code === source ? tokens : tokens.map((token) => ({ ...token, source }));
}

/** Whether we read a sign or a quote as the plain one that it looks like, which GHC does not. */
export function isRespelled(token: Token, pragmas: ReadonlySet<string>): boolean {
  if (token.source.text.charCodeAt(token.start) < 128) return false;
  if (token.kind === 'string' || token.kind === 'character') return true;
  const written = textOf(token);
  if (/^[→←⇒∷]$/.test(written)) return !pragmas.has('UnicodeSyntax');
  return written !== token.text && RESPELLED.test(written);
}
