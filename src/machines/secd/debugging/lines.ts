import { once } from '../../../base/collections.ts';
import type { Expr } from '../../../fun/core/expr.ts';
import { subterms } from '../../../fun/core/term.ts';
import type { FunProgram } from '../../../haskell/to-fun/program.ts';
import { lineOf, type Span } from '../../../source/source.ts';
import { sitesBy } from '../../debugging/stops.ts';
import { type Flow, lineStarts } from '../../line-starts.ts';
import type { Stops } from '../../stops.ts';
import { Op } from '../code.ts';
import type { Compiled } from '../compile.ts';

const firstPartOf = (expr: Expr): Expr => {
  let first = expr;
  while (subterms(first).length > 0) first = subterms(first)[0];
  return first;
};

/** Where the run comes to each line, and where a breakpoint on it holds. The two differ on the line of an equation. */
export function secdLines(program: FunProgram, { sites }: Compiled): Pick<Stops, 'lines' | 'choices'> {
  const lineIn = (span: Span): number | undefined => (span.source === program.source ? lineOf(span) : undefined);
  const flowOf = (expr: Expr): Flow<Expr> =>
    expr.kind === 'if'
      ? { line: lineIn(expr.span), inOrder: [expr.test], branches: [expr.whenTrue, expr.whenFalse] }
      : { line: lineIn(expr.span), inOrder: subterms(expr) };
  const codeOf = once(() => new Map(sites.filter(({ op }) => op !== Op.End).map((code) => [code.expr, code])));
  const byLine = (starts: Iterable<[number, Expr]>): Map<number, number[]> =>
    sitesBy(Array.from(starts, ([line, expr]) => [line, codeOf().get(firstPartOf(expr))]));

  function* visits(): Generator<[number, Expr]> {
    for (const fn of program.functions) {
      const heading = lineIn(fn.span);
      if (fn.madeFrom === 'primitive' || heading === undefined || (fn === program.main && program.idle)) continue;
      yield* lineStarts(fn.body, flowOf, [heading]);
      // The rest of a `let` only carries on with the visit that its value was part of.
      if (fn.madeFrom !== 'let') yield [heading, fn.body];
    }
  }

  function* choices(): Generator<[number, Expr]> {
    for (const [expr, spans] of program.lowering.places.choices)
      for (const line of new Set(spans.flatMap((span) => lineIn(span) ?? []))) yield [line, expr];
  }

  const visited = once(() => byLine(visits()));
  const chosen = once(() => byLine(choices()));
  return {
    lines: once(() => new Map([...visited(), ...chosen()])),
    choices: { isChoice: (line) => chosen().has(line), arrivals: once(() => [...visited().values()].flat()) },
  };
}
