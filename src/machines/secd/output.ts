import { isAction, outputOf, THEN } from '../../fun/core/action.ts';
import type { Value } from '../../fun/core/value.ts';
import type { Stack } from '../stack.ts';
import { type Instruction, Op } from './code.ts';
import { framesOf, type SecdConfig } from './config.ts';
import { operandCount, waitingAround } from './context.ts';

/** The finished first halves of the `>>`s around an instruction, innermost first. */
function* finishedActions({ expr, fn }: Instruction, saved: Stack<Value>): Generator<Value> {
  let stack = saved;
  for (const waiting of stack ? waitingAround(expr, fn) : []) {
    if (stack && waiting.expr.kind === 'pack' && waiting.expr.con === THEN && waiting.at === 1) yield stack.top;
    for (let count = 0; count < waiting.at; count++) stack = stack?.below ?? null;
  }
}

/** What the program has written by now: all of it at the end, and before that the lines of each `do` that are done. */
export function outputAt({ code, stack, dump }: SecdConfig, limit: number): string | undefined {
  if (code.op === Op.End && !dump) return stack && isAction(stack.top) ? outputOf(stack.top, limit) : undefined;
  let rest = stack;
  for (let count = code.op === Op.End ? 1 : operandCount(code); count > 0; count--) rest = rest?.below ?? null;
  const actions = [...finishedActions(code, rest)];
  for (const frame of framesOf(dump))
    for (const action of finishedActions(frame.call, frame.stack)) actions.push(action);
  let output = '';
  for (const action of actions.reverse()) if (output.length <= limit) output += outputOf(action, limit);
  return actions.length > 0 ? output : undefined;
}
