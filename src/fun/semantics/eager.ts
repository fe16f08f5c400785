import { depthLimit } from '../../base/limits.ts';
import { TERM_LIMIT } from '../../proof/derivation.ts';
import { noRule, truthOf } from '../../proof/operate.ts';
import type { Conclusion, Goal, Proved, Semantics, Use } from '../../proof/semantics.ts';
import { haltError } from '../../source/diagnostic.ts';
import type { Span } from '../../source/source.ts';
import type { Fn, PrimitiveUse } from '../core/expr.ts';
import { printExpr } from '../core/print.ts';
import { showValue } from '../core/print-value.ts';
import { embed, type Term } from '../core/term.ts';
import { Closure, Cons, isList, listOfText, sortOf, type Value } from '../core/value.ts';
import { built, dataRules, operateOn } from './data.ts';

/** What makes a term a closed program: the arguments in `env` for its variables. `depth` counts the calls around it. */
export interface Call {
  readonly env: Closure;
  readonly depth: number;
}

type EagerUse = Use<Term, Call, Value>;

export const goalOf = (term: Term, main: Fn): Goal<Term, Call> => ({
  term,
  context: { env: Closure.bare(main), depth: 0 },
});

function primitive(term: PrimitiveUse<Term>, value: Value, use: EagerUse): Conclusion<Value> {
  const { primitive: name, span } = term;
  if (name === 'not') return use.by('OP', !truthOf(value, 'OP', term));
  if (name === 'elist' && isList(value)) return value === null ? use.by('ELIST1', true) : use.by('ELIST2', false);
  if (!(value instanceof Cons))
    throw noRule(name.toUpperCase(), value === null ? 'the list is empty' : 'this is not a list', span);
  return name === 'hd' ? use.by('HD', value.head) : use.by('TL', value.tail);
}

function axiom(term: Term, { env }: Call): Proved<Value> | undefined {
  switch (term.kind) {
    case 'constant':
    case 'value':
      return { rule: 'VAL', result: term.value };
    case 'variable':
      return { rule: 'VAL', result: env.argument(term.index) };
    case 'identifier':
      return term.fn.params.length > 0 ? { rule: 'VAL', result: Closure.bare(term.fn) } : undefined;
    case 'nil':
      return { rule: 'VAL', result: null };
    case 'string':
      return { rule: 'VAL', result: listOfText(term.text) };
    default:
      return undefined;
  }
}

/** The eager big-step semantics, `P ⇓ V`. */
export function eagerSemantics(maxDepth: number): Semantics<Term, Call, Value> {
  function enter(rule: string, env: Closure, { depth }: Call, span: Span, use: EagerUse): Conclusion<Value> {
    if (depth >= maxDepth) throw haltError(depthLimit(maxDepth), span);
    use.forgetPremises();
    return use.last(rule, env.fn.body, { env, depth: depth + 1 });
  }

  function rules(term: Term, call: Call, use: EagerUse): Conclusion<Value> {
    switch (term.kind) {
      case 'op':
        return use.by('OP', operateOn(term, use.premise(term.left, call), use.premise(term.right, call)));
      case 'if':
        return truthOf(use.premise(term.test, call), 'COND', term.test)
          ? use.last('COND1', term.whenTrue, call)
          : use.last('COND2', term.whenFalse, call);
      case 'apply': {
        const { span } = term;
        const fn = use.premise(term.fn, call);
        const argument = use.premise(term.argument, call);
        if (!(fn instanceof Closure)) throw noRule('AP', `${sortOf(fn)} is not a function`, span);
        if (!use.allBy('VAL'))
          return use.last('AP', { kind: 'apply', fn: embed(fn, span), argument: embed(argument, span), span }, call);
        const applied = fn.with(argument);
        if (applied.count === applied.fn.params.length) return enter('FID', applied, call, span, use);
        return built('VAL', applied, use);
      }
      case 'identifier':
        return enter('CID', Closure.bare(term.fn), call, term.span, use);
      case 'cons': {
        const head = use.premise(term.head, call);
        const tail = use.premise(term.tail, call);
        if (!isList(tail)) throw noRule('CONS', 'the tail is not a list', term.span);
        return built('CONS', new Cons(head, tail), use);
      }
      case 'primitive':
        return primitive(term, use.premise(term.operand, call), use);
      default:
        return dataRules(term, call, use);
    }
  }

  const judgement = (term: Term, { env }: Call, value: Value): string =>
    `${printExpr(term, { env, limit: TERM_LIMIT })} ⇓ ${showValue(value, TERM_LIMIT)}`;

  return { axiom, rules, judgement };
}
