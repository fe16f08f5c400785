import { type Piece, spell } from '../../base/spell.ts';
import { preorder } from '../../base/tree.ts';
import { ALBERTA, type Dialect } from '../../lisp/dialect.ts';
import { cellsOf, listOf, NIL, type Sexp, showSexp } from '../../lisp/sexp.ts';
import type { Scope } from '../../lisp/tree.ts';
import type { Span } from '../../source/source.ts';
import { type Arm, instructionsFrom, type Linked } from '../linked-code.ts';

/** Up to `STOP`, these are the book's numbers. */
export enum Op {
  /** The empty code. */
  End,
  LD,
  LDC,
  LDF,
  AP,
  RTN,
  DUM,
  RAP,
  SEL,
  JOIN,
  CAR,
  CDR,
  ATOM,
  CONS,
  EQ,
  ADD,
  SUB,
  MUL,
  DIV,
  REM,
  LEQ,
  STOP,
  // Only the alberta dialect has these.
  NIL,
  NULL,
  LT,
  GT,
  GEQ,
  /** What could not be read, and is run only with --untyped. */
  Faulty,
}

/** The instructions that a dialect has. */
export const opsOf = (dialect: Dialect): Op[] =>
  Array.from({ length: dialect === ALBERTA ? Op.GEQ : Op.STOP }, (_, index) => index + 1);

export const isArithmetic = (op: Op): boolean => (op >= Op.ADD && op <= Op.LEQ) || (op >= Op.LT && op <= Op.GEQ);

/** How many entries it takes from the stack and leaves there, once any call that it makes has returned. */
export function effectOf(op: Op): readonly [pops: number, pushes: number] {
  if ([Op.LD, Op.LDC, Op.LDF, Op.NIL].includes(op)) return [0, 1];
  if ([Op.CAR, Op.CDR, Op.ATOM, Op.NULL].includes(op)) return [1, 1];
  if ([Op.AP, Op.RAP, Op.CONS, Op.EQ].includes(op) || isArithmetic(op)) return [2, 1];
  return [op === Op.SEL || op === Op.RTN ? 1 : 0, 0];
}

/** How many items of the code after its opcode are its own. */
export const operandCount = (op: Op): number => (op === Op.SEL ? 2 : op >= Op.LD && op <= Op.LDF ? 1 : 0);

/** Whether its step simplifies the program that the configuration stands for. */
export const isReduction = (op: Op): boolean => effectOf(op)[0] > 0 && op !== Op.RTN && op !== Op.CONS;

/** The program, or the operand of an `LDF`. */
export interface Routine {
  readonly name: string;
  readonly span: Span;
  /** Set for the body of a `let` or a `letrec`, which the machine calls but the program does not. */
  readonly isPart: boolean;
}

/** Where code is: in which routine, and for source with which names for E. */
export interface Place {
  readonly routine: Routine;
  readonly scope: Scope | null;
}

/** Every instruction has every field, so that the stepper's loop sees objects of one shape. */
export class Instruction implements Linked {
  next: Instruction = this;
  site = 0;
  /** Its operand as data: the index of `LD`, the constant of `LDC`, the code of `LDF`, both codes of `SEL`. */
  operand: Sexp = NIL;
  /** For `LD`, from 0 in either dialect. */
  frame = 0;
  item = 0;
  body: Instruction = this;
  whenTrue: Instruction = this;
  whenFalse: Instruction = this;

  /** `word` is its opcode as it is shown; for a faulty one, `fault` is what is wrong. */
  constructor(
    readonly op: Op,
    readonly word: string,
    readonly span: Span,
    readonly place: Place,
    readonly fault = '',
  ) {}

  /** The same instruction, for another code. */
  copy(): Instruction {
    return Object.assign(new Instruction(this.op, this.word, this.span, this.place), this);
  }

  name(limit: number): string {
    return this.op === Op.LD || this.op === Op.LDC ? `${this.word} ${showSexp(this.operand, limit)}` : this.word;
  }

  /** The function that an `LDF` makes, or in compiled source the variable that an `LD` stands for. */
  note(): string | undefined {
    if (this.op !== Op.LD) return this.op === Op.LDF ? `<${this.body.place.routine.name}>` : undefined;
    let { scope } = this.place;
    for (let count = 0; count < this.frame && scope; count++) scope = scope.outer;
    return scope?.names[this.item];
  }

  arms(): Arm[] {
    const arm = (label: string, from: Instruction): Arm => ({ label, from, to: NOWHERE });
    if (this.op === Op.SEL) return [arm('T', this.whenTrue), arm('F', this.whenFalse)];
    return this.op === Op.LDF ? [arm('', this.body)] : [];
  }

  whole(limit: number): string {
    return spellCode({ from: this, isAlone: true }, limit, false);
  }
}

// An arm runs to its own end, which `instructionsFrom` finds.
const NOWHERE = {} as Linked;

export const codeFrom = (code: Instruction): Iterable<Instruction> => instructionsFrom(code) as Iterable<Instruction>;

export const codesIn = ({ op, body, whenTrue, whenFalse }: Instruction): Instruction[] =>
  op === Op.SEL ? [whenTrue, whenFalse] : op === Op.LDF ? [body] : [];

interface Stretch {
  readonly from: Instruction;
  readonly isAlone?: boolean;
}

function spellCode(root: Stretch, limit: number, isNumeric: boolean): string {
  function piecesOf({ from, isAlone }: Stretch): Piece<Stretch>[] {
    if (from.op === Op.End) return [];
    const name = from.name(limit);
    return [
      isNumeric && from.op <= Op.STOP ? from.op + name.slice(from.word.length) : name,
      ...codesIn(from).flatMap((code) => [' (', { from: code }, ')']),
      ...(isAlone || from.next.op === Op.End ? [] : [' ', { from: from.next }]),
    ];
  }
  return spell(root, piecesOf, limit);
}

/** A code as one S-expression. */
export const showObjectCode = (from: Instruction, limit = Infinity, isNumeric = false): string =>
  `(${spellCode({ from }, limit, isNumeric)})`;

/** Links the instructions of one code, and ends it. */
export function linked(instructions: readonly Instruction[], span: Span, place: Place): Instruction {
  return instructions.reduceRight(
    (next, instruction) => Object.assign(instruction, { next }),
    new Instruction(Op.End, '', span, place),
  );
}

/** A code as a value, which is what a closure has for its first half. */
export const codeAsData = (code: Instruction): Sexp =>
  listOf(
    [...codeFrom(code)].flatMap((instruction): Sexp[] => {
      const { op, word, operand } = instruction;
      if (op === Op.SEL) return [word, ...Array.from(cellsOf(operand), ({ car }) => car)];
      return op === Op.LD || op === Op.LDC || op === Op.LDF ? [word, operand] : [word];
    }),
  );

/** Each instruction and each code's end, in the order of the text. */
export const everyInstruction = (code: Instruction): Instruction[] => [
  ...preorder(code, (at) => (at.op === Op.End ? [] : [...codesIn(at), at.next])),
];
