import { cssRule, sharedRules } from '../css-shared/rule-table.ts';
import { Action } from '../css-shared/site.ts';
import type { Rule } from '../rules.ts';

/** What `step.ts` carries out. */
export const RULES: ReadonlyMap<Action, Rule> = new Map([
  [Action.Push, cssRule('push', 'a constant is next', ['PUSH(c)'], { S: ['S', 'c : S'] })],
  [Action.Fetch, cssRule('fetch', 'l has a value', ['FETCH(l)'], { S: ['S', 's(l) : S'] })],
  [Action.Skip, cssRule('skip', 'there is nothing to do', ['SKIP'])],
  [Action.Loop, cssRule('loop', 'a loop is unfolded', ['LOOP(C1, C2)', 'C1 : BR(C2 : LOOP(C1, C2), SKIP)'])],
  ...sharedRules('C'),
]);
