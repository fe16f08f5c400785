import { NO_FLOOR, type Stepper } from '../../machine.ts';
import { noTraps } from '../../run.ts';
import { Form, Node } from '../code.ts';
import { Frame, type HaskellConfig } from '../config.ts';
import { liveIn } from '../liveness.ts';
import { wrapCount } from '../primitives/integers.ts';
import { Action, type Asked, Call, Closure, cellAt, Data, Env, type Ref, ready, Scalar, Thunk } from '../values.ts';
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
  /** By the step of the call. */
  private readonly verdicts = new Map<number, boolean>();

  constructor(
    private readonly stepper: Stepper<HaskellConfig>,
    private readonly owners: Owners,
  ) {}

  /** A configuration in whose heap all of `root` is evaluated, unless that is too much. Otherwise the heap is as it was. */
  evaluated(root: Ref, from: HaskellConfig): HaskellConfig | undefined {
    const node = new Node(Form.Variable, from.node.expr, from.node.scope);
    const until = from.step + MOST_STEPS;
    let config = apart(from);
    let room = LARGEST_RESULT;
    const pending = [root];
    for (let ref = pending.pop(); ref && room >= 0; ref = pending.pop()) {
      if (!ready(ref)) {
        const stack = new Frame(Form.Finish, config.node, config.env, undefined, 0, undefined);
        const start = { form: node.form, site: node.site, node, env: new Env(ref, undefined), stack, depth: 0 };
        config = runTo(this.stepper, { ...config, ...start, halt: undefined }, until);
        if (config.halt?.kind !== 'done' || config.written > 0) room = -1;
      }
      const value = ready(ref);
      if (value instanceof Data) pending.push(...value.fields.slice(0, LARGEST_RESULT).reverse());
      room -= isCharacter(ref) ? 0 : value instanceof Data ? Math.max(1, value.fields.length / 2) : 3;
    }
    if (room >= 0) return { ...config, step: from.step };
    from.version.visit();
    return undefined;
  }

  /** Whether the work that this closed call has put off is shown as done. */
  isOneLine(asked: Asked, config: HaskellConfig, depth = 0): boolean {
    if (this.verdicts.get(asked.step) === false || this.owners.isDriver(asked)) return false;
    if (!this.areValues(asked.args, config, depth)) return false;
    if (asked.step < 0 || this.verdicts.has(asked.step)) return true;
    const { routine, args, step } = asked;
    const call = new Thunk(
      routine.entry,
      new Call(undefined, routine, args, step, -1, undefined, undefined),
      config.made,
      step,
    );
    const isSmall = this.evaluated(call, { ...config, made: config.made + 1 }) !== undefined;
    config.version.visit();
    if (this.verdicts.size > MOST_VERDICTS) this.verdicts.clear();
    this.verdicts.set(step, isSmall);
    return isSmall;
  }

  private areValues(args: readonly Ref[], config: HaskellConfig, depth: number): boolean {
    const parts = [...args];
    for (const ref of parts) {
      if (parts.length > LARGEST_ARGUMENTS) return false;
      const value = ready(ref);
      if (value instanceof Data) parts.push(...value.fields.slice(0, LARGEST_ARGUMENTS));
      else if (value instanceof Closure) {
        if (!this.owners.isPlain(value)) return false;
        const { routine, env, args: held } = value;
        const size = routine.scope?.size ?? 0;
        parts.push(...held, ...liveIn(routine).map((cell) => cellAt(env as Env, size - cell).value));
      } else if (value instanceof Action) return false;
      else if (!(value instanceof Scalar)) {
        const owner = depth < DEEPEST && (ref as Thunk).id >= 0 ? this.owners.ofThunk(ref as Thunk) : undefined;
        if (!owner || !this.isOneLine(owner, config, depth + 1)) return false;
      }
    }
    return true;
  }
}
