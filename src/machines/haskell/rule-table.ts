import type { Rule } from '../rules.ts';

export const LEGEND =
  'A stack entry waits for the value that □ stands for, and keeps its E; with an operand or a function filled in, it is the expression. An argument c is a variable, a value, or a new thunk t in H. A thunk that is done stands for its value. Classes take no steps.';

const forcing = (frame: string): Rule['changes'] => ({
  E: ['E', "E'"],
  S: ['S', `#t : ${frame}S`],
  H: ["t = e[E']", 't = (being evaluated)'],
});

/** What `step.ts` and `actions.ts` carry out. */
const RULES = {
  val: ['the expression is a literal, a function, or a constructor with its fields', { C: ['v', 'value v'] }],
  var: ['E has x = V, or x is a constant that has its value', { C: ['x', 'value V'] }],
  force: ['x is a thunk t, which is unevaluated', { C: ['x', 'e'], ...forcing('') }],
  update: [
    'a thunk has its value',
    { C: ['value V', 'value V'], S: ['#t : S', 'S'], H: ['t = (being evaluated)', 't = V'] },
  ],
  let: [
    'each definition of a let or a where is a thunk, and sees the others',
    { C: ['let x = e1 in e', 'e'], E: ['E', 'x = t : E'], H: ['H', 'H, t = e1[x = t : E]'] },
  ],
  app: ['the function is not evaluated, so its arguments wait', { C: ['e e1 … ek', 'e'], S: ['S', '□ c1 … ck : S'] }],
  call: [
    'f has all the arguments that its equations take',
    { C: ['f c1 … ck', 'match c1 … ck with its equations'], E: ['E', 'that of f'] },
  ],
  partial: ['f takes more than k arguments', { C: ['f e1 … ek', 'value f c1 … ck'] }],
  case: [
    'the subject of a case, a pattern guard or a generator is not evaluated yet',
    { C: ['case e of alternatives', 'match c with alternatives'] },
  ],
  demand: [
    'a pattern or a primitive must look at the thunk t',
    { C: ['match t with …', 'e'], ...forcing('match t with … : ') },
  ],
  match: [
    'the patterns fit, with x standing for the part c',
    { C: ['match c1 … ck with p1 … pk = e | …', 'e'], E: ['E', 'x = c : E'] },
  ],
  mismatch: ['a pattern does not fit', { C: ['match c1 … ck with p1 … pk = e | others', 'match c1 … ck with others'] }],
  test: [
    'a conditional or a guard needs its test',
    { C: ['if e then e1 else e2', 'e'], S: ['S', 'if □ then e1 else e2 : S'] },
  ],
  br: [
    'ei is e1 if V is True; if not, it is e2 or the next guard',
    { C: ['value V', 'ei'], S: ['if □ then e1 else e2 : S', 'S'] },
  ],
  left: ['an operator needs its left operand', { C: ['e1 op e2', 'e1'], S: ['S', '□ op e2 : S'] }],
  right: ['and then its right', { C: ['U op e2', 'e2'], S: ['S', 'U op □ : S'] }],
  op: ['an operator on numbers or characters has its operands', { C: ['U op V', 'value (U op V)'] }],
  prim: ['another primitive has its arguments', { C: ['f V1 … Vk', 'its result'] }],
  seq: ['seq or a ! evaluates something first', { C: ['e1 `seq` e2', 'e1'], S: ['S', '□ `seq` e2 : S'] }],
  discard: ['and then does not use it', { C: ['value V', 'e2'], S: ['□ `seq` e2 : S', 'S'] }],
  draw: [
    "the first of a generator's list fits its pattern",
    { C: ['[e | p <- c1 : c2, Q]', '[e | Q] ++ [e | p <- c2, Q]'], E: ['E', 'p = c1 : E'] },
  ],
  exhaust: ["a generator's list is empty", { C: ['[e | p <- [], Q] ++ rest', 'rest'] }],
  yield: ['no qualifier is left', { C: ['[e | ] ++ rest', 'value c1 : c2'] }],
  bind: ['an action that is being run has two parts', { C: ['value c1 >>= c2', 'c1'], S: ['S', '□ >>= c2 : S'] }],
  perform: ['an action reads or writes, with the result c', { C: ['value action', 'value return c'] }],
  return: ['an action has its result', { C: ['value return c1', 'c2 c1'], S: ['□ >>= c2 : S', 'S'] }],
  catch: ['an action is run with a handler', { C: ['value catch c1 c2', 'c1'], S: ['S', 'catch □ c2 : S'] }],
  raise: [
    'an exception goes to the nearest handler; with none, the run ends with its message',
    { C: ['throw V', 'c V'], S: ['… : catch □ c : S', 'S'] },
  ],
} as const satisfies Record<string, readonly [when: string, changes: Rule['changes']]>;

export type RuleName = keyof typeof RULES;

export const RULE_TABLE: readonly Rule[] = Object.entries(RULES).map(([name, [when, changes]]) => ({
  name,
  when,
  changes,
  isAdded: true,
}));
