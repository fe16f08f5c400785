import { printPhrase } from '../../imp/syntax/print.ts';
import type { Loop, Phrase } from '../../imp/syntax/tree.ts';
import { childrenOf, withChildren } from '../../imp/syntax/tree.ts';
import { aroundHole, HOLE, type Reading } from '../readings.ts';
import type { CssConfig } from './config.ts';
import type { Phrases } from './phrases.ts';
import { Action } from './site.ts';

export const thenAgain = (first: Phrase, loop: Loop): Phrase => ({
  kind: 'sequence',
  first,
  second: loop,
  span: loop.span,
});

/** What a loop has become once its test has started. */
export const unfolded = (loop: Loop, test: Phrase): Phrase => ({
  kind: 'if',
  test,
  whenTrue: thenAgain(loop.body, loop),
  whenFalse: { kind: 'skip', span: loop.span },
  span: loop.span,
});

/**
 * The program that remains to be run: `focus` is the part that the next instruction belongs to. Only the nearest
 * `levels` of what surrounds it are built.
 */
export function readBackPhrase(
  { head, stack }: CssConfig,
  phrases: Phrases,
  levels = Infinity,
): { phrase: Phrase; focus: Phrase; elided: boolean } {
  const { span } = head.phrase;
  let rest = stack;
  const pop = (): Phrase => {
    const cell = rest;
    rest = rest?.below ?? null;
    return cell ? { kind: 'constant', value: cell.top, span } : { kind: 'skip', span };
  };

  /** `outer`, with `now` in the place of its part `was`. The right operand runs first, so it is the one on the stack. */
  function rebuild(outer: Phrase, was: Phrase | undefined, now: Phrase): Phrase {
    if (outer.kind === 'op')
      return was === outer.right ? { ...outer, right: now } : { ...outer, left: now, right: pop() };
    if (outer.kind === 'while') return was === outer.body ? thenAgain(now, outer) : unfolded(outer, now);
    return withChildren(outer, [now, ...childrenOf(outer).slice(1)]);
  }

  let focus: Phrase = { ...head.phrase };
  if (head.action === Action.End) focus = pop();
  else if (head.role === 'exit') focus = { kind: 'skip', span };
  else if (head.role === 'finish') focus = rebuild(head.phrase, undefined, pop());
  else if (head.role === 'again' && head.phrase.kind === 'while') focus = thenAgain(head.phrase.body, head.phrase);

  let phrase = focus;
  let budget = levels;
  // A sequence that is at its second part, or a conditional that has chosen, has left nothing around it.
  let part = phrases.endingWith(head.phrase);
  for (let outer = phrases.parentOf(part); outer && --budget >= 0; outer = phrases.parentOf(part)) {
    phrase = rebuild(outer, part, phrase);
    part = phrases.endingWith(outer);
  }
  return { phrase, focus, elided: budget < 0 };
}

export function readBack(config: CssConfig, phrases: Phrases, limit: number): Reading {
  const { phrase, focus, elided } = readBackPhrase(config, phrases, Math.ceil(limit / 4));
  return aroundHole(
    printPhrase(phrase, { limit: 4 * limit, hole: { node: focus, text: HOLE } }),
    printPhrase(focus, { limit }),
    elided,
  );
}
