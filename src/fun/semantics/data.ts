import { type Constant, isInteger } from '../../base/constant.ts';
import { isHalt } from '../../base/limits.ts';
import { noRule, operate } from '../../proof/operate.ts';
import type { Conclusion, Use } from '../../proof/semantics.ts';
import { haltError } from '../../source/diagnostic.ts';
import { isComparison } from '../../source/operators.ts';
import { applyBuiltin } from '../core/builtins.ts';
import { codeOf } from '../core/escapes.ts';
import type { BuiltinUse } from '../core/expr.ts';
import type { Operation } from '../core/forms.ts';
import type { Term } from '../core/term.ts';
import { Closure, Data, firstDifference, isList, sortOf, type Value } from '../core/value.ts';

// The eager rules for data: how it is built and compared, and the constructors and built-ins that Haskell's forms add.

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

/** What is built from values is a value. That shows in the premises: testing first would be quadratic on a long list. */
export function built<Call>(rule: string, value: Value, use: Use<Term, Call, Value>): Conclusion<Value> {
  if (!use.allBy('VAL')) return use.by(rule, value);
  use.forgetPremises();
  return use.by('VAL', value);
}

export function builtin(term: BuiltinUse<Term>, operand: Value): Value {
  const outcome = applyBuiltin(term, operand);
  if (isHalt(outcome)) throw haltError(outcome, term.span);
  return outcome;
}

export function dataRules<Call>(term: Term, call: Call, use: Use<Term, Call, Value>): Conclusion<Value> {
  switch (term.kind) {
    case 'pack': {
      const fields = term.fields.map((field) => use.premise(field, call));
      return built('PACK', new Data(term.con, fields), use);
    }
    case 'is': {
      const value = use.premise(term.operand, call);
      if (!(value instanceof Data) || value.con.type !== term.con.type)
        throw noRule('IS', `this is not made by ${term.con.name}`, term.span);
      return value.con === term.con ? use.by('IS1', true) : use.by('IS2', false);
    }
    case 'field': {
      const value = use.premise(term.operand, call);
      if (!(value instanceof Data) || value.con !== term.con)
        throw noRule('FIELD', `this is not made by ${term.con.name}`, term.span);
      return use.by('FIELD', value.fields[term.index]);
    }
    case 'builtin':
      return use.by('OP', builtin(term, use.premise(term.operand, call)));
    default:
      throw new Error(`${term.kind} is an axiom`);
  }
}
