import { quoted } from '../../base/text.ts';
import { type Diagnostic, type Failure, programError } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import type { ChainItem, Fixity, Name } from '../syntax/tree.ts';

// Groups `a + b * c`, once it is known what each operator means.

export const DEFAULT_FIXITY: Fixity = { precedence: 9, grouping: 'left' };
const MINUS: Fixity = { precedence: 6, grouping: 'left' };

export interface Builder<Operand, Result> {
  operand(operand: Operand): Result;
  infix(left: Result, operator: Name, right: Result): Result;
  negate(minus: Span, operand: Result): Result;
  /** Whether `a * -b` is read as `a * (-b)`, which GHC refuses. */
  readonly allowsAnyMinus?: boolean;
}

interface Operator extends Fixity {
  readonly name: Name;
}

type Waiting = Operator & { readonly isMinus: boolean };

function clash(outer: Operator, { name: { name, span }, precedence }: Operator): Failure {
  if (/^[<>=/!]+$/.test(name) && precedence === 4)
    return programError({ message: 'comparisons do not chain', span, hint: 'for `a < b < c`, write `a < b && b < c`' });
  return programError({
    message: `nothing says whether ${quoted(outer.name.name)} or ${quoted(name)} comes first`,
    span,
    related: { span: outer.name.span, label: 'this binds just as tightly' },
    hint: 'add brackets',
  });
}

/** In `a outer b next c`, whether `next` takes `b`. */
function bindsTighter(next: Operator, outer: Operator): boolean {
  if (next.precedence !== outer.precedence) return next.precedence > outer.precedence;
  if (next.grouping === outer.grouping && next.grouping !== 'none') return next.grouping === 'right';
  throw clash(outer, next);
}

const misplacedMinus = (outer: Name, span: Span): Diagnostic => ({
  message: `a minus sign cannot come straight after ${quoted(outer.name)}`,
  span,
  hint: 'put brackets around the negative number, as in `a * (-b)`',
});

export function resolveChain<Operand, Result>(
  items: readonly ChainItem<Operand>[],
  fixityOf: (name: Name) => Fixity,
  build: Builder<Operand, Result>,
): Result {
  const operands: Result[] = [];
  /** The operators whose right operand may yet grow. */
  const waiting: Waiting[] = [];
  const reduce = (): void => {
    const { name, isMinus } = waiting.pop() as Waiting;
    const right = operands.pop() as Result;
    operands.push(isMinus ? build.negate(name.span, right) : build.infix(operands.pop() as Result, name, right));
  };
  for (const item of items) {
    if (item.kind === 'operand') operands.push(build.operand(item.operand));
    else if (item.kind === 'operator') {
      const { precedence, grouping } = fixityOf(item.name);
      const next = { precedence, grouping, name: item.name, isMinus: false };
      while (waiting.length > 0 && !bindsTighter(next, waiting[waiting.length - 1])) reduce();
      waiting.push(next);
    } else {
      const outer = waiting.at(-1);
      const precedence = Math.max(MINUS.precedence, outer?.precedence ?? 0);
      if (outer?.precedence === precedence && !build.allowsAnyMinus)
        throw programError(misplacedMinus(outer.name, item.span));
      waiting.push({ ...MINUS, precedence, name: { name: '-', span: item.span }, isMinus: true });
    }
  }
  while (waiting.length > 0) reduce();
  return operands[0];
}

/** Throws for `(a + b *)`: the operator of a section must be the last to be applied. `side` is where the operand is. */
export function checkSection<Operand>(
  side: 'left' | 'right',
  operator: Name,
  operandItems: readonly ChainItem<Operand>[],
  fixityOf: (name: Name) => Fixity,
): void {
  const gap: ChainItem<undefined> = { kind: 'operand', operand: undefined };
  const own: ChainItem<undefined> = { kind: 'operator', name: operator };
  const last = resolveChain<Operand | undefined, Name | undefined>(
    side === 'left' ? [...operandItems, own, gap] : [gap, own, ...operandItems],
    fixityOf,
    { operand: () => undefined, infix: (_, name) => name, negate: (span) => ({ name: '-', span }) },
  );
  if (!last || last === operator) return;
  throw programError({
    message: `${quoted(operator.name)} binds more tightly than ${quoted(last.name)}, so it cannot make a section of all this`,
    span: operator.span,
    related: { span: last.span, label: 'this is applied last' },
    hint: 'put brackets around the operand',
  });
}
