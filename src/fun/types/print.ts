import { remembered } from '../../base/collections.ts';
import { bracketedIf, type Piece, spell } from '../../base/spell.ts';
import { isTuple } from '../core/data.ts';
import type { Dialect } from '../syntax/tree.ts';
import { isVariable, known, partsOfTypes, type Type } from './type.ts';

const HASKELL_NAMES = { int: 'Int', bool: 'Bool', char: 'Char' };

function asArgument(part: Type): Piece<Type>[] {
  const type = known(part);
  const isApplied = type.kind === 'data' && type.args.length > 0 && !isTuple(type.type);
  return [' ', ...bracketedIf(isApplied || type.kind === 'function', [type])];
}

/** Shows types, naming their variables `a`, `b`, … consistently and apart from the names in `taken`. */
export function typePrinter(
  dialect: Dialect,
  limit = 2_000,
  taken: ReadonlySet<string> = new Set(),
): (type: Type) => string {
  const names = new Map<Type, string>();
  let count = 0;
  const freshName = (): string => {
    const name = String.fromCharCode(97 + (count % 26)) + (count >= 26 ? Math.floor(count / 26) : '');
    count++;
    return taken.has(name) ? freshName() : name;
  };
  const piecesOf = (part: Type): Piece<Type>[] => {
    const type = known(part);
    switch (type.kind) {
      case 'list':
        return ['[', type.element, ']'];
      case 'function':
        return [...bracketedIf(known(type.from).kind === 'function', [type.from]), ' -> ', type.to];
      case 'data':
        if (isTuple(type.type)) return ['(', ...type.args.flatMap((argument) => [', ', argument]).slice(1), ')'];
        return [type.type.name, ...type.args.flatMap(asArgument)];
      case 'rigid':
        return [type.name];
      case 'unknown':
        return [remembered(names, type, freshName)];
      default:
        return [dialect === 'haskell' ? HASKELL_NAMES[type.kind] : type.kind];
    }
  };
  return (type) => spell(type, piecesOf, limit);
}

/** A type with its constraints: `Ord a => [a] -> a`. */
export function showScheme(type: Type, dialect: Dialect): string {
  const show = typePrinter(dialect);
  const body = show(type);
  const constraints = [...partsOfTypes([type])]
    .filter(isVariable)
    .flatMap((variable) =>
      variable.classes
        .filter((name) => name !== 'Eq' || !variable.classes.includes('Ord'))
        .map((name) => [show(variable), name]),
    )
    .sort()
    .map(([variable, name]) => `${name} ${variable}`);
  if (constraints.length === 0) return body;
  return `${constraints.length > 1 ? `(${constraints.join(', ')})` : constraints[0]} => ${body}`;
}
