import { remembered } from '../../base/collections.ts';
import { bracketedIf, type Piece, spell } from '../../base/spell.ts';
import { isTuple } from '../core/data.ts';
import { known, type Type } from './type.ts';

export type Spelling = Readonly<Record<'int' | 'bool' | 'char', string>>;

export const PLAIN_SPELLING: Spelling = { int: 'int', bool: 'bool', char: 'char' };

function asArgument(part: Type): Piece<Type>[] {
  const type = known(part);
  const isApplied = type.kind === 'data' && type.args.length > 0 && !isTuple(type.type);
  return [' ', ...bracketedIf(isApplied || type.kind === 'function', [type])];
}

/** Shows types, naming their variables `a`, `b`, … consistently and apart from the names in `taken`. */
export function typePrinter(
  spelling: Spelling,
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
        return [spelling[type.kind]];
    }
  };
  return (type) => spell(type, piecesOf, limit);
}
