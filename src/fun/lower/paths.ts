import type { Integer } from '../../base/constant.ts';
import { type Constructor, dataType } from '../core/data.ts';
import type { Expr } from '../core/expr.ts';
import type { Slot } from './lift.ts';

// A name may stand for a part of a parameter, such as its `hd`. In plain FUN every path is empty.

/** In a path, a list is a type like any other. */
export const [NIL, CONS] = dataType('[]', [
  { name: '[]', arity: 0 },
  { name: ':', arity: 2, precedence: 5 },
]).constructors;
/** Into a field, or from `n + k` to `n`. */
export type Step = { readonly con: Constructor; readonly index: number } | { readonly minus: Integer };

/** A parameter, or a part of one. */
export interface Access {
  readonly slot: Slot;
  readonly path: readonly Step[];
}

/** The part of `whole` that a path leads to. */
export function select(whole: Expr, path: readonly Step[]): Expr {
  const common = { span: whole.span, role: 'part' } as const;
  return path.reduce((operand, step): Expr => {
    if ('minus' in step)
      return {
        kind: 'op',
        operator: '-',
        left: operand,
        right: { kind: 'constant', value: step.minus, span: whole.span },
        ...common,
      };
    if (step.con === CONS) return { kind: 'primitive', primitive: step.index === 0 ? 'hd' : 'tl', operand, ...common };
    return { kind: 'field', ...step, operand, ...common };
  }, whole);
}
