import type { Limits } from '../../base/limits.ts';
import { linesOf, shorten } from '../../base/text.ts';
import { bareName, prefixForm } from '../../haskell/core/globals.ts';
import type { HaskellProgram } from '../../haskell/program.ts';
import type { Machine } from '../machine.ts';
import { stepOnce } from '../run.ts';
import { showEach } from '../stack.ts';
import { haskellCalculating } from './calculation/calculator.ts';
import { Form } from './code.ts';
import { isWorthKeeping, PERIOD } from './collect.ts';
import type { HaskellConfig } from './config.ts';
import { accountOf } from './debugging/explain.ts';
import { focusOf, labelOf, levelsOf } from './debugging/frames.ts';
import { haskellHindsight } from './debugging/hindsight.ts';
import { type Answer, haskellInspector } from './debugging/inspector.ts';
import { ProgramMarks } from './debugging/marks.ts';
import { Origins } from './debugging/origin.ts';
import { MachineText, reachable, stackOf } from './debugging/parts.ts';
import { Recall } from './debugging/recall.ts';
import { thunkName, ValuePrinter } from './debugging/show.ts';
import { sourceText } from './debugging/source-text.ts';
import { haskellStops } from './debugging/stops.ts';
import { haskellView } from './debugging/view.ts';
import { LEGEND, RULE_TABLE } from './rule-table.ts';
import { haskellRun } from './run.ts';
import { settingFor, startOf } from './start.ts';
import type { Value } from './values.ts';

const TERMS = {
  thunk:
    'an expression that has been put off, with its variables. It is evaluated at most once, when something needs it',
  _: 'a part of a value that has not been evaluated',
};

/** Call by need for all of Haskell, with `let` and pattern matching as rules of their own. */
export function haskellMachine(program: HaskellProgram, limits: Limits): Machine<HaskellConfig, Answer> {
  const { entities, source, options, vocabulary, warnings, idle } = program;
  const marks = new ProgramMarks(program);
  const setting = settingFor(program, limits, marks);
  const start = startOf(program, setting);
  const [run, recall] = [haskellRun(setting), new Recall()];
  const origins = new Origins(recall);
  const next = (config: HaskellConfig): HaskellConfig => stepOnce(machine, { ...config, halt: undefined });
  const ruleAt = (config: HaskellConfig): string | null => {
    const { halt, lastRule } = next(config);
    return halt?.kind === 'done' ? null : lastRule;
  };
  const pieces = (from: HaskellConfig, to: HaskellConfig) => to.world.transcript.between(from.written, to.written);
  const between = (from: HaskellConfig, to: HaskellConfig): string =>
    to.world.transcript.textBetween(from.written, to.written, 'output');
  const valueAt = (config: HaskellConfig, limit: number): string => {
    config.version.visit();
    return new ValuePrinter(entities, limit).show(config.value as Value);
  };

  const machine: Machine<HaskellConfig, Answer> = {
    name: 'haskell',
    sources: options.expression ? [source, options.expression] : [source],
    vocabulary,
    warnings,
    idle,
    declares: (name) => program.main.scope.has('values', name),
    start,
    siteCount: marks.siteCount,
    run(from, until, traps, floor, isLastUse) {
      const config = run(from, until, traps, floor, isLastUse);
      return config.asideFrom === undefined ? config : recall.resumed(config);
    },
    hindsight(past) {
      recall.history = { stepper: machine, past };
      return haskellHindsight({ ...recall.history, marks }, entities, origins);
    },
    keeping: { spacing: PERIOD, isWorthKeeping },
    stops: haskellStops(program, marks, next),
    view: haskellView(program, recall, origins),
    inspector: haskellInspector(program, setting, marks, start),
    readings: {
      callsTitle: 'Calls',
      describeCall(first, after, limit) {
        const result = after?.value && first.depth > 0 ? ` = ${valueAt(after, Math.ceil(limit / 2))}` : '';
        const [level] = levelsOf(first);
        return labelOf(level, entities, Math.max(8, limit - result.length)) + result;
      },
      readBack: (config, limit) => ({
        before: '',
        redex: new MachineText(entities, config, limit).control(),
        after: '',
      }),
    },
    rules: {
      parts: ['C', 'E', 'S', 'H'],
      legend: LEGEND,
      terms: TERMS,
      table: RULE_TABLE,
      at(config, limit) {
        const after = next(config);
        const rule = after.halt ? undefined : RULE_TABLE.find(({ name }) => name === after.lastRule);
        return rule && { rule, letters: accountOf(entities, config, after, limit).letters };
      },
    },
    reading: { supplied: ({ world }) => world.input.supplied() },
    calculating: haskellCalculating(program, setting, () => machine),
    writing: { between, pieces },
    rule: ruleAt,
    explain(config) {
      const after = next(config);
      return after.halt ? after.halt.message : accountOf(entities, config, after).sentence;
    },
    focus: focusOf,
    result(config, limit) {
      if (config.form === Form.Finish) return [valueAt(config, limit)];
      return linesOf(shorten(between(start, config), limit));
    },
    fields(config, limit) {
      const text = new MachineText(entities, config, limit);
      const { thunks, isCut } = reachable(config);
      const heap = showEach(
        thunks,
        (thunk) => `${thunkName(thunk)} = ${thunk.value === null ? '(being evaluated)' : `(${text.contents(thunk)})`}`,
        limit,
      );
      return {
        C: text.control(),
        E: showEach(text.bindings(), ([name, value]) => `${name} = ${value}`, limit),
        S: showEach(stackOf(config), (frame) => text.frame(frame), limit),
        H: isCut && heap.at(-1) !== '…' ? [...heap, '…'] : heap,
      };
    },
    listing: () =>
      marks.definitions.flatMap(({ name, body, span }) =>
        body.kind === 'function' && body.of === 'equations' && body.span !== span
          ? body.clauses.map((clause) => sourceText(clause.span, Infinity))
          : `${prefixForm(bareName(name))} = ${sourceText(body.span, Infinity)}`,
      ),
  };
  return machine;
}
