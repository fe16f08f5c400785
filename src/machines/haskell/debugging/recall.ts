import { complete } from '../../../base/task.ts';
import type { Past } from '../../hindsight.ts';
import type { Stepper } from '../../machine.ts';
import { stepOnce } from '../../run.ts';
import { Form, Node } from '../code.ts';
import { collected, isLost, lostAt, placeOfLost, uncollected } from '../collect.ts';
import type { HaskellConfig } from '../config.ts';
import { Copier } from '../copier.ts';
import { Env, type Ref, Thunk } from '../values.ts';

/** The configuration that the collector was given, and what it left behind. */
interface Sweep {
  readonly config: HaskellConfig;
  readonly dropped: readonly Ref[];
}

const REMEMBERED_SWEEPS = 3;

/**
 * The collector lets go of a variable that is in scope but will never be read. Its value is the same for ever, so the
 * debugger fetches it back by replaying up to that collection.
 */
export class Recall {
  /** Set by the debugger, as nothing else keeps history. */
  history: { readonly stepper: Stepper<HaskellConfig>; readonly past: Past<HaskellConfig> } | undefined;
  private readonly sweeps = new Map<number, Sweep>();
  private readonly copies = new WeakMap<Ref, Ref>();

  private sweepAt(step: number): Sweep | undefined {
    const { history, sweeps } = this;
    const before = sweeps.has(step) ? undefined : history && complete(history.past.at(step - 1));
    if (history && before) {
      const config = stepOnce(history.stepper, uncollected(before));
      if (sweeps.size >= REMEMBERED_SWEEPS) sweeps.delete([...sweeps.keys()][0]);
      collected(config, ({ dropped }) => sweeps.set(step, { config, dropped }));
    }
    return sweeps.get(step);
  }

  /** A copy, which can be evaluated further without the run's noticing. */
  private fetch(lost: Thunk): Ref | undefined {
    const sweep = this.sweepAt(lost.born);
    const original = sweep?.dropped[placeOfLost(lost)];
    if (!original) return undefined;
    sweep.config.version.visit();
    const copier = new Copier(Infinity, Infinity);
    const copy = copier.ref(original);
    copier.finish(lostAt(sweep.config));
    copier.release();
    return copy;
  }

  /** What a variable holds at `config`, or held when it was lost. It is only to be looked at. */
  held(config: HaskellConfig, ref: Ref): Ref {
    if (ref instanceof Thunk && isLost(ref) && !this.copies.has(ref)) this.copies.set(ref, this.fetch(ref) ?? ref);
    config.version.visit();
    return this.copies.get(ref) ?? ref;
  }

  /** One of the debugger's expressions that is stuck on a lost variable goes on with its value. */
  resumed(config: HaskellConfig): HaskellConfig {
    const thunk = config.halt && config.form === Form.Stuck ? config.stack?.held : undefined;
    const found = thunk instanceof Thunk && isLost(thunk) ? this.fetch(thunk) : undefined;
    if (!found) return config;
    const { expr, scope } = config.node;
    const node = new Node(Form.Variable, expr, { ...scope, outer: undefined, size: 1, toCall: 0 });
    return { ...config, halt: undefined, costly: true, form: node.form, node, env: new Env(found, undefined) };
  }
}
