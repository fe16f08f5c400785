import { added } from '../css-shared/rule-table.ts';
import type { Rule } from '../rules.ts';
import type { Dialect } from './dialects.ts';

const rule = (name: string, when: string, before: string, after: string, state?: string): Rule => ({
  name,
  when,
  changes: { program: [before, after], ...(state && { s: ['s', state] }) },
});

/** The axioms, which `step.ts` carries out. */
export function rulesOf({ endsInSkip, stepsInExpressions, unfoldsToIf }: Dialect): Rule[] {
  const end = endsInSkip ? 'skip' : '-';
  const [a, valued] = stepsInExpressions ? ['v', 'v is a value'] : ['a', 'a has the value v in s'];
  const conditional = (name: string, value: string, branch: string): Rule =>
    stepsInExpressions
      ? rule(name, `the test has become ${value}`, `if ${value} then S1 else S2`, branch)
      : rule(name, `b is ${value} in s`, 'if b then S1 else S2', branch);
  return [
    ...(stepsInExpressions
      ? [
          rule('var', 'x has the value v in s', 'x', 'v'),
          rule('op', 'v is v1 op v2', 'v1 op v2', 'v'),
          rule('not', 'v is the opposite of v1', 'not v1', 'v'),
          rule('and', 'the left has become T', 'T && b', 'b'),
          rule('and', 'the left has become F', 'F && b', 'F'),
          rule('or', 'the left has become T', 'T || b', 'T'),
          rule('or', 'the left has become F', 'F || b', 'b'),
          added(rule('read', 'v is the next integer of the input, and is taken from it', 'read x', 'x := v')),
        ]
      : []),
    rule('ass', valued, `x := ${a}`, end, 's[x ↦ v]'),
    endsInSkip
      ? rule('seq-skip', 'the first command has ended', 'skip; S2', 'S2')
      : rule('skip', 'there is nothing to do', 'skip', end),
    conditional('if-tt', 'T', 'S1'),
    conditional('if-ff', 'F', 'S2'),
    ...(unfoldsToIf
      ? [rule('while', 'a loop is unfolded', 'while b do S1', 'if b then (S1; while b do S1) else skip')]
      : [
          rule('while-tt', 'b is T in s', 'while b do S1', 'S1; while b do S1'),
          rule('while-ff', 'b is F in s', 'while b do S1', end),
        ]),
    added(rule('print', `${valued}, and is printed`, `print ${a}`, end)),
  ];
}

/** The rules that have a premise, which `focus.ts` carries out. */
export function legendOf({ endsInSkip, stepsInExpressions }: Dialect): string {
  return [
    's[x ↦ v] is the state s with x now holding v.',
    endsInSkip
      ? 'A step of S1 is a step of S1; S2 (seq).'
      : 'A step to - is to a bare state. A step of S1 is a step of S1; S2 (comp1), and leads to S2 if it ends S1 (comp2).',
    ...(stepsInExpressions
      ? ['A step of the leftmost operand that is no value is a step of the whole (op-left, op-right, if-arg, ass-arg).']
      : []),
  ].join(' ');
}
