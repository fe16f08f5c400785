import { isComparison } from '../../../source/operators.ts';
import { type LazyConfig, Waits } from '../config.ts';
import { isAlike } from '../looking.ts';
import { Applied, Form, isWhole, partsOf, Thunk, type Whnf } from '../values.ts';

const BY_FORM: Readonly<Record<Form, string>> = {
  [Form.Value]: 'val',
  [Form.Variable]: 'var',
  [Form.Constant]: 'const',
  [Form.Apply]: 'app',
  [Form.Cons]: 'cons',
  [Form.Pack]: 'pack',
  [Form.Operation]: 'left',
  [Form.If]: 'test',
  [Form.Unary]: 'match',
};

/** The function that the next step enters, if it is a call. */
export const calleeAt = ({ ref, stack }: LazyConfig): Applied | undefined =>
  stack.waits === Waits.Argument && ref instanceof Applied && ref.count + 1 >= ref.fn.params.length ? ref : undefined;

export function ruleAt(config: LazyConfig, shares: boolean): string | null {
  const { node, ref, stack } = config;
  const { expr } = node;
  if (ref === undefined) return BY_FORM[node.form];
  if (ref instanceof Thunk) return shares ? 'force' : 'enter';
  switch (stack.waits) {
    case Waits.Argument:
      return calleeAt(config) ? 'call' : 'grab';
    case Waits.Left:
      return 'right';
    case Waits.Right: {
      const goesOn = expr.kind === 'op' && isComparison(expr.operator) && isAlike(stack.held as Whnf, ref);
      return goesOn && (stack.more !== null || partsOf(ref).length > 0) ? 'parts' : 'op';
    }
    case Waits.Test:
      return 'br';
    case Waits.Match:
      if (expr.kind === 'builtin') return 'op';
      return expr.kind !== 'primitive' ? expr.kind : expr.primitive === 'not' ? 'op' : expr.primitive;
    case Waits.Update:
      return 'update';
    default:
      if (!isWhole(ref)) return 'open';
      return stack.waits === Waits.Part ? 'part' : stack.waits === Waits.Builtin ? 'op' : null;
  }
}
