import { take } from '../../../base/collections.ts';
import { listed } from '../../../base/text.ts';
import type { Dialect } from '../../../lisp/dialect.ts';
import { isTrue, Pair, type Sexp } from '../../../lisp/sexp.ts';
import { showCode } from '../../linked-code.ts';
import type { Letter } from '../../rules.ts';
import { colonList, itemsOf, showEach, showStack } from '../../stack.ts';
import { effectOf, Op } from '../code.ts';
import { Call, entriesOf, type HendersonConfig, isPlaceholder } from '../config.ts';
import { showEntry, showEnvironment, shownAt } from '../fields.ts';
import { SIGNS } from '../rule-table.ts';

const BRIEF = 32;

/** What the next step does. `after` is the next configuration, which has the result. */
export function explain(config: HendersonConfig, after: HendersonConfig, { firstIndex, topIsLeft }: Dialect): string {
  const { code } = config;
  const [a, b] = take(itemsOf(config.stack), 2).map((value) => shownAt(config)(value, BRIEF));
  const result = after.stack ? shownAt(after)(after.stack.top, BRIEF) : '';
  const { routine, scope } = after.code.place;
  const entered = routine.isPart ? `the body of the ${routine.name}` : routine.name;
  switch (code.op) {
    case Op.LD: {
      const variable = code.note();
      return `push item ${code.item + firstIndex} of frame ${code.frame + firstIndex} of E, which is ${variable ? `${variable} = ` : ''}${result}`;
    }
    case Op.LDC:
    case Op.NIL:
      return `push ${result === 'NIL' ? 'the empty list, NIL' : `the constant ${result}`}`;
    case Op.LDF:
      return `push the closure ${result}, which is its code with the present E${isPlaceholder(config.env, config.now) ? ', placeholder and all' : ''}`;
    case Op.AP:
      return `save (S, E, C) on D, and enter ${entered} with ${b} as a new frame${scope?.names.length ? `, for ${listed(scope.names.slice(0, 6), 'and')}` : ''}`;
    case Op.RAP:
      return `fill the placeholder Ω with ${b}, so each closure made over it can now reach these; then enter ${entered}, as AP does`;
    case Op.RTN:
      return `return ${a}: restore (S, E, C) of ${entered} from D, and push it there`;
    case Op.DUM:
      return `put a placeholder frame Ω on E${scope ? ` for ${listed(scope.names.slice(0, 6), 'and')}` : ''}; closures will be made over it, and RAP will fill it`;
    case Op.SEL:
      return `pop ${a}, save the rest of C on D, and go on with the ${isTrue(a) ? 'first code' : `second code${a === 'F' ? '' : ', as only T is true'}`}`;
    case Op.JOIN:
      return 'this arm is over: take from D the code that follows its SEL';
    case Op.CAR:
    case Op.CDR:
      return `replace ${a} with its ${code.op === Op.CAR ? 'first' : 'second'} half, ${result}`;
    case Op.ATOM:
    case Op.NULL:
      return `${a} is ${result === 'T' ? '' : 'not '}${code.op === Op.ATOM ? 'an atom' : 'the empty list'}: replace it with ${result}`;
    case Op.CONS:
      return `pop ${a} and ${b}, and push their pair, ${result}`;
    case Op.EQ:
      return `pop ${a} and ${b}, which are ${result === 'T' ? '' : 'not '}the same atom, and push ${result}`;
    default:
      return `pop ${a} and ${b}, and push ${(topIsLeft ? [a, b] : [b, a]).join(` ${SIGNS[code.op]} `)}, which is ${result}`;
  }
}

/** What the letters of the next rule stand for. */
export function lettersAt(config: HendersonConfig, after: HendersonConfig, limit: number): Letter[] {
  const { code, stack, dump } = config;
  const { op } = code;
  const value = (of: Sexp | undefined): string | undefined => (of === undefined ? of : shownAt(config)(of, limit));
  const [a, b] = take(itemsOf(stack), effectOf(op)[0]);
  const halves = a instanceof Pair ? a : undefined;
  const isReturn = op === Op.RTN || op === Op.JOIN;
  const kept =
    op === Op.RTN && dump instanceof Call
      ? dump
      : {
          stack: [a, b].reduce((rest, x) => (x === undefined ? rest : (rest?.below ?? null)), stack),
          env: op === Op.RAP && config.env instanceof Pair ? config.env.cdr : config.env,
        };
  const entered = { "c'": showCode(after.code, limit), v: value(b) };
  const own: Record<number, Record<string, string | undefined>> = {
    [Op.LD]: { i: value((code.operand as Pair).car), j: value((code.operand as Pair).cdr), x: value(after.stack?.top) },
    [Op.LDC]: { x: value(code.operand) },
    [Op.LDF]: { "c'": showCode(code.body, limit) },
    [Op.AP]: { ...entered, "e'": halves && showEnvironment(halves.cdr, config, limit) },
    [Op.RAP]: entered,
    [Op.RTN]: { x: value(a) },
    [Op.SEL]: { x: value(a), ct: showCode(code.whenTrue, limit), cf: showCode(code.whenFalse, limit) },
    [Op.CAR]: { a: value(halves?.car), b: value(halves?.cdr) },
  };
  const letters = {
    ...(own[op === Op.CDR ? Op.CAR : op] ?? { a: value(a), b: value(b) }),
    s: showStack(kept.stack, shownAt(config), limit),
    e: showEnvironment(kept.env, config, limit),
    c: showCode(isReturn ? after.code : code.next, limit),
    d: colonList(showEach(entriesOf(isReturn ? after.dump : dump), (entry) => showEntry(entry, config, limit), limit)),
  };
  return Object.entries(letters).filter((letter): letter is [string, string] => letter[1] !== undefined);
}
