import { once } from '../../../base/collections.ts';
import type { HaskellProgram } from '../../../haskell/program.ts';
import type { Source } from '../../../source/source.ts';
import { OVER_CALLS } from '../../debugging/stops.ts';
import type { Kind, Stops, Trigger } from '../../stops.ts';
import { FIRST_MARKED_SITE, Form, RUNNING } from '../code.ts';
import type { HaskellConfig } from '../config.ts';
import { RULE_TABLE, type RuleName } from '../rule-table.ts';
import { callAt } from '../values.ts';
import { levelsOf } from './frames.ts';
import { Functions } from './functions.ts';
import type { ProgramMarks } from './marks.ts';
import { isAboutToWrap } from './overflow.ts';
import { operatorOf } from './parts.ts';

const NAMES = [Form.Variable, Form.Constant, Form.Overloaded];
const CLAUSES = [Form.Clause, Form.Rematch];
const DRAWS = [Form.Draw, Form.Redraw];
const NATIVES = [Form.Native, Form.Retry];
const CALLS = [Form.Call, Form.Apply, Form.Arguments];

/** Where each rule can fire. */
const FORMS: Readonly<Record<RuleName, readonly Form[]>> = {
  val: [Form.Literal, Form.Text, Form.Function, Form.Construction, Form.List, ...NATIVES],
  var: NAMES,
  force: NAMES,
  update: [Form.Update],
  let: [Form.Let],
  app: [Form.Apply],
  call: CALLS,
  partial: CALLS,
  case: [Form.Case],
  demand: [...CLAUSES, ...DRAWS, ...NATIVES],
  match: CLAUSES,
  mismatch: [...CLAUSES, ...DRAWS],
  test: [Form.If],
  br: [Form.Branch],
  left: [Form.Binary],
  right: [Form.Binary, Form.Left],
  op: [Form.Binary, Form.Left, Form.Right, ...NATIVES],
  prim: NATIVES,
  seq: [Form.Seq],
  discard: [Form.AfterSeq],
  draw: DRAWS,
  exhaust: DRAWS,
  yield: [Form.Yield],
  bind: RUNNING,
  perform: RUNNING,
  return: RUNNING,
  catch: RUNNING,
  raise: NATIVES,
};

const range = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, offset) => from + offset);

/** The positions from which one of these rules fires. `next` takes the step. */
function firing(
  marks: ProgramMarks,
  next: (config: HaskellConfig) => HaskellConfig,
  rules: readonly RuleName[],
  also?: (config: HaskellConfig, after: HaskellConfig) => boolean,
): Trigger<HaskellConfig> {
  const forms = rules.flatMap((rule) => FORMS[rule]);
  return {
    sites: [...forms, ...(forms.some((form) => form < Form.Update) ? range(FIRST_MARKED_SITE, marks.siteCount) : [])],
    test(config) {
      const after = forms.includes(config.form) ? next(config) : undefined;
      return (
        after !== undefined &&
        !after.halt &&
        rules.includes(after.lastRule as RuleName) &&
        (also?.(config, after) ?? true)
      );
    },
  };
}

const OPERATORS = '+ - * / == /= < <= > >= div mod quot rem compare'.split(' ');

/** An operator that was passed to another function is the call of a primitive. */
const operatorAt = (config: HaskellConfig): string =>
  config.node.form === Form.Native ? callAt(config).routine.name : operatorOf(config.node).replaceAll('`', '');

export function haskellStops(
  program: HaskellProgram,
  marks: ProgramMarks,
  next: (config: HaskellConfig) => HaskellConfig,
): Stops<HaskellConfig> {
  const everywhere = once(() => range(1, marks.siteCount));
  const functions = new Functions(program, marks);
  const isRunning = (name?: string) => (name === undefined ? () => true : functions.isRunning(name));

  /** No rule returns: a call is over with the step that gives its value. */
  function returns(name?: string): Trigger<HaskellConfig> {
    const isIt = name === undefined ? () => true : functions.isAnswering(name);
    return {
      sites: everywhere(),
      test(config) {
        const [level] = levelsOf(config);
        return !level.thunk && isIt(config) && next(config).depth < config.depth;
      },
    };
  }

  function calls(name?: string): Trigger<HaskellConfig> {
    const isIt = isRunning(name);
    return firing(marks, next, ['call'], (_, after) => isIt(after));
  }

  const operates = (name?: string): Trigger<HaskellConfig> =>
    firing(marks, next, ['op'], (config) => name === undefined || operatorAt(config) === name);

  /** On numbers and characters an operator is one step, and is not entered. */
  function entry(name: string): Trigger<HaskellConfig> | undefined {
    const entering = functions.entering(name);
    if (!entering?.test || marks.entries.has(name) || !OPERATORS.includes(name)) return entering;
    const { sites, test } = operates(name);
    return {
      sites,
      test: (config) => (config.node.operate === undefined ? entering.test : test)?.(config) === true,
    };
  }

  const kinds = (subjects = [...functions.entries().keys()]): Kind<HaskellConfig>[] => [
    { name: 'call', summary: 'a function is about to be entered', subjects, trigger: calls },
    { name: 'restore', summary: 'a call is about to give its value', subjects, trigger: returns },
    {
      name: 'fn',
      summary: 'a function has just been entered',
      subjects,
      trigger: (name) => (name && entry(name)) || functions.arriving(functions.ownSites()),
    },
    {
      name: 'overflow',
      summary: 'an Int is about to wrap round, as the true answer does not fit in 64 bits',
      givesWay: true,
      trigger: () => ({ sites: operates().sites, test: isAboutToWrap }),
    },
    { name: 'op', summary: 'an operator has its operands', subjects: OPERATORS, givesWay: true, trigger: operates },
    ...RULE_TABLE.filter(({ name }) => name !== 'call' && name !== 'op').map(({ name, when }) => ({
      name,
      summary: when,
      givesWay: true,
      trigger: () => firing(marks, next, [name as RuleName]),
    })),
  ];

  const linesOf = (source: Source): Map<number, number[]> =>
    new Map([...(marks.arrivals.get(source) ?? []), ...(marks.choices.get(source) ?? [])]);
  const modules = program.units.map(({ written }) => written.source).filter((source) => source !== program.source);
  return {
    kinds: once(kinds),
    entries: functions.entries,
    headingOf: (name) => marks.headings.get(name),
    lines: once(() => linesOf(program.source)),
    modules: {
      lines: once(() => new Map(modules.map((source) => [source, linesOf(source)]))),
      entry,
      arriving: (sites) => functions.arriving(sites),
    },
    choices: {
      isChoice: (line, source = program.source) => marks.choices.get(source)?.has(line) === true,
      arrivals: once(() => [...marks.arrivals.values()].flatMap((lines) => [...lines.values()].flat())),
    },
    ...OVER_CALLS,
    reductions: once(() => firing(marks, next, ['match', 'op', 'prim', 'br', 'draw', 'perform'])),
    rebindings: everywhere,
    descents: once(() => firing(marks, next, ['call', 'force', 'demand', 'prim', 'bind']).sites),
  };
}
