export type Arithmetic = '+' | '-' | '*' | '/' | '%';
export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';
export type Operator = Arithmetic | Comparison;
/** These two are shorthand for a conditional. */
export type Connective = '&&' | '||';
export type Infix = Operator | Connective | ':';

/** How tightly each form binds, loosest first. */
export const LEVEL = {
  sequence: 0,
  open: 1,
  or: 2,
  and: 3,
  not: 4,
  comparison: 5,
  cons: 6,
  sum: 7,
  product: 8,
  negation: 9,
  application: 10,
  atom: 11,
} as const;

export const INFIX_LEVEL: Readonly<Record<Infix, number>> = {
  '||': LEVEL.or,
  '&&': LEVEL.and,
  '==': LEVEL.comparison,
  '!=': LEVEL.comparison,
  '<': LEVEL.comparison,
  '<=': LEVEL.comparison,
  '>': LEVEL.comparison,
  '>=': LEVEL.comparison,
  ':': LEVEL.cons,
  '+': LEVEL.sum,
  '-': LEVEL.sum,
  '*': LEVEL.product,
  '/': LEVEL.product,
  '%': LEVEL.product,
};

export const isInfix = (text: string): text is Infix => Object.hasOwn(INFIX_LEVEL, text);

export const isComparison = (operator: Infix): operator is Comparison => INFIX_LEVEL[operator] === LEVEL.comparison;

export const isArithmetic = (text: string): text is Arithmetic => isInfix(text) && INFIX_LEVEL[text] >= LEVEL.sum;

export const isEquality = (operator: Infix): boolean => operator === '==' || operator === '!=';

/** The loosest forms that can stand, without brackets, on the left and on the right of an operator. */
export function operandLevels(operator: Infix): [left: number, right: number] {
  const level = INFIX_LEVEL[operator];
  if (operator === ':') return [level + 1, level];
  return [isComparison(operator) ? level + 1 : level, level + 1];
}

/** The names that mean a boolean unless the program gives them a meaning of its own. */
export const BOOLEANS: ReadonlyMap<string, boolean> = new Map([
  ['T', true],
  ['true', true],
  ['True', true],
  ['F', false],
  ['false', false],
  ['False', false],
]);
