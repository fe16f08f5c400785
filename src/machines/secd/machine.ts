import { once } from '../../base/collections.ts';
import type { Limits } from '../../base/limits.ts';
import { resultLines } from '../../fun/core/action.ts';
import { isPart } from '../../fun/core/expr.ts';
import { valueInOwnWords } from '../../fun/core/own-words.ts';
import { showValue } from '../../fun/core/print-value.ts';
import { Closure, type Value } from '../../fun/core/value.ts';
import type { FunProgram } from '../../haskell/to-fun/program.ts';
import { courseCompiling } from '../by-hand/whole-code.ts';
import { callEquation } from '../debugging/calls.ts';
import { funInspector } from '../fun-shared/inspector.ts';
import { aboutProgram, headingOf, listedFunctions } from '../fun-shared/program.ts';
import { instructionsFrom, showCode, showInstruction } from '../linked-code.ts';
import type { Machine } from '../machine.ts';
import { stepOnce } from '../run.ts';
import { itemsOf, showEach } from '../stack.ts';
import { secdFollowThrough } from './by-hand/follow.ts';
import { Names } from './by-hand/names.ts';
import { secdNotation } from './by-hand/notation.ts';
import { callOf } from './calls.ts';
import type { Instruction } from './code.ts';
import { compileProgram } from './compile.ts';
import { instructionOf, SecdConfig, stackStatus } from './config.ts';
import { showBindings } from './debugging/environment.ts';
import { explain } from './debugging/explain.ts';
import { SecdJudgements } from './debugging/judgements.ts';
import { secdRules } from './debugging/letters.ts';
import { ruleAt } from './debugging/rules.ts';
import { secdStops } from './debugging/stops.ts';
import { Variables } from './debugging/variables.ts';
import { secdView } from './debugging/view.ts';
import { remainderOf, stackTrees } from './debugging/whole.ts';
import { outputAt } from './output.ts';
import { readBack } from './read-back.ts';
import { secdRun } from './step.ts';

function describeCall({ env }: SecdConfig, after: SecdConfig | undefined, limit: number): string {
  const stack = after?.stack ?? undefined;
  return callEquation(
    (room) => valueInOwnWords(env, room),
    stack && ((room) => valueInOwnWords(stack.top, room)),
    limit,
  );
}

export function secdMachine(program: FunProgram, { maxDepth }: Limits): Machine<SecdConfig, Value> {
  const compiled = compileProgram(program.functions);
  const { bodies, sites } = compiled;
  const { main } = program;
  const variables = new Variables(program, compiled);
  const about = aboutProgram(program);
  const names = once(() => new Names(program.functions, compiled, about.declares));
  const notation = secdNotation(names);
  const machine: Machine<SecdConfig, Value> = {
    name: 'secd',
    ...about,
    start: SecdConfig.starting(program.idle ? bodies[main.index].next : bodies[main.index], Closure.bare(main)),
    siteCount: sites.length + 1,
    run: secdRun(bodies, maxDepth),
    stops: secdStops(program, compiled),
    view: secdView(variables),
    inspector: funInspector(program, variables),
    readings: {
      callsTitle: 'Calls',
      describeCall,
      describeResult: ({ stack }, limit) => valueInOwnWords(stack?.top ?? null, limit),
      readBack,
    },
    callParts: {
      isPart: ({ env }) => isPart(env.fn),
      callDepth: ({ env, dump, depth }) => depth - callOf(env, dump).below,
    },
    bigStep: { judgements: (history) => new SecdJudgements(history) },
    building: { output: outputAt },
    dump: { remainder: remainderOf, stackTrees },
    notation,
    compiling: courseCompiling(
      () =>
        listedFunctions(program)
          .filter(({ span }) => machine.sources.includes(span.source))
          .map((fn) => ({ heading: headingOf(fn), code: bodies[fn.index] })),
      (text) => notation.read('C', text, () => undefined),
      (instruction) => (instruction as Instruction).expr.span,
    ),
    followThrough: secdFollowThrough(names),
    rules: secdRules(bodies),
    rule: ruleAt,
    explain: (config) => explain(config, stepOnce(machine, config)),
    focus: (config) => instructionOf(config).expr.span,
    result: ({ stack }, limit) => (stack ? resultLines(stack.top, limit) : []),
    fields: ({ stack, env, code, depth }, limit) => ({
      status: stackStatus(stack),
      S: showEach(itemsOf(stack), showValue, limit),
      E: showBindings(env, limit),
      C: showEach(instructionsFrom(code), showInstruction, limit),
      D: depth,
    }),
    *listing() {
      for (const fn of listedFunctions(program)) yield `${headingOf(fn)} = ${showCode(bodies[fn.index], Infinity)}`;
    },
  };
  return machine;
}
