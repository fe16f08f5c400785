import type { Span } from '../../source/source.ts';
import type { Fn } from '../core/expr.ts';
import type { Binder } from '../syntax/tree.ts';

/** A stretch of a function's body, and the names that it adds to those of the text around it. */
export interface Scope {
  readonly fn: Fn;
  readonly span: Span;
  readonly binders: readonly Binder[];
  readonly outer: Scope | undefined;
}

/** The innermost scope of `fn` around an expression in its body. */
export function scopeAt({ scopes }: Fn, { start, end }: Span): Scope {
  return scopes.findLast(({ span }) => span.start <= start && end <= span.end) ?? scopes[0];
}

/** The local names as the program's text has them there, and the primed ones that stand for hidden captures. */
export function namesIn(scope: Scope): Map<string, Binder> {
  const chain: Scope[] = [];
  for (let inner: Scope | undefined = scope; inner; inner = inner.outer) chain.push(inner);
  const written = chain.reverse().flatMap(({ binders }) => binders.map((binder) => [binder.name, binder] as const));
  return new Map([...scope.fn.params.map(({ name, binder }) => [name, binder] as const), ...written]);
}

/** Where a variable's value is while a scope runs: parameter `index` of the frame `frames` below the running one. */
export interface Address {
  readonly frames: number;
  readonly index: number;
}

/** The rest of a `let` captures only what it uses, but the call that it is part of is always the frame below. */
export function addressOf(binder: Binder, { fn }: Scope): Address | undefined {
  for (let frames = 0, inner: Fn | undefined = fn; inner; frames++) {
    const index = inner.params.findIndex((param) => param.binder === binder);
    if (index >= 0) return { frames, index };
    inner = inner.madeFrom === 'let' ? inner.scopes[0].outer?.fn : undefined;
  }
  return undefined;
}
