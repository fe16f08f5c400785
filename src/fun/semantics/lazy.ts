import { stuck } from '../../base/limits.ts';
import { type Recursion, recurse } from '../../base/recursion.ts';
import { TERM_LIMIT } from '../../proof/derivation.ts';
import { truthOf } from '../../proof/operate.ts';
import type { Proved, RuleUse, Semantics } from '../../proof/search.ts';
import { evaluate } from '../../proof/search.ts';
import { haltError } from '../../source/diagnostic.ts';
import { isComparison } from '../../source/operators.ts';
import { printExpr } from '../core/print.ts';
import { spineOf, substitute, subterms, type Term } from '../core/term.ts';
import { Closure, Cons, Data, isList, type Value } from '../core/value.ts';
import { builtin, noRule, operateOn } from './eager.ts';
import { compareStructures, firstCell, inFull, isStructure, termOf } from './lazy-data.ts';

const constantIn = (term: Term): unknown => (term.kind === 'constant' ? term.value : undefined);

const isListTerm = (term: Term): boolean => term.kind === 'nil' || term.kind === 'cons';

/** How many more arguments `F P1 … Pk` takes, or nothing if the term does not start with a function. */
function missingArguments(term: Term): number | undefined {
  const { head, args } = spineOf(term);
  return head.kind === 'identifier' ? head.fn.params.length - args.length : undefined;
}

/** Call-by-name values keep their parts unevaluated: `P1 : P2`, `C P1 … Pk`, and `F P1 … Pk` below the arity. */
function axiom(term: Term): Proved<Term> | undefined {
  if (term.kind === 'string') return { rule: 'VAL', result: firstCell(term.text, term.span) };
  const isValue = term.kind === 'constant' || isStructure(term) || (missingArguments(term) ?? 0) > 0;
  return isValue ? { rule: 'VAL', result: term } : undefined;
}

function* rules(term: Term): RuleUse<Term, Term> {
  const { span } = term;
  switch (term.kind) {
    case 'identifier':
      return { rule: 'CID', last: term.fn.body };
    case 'op': {
      const m = (yield term.left).result;
      const n = (yield term.right).result;
      if (isComparison(term.operator) && isStructure(m) && isStructure(n))
        return { rule: isListTerm(m) ? 'EQLIST' : 'EQDATA', last: compareStructures(term, m, n) };
      if (m.kind !== 'constant' || n.kind !== 'constant') throw noRule('OP', 'these are not both constants', span);
      return { rule: 'OP', result: { kind: 'constant', value: operateOn(term, m.value, n.value), span } };
    }
    case 'if':
      if (truthOf(constantIn((yield term.test).result), 'COND', span)) return { rule: 'COND1', last: term.whenTrue };
      return { rule: 'COND2', last: term.whenFalse };
    case 'apply': {
      const { head, args } = spineOf(term);
      if (head.kind === 'identifier' && missingArguments(term) === 0)
        return { rule: 'FID', last: substitute(head.fn.body, args) };
      const fn = (yield term.fn).result;
      if (missingArguments(fn) === undefined) throw noRule('AP', 'this is not a function', term.fn.span);
      return { rule: 'AP', last: { ...term, fn } };
    }
    case 'primitive': {
      const value = (yield term.operand).result;
      const truth = (rule: string, holds: boolean): Proved<Term> => ({
        rule,
        result: { kind: 'constant', value: holds, span },
      });
      if (term.primitive === 'not') return truth('OP', !truthOf(constantIn(value), 'OP', span));
      if (term.primitive === 'elist' && isListTerm(value))
        return truth(value.kind === 'nil' ? 'ELIST1' : 'ELIST2', value.kind === 'nil');
      if (value.kind !== 'cons') throw noRule(term.primitive.toUpperCase(), 'this is not a list with an element', span);
      return term.primitive === 'hd' ? { rule: 'HD', last: value.head } : { rule: 'TL', last: value.tail };
    }
    case 'is': {
      const value = (yield term.operand).result;
      if (value.kind !== 'pack') throw noRule('IS', 'this is not made by a constructor', span);
      const holds = value.con === term.con;
      return { rule: holds ? 'IS1' : 'IS2', result: { kind: 'constant', value: holds, span } };
    }
    case 'field': {
      const value = (yield term.operand).result;
      if (value.kind !== 'pack' || value.con !== term.con)
        throw noRule('FIELD', `this is not made by ${term.con.name}`, span);
      return { rule: 'FIELD', last: value.fields[term.index] };
    }
    case 'builtin': {
      // What nothing matched is only quoted, and may have no end.
      if (term.name === 'noMatch') throw haltError(stuck(term.complaint?.('its value') ?? 'nothing matches'), span);
      return { rule: 'OP', result: termOf(builtin(term, yield* inFull(term.operand)), span) };
    }
    default:
      throw new Error(`${term.kind} is no closed program that needs evaluating`);
  }
}

/** The call-by-name semantics: arguments are substituted unevaluated, and evaluated at each use. */
export const lazySemantics: Semantics<Term, Term> = {
  axiom,
  rules,
  judgement: (term, value) => `${printExpr(term, { limit: TERM_LIMIT })} ⇓ ${printExpr(value, { limit: TERM_LIMIT })}`,
};

/** The value of a program with every part of it evaluated in turn, as it is for printing. */
export function wholeValueByName(root: Term, maxSteps: number): Value {
  function* visit(term: Term): Recursion<Value> {
    const value = evaluate(lazySemantics, term, maxSteps);
    const { head, args } = spineOf(value);
    const parts: Value[] = [];
    for (const part of head.kind === 'identifier' ? args : subterms(value)) parts.push(yield visit(part));
    if (head.kind === 'identifier')
      return parts.reduce<Closure>((closure, part) => closure.with(part), Closure.bare(head.fn));
    if (value.kind === 'pack') return new Data(value.con, parts);
    if (value.kind !== 'cons') return value.kind === 'constant' ? value.value : null;
    if (!isList(parts[1])) throw noRule('OP', 'the tail is not a list', value.span);
    return new Cons(parts[0], parts[1]);
  }
  return recurse(visit(root));
}
