import { showConstant } from '../../base/constant.ts';
import type { ImpProgram } from '../../imp/program.ts';
import { courseCompiling } from '../by-hand/whole-code.ts';
import type { Engine } from '../css-shared/engine.ts';
import { impMachine } from '../css-shared/machine.ts';
import { codeRows, instructionsFrom, showCode, showInstruction } from '../linked-code.ts';
import type { Machine } from '../machine.ts';
import type { Letter } from '../rules.ts';
import { showEach } from '../stack.ts';
import { codeByHand } from './by-hand.ts';
import { INSTRUCTION_NAMES, type Instruction } from './code.ts';
import { compile } from './compile.ts';
import { RULES } from './rule-table.ts';
import { run } from './step.ts';

export const CSS_ENGINE: Engine<Instruction> = {
  name: 'css',
  rules: RULES,
  aliases: INSTRUCTION_NAMES,
  unfolding: 'BR(body : LOOP, SKIP)',
  showValue: showConstant,
  compile(phrase, layout) {
    const code = compile(phrase, layout);
    return { code, head: code };
  },
  run,
  show: (code, limit) => showEach(instructionsFrom(code), showInstruction, limit),
  codeLetters: (code, limit) => [
    ...code.arms().map(({ from, to }, index): Letter => [`C${index + 1}`, showCode(from, limit, to)]),
    ['C', showCode(code.next, limit)],
  ],
  rows: codeRows,
  byHand: codeByHand,
};

export function cssMachine(program: ImpProgram): Machine {
  const machine = impMachine(program, CSS_ENGINE);
  const compiling = courseCompiling(
    () => [{ code: machine.start.code }],
    (text) => machine.notation.read('C', text, () => undefined),
    (instruction) => (instruction as Instruction).phrase.span,
  );
  return Object.assign(machine, { compiling });
}
