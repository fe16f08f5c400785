import type { Limits } from '../../base/limits.ts';
import { Closure, showValue, type Value } from '../../fun/core/value.ts';
import type { FunProgram } from '../../fun/program.ts';
import { VOCABULARY } from '../../fun/syntax/plain/vocabulary.ts';
import { instructionsFrom, showInstruction } from '../linked-code.ts';
import type { Machine } from '../machine.ts';
import { stepOnce } from '../run.ts';
import { colonList, itemsOf, showEach } from '../stack.ts';
import { compileProgram } from './compile.ts';
import { instructionOf, SecdConfig, stackStatus } from './config.ts';
import { secdInspector } from './inspector.ts';
import { secdJudgements } from './judgements.ts';
import { readBack } from './read-back.ts';
import { explain, ruleAt, showBindings } from './rules.ts';
import { secdRun } from './step.ts';
import { secdStops } from './stops.ts';
import { secdView } from './view.ts';

function describeCall({ env }: SecdConfig, after: SecdConfig | undefined, limit: number): string {
  const result = after?.stack ? showValue(after.stack.top, Math.ceil(limit / 2)) : '?';
  return `${showValue(env, Math.max(8, limit - result.length - 3))} = ${result}`;
}

export function secdMachine(program: FunProgram, { maxDepth }: Limits): Machine<SecdConfig, Value> {
  const compiled = compileProgram(program.functions);
  const { bodies, sites } = compiled;
  const { main, source, options } = program;
  const machine: Machine<SecdConfig, Value> = {
    name: 'secd',
    sources: options.expression ? [source, options.expression] : [source],
    vocabulary: VOCABULARY,
    warnings: program.warnings,
    start: SecdConfig.starting(bodies[main.index], Closure.bare(main)),
    siteCount: sites.length + 1,
    run: secdRun(bodies, maxDepth),
    stops: secdStops(program, compiled),
    view: secdView,
    inspector: secdInspector(program, compiled),
    readings: { callsTitle: 'Calls', describeCall, judgements: secdJudgements, readBack },
    rule: ruleAt,
    explain: (config) => explain(config, stepOnce(machine, config)),
    focus: (config) => instructionOf(config).expr.span,
    result: ({ stack }, limit) => [showValue(stack?.top ?? null, limit)],
    fields: ({ stack, env, code, depth }, limit) => ({
      status: stackStatus(stack),
      S: showEach(itemsOf(stack), showValue, limit),
      E: showEach(showBindings(env, limit), (text) => text, limit),
      C: showEach(instructionsFrom(code), showInstruction, limit),
      D: depth,
    }),
    *listing() {
      for (const fn of [...program.functions.filter((other) => other !== main), main]) {
        const code = showEach(instructionsFrom(bodies[fn.index]), showInstruction, Infinity);
        yield `${[fn, ...fn.params].map(({ name }) => name).join(' ')} = ${colonList(code)}`;
      }
    },
  };
  return machine;
}
