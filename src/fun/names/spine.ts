import { chainOf } from '../../base/tree.ts';
import { isArithmetic, isComparison } from '../../source/operators.ts';
import type { Span } from '../../source/source.ts';
import type { Conditional, Operation } from '../core/forms.ts';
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

/** An operator of arithmetic between its operands. `written` is set if it was read as a name, such as `div`. */
export type Calculation = Operation<Syntax> & { readonly written?: string };

export function calculationIn(syntax: Syntax, resolver: Resolver): Calculation | undefined {
  if (syntax.kind === 'op') return isComparison(syntax.operator) ? undefined : syntax;
  if (syntax.kind !== 'apply' || syntax.style !== 'infix' || syntax.fn.kind !== 'apply') return undefined;
  const { fn: name, argument: left } = syntax.fn;
  const meaning = resolver.meaningOf(name);
  if (name.kind !== 'name' || meaning?.kind !== 'builtin' || !isArithmetic(meaning.name)) return undefined;
  return { kind: 'op', operator: meaning.name, left, right: syntax.argument, span: syntax.span, written: name.name };
}

/** The calculations down the left side of `a + b - c …`, innermost first. Nothing if it is no such thing. */
export function sumIn(syntax: Syntax, resolver: Resolver): Calculation[] | undefined {
  const outermost = calculationIn(syntax, resolver);
  return outermost && chainOf(outermost, ({ left }) => calculationIn(left, resolver));
}

/** Likewise for `a && b || c …` in plain FUN. */
export const connectivesIn = (outermost: Conditional<Syntax>): Conditional<Syntax>[] =>
  chainOf(outermost, ({ test }) => (test.kind === 'if' && test.sugar ? test : undefined));
