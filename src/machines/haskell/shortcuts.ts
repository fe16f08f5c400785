import { Stepping } from './actions.ts';
import { Form, type Node } from './code.ts';
import { cellAt, type Env, ready, Scalar, type Thunk } from './values.ts';

/** The sites that a shortcut passes without looking for a breakpoint. */
const PASSED = [Form.Binary, Form.Left, Form.Right, Form.Branch, Form.Construction, Form.Update, Form.Variable];

type Amount = number | bigint | boolean;

/** What plain arithmetic comes to, unless it needs a thunk, fails or leaves the small numbers. */
function amountOf(node: Node, env: Env): Amount | undefined {
  if (node.form === Form.Literal) return node.value;
  if (node.form === Form.Variable) {
    const value = ready(cellAt(env, node.index).value);
    return value instanceof Scalar && typeof value.value === 'number' ? value.value : undefined;
  }
  const left = amountOf(node.parts[0], env);
  const right = left === undefined ? undefined : amountOf(node.parts[1], env);
  if (right === undefined) return undefined;
  const result = node.operate(left as never, right as never);
  return typeof result === 'number' || typeof result === 'boolean' ? result : undefined;
}

/**
 * Where nobody is looking, several steps of arithmetic are taken at once, without the frames that they would push and pop.
 * The configuration that results, its step included, is the one that the rules give.
 */
export class Hurrying extends Stepping {
  /** A shortcut must end before this step. */
  private horizon = 0;

  hurryUpTo(last: number, traps: Uint8Array, floor: number): void {
    this.horizon = this.depth > floor && PASSED.every((site) => traps[site] === 0) ? last : 0;
  }

  /** `test`, the steps of the test, and `br`. */
  protected override conditional(node: Node, env: Env): 'test' | 'br' {
    const test = node.parts[0];
    if (test.arithmetic === 0 || this.step + test.arithmetic + 1 >= this.horizon) return super.conditional(node, env);
    const outcome = test.form === Form.Construction ? test.con === this.make.true : amountOf(test, env);
    if (typeof outcome !== 'boolean') return super.conditional(node, env);
    this.step += test.arithmetic + 1;
    this.jump(outcome ? node.next : node.otherwise);
    return 'br';
  }

  /** The steps of a thunk that has just been forced, up to its `update`. */
  protected override begin(thunk: Thunk): void {
    const { node } = thunk;
    const isQuick = node.arithmetic > 0 && node.sort !== undefined && this.step + node.arithmetic + 2 < this.horizon;
    const amount = isQuick ? amountOf(node, thunk.env as Env) : undefined;
    if (typeof amount !== 'number' || !node.sort) {
      super.begin(thunk);
      return;
    }
    const value = new Scalar(node.sort, amount, this.step + node.arithmetic);
    this.step += node.arithmetic + 1;
    this.overwrite(thunk, value);
    this.give(value);
  }
}
