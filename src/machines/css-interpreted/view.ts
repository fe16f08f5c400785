import { type Line, toned } from '../../base/styled.ts';
import { printPhrase } from '../../imp/syntax/print.ts';
import { Action, subjectOf } from '../css-shared/site.ts';
import type { Row } from '../view.ts';
import type { Code, Instruction } from './code.ts';

export function* instructionsOf(code: Code): Generator<Instruction> {
  for (let link = code; link.rest !== link; link = link.rest) yield link.head;
}

export function showInstruction(instruction: Instruction, limit: number): string {
  const { action, role, phrase, p1, p2 } = instruction;
  if (role === 'exit') return 'skip';
  if (role === 'again')
    return `(${printPhrase({ kind: 'sequence', first: p1.phrase, second: phrase, span: phrase.span }, { limit })})`;
  if (role === 'start')
    return phrase.kind === 'sequence' ? `(${printPhrase(phrase, { limit })})` : printPhrase(phrase, { limit });
  if (action === Action.Br) return `BR(${showInstruction(p1, limit)}, ${showInstruction(p2, limit)})`;
  if (action === Action.Print) return 'PRINT';
  return `${action === Action.Sto ? 'STO' : 'OP'}(${subjectOf(instruction)})`;
}

/** One instruction a row. A `BR` that does not fit has a row for each arm. */
export function* codeRows(code: Code, width: number): Generator<Row> {
  let index = 0;
  for (const instruction of instructionsOf(code)) {
    const key = String(index++);
    const flag = key === '0' ? 'next' : undefined;
    const line =
      (lead: string, shown: Instruction) =>
      (limit: number): Line => [toned(lead, 'faint'), toned(showInstruction(shown, limit))];
    if (instruction.action !== Action.Br || showInstruction(instruction, width).length <= width) {
      yield { key, flag, text: line('', instruction) };
      continue;
    }
    yield { key, flag, text: () => [toned('BR')] };
    yield { key: `${key}T`, text: line('├T ', instruction.p1) };
    yield { key: `${key}F`, text: line('└F ', instruction.p2) };
  }
}
