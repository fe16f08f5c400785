import { bracketedIf, type Piece, spell } from '../../base/spell.ts';
import { bareName, prefixForm, tupleSize } from '../core/globals.ts';
import { CHAR, known, type Predicate, Rigid, type Scheme, spine, type Type, Unknown } from '../core/type.ts';

const LONGEST = 2_000;

/** `place` is 0 anywhere, 1 left of an arrow and 2 as an argument. */
interface Part {
  readonly type: Type;
  readonly place: number;
}

export const variableName = (index: number): string =>
  String.fromCharCode(97 + (index % 26)) + (index < 26 ? '' : Math.floor(index / 26));

/** Prints types that belong together, so that an unknown has one name in all of them. */
export class TypePrinter {
  private readonly unknowns = new Map<Unknown, string>();

  constructor(private readonly variables: readonly string[] = []) {}

  private nameOf(head: Exclude<Type, unknown[]>): string {
    if (typeof head === 'number') return this.variables[head] ?? variableName(head);
    if (head instanceof Rigid) return head.name;
    if (!(head instanceof Unknown)) return prefixForm(bareName(head));
    if (!this.unknowns.has(head)) this.unknowns.set(head, `t${this.unknowns.size || ''}`);
    return this.unknowns.get(head) ?? '';
  }

  private piecesOf({ type, place }: Part): Piece<Part>[] {
    const [head, args] = spine(type);
    const at = (inner: number) => (part: Type) => ({ type: part, place: inner });
    if (head === '->' && args.length === 2) return bracketedIf(place > 0, [at(1)(args[0]), ' -> ', at(0)(args[1])]);
    if (head === '[]' && args.length === 1) return known(args[0]) === CHAR ? ['String'] : ['[', at(0)(args[0]), ']'];
    if (typeof head === 'string' && tupleSize(head) === args.length)
      return ['(', ...args.flatMap((arg, index) => [index > 0 ? ', ' : '', at(0)(arg)]), ')'];
    return bracketedIf(place > 1 && args.length > 0, [this.nameOf(head), ...args.flatMap((arg) => [' ', at(2)(arg)])]);
  }

  type(type: Type, place = 0): string {
    return spell<Part>({ type, place }, (part) => this.piecesOf(part), LONGEST);
  }

  predicate({ className, args }: Predicate): string {
    return [bareName(className), ...args.map((arg) => this.type(arg, 2))].join(' ');
  }

  /** `Eq a => `, or nothing. */
  context(predicates: readonly Predicate[]): string {
    const constraints = predicates.map((predicate) => this.predicate(predicate)).join(', ');
    return constraints && `${predicates.length > 1 ? `(${constraints})` : constraints} => `;
  }
}

export function showScheme({ variables, context, type }: Scheme): string {
  const printer = new TypePrinter(variables);
  return printer.context(context) + printer.type(type);
}
