import { showConstant } from '../../base/constant.ts';
import type { ImpProgram } from '../../imp/program.ts';
import { printPhrase } from '../../imp/syntax/print.ts';
import { childrenOf } from '../../imp/syntax/tree.ts';
import type { Engine } from '../css-shared/engine.ts';
import { impMachine } from '../css-shared/machine.ts';
import { Action } from '../css-shared/site.ts';
import type { Machine } from '../machine.ts';
import type { Letter } from '../rules.ts';
import { colonList, showEach } from '../stack.ts';
import { codeByHand } from './by-hand.ts';
import type { Code } from './code.ts';
import { compile } from './compile.ts';
import { RULES } from './rule-table.ts';
import { run } from './step.ts';
import { codeRows, instructionsOf, showInstruction } from './view.ts';

const ENGINE: Engine<Code> = {
  name: 'css-interpreted',
  rules: RULES,
  aliases: new Map([
    [Action.Loop, 'LOOP'],
    [Action.Operator, 'OP'],
    [Action.Sto, 'STO'],
    [Action.Br, 'BR'],
  ]),
  unfolding: 'BR((body; while …), skip)',
  showValue: showConstant,
  compile(phrase, layout) {
    const code = compile(phrase, layout);
    return { code, head: code.head };
  },
  run,
  show: (code, limit) => showEach(instructionsOf(code), showInstruction, limit),
  codeLetters({ head, rest }, limit) {
    const arms = head.action === Action.Br ? [head.p1, head.p2].map((arm) => showInstruction(arm, limit)) : [];
    const parts =
      head.action === Action.Loop ? childrenOf(head.phrase).map((part) => printPhrase(part, { limit })) : arms;
    return [...parts.map((text, index): Letter => [`P${index + 1}`, text]), ['C', colonList(ENGINE.show(rest, limit))]];
  },
  rows: codeRows,
  byHand: codeByHand,
};

export const interpretedMachine = (program: ImpProgram): Machine => impMachine(program, ENGINE);
