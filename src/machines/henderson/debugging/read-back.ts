import { take } from '../../../base/collections.ts';
import { cellsOf, listOf, NIL, Pair, type Sexp, showSexp } from '../../../lisp/sexp.ts';
import { aroundHole, HOLE, type Reading } from '../../readings.ts';
import { itemsOf, type Stack } from '../../stack.ts';
import { codeFrom, effectOf, type Instruction, isReduction, Op } from '../code.ts';
import { Call, Closure, entriesOf, type HendersonConfig } from '../config.ts';
import { shownAt } from '../fields.ts';
import { locate } from '../operations.ts';

/** An entry of a stack, as an expression. A list of arguments has `items`, and the body of a `let` its `code`. */
interface Term {
  readonly text: Sexp;
  readonly items?: readonly Sexp[];
  readonly code?: { readonly body: Instruction; readonly env: Sexp };
}

const UNKNOWN: Term = { text: '…' };
const [DEEPEST, MOST_ITEMS] = [8, 40];

/** Runs what is left of the code on expressions instead of values, and so finds the program that it stands for. */
export function readBack(config: HendersonConfig, limit: number, topIsLeft: boolean): Reading {
  const show = (value: Sexp): string => shownAt(config)(value, Math.max(24, Math.min(200, limit / 2)));
  const literal = (value: Sexp): string =>
    value instanceof Closure || /^(-?\d+|NIL|T|F)$/.test(show(value)) ? show(value) : `'${show(value)}`;
  function termOf(value: Sexp): Term {
    if (value instanceof Closure) return { text: literal(value), code: { body: value.body, env: value.cdr } };
    const items = take(cellsOf(value), MOST_ITEMS).map(({ car }) => literal(car));
    return { text: literal(value), items: value instanceof Pair || value === NIL ? items : undefined };
  }
  const termsOf = (stack: Stack<Sexp>): Term[] => take(itemsOf(stack), MOST_ITEMS).map(termOf).reverse();
  let redex: Sexp | undefined;

  function formOf({ op, word, whenTrue, whenFalse }: Instruction, [a, b]: Term[], env: Sexp, depth: number): Sexp[] {
    const inner = (code: Instruction, within: Sexp): Sexp =>
      (depth < DEEPEST ? run(code, [], within, depth + 1).at(-1)?.text : undefined) ?? '…';
    if (op === Op.SEL) return ['IF', a.text, inner(whenTrue, env), inner(whenFalse, env)];
    if (op !== Op.AP && op !== Op.RAP)
      return [word, ...(b ? (op === Op.CONS || topIsLeft ? [a, b] : [b, a]) : [a]).map(({ text }) => text)];
    const { routine, scope } = a.code?.body.place ?? {};
    if (!a.code || !routine?.isPart) return [a.text, ...(b.items ?? ['.', b.text])];
    const bindings = listOf((scope?.names ?? []).map((name, index) => listOf([name, b.items?.[index] ?? '…'])));
    const body = inner(a.code.body, op === Op.AP ? new Pair(NIL, a.code.env) : a.code.env);
    return [routine.name.toUpperCase(), bindings, body];
  }

  function run(code: Instruction, stack: Term[], start: Sexp, depth = 0): Term[] {
    let env = start;
    for (const at of codeFrom(code)) {
      const { op, operand, body } = at;
      if (op === Op.RTN || op === Op.JOIN || op === Op.STOP || op === Op.Faulty) break;
      const operands = Array.from({ length: effectOf(op)[0] }, () => stack.pop() ?? UNKNOWN);
      const value = op === Op.LD ? locate(env, at.frame, at.item, config.now) : operand;
      if (op === Op.DUM) env = new Pair(NIL, env);
      else if (op === Op.LDF) stack.push({ text: `<${body.place.routine.name}>`, code: { body, env } });
      else if (operands.length === 0)
        stack.push(value === undefined ? { text: at.note() ?? at.name(20) } : termOf(value));
      else {
        const text = listOf(formOf(at, operands, env, depth));
        const isRedex = depth === 0 && redex === undefined && isReduction(op);
        if (isRedex) redex = text;
        const [head, tail] = operands;
        const items = op === Op.CONS && tail.items ? [head.text, ...tail.items.slice(0, MOST_ITEMS)] : undefined;
        stack.push({ text: isRedex ? HOLE : text, items });
        if (op === Op.RAP && env instanceof Pair) env = env.cdr;
      }
    }
    return stack;
  }

  let [stack, env] = [run(config.code, termsOf(config.stack), config.env), config.env];
  const entries = take(entriesOf(config.dump), limit);
  for (const entry of entries) {
    if (entry instanceof Call) [stack, env] = [[...termsOf(entry.stack), stack.at(-1) ?? UNKNOWN], entry.env];
    stack = run(entry.by.next, stack, env);
  }
  const whole = (stack.at(-1) ?? UNKNOWN).text;
  const text = redex === undefined ? HOLE : showSexp(whole, 40 * limit);
  return aroundHole(text, showSexp(redex ?? whole, limit), Boolean(entries.at(-1)?.dump));
}
