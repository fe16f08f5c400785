import { remembered } from '../../../base/collections.ts';
import { NO_FLOOR, type Stepper } from '../../machine.ts';
import { noTraps } from '../../run.ts';
import { Form, Node } from '../code.ts';
import { Frame, type HaskellConfig } from '../config.ts';
import { liveIn } from '../liveness.ts';
import { wrapCount } from '../primitives/integers.ts';
import {
  Action,
  type Asked,
  Closure,
  cellAt,
  Data,
  Env,
  type Ref,
  ready,
  rootCall,
  type Scalar,
  Thunk,
} from '../values.ts';
import { Input, Transcript } from '../world.ts';
import type { Owners } from './owners.ts';

// `sort [3,1,2]` is one line, although the machine does its work a cell at a time. So where a closed call has values for
// arguments and a small result, the line shows that result whole, by running ahead in a version of the heap of its own.

const MOST_STEPS = 3_000;
// Twenty numbers, or a line of text.
const LARGEST_RESULT = 80;
const LARGEST_ARGUMENTS = 200;
// How many closed calls in a row may be waiting for one another.
const DEEPEST = 3;
// About a millisecond.
const STEPS_TO_FIND_A_WRAP = 20_000;
const MOST_VERDICTS = 10_000;

/** Looking ahead writes nothing, and does not wait for the user's input. */
const apart = (config: HaskellConfig): HaskellConfig => ({
  ...config,
  halt: undefined,
  world: { ...config.world, input: new Input(() => undefined), transcript: new Transcript() },
  written: 0,
  schedule: { last: -1, due: Infinity, isTooLarge: false },
});

function runTo(stepper: Stepper<HaskellConfig>, from: HaskellConfig, until: number): HaskellConfig {
  let config: HaskellConfig = { ...from, costly: false };
  while (!config.halt && !config.costly && config.step < until)
    config = stepper.run(config, until, noTraps(stepper), NO_FLOOR);
  return config;
}

/** Whether an Int wraps round in the first part of the run. */
export function wrapsEarly(stepper: Stepper<HaskellConfig>): boolean {
  const before = wrapCount();
  runTo(stepper, apart(stepper.start), STEPS_TO_FIND_A_WRAP);
  return wrapCount() > before;
}

const isCharacter = (ref: Ref): boolean => (ready(ref) as Scalar | undefined)?.sort === 'Char';

export class Ahead {
  /** By the step of the call, and how many of its elements were unevaluated. */
  private readonly verdicts = new Map<string, boolean>();

  constructor(
    private readonly stepper: Stepper<HaskellConfig>,
    private readonly owners: Owners,
  ) {}

  /** Whether the work that this closed call has put off is shown as done. */
  isOneLine(asked: Asked, config: HaskellConfig): boolean {
    return this.elementsIfOneLine(asked, config, 0) !== undefined;
  }

  /** A configuration in whose heap that thunk of the call's is evaluated, if it is to be shown so. */
  finished(thunk: Thunk, asked: Asked, config: HaskellConfig): HaskellConfig {
    const elements = this.elementsIfOneLine(asked, config, 0);
    return (elements && this.evaluated(thunk, config, elements)) ?? config;
  }

  /** The same for all of `root` but `elements`, unless that is too much or needs them. The heap is then left as it was. */
  private evaluated(root: Ref, from: HaskellConfig, elements: readonly Ref[]): HaskellConfig | undefined {
    const node = new Node(Form.Variable, from.node.expr, from.node.scope);
    const until = from.step + MOST_STEPS;
    let config = apart(from);
    let room = LARGEST_RESULT;
    const pending = [root];
    for (let ref = pending.pop(); ref && room >= 0; ref = pending.pop()) {
      if (!ready(ref) && !elements.includes(ref)) {
        const stack = new Frame(Form.Finish, config.node, config.env, undefined, 0, undefined);
        const start = { form: node.form, site: node.site, node, env: new Env(ref, undefined), stack, depth: 0 };
        config = runTo(this.stepper, { ...config, ...start, halt: undefined }, until);
        if (config.halt?.kind !== 'done' || config.written > 0 || elements.some(ready)) room = -1;
      }
      const value = ready(ref);
      if (value instanceof Data) pending.push(...value.fields.slice(0, LARGEST_RESULT).reverse());
      room -= isCharacter(ref) ? 0 : value instanceof Data ? Math.max(1, value.fields.length / 2) : 3;
    }
    if (room >= 0) return { ...config, step: from.step };
    from.version.visit();
    return undefined;
  }

  private elementsIfOneLine(asked: Asked, config: HaskellConfig, depth: number): readonly Ref[] | undefined {
    const { routine, args, step } = asked;
    if (this.verdicts.get(`${step} 0`) === false || this.owners.isDriver(asked)) return undefined;
    const elements = this.unevaluatedIn(args, config, depth);
    if (!elements || step < 0) return elements;
    if (this.verdicts.size > MOST_VERDICTS) this.verdicts.clear();
    const isSmall = remembered(this.verdicts, `${step} ${elements.length}`, () => {
      const afresh = new Thunk(routine.entry, rootCall(routine, args, step), config.made, step);
      const reached = this.evaluated(afresh, { ...config, made: config.made + 1 }, elements);
      config.version.visit();
      return reached !== undefined;
    });
    return isSmall ? elements : undefined;
  }

  /** The elements that are unevaluated, if the arguments are values apart from those. */
  private unevaluatedIn(args: readonly Ref[], config: HaskellConfig, depth: number): Ref[] | undefined {
    const elements: Ref[] = [];
    const parts = args.map((ref) => ({ ref, isElement: false }));
    for (const { ref, isElement } of parts) {
      const value = ready(ref);
      if (parts.length > LARGEST_ARGUMENTS || value instanceof Action) return undefined;
      if (value instanceof Data)
        for (const [place, field] of value.fields.slice(0, LARGEST_ARGUMENTS).entries())
          parts.push({ ref: field, isElement: value.con.name !== ':' || place === 0 });
      else if (value instanceof Closure) {
        if (!this.owners.isPlain(value)) return undefined;
        const { routine, env, args: held } = value;
        const captured = liveIn(routine).map((cell) => cellAt(env as Env, (routine.scope?.size ?? 0) - cell).value);
        for (const part of [...held, ...captured]) parts.push({ ref: part, isElement: false });
      } else if (!value) {
        const owner = depth < DEEPEST && (ref as Thunk).id >= 0 ? this.owners.ofThunk(ref as Thunk) : undefined;
        const inner = owner && this.elementsIfOneLine(owner, config, depth + 1);
        if (!inner && !isElement) return undefined;
        elements.push(...(inner ?? [ref]));
      }
    }
    return elements;
  }
}
