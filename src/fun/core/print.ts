import { showConstant } from '../../base/constant.ts';
import { bracketedIf, type Piece, spell } from '../../base/spell.ts';
import { INFIX_LEVEL, type Infix, LEVEL, operandLevels } from '../../source/operators.ts';
import type { Construction, Definition, Syntax } from '../syntax/tree.ts';
import type { Term } from './expr.ts';
import { Closure, isCompound, showValue, type Value } from './value.ts';

type Printable = Syntax | Term;

/** A node, and the loosest form that can stand in its place without brackets. */
interface Placed {
  readonly node: Printable;
  readonly level: number;
  /** Set for the rest of a list whose `[` is already printed. */
  readonly continues?: boolean;
}

export interface PrintOptions {
  readonly limit?: number;
  /** The limit for each value within it, if that is smaller. */
  readonly valueLimit?: number;
  /** Variables print as their values here. */
  readonly env?: Closure;
  /** This node prints as the given text. */
  readonly hole?: { readonly node: Term; readonly text: string };
}

const at = (node: Printable, level: number = LEVEL.open): Placed => ({ node, level });

const valueLevel = (value: Value): number =>
  !isCompound(value) ? LEVEL.atom : value instanceof Closure ? LEVEL.application : LEVEL.negation;

function infix(operator: Infix, left: Printable, right: Printable): [number, Piece<Placed>[]] {
  const [leftLevel, rightLevel] = operandLevels(operator);
  return [INFIX_LEVEL[operator], [at(left, leftLevel), ` ${operator} `, at(right, rightLevel)]];
}

const elements = ({ head, tail }: Construction<Printable>): Piece<Placed>[] => [
  at(head),
  { ...at(tail), continues: true },
];

const heading = ({ binder, params }: Definition): string =>
  `${[binder, ...params].map(({ name }) => name).join(' ')} = `;

/** How tightly a node binds, and its pieces. */
function form(node: Printable, options: PrintOptions): [number, Piece<Placed>[]] {
  const { env, valueLimit: limit = options.limit } = options;
  switch (node.kind) {
    case 'constant':
      return [valueLevel(node.value), [showConstant(node.value, limit)]];
    case 'value':
      return [valueLevel(node.value), [showValue(node.value, limit)]];
    case 'variable':
      return env
        ? form({ kind: 'value', value: env.argument(node.index), span: node.span }, { limit })
        : [LEVEL.atom, [node.name]];
    case 'nil':
      return [LEVEL.atom, ['nil']];
    case 'name':
      return [LEVEL.atom, [node.name]];
    case 'identifier':
      return [LEVEL.atom, [node.fn.name]];
    case 'apply':
      return [LEVEL.application, [at(node.fn, LEVEL.application), ' ', at(node.argument, LEVEL.atom)]];
    case 'primitive':
      return [LEVEL.application, [`${node.primitive} `, at(node.operand, LEVEL.atom)]];
    case 'op':
      return infix(node.operator, node.left, node.right);
    case 'cons':
      return node.listed ? [LEVEL.atom, ['[', ...elements(node)]] : infix(':', node.head, node.tail);
    case 'if':
      if (node.sugar) return infix(node.sugar, node.test, node.sugar === '&&' ? node.whenTrue : node.whenFalse);
      return [LEVEL.open, ['if ', at(node.test), ' then ', at(node.whenTrue), ' else ', at(node.whenFalse)]];
    case 'lambda':
      return [LEVEL.open, [`\\${node.params.map(({ name }) => name).join(' ')} -> `, at(node.body)]];
    case 'let':
      return [LEVEL.open, [`let ${heading(node.definition)}`, at(node.definition.body), ' in ', at(node.body)]];
  }
}

/** An expression, with the fewest brackets that keep its shape. */
export function printExpr(root: Printable, options: PrintOptions = {}): string {
  const piecesOf = ({ node, level, continues }: Placed): Piece<Placed>[] => {
    if (continues) return node.kind === 'cons' ? [', ', ...elements(node)] : [']'];
    const [own, pieces] = form(node, options);
    return bracketedIf(own < level, node === options.hole?.node ? [options.hole.text] : pieces);
  };
  return spell(at(root), piecesOf, options.limit);
}
