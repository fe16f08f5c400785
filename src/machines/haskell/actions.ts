import { DONE, isHalt } from '../../base/limits.ts';
import { Form } from './code.ts';
import { framesOf } from './config.ts';
import { EFFECTS } from './primitives/effects.ts';
import { numberOf, PURE } from './primitives/pure.ts';
import type { RuleName } from './rule-table.ts';
import { Evaluation } from './step.ts';
import { Action, Call, Data, type Ref, ready, type Thunk, type Value } from './values.ts';

const evaluated = (args: readonly Ref[]): Ref[] => args.map((arg) => ready(arg) ?? arg);

/** The rules for primitives, input and output, and exceptions. */
export class Stepping extends Evaluation {
  /** Set if the next step would wait for a user who has not yet seen what was written before it. */
  isPaused = false;

  protected native(): RuleName {
    const call = this.env as Call;
    const { con, operate, strict, text: name } = this.node;
    for (let index = 0; index < strict.length; index++) {
      const arg = call.args[strict[index]];
      if (!ready(arg)) return this.demand(arg as Thunk, Form.Retry);
    }
    if (operate !== undefined)
      return this.operate(this.node, ready(call.args[0]) as Value, ready(call.args[1]) as Value);
    if (name === 'raise') return this.raise(call);
    const args = evaluated(call.args);
    const primitive = con ? undefined : PURE.get(name);
    if (!primitive) {
      this.give(con ? new Data(con, args, this.step) : new Action(call, this.step));
      return 'val';
    }
    if (name === 'inputLineAt' && this.step > this.from.step) this.isPaused = !this.world.input.has(numberOf(args[0]));
    if (!this.isPaused) this.conclude(primitive.compute(args, this, call));
    return 'prim';
  }

  protected perform(): RuleName {
    const action = this.value as Action;
    const { routine, args } = action.call;
    if (routine.name === 'returnIO') return this.resume(action, args[0]);
    const effect = EFFECTS.get(routine.name);
    if (effect) {
      const result = effect.compute(evaluated(args), this, action.call);
      if (isHalt(result)) this.halt = result;
      if (this.halt || isHalt(result)) return 'perform';
      const { step, caller, from, site } = action.call;
      const returning = this.setting.linker.routineOfBase('returnIO', this.node.span);
      const returned = new Call(undefined, returning, [result], step, caller, from, site);
      returned.asked = action.call.asked;
      this.value = new Action(returned, this.step);
      return 'perform';
    }
    const isCatch = routine.name === 'catchIO';
    if (!this.canEnter(args[0])) return isCatch ? 'catch' : 'bind';
    this.push(this.form, this.held);
    this.evaluate(routine.entry, action.call);
    this.push(isCatch ? Form.Catch : routine.name === 'bindIO' ? Form.Bind : Form.Then, args[1]);
    this.enter(args[0]);
    return isCatch ? 'catch' : 'bind';
  }

  /** An action has its result, so what was to follow it is next. */
  private resume(action: Action, result: Ref): RuleName {
    const next = this.held as Ref;
    if (this.form === Form.Run) return this.halting(DONE, 'return');
    if (this.form === Form.Catch) this.give(action);
    else if (this.canEnter(next)) {
      if (this.form === Form.Bind) this.push(Form.Arguments, [result]);
      this.enter(next);
    }
    return 'return';
  }

  /** With no handler the stack is left as it is, so that the run stops where the exception was thrown. */
  private raise(call: Call): RuleName {
    const frames = [];
    for (const frame of framesOf(this.stack)) if (frames.push(frame) && frame.waits === Form.Catch) break;
    const handler = frames[frames.length - 1];
    if (handler.waits !== Form.Catch) {
      this.call(this.setting.linker.routineOfBase('uncaught', this.node.span), undefined, call.args);
      return 'raise';
    }
    // Whoever needs one of the unfinished thunks again gets the same exception.
    for (const { waits, held } of frames) {
      if (waits !== Form.Update) continue;
      this.note(held as Thunk);
      Object.assign(held as Thunk, { node: this.node, env: call, value: undefined });
    }
    [this.stack, this.depth] = [handler.below, handler.depth];
    this.push(Form.Arguments, call.args);
    this.enter(handler.held as Ref);
    return 'raise';
  }
}
