import { type Recursion, recurse } from '../../base/recursion.ts';
import type { Expr, Fn } from '../../fun/core/expr.ts';
import { subterms } from '../../fun/core/term.ts';
import { Data, listOfText } from '../../fun/core/value.ts';
import { Applied, Form, Node, type Whnf } from './values.ts';

/** Each node has a site for each thing that can happen to it. This is the distance from its first. */
export enum Moment {
  Evaluate,
  /** Its frame is given a value. */
  Resume,
  /** An operator is given its second. */
  Operate,
  Force,
  Update,
}

export const MOMENTS = 5;

function valueOfLeaf(expr: Expr): Whnf | undefined {
  switch (expr.kind) {
    case 'constant':
      return expr.value;
    case 'nil':
      return null;
    case 'string':
      return listOfText(expr.text);
    case 'identifier':
      return expr.fn.params.length > 0 ? Applied.bare(expr.fn) : undefined;
    default:
      return expr.kind === 'pack' && expr.fields.length === 0 ? new Data(expr.con, []) : undefined;
  }
}

const FORMS: Readonly<Record<string, Form>> = {
  ...{ variable: Form.Variable, identifier: Form.Constant, apply: Form.Apply, cons: Form.Cons },
  ...{ pack: Form.Pack, op: Form.Operation, if: Form.If },
};

/** Each node is added to `nodes`, if given. */
export function compile(body: Expr, fn: Fn, nodes?: Node[]): Node {
  function* visit(expr: Expr): Recursion<Node> {
    const parts: Node[] = [];
    for (const part of subterms(expr)) parts.push(yield visit(part));
    const value = valueOfLeaf(expr);
    const form = value === undefined ? (FORMS[expr.kind] ?? Form.Unary) : Form.Value;
    const index = expr.kind === 'variable' ? expr.index : expr.kind === 'identifier' ? expr.fn.index : 0;
    const node = new Node(form, nodes ? (nodes.length + 1) * MOMENTS : 0, expr, fn, parts, index, value ?? null);
    nodes?.push(node);
    return node;
  }
  return recurse(visit(body));
}
