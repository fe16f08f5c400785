import { NIL, Pair, type Sexp } from '../../../lisp/sexp.ts';
import { orUnreadable, Unreadable } from '../../by-hand/atoms.ts';
import { ELLIPSIS } from '../../by-hand/symbols.ts';
import { codeFrom, codesIn, type Instruction, Op } from '../code.ts';
import { Closure, isPlaceholder, Link } from '../config.ts';
import { instructionsIn, opOf, type Written } from './written.ts';

const sameWord = (a: string, b: string): boolean => a.toUpperCase() === b.toUpperCase();

/** Whether each written item fits its own, where an ellipsis at the end stands for the rest. */
export function allFit<Item, Due>(
  written: readonly Item[],
  due: readonly Due[],
  fits: (item: Item, due: Due) => boolean,
): boolean {
  const isCut = written.length > 1 && [written.at(-1)].flat().join() === ELLIPSIS;
  const start = isCut ? written.slice(0, -1) : written;
  return (
    (isCut ? start.length < due.length : start.length === due.length) && start.every((item, at) => fits(item, due[at]))
  );
}

/** Compares what was written with the values of one step. A closure may be its name or its pair. */
export class Matcher {
  constructor(private readonly now: number) {}

  value(written: Written, due: Sexp): boolean {
    if (typeof written !== 'string') return this.list(written, due);
    if (due instanceof Closure) return sameWord(written.replace(/^<(.*)>$/, '$1'), due.body.place.routine.name);
    return due instanceof Pair ? due instanceof Link && /^#\d+#$/.test(written) : sameWord(written, String(due));
  }

  /** The first half of a pair, which may be a frame or a code. */
  head(written: Written, pair: Pair): boolean {
    if (isPlaceholder(pair, this.now))
      return typeof written === 'string' && /^(Ω|W|\?|pending|dummy|placeholder)$/i.test(written);
    return pair instanceof Closure ? this.nested(written, pair.body) : this.value(written, pair.car);
  }

  private list(written: readonly Written[], due: Sexp): boolean {
    let rest = due;
    for (const [at, item] of written.entries()) {
      if (item === '.')
        return (
          at > 0 && at === written.length - 2 && (written[at + 1] === ELLIPSIS || this.value(written[at + 1], rest))
        );
      if (item === ELLIPSIS) return at > 0 && at === written.length - 1;
      if (!(rest instanceof Pair && this.head(item, rest))) return false;
      rest = rest.cdr;
    }
    return rest === NIL;
  }

  code(written: readonly Written[], due: Instruction): boolean {
    const instructions = orUnreadable(() => instructionsIn(written));
    return (
      !(instructions instanceof Unreadable) &&
      allFit(instructions, [...codeFrom(due)], (one, own) => this.instruction(one, own))
    );
  }

  /** A code in brackets, which may be left out as `(…)`. */
  nested(written: Written, due: Instruction): boolean {
    return (
      [written].flat().join() === ELLIPSIS ||
      (written === NIL ? due.op === Op.End : typeof written !== 'string' && this.code(written, due))
    );
  }

  instruction([word, ...operands]: readonly Written[], due: Instruction): boolean {
    if (opOf(word) !== due.op) return false;
    if (due.op === Op.LD || due.op === Op.LDC) return operands.length === 1 && this.value(operands[0], due.operand);
    return codesIn(due).every((code, at) => operands[at] !== undefined && this.nested(operands[at], code));
  }
}
