import type { ImpProgram } from '../../imp/program.ts';
import type { Engine } from '../css-shared/engine.ts';
import { impMachine } from '../css-shared/machine.ts';
import { codeRows, instructionsFrom, type Linked, showInstruction } from '../linked-code.ts';
import type { Machine } from '../machine.ts';
import type { Letter } from '../rules.ts';
import { colonList, showEach } from '../stack.ts';
import { INSTRUCTION_NAMES, type Instruction } from './code.ts';
import { compile } from './compile.ts';
import { RULES } from './rule-table.ts';
import { run } from './step.ts';

const ENGINE: Engine<Instruction> = {
  name: 'css',
  rules: RULES,
  aliases: INSTRUCTION_NAMES,
  unfolding: 'BR(body : LOOP, SKIP)',
  compile(phrase, layout) {
    const code = compile(phrase, layout);
    return { code, head: code };
  },
  run,
  show: (code, limit) => showEach(instructionsFrom(code), showInstruction, limit),
  codeLetters(code, limit) {
    const shown = (from: Linked, to?: Linked): string =>
      colonList(showEach(instructionsFrom(from, to), showInstruction, limit));
    return [
      ...code.arms().map(({ from, to }, index): Letter => [`C${index + 1}`, shown(from, to)]),
      ['C', shown(code.next)],
    ];
  },
  rows: codeRows,
};

export const cssMachine = (program: ImpProgram): Machine => impMachine(program, ENGINE);
