import { base } from '../../../haskell/core/globals.ts';
import type { Application, Expr } from '../../../haskell/core/tree.ts';
import { Form, type Node, type Progress } from '../code.ts';
import { type Call, cellAt, type Env } from '../values.ts';
import { contextOf } from './clauses.ts';
import { conditional, infix } from './forms.ts';
import { HeapReader } from './heap.ts';
import { partAt } from './pattern-parts.ts';
import { alias, at, atom, cell, marked, type Name, open, passing, type Shape, Term, termOf } from './term.ts';

type InMatch = Extract<Progress, { clause: number }>;
type InComprehension = Extract<Progress, { rest: Node }>;

export const isAlways = (test: Expr): boolean =>
  (test.kind === 'global' && test.name === base('otherwise')) ||
  (test.kind === 'constructor' && test.name === base('True'));

/** Reads a node, which may be part of the way through a match or a comprehension. */
export abstract class ProgressReader extends HeapReader {
  /** The code at `node`, whose scope may be outside that of `from`. */
  private after(node: Node, from: Node, env: Env): Term {
    return new Term(() => this.place(node, cellAt(env, from.scope.size - node.scope.size)));
  }

  /** `hole` is what has come so far of the part that it evaluates first. */
  protected place(node: Node, env: Env, hole?: Term, marksOwnPart = false): Shape {
    const { form, progress, expr } = node;
    const first = (): Term => hole ?? this.after(node.parts[0], node, env);
    const part = partAt({ node, env }, this.constants);
    if (part) return this.part(part);
    if (progress && 'rest' in progress) return this.comprehensionAt(progress, node, env, hole, marksOwnPart);
    if (form === Form.If) {
      const [whenTrue, whenFalse] = [this.after(node.next, node, env), this.after(node.otherwise, node, env)];
      return progress && isAlways(node.parts[0].expr)
        ? alias(whenTrue)
        : conditional(first(), whenTrue, whenFalse, expr);
    }
    if (progress) return this.matchAt(progress, node, env);
    if (form === Form.Native) return this.callOf(env as Call);
    if (form === Form.Seq && expr.kind !== 'apply')
      return infix(this.spelling.ofBase('seq'), first(), this.after(node.next, node, env));
    const context = contextOf(node.scope, env);
    return hole ? this.application(expr as Application, context, [hole]) : this.shapeOf(expr, context);
  }

  /** The clauses from `index` on. For a function that is the call again, as those before have failed. */
  private clausesFrom(index: number, { of, start }: InMatch, node: Node, inner: Env): Shape {
    const env = cellAt(inner, node.scope.size - start.size);
    if (of.kind === 'function') return this.callOf(env as Call);
    const subject = of.of === 'guards' ? undefined : this.ref(env.value);
    return this.choice(of, subject, of.clauses.slice(index), contextOf(start, env));
  }

  private matchAt(progress: InMatch, node: Node, env: Env): Shape {
    const { of, clause: index, guard, qualifier = 0 } = progress;
    if (guard === undefined) return this.clausesFrom(index, progress, node, env);
    const context = contextOf(node.scope, env);
    const { guards, where } = of.clauses[index];
    const left = [
      { ...guards[guard], qualifiers: guards[guard].qualifiers.slice(qualifier) },
      ...guards.slice(guard + 1),
    ];
    const rest = (): Term => {
      if (left[0].qualifiers.length === 0) return this.code(left[0].body, context);
      const binds: Name[] = [];
      const pieces = this.guards(
        left,
        '->',
        context,
        binds,
        node.form === Form.Clause ? this.ref(env.value) : undefined,
      );
      const isLast = index === of.clauses.length - 1;
      const others = isLast
        ? []
        : ['; _ -> ', passing(new Term(() => this.clausesFrom(index + 1, progress, node, env)))];
      return termOf({ ...open('case () of { _', ...pieces, ...others, ' }'), binds });
    };
    return progress.qualifier === undefined ? this.letIn(where, context, rest) : alias(rest());
  }

  /** `[e | the qualifiers that are left] ++ the rest` */
  private comprehensionAt(
    progress: InComprehension,
    node: Node,
    env: Env,
    hole: Term | undefined,
    isMarked: boolean,
  ): Shape {
    const { of, qualifier } = progress;
    const { form } = node;
    const context = contextOf(node.scope, env);
    const isLast = progress.rest.form === Form.List;
    const rest = this.after(progress.rest, node, env);
    if (form === Form.Yield) return cell(this.code(of.element, context), rest);
    const binds: Name[] = [];
    const isEquality = form === Form.If && of.qualifiers[qualifier].kind === 'from';
    const test = isEquality ? [at(hole ?? this.after(node.parts[0], node, env), 0)] : [];
    const left = of.qualifiers.slice(qualifier + test.length);
    const subject = form === Form.Draw ? this.ref(env.value) : isEquality ? undefined : hole;
    const qualifiers = [
      ...test,
      test.length > 0 && left.length > 0 ? ', ' : '',
      ...this.qualifiers(left, context, binds, subject),
    ];
    const own = termOf({
      ...atom('[', at(this.code(of.element, context)), ' | ', ...qualifiers, ']'),
      binds,
    });
    const shown = isMarked ? marked(own) : own;
    // The test of a number has the generator itself to go back to.
    const following = isEquality ? this.after(node.otherwise, node, env) : rest;
    return isLast && !isEquality ? alias(shown) : infix(this.spelling.ofBase('++'), shown, following);
  }
}
