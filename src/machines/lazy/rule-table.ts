import type { Rule } from '../rules.ts';

export const LEGEND =
  'A stack entry waits for the value that □ stands for, and keeps its E. P[E] is a closure and c is any; by need it is a thunk t in H. A thunk that is done stands for its value.';

const rule = (name: string, when: string, changes: Rule['changes']): [string, Rule] => [
  name,
  { name, when, changes, isAdded: true },
];

/** A rule that hands a value to the top of the stack. */
const resuming = (name: string, when: string, value: string, frame: string, result: string): [string, Rule] =>
  rule(name, when, { C: [`value ${value}`, result], S: [`${frame} : S`, 'S'] });

/** What `step.ts` carries out. By name the table has `enter`, and by need `force` and `update`. */
export function rulesFor(shares: boolean): ReadonlyMap<string, Rule> {
  const made = (count: string): Rule['changes'] => (shares ? { H: ['H', `H, ${count}`] } : {});
  const [c, c1, c2] = shares ? ['t', 't1', 't2'] : ['P2[E]', 'P1[E]', 'P2[E]'];
  const sharing = [
    rule('force', 't is unevaluated', {
      C: ['t', 'P'],
      E: ['E', "E'"],
      S: ['S', '#t : S'],
      H: ["t = P[E']", 't = (being evaluated)'],
    }),
    rule('update', 'a thunk has its value', { S: ['#t : S', 'S'], H: ['t = (being evaluated)', 't = V'] }),
  ];
  return new Map([
    rule('val', 'the term is a constant or a function', { C: ['V', 'value V'] }),
    rule('var', 'E has x = c', { C: ['x', 'c'] }),
    rule('const', 'c is the body of the declared constant K', { C: ['K', 'c'] }),
    ...(shares ? sharing : [rule('enter', 'a closure is next', { C: ["closure P[E']", 'P'], E: ['E', "E'"] })]),
    rule('app', 'the argument waits, unevaluated', {
      C: ['P1 P2', 'P1'],
      S: ['S', `□ ${c} : S`],
      ...made('t = P2[E]'),
    }),
    resuming('grab', 'F takes more than k + 1 arguments', 'F c1 … ck', '□ c', 'value F c1 … ck c'),
    rule('call', 'F takes a arguments', {
      C: ['value F c1 … ca-1', 'P_F'],
      E: ['E', 'xa = ca : … : x1 = c1'],
      S: ['□ ca : S', 'S'],
    }),
    rule('left', 'an operator needs its left operand', { C: ['P1 op P2', 'P1'], S: ['S', '□ op P2 : S'] }),
    rule('right', 'and then its right', { C: ['value V', 'P2'], S: ['□ op P2 : S', 'V op □ : S'] }),
    resuming('op', 'an operator has its operands; so too not and show', 'V', 'U op □', 'value (U op V)'),
    rule('test', 'a conditional needs its test', {
      C: ['if P then P1 else P2', 'P'],
      S: ['S', 'if □ then P1 else P2 : S'],
    }),
    resuming('br', 'Pi is P1 if V is true, and P2 if it is false', 'V', 'if □ then P1 else P2', 'Pi'),
    rule('cons', 'neither part is evaluated', {
      C: ['P1 : P2', `value ${c1} : ${c2}`],
      ...made('t1 = P1[E], t2 = P2[E]'),
    }),
    rule('pack', 'no field is evaluated', { C: ['K P1 … Pk', 'value K c1 … ck'], ...made('ci = Pi[E]') }),
    rule('match', 'f is hd, tl, elist, is, field, not, show or the like', { C: ['f P', 'P'], S: ['S', 'f □ : S'] }),
    resuming('hd', 'the list is not empty', 'c1 : c2', 'hd □', 'c1'),
    resuming('tl', 'the list is not empty', 'c1 : c2', 'tl □', 'c2'),
    resuming('elist', 'V is a list', 'V', 'elist □', 'value (V == [])'),
    resuming('is', 'b says whether V is made by K', 'V', 'is K □', 'value b'),
    resuming('field', 'the value is made by K', 'K c1 … ck', 'field K i □', 'ci'),
    rule('parts', 'the operands of a comparison are alike so far, and c1 and c2 are their next parts', {
      C: ['value V', 'c1'],
      S: ['U op □ : S', '□ op c2 : S'],
    }),
    rule('open', 'print or show needs all the parts of a value', {
      C: ['value K c1 … ck', 'c1'],
      S: ['S', 'K □ c2 … ck : S'],
    }),
    rule('part', 'a part is whole; after the last, so is the value', {
      C: ['value V', 'ci+1'],
      S: ['K … □ ci+1 … : S', 'K … V □ … : S'],
    }),
  ]);
}
