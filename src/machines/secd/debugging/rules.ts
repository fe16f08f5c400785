import { take } from '../../../base/collections.ts';
import { listed, plural, quoted, shorten } from '../../../base/text.ts';
import type { Fn } from '../../../fun/core/expr.ts';
import { showValue } from '../../../fun/core/print-value.ts';
import { Closure, type Value } from '../../../fun/core/value.ts';
import { compactText } from '../../../fun/syntax/print.ts';
import { itemsOf, showEach } from '../../stack.ts';
import { type Instruction, Op } from '../code.ts';
import { type Frame, framesOf, type SecdConfig } from '../config.ts';

/** By the kind of argument: no function, a bare function, a function with arguments. */
export const CALL_RULES = ['call0', 'call1', 'call2'];
export const CAV_RULES = ['cav0', 'cav1', 'avtav'];

export const ARGUMENT_KINDS = ['no function', 'a bare function', 'an application value'];

export const kindOf = (argument: Value): number => (argument instanceof Closure ? Math.min(2, argument.count + 1) : 0);

/** The rule for an instruction; `APP` has several, and the stack picks one. */
export function ruleFor({ op, expr }: Instruction): string {
  if (op === Op.End) return 'res';
  switch (expr.kind) {
    case 'constant':
      return typeof expr.value === 'boolean' ? 'bool' : typeof expr.value === 'string' ? 'char' : 'num';
    case 'pack':
    case 'is':
    case 'field':
      return expr.kind;
    case 'identifier':
      return op === Op.Const ? 'const' : 'fn';
    case 'primitive':
      return expr.primitive === 'not' ? 'op' : expr.primitive;
    default:
      return {
        nil: 'nil',
        string: 'str',
        builtin: 'op',
        variable: 'var',
        apply: 'APP',
        op: 'op',
        cons: 'cons',
        if: 'br',
      }[expr.kind];
  }
}

/** The function that the next step enters, if it is a call. */
export function calleeAt({ code, stack }: SecdConfig): Closure | undefined {
  const fn = code.op === Op.Const ? code.value : code.op === Op.App ? stack?.below?.top : undefined;
  return fn instanceof Closure && fn.count + 1 >= fn.fn.params.length ? fn : undefined;
}

export function ruleAt(config: SecdConfig): string | null {
  const { code, stack, dump } = config;
  if (code.op === Op.End && !dump) return null;
  if (code.op !== Op.App || !(stack?.below?.top instanceof Closure)) return ruleFor(code);
  return (calleeAt(config) ? CALL_RULES : CAV_RULES)[kindOf(stack.top)];
}

/** `x = 4`, last parameter first. */
export function* showBindings(env: Closure, limit: number): Generator<string> {
  for (let link = env; link.earlier; link = link.earlier)
    yield `${env.fn.params[link.count - 1].name} = ${showValue(link.last, limit)}`;
}

/** The bindings that a call inherits from those beneath it, innermost first. */
export function* showInherited(dump: Frame | null, limit: number): Generator<string> {
  for (const frame of framesOf(dump)) yield* showBindings(frame.env, limit);
}

/** All of E, as the slides have it. */
export function showWholeEnvironment(env: Closure, dump: Frame | null, limit: number): string[] {
  function* bindings(): Generator<string> {
    yield* showBindings(env, limit);
    yield* showInherited(dump, limit);
  }
  return showEach(bindings(), (text) => text, limit);
}

const BRIEF = 32;
const brief = (value: Value | undefined): string => (value === undefined ? '?' : showValue(value, BRIEF));

function describeParameters({ params }: Fn): string {
  const captured = params.filter((param) => param.captured).map(({ name }) => name);
  const own = plural(params.length - captured.length, 'argument');
  return captured.length > 0 ? `the captured ${shorten(listed(captured, 'and'), BRIEF)}, and then ${own}` : own;
}

function explainApplication(fn: Closure, argument: Value): string {
  const applied = fn.with(argument);
  const { name, params } = applied.fn;
  if (applied.count < params.length) {
    return `${name} takes ${plural(params.length, 'argument')} and now has ${applied.count}: no call yet, just the value ${brief(applied)}`;
  }
  const bindings = showEach(showBindings(applied, BRIEF), (text) => text, 3 * BRIEF).reverse();
  return `${name} has its ${plural(params.length, 'argument')}: save (S, E, C) on the dump and enter ${name} with ${bindings.join(', ')}`;
}

const PUSHED: Readonly<Record<string, string>> = {
  nil: 'empty list',
  bool: 'boolean',
  num: 'number',
  char: 'character',
  str: 'string',
};

/** What the next step does, and which pattern it is for. `after` is the next configuration, which has the result. */
export function explain(config: SecdConfig, after: SecdConfig): string {
  const { op, expr } = config.code;
  const text = explainStep(config, after);
  if (!expr.role || op === Op.End) return text;
  const written = quoted(compactText({ ...expr.span, end: Math.min(expr.span.end, expr.span.start + 4 * BRIEF) }));
  if (expr.kind === 'if')
    return `pop ${brief(config.stack?.top)} and go on with the ${config.stack?.top ? 'first' : 'second'} code (matching ${written})`;
  return `${text} (${expr.role === 'test' ? 'matching' : 'to reach'} ${written})`;
}

function explainStep({ code, stack, env, dump }: SecdConfig, after: SecdConfig): string {
  const [top, second] = take(itemsOf(stack), 2);
  const result = brief(after.stack?.top);
  switch (code.op) {
    case Op.Push:
      if (code.value instanceof Closure)
        return `push the function ${result}, which takes ${describeParameters(code.value.fn)}`;
      return `push the ${PUSHED[ruleFor(code)]} ${code.expr.kind === 'string' ? code.name(BRIEF) : result}`;
    case Op.Var:
      return `look up ${code.name(BRIEF)} in the environment and push its value, ${result}`;
    case Op.Const:
      return `${code.name(BRIEF)} is a constant: save (S, E, C) on the dump and work out its value`;
    case Op.App:
      return second instanceof Closure
        ? `${explainApplication(second, top)} (the argument is ${ARGUMENT_KINDS[kindOf(top)]})`
        : '';
    case Op.Operator:
      return `pop ${brief(top)} and ${brief(second)}, and push ${brief(second)} ${code.operator} ${brief(top)}, which is ${result}`;
    case Op.Not:
      return `pop ${brief(top)} and push its negation, ${result}`;
    case Op.Cons:
      return `pop the tail ${brief(top)} and the head ${brief(second)}, and push the list ${result}`;
    case Op.Hd:
    case Op.Tl:
      return `replace ${brief(top)} with its ${code.op === Op.Hd ? 'head' : 'tail'}, ${result}`;
    case Op.Elist:
      return `${brief(top)} is ${top === null ? 'empty' : 'not empty'}: replace it with ${result}`;
    case Op.Pack:
      return `${code.con.arity > 0 ? `pop ${plural(code.con.arity, 'field')} and ` : ''}push the value ${result}`;
    case Op.Is:
      return `${brief(top)} is ${after.stack?.top ? '' : 'not '}made by ${code.con.name}: replace it with ${result}`;
    case Op.Field:
      return `replace ${brief(top)} with its field ${code.index + 1}, ${result}`;
    case Op.Builtin:
      return `apply ${code.name(BRIEF).slice(3, -1)} to ${brief(top)}, and replace it with ${result}`;
    case Op.Br:
      return `pop ${brief(top)} and go on with the ${top ? 'first code (then)' : 'second code (else)'}`;
    case Op.End:
      return `${env.fn.name} has no code left: restore (S, E, C) of ${dump?.env.fn.name} from the dump and push the result, ${result}`;
  }
}
