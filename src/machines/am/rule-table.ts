import { added, cssRule, PRINT_RULE, READ_RULE } from '../css-shared/rule-table.ts';
import type { Rule } from '../rules.ts';
import { OPERATIONS } from './code.ts';

const BOOK_OPERATORS = ['+', '-', '*', '==', '<=', '&&'];

function operation([operator, name]: [string, string]): Rule {
  const rule = cssRule(name.toLowerCase(), 'its two operands are on the stack', [name], {
    S: ['n1 : n2 : S', `(n1 ${operator} n2) : S`],
  });
  return BOOK_OPERATORS.includes(operator) ? rule : added(rule);
}

/** Each rule has the name of its instruction. `css/step.ts` carries them out. */
export const RULES: readonly Rule[] = [
  cssRule('push', 'a number is next', ['PUSH-c'], { S: ['S', 'c : S'] }),
  cssRule('true', 'a boolean is next', ['TRUE'], { S: ['S', 'tt : S'] }),
  cssRule('false', 'a boolean is next', ['FALSE'], { S: ['S', 'ff : S'] }),
  cssRule('fetch', 'l has a value', ['FETCH-l'], { S: ['S', 's(l) : S'] }),
  cssRule('store', 'a value is to be stored', ['STORE-l'], { S: ['c : S', 'S'], s: ['s', 's{l ↦ c}'] }),
  cssRule('noop', 'there is nothing to do', ['NOOP']),
  cssRule('branch', 'Ci is C1 if b is tt, and C2 if it is ff', ['BRANCH(C1, C2)', 'Ci'], { S: ['b : S', 'S'] }),
  cssRule('loop', 'a loop is unfolded', ['LOOP(C1, C2)', 'C1 : BRANCH(C2 : LOOP(C1, C2), NOOP)']),
  cssRule('neg', 'its operand is on the stack', ['NEG'], { S: ['b : S', '(not b) : S'] }),
  ...Object.entries(OPERATIONS)
    .filter(([operator]) => operator !== 'not')
    .map(operation),
  READ_RULE,
  PRINT_RULE,
];
