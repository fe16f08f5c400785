import type { Halt } from '../../base/limits.ts';
import type { Machine } from '../../machines/machine.ts';

export function firstTip({ idle, view }: Machine): string {
  if (idle && view.ownWords) return 'Press > to calculate an expression line by line, or p just to print one.';
  if (idle) return 'Press p to print an expression, or : and then `eval EXPR` to run one.';
  return view.ownWords
    ? 'Press > for the next line of the calculation, < to go back, and ? for help.'
    : 'Press s to take a step, S to take it back, and ? for help.';
}

export function tipAtEnd({ view }: Machine, { kind }: Halt): string {
  if (view.ownWords)
    return kind === 'stuck'
      ? '< goes back, t shows the calls that led here, and p prints an expression.'
      : '< goes back, t shows each call with its result, and g goes to the start.';
  return kind === 'stuck'
    ? 'S steps back, and o finds where the value on top of the stack came from.'
    : 'S steps back, C rewinds to a breakpoint, and g goes to the start.';
}
