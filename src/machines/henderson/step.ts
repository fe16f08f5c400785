import { isHuge } from '../../base/constant.ts';
import type { Dialect } from '../../lisp/dialect.ts';
import { isTrue, NIL, Pair } from '../../lisp/sexp.ts';
import type { Stepper } from '../machine.ts';
import { Cell } from '../stack.ts';
import { bodyOf } from './closures.ts';
import { Op } from './code.ts';
import { Call, Closure, HendersonConfig, isPlaceholder, Join, Link, NOT_YET } from './config.ts';
import { whyHalted } from './halts.ts';
import { areSame, calculate, carOf, locate, truth } from './operations.ts';

/** The rules of Henderson's machine, one case for each instruction. Where none applies, `whyHalted` says why. */
export function hendersonRun(dialect: Dialect, maxDepth: number): Stepper<HendersonConfig>['run'] {
  const { topIsLeft } = dialect;
  return (from, until, traps, floor) => {
    let { step, stack: S, env: E, code: C, dump: D, depth } = from;
    const { askedAt } = from;
    let costly = false;
    if (step >= until) return from;

    running: for (;;) {
      switch (C.op) {
        case Op.LD: {
          const x = locate(E, C.frame, C.item, askedAt ?? step);
          if (x === undefined) break running;
          S = new Cell(x, S);
          C = C.next;
          break;
        }

        case Op.LDC:
        case Op.NIL:
          S = new Cell(C.operand, S);
          C = C.next;
          break;

        case Op.LDF:
          S = new Cell(new Closure(C.operand, E, C.body), S);
          C = C.next;
          break;

        case Op.AP: {
          if (S === null || S.below === null || depth >= maxDepth) break running;
          const body = bodyOf(S.top, C, dialect);
          if (body === undefined) break running;
          D = new Call(S.below.below, E, C, D);
          E = new Link(S.below.top, (S.top as Pair).cdr, askedAt === undefined ? step + 1 : 0, false);
          S = null;
          C = body;
          depth++;
          break;
        }

        case Op.RTN:
          if (S === null || !(D instanceof Call)) break running;
          S = new Cell(S.top, D.stack);
          E = D.env;
          C = D.by.next;
          D = D.dump;
          depth--;
          break;

        case Op.DUM:
          E = new Link(NIL, E, NOT_YET, true);
          C = C.next;
          break;

        case Op.RAP: {
          if (S === null || S.below === null || depth >= maxDepth) break running;
          const body = bodyOf(S.top, C, dialect);
          if (body === undefined || !isPlaceholder(E, askedAt ?? step) || (S.top as Pair).cdr !== E) break running;
          D = new Call(S.below.below, E.cdr, C, D);
          E.car = S.below.top;
          E.since = askedAt === undefined ? step + 1 : 0;
          S = null;
          C = body;
          depth++;
          break;
        }

        case Op.SEL:
          if (S === null) break running;
          D = new Join(C, D);
          C = isTrue(S.top) ? C.whenTrue : C.whenFalse;
          S = S.below;
          break;

        case Op.JOIN:
          if (!(D instanceof Join)) break running;
          C = D.by.next;
          D = D.dump;
          break;

        case Op.CAR:
        case Op.CDR: {
          if (S === null || !(S.top instanceof Pair)) break running;
          const half = C.op === Op.CAR ? carOf(S.top, askedAt ?? step) : S.top.cdr;
          if (half === undefined) break running;
          S = new Cell(half, S.below);
          C = C.next;
          break;
        }

        case Op.ATOM:
        case Op.NULL:
          if (S === null) break running;
          S = new Cell(truth(C.op === Op.ATOM ? !(S.top instanceof Pair) : S.top === NIL), S.below);
          C = C.next;
          break;

        case Op.CONS:
          if (S === null || S.below === null) break running;
          S = new Cell(new Pair(S.top, S.below.top), S.below.below);
          C = C.next;
          break;

        case Op.EQ:
          if (S === null || S.below === null) break running;
          S = new Cell(truth(areSame(S.top, S.below.top)), S.below.below);
          C = C.next;
          break;

        case Op.STOP:
        case Op.End:
        case Op.Faulty:
          break running;

        // ADD, SUB, MUL, DIV, REM and the comparisons
        default: {
          if (S === null || S.below === null) break running;
          const a = S.top;
          const b = S.below.top;
          const result = topIsLeft ? calculate(C.op, a, b) : calculate(C.op, b, a);
          if (result === undefined) break running;
          costly = isHuge(a) || isHuge(b);
          S = new Cell(result, S.below.below);
          C = C.next;
        }
      }
      step++;
      if (step >= until || traps[C.site] === 1 || depth <= floor || costly)
        return new HendersonConfig(step, S, E, C, D, depth, askedAt, undefined, costly);
    }
    const last = new HendersonConfig(step, S, E, C, D, depth, askedAt, undefined, false);
    return Object.assign(last, { halt: whyHalted(last, dialect, maxDepth) });
  };
}
