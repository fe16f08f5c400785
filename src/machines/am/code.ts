import { type Constant, showConstant } from '../../base/constant.ts';
import { Instruction } from '../css/code.ts';
import { Action, type Site, subjectOf } from '../css-shared/site.ts';

/** The book has the first seven. */
export const OPERATIONS: Readonly<Record<string, string>> = {
  ...{ '+': 'ADD', '-': 'SUB', '*': 'MULT', '==': 'EQ', '<=': 'LE', '&&': 'AND', not: 'NEG' },
  ...{ '/': 'DIV', '%': 'MOD', '!=': 'NE', '<': 'LT', '>': 'GT', '>=': 'GE', '||': 'OR' },
};

export const NAMES: ReadonlyMap<Action, string> = new Map([
  [Action.Push, 'PUSH'],
  [Action.Fetch, 'FETCH'],
  [Action.Sto, 'STORE'],
  [Action.Skip, 'NOOP'],
  [Action.Br, 'BRANCH'],
  [Action.Loop, 'LOOP'],
  [Action.Read, 'READ'],
  [Action.Print, 'PRINT'],
]);

export const showValue = (value: Constant, limit: number): string =>
  typeof value === 'boolean' ? (value ? 'tt' : 'ff') : showConstant(value, limit);

/** An instruction's name, without its operand. */
export function mnemonicOf(site: Site): string {
  if (site.action === Action.Operator || site.action === Action.Not) return OPERATIONS[subjectOf(site)];
  if (site.action === Action.Push && typeof site.value === 'boolean') return site.value ? 'TRUE' : 'FALSE';
  return NAMES.get(site.action) ?? '';
}

export class AmInstruction extends Instruction {
  override name(limit: number): string {
    const mnemonic = mnemonicOf(this);
    if (mnemonic === 'PUSH') return `PUSH-${showValue(this.value, limit)}`;
    if (mnemonic === 'FETCH' || mnemonic === 'STORE') return `${mnemonic}-${subjectOf(this)}`;
    return mnemonic === 'PRINT' ? super.name(limit) : mnemonic;
  }
}
