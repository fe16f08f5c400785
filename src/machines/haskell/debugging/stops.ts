import { once } from '../../../base/collections.ts';
import type { Source } from '../../../source/source.ts';
import type { Kind, Stops, Trigger } from '../../stops.ts';
import { FIRST_MARKED_SITE, Form } from '../code.ts';
import type { HaskellConfig } from '../config.ts';
import { RULE_TABLE, type RuleName } from '../rule-table.ts';
import { callAt } from '../values.ts';
import { levelsOf } from './frames.ts';
import type { ProgramMarks } from './marks.ts';
import { operatorOf } from './parts.ts';

const NAMES = [Form.Variable, Form.Constant, Form.Overloaded];
const CLAUSES = [Form.Clause, Form.Rematch];
const DRAWS = [Form.Draw, Form.Redraw];
const NATIVES = [Form.Native, Form.Retry];
const CALLS = [Form.Call, Form.Apply, Form.Arguments];
const RUNNING = [Form.Bind, Form.Then, Form.Catch, Form.Run];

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
export function firing(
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

export function haskellStops(
  source: Source,
  marks: ProgramMarks,
  next: (config: HaskellConfig) => HaskellConfig,
): Stops<HaskellConfig> {
  const everywhere = once(() => range(1, marks.siteCount));
  const subjects = [...marks.entries.keys()];
  const isNamed = (config: HaskellConfig, name: string): boolean => {
    const { routine } = callAt(config);
    return marks.entries.get(name)?.includes(routine.entry.site) === true;
  };

  /** No rule returns: a call is over with the step that gives its value. */
  const returns = (name?: string): Trigger<HaskellConfig> => ({
    sites: everywhere(),
    test(config) {
      const { depth } = next(config);
      for (const level of levelsOf(config)) {
        if (level.depth <= depth) break;
        if (!level.thunk && (name === undefined || isNamed(level.config, name))) return true;
      }
      return false;
    },
  });

  const kinds = (): Kind<HaskellConfig>[] => [
    {
      name: 'call',
      summary: 'a function is about to be entered',
      subjects,
      trigger: (name) => firing(marks, next, ['call'], (_, after) => name === undefined || isNamed(after, name)),
    },
    { name: 'restore', summary: 'a call is about to give its value', subjects, trigger: returns },
    {
      name: 'fn',
      summary: 'a function has just been entered',
      subjects,
      trigger: (name) => ({ sites: name ? (marks.entries.get(name) ?? []) : [...marks.entries.values()].flat() }),
    },
    {
      name: 'op',
      summary: 'an operator has its operands',
      subjects: OPERATORS,
      givesWay: true,
      trigger: (name) =>
        firing(marks, next, ['op'], ({ node }) => name === undefined || operatorOf(node).replaceAll('`', '') === name),
    },
    ...RULE_TABLE.filter(({ name }) => name !== 'call' && name !== 'op').map(({ name, when }) => ({
      name,
      summary: when,
      givesWay: true,
      trigger: () => firing(marks, next, [name as RuleName]),
    })),
  ];

  const [arrivals, choices] = [
    marks.arrivals.get(source) ?? [],
    marks.choices.get(source) ?? new Map<number, number[]>(),
  ];
  return {
    kinds: once(kinds),
    entries: () => marks.entries,
    headingOf: (name) => marks.headings.get(name),
    lines: once(() => new Map([...arrivals, ...choices])),
    choices: {
      isChoice: (line) => choices.has(line),
      arrivals: once(() => [...marks.arrivals.values()].flatMap((lines) => [...lines.values()].flat())),
    },
    next: ({ depth }) => ({ sites: [], floor: depth }),
    outside: ({ depth }) => depth - 1,
    reductions: once(() => firing(marks, next, ['match', 'op', 'prim', 'br', 'draw', 'perform'])),
    rebindings: everywhere,
    descents: once(() => firing(marks, next, ['call', 'force', 'demand', 'prim', 'bind']).sites),
  };
}
