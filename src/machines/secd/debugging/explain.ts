import { take } from '../../../base/collections.ts';
import { listed, plural, quoted, shorten } from '../../../base/text.ts';
import type { Fn } from '../../../fun/core/expr.ts';
import { showValue } from '../../../fun/core/print-value.ts';
import { Closure, type Value } from '../../../fun/core/value.ts';
import { compactText } from '../../../fun/syntax/print.ts';
import { itemsOf } from '../../stack.ts';
import { Op } from '../code.ts';
import type { SecdConfig } from '../config.ts';
import { showBindings } from './environment.ts';
import { ARGUMENT_KINDS, kindOf, ruleFor } from './rules.ts';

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
  const bindings = showBindings(applied, 3 * BRIEF, BRIEF).reverse();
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
