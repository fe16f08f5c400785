import { bracketedIf, type Piece, spell } from '../../base/spell.ts';
import { INFIX_LEVEL, type Infix, LEVEL, operandLevels } from '../../source/operators.ts';
import { prefixName } from './data.ts';
import { quote } from './escapes.ts';
import type { Compound, Construction, Literal, Nil, Text } from './forms.ts';
import {
  applied,
  at,
  type ClosureLayout,
  constructed,
  type Layout,
  named,
  type Placed,
  showValue,
  valueLayout,
} from './print-value.ts';
import type { Term } from './term.ts';
import type { Closure, Value } from './value.ts';

export interface PrintOptions {
  readonly limit?: number;
  /** The limit for each value within it, if that is smaller. */
  readonly valueLimit?: number;
  /** Variables print as their values here. */
  readonly env?: Closure;
  /** This node prints as the given text. */
  readonly hole?: { readonly node: Term; readonly text: string };
  /** Asked first, for a node to print in some other way. */
  reword?(term: Term): Layout<Term> | undefined;
}

function infix<Node>(operator: Infix, left: Node, right: Node): Layout<Node> {
  const [leftLevel, rightLevel] = operandLevels(operator);
  return [INFIX_LEVEL[operator], [at(left, leftLevel), ` ${operator} `, at(right, rightLevel)]];
}

const elements = <Node>({ head, tail }: Construction<Node>): Piece<Placed<Node>>[] => [
  at(head),
  { node: tail, level: LEVEL.open, continues: true },
];

/** A value printed whole, within a limit of its own. */
export const valueWithin = <Node>(value: Value, limit = Infinity, closureLayout?: ClosureLayout): Layout<Node> => [
  valueLayout(value, 1, closureLayout)[0],
  [showValue(value, limit, closureLayout)],
];

/** The forms that programs as written share with the core. */
export function formLayout<Node>(form: Literal | Text | Nil | Compound<Node>, limit?: number): Layout<Node> {
  switch (form.kind) {
    case 'constant':
      return valueWithin(form.value, limit);
    case 'string':
      return [LEVEL.atom, [quote(form.text.slice(0, limit), '"', true)]];
    case 'nil':
      return [LEVEL.atom, ['nil']];
    case 'apply':
      return [LEVEL.application, [at(form.fn, LEVEL.application), ' ', at(form.argument, LEVEL.atom)]];
    case 'op':
      return infix(form.operator, form.left, form.right);
    case 'cons':
      return form.listed ? [LEVEL.atom, ['[', ...elements(form)]] : infix(':', form.head, form.tail);
    case 'if':
      if (form.sugar) return infix(form.sugar, form.test, form.sugar === '&&' ? form.whenTrue : form.whenFalse);
      return [LEVEL.open, ['if ', at(form.test), ' then ', at(form.whenTrue), ' else ', at(form.whenFalse)]];
  }
}

/** A tree, with the fewest brackets that keep its shape. */
export function printTree<Node extends { readonly kind: string }>(
  root: Node,
  layoutOf: (node: Node) => Layout<Node>,
  limit?: number,
): string {
  const isCell = (node: Node): node is Node & Construction<Node> => node.kind === 'cons';
  const piecesOf = ({ node, level, continues }: Placed<Node>): Piece<Placed<Node>>[] => {
    if (continues) return isCell(node) ? [', ', ...elements<Node>(node)] : [']'];
    const [own, pieces] = layoutOf(node);
    return bracketedIf(own < level, pieces);
  };
  return spell(at(root), piecesOf, limit);
}

export function termLayout(term: Term, { env, limit, valueLimit = limit }: PrintOptions): Layout<Term> {
  const on = (words: string, operand: Term): Layout<Term> => applied([LEVEL.atom, [words]], [operand]);
  switch (term.kind) {
    case 'value':
      return valueWithin(term.value, valueLimit);
    case 'variable':
      return env ? valueWithin(env.argument(term.index), valueLimit) : named(term.name);
    case 'identifier':
      return named(term.fn.name);
    case 'primitive':
      return on(term.primitive, term.operand);
    case 'builtin':
      return on(term.name, term.operand);
    case 'pack':
      return constructed(term.con, term.fields);
    case 'is':
      return on(`is ${prefixName(term.con.name)}`, term.operand);
    case 'field':
      return on(`field ${prefixName(term.con.name)} ${term.index + 1}`, term.operand);
    default:
      return formLayout(term, valueLimit);
  }
}

export function printExpr(root: Term, options: PrintOptions = {}): string {
  const { hole, reword, limit } = options;
  const layoutOf = (term: Term): Layout<Term> => {
    const [level, pieces] = reword?.(term) ?? termLayout(term, options);
    return [level, term === hole?.node ? [hole.text] : pieces];
  };
  return printTree(root, layoutOf, limit);
}
