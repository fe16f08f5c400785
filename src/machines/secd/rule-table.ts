import type { Rule } from '../rules.ts';

export const LEGEND =
  'clo_F(Sk … S1) is the node clo_F with its children, T ⊕ S is S with T pushed, α is a status, • marks the prescribed node, and a is the arity of the function.';

export const TERMS: Readonly<Record<string, string>> = {
  status:
    'the number of functions on a stack, after Av if the top one already has an argument. A binding keeps that of its value',
  inherited: "the rest of E. A call adds its bindings to the caller's, and they hide any of the same name",
  clo: 'clo_F is the function F on the stack. Its children are the arguments that it has so far, and • marks the one that APP works on',
  captured:
    'a lambda or a `let` becomes a function of its own, and takes the variables that it uses from around it as its first arguments',
};

const next = (instruction: string): Rule['changes'] => ({ C: [`${instruction} : C`, 'C'] });

const call = (before: string, fn: string, mark: string, status: string): Rule['changes'] => ({
  S: [`${before} ⊕ S`, '-'],
  E: ['E', `xa = ?S${mark}a : … : x1 = ?S${mark}1 : E`],
  C: ['APP : C', `[[E_${fn}]]`],
  D: ['D', `(${status} S, E, C, D)`],
});

/** An added rule that replaces the top of the stack. */
const added = (name: string, when: string, instruction: string, popped: string, pushed: string): Rule => ({
  name,
  when,
  changes: { S: [popped ? `${popped} ⊕ S` : 'S', `${pushed} ⊕ S`], ...next(instruction) },
  isAdded: true,
});

/** What `step.ts` carries out. */
export const RULES: Readonly<Record<string, Rule>> = {
  num: { name: 'num', when: 'a number is next', changes: { S: ['[Av]α S', 'α n ⊕ S'], ...next('n') } },
  fn: { name: 'fn', when: 'a function is next', changes: { S: ['[Av]α S', 'α+1 •clo_F ⊕ S'], ...next('F') } },
  var: {
    name: 'var',
    when: 'a variable is next, and E has x = [Av]δ T',
    changes: { S: ['[Av]α S', '[Av]δ+α T ⊕ S'], ...next('x') },
  },
  cav0: {
    name: 'cav0',
    when: 'the argument Sk is no function, and k < a',
    changes: { S: ['α •clo_F(Sk … S1) ⊕ S', 'Av α •clo_F(Sk … S1) ⊕ S'], ...next('APP') },
  },
  cav1: {
    name: 'cav1',
    when: 'the argument is a bare function, and k < a',
    changes: { S: ['α clo_F(•clo_H Sk-1 … S1) ⊕ S', 'Av α-1 •clo_F(clo_H Sk-1 … S1) ⊕ S'], ...next('APP') },
  },
  avtav: {
    name: 'avtav',
    when: "the argument is an application value, and k' < a",
    changes: {
      S: ["Av α clo_G(•clo_F(Sk … S1) S'k'-1 … S'1) ⊕ S", "Av α-1 •clo_G(clo_F(Sk … S1) S'k'-1 … S'1) ⊕ S"],
      ...next('APP'),
    },
  },
  call0: {
    name: 'call0',
    when: 'the last argument Sa is no function',
    changes: call('α •clo_F(Sa … S1)', 'F', '', 'α-1'),
  },
  call1: {
    name: 'call1',
    when: 'the last argument Sa is a bare function',
    changes: call('α clo_F(•clo_H Sa-1 … S1)', 'F', '', 'α-2'),
  },
  call2: {
    name: 'call2',
    when: "the last argument S'a is an application value",
    changes: call("Av α clo_G(•clo_F(Sk … S1) S'a-1 … S'1)", 'G', "'", 'α-2'),
  },
  res: {
    name: 'res',
    when: 'the code is empty, and the dump is not',
    changes: { S: ['[Av]β T', '[Av]α+β T ⊕ S'], E: ["E'", 'E'], C: ['-', 'C'], D: ['(α S, E, C, D)', 'D'] },
  },
  bool: added('bool', 'a boolean is next', 'c', '', 'c'),
  char: added('char', 'a character is next', 'c', '', 'c'),
  str: added('str', 'a string is next', 'c', '', 'c'),
  nil: added('nil', 'the empty list is next', 'NIL', '', '[]'),
  const: {
    name: 'const',
    when: 'a declared constant is next',
    changes: { S: ['S', '-'], C: ['K : C', '[[E_K]]'], D: ['D', '(S, E, C, D)'] },
    isAdded: true,
  },
  op: added('op', 'an operator has its two operands', 'OP(op)', 'n ⊕ m', '(m op n)'),
  unary: added('op', 'not, show or the like has its operand', 'OP(op)', 'V', '(op V)'),
  cons: added('cons', 'W is a list', 'CONS', 'W ⊕ V', '(V : W)'),
  hd: added('hd', 'the list is not empty', 'HD', '(V : W)', 'V'),
  tl: added('tl', 'the list is not empty', 'TL', '(V : W)', 'W'),
  elist: added('elist', 'V is a list', 'ELIST', 'V', '(V == [])'),
  br: {
    name: 'br',
    when: 'Ci is C1 if b is true, and C2 if it is false',
    changes: { S: ['b ⊕ S', 'S'], C: ['BR(C1, C2) : C', 'Ci : C'] },
    isAdded: true,
  },
  pack: added('pack', 'the constructor K has k fields', 'PACK(K)', 'Vk ⊕ … ⊕ V1', '(K V1 … Vk)'),
  is: added('is', 'b says whether V is made by K', 'IS(K)', 'V', 'b'),
  field: added('field', 'the value has an ith field', 'FIELD(i)', '(K V1 … Vk)', 'Vi'),
};
