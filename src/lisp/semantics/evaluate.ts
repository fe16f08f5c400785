import { type Integer, isInteger, toInteger } from '../../base/constant.ts';
import { depthLimit, INTEGER_LIMIT, type Limits, MEMORY_LIMIT, stepLimit, stuck } from '../../base/limits.ts';
import { memoryIsShort } from '../../base/memory.ts';
import { type Recursion, recurse, type Within } from '../../base/recursion.ts';
import { haltError } from '../../source/diagnostic.ts';
import { isFalse, isTrue, NIL, Pair, type Sexp, showSexp } from '../sexp.ts';
import type { Expr, Operation } from '../tree.ts';

// LispKit's meaning, straight from the source. It looks variables up by name, and does its own arithmetic.

interface Environment {
  readonly names: readonly string[];
  /** Those of a `letrec` come later. */
  values: readonly Sexp[];
  readonly outer: Environment | undefined;
}

/** A function is no atom, but what its halves are is the machine's own affair. */
class Procedure extends Pair {
  constructor(
    readonly lambda: Extract<Expr, { kind: 'lambda' }>,
    readonly environment: Environment | undefined,
  ) {
    super(NIL, NIL);
  }
}

export const showMeaning = (value: Sexp, limit: number): string =>
  showSexp(value, limit, { instead: (pair) => (pair instanceof Procedure ? '<function>' : undefined) });

const noValue = (why: string): Error => haltError(stuck(why));
const ONLY_ON_THE_MACHINE = { kind: 'limit', message: 'only the machine can treat a function as a pair' } as const;
const truth = (holds: boolean): Sexp => (holds ? 'T' : 'F');

function arithmetic(operation: Operation, left: Integer, right: Integer): Sexp {
  const [m, n] = [BigInt(left), BigInt(right)];
  if (operation === 'LEQ' || operation === 'GT') return truth(m <= n === (operation === 'LEQ'));
  if (operation === 'GEQ' || operation === 'LT') return truth(m >= n === (operation === 'GEQ'));
  if (n === 0n && (operation === 'DIV' || operation === 'REM')) throw noValue('division by zero');
  const exact = { ADD: () => m + n, SUB: () => m - n, MUL: () => m * n, DIV: () => m / n }[operation as string];
  const result = toInteger(exact ? exact() : m % n);
  if (result === undefined) throw haltError(INTEGER_LIMIT);
  return result;
}

function operate(operation: Operation, [a, b]: readonly Sexp[]): Sexp {
  if (operation === 'ATOM') return truth(!(a instanceof Pair));
  if (operation === 'NULL') return truth(a === NIL);
  if (operation === 'CONS') return new Pair(a, b);
  if (operation === 'EQ')
    return truth((a === b && !(a instanceof Pair)) || [a, b].every(isTrue) || [a, b].every(isFalse));
  if (operation === 'CAR' || operation === 'CDR') {
    if (a instanceof Procedure) throw haltError(ONLY_ON_THE_MACHINE);
    if (a instanceof Pair) return operation === 'CAR' ? a.car : a.cdr;
    throw noValue(`${operation} of the atom ${showMeaning(a, 40)}`);
  }
  if (isInteger(a) && isInteger(b)) return arithmetic(operation, a, b);
  throw noValue(`${operation} of ${showMeaning(a, 40)} and ${showMeaning(b, 40)}, which are not both numbers`);
}

function lookUp(name: string, environment: Environment | undefined): Sexp {
  let at = environment;
  while (at && !at.names.includes(name)) at = at.outer;
  const value = at?.values[at.names.indexOf(name)];
  if (value === undefined) throw noValue(`${name} has no value yet, or was given none`);
  return value;
}

const STEPS_PER_MEMORY_CHECK = 4096;

/** The value of an expression, applied to `args` if there are any. Throws if it has none, or a limit is reached. */
export function evaluateLisp(program: Expr, args: readonly Sexp[] | undefined, { maxSteps, maxDepth }: Limits): Sexp {
  let [steps, depth] = [0, 0];

  function* each(exprs: readonly Expr[], environment: Environment | undefined): Within<Sexp, Sexp[]> {
    const values: Sexp[] = [];
    for (const expr of exprs) values.push(yield valueOfExpr(expr, environment));
    return values;
  }

  function* apply(fn: Sexp, values: readonly Sexp[]): Recursion<Sexp> {
    if (!(fn instanceof Procedure)) {
      if (fn instanceof Pair && fn.car instanceof Pair) throw haltError(ONLY_ON_THE_MACHINE);
      throw noValue(`${showMeaning(fn, 40)} is applied, but is no function`);
    }
    if (++depth > maxDepth) throw haltError(depthLimit(maxDepth, 'call'));
    const result = yield valueOfExpr(fn.lambda.body, { names: fn.lambda.scope.names, values, outer: fn.environment });
    depth--;
    return result;
  }

  function* valueOfExpr(expr: Expr, environment: Environment | undefined): Recursion<Sexp> {
    if (++steps > maxSteps) throw haltError(stepLimit(maxSteps));
    if (steps % STEPS_PER_MEMORY_CHECK === 0 && memoryIsShort()) throw haltError(MEMORY_LIMIT);
    switch (expr.kind) {
      case 'constant':
        return expr.value;
      case 'variable':
        return lookUp(expr.name, environment);
      case 'operation':
        return operate(expr.operation, yield* each(expr.operands, environment));
      case 'if':
        return yield valueOfExpr(
          isTrue(yield valueOfExpr(expr.test, environment)) ? expr.whenTrue : expr.whenFalse,
          environment,
        );
      case 'lambda':
        return new Procedure(expr, environment);
      case 'call':
        return yield apply(yield valueOfExpr(expr.fn, environment), yield* each(expr.operands, environment));
      default: {
        const inner: Environment = { names: expr.scope.names, values: [], outer: environment };
        inner.values = yield* each(expr.values, expr.kind === 'letrec' ? inner : environment);
        return yield valueOfExpr(expr.body, inner);
      }
    }
  }

  const value = recurse(valueOfExpr(program, undefined));
  return args ? recurse(apply(value, args)) : value;
}
