import { once, remembered } from '../../../base/collections.ts';
import { showConstant } from '../../../base/constant.ts';
import { sliceCells, widthOf } from '../../../base/width.ts';
import { printPhrase } from '../../../imp/syntax/print.ts';
import { childrenOf, isCommand, type Phrase } from '../../../imp/syntax/tree.ts';
import { type Branch, beginningOf, type History, onceKnown, type Tree } from '../../readings.ts';
import type { CssConfig } from '../config.ts';
import type { Phrases } from '../phrases.ts';
import { Action, type Site } from '../site.ts';
import { showStates } from './states.ts';

const RULES = {
  constant: 'CONST',
  location: 'LOC',
  op: 'OP',
  not: 'OP',
  skip: 'SKIP',
  assign: 'ASS',
  sequence: 'SEQ',
  if: 'COND',
  while: 'LOOP',
  input: 'READ',
  print: 'PRINT',
  'print-text': 'PRINT',
};

const LEAST_BESIDE_STATES = '(while n…, ) ⇓ (skip, )'.length;

export interface Shape {
  readonly phrases: Phrases;
  readonly entries: ReadonlyMap<Phrase, Site>;
  readonly locations: readonly string[];
}

/** A part of a phrase, and where its code starts, if the run is known that far. */
type Premise = [part: Phrase, start: CssConfig | undefined];

/** `(phrase, s) ⇓ (V, s')`, whose code starts at `start`. */
class Judgement implements Branch {
  readonly step: number;
  private readonly parts: readonly Phrase[];
  private readonly end = onceKnown(() => this.tree.endOf(this.phrase, this.start));
  private readonly firstStart = onceKnown(() => this.tree.startOf(this.parts[0], this.start));
  private readonly firstEnd = onceKnown(() => {
    const from = this.firstStart();
    return from && this.tree.endOf(this.parts[0], from);
  });
  private readonly settled = onceKnown(() => this.end() && this.known());

  constructor(
    private readonly tree: CssJudgements,
    readonly key: string,
    private readonly phrase: Phrase,
    private readonly start: CssConfig,
  ) {
    this.step = start.step;
    this.parts = childrenOf(phrase);
  }

  /** The value of its test, once that is known. */
  private get truth(): boolean | undefined {
    const value = this.phrase.kind === 'if' || this.phrase.kind === 'while' ? this.firstEnd()?.stack?.top : undefined;
    return typeof value === 'boolean' ? value : undefined;
  }

  tag(): string {
    const { truth } = this;
    const rule = RULES[this.phrase.kind];
    return truth === undefined ? rule : `${rule}${truth ? 1 : 2}`;
  }

  label(limit: number): string {
    const { phrase, start } = this;
    const room = Math.ceil(limit / 5);
    const last = this.end();
    const states = last ? [start.state, last.state] : [start.state];
    const [before, after] = showStates(
      phrase,
      states,
      this.tree.shape.locations,
      Math.min(2 * room + 10, limit - LEAST_BESIDE_STATES),
    );
    const value = last?.stack && !isCommand(phrase) ? showConstant(last.stack.top, room) : 'skip';
    const rest = `, ${before}) ⇓ ${last ? `(${value}, ${after})` : '?'}`;
    const cells = Math.max(8, limit - widthOf(rest) - 1);
    const text = printPhrase(phrase, { limit: cells });
    // Wide letters take more cells than the printer counts.
    return `(${widthOf(text) > cells ? `${sliceCells(text, 0, cells - 1).trimEnd()}…` : text}${rest}`;
  }

  readonly parent = once((): Branch | undefined => {
    const { tree, phrase, start } = this;
    if (start.depth > tree.depthOf(phrase)) return tree.turnBefore(phrase, start);
    const outer = tree.shape.phrases.parentOf(phrase);
    return outer && tree.around(outer, start);
  });

  children(): readonly Branch[] {
    return this.settled() ?? this.known();
  }

  private known(): Branch[] {
    return this.premises().flatMap(([part, from]) => (from ? [this.tree.judgement(part, from)] : []));
  }

  private secondPart(): Phrase | undefined {
    if (this.phrase.kind === 'sequence') return this.phrase.second;
    const { truth } = this;
    return truth === undefined ? undefined : this.parts[truth ? 1 : 2];
  }

  private premises(): Premise[] {
    const { tree, phrase, parts } = this;
    if (parts.length === 0) return [];
    const first: Premise = [parts[0], this.firstStart()];
    if (phrase.kind === 'op') return [first, [phrase.right, tree.startOf(phrase.right, this.start)]];
    const part = this.secondPart();
    const from = part && tree.startOf(part, this.firstEnd());
    if (!part || !from) return [first];
    const second: Premise = [part, from];
    return phrase.kind === 'while' ? [first, second, [phrase, tree.endOf(part, from)]] : [first, second];
  }
}

/**
 * The big-step derivation, read off the run. By the correctness theorem each judgement `(P, s) ⇓ (V, s')` is one
 * stretch of steps: it starts where the code of P is next, and ends in the state s' with any V on top of the stack.
 */
export class CssJudgements implements Tree<CssConfig> {
  private readonly made = new Map<string, Branch>();
  private readonly lastFound = new Map<Phrase, { readonly from: CssConfig; readonly end: CssConfig }>();

  constructor(
    private readonly history: History<CssConfig>,
    readonly shape: Shape,
  ) {}

  at(config: CssConfig): Branch {
    const { action, phrase } = config.head;
    return action === Action.End ? this.judgement(phrase, this.history.start) : this.around(phrase, config);
  }

  /** The judgement about `phrase` that `config` is within. */
  around(phrase: Phrase, config: CssConfig): Branch {
    if (phrase.kind === 'while')
      return unfolds(phrase, config) ? this.judgement(phrase, config) : this.turnBefore(phrase, config);
    const start = beginningOf(this.history, config, this.depthOf(phrase), (other) => this.isIn(phrase, other));
    return this.judgement(phrase, start);
  }

  /** Each turn of a loop is a judgement of its own, and a premise of the turn before. */
  turnBefore(loop: Phrase, config: CssConfig): Branch {
    const start = this.history.before(config, this.depthOf(loop) + 1, (earlier) => unfolds(loop, earlier));
    return this.judgement(loop, start ?? this.history.start);
  }

  judgement(phrase: Phrase, start: CssConfig): Branch {
    const key = `${start.step}:${this.shape.phrases.numberOf(phrase)}`;
    return remembered(this.made, key, () => new Judgement(this, key, phrase, start));
  }

  depthOf(phrase: Phrase): number {
    return this.shape.entries.get(phrase)?.depth ?? 0;
  }

  startOf(part: Phrase, from: CssConfig | undefined): CssConfig | undefined {
    if (!from || this.isIn(part, from)) return from;
    return this.history.after(from, this.depthOf(part), (later) => this.isIn(part, later));
  }

  /** All the commands of a long sequence end together, so the answer for one serves the rest. */
  endOf(phrase: Phrase, from: CssConfig): CssConfig | undefined {
    const whole = this.shape.phrases.endingWith(phrase);
    const known = this.lastFound.get(whole);
    if (known && known.from.step <= from.step && from.step < known.end.step) return known.end;
    const isOver = (later: CssConfig): boolean => !this.isIn(whole, later) || later.step === known?.from.step;
    const end = this.history.after(from, this.depthOf(whole), isOver);
    const found = known && end?.step === known.from.step && this.isIn(whole, end) ? known.end : end;
    if (found) this.lastFound.set(whole, { from, end: found });
    return found;
  }

  private isIn(phrase: Phrase, { head }: CssConfig): boolean {
    return head.action !== Action.End && this.shape.phrases.contains(phrase, head.phrase);
  }
}

const unfolds = (loop: Phrase, { head }: CssConfig): boolean => head.action === Action.Loop && head.phrase === loop;
