import { once } from '../../../base/collections.ts';
import type { FunProgram } from '../../../haskell/to-fun/program.ts';
import { lineOf, type Span } from '../../../source/source.ts';
import { callsAt, OVER_CALLS, sitesBy } from '../../debugging/stops.ts';
import { entriesOf } from '../../fun-shared/program.ts';
import type { Kind, Stops, Trigger } from '../../stops.ts';
import { MOMENTS, Moment } from '../code.ts';
import { type LazyConfig, type Visit, Waits } from '../config.ts';
import { rulesFor } from '../rule-table.ts';
import { Form, type Node, Thunk } from '../values.ts';
import { calleeAt, ruleAt } from './rules.ts';

/** Where the rules that only one form has can fire. */
const PLACES: Readonly<Record<string, readonly [Moment, ...Form[]]>> = {
  val: [Moment.Evaluate, Form.Value],
  var: [Moment.Evaluate, Form.Variable],
  const: [Moment.Evaluate, Form.Constant],
  app: [Moment.Evaluate, Form.Apply],
  cons: [Moment.Evaluate, Form.Cons],
  pack: [Moment.Evaluate, Form.Pack],
  left: [Moment.Evaluate, Form.Operation],
  test: [Moment.Evaluate, Form.If],
  match: [Moment.Evaluate, Form.Unary],
  grab: [Moment.Resume, Form.Apply],
  call: [Moment.Resume, Form.Apply],
  right: [Moment.Resume, Form.Operation],
  br: [Moment.Resume, Form.If],
  parts: [Moment.Operate, Form.Operation],
  enter: [Moment.Force],
  force: [Moment.Force],
  update: [Moment.Update],
};

function operatorOf({ expr }: Node): string | undefined {
  if (expr.kind === 'op') return expr.operator;
  if (expr.kind === 'builtin') return expr.name;
  return expr.kind === 'primitive' && expr.primitive === 'not' ? 'not' : undefined;
}

export function lazyStops(
  program: FunProgram,
  nodes: readonly Node[],
  bodies: readonly Node[],
  shares: boolean,
  next: (config: LazyConfig) => LazyConfig,
): Stops<LazyConfig> {
  const at = (moment: Moment, ...forms: Form[]): number[] =>
    nodes.filter(({ form }) => forms.length === 0 || forms.includes(form)).map(({ site }) => site + moment);
  const everywhere = once(() =>
    nodes.flatMap(({ site }) => Array.from({ length: MOMENTS }, (_, moment) => site + moment)),
  );
  const printing = bodies[program.main.index].site + Moment.Update;
  const callable = program.functions.filter((fn) => fn !== program.main);
  const subjects = callable.map(({ name }) => name);
  const is = (name: string) => (config: LazyConfig) => ruleAt(config, shares) === name;
  const descents = once(() => [...at(Moment.Resume, Form.Apply), ...at(Moment.Force)]);

  const entered = (config: LazyConfig): string | undefined =>
    (config.ref instanceof Thunk && config.ref.number === 0 ? config.ref.node.fn : calleeAt(config)?.fn)?.name;
  const calls = (name?: string): Trigger<LazyConfig> => callsAt(descents(), entered, name);

  /** No rule returns: a call is over with the step that gives its value. */
  const returns = (name?: string): Trigger<LazyConfig> => ({
    sites: everywhere(),
    test(config) {
      const { depth } = next(config);
      for (let visit: Visit | null = config.visit; visit && visit.depth > depth; visit = visit.below)
        if (!visit.thunk?.number && (name ?? visit.env.fn.name) === visit.env.fn.name) return true;
      return false;
    },
  });

  const operators: Kind<LazyConfig> = {
    name: 'OP',
    summary: 'an operator is applied',
    subjects: [...new Set(nodes.flatMap((node) => operatorOf(node) ?? []))],
    trigger: (operator) => ({
      sites: nodes
        .filter((node) => operatorOf(node) !== undefined && (operator ?? operatorOf(node)) === operatorOf(node))
        .map(({ site, form }) => site + (form === Form.Operation ? Moment.Operate : Moment.Resume)),
      test: is('op'),
    }),
  };

  const kinds = (): Kind<LazyConfig>[] => [
    { name: 'call', summary: 'a function or constant is about to be entered', subjects, trigger: calls },
    { name: 'restore', summary: 'the next step gives a call its value', subjects, trigger: returns },
    operators,
    ...[...rulesFor(shares).values()]
      .filter(({ name }) => name !== 'call' && name !== 'op')
      .map(({ name, when }) => ({
        name,
        summary: when,
        givesWay: true,
        trigger: () => ({
          sites: PLACES[name] ? at(...PLACES[name]) : [...at(Moment.Resume, Form.Unary), printing],
          test: is(name),
        }),
      })),
  ];

  const lineIn = (span: Span): number | undefined => (span.source === program.source ? lineOf(span) : undefined);

  /** The run comes to a line at a function's heading, and at each term that starts on another line than its parent. */
  function* visits(): Generator<[number | undefined, Node]> {
    for (const fn of program.functions) {
      if (fn.madeFrom === 'primitive' || (fn === program.main && program.idle)) continue;
      const body = bodies[fn.index];
      if (fn.madeFrom !== 'let') yield [lineIn(fn.span), body];
      if (lineIn(body.expr.span) !== lineIn(fn.span)) yield [lineIn(body.expr.span), body];
    }
    for (const { expr, parts } of nodes)
      for (const part of parts) if (lineIn(part.expr.span) !== lineIn(expr.span)) yield [lineIn(part.expr.span), part];
  }

  function* choices(): Generator<[number | undefined, Node | undefined]> {
    const nodeOf = new Map(nodes.map((node) => [node.expr, node]));
    for (const [expr, spans] of program.lowering.places.choices)
      for (const line of new Set(spans.map(lineIn))) yield [line, nodeOf.get(expr)];
  }

  const chosen = once(() => sitesBy(choices()));
  const visited = once(() => sitesBy(visits()));
  const reduces = (config: LazyConfig): boolean => {
    const { waits } = config.stack;
    if (waits === Waits.Argument) return (calleeAt(config)?.fn.madeFrom ?? 'match') !== 'match';
    return !config.node.expr.role && !/^(right|parts|open|part)$/.test(ruleAt(config, shares) ?? '');
  };
  return {
    kinds: once(kinds),
    entries: once(() => entriesOf(callable, bodies)),
    headingOf: (name) => callable.find((fn) => fn.name === name)?.span,
    lines: once(() => new Map([...visited(), ...chosen()])),
    choices: { isChoice: (line) => chosen().has(line), arrivals: once(() => [...visited().values()].flat()) },
    ...OVER_CALLS,
    reductions: once(() => ({
      sites: [...at(Moment.Resume), ...at(Moment.Operate)],
      test: reduces,
      mayBeIdle: (config: LazyConfig) => calleeAt(config)?.fn.madeFrom === 'primitive',
    })),
    rebindings: everywhere,
    descents,
  };
}
