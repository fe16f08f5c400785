import { once } from '../../../base/collections.ts';
import { lineOf, type Span } from '../../../source/source.ts';
import { callsAt, kindAt, OVER_CALLS, siteFinder, sitesBy } from '../../debugging/stops.ts';
import { type Flow, lineStarts } from '../../line-starts.ts';
import type { Rule } from '../../rules.ts';
import type { Kind, Stops } from '../../stops.ts';
import { codeFrom, codesIn, type Instruction, isArithmetic, isReduction, Op } from '../code.ts';
import { Closure, type HendersonConfig } from '../config.ts';
import type { LispProgram } from '../program.ts';

export function hendersonStops(
  program: LispProgram,
  sites: readonly Instruction[],
  rules: ReadonlyMap<Op, Rule>,
): Stops<HendersonConfig> {
  const where = siteFinder(sites);
  const having = (wanted: Op): Instruction[] => sites.filter(({ op }) => op === wanted);
  const nameOf = ({ place }: Instruction): string => place.routine.name;
  const isOwn = ({ place }: Instruction): boolean => !place.routine.isPart;
  const bodies = having(Op.LDF).map(({ body }) => body);
  const functions = bodies.filter(isOwn);
  const operators = sites.filter(({ op }) => op === Op.EQ || isArithmetic(op));
  const descents = where(({ op }) => op === Op.AP || op === Op.RAP);

  const calleeAt = ({ stack }: HendersonConfig): string | undefined =>
    stack?.top instanceof Closure && isOwn(stack.top.body) ? nameOf(stack.top.body) : undefined;
  const subjects = [...new Set(functions.map(nameOf))];
  const kinds = (): Kind<HendersonConfig>[] => [
    { name: 'call', summary: 'a function is entered', subjects, trigger: (name) => callsAt(descents, calleeAt, name) },
    kindAt('restore', 'a call is about to return', having(Op.RTN).filter(isOwn), nameOf),
    ...[...rules].map(([op, { when }]) => ({ ...kindAt(Op[op], when, having(op)), givesWay: true })),
    { ...kindAt('OP', 'an operator is applied', operators, ({ word }) => word), givesWay: true },
    kindAt('STOP', 'the run is about to end', having(Op.STOP)),
    // The other spellings that the program uses, such as `+`.
    ...[
      ...new Map(sites.filter(({ op, word }) => rules.has(op) && word !== Op[op]).map(({ op, word }) => [word, op])),
    ].map(([word, op]) => kindAt(word, `the same as ${Op[op]}`, having(op))),
  ];

  function lines(): Map<number, number[]> {
    const lineIn = (span: Span): number | undefined => (span.source === program.source ? lineOf(span) : undefined);
    // In source, the line where a function is defined stands for entering it, and not for making its closure.
    const heading = (body: Instruction): number | undefined =>
      program.meaning && isOwn(body) ? lineIn(body.place.routine.span) : undefined;
    const flowOf = (node: Instruction | Instruction[]): Flow<Instruction | Instruction[]> => {
      if (Array.isArray(node)) return { line: undefined, inOrder: node };
      const line = node.op === Op.LDF && heading(node.body) ? undefined : lineIn(node.span);
      return { line, inOrder: [], branches: node.op === Op.SEL ? codesIn(node).map((arm) => [...codeFrom(arm)]) : [] };
    };
    const starts = [program.code, ...bodies].flatMap((code) => {
      const entry = code === program.code ? undefined : heading(code);
      return [[entry, code] as const, ...lineStarts([...codeFrom(code)], flowOf, entry ? [entry] : [])];
    });
    return sitesBy(starts as [number | undefined, Instruction][]);
  }

  return {
    kinds: once(kinds),
    entries: once(() => sitesBy(functions.map((body) => [nameOf(body), body]))),
    headingOf: (name) => functions.find((body) => nameOf(body) === name)?.place.routine.span,
    lines: once(lines),
    ...OVER_CALLS,
    reductions: once(() => ({ sites: where(({ op }) => isReduction(op)) })),
    rebindings: once(() => where(({ op }) => op >= Op.AP && op <= Op.RAP)),
    descents: () => descents,
  };
}
