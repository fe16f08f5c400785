import { showConstant } from '../../base/constant.ts';
import { bracketedIf, type Piece, spell } from '../../base/spell.ts';
import { LEVEL } from '../../source/operators.ts';
import { type Constructor, infixName, isTuple, prefixName } from './data.ts';
import { quote } from './escapes.ts';
import { Closure, Cons, Data, textOfList, type Value } from './value.ts';

/** A node, and the loosest form that can stand in its place without brackets. */
export interface Placed<Node> {
  readonly node: Node;
  readonly level: number;
  /** Set for the rest of a list whose `[` is already printed. */
  readonly continues?: boolean;
}

/** How tightly a node binds, and its pieces. */
export type Layout<Node> = [level: number, pieces: Piece<Placed<Node>>[]];

export const at = <Node>(node: Node, level: number = LEVEL.open): Placed<Node> => ({ node, level });

/** `f a b` */
export function applied<Node>([level, head]: Layout<Node>, args: readonly Node[]): Layout<Node> {
  if (args.length === 0) return [level, head];
  const rest = args.flatMap((argument) => [' ', at(argument, LEVEL.atom)]);
  return [LEVEL.application, [...bracketedIf(level < LEVEL.application, head), ...rest]];
}

export const named = <Node>(name: string): Layout<Node> => [LEVEL.atom, [prefixName(name)]];

/** An operator of the program's own. Brackets on both sides spare the reader its fixity. */
export const between = <Node>(left: Node, name: string, right: Node): Layout<Node> => [
  LEVEL.open,
  [at(left, LEVEL.application), ` ${infixName(name)} `, at(right, LEVEL.application)],
];

export function constructed<Node>(con: Constructor, fields: readonly Node[]): Layout<Node> {
  if (isTuple(con)) return [LEVEL.atom, ['(', ...fields.flatMap((field) => [', ', at(field)]).slice(1), ')']];
  return con.precedence === undefined ? applied(named(con.name), fields) : between(fields[0], con.name, fields[1]);
}

/** How to print a function with some of its arguments. */
export type ClosureLayout = (closure: Closure) => Layout<Value>;

const exactly: ClosureLayout = (closure) => applied(named(closure.fn.name), closure.arguments());

const elements = ({ head, tail }: Cons): Piece<Placed<Value>>[] => [
  at(head),
  { node: tail, level: LEVEL.open, continues: true },
];

export function valueLayout(value: Value, limit: number, closureLayout = exactly): Layout<Value> {
  if (value === null) return [LEVEL.atom, ['[]']];
  if (typeof value === 'string') return [LEVEL.atom, [quote(value, "'", true)]];
  if (value instanceof Closure) return closureLayout(value);
  if (value instanceof Data) return constructed(value.con, value.fields);
  if (value instanceof Cons) {
    const text = typeof value.head === 'string' ? textOfList(value, limit) : undefined;
    return [LEVEL.atom, text === undefined ? ['[', ...elements(value)] : [quote(text, '"', true)]];
  }
  return [typeof value !== 'boolean' && value < 0 ? LEVEL.negation : LEVEL.atom, [showConstant(value, limit)]];
}

export function showValue(value: Value, limit = Infinity, closureLayout = exactly): string {
  const piecesOf = ({ node, level, continues }: Placed<Value>): Piece<Placed<Value>>[] => {
    if (continues) return node instanceof Cons ? [', ', ...elements(node)] : [']'];
    const [own, pieces] = valueLayout(node, limit, closureLayout);
    return bracketedIf(own < level, pieces);
  };
  return spell(at(value), piecesOf, limit);
}
