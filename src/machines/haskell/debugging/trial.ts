import type { Entities } from '../../../haskell/core/entities.ts';
import { bindersIn, looksAtNothing } from '../../../haskell/core/parts.ts';
import type { Binder, Pattern } from '../../../haskell/core/tree.ts';
import { numberAs } from '../linking/literals.ts';
import { Data, type Ref, ready, Scalar } from '../values.ts';

// Why an equation is or is not chosen. The machine's own matcher says only whether it is.

/** The part of a pattern at which matching stops, in the subject at `place`. */
export interface Obstacle {
  readonly kind: 'differs' | 'unevaluated';
  readonly place: number;
  readonly pattern: Pattern;
  readonly ref: Ref;
}

/** A variable of a lazy pattern has no value yet. */
export type Trial = Obstacle | { readonly kind: 'fits'; readonly bound: readonly [Binder, Ref | undefined][] };

/** Whether a list has this many cells, as far as it is evaluated. `visit` is given each element, and may object. */
function eachCell<Item>(
  items: readonly Item[],
  list: Ref,
  visit: (item: Item, element: Ref) => Obstacle['kind'] | undefined,
): [Obstacle['kind'], Ref] | undefined {
  let rest = list;
  for (let index = 0; ; index++) {
    const cell = ready(rest);
    if (!(cell instanceof Data)) return ['unevaluated', rest];
    if (cell.fields.length > 0 !== index < items.length) return ['differs', list];
    if (index === items.length) return undefined;
    const kind = visit(items[index], cell.fields[0]);
    if (kind) return [kind, kind === 'differs' ? list : cell.fields[0]];
    rest = cell.fields[1];
  }
}

function compare(ref: Ref, wanted: (scalar: Scalar) => number | bigint | undefined): Obstacle['kind'] | undefined {
  const value = ready(ref);
  if (!value) return 'unevaluated';
  // A number of the user's own type is compared afterwards, as a guard.
  return value instanceof Scalar && value.value !== wanted(value) ? 'differs' : undefined;
}

/** Matches from left to right as the machine does, but evaluates nothing. */
export function trial(patterns: readonly Pattern[], subjects: readonly Ref[], entities: Entities): Trial {
  const bound: [Binder, Ref | undefined][] = [];
  const later = (pattern: Pattern): undefined => {
    for (const binder of bindersIn([pattern])) bound.push([binder, undefined]);
  };

  function obstacleIn(whole: Pattern, subject: Ref, place: number): Obstacle | undefined {
    const left: [Pattern, Ref][] = [[whole, subject]];
    for (let next = left.pop(); next; next = left.pop()) {
      const obstacle = obstacleAt(...next, place, left);
      if (obstacle) return obstacle;
    }
    return undefined;
  }
  /** A constructor's fields go on `left`, as `a : b : …` may be very deep. */
  function obstacleAt(pattern: Pattern, ref: Ref, place: number, left: [Pattern, Ref][]): Obstacle | undefined {
    const stop = (kind: Obstacle['kind'] | undefined, at = ref): Obstacle | undefined =>
      kind && { kind, place, pattern, ref: at };
    const value = ready(ref);
    switch (pattern.kind) {
      case 'wildcard':
        return undefined;
      case 'variable':
        bound.push([pattern.binder, ref]);
        return pattern.pattern && obstacleIn(pattern.pattern, ref, place);
      case 'lazy':
        return later(pattern);
      case 'strict':
        return value ? obstacleIn(pattern.pattern, ref, place) : stop('unevaluated');
      case 'annotated':
        return obstacleIn(pattern.pattern, ref, place);
      case 'character':
        return stop(compare(ref, () => pattern.text.codePointAt(0)));
      case 'number':
        return stop(compare(ref, ({ sort }) => numberAs(sort, pattern)));
      case 'string': {
        const found = eachCell([...pattern.text], ref, (text, element) => compare(element, () => text.codePointAt(0)));
        return found && stop(...found);
      }
      case 'list': {
        let inner: Obstacle | undefined;
        const found = eachCell(pattern.elements, ref, (part, element) => {
          inner = obstacleIn(part, element, place);
          return inner?.kind;
        });
        return inner ?? (found && stop(...found));
      }
      case 'constructor': {
        const con = entities.con(pattern.name);
        if (!value && looksAtNothing(pattern, entities)) return later(pattern);
        if (!(value instanceof Data) || value.con !== con) return stop(value ? 'differs' : 'unevaluated');
        for (let index = con.arity - 1; index >= 0; index--) left.push([pattern.fields[index], value.fields[index]]);
        return undefined;
      }
    }
  }

  for (const [place, pattern] of patterns.entries()) {
    const obstacle = obstacleIn(pattern, subjects[place], place);
    if (obstacle) return obstacle;
  }
  return { kind: 'fits', bound };
}
