import type { ConstructorInfo } from '../../../../haskell/core/entities.ts';
import { bareName, base, type Global, infixForm, isOwn, prefixForm } from '../../../../haskell/core/globals.ts';
import { DOUBLE, INTEGER, splitArrows, type Type } from '../../../../haskell/core/type.ts';
import { STORED_LIBRARIES } from '../../../../haskell/modules/stored.ts';
import type { Unit } from '../../../../haskell/modules/unit.ts';
import type { HaskellProgram } from '../../../../haskell/program.ts';
import { isConstructorName } from '../../../../haskell/spelling.ts';
import { TypePrinter, variableName } from '../../../../haskell/types/print.ts';
import { leavesOf, mapType } from '../../../../haskell/types/unify.ts';
import { programError } from '../../../../source/diagnostic.ts';
import { withoutLiterals, wordsIn } from '../../../../teaching/cases.ts';
import { TRUSTED } from '../shelves.ts';

/** A field of a narrower type would make the expected number overflow, or round, just as the student's own does. */
const WIDER: ReadonlyMap<Type, Type> = new Map([
  [base('Float'), DOUBLE],
  [base('Word'), INTEGER],
]);
const widened = (leaf: Type): Type => WIDER.get(leaf) ?? (/^Internal\.Sized /.test(String(leaf)) ? INTEGER : leaf);

const KEYWORDS = { left: 'infixl', right: 'infixr', none: 'infix' } as const;

/**
 * A program that declares only the types whose constructors `expected` names, with our own instances. Nothing if it names
 * none. Read it with `Int` as `Integer`.
 */
export function constructorsFor(program: HaskellProgram, expected: string, hasFixities: boolean): string | undefined {
  const { entities, loader, units } = program;
  const words = new Set(wordsIn(expected).filter(isConstructorName));
  // Of two constructors with one name, that of the module with more of the case's wins.
  const share = (unit: Unit): number => [...words].filter((word) => unit.values.has(unit.global(word))).length;
  const named = new Map(
    units
      .toSorted((a, b) => share(a) - share(b))
      .flatMap(({ values }) => [...values].map(([name, info]) => [bareName(name), info] as const)),
  );
  const types = new Set<Global>();
  for (const { con, problem } of [...words].flatMap((word) => named.get(word) ?? [])) {
    if (problem) throw programError(problem);
    if (con) types.add(con.type);
  }
  if (types.size === 0) return undefined;
  // A label is also a function, which could hide the Prelude's, so only those between the braces are kept.
  const labels = new Set(withoutLiterals(expected).match(/(?<=[{,]\s*)[\p{L}_][\p{L}\p{N}_']*(?=\s*=[^=])/gu));
  const [imports, fixities, declarations] = [new Set<string>(), new Set<string>(), new Map<string, string>()];

  function fieldType(type: Type): string {
    const wide = mapType(type, widened);
    for (const leaf of leavesOf([wide])) {
      if (typeof leaf !== 'string' || !leaf.includes(' ')) continue;
      const [name, catalogue] = [bareName(leaf), STORED_LIBRARIES.catalogue()];
      if (isOwn(leaf)) types.add(leaf);
      const home = ['Prelude', ...Object.keys(catalogue)].find(
        (module) => catalogue[module].includes(name) && loader.library(module).exports.types.get(name) === leaf,
      );
      if (home && home !== 'Prelude') imports.add(`import ${home} (${name})`);
    }
    return new TypePrinter().type(wide, 2);
  }

  function alternative({ name, labels: own = [] }: ConstructorInfo): string {
    const { scheme, fixity, problem } = entities.value(name);
    if (problem) throw programError(problem);
    const source = program.unitOf(name)?.written.source;
    if (fixity && (hasFixities || (source && TRUSTED.has(source))))
      fixities.add(`${KEYWORDS[fixity.grouping]} ${fixity.precedence} ${infixForm(bareName(name))}`);
    const fields = splitArrows(scheme?.type ?? '()')[0].map(fieldType);
    const head = prefixForm(bareName(name));
    if (!own.some((label) => labels.has(bareName(label)))) return [head, ...fields].join(' ');
    const names = own.map(bareName).map((label) => (labels.has(label) ? label : `${label}'unused`));
    return `${head} {${fields.map((field, index) => `${names[index]} :: ${field}`).join(', ')}}`;
  }

  for (const type of types) {
    const [constructors, name] = [entities.constructorsOf(type), bareName(type)];
    const heading = [name, ...entities.type(type).params.map((_, index) => variableName(index))].join(' ');
    const classes = `Eq, Ord, Show${constructors.every(({ arity }) => arity === 0) ? ', Enum, Bounded' : ''}`;
    const body = constructors.length > 0 ? ` = ${constructors.map(alternative).join(' | ')} deriving (${classes})` : '';
    declarations.set(name, `data ${heading}${body}`);
  }
  return [...imports, ...fixities, ...declarations.values()].join('\n');
}
