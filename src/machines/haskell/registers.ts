import { depthLimit, type Halt, MAX_PRINTED_CHARACTERS, stuck } from '../../base/limits.ts';
import { commas } from '../../base/text.ts';
import type { Stream } from '../capabilities.ts';
import { Form, type Node, type Routine } from './code.ts';
import { Frame, type HaskellConfig, type Held } from './config.ts';
import type { Counterexample } from './counterexample.ts';
import { type Change, changeTo } from './heap.ts';
import type { Linker } from './linking/link.ts';
import { type Maker, NO_REFS } from './primitives/maker.ts';
import type { Services } from './primitives/pure.ts';
import {
  type Call,
  Closure,
  cellAt,
  constantCall,
  Data,
  type Env,
  type Ref,
  Scalar,
  Thunk,
  type Value,
} from './values.ts';
import type { World } from './world.ts';

/** What stays the same for a whole run. */
export interface Setting {
  readonly linker: Linker;
  readonly make: Maker;
  readonly maxDepth: number;
  readonly programName: string;
  /** Set before the first step of a run whose calculation may be wanted. It keeps arguments alive, so `run` does without. */
  notesAsking?: boolean;
  readonly programArguments: readonly string[];
  debugCommand(found: Counterexample): string;
}

const NEEDS_ITSELF = stuck(
  '<<loop>>: this value is needed in order to work out itself',
  'a `let` or a `where` is recursive, so `x = x + 1` never ends; choose a new name',
);

const TOO_MUCH_OUTPUT: Halt = {
  kind: 'limit',
  message: `the output limit of ${commas(MAX_PRINTED_CHARACTERS)} characters was reached`,
};

/** A configuration while it is being run, with the moves that the rules are made of. A move that halts changes nothing. */
export class Registers implements Services {
  step: number;
  site: number;
  depth: number;
  form: Form;
  node: Node;
  env: Env;
  value: Value | undefined;
  held: Held;
  stack: Frame | undefined;
  made: number;
  world: World;
  written: number;
  halt: Halt | undefined = undefined;
  costly = false;
  readonly changes: Change[] = [];
  readonly make: Maker;

  constructor(
    protected readonly from: HaskellConfig,
    protected readonly setting: Setting,
    readonly sharedBelow: number,
  ) {
    this.step = from.step;
    this.site = from.site;
    this.depth = from.depth;
    this.form = from.form;
    this.node = from.node;
    this.env = from.env;
    this.value = from.value;
    this.held = from.held;
    this.stack = from.stack;
    this.made = from.made;
    this.world = from.world;
    this.written = from.written;
    this.make = setting.make;
  }

  protected evaluate(node: Node, env: Env): void {
    this.form = node.form;
    this.site = node.site;
    this.node = node;
    this.env = env;
  }

  /** To a node whose scope may be an outer one. */
  protected jump(node: Node): void {
    this.evaluate(node, cellAt(this.env, this.node.scope.size - node.scope.size));
  }

  protected push(waits: Form, held?: Held): void {
    this.stack = new Frame(waits, this.node, this.env, held, this.depth, this.stack);
  }

  /** Hands a value to the top of the stack. */
  protected give(value: Value): void {
    const frame = this.stack as Frame;
    this.value = value;
    this.form = frame.waits;
    this.site = frame.waits;
    this.node = frame.node;
    this.env = frame.env;
    this.held = frame.held;
    this.depth = frame.depth;
    this.stack = frame.below;
  }

  /** Whether it can be evaluated now. If not, the run halts. */
  protected canEnter(ref: Ref): boolean {
    if (!(ref instanceof Thunk) || ref.value) return true;
    if (ref.value === null && !(ref.id < (this.from.asideFrom ?? -Infinity))) this.halt = NEEDS_ITSELF;
    else if (this.depth >= this.setting.maxDepth) this.halt = depthLimit(this.setting.maxDepth, 'stack');
    return !this.halt;
  }

  /** Gives its value, or starts to work that out. `canEnter` must have allowed it. */
  protected enter(ref: Ref): void {
    if (!(ref instanceof Thunk)) this.give(ref);
    else if (ref.value) this.give(ref.value);
    else this.begin(ref);
  }

  protected begin(thunk: Thunk): void {
    this.note(thunk);
    thunk.value = null;
    this.push(Form.Update, thunk);
    this.depth++;
    this.evaluate(thunk.node, thunk.env as Env);
  }

  /** To be called before a thunk is changed. */
  protected note(thunk: Thunk): void {
    if (thunk.id < this.sharedBelow) this.changes.push(changeTo(thunk));
  }

  overwrite(thunk: Thunk, value: Value): void {
    this.note(thunk);
    thunk.value = value;
    thunk.env = undefined;
  }

  newCell(value: Value): Thunk {
    return Object.assign(this.thunk(this.node, this.env), { value, env: undefined });
  }

  protected thunk(node: Node, env: Env): Thunk {
    return new Thunk(node, env, this.made++, this.step);
  }

  protected constant(routine: Routine): Thunk {
    const { constants } = this.from.version;
    let thunk = constants.get(routine);
    if (!thunk) {
      thunk = new Thunk(routine.entry, constantCall(routine), -1, -1);
      constants.set(routine, thunk);
    }
    return thunk;
  }

  /** An argument, unevaluated. A variable is passed on as it is, and what is a value already needs no thunk. */
  protected delay(node: Node, env: Env): Ref {
    if (node.form === Form.Variable) return cellAt(env, node.index).value;
    if (node.isValue) return this.build(node, env);
    return node.form === Form.Constant ? this.constant(node.routine) : this.thunk(node, env);
  }

  protected delayAll(nodes: readonly Node[], env: Env): readonly Ref[] {
    // An array of known length is the cheapest to make, and these are most of what a run makes.
    if (nodes.length === 2) return [this.delay(nodes[0], env), this.delay(nodes[1], env)];
    if (nodes.length === 1) return [this.delay(nodes[0], env)];
    if (nodes.length === 0) return NO_REFS;
    const refs = new Array<Ref>(nodes.length);
    for (let index = 0; index < nodes.length; index++) refs[index] = this.delay(nodes[index], env);
    return refs;
  }

  protected build(node: Node, env: Env): Value {
    const { step } = this;
    switch (node.form) {
      case Form.Literal:
        return new Scalar(node.sort ?? 'Int', node.value, step);
      case Form.Construction:
        return new Data(node.con, this.delayAll(node.parts, env), step);
      case Form.Function:
        return new Closure(node.routine, node.routine.scope ? env : undefined, NO_REFS, step);
      case Form.Overloaded:
        return new Closure(node.routine, cellAt(env, node.index), NO_REFS, step);
      case Form.Text:
        return this.make.string(node.text, step);
      default:
        return this.make.list(this.delayAll(node.parts, env), step) as Value;
    }
  }

  write(stream: Stream, text: string): void {
    if (this.written + text.length > MAX_PRINTED_CHARACTERS) this.halt = TOO_MUCH_OUTPUT;
    if (this.halt) return;
    this.world.transcript.write(this.written, stream, text);
    this.written += text.length;
  }

  get programArguments(): readonly string[] {
    return this.setting.programArguments;
  }

  get programName(): string {
    return this.setting.programName;
  }

  debugCommand(call: Call, args: readonly string[] | undefined): string {
    return this.setting.debugCommand({ call, args, step: this.step, world: this.world });
  }
}
