import { extname } from 'node:path';
import { type Language, languageOfDialect, languageOfMachine } from '../machines/registry.ts';
import { usageError } from '../source/diagnostic.ts';
import type { Source } from '../source/source.ts';
import type { Arguments } from './arguments.ts';
import { LISP_FLAGS } from './foreign-flags.ts';
import { guessLanguage, hasHaskellIn } from './guess-language.ts';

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
  if (/\.while$/i.test(source.name) || (hasImpFlag && !hasHaskellIn(source))) return 'imp';
  const language = guessLanguage(source);
  if (!language)
    throw usageError(
      `cannot tell whether ${source.name} is FUN or IMP`,
      `add --lang fun or --lang imp${/^\s*\(/.test(source.text) ? '; for LispKit or its object code, --machine henderson' : ''}`,
    );
  return language;
}
