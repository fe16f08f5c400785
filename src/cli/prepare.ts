import { loadHaskell, loadHenderson } from '../machines/on-demand.ts';
import { type Language, languageOfMachine } from '../machines/registry.ts';
import { caught, Failure } from '../source/diagnostic.ts';
import { readSource } from '../source/files.ts';
import { Source } from '../source/source.ts';
import type { Arguments } from './arguments.ts';
import { looksHaskell, looksLisp } from './guess-language.ts';
import { asksForLisp, namedLanguage } from './language.ts';

/** Files that had to be read to learn their language. A pipe cannot be read twice. */
const peeked = new Map<string, Source | Failure>();

/** With only `--eval` there is no file. */
export function sourceAt(path: string | undefined): Source {
  if (path === undefined) return new Source('--eval', '');
  const source = peeked.get(path) ?? readSource(path);
  peeked.delete(path);
  if (source instanceof Failure) throw source;
  return source;
}

/** Which of the languages that are loaded on demand a file may be in. */
function candidatesFor(path: string, args: Arguments, mayPeek: boolean): Language[] {
  const named = namedLanguage(path, args);
  if (named) return [named];
  if (!mayPeek) return ['lisp'];
  const source = caught(() => readSource(path));
  peeked.set(path, source);
  if (source instanceof Failure) return [];
  return [...(looksHaskell(source) ? ['haskell' as const] : []), ...(looksLisp(source) ? ['lisp' as const] : [])];
}

/** Loads what `programOf` may need for these files, which for FUN and IMP is nothing. */
export async function prepareFor(paths: readonly string[], args: Arguments): Promise<void> {
  const mayPeek = paths.length === 1 && !['test', 'grade', 'completion'].includes(args.subcommand);
  const languages = [
    namedLanguage('', args),
    ...args.all('machine').map(languageOfMachine),
    ...paths.flatMap((path) => candidatesFor(path, args, mayPeek)),
  ];
  const isTypedLisp = paths.length === 0 && looksLisp(new Source('--eval', args.text('eval') ?? ''));
  if (languages.includes('haskell')) await loadHaskell();
  if (languages.includes('lisp') || asksForLisp(args) || isTypedLisp) await loadHenderson();
}
