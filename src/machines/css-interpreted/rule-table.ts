import { added, cssRule, sharedRules } from '../css-shared/rule-table.ts';
import { Action } from '../css-shared/site.ts';
import type { Rule } from '../rules.ts';

/** What `step.ts` carries out. */
export const RULES: ReadonlyMap<Action, Rule> = new Map([
  [Action.Push, cssRule('const', 'a constant is next', ['c'], { S: ['S', 'c : S'] })],
  [Action.Fetch, cssRule('loc', 'l has a value', ['l'], { S: ['S', 's(l) : S'] })],
  [Action.Skip, cssRule('skip', 'there is nothing to do', ['skip'])],
  [Action.Split, cssRule('split', 'an operation is next; not P becomes P : OP(not)', ['P1 op P2', 'P2 : P1 : OP(op)'])],
  [Action.Assign, cssRule('assign', 'an assignment is next', ['l := P', 'P : STO(l)'])],
  [Action.Seq, cssRule('seq', 'a sequence is next', ['(P1; P2)', 'P1 : P2'])],
  [Action.If, cssRule('if', 'a conditional is next, or && or ||', ['if P then P1 else P2', 'P : BR(P1, P2)'])],
  [Action.Loop, cssRule('while', 'a loop is unfolded', ['while P1 do P2', 'P1 : BR((P2; while P1 do P2), skip)'])],
  ...sharedRules('P'),
  [Action.Output, added(cssRule('output', 'a print is next', ['print P', 'P : PRINT']))],
]);
