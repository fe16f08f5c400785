import type { Dialect } from '../../lisp/dialect.ts';
import type { Rule } from '../rules.ts';
import { Op, opsOf } from './code.ts';

export const LEGEND =
  "a : s is s with a on top, (c' . e') is a closure, v is a list of arguments, and Ω is the placeholder for a frame.";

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
  changes: { S: [`${popped}s`, `${pushed} : s`], C: [`${instruction} : c`, 'c'] },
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
  [Op.LD]: onStack('x is item j of frame i of e', 'LD (i . j)', '', 'x'),
  [Op.LDC]: onStack('a constant is pushed', 'LDC x', '', 'x'),
  [Op.NIL]: onStack('the empty list is pushed', 'NIL', '', 'NIL'),
  [Op.LDF]: onStack('a closure is made', "LDF c'", '', "(c' . e)"),
  [Op.AP]: {
    when: 'a closure is applied to a list of arguments',
    changes: { S: ["(c' . e') : v : s", '-'], E: ['e', "v : e'"], C: ['AP : c', "c'"], D: ['d', '(s, e, c) : d'] },
  },
  [Op.RTN]: {
    when: 'a call returns',
    changes: { S: ["x : s'", 'x : s'], E: ["e'", 'e'], C: ['RTN', 'c'], D: ['(s, e, c) : d', 'd'] },
  },
  [Op.DUM]: { when: 'a placeholder is put on E', changes: { E: ['e', 'Ω : e'], C: ['DUM : c', 'c'] } },
  [Op.RAP]: {
    when: 'Ω becomes v in place, so also in every closure that has it',
    changes: {
      S: ["(c' . Ω : e) : v : s", '-'],
      E: ['Ω : e', 'v : e'],
      C: ['RAP : c', "c'"],
      D: ['d', '(s, e, c) : d'],
    },
  },
  [Op.SEL]: {
    when: 'cx is ct if x is T, and otherwise cf',
    changes: { S: ['x : s', 's'], C: ['SEL ct cf : c', 'cx'], D: ['d', '(c) : d'] },
  },
  [Op.JOIN]: { when: 'an arm of SEL is over', changes: { C: ['JOIN', 'c'], D: ['(c) : d', 'd'] } },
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
    onStack('a and b are numbers', op > Op.STOP ? SIGNS[op] : Op[op], 'a : b : ', `(${left} ${SIGNS[op]} ${right})`);
  const ops = opsOf(dialect).filter((op) => op !== Op.STOP);
  return new Map(ops.map((op) => [op, { name: ruleOf(op), ...(RULES[op] ?? arithmetic(op)) }]));
}
