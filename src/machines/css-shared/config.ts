import { type Constant, showConstant } from '../../base/constant.ts';
import { type Halt, stuck } from '../../base/limits.ts';
import { quoted, shellWord } from '../../base/text.ts';
import { Channels } from '../../imp/core/channels.ts';
import type { Config } from '../config.ts';
import type { Stack } from '../stack.ts';
import { type Site, subjectOf } from './site.ts';
import type { Store } from './store.ts';

/** `(C, S, s)`, with the input and the output. `head` is the first instruction of C. */
export class CssConfig<Code = unknown> implements Config {
  constructor(
    readonly step: number,
    readonly code: Code,
    readonly head: Site,
    readonly stack: Stack<Constant>,
    readonly state: Store,
    readonly channels: Channels,
    readonly halt: Halt | undefined,
    readonly costly: boolean,
  ) {}

  get site(): number {
    return this.head.site;
  }

  get depth(): number {
    return this.head.depth;
  }
}

export function unsetLocation(rule: string | undefined, site: Site): Halt {
  const name = subjectOf(site);
  return stuck(
    `${rule ? `rule ${rule} does not apply` : 'no rule applies'}: ${quoted(name)} has no value`,
    `assign to it first, or start with --set ${shellWord(`${name}=0`)}; --zero starts every location at 0`,
  );
}

export const NOTHING_TO_STORE = stuck('rule sto does not apply: the stack is empty');

/** Rule print, which both machines have: the channels and the stack after it, or why it does not apply. */
export function print(
  { phrase }: Site,
  stack: Stack<Constant>,
  channels: Channels,
): [Channels, Stack<Constant>] | Halt {
  const text = phrase.kind === 'print-text' ? phrase.text : stack && showConstant(stack.top);
  if (text === null) return stuck('rule print does not apply: the stack is empty');
  const after = channels.afterPrinting(text);
  return after instanceof Channels ? [after, phrase.kind === 'print-text' ? stack : (stack?.below ?? null)] : after;
}
