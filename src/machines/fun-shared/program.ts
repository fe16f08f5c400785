import { once, remembered } from '../../base/collections.ts';
import { preorder } from '../../base/tree.ts';
import { prefixName } from '../../fun/core/data.ts';
import type { Expr, Fn } from '../../fun/core/expr.ts';
import { subterms } from '../../fun/core/term.ts';
import type { FunProgram } from '../../haskell/to-fun/program.ts';
import type { Span } from '../../source/source.ts';
import type { Machine } from '../machine.ts';

function declaredNames({ functions }: FunProgram): Set<string> {
  const constructors = (body: Expr): string[] =>
    [...preorder<Expr>(body, subterms)].flatMap((expr) => ('con' in expr ? expr.con.name : []));
  return new Set(functions.flatMap((fn) => [fn.name, ...fn.params.map(({ name }) => name), ...constructors(fn.body)]));
}

/** The parts of a machine that come straight from a FUN program. */
export function aboutProgram(
  program: FunProgram,
): Pick<Machine, 'sources' | 'vocabulary' | 'warnings' | 'idle' | 'declares'> {
  const { source, options, vocabulary, warningsForRun: warnings, idle } = program;
  const names = once(() => declaredNames(program));
  return {
    sources: options.expression ? [source, options.expression] : [source],
    vocabulary,
    warnings,
    idle,
    declares: (name) => names().has(name),
  };
}

/** A local function that is lowered twice is still one function to break on, so its first name has every copy. */
export function entriesOf(
  functions: readonly Fn[],
  bodies: readonly { readonly site: number }[],
): Map<string, number[]> {
  const copies = new Map<Span, number[]>();
  return new Map(
    functions.map((fn) => {
      const { site } = bodies[fn.index];
      const all = fn.madeFrom === 'function' ? remembered(copies, fn.span, () => []) : [];
      return [fn.name, all.push(site) === 1 ? all : [site]];
    }),
  );
}

/** In the order in which `compile` prints them. */
export const listedFunctions = ({ functions, main, idle }: FunProgram): Fn[] => [
  ...functions.filter((fn) => fn !== main),
  ...(idle ? [] : [main]),
];

export const headingOf = (fn: Fn): string => [fn, ...fn.params].map(({ name }) => prefixName(name)).join(' ');
