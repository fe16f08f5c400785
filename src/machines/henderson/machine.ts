import { once } from '../../base/collections.ts';
import type { Limits } from '../../base/limits.ts';
import { KEYWORDS } from '../../lisp/parse.ts';
import { listOf } from '../../lisp/sexp.ts';
import { lispVocabulary } from '../../lisp/vocabulary.ts';
import { callEquation } from '../debugging/calls.ts';
import type { Machine } from '../machine.ts';
import { stepOnce } from '../run.ts';
import { Cell } from '../stack.ts';
import { OPCODES } from './assemble.ts';
import { hendersonFollowThrough } from './by-hand/follow.ts';
import { NOTATION } from './by-hand/notation.ts';
import { hendersonCompiling } from './by-hand/whole-code.ts';
import { everyInstruction, Op, showObjectCode } from './code.ts';
import { HendersonConfig, ownerOf } from './config.ts';
import { explain, lettersAt } from './debugging/explain.ts';
import { hendersonInspector } from './debugging/inspector.ts';
import { readBack } from './debugging/read-back.ts';
import { hendersonStops } from './debugging/stops.ts';
import { hendersonView } from './debugging/view.ts';
import { fieldsOf, showCall, shownAt } from './fields.ts';
import type { LispProgram } from './program.ts';
import { LEGEND, rulesFor, TERMS } from './rule-table.ts';
import { showWhole } from './show.ts';
import { hendersonRun } from './step.ts';

export function hendersonMachine(program: LispProgram, { maxDepth }: Limits): Machine<HendersonConfig> {
  const { code, dialect, args, sources, warnings } = program;
  const sites = everyInstruction(code);
  for (const [index, instruction] of sites.entries()) instruction.site = index + 1;
  const rules = rulesFor(dialect);
  const names = once(() => new Set(sites.flatMap(({ op, body }) => (op === Op.LDF ? body.place.routine.name : []))));
  const next = (config: HendersonConfig): HendersonConfig => stepOnce(machine, config);
  const result = (config: HendersonConfig, limit: number): string => shownAt(config)(config.stack?.top ?? '?', limit);
  const machine: Machine<HendersonConfig> = {
    name: 'henderson',
    sources,
    vocabulary: lispVocabulary(program.meaning ? KEYWORDS : new Set(OPCODES.keys())),
    warnings,
    start: HendersonConfig.starting(code, args ? new Cell(listOf(args), null) : null),
    siteCount: sites.length + 1,
    run: hendersonRun(dialect, maxDepth),
    stops: hendersonStops(program, sites, rules),
    view: hendersonView(dialect.firstIndex),
    inspector: hendersonInspector(sites, dialect),
    readings: {
      callsTitle: 'Calls',
      describeCall: (first, after, limit) =>
        callEquation((room) => showCall(first, room), after && ((room) => result(after, room)), limit),
      describeResult: result,
      readBack: (config, limit) => readBack(config, limit, dialect.topIsLeft),
    },
    callParts: { isPart: ({ at }) => at.place.routine.isPart, callDepth: (config) => ownerOf(config).depth },
    inFull: { fields: (config, limit) => fieldsOf(config, limit, true) },
    notation: NOTATION,
    followThrough: hendersonFollowThrough(next, sites, dialect),
    compiling: program.meaning && hendersonCompiling(code, dialect),
    rules: {
      parts: ['S', 'E', 'C', 'D'],
      legend: LEGEND,
      terms: TERMS,
      table: [...rules.values()],
      at(config, limit) {
        const [rule, after] = [rules.get(config.code.op), next(config)];
        return rule && { rule, letters: after.halt ? [] : lettersAt(config, after, limit) };
      },
    },
    declares: (name) => names().has(name),
    rule: (config) => rules.get(config.code.op)?.name ?? null,
    explain: (config) => explain(config, next(config), dialect),
    focus: ({ at }) => at.span,
    result: ({ stack, now }, limit) => (stack ? [showWhole(stack.top, limit, now)] : []),
    fields: fieldsOf,
    listing: () => [showObjectCode(code)],
  };
  return machine;
}
