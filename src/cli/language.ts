import { extname } from 'node:path';
import { startsDeclaration } from '../fun/syntax/plain/layout.ts';
import { PLAIN_VOCABULARY } from '../fun/syntax/plain/vocabulary.ts';
import { FUN_NAMES } from '../haskell/to-fun/names/meaning.ts';
import { preludeNames } from '../haskell/to-fun/names/prelude.ts';
import { courseworkIn } from '../imp/syntax/notations/coursework.ts';
import { type Language, languageOfMachine } from '../machines/registry.ts';
import { usageError } from '../source/diagnostic.ts';
import type { Source } from '../source/source.ts';
import { tokenize } from '../source/tokens.ts';
import type { Arguments } from './arguments.ts';

/** Looks for something that only one of the languages has. */
function guess(source: Source): Language | undefined {
  const tokens = tokenize(source, PLAIN_VOCABULARY).filter(({ kind }) => kind !== 'comment');
  const has = (...words: string[]): boolean => tokens.some(({ text }) => words.includes(text));
  if (courseworkIn(source) && !has('->', 'in')) return 'imp';
  if (has(':=') || (has('/*') && has(';'))) return 'imp';
  const looksHaskell =
    tokens[0]?.text === 'do' ||
    tokens.some(
      (_, index) =>
        /^(module \p{Lu}|import \p{Lu}|data \p{Lu}|main = (do|print|put))/u.test(
          tokens
            .slice(index, index + 3)
            .map(({ text }) => text)
            .join(' '),
        ) && tokens[index].indent >= 0,
    );
  if (looksHaskell) return 'fun';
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

/** By --lang, the extension, --machine or --set, or the text, in that order. */
export function languageOf(source: Source, args: Arguments): Language | 'hs' {
  const named = [args.text('lang'), extname(source.name).slice(1).toLowerCase()].find(
    (name) => name === 'fun' || name === 'imp' || name === 'hs',
  );
  const machine = args.text('machine');
  if (named) return named;
  if (machine) return languageOfMachine(machine).replace('haskell', 'hs') as 'fun' | 'imp' | 'hs';
  const hasImpFlag = ['set', 'input', 'notation'].some((flag) => args.has(flag));
  const language = hasImpFlag || /\.while$/i.test(source.name) ? 'imp' : guess(source);
  if (!language) throw usageError(`cannot tell whether ${source.name} is FUN or IMP`, 'add --lang fun or --lang imp');
  return language;
}
