import { preorder } from '../../../base/tree.ts';
import { bindersIn, subexpressions } from '../../../haskell/core/parts.ts';
import type { Binder, Expr } from '../../../haskell/core/tree.ts';

const statements = new WeakMap<Expr, Map<Binder, Expr>>();

/** For each variable that a `<-` binds in this expression, the action on its right. */
export function actionsIn(root: Expr): ReadonlyMap<Binder, Expr> {
  let actions = statements.get(root);
  if (actions) return actions;
  actions = new Map();
  for (const expr of preorder(root, subexpressions)) {
    const [action, rest] = expr.kind === 'apply' && expr.style === 'do' ? expr.args : [];
    if (rest?.kind === 'function')
      for (const binder of bindersIn(rest.clauses[0].patterns)) actions.set(binder, action);
  }
  statements.set(root, actions);
  return actions;
}
