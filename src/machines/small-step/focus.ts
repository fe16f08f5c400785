import type { Constant } from '../../base/constant.ts';
import { Action } from '../css-shared/site.ts';
import { ENDED, Place, type Remaining, type Result, Term } from './code.ts';
import type { Dialect } from './dialects.ts';

const NO_VALUES: readonly Constant[] = [];

/**
 * The rules that have a premise: a step of the first unfinished part of a term is a step of that term. It puts `result`
 * into its context, and finds the next redex from there. Each term is entered once and left once, so on average this
 * costs the same however long the program is.
 */
export function refocus(result: Result, context: Place | undefined, { endsInSkip }: Dialect): Remaining {
  let part: Result = result;
  let outer = context;
  for (;;) {
    if (part instanceof Term) {
      if (part.action === Action.Push) part = part.value;
      else if (part.action === Action.Skip && endsInSkip) part = ENDED;
      else {
        outer = new Place(part, NO_VALUES, outer);
        if (part.waitsFor === 0) return outer;
        part = part.parts[0];
      }
    } else if (!outer) return part;
    else if (part === ENDED) {
      // `skip; S2` is a redex. Where there is no such step, the last step of S1 leads straight to S2.
      if (endsInSkip) return outer;
      [part, outer] = [outer.term.parts[1], outer.outer];
    } else {
      const { term, values }: Place = outer;
      outer = new Place(term, values.length === 0 ? [part] : [values[0], part], outer.outer);
      if (outer.values.length === term.waitsFor) return outer;
      part = term.parts[1];
    }
  }
}
