import { Ancestry } from '../../base/tree.ts';
import type { Expr, Fn } from '../../fun/core/expr.ts';
import { subterms } from '../../fun/core/term.ts';
import { type Instruction, Op } from './code.ts';

const ancestries = new WeakMap<Fn, Ancestry<Expr>>();

export function ancestryOf(fn: Fn): Ancestry<Expr> {
  const ancestry = ancestries.get(fn) ?? new Ancestry<Expr>(fn.body, subterms);
  ancestries.set(fn, ancestry);
  return ancestry;
}

/** An expression whose part number `at` is being evaluated. The values of the parts before that are on the stack. */
export interface Waiting {
  readonly expr: Expr;
  readonly at: number;
}

/** The expressions around `inner` that still have work to do, innermost first. An `if` that has chosen has none. */
export function* waitingAround(inner: Expr, fn: Fn): Generator<Waiting> {
  const ancestry = ancestryOf(fn);
  for (let part = inner, expr = ancestry.parentOf(part); expr; part = expr, expr = ancestry.parentOf(part)) {
    const at = subterms(expr).indexOf(part);
    if (expr.kind !== 'if' || at === 0) yield { expr, at };
  }
}

/** How many parts of its expression an instruction finds on the stack. */
export const operandCount = ({ op, expr }: Instruction): number => (op === Op.Br ? 1 : subterms(expr).length);

/**
 * For each stack entry, top first: whether the entry above hangs from it. That one must be its argument, or the function
 * at the head of its argument; an operand that is only on the way to the argument starts a tree of its own.
 */
export function* holdsEntryAbove(code: Instruction): Generator<boolean> {
  if (code.op === Op.End) return;
  for (let part = operandCount(code) - 1; part >= 0; part--) yield code.op === Op.App && part === 0;
  let isHead = code.op === Op.App;
  for (const { expr, at } of waitingAround(code.expr, code.fn)) {
    const isApplication = expr.kind === 'apply';
    for (let part = 0; part < at; part++) yield isApplication && isHead;
    isHead = isApplication && (isHead || at > 0);
  }
}
