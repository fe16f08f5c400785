import { type Halt, isHalt } from '../../base/limits.ts';
import { applyBuiltin } from '../../fun/core/builtins.ts';
import type { BuiltinUse, Expr } from '../../fun/core/expr.ts';
import { Data, type Value } from '../../fun/core/value.ts';
import { type Instruction, Op } from './code.ts';
import { needs, type Operands, push } from './operands.ts';

/** The rules that Haskell's forms add. Each changes only the stack, and gives that, or why it does not apply. */
export function dataStep(C: Instruction, S: Operands): Operands | Halt {
  switch (C.op) {
    // pack
    case Op.Pack: {
      const fields = new Array<Value>(C.con.arity);
      let rest = S;
      for (let index = fields.length - 1; index >= 0; index--, rest = rest.below) fields[index] = rest.top;
      return push(new Data(C.con, fields), rest);
    }

    // is
    case Op.Is:
      if (S.top instanceof Data && S.top.con.type === C.con.type) return push(S.top.con === C.con, S.below);
      return needs('is', `a value of type ${C.con.type.name}`, S.top);

    // field
    case Op.Field:
      if (S.top instanceof Data && S.top.con === C.con) return push(S.top.fields[C.index], S.below);
      return needs('field', `a value made by ${C.con.name}`, S.top);

    // op, for `show` and the like. No rule applies to `error`.
    default: {
      const result = applyBuiltin(C.expr as BuiltinUse<Expr>, S.top);
      return isHalt(result) ? result : push(result, S.below);
    }
  }
}
