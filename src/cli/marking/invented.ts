import { DEFAULT_LIMITS } from '../../base/limits.ts';
import { type Language, languageOfDialect, languageOfMachine, loadMachine } from '../../machines/registry.ts';
import { caught, Failure, usageError } from '../../source/diagnostic.ts';
import { Source } from '../../source/source.ts';
import { type Inventable, Inventor } from '../../teaching/invent.ts';
import type { Arguments } from '../arguments.ts';
import { programOf } from '../program-of.ts';

export const wordsIn = (values: readonly string[]): string[] =>
  values.flatMap((value) => value.split(/[\s,]+/)).filter(Boolean);

// With more, a made-up program is no longer small.
const LEANED_ON = 2;

export const rulesIn = (args: Arguments): string[] => wordsIn(args.all('rules')).map((rule) => rule.toLowerCase());

/** What `use` makes with an inventor for the language that the flags name, or else for the first that has their rules. */
export function inventing<Made>(
  args: Arguments,
  seed: number,
  use: (inventor: Inventor, sourceOf: (text: string) => Source) => Made,
): Made {
  const machine = args.text('machine');

  function inLanguage(language: Inventable): Made {
    const sourceOf = (text: string): Source =>
      new Source(`seed-${seed}.${/^(fun|imp)$/.test(language) ? language : 'lisp'}`, text);
    const load = (text: string) =>
      loadMachine(programOf(sourceOf(text), args.only('machine'), { settings: [] }), DEFAULT_LIMITS, machine);
    return use(new Inventor(language, load, seed), sourceOf);
  }

  const clash = ['eval', 'set', 'zero', 'program', 'notation', 'args', 'args-file'].find((flag) => args.has(flag));
  const lang = args.text('lang');
  if (clash || /^(hs|haskell|secd)$/.test(lang ?? ''))
    throw usageError(`--${clash ?? `lang ${lang}`} needs a file, and cannot go with a made-up program`);
  const dialect = args.text('dialect');
  const named = (lang as Language | undefined) ?? (machine ? languageOfMachine(machine) : languageOfDialect(dialect));
  if (named === 'haskell') throw usageError('programs are not made up for the haskell machine', 'name a file');
  if (named === 'lisp') return inLanguage(dialect === 'alberta' ? dialect : 'lispkit');
  if (named) return inLanguage(named);
  // The rules that are asked for may be those of IMP.
  const inFun = caught(() => inLanguage('fun'));
  const either = inFun instanceof Failure ? caught(() => inLanguage('imp')) : inFun;
  if (either instanceof Failure) throw inFun;
  return either;
}

/** The programs that a seed makes. The first uses --rules; later ones also lean towards the rules given. */
export function inventedBy(
  args: Arguments,
  seed: number,
): { first: Source; another(missed: readonly string[]): Source } {
  const rules = rulesIn(args);
  return inventing(args, seed, (inventor, sourceOf) => ({
    first: sourceOf(inventor.program(rules)),
    another: (missed: readonly string[]) =>
      sourceOf(inventor.program([...rules, ...missed.filter((rule) => inventor.canUse(rule)).slice(0, LEANED_ON)])),
  }));
}
