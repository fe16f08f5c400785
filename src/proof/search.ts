import { MEMORY_LIMIT, stepLimit } from '../base/limits.ts';
import { memoryIsShort } from '../base/memory.ts';
import { haltError } from '../source/diagnostic.ts';
import type { Derivation } from './derivation.ts';

/** How a rule ends: with its result, or with a last premise whose result is also its own. */
export type Conclusion<Goal, Result> = { readonly rule: string; readonly forgetPremises?: boolean } & (
  | { readonly result: Result; readonly last?: undefined }
  | { readonly last: Goal }
);

export interface Proved<Result> {
  readonly rule: string;
  readonly result: Result;
}

/** The use of one rule: it yields each premise, and is sent back the proof of it. */
export type RuleUse<Goal, Result> = Generator<Goal, Conclusion<Goal, Result>, Proved<Result>>;

/** A big-step relation between goals and results. */
export interface Semantics<Goal, Result> {
  /** Concludes at once for goals that need no premise, which is most of them. */
  axiom(goal: Goal): Proved<Result> | undefined;
  rules(goal: Goal): RuleUse<Goal, Result>;
  judgement(goal: Goal, result: Result): string;
}

export class Proof<Goal, Result> implements Derivation {
  rule = '';
  premises: Proof<Goal, Result>[] = [];
  result!: Result;

  constructor(
    private readonly semantics: Semantics<Goal, Result>,
    readonly goal: Goal,
  ) {}

  judgement(): string {
    return this.semantics.judgement(this.goal, this.result);
  }
}

/** One goal being worked on. A last premise reuses its entry, so a loop needs no more memory as it turns. */
interface Entry<Goal, Result> {
  use: RuleUse<Goal, Result> | undefined;
  rule: string | undefined;
  /** The nodes that will share this entry's result, outermost first; absent when no tree is wanted. */
  readonly nodes: Proof<Goal, Result>[] | undefined;
}

const RULES_PER_MEMORY_CHECK = 4096;

function search<Goal, Result>(
  semantics: Semantics<Goal, Result>,
  root: Goal,
  maxSteps: number,
  tree?: Proof<Goal, Result>,
): Result {
  const waiting: Entry<Goal, Result>[] = [];
  let entry: Entry<Goal, Result> = { use: undefined, rule: undefined, nodes: tree && [tree] };
  let goal = root;
  const premiseNode = (premise: Goal): Proof<Goal, Result> => {
    const node = new Proof(semantics, premise);
    entry.nodes?.at(-1)?.premises.push(node);
    return node;
  };

  for (let steps = 1; ; steps++) {
    if (steps > maxSteps) throw haltError(stepLimit(maxSteps));
    if (steps % RULES_PER_MEMORY_CHECK === 0 && memoryIsShort()) throw haltError(MEMORY_LIMIT);
    const axiom = semantics.axiom(goal);
    entry.use = axiom ? undefined : semantics.rules(goal);
    let turn = entry.use?.next() ?? ({ done: true, value: axiom } as IteratorReturnResult<Conclusion<Goal, Result>>);

    // Conclude as many rules as can be, until one of them asks for another premise.
    for (;;) {
      if (!turn.done) {
        goal = turn.value;
        waiting.push(entry);
        entry = { use: undefined, rule: undefined, nodes: tree && [premiseNode(goal)] };
        break;
      }
      const conclusion = turn.value;
      entry.rule ??= conclusion.rule;
      const node = entry.nodes?.at(-1);
      if (node) node.rule = conclusion.rule;
      if (node && conclusion.forgetPremises) node.premises = [];
      if (!('result' in conclusion)) {
        goal = conclusion.last;
        entry.nodes?.push(premiseNode(goal));
        break;
      }
      const proved = { rule: entry.rule, result: conclusion.result };
      if (entry.nodes) for (const finished of entry.nodes) finished.result = proved.result;
      const parent = waiting.pop();
      if (!parent?.use) return proved.result;
      entry = parent;
      turn = parent.use.next(proved);
    }
  }
}

/** The result alone. `maxSteps` counts uses of rules. Throws if no rule applies or a limit is reached. */
export function evaluate<Goal, Result>(semantics: Semantics<Goal, Result>, goal: Goal, maxSteps: number): Result {
  return search(semantics, goal, maxSteps);
}

/** The whole derivation. */
export function derive<Goal, Result>(
  semantics: Semantics<Goal, Result>,
  goal: Goal,
  maxSteps: number,
): Proof<Goal, Result> {
  const tree = new Proof(semantics, goal);
  search(semantics, goal, maxSteps, tree);
  return tree;
}
