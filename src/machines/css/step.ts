import { isHuge } from '../../base/constant.ts';
import { DONE, type Halt } from '../../base/limits.ts';
import { applyOperator, BR_NEEDS_BOOLEAN, NOT_NEEDS_BOOLEAN } from '../arithmetic.ts';
import { CssConfig, NOTHING_TO_STORE, print, unsetLocation } from '../css-shared/config.ts';
import { Action } from '../css-shared/site.ts';
import { read, write } from '../css-shared/store.ts';
import { Cell } from '../stack.ts';
import type { Instruction } from './code.ts';

/** The rules of the compiled CSS machine, one case for each instruction. */
export function run(
  from: CssConfig<Instruction>,
  until: number,
  traps: Uint8Array,
  floor: number,
): CssConfig<Instruction> {
  let { step, code: C, stack: S, state: s, channels } = from;
  let halt: Halt | undefined;
  let costly = false;

  running: while (step < until) {
    switch (C.action) {
      case Action.Push:
        S = new Cell(C.value, S);
        C = C.next;
        break;

      case Action.Fetch: {
        const value = read(s, C.slot);
        if (value === undefined) {
          halt = unsetLocation('fetch', C);
          break running;
        }
        S = new Cell(value, S);
        C = C.next;
        break;
      }

      case Action.Operator: {
        const n1 = S?.top;
        const n2 = S?.below?.top;
        const result = applyOperator(C.operator, n1, n2);
        if (typeof result === 'object') {
          halt = result;
          break running;
        }
        if (typeof n1 !== 'number' || typeof n2 !== 'number') costly = isHuge(n1) || isHuge(n2);
        S = new Cell(result, S?.below?.below ?? null);
        C = C.next;
        break;
      }

      case Action.Not:
        if (typeof S?.top !== 'boolean') {
          halt = NOT_NEEDS_BOOLEAN;
          break running;
        }
        S = new Cell(!S.top, S.below);
        C = C.next;
        break;

      case Action.Skip:
        C = C.next;
        break;

      case Action.Sto:
        if (S === null) {
          halt = NOTHING_TO_STORE;
          break running;
        }
        s = write(s, from.state, C.slot, S.top);
        S = S.below;
        C = C.next;
        break;

      case Action.Br:
        if (typeof S?.top !== 'boolean') {
          halt = BR_NEEDS_BOOLEAN;
          break running;
        }
        C = S.top ? C.whenTrue : C.whenFalse;
        S = S.below;
        break;

      case Action.Loop:
        C = C.unfolded;
        break;

      case Action.Read:
        if (channels.next === undefined) {
          halt = channels.exhausted('read');
          break running;
        }
        S = new Cell(channels.next, S);
        channels = channels.afterReading();
        C = C.next;
        break;

      case Action.Print: {
        const after = print(C, S, channels);
        if (!Array.isArray(after)) {
          halt = after;
          break running;
        }
        costly = isHuge(S?.top);
        [channels, S] = after;
        C = C.next;
        break;
      }

      default:
        halt = DONE;
        break running;
    }
    step++;
    if (traps[C.site] === 1 || C.depth <= floor || costly) break;
  }
  return new CssConfig(step, C, C, S, s, channels, halt, costly);
}
