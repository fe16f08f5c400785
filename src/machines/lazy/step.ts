import { isHuge } from '../../base/constant.ts';
import { DONE, depthLimit, type Halt, isHalt, stuck } from '../../base/limits.ts';
import { applyBuiltin } from '../../fun/core/builtins.ts';
import type { BuiltinUse, Expr, Pack } from '../../fun/core/expr.ts';
import type { Operation } from '../../fun/core/forms.ts';
import { isLarge, type Value } from '../../fun/core/value.ts';
import { isComparison } from '../../source/operators.ts';
import { applyOperator, BR_NEEDS_BOOLEAN } from '../arithmetic.ts';
import type { Stepper } from '../machine.ts';
import { Cell, itemsOf, type Stack } from '../stack.ts';
import { Moment } from './code.ts';
import { Frame, LazyConfig, siteOf, Visit, Waits } from './config.ts';
import { BUSY, type Heap, UNEVALUATED } from './heap.ts';
import { compare, isAlike, match, needs } from './looking.ts';
import {
  Applied,
  around,
  Built,
  Form,
  isWhole,
  type Node,
  Pair,
  partsOf,
  type Ref,
  Thunk,
  type Whnf,
} from './values.ts';

export interface Code {
  /** By the function's index: its body, and for a constant its one thunk. */
  readonly bodies: Node[];
  readonly constants: Thunk[];
}

/** A term as an argument or a part. A variable is the closure that it stands for already. */
function suspend(node: Node, env: Applied, heap: Heap, step: number, made: number): Ref {
  if (node.form === Form.Variable) return env.argument(node.index);
  if (node.form !== Form.Value) return new Thunk(node, env, heap, step, made + 1);
  const thunk = new Thunk(node, NO_ENV, heap, step, 0);
  thunk.forcedAt = thunk.updatedAt = step;
  thunk.value = node.value;
  return thunk;
}

const NO_ENV = Applied.bare(undefined as never);
const named = ({ form }: Node): number => (form === Form.Variable || form === Form.Value ? 0 : 1);

/** The stack with an entry that waits for the value of the first part of `P`. */
const waiting = (waits: Waits, P: Node, E: Visit, S: Frame, held?: Ref): Frame =>
  new Frame(waits, P, P.site + Moment.Resume, E, held, null, S);

/** The marker `#t`. */
const updating = (thunk: Thunk, E: Visit, S: Frame): Frame =>
  new Frame(Waits.Update, thunk.node, thunk.node.site + Moment.Update, E, thunk, null, S);

/** `V op □` in the place of `□ op P2`. */
const havingLeft = (V: Whnf, { node, visit, more, below }: Frame): Frame =>
  new Frame(Waits.Right, node, node.site + Moment.Operate, visit, V, more, below);

/** `□ op c2` in the place of `U op □`. `parts` are c2 and then those that are still to compare. */
const comparing = (parts: Cell<Ref>, { node, visit, below }: Frame): Frame =>
  new Frame(Waits.Left, node, node.site + Moment.Resume, visit, parts.top, parts.below, below);

/** The rules of both machines. With `shares` a thunk is updated with its value, which is all that by need adds. */
export function lazyRun({ bodies, constants }: Code, shares: boolean, maxDepth: number): Stepper<LazyConfig>['run'] {
  return (from, until, traps, floor) => {
    let { step, node: P, ref: C, visit: E, stack: S, made } = from;
    const H = from.heap.writableAt(step);
    let halt: Halt | undefined;
    let costly = false;

    running: while (step < until) {
      if (C === undefined) {
        const { parts } = P;
        switch (P.form) {
          // val
          case Form.Value:
            C = P.value;
            break;

          // var
          case Form.Variable:
            C = E.env.argument(P.index);
            break;

          // const
          case Form.Constant:
            C = constants[P.index];
            break;

          // app
          case Form.Apply:
            S = waiting(Waits.Argument, P, E, S, suspend(parts[1], E.env, H, step, made));
            made += named(parts[1]);
            P = parts[0];
            break;

          // cons
          case Form.Cons:
            C = new Pair(
              suspend(parts[0], E.env, H, step, made),
              suspend(parts[1], E.env, H, step, made + named(parts[0])),
            );
            made += named(parts[0]) + named(parts[1]);
            break;

          // pack
          case Form.Pack: {
            const fields: Ref[] = [];
            for (const part of parts) {
              fields.push(suspend(part, E.env, H, step, made));
              made += named(part);
            }
            C = new Built((P.expr as Pack<Expr>).con, fields);
            break;
          }

          // left
          case Form.Operation:
            S = waiting(Waits.Left, P, E, S);
            P = parts[0];
            break;

          // test
          case Form.If:
            S = waiting(Waits.Test, P, E, S);
            P = parts[0];
            break;

          // match. What nothing matched may have no value, so it is not evaluated.
          case Form.Unary: {
            const { expr } = P;
            if (expr.kind === 'builtin' && expr.name === 'noMatch') {
              halt = stuck(expr.complaint?.('its value') ?? 'nothing matches');
              break running;
            }
            S = waiting(expr.kind === 'builtin' && expr.name !== 'hasValue' ? Waits.Builtin : Waits.Match, P, E, S);
            P = parts[0];
          }
        }
      } else if (C instanceof Thunk) {
        // enter by name, and force by need
        if (shares && H.read(C, step) === BUSY) halt = NEEDS_ITSELF;
        else if (E.depth >= maxDepth) halt = depthLimit(maxDepth);
        if (halt) break;
        E = new Visit(C.env, P, E, C);
        P = C.node;
        if (shares) {
          H.force(C, step);
          S = updating(C, E, S);
        }
        C = undefined;
      } else {
        const V: Whnf = C;
        const { waits, held, more } = S;
        const below = S.below as Frame;
        switch (waits) {
          // grab, call
          case Waits.Argument: {
            if (!(V instanceof Applied)) {
              halt = needs('grab', 'a function', V);
              break running;
            }
            const applied = V.with(held as Ref);
            if (applied.count < applied.fn.params.length) C = applied;
            else if (E.depth >= maxDepth) {
              halt = depthLimit(maxDepth);
              break running;
            } else {
              E = new Visit(applied, P, E, null);
              P = bodies[applied.fn.index];
              C = undefined;
            }
            S = below;
            break;
          }

          // right
          case Waits.Left:
            S = havingLeft(V, S);
            C = held;
            if (held === undefined) P = P.parts[1];
            break;

          // op, parts
          case Waits.Right: {
            const { operator } = P.expr as Operation<Expr>;
            const m = held as Whnf;
            const isPlain = (typeof m === 'number' && more === null) || !isComparison(operator);
            const next = isPlain || !isAlike(m, V) ? null : interleaved(partsOf(m), partsOf(V), more);
            if (next?.below) {
              S = comparing(next.below, S);
              C = next.top;
              break;
            }
            const result = isPlain ? applyOperator(operator, m, V) : compare(operator, m, V);
            if (typeof result === 'object') {
              halt = result;
              break running;
            }
            if (typeof m !== 'number' || typeof V !== 'number') costly = isHuge(m) || isHuge(V);
            C = result;
            S = below;
            break;
          }

          // br
          case Waits.Test:
            if (typeof V !== 'boolean') {
              halt = BR_NEEDS_BOOLEAN;
              break running;
            }
            P = P.parts[V ? 1 : 2];
            C = undefined;
            S = below;
            break;

          // hd, tl, elist, is, field, and op for not and hasValue
          case Waits.Match: {
            const result = match(P.expr, V);
            if (isHalt(result)) {
              halt = result;
              break running;
            }
            C = result;
            S = below;
            break;
          }

          // update
          case Waits.Update: {
            const thunk = held as Thunk;
            H.update(thunk, V, step);
            // No configuration has seen it unevaluated, so its environment need not be kept for rewinding.
            if (thunk.madeAt >= from.step && thunk.heap === H && thunk.number > 0) thunk.env = NO_ENV;
            S = below;
            break;
          }

          // open, part, and op for show and the like
          default: {
            if (waits === Waits.Print && isWhole(V)) {
              halt = DONE;
              break running;
            }
            const outcome = inFull(V, S);
            if (!Array.isArray(outcome)) {
              halt = outcome;
              break running;
            }
            [C, S] = outcome;
            costly = waits === Waits.Builtin && isWhole(V) && isLarge(C as Value);
          }
        }
      }

      step++;
      // A thunk that is done stands for its value, and a value is at the place of the frame that waits for it.
      if (C instanceof Thunk) {
        const content = H.read(C, step);
        if (content !== UNEVALUATED && content !== BUSY) C = content;
      }
      if (C !== undefined && !(C instanceof Thunk)) {
        P = S.node;
        E = S.visit;
      }
      if (traps[siteOf(P, C, S)] === 1 || E.depth <= floor || costly) break;
    }
    return new LazyConfig(step, P, C, E, S, H, made, halt, costly);
  };
}

const NEEDS_ITSELF = stuck(
  'rule force does not apply: this thunk is being evaluated, so its value needs itself',
  'it has no value; is a definition circular?',
);

const interleaved = (lefts: readonly Ref[], rights: readonly Ref[], rest: Stack<Ref>): Stack<Ref> =>
  lefts.reduceRight<Stack<Ref>>((pairs, left, index) => new Cell(left, new Cell(rights[index], pairs)), rest);

/** The next C and S for a frame that needs all of a value. */
function inFull(value: Whnf, frame: Frame): [Ref, Frame] | Halt {
  const { waits, node, site, visit, held, more } = frame;
  const below = frame.below as Frame;
  const onwards = (whole: Whnf, done: Stack<Ref>, stack: Frame): [Ref, Frame] | Halt => {
    const [parts, values] = [partsOf(whole), [...itemsOf(done)].reverse() as Value[]];
    if (values.length < parts.length)
      return [parts[values.length], new Frame(Waits.Part, node, site, visit, whole, done, stack)];
    const built = around(whole, values);
    return built === undefined ? needs('part', 'a list for the tail', value) : [built, stack];
  };
  if (!isWhole(value)) return onwards(value, null, frame);
  if (waits === Waits.Part) return onwards(held as Whnf, new Cell<Ref>(value, more), below);
  const result = applyBuiltin(node.expr as BuiltinUse<Expr>, value);
  return isHalt(result) ? result : [result, below];
}
