import { beat } from '../../base/heartbeat.ts';
import { type Recursion, recurse } from '../../base/recursion.ts';
import type { Expr, Fn } from '../../fun/core/expr.ts';
import { subterms } from '../../fun/core/term.ts';
import { Closure, listOfText } from '../../fun/core/value.ts';
import { Instruction, Op } from './code.ts';

const PRIMITIVE_OPS = { hd: Op.Hd, tl: Op.Tl, elist: Op.Elist, not: Op.Not } as const;

/** `[[E]]`, for an expression that can use the parameters of `fn`. Each instruction is added to `sites`, if given. */
export function compile(body: Expr, fn: Fn, sites?: Instruction[]): Instruction {
  function emit(op: Op, expr: Expr, next?: Instruction, fields?: Partial<Instruction>): Instruction {
    const instruction = Object.assign(new Instruction(op, sites ? sites.length + 1 : 0, expr, fn, next), fields);
    sites?.push(instruction);
    beat();
    return instruction;
  }

  // The code for any form but `if` is the code for each of its parts in turn, and then this instruction.
  function last(expr: Exclude<Expr, { kind: 'if' }>, next: Instruction): Instruction {
    switch (expr.kind) {
      case 'constant':
        return emit(Op.Push, expr, next, { value: expr.value });
      case 'nil':
        return emit(Op.Push, expr, next, { value: null });
      case 'variable':
        return emit(Op.Var, expr, next, { index: expr.index });
      case 'identifier':
        return emit(expr.fn.params.length > 0 ? Op.Push : Op.Const, expr, next, { value: Closure.bare(expr.fn) });
      case 'apply':
        return emit(Op.App, expr, next);
      case 'op':
        return emit(Op.Operator, expr, next, { operator: expr.operator });
      case 'cons':
        return emit(Op.Cons, expr, next);
      case 'primitive':
        return emit(PRIMITIVE_OPS[expr.primitive], expr, next);
      // The rest are for Haskell's forms.
      case 'string':
        return emit(Op.Push, expr, next, { value: listOfText(expr.text) });
      case 'pack':
        return emit(Op.Pack, expr, next, { con: expr.con });
      case 'is':
        return emit(Op.Is, expr, next, { con: expr.con });
      case 'field':
        return emit(Op.Field, expr, next, { con: expr.con, index: expr.index });
      case 'builtin':
        return emit(Op.Builtin, expr, next);
    }
  }

  // `[[whole]] : next`, built from the back.
  function* before(whole: Expr, next: Instruction): Recursion<Instruction> {
    let code = next;
    const pending = [whole];
    for (let expr = pending.pop(); expr; expr = pending.pop()) {
      if (expr.kind === 'if') {
        const whenTrue = yield before(expr.whenTrue, code);
        const whenFalse = yield before(expr.whenFalse, code);
        code = emit(Op.Br, expr, code, { whenTrue, whenFalse });
      } else code = last(expr, code);
      for (const part of expr.kind === 'if' ? [expr.test] : subterms(expr)) pending.push(part);
    }
    return code;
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
