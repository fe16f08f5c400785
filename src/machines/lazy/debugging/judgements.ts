import { once, remembered } from '../../../base/collections.ts';
import { Cons, Data } from '../../../fun/core/value.ts';
import { type Branch, type History, onceKnown, type Tree } from '../../readings.ts';
import { type LazyConfig, Waits } from '../config.ts';
import { Built, isWhole, Pair } from '../values.ts';
import { ruleAt } from './rules.ts';
import { Terms } from './terms.ts';

// The call-by-name proof. Substitution takes the place of variables there, so the steps that look one up and enter its
// closure belong to no rule. A judgement runs from the term that they lead to, until its value is handed to the stack.

const LOOKING_UP = /^(var|enter|force)$/;
/** The steps that find the function at the head of an application, where the proof needs no rule to. */
const UNWINDING = /^(var|enter|force|update|app|val|grab)$/;
// A position is shown no more than this many judgements below the call that it is in.
const DEEPEST = 400;

interface Run {
  readonly history: History<LazyConfig>;
  readonly shares: boolean;
  next(config: LazyConfig): LazyConfig;
  judgementAt(begin: LazyConfig, parent: () => Judgement | undefined, isApplying?: boolean): Judgement;
}

class Judgement implements Branch {
  readonly key: string;
  readonly step: number;
  /** The height of the stack that its value is for. */
  private readonly height: number;
  readonly end: () => LazyConfig | undefined;
  readonly parent: () => Judgement | undefined;

  /** With `isApplying` it is the last premise of AP: the function in C, applied to the argument on the stack. */
  constructor(
    private readonly run: Run,
    readonly start: LazyConfig,
    parent: () => Judgement | undefined,
    private readonly isApplying: boolean,
  ) {
    this.key = `${start.step}${isApplying ? ' applying' : ''}`;
    this.step = start.step;
    this.height = start.stack.height - Number(isApplying);
    this.parent = once(parent);
    this.end = onceKnown(() => this.valueFor(this.height, start));
  }

  private ruleAt(config: LazyConfig): string {
    return ruleAt(config, this.run.shares) ?? '';
  }

  private valueFor(height: number, from: LazyConfig): LazyConfig | undefined {
    const isThere = ({ hasValue, stack }: LazyConfig): boolean => hasValue && stack.height <= height;
    return isThere(from) ? from : this.run.history.after(from, this.start.depth, isThere);
  }

  /** For an application whose head is a function: the step that takes its last argument. */
  private readonly lastArgument = once((): LazyConfig | undefined => {
    for (let config = this.start; !config.halt; config = this.run.next(config)) {
      if (config.hasValue && config.stack.height === this.height + 1) return config;
      if (!UNWINDING.test(this.ruleAt(config))) break;
    }
    return undefined;
  });

  private get form(): string {
    if (this.isApplying) return 'app';
    return this.start.hasValue ? 'val' : this.ruleAt(this.start);
  }

  /** Where its own frame is given the value of its first premise. */
  private readonly resumed = onceKnown(() => this.valueFor(this.height + 1, this.run.next(this.start)));

  tag(): string {
    const { expr } = this.start.node;
    const numbered = (name: string): string => {
      const resumed = this.resumed();
      const truth = resumed && (name === 'COND' ? resumed : this.end())?.ref;
      return typeof truth === 'boolean' ? `${name}${truth ? 1 : 2}` : name;
    };
    switch (this.form) {
      case 'const':
        return 'CID';
      case 'app': {
        const last = this.lastArgument();
        if (!last) return 'AP';
        return this.ruleAt(last) === 'call' ? 'FID' : 'VAL';
      }
      case 'test':
        return numbered('COND');
      case 'left': {
        const left = this.resumed()?.ref;
        if (left === null || left instanceof Pair || left instanceof Cons) return 'EQLIST';
        return left instanceof Built || left instanceof Data ? 'EQDATA' : 'OP';
      }
      case 'match': {
        const name = (expr.kind === 'primitive' ? expr.primitive : expr.kind).toUpperCase();
        if (name === 'ELIST' || name === 'IS') return numbered(name);
        return name === 'NOT' || name === 'BUILTIN' ? 'OP' : name;
      }
      default:
        return 'VAL';
    }
  }

  label(limit: number): string {
    const { start, run } = this;
    const end = this.end();
    const ending = end && new Terms(end, run.shares, Math.ceil(limit / 2), true);
    const result = ending ? ending.text(ending.control()) : '?';
    const terms = new Terms(start, run.shares, Math.max(8, limit - result.length - 3), true);
    return `${terms.text(this.isApplying ? terms.wrapped(start.stack, terms.control()) : terms.control())} ⇓ ${result}`;
  }

  /** Each premise, with the step at which the machine turns to it. */
  premises(): [begin: number, premise: Judgement][] {
    const { run, form, start } = this;
    const after = (config: LazyConfig | undefined): [number, Judgement][] => {
      const begin = config && run.next(config);
      return begin && !begin.halt ? [[begin.step, run.judgementAt(begin, () => this)]] : [];
    };
    if (form === 'app' && this.lastArgument()) return this.tag() === 'FID' ? after(this.lastArgument()) : [];
    if (form === 'const') return after(start);
    if (!/^(app|test|left|match)$/.test(form)) return [];
    const resumed = this.resumed();
    if (form === 'app')
      return [
        ...after(start),
        ...(resumed ? [[resumed.step, run.judgementAt(resumed, () => this, true)] as [number, Judgement]] : []),
      ];
    return [
      ...after(start),
      ...(resumed && /^(br|right|hd|tl|field)$/.test(this.ruleAt(resumed)) ? after(resumed) : []),
    ];
  }

  /** `show` has a premise for every part of its operand. They may have no end, so only the one at `config` is found. */
  partAt(config: LazyConfig): [begin: number, premise: Judgement] | undefined {
    const { run, start } = this;
    if (
      this.form !== 'match' ||
      start.node.expr.kind !== 'builtin' ||
      (this.resumed()?.step ?? Infinity) >= config.step
    )
      return undefined;
    const opening = run.history.before(config, start.depth, ({ hasValue, node }) => hasValue && node === start.node);
    return opening && [opening.step + 1, run.judgementAt(run.next(opening), () => this)];
  }

  children(including?: Branch): readonly Branch[] {
    const listed: Branch[] = this.premises().map(([, premise]) => premise);
    return including && !listed.includes(including) ? [...listed, including] : listed;
  }
}

export function lazyJudgements(
  history: History<LazyConfig>,
  shares: boolean,
  next: (config: LazyConfig) => LazyConfig,
): Tree<LazyConfig> {
  const made = new Map<string, Judgement>();
  const run: Run = {
    history,
    shares,
    next,
    judgementAt(begin, parent, isApplying = false) {
      let start = begin;
      while (!isApplying && !start.halt && LOOKING_UP.test(ruleAt(start, shares) ?? '')) start = next(start);
      return remembered(made, `${start.step} ${isApplying}`, () => new Judgement(run, start, parent, isApplying));
    },
  };

  /** The body of the call that a position is in. Outside any, each part of the result has a proof of its own. */
  function bodyAround(config: LazyConfig): Judgement {
    let { visit } = config;
    while (visit.thunk && visit.below) visit = visit.below;
    const isPrinting = ({ hasValue, stack, ref }: LazyConfig): boolean =>
      hasValue &&
      stack.visit.depth === 0 &&
      (stack.waits === Waits.Print || stack.waits === Waits.Part) &&
      !(isWhole(ref as null) && stack.waits === Waits.Print);
    if (visit.depth === 0) {
      const printing = history.before(config, 0, isPrinting);
      return run.judgementAt(printing ? next(printing) : history.start, () => undefined);
    }
    const calling = history.before(config, visit.depth - 1) as LazyConfig;
    return run.judgementAt(next(calling), () => at(calling));
  }

  function at(config: LazyConfig): Judgement {
    let judgement = bodyAround(config);
    for (let level = 0; level < DEEPEST; level++) {
      const [, premise] =
        judgement.partAt(config) ?? judgement.premises().findLast(([begin]) => begin <= config.step) ?? [];
      if (!premise || (premise.end()?.step ?? Infinity) <= config.step) break;
      judgement = premise;
    }
    return judgement;
  }
  return { at };
}
