import type { Rule } from '../rules.ts';
import { Action } from './site.ts';

/** A rule of a CSS machine, from its instruction and the code that this leaves. */
export const cssRule = (
  name: string,
  when: string,
  [head, left]: readonly [string, string?],
  others: Rule['changes'] = {},
): Rule => ({
  name,
  when,
  changes: { C: [`${head} : C`, left ? `${left} : C` : 'C'], ...others },
});

export const added = (rule: Rule): Rule => ({ ...rule, isAdded: true });

export const READ_RULE = added(
  cssRule('read', 'n is the next integer of the input, and is taken from it', ['READ'], { S: ['S', 'n : S'] }),
);

export const PRINT_RULE = added(
  cssRule('print', 'c is printed; PRINT("text") prints that, and pops nothing', ['PRINT'], { S: ['c : S', 'S'] }),
);

/** The rules that the compiled and the interpreted machine both have. `arm` is the letter for what a `BR` holds. */
export const sharedRules = (arm: string): [Action, Rule][] => [
  [
    Action.Operator,
    cssRule('op', 'an operator has its two operands', ['OP(op)'], { S: ['n1 : n2 : S', '(n1 op n2) : S'] }),
  ],
  [Action.Sto, cssRule('sto', 'a value is to be stored', ['STO(l)'], { S: ['c : S', 'S'], s: ['s', 's{l ↦ c}'] })],
  [
    Action.Br,
    cssRule('br', `${arm}i is ${arm}1 if b is true, and ${arm}2 if it is false`, [`BR(${arm}1, ${arm}2)`, `${arm}i`], {
      S: ['b : S', 'S'],
    }),
  ],
  [Action.Not, added(cssRule('op', 'not has its operand', ['OP(not)'], { S: ['b : S', '(not b) : S'] }))],
  [Action.Read, READ_RULE],
  [Action.Print, PRINT_RULE],
];
