import { take } from '../../base/collections.ts';
import { isInteger } from '../../base/constant.ts';
import { DONE, depthLimit, type Halt, INTEGER_LIMIT, stuck } from '../../base/limits.ts';
import { plural } from '../../base/text.ts';
import type { Dialect } from '../../lisp/dialect.ts';
import { cellsOf, NIL, Pair, type Sexp } from '../../lisp/sexp.ts';
import { itemsOf } from '../stack.ts';
import { bodyOf } from './closures.ts';
import { effectOf, isArithmetic, Op } from './code.ts';
import { Call, Closure, type HendersonConfig, isPlaceholder } from './config.ts';
import { cellAt } from './operations.ts';
import { showValue } from './show.ts';

function needOf(op: Op): string {
  if (op === Op.AP || op === Op.RAP) return 'a closure on top of the stack and a list of arguments under it';
  if (op === Op.CAR || op === Op.CDR) return 'a pair on top of the stack';
  if (isArithmetic(op)) return 'two numbers on top of the stack';
  return effectOf(op)[0] === 2 ? 'two values on the stack' : 'a value on the stack';
}

function whyNotLoaded({ code, env, now }: HendersonConfig, { name, firstIndex }: Dialect): Halt {
  const variable = code.note();
  const needs = `${code.name(40)}${variable ? `, which is ${variable},` : ''} needs`;
  const counting = `in ${name}, frames and their items count from ${firstIndex}`;
  const [frame, link] = [`frame ${code.frame + firstIndex}`, cellAt(env, code.frame)];
  if (!link) return stuck(`${needs} ${frame}, but E has ${plural([...cellsOf(env)].length, 'frame')}`, counting);
  const item = `${needs} item ${code.item + firstIndex} of ${frame}, but that frame is`;
  if (isPlaceholder(link, now))
    return stuck(`${item} still DUM's placeholder`, 'until RAP has filled it, only the body of a function may use it');
  const found = showValue(link.car, 40, now);
  if (!(link.car instanceof Pair) && link.car !== NIL)
    return stuck(`${item} ${found}, which is no list`, 'AP takes a list of arguments, which CONS builds from NIL');
  const isOutermost = link.cdr === NIL && link.car === NIL;
  const tooFew = `the function was given too few arguments${isOutermost ? "; --args gives the program's" : ''}`;
  return stuck(`${item} ${found}`, variable || isOutermost ? tooFew : counting);
}

function whyNotApplied({ code, stack, env, now, depth }: HendersonConfig, dialect: Dialect, maxDepth: number): Halt {
  const [fn, args] = take(itemsOf(stack), 2);
  if (!bodyOf(fn, code, dialect)) {
    const isProgram = code.next.op === Op.STOP && depth === 0;
    const ofProgram =
      'a LispKit program is a function, which is applied to --args; --dialect alberta runs any expression';
    const hint =
      args instanceof Closure ? 'push the arguments first, and then the closure' : isProgram ? ofProgram : undefined;
    return stuck(`${code.word} needs a closure on top of the stack, but found ${showValue(fn, 40, now)}`, hint);
  }
  if (depth >= maxDepth) return depthLimit(maxDepth);
  if (!isPlaceholder(env, now)) {
    const found = env instanceof Pair ? showValue(env.car, 40, now) : 'E empty';
    return stuck(
      `RAP needs DUM's placeholder at the head of E, but found ${found}`,
      'each RAP needs a DUM of its own before it',
    );
  }
  return stuck(
    'RAP needs a closure that was made over the placeholder, but found one with another environment',
    'its LDF must come after the DUM',
  );
}

/** Why no rule applies: what the instruction needed, and what it found. */
export function whyHalted(config: HendersonConfig, dialect: Dialect, maxDepth: number): Halt {
  const { code, stack, dump, now } = config;
  const { op, word } = code;
  const show = (value: Sexp): string => showValue(value, 40, now);
  const operands = take(itemsOf(stack), effectOf(op)[0]);
  const top = dump ? (dump instanceof Call ? 'a saved call' : "a SEL's return point") : 'D empty';
  if (op === Op.Faulty) return stuck(code.fault);
  if (op === Op.End && dump)
    return stuck(
      `the code has run out, with ${top} on D`,
      `it should end with ${dump instanceof Call ? 'RTN' : 'JOIN'}`,
    );
  if (op === Op.STOP || op === Op.End)
    return stack ? DONE : stuck('the end of the run needs a result on the stack, but found the stack empty');
  if (op === Op.LD) return whyNotLoaded(config, dialect);
  if (op === Op.JOIN) return stuck(`JOIN needs a SEL's return point on top of D, but found ${top}`);
  if (operands.length < effectOf(op)[0])
    return stuck(`${word} needs ${needOf(op)}, but found ${stack ? `only ${show(stack.top)}` : 'the stack empty'}`);
  if (op === Op.RTN) return stuck(`${word} needs a saved call on top of D, but found ${top}`);
  if (op === Op.AP || op === Op.RAP) return whyNotApplied(config, dialect, maxDepth);
  if (isPlaceholder(operands[0], now) && op === Op.CAR)
    return stuck("CAR needs the first frame of this environment, but found DUM's placeholder");
  if (!isArithmetic(op) || !operands.every(isInteger))
    return stuck(`${word} needs ${needOf(op)}, but found ${operands.map(show).join(' and ')}`);
  const isDivision = (op === Op.DIV || op === Op.REM) && operands[dialect.topIsLeft ? 1 : 0] === 0;
  return isDivision ? stuck(`${word} needs a divisor that is not 0: division by zero`) : INTEGER_LIMIT;
}
