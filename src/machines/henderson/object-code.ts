import { isInteger } from '../../base/constant.ts';
import { ALBERTA, type Choice, type Dialect, LISPKIT, type Sign } from '../../lisp/dialect.ts';
import { type Datum, onlyOne } from '../../lisp/read.ts';
import { NIL } from '../../lisp/sexp.ts';
import { Failure, type Findings, programError } from '../../source/diagnostic.ts';
import { Assembler } from './assemble.ts';
import { codeFrom, effectOf, everyInstruction, type Instruction, isArithmetic, Op, type Place } from './code.ts';

const wordOf = (datum: Datum | undefined): string =>
  typeof datum?.value === 'string' ? datum.value.toUpperCase() : '';

/** Whether the text is object code and not source. `otherwise` is for one that could be either, as `(CAR)` could. */
export function isObjectCode(data: readonly Datum[], otherwise: boolean): boolean {
  const items = data[0]?.items?.length ? data[0].items : data.length > 1 ? data : [];
  let first = items.at(0);
  while (first?.items?.length) first = first.items[0];
  if (/^(LAMBDA|LET|LETREC|IF|QUOTE)$/.test(wordOf(first))) return false;
  const hasOpcode = items.some((item) => /^(LD|LDC|LDF|AP|RAP|RTN|DUM|SEL|JOIN|STOP)$/.test(wordOf(item)));
  return hasOpcode || isInteger(first?.value) || first?.value === NIL || otherwise;
}

/** The first instruction that the dialects would not carry out alike, and why. */
function differenceIn(code: Instruction, all: readonly Instruction[]): [Instruction, string] | undefined {
  for (const instruction of all) {
    const { op, word } = instruction;
    if (op === Op.LD) return [instruction, 'LD counts from 0 in lispkit, and from 1 in alberta'];
    if (isArithmetic(op) && op !== Op.ADD && op !== Op.MUL)
      return [
        instruction,
        `the top of the stack is the right operand of ${word} in lispkit, and the left one in alberta`,
      ];
  }
  let height = 0;
  for (const instruction of codeFrom(code)) {
    const { op } = instruction;
    const [pops, pushes] = op === Op.SEL ? [1, 1] : effectOf(op);
    // The empty list of arguments is no number, pair or closure, so most instructions are stuck on it too.
    const takesAnything =
      [Op.ATOM, Op.CONS, Op.EQ, Op.SEL].includes(op) || (height > 0 && (op === Op.AP || op === Op.RAP));
    if (pops > height)
      return takesAnything ? [instruction, 'S starts with the arguments in lispkit, and empty in alberta'] : undefined;
    height += pushes - pops;
  }
  return undefined;
}

/** For code with nothing that only one dialect allows. */
function guessFor(code: Instruction, isFaulty: boolean): Choice {
  const all = everyInstruction(code);
  if (all.some(({ op }) => op === Op.STOP)) return { dialect: LISPKIT, because: 'it ends with STOP' };
  const [at, why] = differenceIn(code, all) ?? [];
  if (!at || isFaulty) return { dialect: ALBERTA, because: 'it has no STOP' };
  const hint = "choose with --dialect lispkit (as in Henderson's book) or --dialect alberta";
  throw new Failure('usage', [{ message: `this code fits two dialects: ${why}`, span: at.span, hint }]);
}

/** A later LispKit stores a closure, `(code . E)`, and then its arguments. */
function refuseStoredClosure({ items = [], span }: Datum, place: Place): void {
  if (!isInteger(items[0]?.items?.[0]?.value)) return;
  const assembler = new Assembler(LISPKIT);
  assembler.assemble(items[0], place, Op.RTN);
  const hint = 'the code of a program has one pair of brackets around it, and ends with 4 21';
  throw programError(
    assembler.errors.find(({ isGap }) => isGap) ?? { message: 'this is a stored closure, and no program', span, hint },
  );
}

interface Reading {
  readonly findings: Findings;
  /** Whether faults are only warnings. */
  readonly untyped: boolean;
  choose(signs: readonly Sign[], guess: () => Choice): Dialect;
}

export function readObjectCode(
  data: readonly Datum[],
  place: Place,
  { findings, untyped, choose }: Reading,
): { code: Instruction; dialect: Dialect } {
  refuseStoredClosure(data[0], place);
  const datum = onlyOne(data, 'is there a `)` too many? Arguments go in --args or --args-file');
  const first = new Assembler(LISPKIT);
  const trial = first.assemble(datum, place);
  const guess = (): Choice => guessFor(trial, first.errors.length > 0 && !untyped);
  const dialect = choose(first.signs, () =>
    first.countsFromOne ? { dialect: ALBERTA, because: 'its LD has a frame only if they count from 1' } : guess(),
  );
  const assembler = dialect === LISPKIT ? first : new Assembler(dialect);
  const code = assembler === first ? trial : assembler.assemble(datum, place);
  // Past an opcode that we lack, even the places of the others are unknown.
  const gap = assembler.errors.findIndex(({ isGap }) => isGap);
  for (const error of gap < 0 ? assembler.errors : assembler.errors.slice(0, gap + 1))
    if (untyped) findings.warn(error);
    else findings.error(error);
  for (const warning of assembler.warnings) findings.warn(warning);
  return { code, dialect };
}
