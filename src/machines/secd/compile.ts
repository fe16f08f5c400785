import { type Recursion, recurse } from '../../base/recursion.ts';
import type { Expr, Fn } from '../../fun/core/expr.ts';
import { Closure, listOfText } from '../../fun/core/value.ts';
import { Instruction, Op } from './code.ts';

const PRIMITIVE_OPS = { hd: Op.Hd, tl: Op.Tl, elist: Op.Elist, not: Op.Not } as const;

/** `[[E]]`, for an expression that can use the parameters of `fn`. Each instruction is added to `sites`, if given. */
export function compile(body: Expr, fn: Fn, sites?: Instruction[]): Instruction {
  function emit(op: Op, expr: Expr, next?: Instruction, fields: Partial<Instruction> = {}): Instruction {
    const instruction = Object.assign(new Instruction(op, sites ? sites.length + 1 : 0, expr, fn, next), fields);
    sites?.push(instruction);
    return instruction;
  }

  // `[[expr]] : next`, built from the back.
  function* before(expr: Expr, next: Instruction): Recursion<Instruction> {
    switch (expr.kind) {
      case 'constant':
        return emit(Op.Push, expr, next, { value: expr.value });
      case 'string':
        return emit(Op.Push, expr, next, { value: listOfText(expr.text) });
      case 'nil':
        return emit(Op.Push, expr, next, { value: null });
      case 'variable':
        return emit(Op.Var, expr, next, { index: expr.index });
      case 'identifier':
        return emit(expr.fn.params.length > 0 ? Op.Push : Op.Const, expr, next, { value: Closure.bare(expr.fn) });
      case 'apply':
        return yield before(expr.fn, yield before(expr.argument, emit(Op.App, expr, next)));
      case 'op':
        return yield before(
          expr.left,
          yield before(expr.right, emit(Op.Operator, expr, next, { operator: expr.operator })),
        );
      case 'cons':
        return yield before(expr.head, yield before(expr.tail, emit(Op.Cons, expr, next)));
      case 'primitive':
        return yield before(expr.operand, emit(PRIMITIVE_OPS[expr.primitive], expr, next));
      case 'pack': {
        let code = emit(Op.Pack, expr, next, { con: expr.con });
        for (const field of expr.fields.toReversed()) code = yield before(field, code);
        return code;
      }
      case 'is':
        return yield before(expr.operand, emit(Op.Is, expr, next, { con: expr.con }));
      case 'field':
        return yield before(expr.operand, emit(Op.Field, expr, next, { con: expr.con, index: expr.index }));
      case 'builtin':
        return yield before(expr.operand, emit(Op.Builtin, expr, next));
      case 'if': {
        const whenTrue = yield before(expr.whenTrue, next);
        const whenFalse = yield before(expr.whenFalse, next);
        return yield before(expr.test, emit(Op.Br, expr, next, { whenTrue, whenFalse }));
      }
    }
  }
  return recurse(before(body, emit(Op.End, body)));
}

/** A whole program's code. */
export interface Compiled {
  /** The first instruction of each function, by its index. */
  readonly bodies: Instruction[];
  /** Site n is at index n - 1. */
  readonly sites: readonly Instruction[];
}

export function compileProgram(functions: readonly Fn[]): Compiled {
  const sites: Instruction[] = [];
  return { bodies: functions.map((fn) => compile(fn.body, fn, sites)), sites };
}
