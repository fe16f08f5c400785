import { isHalt } from '../../../base/limits.ts';
import { applyBuiltin } from '../../../fun/core/builtins.ts';
import type { Fn } from '../../../fun/core/expr.ts';
import { Closure, Cons, Data, isList, type Value } from '../../../fun/core/value.ts';
import { isArithmetic, isComparison, isInfix } from '../../../source/operators.ts';
import { applyOperator } from '../../arithmetic.ts';
import { lookUp } from '../../by-hand/bindings.ts';
import { armsOf, completed, partsOf } from '../../by-hand/code.ts';
import { constantOf } from '../../by-hand/constants.ts';
import { boundName, isCut } from '../../by-hand/lists.ts';
import type { FollowThrough, Items, Move, WrittenRow } from '../../capabilities.ts';
import { compareStructures } from '../../fun-shared/compare.ts';
import { CALL_RULES, CAV_RULES, kindOf } from '../debugging/rules.ts';
import { type Names, textOf } from './names.ts';
import { codeFrom, environmentFits, framesAgainst, isCount, registersOf, savedFrame } from './notation.ts';
import { countIn, statusText } from './status.ts';

function operate(names: Names, operator: string, [n, m]: readonly Value[]): [pops: number, result: unknown] {
  if (isArithmetic(operator)) return [2, applyOperator(operator, m, n)];
  if (isInfix(operator) && isComparison(operator))
    return [2, m === undefined ? undefined : compareStructures(operator, m, n)];
  if (operator === 'not') return [1, typeof n === 'boolean' ? !n : undefined];
  const use = names.compiled.sites.find(
    ({ expr }) => expr.kind === 'builtin' && expr.name.toLowerCase() === operator.toLowerCase(),
  );
  return [1, use?.expr.kind === 'builtin' ? applyBuiltin(use.expr, n) : undefined];
}

/** The rules that change only the stack: how many values each pops, and what it pushes, if it applies. */
function onStack(names: Names, [name, operand]: [string, string], S: Items): [pops: number, result: unknown] {
  const con = names.constructorNamed(operand);
  const values = S.slice(0, name === 'PACK' ? con?.arity : 2).map((item) =>
    name === 'OP' ? (constantOf(item) ?? names.valueOf(item)) : names.valueOf(item),
  );
  if (name === 'PACK')
    return [
      values.length,
      values.length === con?.arity && !values.includes(undefined)
        ? new Data(con, values.reverse() as Value[])
        : undefined,
    ];
  const [top, second] = values;
  if (top === undefined) return [0, undefined];
  switch (name) {
    case 'OP':
      return operate(names, operand, values as Value[]);
    case 'CONS':
      return [2, isList(top) && second !== undefined ? new Cons(second, top) : undefined];
    case 'HD':
    case 'TL':
      return [1, top instanceof Cons ? (name === 'HD' ? top.head : top.tail) : undefined];
    case 'ELIST':
      return [1, isList(top) ? top === null : undefined];
    case 'IS':
      return [1, top instanceof Data ? top.con === con : undefined];
    default:
      return [1, top instanceof Data ? top.fields[Number(operand) - 1] : undefined];
  }
}

const PUSHING: readonly [RegExp, string][] = [
  [/^-?\d+$/, 'num'],
  [/^[TF]$/, 'bool'],
  [/^'/, 'char'],
  [/^"/, 'str'],
  [/^NIL$/, 'nil'],
];

/** The rules of the SECD machine, on paper. A status or a count of D that is off stays off by as much. */
function moves(names: Names, row: WrittenRow): Move[] {
  const { S, E, inherited, saved, savedStatus } = row;
  const [instruction, ...C] = row.C;
  const offBy = countIn(row.status[0]) - names.statusOf(S).count;
  const deeper = (by: number): Items => [String(Number(row.D[0]) + by)];
  const leaving = (rule: string, stack: Items, code = C): Move => ({
    rule,
    row: { ...row, status: [statusText(names, stack, offBy)], S: stack, C: code },
  });
  const entering = (rule: string, fn: Fn, bindings: Items, stack: Items): Move => ({
    rule,
    row: {
      ...{ status: ['0'], S: [], E: bindings, C: codeFrom(names, names.bodyOf(fn)), D: deeper(1) },
      inherited: [...E, ...inherited],
      saved: [savedFrame(stack, E, C), ...saved],
      savedStatus: [statusText(names, stack, offBy), ...savedStatus],
    },
  });

  if (instruction === undefined) {
    if (saved.length === 0 || S.length === 0) return [];
    const [below = [], own = [], code = []] = registersOf(saved[0]);
    const stack = [...S, ...below];
    const status = [statusText(names, stack, offBy + countIn(savedStatus[0]) - names.statusOf(below).count)];
    const rest = { inherited: inherited.slice(own.length), saved: saved.slice(1), savedStatus: savedStatus.slice(1) };
    return [{ rule: 'res', row: { status, S: stack, E: own, C: code, D: deeper(-1), ...rest } }];
  }

  if (instruction === 'APP') {
    const [argument, fn] = S.slice(0, 2).map((item) => names.valueOf(item));
    if (!(fn instanceof Closure) || argument === undefined) return [];
    const [applied, { params }] = [fn.with(argument), fn.fn];
    const kind = kindOf(argument);
    const bindings = applied.arguments().map((value, index) => `${params[index]?.name} = ${textOf(value)}`);
    const call = entering(CALL_RULES[kind], fn.fn, bindings.reverse(), S.slice(2));
    const wait = leaving(CAV_RULES[kind], [textOf(applied), ...S.slice(2)]);
    return applied.count < params.length ? [wait, call] : [call, wait];
  }

  const [name, operand] = partsOf(instruction);
  if (name === 'BR') {
    const arms = S[0] === 'T' ? armsOf(operand) : S[0] === 'F' ? armsOf(operand).reverse() : [];
    return arms.map((arm) => leaving('br', S.slice(1), [...arm, ...C]));
  }

  const bound = lookUp(E, instruction);
  const fn = names.functions.get(instruction);
  if (bound === undefined && fn)
    return [fn.params.length > 0 ? leaving('fn', [instruction, ...S]) : entering('const', fn, [], S)];
  const value = bound ?? lookUp(inherited, instruction);
  if (value !== undefined) return [leaving('var', [value.replace(/ \(status [^()]*\)$/, ''), ...S])];

  const pushing = PUSHING.find(([form]) => form.test(instruction));
  if (pushing) return [leaving(pushing[1], [/^(NIL|"")$/.test(instruction) ? '[]' : instruction, ...S])];

  const [pops, result] = /^(OP|CONS|HD|TL|ELIST|PACK|IS|FIELD)$/.test(name) ? onStack(names, [name, operand], S) : [0];
  if (result === undefined || isHalt(result as Value)) return [];
  return [leaving(name.toLowerCase(), [textOf(result as Value), ...S.slice(pops)])];
}

/** Tells a wrong E's own bindings from those that it inherits. */
function adoptEnvironment(written: Items, own: Items, inherited: Items): WrittenRow {
  if (environmentFits(written, own, inherited)) return { E: own };
  if (isCut(written)) return { E: written.slice(0, -1) };
  if (written.length <= own.length || inherited.length === 0) return { E: written };
  const names = (bindings: Items): string => bindings.map(boundName).join();
  const whole = [...own, ...inherited];
  const isBackwards = names(written) !== names(whole) && names(written.toReversed()) === names(whole);
  const ordered = isBackwards ? written.toReversed() : written;
  const rest = ordered.slice(own.length);
  return rest.length === inherited.length ? { E: ordered.slice(0, own.length), inherited: rest } : { E: ordered };
}

function adoptDump(names: Names, written: Items, row: WrittenRow): WrittenRow {
  if (isCount(written)) return { D: written };
  const frames = Array.from(framesAgainst(names, written, row), ([S, E, C], index) => {
    const [, own, code] = registersOf(row.saved[index]);
    return savedFrame(S.items, E.items.slice(0, own.length), completed(C.items, code));
  });
  return { saved: [...frames, ...row.saved.slice(frames.length)] };
}

export const secdFollowThrough = (namesOf: () => Names): FollowThrough => ({
  code: 'C',
  moves: (row) => moves(namesOf(), row),
  adopt(row, part, written) {
    if (part === 'E') return { ...row, ...adoptEnvironment(written, row.E, row.inherited) };
    if (part === 'D') return { ...row, ...adoptDump(namesOf(), written, row) };
    if (part === 'C') return { ...row, C: completed(written, row.C) };
    // The status goes with the stack, unless it is written otherwise.
    return { ...row, ...(part === 'S' && { status: [statusText(namesOf(), written)] }), [part]: written };
  },
});
