import { showValue } from '../../../fun/core/print-value.ts';
import { Closure, type Value } from '../../../fun/core/value.ts';
import type { Remainder, StackNode } from '../../fields.ts';
import { instructionsFrom, showInstruction } from '../../linked-code.ts';
import { itemsOf, showEach } from '../../stack.ts';
import { framesOf, inheritsAny, type SecdConfig, stackStatus, statusOf } from '../config.ts';
import { holdsEntryAbove } from '../context.ts';
import { showBindings, showInherited } from './environment.ts';

export const remainderOf = ({ env, dump }: SecdConfig, limit: number): Remainder => ({
  inheritsAny: inheritsAny(dump),
  inherited: () => showInherited(dump, limit),
  statuses: () =>
    [env, ...Array.from(framesOf(dump), (frame) => frame.env)].flatMap((call) =>
      call
        .arguments()
        .reverse()
        .map((value) => statusOf([value])),
    ),
  dump: () =>
    Array.from(framesOf(dump), (frame) => ({
      S: showEach(itemsOf(frame.stack), showValue, limit),
      E: showBindings(frame.env, limit),
      C: showEach(instructionsFrom(frame.call.next), showInstruction, limit),
      status: stackStatus(frame.stack),
    })),
});

// More would not fit a page.
const MOST_NODES = 24;
const LONGEST_LABEL = 24;

export function stackTrees({ stack, code }: SecdConfig): StackNode[] | undefined {
  let room = MOST_NODES;
  function nodeOf(value: Value, pushed: readonly StackNode[] = []): StackNode {
    const isFunction = value instanceof Closure;
    const label = isFunction ? value.fn.name : showValue(value, LONGEST_LABEL + 1);
    room -= label.length > LONGEST_LABEL ? MOST_NODES + 1 : 1;
    const own =
      isFunction && room >= 0
        ? value
            .arguments()
            .reverse()
            .map((argument) => nodeOf(argument))
        : [];
    return { label, isFunction, children: [...pushed, ...own] };
  }

  const holds = holdsEntryAbove(code);
  const trees: StackNode[] = [];
  let hasPrescribed = false;
  for (const value of itemsOf(stack)) {
    const node = nodeOf(value, holds.next().value ? trees.splice(-1) : []);
    if (room < 0) return undefined;
    trees.push({ ...node, isPrescribed: node.isFunction && !hasPrescribed });
    hasPrescribed ||= node.isFunction;
  }
  return trees;
}
