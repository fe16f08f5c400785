import { isHuge } from '../../base/constant.ts';
import { DONE, type Halt, stuck } from '../../base/limits.ts';
import { showValue } from '../../fun/core/print-value.ts';
import { Closure, Cons, isLarge, isList, type Value } from '../../fun/core/value.ts';
import { isComparison } from '../../source/operators.ts';
import { applyOperator, BR_NEEDS_BOOLEAN, NOT_NEEDS_BOOLEAN } from '../arithmetic.ts';
import { compareStructures } from '../fun-shared/compare.ts';
import type { Stepper } from '../machine.ts';
import { inCall, tooDeep } from './calls.ts';
import { type Instruction, Op } from './code.ts';
import { Frame, SecdConfig } from './config.ts';
import { dataStep } from './data-step.ts';
import { EMPTY, isOperands, needs, type Operands, push } from './operands.ts';

const noElement = (rule: string, found: Value): Halt =>
  found === null
    ? stuck(
        `rule ${rule} does not apply: the list is empty`,
        'is the `elist` test for it missing, or the wrong way round?',
      )
    : needs(rule, 'a list', found);

/** The rules of the SECD machine, one case for each instruction. */
export function secdRun(bodies: readonly Instruction[], maxDepth: number): Stepper<SecdConfig>['run'] {
  return (from, until, traps, floor) => {
    let { step, env: E, code: C, dump: D, depth } = from;
    let S = from.stack as Operands;
    let halt: Halt | undefined;
    let costly = false;

    running: while (step < until) {
      switch (C.op) {
        // num, bool, nil, fn
        case Op.Push:
          S = push(C.value, S);
          C = C.next;
          break;

        // var
        case Op.Var:
          S = push(E.argument(C.index), S);
          C = C.next;
          break;

        case Op.App: {
          const fn = S.below.top;
          if (!(fn instanceof Closure)) {
            halt = stuck(
              `no call or cav rule applies: APP needs a function under the argument, but has ${showValue(fn, 40)}`,
            );
            break running;
          }
          const applied = fn.with(S.top);
          if (applied.count < applied.fn.params.length) {
            // cav0, cav1, avtav
            S = push(applied, S.below.below);
            C = C.next;
            break;
          }
          // call0, call1, call2
          if (depth >= maxDepth) {
            halt = tooDeep(maxDepth, E, D);
            break running;
          }
          D = new Frame(S.below.below, E, C, D);
          S = EMPTY;
          E = applied;
          C = bodies[applied.fn.index];
          depth++;
          break;
        }

        // const
        case Op.Const:
          if (depth >= maxDepth) {
            halt = tooDeep(maxDepth, E, D);
            break running;
          }
          D = new Frame(S, E, C, D);
          S = EMPTY;
          E = C.value as Closure;
          C = bodies[E.fn.index];
          depth++;
          break;

        // res
        case Op.End:
          if (D === null) {
            halt = DONE;
            break running;
          }
          S = push(S.top, D.stack);
          E = D.env;
          C = D.call.next;
          D = D.dump;
          depth--;
          break;

        // op
        case Op.Operator: {
          const m = S.below.top;
          const n = S.top;
          const isStructure = typeof m !== 'number' && typeof m !== 'bigint' && isComparison(C.operator);
          const result = isStructure ? compareStructures(C.operator, m, n) : applyOperator(C.operator, m, n);
          if (typeof result === 'object') {
            halt = result;
            break running;
          }
          if (typeof m !== 'number' || typeof n !== 'number')
            costly = isHuge(m) || isHuge(n) || (isLarge(m) && isLarge(n));
          S = push(result, S.below.below);
          C = C.next;
          break;
        }

        case Op.Not:
          if (typeof S.top !== 'boolean') {
            halt = NOT_NEEDS_BOOLEAN;
            break running;
          }
          S = push(!S.top, S.below);
          C = C.next;
          break;

        // br
        case Op.Br:
          if (typeof S.top !== 'boolean') {
            halt = BR_NEEDS_BOOLEAN;
            break running;
          }
          C = S.top ? C.whenTrue : C.whenFalse;
          S = S.below;
          break;

        // cons
        case Op.Cons:
          if (!isList(S.top)) {
            halt = needs('cons', 'a list for the tail', S.top);
            break running;
          }
          S = push(new Cons(S.below.top, S.top), S.below.below);
          C = C.next;
          break;

        // hd, tl
        case Op.Hd:
        case Op.Tl:
          if (!(S.top instanceof Cons)) {
            halt = noElement(C.op === Op.Hd ? 'hd' : 'tl', S.top);
            break running;
          }
          S = push(C.op === Op.Hd ? S.top.head : S.top.tail, S.below);
          C = C.next;
          break;

        // elist
        case Op.Elist:
          if (!isList(S.top)) {
            halt = needs('elist', 'a list', S.top);
            break running;
          }
          S = push(S.top === null, S.below);
          C = C.next;
          break;

        // The rules for Haskell's forms.
        default: {
          const after = dataStep(C, S);
          if (!isOperands(after)) {
            halt = C.op === Op.Builtin ? inCall(after, E, D) : after;
            break running;
          }
          costly = C.op === Op.Builtin && isLarge(after.top);
          S = after;
          C = C.next;
        }
      }
      step++;
      if (traps[C.site] === 1 || depth <= floor || costly) break;
    }
    return new SecdConfig(step, S, E, C, D, depth, halt, costly);
  };
}
