import { preorder } from '../../base/tree.ts';
import { subexpressions } from '../../haskell/core/parts.ts';
import type { Binder, Expr } from '../../haskell/core/tree.ts';
import { Form, type Node, type Routine, type Scope } from './code.ts';
import { cellsOf } from './linking/scopes.ts';

// Which cells of its environment some code can still read. A cell is known by the size of its scope, which is the same
// from wherever it is seen.

/** Innermost first. */
export type Live = readonly number[];

const inOrder = (cells: ReadonlySet<number>): Live => [...cells].sort((a, b) => b - a);

/** Adds the cells that an expression names, and those that its overloaded local functions do. */
function addNamed(root: Expr, scope: Scope, live: Set<number>): void {
  const named = new Set<Binder>();
  const scan = (expr: Expr): void => {
    for (const part of preorder(expr, subexpressions)) if (part.kind === 'local') named.add(part.binder);
  };
  scan(root);
  const cells = new Map([...cellsOf(scope)].map((cell) => [cell.binder, cell]));
  for (const binder of named) {
    const cell = cells.get(binder);
    if (cell) live.add(cell.size);
    if (cell?.generic) scan(cell.generic.binding.body);
  }
}

function liveFrom(roots: readonly Node[], size: number): Live {
  const live = new Set<number>();
  // A generator that is reached from outside reads a list that has yet to be made; from inside, the rest of its own.
  const reached = new Set(roots);
  const limits = new Map(roots.map((root) => [root, Math.min(size, root.scope.size)]));
  for (const node of reached) {
    const { form, scope } = node;
    const limit = limits.get(node) ?? size;
    const own = new Set<number>();
    if (form === Form.Variable) own.add(scope.size - node.index);
    else if (form === Form.Function || form === Form.Overloaded) addNamed(node.expr, scope, own);
    else if (form === Form.Clause || form === Form.Draw || form === Form.Native) own.add(scope.size);
    for (const cell of own) if (cell <= limit) live.add(cell);
    for (const next of [...node.parts, node.next, node.otherwise]) {
      if (!next || reached.has(next)) continue;
      reached.add(next);
      limits.set(next, Math.min(limit, next.scope.size));
    }
  }
  return inOrder(live);
}

function stillToRun(node: Node, form: Form): Node[] {
  if (form < Form.Update || form === Form.Rematch || form === Form.Redraw || form === Form.Retry) return [node];
  if (form === Form.Branch) return [node.next, node.otherwise];
  if (form === Form.AfterSeq) return [node.next];
  return form === Form.Left ? [node.parts[1]] : [];
}

/** For a node that is to be evaluated, or that waits as `form` says. */
export function liveAt(node: Node, form = node.form): Live {
  node.live ??= [];
  node.live[form] ??= liveFrom(stillToRun(node, form), node.scope.size);
  return node.live[form];
}

export function liveIn(routine: Routine): Live {
  if (!routine.live) {
    const live = new Set<number>();
    if (routine.expr && routine.scope) addNamed(routine.expr, routine.scope, live);
    routine.live = inOrder(live);
  }
  return routine.live;
}
