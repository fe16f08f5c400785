import { showConstant } from '../../base/constant.ts';
import { type Constructor, isTuple, prefixName, tupleOf } from '../../fun/core/data.ts';
import type { Expr, Fn } from '../../fun/core/expr.ts';
import { printExpr } from '../../fun/core/print.ts';
import { showValue } from '../../fun/core/print-value.ts';
import type { Value } from '../../fun/core/value.ts';
import type { Operator } from '../../source/operators.ts';
import type { Arm, Linked } from '../linked-code.ts';

export enum Op {
  /** A constant, a string, `NIL` or a function: all push a value that is known when compiling. */
  Push,
  Var,
  Const,
  App,
  Operator,
  Not,
  Cons,
  Hd,
  Tl,
  Elist,
  Br,
  Pack,
  Is,
  Field,
  Builtin,
  /** The empty code. */
  End,
}

const UNIT = tupleOf(0);

/** Every instruction has every field, so that the stepper's loop sees objects of one shape. */
export class Instruction implements Linked {
  readonly next: Instruction;
  value: Value = null;
  /** For `Var`: the parameter's place. For `Field`: the field's. */
  index = 0;
  con: Constructor = UNIT;
  operator: Operator = '+';
  whenTrue: Instruction = this;
  whenFalse: Instruction = this;

  /** `expr` is what it was compiled from, within the body of `fn`. */
  constructor(
    readonly op: Op,
    readonly site: number,
    readonly expr: Expr,
    readonly fn: Fn,
    next?: Instruction,
  ) {
    this.next = next ?? this;
  }

  name(limit: number): string {
    const { expr } = this;
    switch (expr.kind) {
      case 'constant':
        return showValue(expr.value, limit);
      case 'string':
        return printExpr(expr, { limit });
      case 'variable':
        return prefixName(expr.name);
      case 'identifier':
        return prefixName(expr.fn.name);
      case 'pack':
        return isTuple(expr.con) ? `PACK${expr.con.name}` : `PACK(${expr.con.name})`;
      case 'is':
        return `IS(${expr.con.name})`;
      case 'field':
        return `FIELD(${expr.index + 1})`;
      case 'builtin':
        return `OP(${expr.name})`;
      case 'op':
        return `OP(${expr.operator})`;
      case 'primitive':
        return expr.primitive === 'not' ? 'OP(not)' : expr.primitive.toUpperCase();
      default:
        return { nil: 'NIL', apply: 'APP', cons: 'CONS', if: 'BR' }[expr.kind];
    }
  }

  arms(): Arm[] {
    if (this.op !== Op.Br) return [];
    return [
      { label: showConstant(true), from: this.whenTrue, to: this.next },
      { label: showConstant(false), from: this.whenFalse, to: this.next },
    ];
  }
}
