import { Form, type Node } from '../code.ts';
import type { HaskellConfig } from '../config.ts';
import { type Call, callAt, cellAt, type Ref, ready, Scalar, type Thunk } from '../values.ts';

type Amount = number | bigint | undefined;

/** The primitives whose result can be too large for an Int, each with what it would be as an Integer. */
const EXACTLY = new Map<string, (left: bigint, right: bigint) => bigint>([
  ['intAdd', (left, right) => left + right],
  ['intSubtract', (left, right) => left - right],
  ['intMultiply', (left, right) => left * right],
  ['intNegate', (value) => -value],
  ['intAbs', (value) => (value < 0 ? -value : value)],
  ['integerToInt', (value) => value],
]);

/** These wrap on purpose, to mix or to keep bits. */
const MEANS_TO_WRAP = /^(System\.Random|Internal\.(QuickCheck|Sized)|Data\.Bits)\b/;

function amountIn(ref: Ref | undefined): Amount {
  const value = ref && ready(ref);
  return value instanceof Scalar ? value.value : undefined;
}

function operandsAt({ form, node, env, value, held }: HaskellConfig): Amount[] {
  const atHand = (part: Node): Amount =>
    part.form === Form.Variable
      ? amountIn(cellAt(env, part.index).value)
      : part.form === Form.Literal
        ? part.value
        : undefined;
  if (form === Form.Binary) return node.parts.map(atHand);
  if (form === Form.Left) return [amountIn(value), atHand(node.parts[1])];
  if (form === Form.Right) return [amountIn(held as Ref), amountIn(value)];
  return form === Form.Native || form === Form.Retry ? (env as Call).args.map(amountIn) : [undefined];
}

/** A primitive has no text of its own, so it is judged by the function that the program called, and by what it is a part of. */
function meansToWrap({ node, env, stack }: HaskellConfig): boolean {
  if (node.scope.isOwn) return false;
  const asked = callAt({ node, env }).site?.node.expr;
  const head = asked?.kind === 'apply' ? asked.fn : asked;
  const part = stack?.waits === Form.Update ? (stack.held as Thunk).node : stack?.node;
  const names = [node.scope.definition, head?.kind === 'global' ? head.name : '', part?.scope.definition ?? ''];
  return names.some((name) => MEANS_TO_WRAP.test(name));
}

const isSmall = (amount: Amount): boolean => typeof amount === 'number' && Math.abs(amount) < 2 ** 31;

/** The true answer, if the next step gives an Int that is not. */
export function beforeWrapping(config: HaskellConfig): bigint | undefined {
  const { text, form } = config.node;
  const exactly = form === Form.Binary || form === Form.Native ? EXACTLY.get(text) : undefined;
  if (!exactly) return undefined;
  config.version.visit();
  const operands = operandsAt(config);
  if (operands.includes(undefined) || operands.every(isSmall)) return undefined;
  const [left, right] = operands.map((amount) => BigInt(amount ?? 0));
  const exact = exactly(left, right);
  return exact !== BigInt.asIntN(64, exact) && !meansToWrap(config) ? exact : undefined;
}

export const isAboutToWrap = (config: HaskellConfig): boolean => beforeWrapping(config) !== undefined;
