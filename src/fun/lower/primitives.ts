import type { Span } from '../../source/source.ts';
import type { Expr } from '../core/expr.ts';
import type { Meaning } from '../names/meaning.ts';
import { hiddenBinder } from '../syntax/names.ts';
import { notOwn } from '../syntax/tree.ts';
import type { Context } from './context.ts';
import type { Scope } from './scope.ts';

/** The form of the core that a name stands for, once it has `arity` arguments. */
export interface Former {
  readonly name: string;
  readonly arity: number;
  /** Tells it from others of its name, if they can differ. */
  readonly key?: unknown;
  make(args: readonly Expr[], span: Span): Expr;
}

export function plainFormerOf(meaning: Meaning): Former {
  if (meaning.kind === 'boolean')
    return { name: '', arity: 0, make: (_, span) => ({ kind: 'constant', value: meaning.value, span }) };
  if (meaning.kind !== 'primitive') return notOwn(meaning);
  const { name } = meaning;
  return { name, arity: 1, make: ([operand], span) => ({ kind: 'primitive', primitive: name, operand, span }) };
}

/** `hd` as a value is the function `hd x = hd x`. */
export function wrapperOf(
  { name: writtenName, arity, key = writtenName, make }: Former,
  span: Span,
  scope: Scope,
  context: Context,
): Expr {
  const { lifter, wrappers, places } = context;
  let fn = wrappers.get(key);
  if (!fn) {
    const params = Array.from({ length: arity }, (_, index) =>
      hiddenBinder(arity <= 3 ? 'xyz'[index] : `x${index + 1}`, span),
    );
    const wrapper = lifter.declare(
      { name: context.topLevelName(writtenName), writtenName, madeFrom: 'primitive', span },
      params,
    );
    const inner = context.scopeOf(wrapper);
    wrapper.body = places.begin(
      make(
        lifter.slotsOf(wrapper).map((slot) => lifter.variable(slot, wrapper, span)),
        span,
      ),
      inner,
      true,
    );
    wrappers.set(key, wrapper);
    fn = wrapper;
  }
  return lifter.identifier(fn, scope.fn, span);
}
