import { MEMORY_LIMIT, stepLimit } from '../base/limits.ts';
import { memoryIsShort } from '../base/memory.ts';
import { haltError } from '../source/diagnostic.ts';
import type { Derivation } from './derivation.ts';
import { AS_LAST_PREMISE, type Conclusion, type Goal, type Semantics, type Use } from './semantics.ts';

// Rules prove their premises by plain recursion. A proof can be deeper than the JavaScript stack, so a high stack is
// thrown away. Each rule that was on it is later run again, and is handed the results that it had already.

class Proof<Term, Context, Result> implements Derivation {
  rule = '';
  premises: Proof<Term, Context, Result>[] = [];
  result!: Result;

  constructor(
    private readonly semantics: Semantics<Term, Context, Result>,
    readonly term: Term,
    readonly context: Context,
  ) {}

  judgement(): string {
    return this.semantics.judgement(this.term, this.context, this.result);
  }
}

const RULES_PER_MEMORY_CHECK = 4096;
// Far less than the JavaScript stack holds, and enough that throwing it away is rare.
const MAX_HEIGHT = 500;
const TOO_HIGH = Symbol('the stack is high enough');

/** What the attempts of one search share. */
class Search<Term, Context, Result> {
  /** The attempt to go on with when the stack has been thrown away. */
  unfinished: Attempt<Term, Context, Result> | undefined;
  private steps = 0;

  constructor(
    readonly semantics: Semantics<Term, Context, Result>,
    private readonly maxSteps: number,
  ) {}

  countRule(): void {
    if (++this.steps > this.maxSteps) throw haltError(stepLimit(this.maxSteps));
    if (this.steps % RULES_PER_MEMORY_CHECK === 0 && memoryIsShort()) throw haltError(MEMORY_LIMIT);
  }
}

/** One goal being worked on. A last premise takes its place, so a loop needs no more memory as it turns. */
class Attempt<Term, Context, Result> implements Use<Term, Context, Result> {
  /** The rule for the first of its goals. */
  rule = '';
  private height = 0;
  private asked = 0;
  private answered = 0;
  /** The rule that proved every premise so far, if one did. */
  private commonRule = '';
  // Few rules have more than two premises, and an array for each use would double the time.
  private first: Result | undefined = undefined;
  private second: Result | undefined = undefined;
  private others: Result[] | undefined = undefined;

  constructor(
    private readonly search: Search<Term, Context, Result>,
    private term: Term,
    private context: Context,
    /** The attempt that this is a premise of. */
    readonly asker: Attempt<Term, Context, Result> | undefined,
    /** The nodes that will share its result, outermost first; absent when no tree is wanted. */
    private readonly nodes: Proof<Term, Context, Result>[] | undefined,
  ) {}

  premise(term: Term, context: Context): Result {
    if (this.asked++ < this.answered) return this.earlierResult(this.asked);
    const { search } = this;
    search.countRule();
    const axiom = this.nodes ? undefined : search.semantics.axiom(term, context);
    if (axiom) return this.receive(axiom.rule, axiom.result);
    const attempt = new Attempt(
      search,
      term,
      context,
      this,
      this.nodes && [this.premiseNode(this.nodes, term, context)],
    );
    if (this.height >= MAX_HEIGHT) {
      search.unfinished = attempt;
      throw TOO_HIGH;
    }
    const result = attempt.conclude(this.height + 1, !this.nodes);
    return this.receive(attempt.rule, result);
  }

  allBy(rule: string): boolean {
    return this.answered === 0 || this.commonRule === rule;
  }

  forgetPremises(): void {
    if (this.nodes) this.nodes[this.nodes.length - 1].premises = [];
  }

  by(rule: string, result: Result): Result {
    if (this.rule === '') this.rule = rule;
    if (!this.nodes) return result;
    this.nodes[this.nodes.length - 1].rule = rule;
    for (const node of this.nodes) node.result = result;
    return result;
  }

  last(rule: string, term: Term, context: Context): Conclusion<Result> {
    if (this.rule === '') this.rule = rule;
    if (this.nodes) this.nodes[this.nodes.length - 1].rule = rule;
    this.nodes?.push(this.premiseNode(this.nodes, term, context));
    this.search.countRule();
    this.term = term;
    this.context = context;
    this.answered = 0;
    return AS_LAST_PREMISE;
  }

  /** `height` is the number of attempts under it on the stack. */
  conclude(height: number, isNoAxiom = false): Result {
    const { semantics } = this.search;
    this.height = height;
    for (let skipsAxiom = isNoAxiom; ; skipsAxiom = false) {
      const axiom = skipsAxiom ? undefined : semantics.axiom(this.term, this.context);
      if (axiom) return this.by(axiom.rule, axiom.result);
      this.asked = 0;
      const conclusion = semantics.rules(this.term, this.context, this);
      if (conclusion !== AS_LAST_PREMISE) return conclusion;
    }
  }

  /** Keeps the result of the next premise, in case the rule is run again. */
  receive(rule: string, result: Result): Result {
    const number = ++this.answered;
    this.commonRule = number === 1 || rule === this.commonRule ? rule : '';
    if (number === 1) this.first = result;
    else if (number === 2) this.second = result;
    else if (number === 3) this.others = [result];
    else this.others?.push(result);
    return result;
  }

  private earlierResult(number: number): Result {
    return (number === 1 ? this.first : number === 2 ? this.second : this.others?.[number - 3]) as Result;
  }

  private premiseNode(
    nodes: Proof<Term, Context, Result>[],
    term: Term,
    context: Context,
  ): Proof<Term, Context, Result> {
    const node = new Proof(this.search.semantics, term, context);
    nodes[nodes.length - 1].premises.push(node);
    return node;
  }
}

function resultOf<Term, Context, Result>(
  search: Search<Term, Context, Result>,
  { term, context }: Goal<Term, Context>,
  tree?: Proof<Term, Context, Result>,
): Result {
  search.countRule();
  for (let attempt = new Attempt(search, term, context, undefined, tree && [tree]); ; ) {
    try {
      const result = attempt.conclude(0);
      if (!attempt.asker) return result;
      attempt.asker.receive(attempt.rule, result);
      attempt = attempt.asker;
    } catch (thrown) {
      if (thrown !== TOO_HIGH || !search.unfinished) throw thrown;
      attempt = search.unfinished;
    }
  }
}

/** The result alone. `maxSteps` counts uses of rules. Throws if no rule applies or a limit is reached. */
export function evaluate<Term, Context, Result>(
  semantics: Semantics<Term, Context, Result>,
  goal: Goal<Term, Context>,
  maxSteps: number,
): Result {
  return resultOf(new Search(semantics, maxSteps), goal);
}

/** The whole derivation. */
export function derive<Term, Context, Result>(
  semantics: Semantics<Term, Context, Result>,
  goal: Goal<Term, Context>,
  maxSteps: number,
): Proof<Term, Context, Result> {
  const tree = new Proof(semantics, goal.term, goal.context);
  resultOf(new Search(semantics, maxSteps), goal, tree);
  return tree;
}
