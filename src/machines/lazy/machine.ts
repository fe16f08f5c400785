import { once } from '../../base/collections.ts';
import type { Limits } from '../../base/limits.ts';
import { isAction, outputOf, resultLines } from '../../fun/core/action.ts';
import { valueInOwnWords } from '../../fun/core/own-words.ts';
import { printExpr } from '../../fun/core/print.ts';
import type { Value } from '../../fun/core/value.ts';
import type { FunProgram } from '../../haskell/to-fun/program.ts';
import { callEquation } from '../debugging/calls.ts';
import { funInspector } from '../fun-shared/inspector.ts';
import { aboutProgram, headingOf, listedFunctions } from '../fun-shared/program.ts';
import type { Machine, Stepper } from '../machine.ts';
import { stepOnce } from '../run.ts';
import { showEach } from '../stack.ts';
import { answerOf, framesOf, type LazyConfig, starting } from './config.ts';
import { bindingsOf, explain, lazyRules } from './debugging/explain.ts';
import { lazyJudgements } from './debugging/judgements.ts';
import { ruleAt } from './debugging/rules.ts';
import { lazyStops } from './debugging/stops.ts';
import { bracketed, likeThunks, nameOf, readBack, Terms } from './debugging/terms.ts';
import { addFunctions, Variables } from './debugging/variables.ts';
import { controlText, labelOf, lazyView, reachable, stateOf } from './debugging/view.ts';
import { Heap } from './heap.ts';
import { resultSoFar } from './output.ts';
import { type Code, lazyRun } from './step.ts';
import { Applied, type Node, type Thunk } from './values.ts';

/** Callers often try a step and then take it. Giving them the same one spares the heap a branch each time. */
function rememberingOneStep(run: Stepper<LazyConfig>['run']): Stepper<LazyConfig>['run'] {
  let last: { readonly from: LazyConfig; readonly to: LazyConfig } | undefined;
  return (from, until, traps, floor) => {
    if (from !== last?.from || until <= from.step) {
      const to = run(from, until, traps, floor);
      if (to.step === from.step + 1) last = { from, to };
      return to;
    }
    const { to } = last;
    return until === to.step || traps[to.site] === 1 || to.depth <= floor || to.costly || to.halt
      ? to
      : run(to, until, traps, floor);
  };
}

function heapField(config: LazyConfig, terms: Terms, limit: number): string[] {
  const { thunks, isCut } = reachable(config);
  const content = (thunk: Thunk): string =>
    stateOf(terms, thunk) === 'being evaluated' ? '(being evaluated)' : bracketed(terms.text(terms.held(thunk)));
  const cells = showEach(thunks, (thunk) => `${nameOf(thunk)} = ${content(thunk)}`, limit);
  return isCut && cells.at(-1) !== '…' ? [...cells, '…'] : cells;
}

/** With `shares`, Sestoft's call-by-need machine; without, Krivine's call-by-name machine. */
export function lazyMachine(program: FunProgram, { maxDepth }: Limits, shares: boolean): Machine<LazyConfig, Value> {
  const { main } = program;
  const [heap, nodes, code]: [Heap, Node[], Code] = [new Heap(), [], { bodies: [], constants: [] }];
  addFunctions(code, program.functions, heap, nodes);
  const run = lazyRun(code, shares, maxDepth);
  const variables = new Variables(program, code, nodes, heap, run);
  const next = (config: LazyConfig): LazyConfig => stepOnce(machine, config);
  const start = starting(code.bodies[main.index], Applied.bare(main), heap, 0);
  const isDone = (config: LazyConfig): boolean => ruleAt(config, shares) === null;
  const written: () => Set<string> = once(() => likeThunks(machine.sources.map(({ text }) => text)));
  const machine: Machine<LazyConfig, Value> = {
    name: shares ? 'lazy' : 'krivine',
    ...aboutProgram(program),
    start,
    siteCount: variables.siteCount,
    run: rememberingOneStep(run),
    stops: lazyStops(program, nodes, code.bodies, shares, next),
    view: lazyView(variables, shares),
    inspector: funInspector(program, variables),
    readings: {
      callsTitle: 'Calls',
      describeCall(first, after, limit) {
        const result = (end: LazyConfig, room: number): string => {
          const terms = new Terms(end, shares, room, true);
          return terms.ownWords(terms.control());
        };
        const call = (room: number): string => labelOf(first.visit, first, shares, room);
        return callEquation(call, after && ((room) => result(after, room)), limit);
      },
      describeResult: (config, limit) => valueInOwnWords(answerOf(config), limit),
      readBack: (config, limit) => readBack(config, shares, limit, written()),
    },
    callParts: { isPart: ({ visit }) => visit.isPart, callDepth: ({ visit }) => visit.call.depth },
    bigStep: { judgements: (history) => lazyJudgements(history, shares, next) },
    building: {
      resultSoFar: (config, limit) => resultSoFar(config, limit).text,
      output(config, limit) {
        if (isDone(config)) return isAction(answerOf(config)) ? outputOf(answerOf(config), limit) : undefined;
        const { text, isOutput } = resultSoFar(config, limit);
        return isOutput ? text : undefined;
      },
    },
    rules: lazyRules(shares),
    rule: (config) => ruleAt(config, shares),
    explain: (config) => explain(config, next(config), shares),
    focus: ({ node }) => node.expr.span,
    result: (config, limit) => resultLines(answerOf(config), limit),
    fields(config, limit) {
      const terms = new Terms(config, shares, limit);
      return {
        C: controlText(config, terms, shares),
        E: bindingsOf(config, terms, limit),
        S: showEach(framesOf(config.stack), (frame) => terms.frameText(frame), limit),
        ...(shares && { H: heapField(config, terms, limit) }),
      };
    },
    listing: () => listedFunctions(program).map((fn) => `${headingOf(fn)} = ${printExpr(fn.body, {})}`),
  };
  return machine;
}
