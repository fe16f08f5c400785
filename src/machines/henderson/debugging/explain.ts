import { take } from '../../../base/collections.ts';
import { listed } from '../../../base/text.ts';
import type { Dialect } from '../../../lisp/dialect.ts';
import { isTrue, NIL, Pair, type Sexp } from '../../../lisp/sexp.ts';
import { showCode } from '../../linked-code.ts';
import type { Letter } from '../../rules.ts';
import { colonList, itemsOf, showEach, showStack } from '../../stack.ts';
import { effectOf, Op } from '../code.ts';
import { entriesOf, type HendersonConfig, isPlaceholder, savedCall } from '../config.ts';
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
  const { op, operand, body, whenTrue, whenFalse } = config.code;
  const show = (value: Sexp | undefined): string => (value === undefined ? '' : shownAt(config)(value, limit));
  const [a, b] = take(itemsOf(config.stack), effectOf(op)[0]);
  const { car, cdr }: Partial<Pair> = [a, operand].find((pair) => pair instanceof Pair) ?? {};
  const own: Record<number, () => Record<string, string>> = {
    [Op.LD]: () => ({ i: show(car), j: show(cdr), x: show(after.stack?.top) }),
    [Op.LDC]: () => ({ x: show(operand) }),
    [Op.LDF]: () => ({ "C'": showCode(body, limit) }),
    [Op.AP]: () => ({
      "C'": showCode(after.code, limit),
      "E'": showEnvironment(cdr ?? NIL, config, limit),
      v: show(b),
    }),
    [Op.RAP]: () => ({ "C'": showCode(after.code, limit), v: show(b) }),
    [Op.RTN]: () => ({ x: show(a) }),
    [Op.SEL]: () => ({ x: show(a), Ct: showCode(whenTrue, limit), Cf: showCode(whenFalse, limit) }),
    [Op.CAR]: () => ({ a: show(car), b: show(cdr) }),
  };
  // S, E, C and D are what a call saves or a return restores, and otherwise what the step leaves alone.
  const isReturn = op === Op.RTN || op === Op.JOIN;
  const saved = op === Op.AP || op === Op.RAP ? savedCall(after, 1) : undefined;
  const stack = saved ? saved.stack : op === Op.RTN || effectOf(op)[1] > 0 ? after.stack?.below : after.stack;
  const { env, dump } = isReturn ? after : (saved ?? config);
  return Object.entries({
    ...(own[op === Op.CDR ? Op.CAR : op]?.() ?? { a: show(a), b: show(b) }),
    S: showStack(stack ?? null, shownAt(config), limit),
    E: showEnvironment(env, config, limit),
    C: showCode(isReturn ? after.code : config.code.next, limit),
    D: colonList(showEach(entriesOf(dump), (entry) => showEntry(entry, config, limit), limit)),
  }).filter(([, value]) => value !== '');
}
