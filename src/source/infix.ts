import type { Constant } from '../base/constant.ts';
import type { Recursion } from '../base/recursion.ts';
import { programError } from './diagnostic.ts';
import {
  type Connective,
  INFIX_LEVEL,
  type Infix,
  isComparison,
  isEquality,
  isInfix,
  LEVEL,
  type Operator,
  operandLevels,
} from './operators.ts';
import type { Reader } from './reader.ts';
import type { Span } from './source.ts';
import type { Token } from './tokens.ts';

/** The forms that the syntax trees of FUN and IMP both have. */
export type Shared<Node> = { readonly span: Span } & (
  | { readonly kind: 'constant'; readonly value: Constant }
  | { readonly kind: 'op'; readonly operator: Operator; readonly left: Node; readonly right: Node }
  | {
      readonly kind: 'if';
      readonly test: Node;
      readonly whenTrue: Node;
      readonly whenFalse: Node;
      readonly sugar: Connective;
    }
);

/** What a language adds to the shared table of operators. */
export interface InfixGrammar<Node> {
  readonly reader: Reader;
  operand(): Recursion<Node>;
  node(form: Shared<Node>): Node;
  /** Whether `a < b = c < d` compares two booleans. */
  equatesComparisons?(): boolean;
  /** Absent in a language without lists. */
  cons?(head: Node, tail: Node, span: Span): Node;
}

function combine<Node>(
  grammar: InfixGrammar<Node>,
  operator: Operator | Connective,
  left: Node,
  right: Node,
  span: Span,
  token: Token,
): Node {
  if (operator !== '&&' && operator !== '||') return grammar.node({ kind: 'op', operator, left, right, span });
  const shortCut = grammar.node({ kind: 'constant', value: operator === '||', span: token });
  const [whenTrue, whenFalse] = operator === '&&' ? [right, shortCut] : [shortCut, right];
  return grammar.node({ kind: 'if', test: left, whenTrue, whenFalse, sugar: operator, span });
}

/** `-3` is one constant, and `-e` is `0 - e`. */
export function* parseNegation<Node>(grammar: InfixGrammar<Node>): Recursion<Node> {
  const { reader } = grammar;
  const minus = reader.next();
  if (reader.peek().kind === 'number')
    return grammar.node({ kind: 'constant', value: reader.integer(true), span: reader.since(minus) });
  const right = yield grammar.operand();
  return combine(
    grammar,
    '-',
    grammar.node({ kind: 'constant', value: 0, span: minus }),
    right,
    reader.since(minus),
    minus,
  );
}

function operatorAhead<Node>({ reader, cons }: InfixGrammar<Node>): Infix | undefined {
  const { kind, text } = reader.peek();
  if (kind !== 'symbol' || (text === ':' && !cons)) return undefined;
  return text === '=' ? '==' : isInfix(text) ? text : undefined;
}

const isOrder = (operator: Infix): boolean => isComparison(operator) && !isEquality(operator);

/** Operands joined by operators that bind at least as tightly as `level`. */
export function* parseInfix<Node>(grammar: InfixGrammar<Node>, level: number): Recursion<Node> {
  const { reader } = grammar;
  const first = reader.peek();
  let left = yield* grammar.operand();
  let previous: Infix | undefined;
  for (
    let operator = operatorAhead(grammar);
    operator && INFIX_LEVEL[operator] >= level;
    operator = operatorAhead(grammar)
  ) {
    const token = reader.next();
    const isOfBooleans = previous && isOrder(previous) && isEquality(operator) && grammar.equatesComparisons?.();
    if (previous && isComparison(previous) && isComparison(operator) && !isOfBooleans) {
      throw programError({
        message: 'comparisons do not chain',
        span: token,
        hint: 'for `a < b < c`, write `a < b && b < c`',
      });
    }
    previous = operator;
    const right = yield parseInfix(grammar, isOfBooleans ? LEVEL.comparison : operandLevels(operator)[1]);
    const span = reader.since(first);
    left =
      operator === ':'
        ? (grammar.cons?.(left, right, span) ?? left)
        : combine(grammar, operator, left, right, span, token);
  }
  return left;
}
