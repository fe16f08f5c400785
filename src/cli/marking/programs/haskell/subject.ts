import { once, remembered } from '../../../../base/collections.ts';
import { DEFAULT_LIMITS, type Limits, stuck } from '../../../../base/limits.ts';
import { complete } from '../../../../base/task.ts';
import { bareName } from '../../../../haskell/core/globals.ts';
import { DOUBLE, INTEGER } from '../../../../haskell/core/type.ts';
import type { Unit } from '../../../../haskell/modules/unit.ts';
import { deepened, HaskellProgram, withDeepResult } from '../../../../haskell/program.ts';
import { checkQuery, type Query, TOP_LEVEL, typeOfQuery } from '../../../../haskell/query.ts';
import { parseExpression } from '../../../../haskell/syntax/module.ts';
import type { Expression } from '../../../../haskell/syntax/tree.ts';
import type { Defaults } from '../../../../haskell/types/defaulting.ts';
import { showScheme } from '../../../../haskell/types/print.ts';
import { PERIOD } from '../../../../machines/haskell/collect.ts';
import { ProgramMarks } from '../../../../machines/haskell/debugging/marks.ts';
import { haskellRun } from '../../../../machines/haskell/run.ts';
import { settingFor, startOf } from '../../../../machines/haskell/start.ts';
import { Action, type Value } from '../../../../machines/haskell/values.ts';
import { runToEnd } from '../../../../machines/run.ts';
import { type Diagnostic, Failure, haltError, outcomeOf, programError } from '../../../../source/diagnostic.ts';
import { Source } from '../../../../source/source.ts';
import {
  type Compound,
  CUT,
  type Datum,
  showDatum,
  textDatum,
  textIn,
  unfolded,
} from '../../../../teaching/cases/datum.ts';
import type { ModelName } from '../../../../teaching/cases/owners.ts';
import { wordsIn } from '../../../../teaching/cases.ts';
import { ANY_EFFORT, type Effort, type Found, SHOWN_VALUE, type Subject, type Trial } from '../subject.ts';
import { constructorsFor } from './constructors.ts';
import { FOR_MODELS, harnessPreferring, modelHarness, plainHarness } from './harness.ts';
import { opened, type Part } from './values.ts';

/** GHCi would test `\xs -> rev xs == reverse xs` on lists of `()`, where it cannot fail. */
const DEFAULTS: Defaults = { types: [INTEGER, DOUBLE, '[]', '()'], isExtended: true };

/** To evaluate a value, the machine goes through more parts than we keep: a list's cells, and the nodes of a Map. */
const PARTS_PER_SIZE = 3;

/** A run this short cannot fill memory, and copying what an endless recursion has built would take most of its time. */
const UNCOLLECTED_STEPS = 32 * PERIOD;

const QUICK_CHECK =
  'Test.QuickCheck.quickCheckWithResult Test.QuickCheck.stdArgs {Test.QuickCheck.chatty = Prelude.False}';

const libraryOnly = (text: string, integers: boolean): HaskellSubject =>
  new HaskellSubject(
    new HaskellProgram(new Source('<stdin>', text), { leniency: { names: true, integers } }),
    DEFAULT_LIMITS,
    'lecturer',
  );

/** Haskell with no declarations, in which an expected value means the same whatever a student has declared. */
export const standardHaskell = once(() => libraryOnly('', false));

// Most of a class declares its types alike.
const borrowed = new Map<string, HaskellSubject>();
const MOST_BORROWED = 50;

export class HaskellSubject implements Subject {
  readonly spelling = 'haskell';
  readonly source: Source;
  readonly faults: readonly Diagnostic[];
  readonly declared: readonly string[];
  private readonly harness: () => Unit;
  private readonly running = once(() => {
    const marks = new ProgramMarks(this.program);
    const setting = settingFor(this.program, this.limits, marks);
    return { setting, run: haskellRun(setting), siteCount: marks.siteCount };
  });

  /** Cases are read as the `lecturer` would, or with the names of a model, or else as the program's own. */
  constructor(
    readonly program: HaskellProgram,
    private readonly limits: Limits,
    private readonly reader?: 'lecturer' | { readonly program: HaskellProgram; readonly own: ReadonlySet<string> },
  ) {
    const { source, units, warnings } = program;
    this.source = source;
    const mild = new Set(units.flatMap(({ written }) => written.warnings));
    this.faults = warnings.filter((one) => !mild.has(one) && !one.isGap && one.severity === 'warning');
    this.declared = units.flatMap(({ values, types }) => [...values.keys(), ...types.keys()].map(bareName));
    this.harness = once(() =>
      typeof reader === 'object'
        ? modelHarness(program, reader.program, reader.own)
        : plainHarness(program, reader && FOR_MODELS),
    );
  }

  private checked(written: Expression): Query {
    const { program, reader } = this;
    const checkIn = (unit: Unit) => outcomeOf(() => checkQuery(unit, written, 'run', TOP_LEVEL, DEFAULTS));
    const first = checkIn(this.harness());
    if (!(first instanceof Failure)) return first;
    const words = wordsIn(written.span.source.text);
    for (const home of reader ? [] : program.units.slice()) {
      if (!words.some((word) => home.values.get(home.global(word))?.con)) continue;
      const query = checkIn(harnessPreferring(program, home));
      if (!(query instanceof Failure)) return query;
    }
    throw first;
  }

  private run(written: Expression, effort: Effort): Found {
    const { program } = this;
    const { setting, run, siteCount } = this.running();
    const { expr: subject, isAction, mentions } = this.checked(written);
    program.requireSound(mentions);
    const parts = effort.size * PARTS_PER_SIZE;
    const expr = isAction ? withDeepResult(subject, parts) : deepened(subject, parts);
    const first = startOf(program, setting, { subject, expr, sort: isAction ? 'action' : 'whole' });
    const start = { ...first, schedule: { ...first.schedule, due: UNCOLLECTED_STEPS } };
    const { config, halt } = complete(runToEnd({ start, siteCount, run }, start, effort.steps('haskell')));
    // Which instance's method is reached is known only now.
    if (halt?.kind === 'stuck' && config.node.expr.kind === 'broken') throw programError(config.node.expr.problem);
    if (halt && halt.kind !== 'done') throw haltError(halt);
    const exitCode = halt?.exitCode;
    if (exitCode !== undefined && (exitCode !== 0 || !isAction))
      throw haltError(stuck(`the program ended itself, with exit code ${exitCode}`));
    config.version.visit();
    const value = config.value as Value;
    const result = exitCode === 0 ? [] : isAction && value instanceof Action ? value.call.args[0] : value;
    let { datum, size } = unfolded<Part>(result, opened, effort.size);
    if (isAction) {
      const output = config.world.transcript.textBetween(0, config.written, 'output');
      const written = textDatum(output.slice(0, effort.size));
      if (output.length > effort.size) written.parts.push(CUT);
      [datum, size] = [{ kind: 'action', parts: [written, datum] }, size + written.parts.length];
    }
    return { datum, size, text: showDatum(datum, 'haskell', SHOWN_VALUE), steps: config.step };
  }

  evaluate(expression: Source, effort: Effort): Found {
    return this.run(parseExpression(expression), effort);
  }

  typeOf(expression: Source): string {
    return typeOfQuery(this.harness(), parseExpression(expression));
  }

  quickCheck(property: Source, effort: Effort): Trial {
    const [fn, given] = [new Source('expression', QUICK_CHECK), property].map((text) => parseExpression(text));
    const { datum, steps } = this.run(
      { kind: 'apply', fn, args: [given], span: given.span },
      { ...effort, size: 100_000 },
    );
    const { name, labels = [], parts = [] } = (datum as Compound).parts[1] as Partial<Compound>;
    if (name === 'Success') return { steps };
    const field = (label: string): Datum => parts[labels.indexOf(label)] ?? textDatum('');
    const args = (field('failingTestCase') as Compound).parts.map((part) => textIn(part) ?? '');
    const reason = textIn(field(name === 'Failure' ? 'reason' : 'output')) || 'the program ended itself';
    return { steps, failure: { reason: reason.replace(/^\*+ /, '').trim().split('\n')[0], args } };
  }

  withConstructors(expression: Source, hasFixities: boolean): Found | undefined {
    const text = constructorsFor(this.program, expression.text, hasFixities);
    if (borrowed.size > MOST_BORROWED) borrowed.clear();
    return text === undefined
      ? undefined
      : remembered(borrowed, text, () => libraryOnly(text, true)).evaluate(expression, ANY_EFFORT);
  }

  names(): ModelName[] {
    const { checker, mentions, written, exports, values } = this.program.main;
    // `module Main (main)` says nothing of what was set.
    const hasList = written.exports !== undefined && [...exports.values.keys()].some((name) => name !== 'main');
    const defined = new Set(written.declarations.flatMap((one) => (one.kind === 'equation' ? one.name.name : [])));
    return [...checker.topLevel].flatMap(([global, { isHidden }]) => {
      const [name, scheme] = [bareName(global), values.get(global)?.scheme];
      if (isHidden || !defined.has(name)) return [];
      return {
        name,
        type: scheme ? showScheme(scheme) : '',
        mentions: [...(mentions.get(global) ?? [])].map(bareName),
        isExported: hasList ? exports.values.has(name) : undefined,
      };
    });
  }
}
