import { extname } from 'node:path';
import { startsDeclaration } from '../fun/syntax/plain/layout.ts';
import { PLAIN_VOCABULARY } from '../fun/syntax/plain/vocabulary.ts';
import { FUN_NAMES } from '../haskell/to-fun/names/meaning.ts';
import { preludeNames } from '../haskell/to-fun/names/prelude.ts';
import { courseworkIn } from '../imp/syntax/notations/coursework.ts';
import { type Language, languageOfDialect, languageOfMachine } from '../machines/registry.ts';
import { usageError } from '../source/diagnostic.ts';
import type { Source } from '../source/source.ts';
import { type Token, tokenize } from '../source/tokens.ts';
import type { Arguments } from './arguments.ts';
import { LISP_FLAGS } from './foreign-flags.ts';
import { looksLisp } from './lisp-reading.ts';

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

/** For a file whose name says nothing. */
export const looksHaskell = (source: Source): boolean =>
  /^(main\s*(::|=)|(import|module|data|newtype|class|instance)\s+\(?(\p{Lu}|qualified))/mu.test(source.text);

/** Looks for something that only one of the languages has. */
function guess(source: Source): Language | undefined {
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

const EXTENSIONS: Readonly<Record<Language, readonly string[]>> = {
  fun: ['fun'],
  imp: ['imp'],
  haskell: ['hs', 'lhs', 'haskell'],
  lisp: ['lisp', 'lsp', 'lso', 'lks', 'lob', 'lkc'],
};

const languageCalled = (name: string): Language | undefined =>
  (Object.keys(EXTENSIONS) as Language[]).find((language) => EXTENSIONS[language].includes(name));

/** By --lang, where `secd` is LispKit's object code; by the extension; or by a flag that only Haskell has. */
export function namedLanguage(path: string, args: Arguments): Language | undefined {
  const flag = args.text('lang');
  if (flag === 'secd') return 'lisp';
  return languageCalled(flag ?? extname(path).slice(1).toLowerCase()) ?? (args.has('library') ? 'haskell' : undefined);
}

/** Whether a flag is one that only Henderson's machine has. */
export const asksForLisp = (args: Arguments): boolean =>
  LISP_FLAGS.some((flag) => args.has(flag)) || languageOfDialect(args.text('dialect')) === 'lisp';

/** By --lang, the extension, --machine or --set, or the text, in that order. */
export function languageOf(source: Source, args: Arguments): Language {
  const named = namedLanguage(source.name, args);
  const machine = args.text('machine');
  if (named) return named;
  if (machine) return languageOfMachine(machine);
  if (asksForLisp(args)) return 'lisp';
  const hasImpFlag = ['set', 'zero', 'input', 'notation'].some((flag) => args.has(flag));
  const language =
    (hasImpFlag && !hasHaskellsForms(tokensOf(source))) || /\.while$/i.test(source.name) ? 'imp' : guess(source);
  if (!language)
    throw usageError(
      `cannot tell whether ${source.name} is FUN or IMP`,
      `add --lang fun or --lang imp${/^\s*\(/.test(source.text) ? '; for LispKit or its object code, --machine henderson' : ''}`,
    );
  return language;
}
