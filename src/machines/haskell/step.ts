import { isHuge } from '../../base/constant.ts';
import { DONE, depthLimit, type Halt, INTEGER_LIMIT, isHalt, stuck } from '../../base/limits.ts';
import { askedFor, replacedWith } from './asked.ts';
import { Form, type Node, type Routine, type Scope } from './code.ts';
import type { Frame } from './config.ts';
import { Matching } from './match.ts';
import { TOO_LARGE } from './primitives/integers.ts';
import { NO_REFS } from './primitives/maker.ts';
import type { RuleName } from './rule-table.ts';
import {
  Call,
  Closure,
  callAt,
  cellAt,
  constantCall,
  Data,
  Env,
  ownerOf,
  type Ref,
  ready,
  Scalar,
  type Site,
  Thunk,
  type Value,
} from './values.ts';

const WRONG_TYPE = stuck('a value here is not of the type that the expression takes it to be');

/** The rules that evaluate expressions; `actions.ts` has the rest. Each method takes one step, and gives the rule's name. */
export abstract class Evaluation extends Matching {
  /** A primitive function or a strict constructor, whose arguments are in the record of its call. */
  protected abstract native(): RuleName;
  /** An action has come to a frame that runs actions. */
  protected abstract perform(): RuleName;

  next(): RuleName {
    const { node, env } = this;
    switch (this.form) {
      case Form.Variable:
        return this.variable(cellAt(env, node.index).value);
      case Form.Constant:
        return this.variable(this.constant(node.routine));
      case Form.Overloaded:
        if (!node.isValue) return this.variable(this.thunk(node.routine.entry, cellAt(env, node.index)));
        this.give(this.build(node, env));
        return 'var';
      case Form.Literal:
      case Form.Text:
      case Form.Function:
      case Form.Construction:
      case Form.List:
        this.give(this.build(node, env));
        return 'val';
      case Form.Update:
        return this.update(this.held as Thunk, this.value as Value);
      case Form.Let:
        return this.letIn(node, env);

      case Form.Call:
        return this.call(node.routine, undefined, this.delayAll(node.parts, env));
      case Form.Apply:
        return this.application(node, env);
      case Form.Arguments:
        return this.apply(this.value, this.held as readonly Ref[]);

      case Form.Case:
        this.evaluate(node.next, new Env(this.delay(node.parts[0], env), env));
        return 'case';
      case Form.Clause:
      case Form.Rematch:
        return this.clause(node, env);
      case Form.Draw:
      case Form.Redraw:
        return this.draw(node, env);
      case Form.Yield: {
        const rest = this.delay(node.otherwise, cellAt(env, node.scope.size - node.otherwise.scope.size));
        this.give(new Data(this.make.cons, [this.delay(node.parts[0], env), rest], this.step));
        return 'yield';
      }

      case Form.If:
        return this.conditional(node, env);
      case Form.Branch:
        this.jump((this.value as Data).con === this.make.true ? node.next : node.otherwise);
        return 'br';
      case Form.Seq:
        this.push(Form.AfterSeq);
        this.evaluate(node.parts[0], env);
        return 'seq';
      case Form.AfterSeq:
        this.evaluate(node.next, env);
        return 'discard';

      case Form.Binary:
        return this.binary(node, atHand(node.parts[0], env));
      case Form.Left:
        return this.binary(node, this.value);
      case Form.Right:
        return this.operate(node, this.held as Value, this.value as Value);
      case Form.Native:
      case Form.Retry:
        return this.native();

      case Form.Stuck:
        return this.halting(stuck(node.text), 'var');
      case Form.Finish:
        return this.halting(DONE, 'val');
      default:
        return this.perform();
    }
  }

  protected halting(halt: Halt, rule: RuleName): RuleName {
    this.halt = halt;
    return rule;
  }

  private variable(ref: Ref): RuleName {
    const rule = ready(ref) ? 'var' : 'force';
    if (this.canEnter(ref)) this.enter(ref);
    return rule;
  }

  private update(thunk: Thunk, found: Value): RuleName {
    const value = thunk.id < 0 ? asConstant(thunk, found) : found;
    this.overwrite(thunk, value);
    this.give(value);
    return 'update';
  }

  /** Evaluates a thunk, and then comes back to this node to try again. */
  protected demand(thunk: Thunk, waits: Form): RuleName {
    if (!this.canEnter(thunk)) return 'demand';
    this.push(waits);
    this.enter(thunk);
    return 'demand';
  }

  protected conditional(node: Node, env: Env): 'test' | 'br' {
    this.push(Form.Branch);
    this.evaluate(node.parts[0], env);
    return 'test';
  }

  private letIn({ parts, next }: Node, outer: Env): RuleName {
    let env = outer;
    for (let left = parts.length; left > 0; left--) env = new Env(outer.value, env);
    // The definitions may use one another, so a cell is filled only once all are there, and only a function at once.
    for (let index = parts.length - 1, cell = env; index >= 0; index--, cell = cell.outer as Env) {
      const part = parts[index];
      const isAtOnce = part.form === Form.Function || part.form === Form.Literal;
      cell.value = isAtOnce ? this.build(part, env) : new Thunk(part, env, this.made + index, this.step);
    }
    this.made += parts.length;
    this.evaluate(next, env);
    return 'let';
  }

  private application({ next: head, parts }: Node, env: Env): RuleName {
    const args = this.delayAll(parts, env);
    const fn = head.isValue ? this.build(head, env) : atHand(head, env);
    if (fn) return this.apply(fn, args);
    this.push(Form.Arguments, args);
    this.evaluate(head, env);
    return 'app';
  }

  private apply(fn: Value | undefined, more: readonly Ref[]): RuleName {
    if (!(fn instanceof Closure)) return this.halting(WRONG_TYPE, 'call');
    const { routine, env } = fn;
    const args = fn.args.length === 0 ? more : fn.args.concat(more);
    if (args.length === routine.arity) return this.call(routine, env, args);
    if (args.length > routine.arity)
      return this.call(routine, env, args.slice(0, routine.arity), args.slice(routine.arity));
    this.give(new Closure(routine, env, args, this.step));
    return 'partial';
  }

  /** A call in tail position takes the place of its caller, as nothing is left on the stack for that. */
  protected call(
    routine: Routine,
    captured: Env | undefined,
    args: readonly Ref[],
    surplus?: readonly Ref[],
  ): RuleName {
    const { node } = this;
    const depth = (surplus ? this.depth : (this.stack as Frame).depth) + 1;
    if (depth > this.setting.maxDepth) return this.halting(depthLimit(this.setting.maxDepth, 'stack'), 'call');
    if (surplus) this.push(Form.Arguments, surplus);
    const caller = callAt(this);
    const asker =
      routine.name === '' && captured !== undefined ? this.askerOfLambda(routine, captured, caller) : caller;
    const site = routine.isOwn ? undefined : this.siteFor(routine, asker);
    const from = node.scope.isOwn ? node : caller.site?.node;
    const call = new Call(captured, routine, args, this.step + 1, ownerOf(asker), from, site);
    if (this.setting.notesAsking) {
      call.asked = askedFor(call, node, caller);
      if (!surplus && depth === this.depth) call.replaced = replacedWith(caller, this.stack as Frame);
    }
    this.depth = depth;
    this.evaluate(routine.entry, call);
    return 'call';
  }

  /** A lambda works for the call that made it, so the parts of a monad's action belong to the text that has the action. */
  private askerOfLambda({ isListed, isOwn, scope }: Routine, captured: Env, caller: Call): Call {
    const maker = cellAt(captured, (scope as Scope).toCall) as Call;
    return !isListed && (isOwn || (maker.site && !this.node.scope.isOwn)) ? maker : caller;
  }

  /** A library function that the program has given a name works for that definition. */
  private siteFor({ isListed, alias }: Routine, caller: Call): Site | undefined {
    const { node, env, step } = this;
    if (isListed && alias) return { node: alias.constant.entry, env: constantCall(alias.constant), step };
    return node.scope.isOwn ? { node, env, step } : caller.site;
  }

  private clause(node: Node, env: Env): RuleName {
    const { made } = this;
    this.bound = env;
    const outcome =
      node.scope.toCall === 0
        ? this.matchAll(node.patterns, (env as Call).args, env)
        : this.match(node.patterns[0], env.value, env);
    if (outcome === true) {
      this.evaluate(node.next, this.bound);
      return 'match';
    }
    this.made = made;
    if (outcome !== false) return this.demand(outcome, Form.Rematch);
    this.jump(node.otherwise);
    return 'mismatch';
  }

  /** The top cell of the environment has what is left of a generator's list. */
  private draw(node: Node, env: Env): RuleName {
    const list = ready(env.value);
    if (!list) return this.demand(env.value as Thunk, Form.Redraw);
    if (!(list instanceof Data)) return this.halting(WRONG_TYPE, 'draw');
    if (list.fields.length === 0) {
      this.jump(node.otherwise);
      return 'exhaust';
    }
    const rest = new Env(list.fields[1], env.outer);
    this.bound = rest;
    const outcome = this.match(node.patterns[0], list.fields[0], rest);
    if (outcome instanceof Thunk) return this.demand(outcome, Form.Redraw);
    if (outcome) this.evaluate(node.next, this.bound);
    else this.evaluate(node, rest);
    return outcome ? 'draw' : 'mismatch';
  }

  private binary(node: Node, left: Value | undefined): RuleName {
    const right = left && atHand(node.parts[1], this.env);
    if (left && right) return this.operate(node, left, right);
    this.push(left ? Form.Right : Form.Left, left);
    this.evaluate(node.parts[left ? 1 : 0], this.env);
    return left ? 'right' : 'left';
  }

  protected operate({ operate, sort }: Node, left: Value, right: Value): RuleName {
    if (!(left instanceof Scalar && right instanceof Scalar)) return this.halting(WRONG_TYPE, 'op');
    const result = operate(left.value as never, right.value as never);
    if (typeof result === 'boolean') this.give(this.make.bool(result, this.step));
    else if (typeof result === 'string') return this.mishap(result);
    else if (sort) this.give(new Scalar(sort, result, this.step));
    else this.give(new Data(this.make.orderings[Number(result)], NO_REFS, this.step));
    if (typeof result === 'bigint' || typeof left.value === 'bigint')
      this.costly = isHuge(result) || isHuge(left.value);
    return 'op';
  }

  private mishap(name: string): RuleName {
    if (name === TOO_LARGE) return this.halting(INTEGER_LIMIT, 'op');
    this.call(this.setting.linker.routineOfBase(name, this.node.span), undefined, NO_REFS);
    return 'op';
  }

  /** Goes on with what a primitive gave. */
  protected conclude(outcome: Ref | Halt): void {
    if (isHalt(outcome)) this.halt = outcome;
    else if (!this.halt && this.canEnter(outcome)) this.enter(outcome);
  }
}

/** A function that is defined with no parameters is still called by its name in the debugger. */
function asConstant({ env }: Thunk, value: Value): Value {
  if (!(value instanceof Closure && env instanceof Call && env.step < 0)) return value;
  return new Closure(value.routine.knownAs(env.routine, value.args.length), value.env, value.args, value.born);
}

/** The value of an operand that needs no step of its own. */
function atHand(node: Node, env: Env): Value | undefined {
  if (node.form === Form.Variable) return ready(cellAt(env, node.index).value);
  return node.form === Form.Literal ? new Scalar(node.sort ?? 'Int', node.value, -1) : undefined;
}
