import { quoted, shorten } from '../../../base/text.ts';
import type { Entities } from '../../../haskell/core/entities.ts';
import { base } from '../../../haskell/core/globals.ts';
import type { Abstraction, Case, Clause } from '../../../haskell/core/tree.ts';
import { Form, type Node } from '../code.ts';
import type { HaskellConfig } from '../config.ts';
import { subjectsOf } from './in-scope.ts';
import { ValuePrinter } from './show.ts';
import { ARGUMENT, sourceText } from './source-text.ts';
import { type Obstacle, trial } from './trial.ts';
import { clauseAt } from './unmatched.ts';

// A sentence has two rows, so the values in it are short.
const SHOWN_VALUE = 28;

const nounFor = ({ kind, of }: Abstraction | Case): string =>
  kind === 'case' || of === 'lambda' ? 'alternative' : of === 'equations' ? 'equation' : 'pattern';

/** The sentences for the steps that choose an equation, an alternative or a guard. */
export class Choice {
  private readonly node: Node;
  private readonly values: ValuePrinter;

  constructor(
    private readonly entities: Entities,
    private readonly config: HaskellConfig,
    private readonly limit: number,
  ) {
    this.node = config.node;
    this.values = new ValuePrinter(entities, Math.min(limit, SHOWN_VALUE));
  }

  private text({ span }: Pick<Node, 'span'>): string {
    return shorten(sourceText(span, this.limit), this.limit);
  }

  private obstacleTo(clause: Clause | undefined): Obstacle | undefined {
    const tried = clause && trial(clause.patterns, subjectsOf(this.config), this.entities);
    return tried?.kind === 'fits' ? undefined : tried;
  }

  private subject({ place, ref }: Obstacle): string {
    const subjects = subjectsOf(this.config);
    const isCall = this.node.scope.toCall === 0;
    const whole = !isCall ? 'the value' : subjects.length > 1 ? `argument ${place + 1}` : 'the argument';
    return ref === subjects[place] ? whole : `part of ${whole}`;
  }

  private difference(obstacle: Obstacle): string {
    const [found, wanted] = [this.values.show(obstacle.ref), this.text(obstacle.pattern)];
    return `${this.subject(obstacle)} is ${found}, not ${wanted.replace(/^\(([^(),]+)\)$/, '$1')}`;
  }

  /** What is tried when this node fails, and leads to `next`. */
  private fallBack(next: Node): string {
    const [own, other] = [this.node.progress, next.progress];
    if (!own || !('clause' in own)) return 'so that element is left out';
    const noun = nounFor(own.of);
    if (other?.of !== own.of || !('clause' in other))
      return own.clause + 1 < own.of.clauses.length ? 'so try the next' : `and no ${noun} is left`;
    return `so try the next ${other.clause === own.clause ? 'guard' : noun}`;
  }

  /** Why the earlier ones were passed over. Only the last has room for its reason. */
  private passedOver(): string {
    const { progress } = this.node;
    if (!clauseAt(this.node) || !progress || !('clause' in progress) || progress.clause === 0) return '';
    const obstacle = this.obstacleTo(progress.of.clauses[progress.clause - 1]);
    const reason = obstacle?.kind === 'differs' ? this.difference(obstacle) : 'none of its guards holds';
    return `${nounFor(progress.of)} ${progress.clause} fails: ${reason}. `;
  }

  demand(needed: string): string | undefined {
    const obstacle = this.obstacleTo(clauseAt(this.node));
    const head = quoted(this.text(this.node));
    return obstacle && `to try ${head}, ${this.subject(obstacle)} must be evaluated first: ${needed}`;
  }

  match(bound: string): string {
    const { expr } = this.node;
    if (expr.kind === 'function' && expr.of === 'section')
      return `apply ${this.text(expr)} to ${subjectsOf(this.config)
        .map((ref) => this.values.expression(ref, ARGUMENT))
        .join(' ')}`;
    return `${this.passedOver()}${quoted(this.text(this.node))} matches${bound ? `, with ${bound}` : ''}`;
  }

  mismatch(next: Node): string {
    const obstacle = this.obstacleTo(clauseAt(this.node));
    const head = quoted(this.text(this.node));
    if (obstacle) return `${head} does not match: ${this.difference(obstacle)}, ${this.fallBack(next)}`;
    const subject = this.node.form === Form.Draw ? 'the next element' : this.values.show(this.config.env.value);
    return `${head} does not match ${subject}, ${this.fallBack(next)}`;
  }

  /** The test as it is written, and then with its values. */
  private condition(): string {
    const { node, config, entities, limit } = this;
    const written = this.text(node.parts[0]);
    const filled = new ValuePrinter(entities, limit).code({ node: node.parts[0], env: config.env });
    return `the ${node.progress ? 'guard' : 'test'} ${quoted(written)}${filled === written ? '' : ` (here ${filled})`}`;
  }

  private get isOtherwise(): boolean {
    const { expr } = this.node.parts[0];
    return expr.kind === 'global' && expr.name === base('otherwise');
  }

  test(): string {
    return this.isOtherwise ? 'come to `otherwise`, which always holds' : `try ${this.condition()}`;
  }

  branch(holds: boolean, next: Node, outcome: string): string {
    const then = holds || !this.node.progress ? `so go on to ${outcome}` : this.fallBack(next);
    if (this.isOtherwise) return `no earlier guard holds, so take \`otherwise\`: ${outcome}`;
    return `${this.condition()} is ${holds ? 'True' : 'False'}, ${then}`;
  }
}
