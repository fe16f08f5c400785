import { bracketedIf, type Piece, spell } from '../../base/spell.ts';
import { infixName, isTuple, prefixName, type Shape } from './data.ts';
import { quote } from './escapes.ts';
import { Closure, Cons, Data, textOfList, type Value } from './value.ts';

// The greatest precedences at which Hugs leaves out the brackets.
const NEGATION = 5;
const APPLICATION = 10;

interface Shown {
  readonly value: Value;
  readonly shape: Shape;
  /** The precedence of what is around it. */
  readonly context: number;
  /** Set for the rest of a list, whose shape is then that of an element. */
  readonly continues?: boolean;
}

const elements = ({ head, tail }: Cons, shape: Shape): Piece<Shown>[] => [
  { value: head, shape, context: 0 },
  { value: tail, shape, context: 0, continues: true },
];

function dataPieces({ con, fields }: Data, shape: Shape, context: number): Piece<Shown>[] {
  const within = (inner: number): Shown[] =>
    fields.map((value, index) => ({ value, shape: shape.field(con, index), context: inner }));
  if (isTuple(con))
    return [
      '(',
      ...within(0)
        .flatMap((field) => [',', field])
        .slice(1),
      ')',
    ];
  if (con.precedence !== undefined) {
    const [left, right] = within(con.precedence + 1);
    return bracketedIf(context > con.precedence, [left, ` ${infixName(con.name)} `, right]);
  }
  const args = within(APPLICATION + 1).flatMap((field) => [' ', field]);
  return bracketedIf(context > APPLICATION && fields.length > 0, [prefixName(con.name), ...args]);
}

/** What Haskell's `show` gives, cut short after `limit` characters; nothing if the value holds a function. */
export function haskellShow(root: Value, rootShape: Shape, limit: number): string | undefined {
  let metFunction = false;
  const piecesOf = ({ value, shape, context, continues }: Shown): Piece<Shown>[] => {
    if (continues) return value instanceof Cons ? [',', ...elements(value, shape)] : [']'];
    if (value === null) return [shape.isString ? '""' : '[]'];
    if (typeof value === 'boolean') return [value ? 'True' : 'False'];
    if (typeof value === 'string') return [quote(value, "'", false)];
    if (value instanceof Data) return dataPieces(value, shape, context);
    if (value instanceof Cons) {
      const text = textOfList(value, limit);
      return text === undefined ? ['[', ...elements(value, shape.element())] : [quote(text, '"', false)];
    }
    if (!(value instanceof Closure)) return bracketedIf(value < 0 && context > NEGATION, [String(value)]);
    metFunction = true;
    return [];
  };
  const text = spell<Shown>({ value: root, shape: rootShape, context: 0 }, piecesOf, limit);
  return metFunction ? undefined : text;
}
