import { type Constant, isInteger } from '../../base/constant.ts';
import { depthLimit, isHalt, stuck } from '../../base/limits.ts';
import { TERM_LIMIT } from '../../proof/derivation.ts';
import { operate, truthOf } from '../../proof/operate.ts';
import type { Conclusion, Proved, RuleUse, Semantics } from '../../proof/search.ts';
import { type Failure, haltError } from '../../source/diagnostic.ts';
import { isComparison } from '../../source/operators.ts';
import type { Span } from '../../source/source.ts';
import { applyBuiltin } from '../core/builtins.ts';
import { codeOf } from '../core/escapes.ts';
import type { BuiltinUse, FieldOf, Fn, Is, PrimitiveUse } from '../core/expr.ts';
import type { Operation } from '../core/forms.ts';
import { printExpr } from '../core/print.ts';
import { showValue } from '../core/print-value.ts';
import { embed, type Term } from '../core/term.ts';
import { Closure, Cons, Data, firstDifference, isList, listOfText, sortOf, type Value } from '../core/value.ts';

/** A closed program: `term` with the arguments in `env` for its variables. `depth` counts the calls around it. */
export interface Goal {
  readonly term: Term;
  readonly env: Closure;
  readonly depth: number;
}

export const goalOf = (term: Term, main: Fn): Goal => ({ term, env: Closure.bare(main), depth: 0 });

export const noRule = (rule: string, reason: string, span: Span): Failure =>
  haltError(stuck(`rule ${rule} does not apply: ${reason}`), span);

/** Where a value stands among those of its type, if it differs from them at the top. */
function rankOf(value: Value): Value {
  if (value instanceof Data) return value.con.index;
  if (isList(value)) return value === null ? 0 : 1;
  return typeof value === 'string' ? codeOf(value) : typeof value === 'boolean' ? Number(value) : value;
}

/** `m op n`. Two structures compare as the first parts in which they differ do. */
export function operateOn({ operator, span }: Operation<Term>, m: Value, n: Value): Constant {
  if (isInteger(m) || !isComparison(operator)) return operate(operator, m, n, span);
  const [a, b] = firstDifference(m, n, false) ?? [0, 0];
  if (a instanceof Closure || sortOf(a) !== sortOf(b))
    throw noRule('OP', `${sortOf(a)} cannot be compared with ${sortOf(b)}`, span);
  return operate(operator, rankOf(a), rankOf(b), span);
}

function inspect(term: Is<Term> | FieldOf<Term>, value: Value): Proved<Value> {
  const { con, span } = term;
  if (term.kind === 'is' && value instanceof Data && value.con.type === con.type)
    return { rule: value.con === con ? 'IS1' : 'IS2', result: value.con === con };
  if (term.kind === 'field' && value instanceof Data && value.con === con)
    return { rule: 'FIELD', result: value.fields[term.index] };
  throw noRule(term.kind.toUpperCase(), `this is not made by ${con.name}`, span);
}

export function builtin(term: BuiltinUse<Term>, operand: Value): Value {
  const outcome = applyBuiltin(term, operand);
  if (isHalt(outcome)) throw haltError(outcome, term.span);
  return outcome;
}

function primitive({ primitive: name, span }: PrimitiveUse<Term>, value: Value): Proved<Value> {
  if (name === 'not') return { rule: 'OP', result: !truthOf(value, 'OP', span) };
  if (name === 'elist' && isList(value)) return { rule: value === null ? 'ELIST1' : 'ELIST2', result: value === null };
  if (!(value instanceof Cons))
    throw noRule(name.toUpperCase(), value === null ? 'the list is empty' : 'this is not a list', span);
  return name === 'hd' ? { rule: 'HD', result: value.head } : { rule: 'TL', result: value.tail };
}

/** The eager big-step semantics, `P ⇓ V`. */
export function eagerSemantics(maxDepth: number): Semantics<Goal, Value> {
  function enter(rule: string, env: Closure, { depth, term }: Goal): Conclusion<Goal, Value> {
    if (depth >= maxDepth) throw haltError(depthLimit(maxDepth), term.span);
    return { rule, forgetPremises: true, last: { term: env.fn.body, env, depth: depth + 1 } };
  }

  function axiom({ term, env }: Goal): Proved<Value> | undefined {
    if (term.kind === 'constant' || term.kind === 'value') return { rule: 'VAL', result: term.value };
    if (term.kind === 'variable') return { rule: 'VAL', result: env.argument(term.index) };
    if (term.kind === 'nil') return { rule: 'VAL', result: null };
    if (term.kind === 'string') return { rule: 'VAL', result: listOfText(term.text) };
    if (term.kind === 'identifier' && term.fn.params.length > 0) return { rule: 'VAL', result: Closure.bare(term.fn) };
    return undefined;
  }

  // Whether a part is a value shows in its proof being VAL. Testing first would take quadratic time on a long list.
  function* rules(goal: Goal): RuleUse<Goal, Value> {
    const { term, env, depth } = goal;
    const of = (part: Term): Goal => ({ term: part, env, depth });
    switch (term.kind) {
      case 'identifier':
        return enter('CID', Closure.bare(term.fn), goal);
      case 'op': {
        const m = yield of(term.left);
        const n = yield of(term.right);
        return { rule: 'OP', result: operateOn(term, m.result, n.result) };
      }
      case 'if': {
        const test = yield of(term.test);
        if (truthOf(test.result, 'COND', term.test.span)) return { rule: 'COND1', last: of(term.whenTrue) };
        return { rule: 'COND2', last: of(term.whenFalse) };
      }
      case 'apply': {
        const fn = yield of(term.fn);
        const argument = yield of(term.argument);
        if (!(fn.result instanceof Closure)) throw noRule('AP', `${sortOf(fn.result)} is not a function`, term.span);
        if (fn.rule !== 'VAL' || argument.rule !== 'VAL') {
          const { span } = term;
          return {
            rule: 'AP',
            last: of({ kind: 'apply', fn: embed(fn.result, span), argument: embed(argument.result, span), span }),
          };
        }
        const applied = fn.result.with(argument.result);
        if (applied.count === applied.fn.params.length) return enter('FID', applied, goal);
        return { rule: 'VAL', forgetPremises: true, result: applied };
      }
      case 'cons': {
        const head = yield of(term.head);
        const tail = yield of(term.tail);
        if (!isList(tail.result)) throw noRule('CONS', 'the tail is not a list', term.span);
        const isValue = head.rule === 'VAL' && tail.rule === 'VAL';
        return { rule: isValue ? 'VAL' : 'CONS', forgetPremises: isValue, result: new Cons(head.result, tail.result) };
      }
      case 'primitive':
        return primitive(term, (yield of(term.operand)).result);
      case 'pack': {
        const fields: Proved<Value>[] = [];
        for (const field of term.fields) fields.push(yield of(field));
        const isValue = fields.every(({ rule }) => rule === 'VAL');
        const values = fields.map(({ result }) => result);
        return { rule: isValue ? 'VAL' : 'PACK', forgetPremises: isValue, result: new Data(term.con, values) };
      }
      case 'is':
      case 'field':
        return inspect(term, (yield of(term.operand)).result);
      case 'builtin':
        return { rule: 'OP', result: builtin(term, (yield of(term.operand)).result) };
      default:
        throw new Error(`${term.kind} is an axiom`);
    }
  }

  const judgement = ({ term, env }: Goal, value: Value): string =>
    `${printExpr(term, { env, limit: TERM_LIMIT })} ⇓ ${showValue(value, TERM_LIMIT)}`;

  return { axiom, rules, judgement };
}
