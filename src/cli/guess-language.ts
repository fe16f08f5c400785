import { startsDeclaration } from '../fun/syntax/plain/layout.ts';
import { PLAIN_VOCABULARY } from '../fun/syntax/plain/vocabulary.ts';
import { FUN_NAMES } from '../haskell/to-fun/names/meaning.ts';
import { preludeNames } from '../haskell/to-fun/names/prelude.ts';
import { courseworkIn } from '../imp/syntax/notations/coursework.ts';
import type { Language } from '../machines/registry.ts';
import type { Source } from '../source/source.ts';
import { type Token, tokenize } from '../source/tokens.ts';

// What a file seems to be, for when its name and the flags say nothing.

// What only FUN, IMP or Haskell has. Released programs that start with a bracket must stay what they were.
const NOT_LISP = /\b(then|in|where|do)\b|:=|->|^\(\*.*\*\)|`/s;
const FORM = /^\([\s(]*(lambda|letrec|let|if|quote|car|cdr|cons|atom|eq|leq|add|sub|mul|defun|define)[\s(']/i;
const BOOK_FORM = /^\(\s*(DIV|REM)\s*[(\d']|^\(\s*null\s*'/;
const OPERATOR = /^\(\s*([-+*/<>=]|<=|>=)\s+(\d+\s+[\d(]|\(\s*([-+*/]|[a-z]+)\s)/;
const MNEMONICS = /^\(?\s*(NIL\s+|LDF\s*|DUM\s+)*(LDC\s|LD\s*\(|LDF\s*\(|STOP\s*\))|^\(\s*\w+\s[^=]*\b(LDC|STOP)\b/i;
const NUMBERS = /^\([\s(]*\d+(\s+(\d|NIL\b|[A-Z]+\s+\d)|\s*\()|^\(\s+21\s+\)/;

export function looksLisp({ text }: Source): boolean {
  const start = text.slice(0, 20_000);
  const code = start.replace(/;.*/g, '').trim();
  const hasComment = /^\s*;/.test(start) && code.startsWith('(');
  const hasOpcodes = /^\(\s*(DUM|NIL|LD[CF]?)[\s(]/.test(code) && /\b(LD[CF]|RTN|STOP)[\s()]/.test(code);
  if (hasComment || hasOpcodes || /^\([\s(]*(letrec|lambda)[\s(]/i.test(code)) return true;
  if (NOT_LISP.test(code) || (/^[^(]/.test(code) && code.includes('='))) return false;
  return [FORM, BOOK_FORM, OPERATOR, MNEMONICS, NUMBERS].some((pattern) => pattern.test(code));
}

const tokensOf = (source: Source): Token[] =>
  tokenize(source, PLAIN_VOCABULARY).filter(({ kind }) => kind !== 'comment');

const hasHaskellsForms = (tokens: readonly Token[]): boolean =>
  tokens[0]?.text === 'do' ||
  tokens.some(
    ({ indent }, index) =>
      indent >= 0 &&
      /^(module \p{Lu}|import \p{Lu}|data \p{Lu}|main = (do|print|put))/u.test(
        tokens
          .slice(index, index + 3)
          .map(({ text }) => text)
          .join(' '),
      ),
  );

/** Whether it is surely not IMP, though a flag such as --input suggests that. */
export const hasHaskellIn = (source: Source): boolean => hasHaskellsForms(tokensOf(source));

export const looksHaskell = (source: Source): boolean =>
  /^(main\s*(::|=)|(import|module|data|newtype|class|instance)\s+\(?(\p{Lu}|qualified))/mu.test(source.text);

/** Looks for something that only one of the languages has. */
export function guessLanguage(source: Source): Language | undefined {
  if (looksLisp(source)) return 'lisp';
  const tokens = tokensOf(source);
  const has = (...words: string[]): boolean => tokens.some(({ text }) => words.includes(text));
  if (courseworkIn(source) && !has('->', 'in')) return 'imp';
  if (has(':=') || (has('/*') && has(';'))) return 'imp';
  if (hasHaskellsForms(tokens)) return 'fun';
  if (has(';') && !has('in', '->')) return 'imp';
  if (has('in', 'let', 'nil', '\\', '[', '->', ':')) return 'fun';
  const hasStateLine = tokens.some(
    ({ text, indent }, index) => text === 'state' && indent >= 0 && tokens[index + 2]?.text === '=',
  );
  if (hasStateLine || (has('while') && has('do')) || (has('skip', '::') && !has('='))) return 'imp';
  if (tokens.some((token, index) => token.indent >= 0 && startsDeclaration(tokens, index))) return 'fun';
  // With no names of its own, an expression needs no state.
  const standard = new Set([...FUN_NAMES.keys(), ...preludeNames('functions'), ...preludeNames('constructors')]);
  return tokens.every(({ kind, text }) => kind !== 'name' || standard.has(text)) || has('|', 'where')
    ? 'fun'
    : undefined;
}
