import { Closure, type Value } from '../../../fun/core/value.ts';
import { type Instruction, Op } from '../code.ts';
import type { SecdConfig } from '../config.ts';

/** By the kind of argument: no function, a bare function, a function with arguments. */
export const CALL_RULES = ['call0', 'call1', 'call2'];
export const CAV_RULES = ['cav0', 'cav1', 'avtav'];

export const ARGUMENT_KINDS = ['no function', 'a bare function', 'an application value'];

export const kindOf = (argument: Value): number => (argument instanceof Closure ? Math.min(2, argument.count + 1) : 0);

/** The rule for an instruction; `APP` has several, and the stack picks one. */
export function ruleFor({ op, expr }: Instruction): string {
  if (op === Op.End) return 'res';
  switch (expr.kind) {
    case 'constant':
      return typeof expr.value === 'boolean' ? 'bool' : typeof expr.value === 'string' ? 'char' : 'num';
    case 'pack':
    case 'is':
    case 'field':
      return expr.kind;
    case 'identifier':
      return op === Op.Const ? 'const' : 'fn';
    case 'primitive':
      return expr.primitive === 'not' ? 'op' : expr.primitive;
    default:
      return {
        nil: 'nil',
        string: 'str',
        builtin: 'op',
        variable: 'var',
        apply: 'APP',
        op: 'op',
        cons: 'cons',
        if: 'br',
      }[expr.kind];
  }
}

/** The function that the next step enters, if it is a call. */
export function calleeAt({ code, stack }: SecdConfig): Closure | undefined {
  const fn = code.op === Op.Const ? code.value : code.op === Op.App ? stack?.below?.top : undefined;
  return fn instanceof Closure && fn.count + 1 >= fn.fn.params.length ? fn : undefined;
}

export function ruleAt(config: SecdConfig): string | null {
  const { code, stack, dump } = config;
  if (code.op === Op.End && !dump) return null;
  if (code.op !== Op.App || !(stack?.below?.top instanceof Closure)) return ruleFor(code);
  return (calleeAt(config) ? CALL_RULES : CAV_RULES)[kindOf(stack.top)];
}
