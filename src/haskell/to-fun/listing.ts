import { infixName, isSymbolic, prefixName } from '../../fun/core/data.ts';
import type { Fn } from '../../fun/core/expr.ts';
import { printExpr } from '../../fun/core/print.ts';
import { type Layout, named } from '../../fun/core/print-value.ts';
import type { Term } from '../../fun/core/term.ts';
import { compactText } from '../../fun/syntax/print.ts';
import { LEVEL } from '../../source/operators.ts';
import { HASKELL_KEYWORDS } from '../syntax/vocabulary.ts';
import { FUN_NAMES } from './names/meaning.ts';
import { preludeNames } from './names/prelude.ts';
import type { FunProgram } from './program.ts';

/** The words that the listing itself needs. Booleans are spelled out, as a program may declare `T` or `F`. */
const RESERVED = [...HASKELL_KEYWORDS, ...FUN_NAMES.keys(), 'is', 'field', 'main', '_'].filter(
  (word) => !/^[TF]$/.test(word),
);

const SYMBOL_WORDS: Readonly<Record<string, string>> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'slash',
  '=': 'equal',
  '<': 'less',
  '>': 'more',
  '&': 'and',
  '|': 'or',
  ':': 'cons',
  $: 'apply',
  ',': 'comma',
};

/** A name that FUN can read and that is not taken: `f.go` becomes `f_go`. */
function freeName(wanted: string, taken: (name: string) => boolean): string {
  const isKept = isSymbolic(wanted) && !wanted.startsWith(':') && !/--|#|^\/[/*]/.test(wanted) && !taken(wanted);
  const words = wanted.replace(/[^\p{L}\p{M}\p{N}_']/gu, (symbol) =>
    symbol === '.' ? '_' : (SYMBOL_WORDS[symbol] ?? ''),
  );
  let name = isKept ? wanted : /^\p{L}/u.test(words) ? words : `op${words}`;
  while (taken(name)) name += "'";
  return name;
}

/** The program after lowering, as FUN that can be run: one equation a function, with no pattern, lambda or `let`. */
export function* coreListing({ module, functions, main }: FunProgram): Generator<string> {
  const constructors = module.types.flatMap((declaration) =>
    declaration.kind === 'data' ? declaration.type.constructors : [],
  );
  for (const { name, precedence } of constructors)
    if (precedence !== undefined) yield `infix ${precedence} ${infixName(name)}`;
  for (const { text } of module.types) yield compactText(text);

  const taken = new Set([...RESERVED, ...preludeNames('constructors'), ...constructors.map(({ name }) => name)]);
  const names = new Map<Fn, string>([[main, 'main']]);
  for (const fn of functions.filter((other) => other !== main)) {
    const name = freeName(fn.name, (word) => taken.has(word));
    names.set(fn, name);
    taken.add(name);
  }
  for (const fn of [...functions.filter((other) => other !== main), ...(module.noMain ? [] : [main])]) {
    const params = new Set<string>();
    for (const { name } of fn.params)
      params.add(
        freeName(
          name.replace(/^\p{Lu}/u, (capital) => capital.toLowerCase()),
          (word) => taken.has(word) || params.has(word),
        ),
      );
    const own = [...params].map(prefixName);
    const reword = (term: Term): Layout<Term> | undefined => {
      if (term.kind === 'variable') return [LEVEL.atom, [own[term.index]]];
      if (term.kind === 'constant' && typeof term.value === 'boolean') return named(term.value ? 'True' : 'False');
      return term.kind === 'identifier' ? named(names.get(term.fn) ?? '') : undefined;
    };
    yield `${[prefixName(names.get(fn) ?? ''), ...own].join(' ')} = ${printExpr(fn.body, { reword })}`;
  }
}
