import type { Expr, Fn } from '../../fun/core/expr.ts';
import { showValue, type Value } from '../../fun/core/value.ts';
import type { Operator } from '../../source/operators.ts';
import type { Arm, Linked } from '../linked-code.ts';

export enum Op {
  /** A number, a boolean, `NIL` or a function: all push a value that is known when compiling. */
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
  /** The empty code. */
  End,
}

/** Every instruction has every field, so that the stepper's loop sees objects of one shape. */
export class Instruction implements Linked {
  readonly next: Instruction;
  value: Value = null;
  /** For `Var`: the parameter's place. */
  index = 0;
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
      case 'variable':
        return expr.name;
      case 'identifier':
        return expr.fn.name;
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
      { label: 'T', from: this.whenTrue, to: this.next },
      { label: 'F', from: this.whenFalse, to: this.next },
    ];
  }
}
