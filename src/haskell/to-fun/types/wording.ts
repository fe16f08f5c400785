import { ACTION } from '../../../fun/core/action.ts';
import { isTuple } from '../../../fun/core/data.ts';
import type { Application } from '../../../fun/syntax/tree.ts';
import type { Subject } from '../../../fun/types/errors.ts';
import { calleeOf } from '../../../fun/types/errors.ts';
import type { Spelling } from '../../../fun/types/print.ts';
import { PLAIN_SPELLING, typePrinter } from '../../../fun/types/print.ts';
import type { Type } from '../../../fun/types/type.ts';
import { isVariable, known, partsOfTypes } from '../../../fun/types/type.ts';
import type { Dialect, Style } from '../syntax/tree.ts';
import { classesOf } from './classes.ts';

const HASKELL_SPELLING: Spelling = { int: 'Int', bool: 'Bool', char: 'Char' };

export const spellingIn = (dialect: Dialect): Spelling => (dialect === 'haskell' ? HASKELL_SPELLING : PLAIN_SPELLING);

/** A type with its constraints: `Ord a => [a] -> a`. */
export function showScheme(type: Type, dialect: Dialect): string {
  const show = typePrinter(spellingIn(dialect));
  const body = show(type);
  const constraints = [...partsOfTypes([type])]
    .filter(isVariable)
    .flatMap((variable) =>
      classesOf(variable)
        .filter((name) => name !== 'Eq' || !classesOf(variable).includes('Ord'))
        .map((name) => [show(variable), name]),
    )
    .sort()
    .map(([variable, name]) => `${name} ${variable}`);
  if (constraints.length === 0) return body;
  return `${constraints.length > 1 ? `(${constraints.join(', ')})` : constraints[0]} => ${body}`;
}

/** What to call an argument of an application that is written in this style. */
export function roleOf(application: Application, style: Style): string {
  const { name, count } = calleeOf(application);
  if (style === 'infix') return `the ${count === 1 ? 'left' : 'right'} side of ${name}`;
  return style === 'do' ? 'a line of a `do` block' : 'this bound of the range';
}

export function haskellCause(
  subject: Subject,
  actual: Type,
  expected: Type,
  variables: ReadonlySet<string>,
): string | undefined {
  const target = known(expected);
  const [found, wanted] = [known(actual).kind, target.kind];
  if (target.kind === 'data' && target.type === ACTION) return 'to write a value, put `print` before it';
  if (subject.kind === 'tuple' && wanted !== 'data')
    return 'this is one tuple; arguments take no brackets or commas: `f a b`';
  if (target.kind === 'data' && isTuple(target.type) && found !== 'data')
    return 'a tuple is one argument, as in `f (a, b)`';
  const wantsString = target.kind === 'list' && known(target.element).kind === 'char';
  if (wantsString && variables.size === 0 && found !== 'char' && found !== 'list')
    return '`show` turns a value into a string';
  return undefined;
}
