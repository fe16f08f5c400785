import { preorder } from '../../base/tree.ts';
import type { Expr, Fn } from './expr.ts';
import { subterms } from './term.ts';

/** Every expression that a run of `main` can come to. */
export function* reachableFrom(main: Fn): Generator<Expr> {
  const functions = new Set([main]);
  for (const { body } of functions)
    for (const expr of preorder<Expr>(body, subterms)) {
      if (expr.kind === 'identifier') functions.add(expr.fn);
      yield expr;
    }
}
