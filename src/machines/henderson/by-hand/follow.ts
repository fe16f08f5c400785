import { toInteger } from '../../../base/constant.ts';
import { type Recursion, recurse } from '../../../base/recursion.ts';
import type { Dialect } from '../../../lisp/dialect.ts';
import { cellsOf, isTrue, listOf, NIL, Pair, type Sexp } from '../../../lisp/sexp.ts';
import { completed } from '../../by-hand/code.ts';
import type { FollowThrough, Items, Move, WrittenRow } from '../../capabilities.ts';
import { Cell, itemsOf, type Stack } from '../../stack.ts';
import { Assembler } from '../assemble.ts';
import { codeFrom, type Instruction, linked, Op } from '../code.ts';
import { Call, Closure, type Dump, entriesOf, HendersonConfig, isPlaceholder, Join, Link, NOT_YET } from '../config.ts';
import { ruleOf } from '../rule-table.ts';
import { Matcher } from './matching.ts';
import { configOf, rowOf } from './notation.ts';
import { type Written, writtenIn } from './written.ts';

// A row on paper has a configuration behind it, so the machine itself carries a slip on.

type Registers = Partial<Pick<HendersonConfig, 'stack' | 'env' | 'code' | 'dump'>>;

function withRegisters(config: HendersonConfig, changes: Registers): HendersonConfig {
  const { stack, env, code, dump } = { ...config, ...changes };
  return new HendersonConfig(config.step, stack, env, code, dump, config.depth, undefined, undefined, false);
}

const stackOf = (values: readonly Sexp[]): Stack<Sexp> =>
  values.reduceRight<Stack<Sexp>>((below, top) => new Cell(top, below), null);

/** A copy that shares no placeholder with the run, which a wrong `RAP` would otherwise fill. It also finds the closures. */
function copyOf(config: HendersonConfig): { copy: HendersonConfig; closures: Closure[] } {
  const [copies, closures] = [new Map<Pair, Pair>(), [] as Closure[]];
  function* copied(value: Sexp): Recursion<Sexp> {
    if (!(value instanceof Pair)) return value;
    const cdr = copies.has(value) ? NIL : yield copied(value.cdr);
    const known = copies.get(value);
    if (known) return known;
    const isEmpty = isPlaceholder(value, config.now);
    const pair: Pair = value;
    const own =
      pair instanceof Closure
        ? new Closure(pair.car, cdr, pair.body)
        : pair instanceof Link
          ? new Link(NIL, cdr, isEmpty ? NOT_YET : pair.since, pair.isFromDum)
          : new Pair(NIL, cdr);
    copies.set(pair, own);
    if (own instanceof Closure) closures.push(own);
    else if (!isEmpty) own.car = yield copied(pair.car);
    return own;
  }
  const value = (part: Sexp): Sexp => recurse(copied(part));
  const stack = (from: Stack<Sexp>): Stack<Sexp> => stackOf(Array.from(itemsOf(from), value));
  const [S, env] = [stack(config.stack), value(config.env)];
  const dump = [...entriesOf(config.dump)].reduceRight<Dump>(
    (rest, entry) =>
      entry instanceof Call ? new Call(stack(entry.stack), value(entry.env), entry.by, rest) : new Join(entry.by, rest),
    null,
  );
  return { copy: withRegisters(config, { stack: S, env, dump }), closures };
}

export function hendersonFollowThrough(
  next: (config: HendersonConfig) => HendersonConfig,
  sites: readonly Instruction[],
  dialect: Dialect,
): FollowThrough {
  function moves(row: WrittenRow): Move[] {
    const config = configOf(row);
    const after = config && next(config);
    if (!config || !after || after.halt) return [];
    const { code, stack } = config;
    const kind = code.op === Op.SEL ? ['sel'] : code.op === Op.AP || code.op === Op.RAP ? ['call'] : [];
    const D = [...kind, ...row.D.slice(code.op === Op.RTN || code.op === Op.JOIN ? 1 : 0)];
    const otherArm =
      code.op === Op.SEL && stack
        ? [withRegisters(after, { code: isTrue(stack.top) ? code.whenFalse : code.whenTrue })]
        : [];
    return [after, ...otherArm].map((reached) => ({ rule: ruleOf(code.op), row: rowOf(reached, D) }));
  }

  function adopt(row: WrittenRow, part: string, items: Items): WrittenRow {
    const due = configOf(row);
    if (!due || part === 'D') return due ? rowOf(due, items) : row;
    const { copy, closures } = copyOf(due);
    const match = new Matcher(copy.now);
    function dataOf(written: Written): Sexp {
      if (typeof written === 'string')
        return /^-?\d+$/.test(written) ? (toInteger(BigInt(written)) ?? written) : written;
      const hasTail = written.at(-2) === '.';
      return listOf(
        written.slice(0, hasTail ? -2 : undefined).map(valueFor),
        hasTail ? valueFor(written[written.length - 1]) : NIL,
      );
    }
    const valueFor = (written: Written): Sexp =>
      closures.find((closure) => match.value(written, closure)) ?? dataOf(written);
    const written = (part === 'C' ? completed(items, row.C) : items).map(writtenIn);

    if (part === 'S') {
      const own = [...itemsOf(copy.stack)];
      const stack = stackOf(
        written.flat().map((item) => own.find((value) => match.value(item, value)) ?? valueFor(item)),
      );
      return rowOf(withRegisters(copy, { stack }), row.D);
    }
    if (part === 'E') {
      const links = [...cellsOf(copy.env)];
      const frameOn = (rest: Sexp, frame: Written): Sexp =>
        links.find((link) => link.cdr === rest && match.head(frame, link)) ?? new Link(valueFor(frame), rest, 0, false);
      return rowOf(withRegisters(copy, { env: written.flat().reduceRight(frameOn, NIL) }), row.D);
    }
    // An instruction that the program has is taken from it, with the name of any function in it.
    const { span, place } = copy.code;
    const instructions = written.flatMap((instruction) => {
      const known = [...codeFrom(copy.code), ...sites].find((one) => match.instruction(instruction, one));
      const own = known ?? new Assembler(dialect).assemble({ value: dataOf(instruction), span }, place);
      return own.op === Op.End ? [] : own.copy();
    });
    return rowOf(withRegisters(copy, { code: linked(instructions, span, place) }), row.D);
  }

  return { code: 'C', moves, adopt };
}
