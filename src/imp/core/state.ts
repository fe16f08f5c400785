import { type Constant, showConstant } from '../../base/constant.ts';
import { shorten } from '../../base/text.ts';
import type { Channels } from './channels.ts';

/** The locations that have a value, by name. */
export type Bindings = Iterable<readonly [name: string, value: Constant]>;

/** `⟨l ↦ 4, b ↦ T⟩` */
export function showState(bindings: Bindings, limit: number): string {
  let text = '';
  for (const [name, value] of bindings) {
    if (text.length > limit) break;
    text += `${text ? ', ' : ''}${name} ↦ ${showConstant(value, limit)}`;
  }
  return `⟨${shorten(text, limit)}⟩`;
}

/** A run's result: what it printed, and then the value of an expression, or a line for each location after a command. */
export function showOutcome(
  value: Constant | undefined,
  bindings: Bindings,
  limit: number,
  channels?: Channels,
): string[] {
  const printed = channels?.linesAfter(0) ?? [];
  if (value !== undefined) return [...printed, showConstant(value, limit)];
  return [...printed, ...Array.from(bindings, ([name, held]) => `${name} = ${showConstant(held, limit)}`)];
}
