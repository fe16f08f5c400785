import type { ImpProgram } from '../../imp/program.ts';
import type { Engine } from '../css-shared/engine.ts';
import { impMachine } from '../css-shared/machine.ts';
import { Action } from '../css-shared/site.ts';
import type { Machine } from '../machine.ts';
import { showEach } from '../stack.ts';
import type { Code } from './code.ts';
import { compile } from './compile.ts';
import { run } from './step.ts';
import { codeRows, instructionsOf, showInstruction } from './view.ts';

const ENGINE: Engine<Code> = {
  name: 'css-interpreted',
  rules: new Map([
    [Action.Push, 'const'],
    [Action.Fetch, 'loc'],
    [Action.Skip, 'skip'],
    [Action.Split, 'split'],
    [Action.Assign, 'assign'],
    [Action.Seq, 'seq'],
    [Action.If, 'if'],
    [Action.Loop, 'while'],
    [Action.Operator, 'op'],
    [Action.Not, 'op'],
    [Action.Sto, 'sto'],
    [Action.Br, 'br'],
    [Action.Read, 'read'],
    [Action.Output, 'output'],
    [Action.Print, 'print'],
  ]),
  aliases: new Map([
    [Action.Loop, 'LOOP'],
    [Action.Operator, 'OP'],
    [Action.Sto, 'STO'],
    [Action.Br, 'BR'],
  ]),
  unfolding: 'BR((body; while …), skip)',
  compile(phrase, layout) {
    const code = compile(phrase, layout);
    return { code, head: code.head };
  },
  run,
  show: (code, limit) => showEach(instructionsOf(code), showInstruction, limit),
  rows: codeRows,
};

export const interpretedMachine = (program: ImpProgram): Machine => impMachine(program, ENGINE);
