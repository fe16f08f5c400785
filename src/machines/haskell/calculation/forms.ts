import type { Expr } from '../../../haskell/core/tree.ts';
import type { Spelt } from './spelling.ts';
import {
  APPLICATION,
  ATOM,
  at,
  atom,
  COMMA,
  type Gap,
  NEGATIVE,
  OPEN,
  open,
  type Piece,
  passing,
  type Shape,
  type Slot,
  type Term,
} from './term.ts';

// The ways in which Haskell writes an application.

export const prefix = ({ name, isOperator }: Spelt): Piece[] => (isOperator ? ['(', name, ')'] : [name]);
export const between = ({ name, isOperator }: Spelt): Piece[] => (isOperator ? [name] : ['`', name, '`']);

export const applied = (head: readonly Piece[], args: readonly Term[], expr?: Expr): Shape => ({
  level: args.length > 0 ? APPLICATION : ATOM,
  pieces: [...head, ...args.flatMap((arg) => [' ', at(arg, ATOM)])],
  expr,
});

export const appliedTerm = (fn: Term, args: readonly Term[]): Shape => ({
  ...applied([at(fn, APPLICATION)], args),
  applies: { head: fn, args },
});

function hasBrackets({ span: { source, start, end } }: Expr): boolean {
  return (
    /\(\s*$/.test(source.text.slice(Math.max(0, start - 8), start)) && /^\s*\)/.test(source.text.slice(end, end + 8))
  );
}

/** An operand that has been put in the place of something else has brackets, so that `(0 + 1) + 2` shows how it was built. */
function operand(term: Term, written: Expr | undefined, level: number): Slot {
  const isBare = written !== undefined && written.kind !== 'number' && !hasBrackets(written);
  return { term, level: APPLICATION, written: isBare ? { expr: written, level } : undefined, typing: undefined };
}

export function infix(operator: Spelt, left: Term, right: Term, expr?: Expr): Shape {
  const { fixity } = operator;
  const [leftExpr, rightExpr] = fixity && expr?.kind === 'apply' && expr.style === 'infix' ? expr.args : [];
  const level = fixity?.precedence ?? OPEN;
  const isOpenEnded = rightExpr !== undefined && (rightExpr.kind !== 'apply' || rightExpr.style === 'do');
  return {
    level,
    expr,
    pieces: [
      operand(left, leftExpr, fixity?.grouping === 'left' ? level : level + 1),
      ' ',
      ...between(operator),
      ' ',
      operand(right, rightExpr, isOpenEnded ? OPEN : fixity?.grouping === 'right' ? level : level + 1),
    ],
  };
}

/** A section has a space where the program's does, and always beside a name or a dot. */
function gapIn(operator: Spelt, written: Expr | undefined, tight: RegExp): string {
  const { source, start = 0, end = 0 } = written?.span ?? {};
  const ends = source
    ? `${source.text.slice(start, start + 8)} ${source.text.slice(Math.max(start, end - 8), end)}`
    : '';
  return operator.isOperator && !operator.name.text.includes('.') && tight.test(ends) ? '' : ' ';
}

export const leftSection = (operator: Spelt, left: Term, written?: Expr): Shape =>
  atom('(', at(left, APPLICATION), gapIn(operator, written, /[\w')\]"][^\w\s]+\)$/), ...between(operator), ')');

export const rightSection = (operator: Spelt, right: Term, written: Expr): Shape =>
  atom('(', ...between(operator), gapIn(operator, written, /^\([^\w\s]+?[\w'(["]/), at(right, APPLICATION), ')');

export const negation = (operand: Term): Shape => ({ level: NEGATIVE, pieces: ['-', passing(operand, APPLICATION)] });

const DOTS: Gap = { tight: '..', loose: ' .. ', needsLiterals: true };
const LAST_DOTS: Gap = { tight: '..', loose: ' ..', needsLiterals: true };

/** For `enumFrom` and its like. */
export function range(name: string, bounds: readonly Term[]): Shape | undefined {
  const [, then, to] = /^enumFrom(Then)?(To)?$/.exec(name) ?? [];
  if (!name.startsWith('enumFrom') || bounds.length !== 1 + Number(Boolean(then)) + Number(Boolean(to)))
    return undefined;
  const slots = bounds.map((bound) => at(bound, 0));
  return atom(
    '[',
    slots[0],
    ...(then ? [COMMA, slots[1]] : []),
    ...(to ? [DOTS, slots[slots.length - 1]] : [LAST_DOTS]),
    ']',
  );
}

const restOfBlock = (term: Term): Slot => ({ term, level: OPEN, isRestOfBlock: true });

/** `first >> rest`, or `first >>= rest` where that is what follows a `<-`. */
export function block(first: Term, rest: Term, binds: boolean, expr?: Expr): Shape | undefined {
  const { continuation, binds: names } = binds ? rest.shape : ({} as Partial<Shape>);
  if (binds && !continuation) return undefined;
  const statements = continuation
    ? [at(continuation.pattern), ' <- ', at(first), '; ', restOfBlock(continuation.rest)]
    : [at(first), '; ', restOfBlock(rest)];
  return { ...open('do { ', ...statements, ' }'), statements, binds: names, expr };
}

export const conditional = (test: Term, whenTrue: Term, whenFalse: Term, expr?: Expr): Shape => ({
  ...open('if ', at(test, 0), ' then ', passing(whenTrue, 0), ' else ', passing(whenFalse)),
  expr,
});
