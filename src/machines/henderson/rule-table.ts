import type { Dialect } from '../../lisp/dialect.ts';
import type { Rule } from '../rules.ts';
import { Op, opsOf } from './code.ts';

export const LEGEND =
  "a : S is S with a on top, (C' . E') is a closure, v is a list of arguments, and Ω is the placeholder for a frame.";

export const TERMS: Readonly<Record<string, string>> = {
  closure:
    "the pair of a function's code and the E that LDF found. It is shown as the function's name, <FAC>; in object code, <f2> is that of the second LDF in the text",
  placeholder:
    'Ω, the empty frame that DUM puts on E. Closures are made over it, and then RAP fills it with those very closures',
  cycle:
    '↺ marks a closure that is in a frame of its own environment, so that it can call itself. In an S-expression, #1# stands for the part that follows #1=',
};

export const ruleOf = (op: Op): string => Op[op].toLowerCase();

/** A rule that replaces the top of the stack. */
const onStack = (when: string, instruction: string, popped: string, pushed: string): Omit<Rule, 'name'> => ({
  when,
  changes: { S: [`${popped}S`, `${pushed} : S`], C: [`${instruction} : C`, 'C'] },
});

export const SIGNS: Readonly<Record<number, string>> = {
  [Op.ADD]: '+',
  [Op.SUB]: '-',
  [Op.MUL]: '*',
  [Op.DIV]: '/',
  [Op.REM]: 'rem',
  [Op.LEQ]: '<=',
  [Op.LT]: '<',
  [Op.GT]: '>',
  [Op.GEQ]: '>=',
};

const RULES: Readonly<Record<number, Omit<Rule, 'name'>>> = {
  [Op.LD]: onStack('x is item j of frame i of E', 'LD (i . j)', '', 'x'),
  [Op.LDC]: onStack('a constant is pushed', 'LDC x', '', 'x'),
  [Op.NIL]: onStack('the empty list is pushed', 'NIL', '', 'NIL'),
  [Op.LDF]: onStack('a closure is made', "LDF C'", '', "(C' . E)"),
  [Op.AP]: {
    when: 'a closure is applied to a list of arguments',
    changes: { S: ["(C' . E') : v : S", '-'], E: ['E', "v : E'"], C: ['AP : C', "C'"], D: ['D', '(S, E, C) : D'] },
  },
  [Op.RTN]: {
    when: 'a call returns',
    changes: { S: ["x : S'", 'x : S'], E: ["E'", 'E'], C: ['RTN', 'C'], D: ['(S, E, C) : D', 'D'] },
  },
  [Op.DUM]: { when: 'a placeholder is put on E', changes: { E: ['E', 'Ω : E'], C: ['DUM : C', 'C'] } },
  [Op.RAP]: {
    when: 'Ω becomes v in place, so also in every closure that has it',
    changes: {
      S: ["(C' . Ω : E) : v : S", '-'],
      E: ['Ω : E', 'v : E'],
      C: ['RAP : C', "C'"],
      D: ['D', '(S, E, C) : D'],
    },
  },
  [Op.SEL]: {
    when: 'Cx is Ct if x is T, and otherwise Cf',
    changes: { S: ['x : S', 'S'], C: ['SEL Ct Cf : C', 'Cx'], D: ['D', '(C) : D'] },
  },
  [Op.JOIN]: { when: 'an arm of SEL is over', changes: { C: ['JOIN', 'C'], D: ['(C) : D', 'D'] } },
  [Op.CAR]: onStack('the first half of a pair is taken', 'CAR', '(a . b) : ', 'a'),
  [Op.CDR]: onStack('the second half of a pair is taken', 'CDR', '(a . b) : ', 'b'),
  [Op.ATOM]: onStack('t is T if a is a symbol or a number, and otherwise F', 'ATOM', 'a : ', 't'),
  [Op.NULL]: onStack('t is T if a is NIL, and otherwise F', 'NULL', 'a : ', 't'),
  [Op.CONS]: onStack('a pair is built', 'CONS', 'a : b : ', '(a . b)'),
  [Op.EQ]: onStack('t is T if a and b are the same symbol or number, and otherwise F', 'EQ', 'a : b : ', 't'),
};

/** What `step.ts` carries out. `STOP` is no step, and so has no rule. */
export function rulesFor(dialect: Dialect): Map<Op, Rule> {
  const [left, right] = dialect.topIsLeft ? 'ab' : 'ba';
  const arithmetic = (op: Op): Omit<Rule, 'name'> =>
    onStack(
      `${left} ${SIGNS[op]} ${right} is worked out, for two numbers`,
      op > Op.STOP ? SIGNS[op] : Op[op],
      'a : b : ',
      `(${left} ${SIGNS[op]} ${right})`,
    );
  const ops = opsOf(dialect).filter((op) => op !== Op.STOP);
  return new Map(ops.map((op) => [op, { name: ruleOf(op), ...(RULES[op] ?? arithmetic(op)) }]));
}
