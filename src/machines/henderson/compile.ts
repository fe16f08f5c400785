import { type Recursion, recurse, type Within } from '../../base/recursion.ts';
import { ALBERTA, type Dialect } from '../../lisp/dialect.ts';
import { listOf, NIL, Pair } from '../../lisp/sexp.ts';
import type { Expr } from '../../lisp/tree.ts';
import { type Span, spanning } from '../../source/source.ts';
import { codeAsData, Instruction, linked, Op, type Place } from './code.ts';

/** The book's compiler, one case for each form. `last` follows the expression's own code. */
export function compile(program: Expr, dialect: Dialect, outermost: Place, last: readonly Op[]): Instruction {
  let code: Instruction[] = [];

  function emit(op: Op, span: Span, place: Place, parts?: Partial<Instruction>, word = Op[op]): void {
    code.push(Object.assign(new Instruction(op, word, span, place), parts));
  }

  /** A code of its own, such as an arm or a body. */
  function* apart(expr: Expr, place: Place, ends: readonly Op[]): Within<void, Instruction> {
    const around = code;
    code = [];
    yield expression(expr, place);
    for (const op of ends) emit(op, expr.span, place);
    const own = linked(code, expr.span, place);
    code = around;
    return own;
  }

  function* argumentList(exprs: readonly Expr[], span: Span, place: Place): Recursion<void> {
    emit(dialect === ALBERTA ? Op.NIL : Op.LDC, span, place, { operand: NIL });
    for (const expr of exprs.toReversed()) {
      yield expression(expr, place);
      emit(Op.CONS, span, place);
    }
  }

  function* closure(expr: Expr, inner: Place, span: Span, place: Place): Recursion<void> {
    const body = yield* apart(expr, inner, [Op.RTN]);
    emit(Op.LDF, span, place, { body, operand: codeAsData(body) });
  }

  function* expression(expr: Expr, place: Place): Recursion<void> {
    const { span } = expr;
    switch (expr.kind) {
      case 'constant':
        return emit(expr.value === NIL && dialect === ALBERTA ? Op.NIL : Op.LDC, span, place, { operand: expr.value });
      case 'variable': {
        const { frame, item } = expr;
        const operand = new Pair(frame + dialect.firstIndex, item + dialect.firstIndex);
        return emit(Op.LD, span, place, { frame, item, operand });
      }
      case 'operation': {
        const isRightFirst = dialect.topIsLeft || expr.operation === 'CONS';
        for (const operand of isRightFirst ? expr.operands.toReversed() : expr.operands)
          yield expression(operand, place);
        return emit(Op[expr.operation], span, place, {}, expr.word);
      }
      case 'if': {
        yield expression(expr.test, place);
        const whenTrue = yield* apart(expr.whenTrue, place, [Op.JOIN]);
        const whenFalse = yield* apart(expr.whenFalse, place, [Op.JOIN]);
        const operand = listOf([whenTrue, whenFalse].map(codeAsData));
        return emit(Op.SEL, spanning(span, expr.test.span), place, { whenTrue, whenFalse, operand });
      }
      case 'lambda': {
        const routine = { name: expr.name, span, isPart: false };
        return yield closure(expr.body, { routine, scope: expr.scope }, span, place);
      }
      case 'call':
        yield argumentList(expr.operands, span, place);
        yield expression(expr.fn, place);
        return emit(Op.AP, span, place);
      case 'let':
      case 'letrec': {
        const { word, scope } = expr;
        const isRecursive = expr.kind === 'letrec';
        const around = isRecursive ? { ...place, scope } : place;
        if (isRecursive) emit(Op.DUM, word, place);
        yield argumentList(expr.values, word, around);
        yield closure(expr.body, { routine: { name: expr.kind, span, isPart: true }, scope }, word, around);
        return emit(isRecursive ? Op.RAP : Op.AP, word, around);
      }
    }
  }

  return recurse(apart(program, outermost, last));
}
