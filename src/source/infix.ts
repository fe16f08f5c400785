import type { Recursion } from '../base/recursion.ts';
import { programError } from './diagnostic.ts';
import { INFIX_LEVEL, type Infix, isComparison, isInfix, operandLevels } from './operators.ts';
import type { Reader } from './reader.ts';
import type { Span } from './source.ts';
import type { Token } from './tokens.ts';

/** What a language adds to the shared table of operators. */
export interface InfixGrammar<Node> {
  readonly reader: Reader;
  readonly hasLists: boolean;
  operand(): Recursion<Node>;
  combine(operator: Infix, left: Node, right: Node, span: Span, token: Token): Node;
}

function operatorAhead({ reader, hasLists }: InfixGrammar<unknown>): Infix | undefined {
  const { kind, text } = reader.peek();
  if (kind !== 'symbol' || (text === ':' && !hasLists)) return undefined;
  return text === '=' ? '==' : isInfix(text) ? text : undefined;
}

/** Operands joined by operators that bind at least as tightly as `level`. */
export function* parseInfix<Node>(grammar: InfixGrammar<Node>, level: number): Recursion<Node> {
  const { reader } = grammar;
  const first = reader.peek();
  let left = yield grammar.operand();
  let compared = false;
  for (
    let operator = operatorAhead(grammar);
    operator && INFIX_LEVEL[operator] >= level;
    operator = operatorAhead(grammar)
  ) {
    const token = reader.next();
    if (compared && isComparison(operator)) {
      throw programError({
        message: 'comparisons do not chain',
        span: token,
        hint: 'for `a < b < c`, write `a < b && b < c`',
      });
    }
    compared = isComparison(operator);
    const right = yield parseInfix(grammar, operandLevels(operator)[1]);
    left = grammar.combine(operator, left, right, reader.since(first), token);
  }
  return left;
}
