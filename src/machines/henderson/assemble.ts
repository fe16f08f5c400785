import { isInteger } from '../../base/constant.ts';
import { type Recursion, recurse, type Within } from '../../base/recursion.ts';
import { didYouMean } from '../../base/suggest.ts';
import { plural, quoted } from '../../base/text.ts';
import { ALBERTA, type Dialect, LISPKIT, type Sign } from '../../lisp/dialect.ts';
import { inLispKit } from '../../lisp/parse.ts';
import type { Datum } from '../../lisp/read.ts';
import { cellsOf, listOf, NIL, Pair, type Sexp, showSexp } from '../../lisp/sexp.ts';
import { OPERATORS, type Operation } from '../../lisp/tree.ts';
import type { Diagnostic } from '../../source/diagnostic.ts';
import { type Span, spanning } from '../../source/source.ts';
import { codeFrom, Instruction, linked, Op, operandCount, opsOf, type Place } from './code.ts';

const BOOK_NAMES = opsOf(LISPKIT).map((op) => Op[op]);

export const OPCODES: ReadonlyMap<string, Op> = new Map([
  ...opsOf(LISPKIT).map((op) => [Op[op], op] as const),
  ...[...OPERATORS].map(([word, operation]) => [word, Op[operation]] as const),
  ['RET', Op.RTN],
  ['NIL', Op.NIL],
]);

const EXAMPLES: Readonly<Record<number, string>> = {
  [Op.LD]: 'an index, as in `LD (1 . 2)`',
  [Op.LDC]: 'a constant, as in `LDC 5`',
  [Op.LDF]: 'a code in brackets, as in `LDF (LDC 5 RTN)`',
  [Op.SEL]: 'two codes in brackets, as in `SEL (LDC 1 JOIN) (LDC 2 JOIN)`',
};

const mnemonicOf = (value: Sexp | undefined): Op | undefined =>
  typeof value === 'string' && value !== NIL ? OPCODES.get(value.toUpperCase()) : undefined;
const brief = ({ value }: Datum): string => quoted(showSexp(value, 40));
const lastOf = (span: Span): Span => ({ ...span, start: Math.max(span.start, span.end - 1) });

/** A code that a run has built has no text of its own. */
const itemsOf = ({ items, value, span }: Datum): readonly Datum[] =>
  items ?? Array.from(cellsOf(value), ({ car }) => ({ value: car, span }));

/** What is around a code. */
interface Context {
  readonly place: Place;
  /** The instruction that should end it. */
  readonly ending: Op.RTN | Op.JOIN | Op.STOP;
  /** How many frames E has at its start. */
  readonly frames: number;
  /** How many of those are placeholders that this call has made. */
  readonly dummies: number;
}

/** Turns object code into instructions, and finds what is wrong with it. Whatever is wrong, there is code to run. */
export class Assembler {
  readonly errors: Diagnostic[] = [];
  readonly warnings: Diagnostic[] = [];
  readonly signs: Sign[] = [];
  /** Whether it has an `LD` whose frame is there only if frames count from 1. */
  countsFromOne = false;
  private isNumeric: boolean | undefined;
  private functions = 0;

  constructor(private readonly dialect: Dialect) {}

  assemble(datum: Datum, place: Place, ending: Context['ending'] = Op.STOP): Instruction {
    return recurse(this.code(datum, { place, ending, frames: 0, dummies: 0 }));
  }

  private *code(datum: Datum, context: Context): Recursion<Instruction> {
    const items = itemsOf(datum);
    const instructions: Instruction[] = [];
    let { frames, dummies } = context;
    for (let at = 0; at < items.length; ) {
      const op = this.opcode(items, at);
      const count = operandCount(op);
      const operands = items.slice(at + 1, at + 1 + count);
      // The closure that RAP enters has the placeholder's frame for its own.
      const isRecursive =
        op === Op.LDF &&
        dummies > 0 &&
        (items[at + 2]?.value === Op.RAP || mnemonicOf(items[at + 2]?.value) === Op.RAP);
      const instruction = yield* this.instruction(
        op,
        items[at],
        operands,
        { ...context, frames, dummies },
        isRecursive,
      );
      instructions.push(instruction);
      if (op === Op.RAP && dummies === 0)
        this.warnings.push({
          message: 'this RAP has no DUM',
          span: instruction.span,
          hint: 'DUM goes before its arguments are built',
        });
      const added = op === Op.DUM ? 1 : op === Op.RAP && dummies > 0 ? -1 : 0;
      [frames, dummies] = [frames + added, dummies + added];
      at += instruction.op === Op.Faulty ? 1 : 1 + count;
      // After a fault, what cannot be an instruction was meant as an operand.
      while (instruction.op === Op.Faulty && at < items.length && !this.isOpcode(items[at])) at++;
    }
    if (datum.tail) this.errors.push({ message: 'a code is a list, with no dot', span: datum.tail.span });
    const code = linked(instructions, lastOf(datum.span), context.place);
    // A faulty last instruction may be the ending, misspelt.
    if (instructions.at(-1)?.op !== Op.Faulty) this.checkEnding(instructions, datum.span, context);
    return code;
  }

  private isOpcode({ value }: Datum): boolean {
    return this.isNumeric ? isInteger(value) : value === NIL || mnemonicOf(value) !== undefined;
  }

  private opcode(items: readonly Datum[], at: number): Op {
    const { value, span } = items[at];
    const op = value === NIL ? Op.NIL : mnemonicOf(value);
    if (this.isNumeric === undefined && (op !== undefined || isInteger(value))) {
      this.isNumeric = op === undefined;
      if (this.isNumeric) this.signs.push({ dialect: LISPKIT, what: 'numbers for opcodes', span });
    }
    if (this.isNumeric && typeof value === 'number' && value >= Op.LD && value <= Op.STOP) return value;
    if (this.isNumeric || op === undefined) {
      this.errors.push({ ...this.noOpcode(items[at], items[at - 1]), span });
      return Op.Faulty;
    }
    const word = String(value).toUpperCase();
    if (op === Op.NIL)
      this.signs.push({ dialect: ALBERTA, what: 'the instruction `NIL`', span, hint: 'write `LDC NIL`' });
    else if (OPERATORS.has(word))
      this.signs.push({ dialect: ALBERTA, what: quoted(word), span, hint: inLispKit(Op[op] as Operation) });
    return op;
  }

  private noOpcode(item: Datum, before: Datum | undefined): Diagnostic {
    const { value } = item;
    if (this.isNumeric && isInteger(value)) {
      const isGap = value > Op.STOP;
      const hint = `the book's machine has 1 to 21${isGap ? '; higher ones belong to later versions of LispKit' : ''}`;
      return { message: `there is no opcode ${value}`, hint, isGap };
    }
    if (typeof value === 'string' && mnemonicOf(value) === undefined && value !== NIL) {
      const hint =
        didYouMean(value, BOOK_NAMES) ??
        `the opcodes are ${BOOK_NAMES.join(' ')}; to push a symbol, write \`LDC ${value}\``;
      return { message: `there is no opcode ${quoted(value)}`, hint };
    }
    const message = `${brief(item)} is where an opcode should be`;
    if (mnemonicOf(before?.value) === Op.LDC) return { message, hint: 'is the constant of an earlier `LDC` missing?' };
    if (this.isNumeric && typeof value === 'string') return { message, hint: 'this code has numbers for its opcodes' };
    if (value instanceof Pair && this.isOpcode({ ...item, value: value.car }))
      return { message, hint: 'only the codes of `LDF` and `SEL` have brackets of their own' };
    return { message, hint: `to push it, write \`${this.isNumeric ? Op.LDC : 'LDC'} ${showSexp(value, 20)}\`` };
  }

  private *instruction(
    op: Op,
    opcode: Datum,
    operands: readonly Datum[],
    context: Context,
    isRecursive: boolean,
  ): Within<Instruction, Instruction> {
    const { place, frames } = context;
    const faulty = (): Instruction =>
      new Instruction(Op.Faulty, showSexp(opcode.value, 40), opcode.span, place, this.errors.at(-1)?.message);
    if (op === Op.Faulty || !this.hasOperands(op, opcode, operands)) return faulty();
    const [first, second] = operands;
    const word = this.isNumeric ? Op[op] : String(opcode.value).toUpperCase();
    const span = op === Op.LD || op === Op.LDC ? spanning(opcode.span, first.span) : opcode.span;
    const instruction = new Instruction(op, word, span, place);
    instruction.operand = second ? listOf([first.value, second.value]) : (first?.value ?? NIL);
    if (op === Op.LD) this.locate(instruction, frames);
    if (op === Op.LDF) {
      const routine = { name: `f${++this.functions}`, span: opcode.span, isPart: false };
      const inner = { place: { routine, scope: null }, frames: isRecursive ? frames : frames + 1, dummies: 0 };
      instruction.body = yield this.code(first, { ...inner, ending: Op.RTN });
    }
    if (op === Op.SEL) {
      instruction.whenTrue = yield this.code(first, { ...context, ending: Op.JOIN });
      instruction.whenFalse = yield this.code(second, { ...context, ending: Op.JOIN });
    }
    return instruction;
  }

  private hasOperands(op: Op, opcode: Datum, operands: readonly Datum[]): boolean {
    const isIndex = (part: Sexp): boolean => typeof part === 'number' && part >= 0;
    const fits = ({ value }: Datum): boolean =>
      op === Op.LD
        ? value instanceof Pair && isIndex(value.car) && isIndex(value.cdr)
        : op === Op.LDC || value instanceof Pair || value === NIL;
    const misfit = operands.find((operand) => !fits(operand));
    if (!misfit && operands.length === operandCount(op)) return true;
    const isMissing = !misfit || mnemonicOf(misfit.value) !== undefined;
    this.errors.push({
      message: isMissing ? `${Op[op]} is missing an operand` : `${brief(misfit)} is no operand for ${Op[op]}`,
      span: isMissing ? opcode.span : misfit.span,
      hint: `it takes ${EXAMPLES[op]}${op === Op.LD && isInteger(misfit?.value) ? '; LDC pushes a number' : ''}`,
    });
    return false;
  }

  private locate(instruction: Instruction, frames: number): void {
    const { span, operand } = instruction;
    const [i, j] = [(operand as Pair).car, (operand as Pair).cdr].map(Number);
    instruction.frame = i - this.dialect.firstIndex;
    instruction.item = j - this.dialect.firstIndex;
    const has = `E has ${frames > 0 ? `only ${plural(frames, 'frame')}` : 'no frames'} here`;
    if (i === 0 || j === 0) this.signs.push({ dialect: LISPKIT, what: 'an index of 0', span, hint: 'count from 1' });
    else if (i === frames) this.countsFromOne = true;
    if (instruction.frame >= frames) {
      const hint = `in ${this.dialect.name}, frames and their items count from ${this.dialect.firstIndex}`;
      this.warnings.push({ message: `${instruction.name(40)} needs frame ${i}, but ${has}`, span, hint });
    }
  }

  private checkEnding(instructions: readonly Instruction[], span: Span, { ending }: Context): void {
    const what = { [Op.RTN]: "this function's body", [Op.JOIN]: 'this arm of SEL', [Op.STOP]: 'the program' }[ending];
    const at = instructions.findIndex(endsItsCode);
    const [last, after] = [instructions.at(at), at < 0 ? undefined : instructions.at(at + 1)];
    if (at >= 0 && last && (last.op === Op.RTN || last.op === Op.JOIN) && last.op !== ending) {
      const message = last.op === Op.JOIN ? 'JOIN is in no arm of a SEL' : `${last.word} cannot end ${what}`;
      const hint = ending === Op.STOP ? 'STOP ends the program' : `${what} ends with ${Op[ending]}`;
      this.errors.push({ message, span: last.span, hint });
    } else if (after) {
      this.warnings.push({ message: `this is never run, as ${last?.word} comes before it`, span: after.span });
    } else if (at < 0 && last?.op === Op.LDC && mnemonicOf(last.operand) === ending) {
      this.errors.push({
        message: 'LDC is missing an operand',
        span: last.span,
        label: `it would push the symbol ${Op[ending]}`,
        hint: `it takes ${EXAMPLES[Op.LDC]}`,
      });
    } else if (at < 0 && ending !== Op.STOP) {
      const purpose = ending === Op.RTN ? 'returns to the caller' : 'goes on with what follows the SEL';
      this.errors.push({
        message: `${what} has no ${Op[ending]}`,
        span: lastOf(span),
        related:
          span.end - span.start > 1 ? { span: { ...span, end: span.start + 1 }, label: 'it starts here' } : undefined,
        hint: `end it with ${Op[ending]}, which ${purpose}`,
      });
    }
    for (const { op, operand, span, next } of instructions) {
      // A compiler has its own opcodes as constants, to compare or to build with.
      if (
        op === Op.LDC &&
        mnemonicOf(operand) !== undefined &&
        !this.isNumeric &&
        [Op.End, Op.STOP, Op.RTN, Op.JOIN].includes(next.op) &&
        mnemonicOf(operand) !== ending
      )
        this.warnings.push({ message: `this pushes the symbol ${operand}`, span, hint: 'is the constant missing?' });
    }
  }
}

/** Whether the run never goes on to the instruction after it. */
function endsItsCode({ op, whenTrue, whenFalse }: Instruction): boolean {
  const joins = (arm: Instruction): boolean => [...codeFrom(arm)].at(-1)?.op !== Op.STOP;
  return op === Op.RTN || op === Op.JOIN || op === Op.STOP || (op === Op.SEL && !joins(whenTrue) && !joins(whenFalse));
}
