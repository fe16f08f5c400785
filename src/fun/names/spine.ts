import { chainOf } from '../../base/tree.ts';
import type { Span } from '../../source/source.ts';
import type { Conditional } from '../core/forms.ts';
import type { Syntax } from '../syntax/tree.ts';
import type { Meaning } from './meaning.ts';
import type { Calculation, Resolver } from './resolve.ts';

/** `head a1 … ak`. Each argument comes with the span of the application that ends with it. */
export interface Call {
  readonly head: Syntax;
  readonly meaning: Meaning | undefined;
  readonly args: readonly { readonly argument: Syntax; readonly span: Span }[];
}

/** An application taken apart. */
export function callIn(syntax: Syntax, resolver: Resolver): Call {
  const reversed: Call['args'][number][] = [];
  for (let head = syntax; ; ) {
    const meaning = resolver.meaningOf(head);
    if (head.kind === 'apply' && !meaning) {
      reversed.push(head);
      head = head.fn;
    } else if (meaning && reversed.length >= 2 && resolver.onlyApplies(meaning)) head = reversed.splice(-1)[0].argument;
    else return { head, meaning, args: reversed.reverse() };
  }
}

/** The calculations down the left side of `a + b - c …`, innermost first. Nothing if it is no such thing. */
export function sumIn(syntax: Syntax, resolver: Resolver): Calculation[] | undefined {
  const outermost = resolver.calculationIn(syntax);
  return outermost && chainOf(outermost, ({ left }) => resolver.calculationIn(left));
}

/** Likewise for `a && b || c …`. */
export const connectivesIn = (outermost: Conditional<Syntax>): Conditional<Syntax>[] =>
  chainOf(outermost, ({ test }) => (test.kind === 'if' && test.sugar ? test : undefined));
