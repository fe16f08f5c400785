import type { Dialect } from '../../lisp/dialect.ts';
import { Pair, type Sexp } from '../../lisp/sexp.ts';
import { Assembler } from './assemble.ts';
import { type Instruction, Op } from './code.ts';
import { Closure, Link } from './config.ts';

const assembled = new WeakMap<Pair, Instruction | undefined>();

// Sharing or a cycle can make a small value a code without end.
const MOST_PAIRS = 1_000_000;

function isPlainData(code: Pair): boolean {
  const pending: Sexp[] = [code];
  for (let count = 0; count < MOST_PAIRS; count++) {
    const part = pending.pop();
    if (part === undefined) return true;
    if (part instanceof Link) return false;
    if (part instanceof Pair) pending.push(part.car, part.cdr);
  }
  return false;
}

function bodyOfPair({ car: code }: Pair, { span }: Instruction, dialect: Dialect): Instruction | undefined {
  if (!(code instanceof Pair)) return undefined;
  if (!assembled.has(code)) {
    const assembler = new Assembler(dialect);
    const place = { routine: { name: 'built', span, isPart: false }, scope: null };
    const body = isPlainData(code) ? assembler.assemble({ value: code, span }, place, Op.RTN) : undefined;
    assembled.set(code, assembler.errors.length === 0 ? body : undefined);
  }
  return assembled.get(code);
}

/** The code of a closure. Any pair of a code and a list is one, so a program can run what it has compiled. */
export const bodyOf = (value: Sexp, call: Instruction, dialect: Dialect): Instruction | undefined =>
  value instanceof Closure
    ? value.body
    : value instanceof Pair && !(value instanceof Link)
      ? bodyOfPair(value, call, dialect)
      : undefined;
