import { Findings, programError } from '../source/diagnostic.ts';
import type { Source } from '../source/source.ts';
import type { Dialect } from './dialect.ts';
import { Parser } from './parse.ts';
import { type Datum, onlyOne, readAll } from './read.ts';
import { Pair } from './sexp.ts';
import { type Expr, findName, type Scope } from './tree.ts';

/** An expression that is typed into the debugger. */
export interface Query {
  readonly expr: Expr;
  /** One more frame than E has, whose only item is the stack. */
  readonly scope: Scope;
  readonly usesStack: boolean;
}

/** Object code has no names, so besides LispKit `(i . j)` or `(LD (i . j))` is an item of E, and `S` the stack as a list. */
export function queryIn(text: Source, outer: Scope | null, { firstIndex }: Dialect): Query {
  let usesStack = false;
  const own: Scope = { names: [], outer };
  function special({ value, span, items = [] }: Datum, scope: Scope | null): Expr | undefined {
    let frame = 0;
    for (let at = scope; at && at !== own; at = at.outer) frame++;
    const index = items.length === 2 && /^LD$/i.test(String(items[0].value)) ? items[1].value : value;
    if (index instanceof Pair && typeof index.car === 'number' && typeof index.cdr === 'number') {
      if (Math.min(index.car, index.cdr) < firstIndex)
        throw programError({ message: `frames and their items count from ${firstIndex}`, span });
      return {
        kind: 'variable',
        span,
        name: '',
        frame: frame + 1 + index.car - firstIndex,
        item: index.cdr - firstIndex,
      };
    }
    if (value !== 'S' || findName(value, scope)) return undefined;
    usesStack = true;
    return { kind: 'variable', span, name: value, frame, item: 0 };
  }
  const findings = new Findings();
  const data = readAll(text, findings);
  if (data.length === 0) throw programError({ message: 'there is no expression here' });
  const isLoad = data.length === 2 && /^LD$/i.test(String(data[0].value));
  const datum = onlyOne(isLoad ? data.slice(1) : data, 'an operator comes first, in brackets: `(EQ N 3)`');
  const expr = new Parser(findings, special).parse(datum, own);
  findings.throwIfAny();
  return { expr, scope: own, usesStack };
}
