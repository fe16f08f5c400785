import { type Halt, stuck } from '../../base/limits.ts';
import { showValue } from '../../fun/core/print-value.ts';
import type { Value } from '../../fun/core/value.ts';
import { Cell, type Stack } from '../stack.ts';

/** Compiled code always finds its operands, whatever their types, so the stack is never too short. */
export interface Operands {
  readonly top: Value;
  readonly below: Operands;
}

export const EMPTY = null as Stack<Value> as Operands;

export const push = (value: Value, below: Stack<Value>): Operands => new Cell(value, below) as Operands;

export const isOperands = (outcome: Operands | Halt): outcome is Operands => outcome instanceof Cell;

export const needs = (rule: string, wanted: string, found: Value): Halt =>
  stuck(`rule ${rule} does not apply: it needs ${wanted}, but has ${showValue(found, 40)}`);
