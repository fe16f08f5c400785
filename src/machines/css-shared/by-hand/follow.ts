import { isInfix } from '../../../source/operators.ts';
import { applyOperator } from '../../arithmetic.ts';
import { lookUp, updated } from '../../by-hand/bindings.ts';
import { armsOf, completed, partsOf } from '../../by-hand/code.ts';
import { constantOf, constantText } from '../../by-hand/constants.ts';
import type { FollowThrough, Items, Move, WrittenRow } from '../../capabilities.ts';
import type { CodeByHand } from '../engine.ts';
import { printedLine } from './notation.ts';

function operate(operator: string, [first, ...below]: Items): Items | undefined {
  const [n1, n2] = [constantOf(first), constantOf(below[0])];
  if (operator === 'not') return typeof n1 === 'boolean' ? [constantText(!n1), ...below] : undefined;
  if (!isInfix(operator) || operator === ':') return undefined;
  const result = applyOperator(operator, n1, n2);
  return typeof result === 'object' ? undefined : [constantText(result), ...below.slice(1)];
}

/** The rules of both CSS machines, on paper. `meaningOf` has those in which they differ. */
export function cssFollowThrough({ meaningOf }: CodeByHand, declares: (name: string) => boolean): FollowThrough {
  function moves(row: WrittenRow): Move[] {
    const { S, state, input = [] } = row;
    const [[instruction, ...C], [top, ...below]] = [row.C, S];
    if (instruction === undefined) return [];
    const by = (rule: string, changes: WrittenRow): Move => ({ rule, row: { ...row, C, ...changes } });

    const meaning = meaningOf(instruction);
    if (meaning && 'becomes' in meaning) return [by(meaning.rule, { C: [...meaning.becomes, ...C] })];
    if (meaning && 'rule' in meaning) {
      const value = 'push' in meaning ? meaning.push : lookUp(state, meaning.fetch);
      return value === undefined ? [] : [by(meaning.rule, { S: [value, ...S] })];
    }

    const [name, operand] = partsOf(meaning?.as ?? instruction);
    switch (name) {
      case 'OP': {
        const after = operate(operand, S);
        return after ? [by('op', { S: after })] : [];
      }
      case 'STO':
        return top === undefined ? [] : [by('sto', { S: below, state: updated(state, operand, top) })];
      case 'BR': {
        const arms = top === 'T' ? armsOf(operand) : top === 'F' ? armsOf(operand).reverse() : [];
        return arms.map((arm) => by('br', { S: below, C: [...arm, ...C] }));
      }
      case 'READ':
        return input.length === 0 ? [] : [by('read', { S: [input[0], ...S], input: input.slice(1) })];
      case 'PRINT': {
        const line = operand
          .slice(1, -1)
          .replace(/\\(.)/g, (_, letter) => ({ n: '\n', t: ' ' })[letter as 'n'] ?? letter);
        if (operand) return [by('print', { printed: printedLine(line.split('\n').at(-1) ?? '', declares) })];
        return top === undefined ? [] : [by('print', { S: below, printed: printedLine(top, declares) })];
      }
      default:
        return [];
    }
  }

  return {
    code: 'C',
    moves,
    adopt: (row, part, written) => ({ ...row, [part]: part === 'C' ? completed(written, row.C) : written }),
  };
}
