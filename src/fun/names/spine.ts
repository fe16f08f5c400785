import type { Span } from '../../source/source.ts';
import type { Syntax } from '../syntax/tree.ts';
import type { Meaning } from './meaning.ts';
import type { Resolver } from './resolve.ts';

/** `head a1 … ak`. Each argument comes with the span of the application that ends with it. */
export interface Call {
  readonly head: Syntax;
  readonly meaning: Meaning | undefined;
  readonly args: readonly { readonly argument: Syntax; readonly span: Span }[];
}

/** An application taken apart. `f $ x` is `f x`. */
export function callIn(syntax: Syntax, resolver: Resolver): Call {
  const reversed: Call['args'][number][] = [];
  for (let head = syntax; ; ) {
    const meaning = resolver.meaningOf(head);
    if (head.kind === 'apply' && !meaning) {
      reversed.push(head);
      head = head.fn;
    } else if (meaning?.kind === 'builtin' && meaning.name === '$' && reversed.length >= 2)
      head = reversed.splice(-1)[0].argument;
    else return { head, meaning, args: reversed.reverse() };
  }
}
