import { isHuge } from '../../base/constant.ts';
import { DONE, type Halt } from '../../base/limits.ts';
import { applyOperator, BR_NEEDS_BOOLEAN, NOT_NEEDS_BOOLEAN } from '../arithmetic.ts';
import { CssConfig, NOTHING_TO_STORE, print, unsetLocation } from '../css-shared/config.ts';
import { Action } from '../css-shared/site.ts';
import { read, write } from '../css-shared/store.ts';
import { Cell } from '../stack.ts';
import { Code } from './code.ts';

/** The rules of the interpreted CSS machine, one case for each head of the code. */
export function run(from: CssConfig<Code>, until: number, traps: Uint8Array, floor: number): CssConfig<Code> {
  let { step, code: C, stack: S, state: s, channels } = from;
  let halt: Halt | undefined;
  let costly = false;

  while (step < until) {
    const { head } = C;
    let { rest } = C;
    switch (head.action) {
      // split: `P1 op P2` becomes `P2 : P1 : op`, and `not P` becomes `P : not`
      case Action.Split:
        rest = new Code(head.p1, new Code(head.last, rest));
        if (head.last.action === Action.Operator) rest = new Code(head.p2, rest);
        break;

      // assign: `P : STO(l)`. output: `P : PRINT`. if: `P : BR(P1, P2)`. while: `P1 : BR((P2; while P1 do P2), skip)`
      case Action.Assign:
      case Action.Output:
      case Action.If:
      case Action.Loop:
        rest = new Code(head.p1, new Code(head.last, rest));
        break;

      // seq: `P1 : P2`
      case Action.Seq:
        rest = new Code(head.p1, new Code(head.p2, rest));
        break;

      // const
      case Action.Push:
        S = new Cell(head.value, S);
        break;

      // loc
      case Action.Fetch: {
        const value = read(s, head.slot);
        if (value === undefined) halt = unsetLocation('loc', head);
        else S = new Cell(value, S);
        break;
      }

      // skip
      case Action.Skip:
        break;

      // op
      case Action.Operator: {
        const result = applyOperator(head.operator, S?.top, S?.below?.top);
        costly = isHuge(S?.top) || isHuge(S?.below?.top);
        if (typeof result === 'object') halt = result;
        else S = new Cell(result, S?.below?.below ?? null);
        break;
      }

      case Action.Not:
        if (typeof S?.top !== 'boolean') halt = NOT_NEEDS_BOOLEAN;
        else S = new Cell(!S.top, S.below);
        break;

      // sto
      case Action.Sto:
        if (S === null) halt = NOTHING_TO_STORE;
        else {
          s = write(s, from.state, head.slot, S.top);
          S = S.below;
        }
        break;

      // br
      case Action.Br:
        if (typeof S?.top !== 'boolean') halt = BR_NEEDS_BOOLEAN;
        else {
          rest = new Code(S.top ? head.p1 : head.p2, rest);
          S = S.below;
        }
        break;

      // read
      case Action.Read:
        if (channels.next === undefined) halt = channels.exhausted('read');
        else [S, channels] = [new Cell(channels.next, S), channels.afterReading()];
        break;

      // print
      case Action.Print: {
        const after = print(head, S, channels);
        costly = isHuge(S?.top);
        if (Array.isArray(after)) [channels, S] = after;
        else halt = after;
        break;
      }

      case Action.End:
        halt = DONE;
        break;
    }
    if (halt) break;
    C = rest;
    step++;
    if (traps[C.head.site] === 1 || C.head.depth <= floor || costly) break;
  }
  return new CssConfig(step, C, C.head, S, s, channels, halt, costly);
}
