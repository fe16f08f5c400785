import { stuck } from '../../base/limits.ts';
import { type Recursion, recurse } from '../../base/recursion.ts';
import { TERM_LIMIT } from '../../proof/derivation.ts';
import { noRule, truthOf } from '../../proof/operate.ts';
import { evaluate } from '../../proof/search.ts';
import type { Conclusion, Goal, Proved, Semantics, Use } from '../../proof/semantics.ts';
import { haltError } from '../../source/diagnostic.ts';
import { isComparison } from '../../source/operators.ts';
import { printExpr } from '../core/print.ts';
import { spineOf, substitute, subterms, type Term } from '../core/term.ts';
import { Closure, Cons, Data, isList, type Value } from '../core/value.ts';
import { builtin, operateOn } from './data.ts';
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

// A program is closed by substitution, so these rules have no context.
function rules(term: Term, _: unknown, use: Use<Term, void, Term>): Conclusion<Term> {
  const { span } = term;
  const truth = (rule: string, holds: boolean): Conclusion<Term> =>
    use.by(rule, { kind: 'constant', value: holds, span });
  switch (term.kind) {
    case 'identifier':
      return use.last('CID', term.fn.body);
    case 'op': {
      const m = use.premise(term.left);
      const n = use.premise(term.right);
      if (isComparison(term.operator) && isStructure(m) && isStructure(n))
        return use.last(isListTerm(m) ? 'EQLIST' : 'EQDATA', compareStructures(term, m, n));
      if (m.kind !== 'constant' || n.kind !== 'constant') throw noRule('OP', 'these are not both constants', span);
      return use.by('OP', { kind: 'constant', value: operateOn(term, m.value, n.value), span });
    }
    case 'if':
      return truthOf(constantIn(use.premise(term.test)), 'COND', term)
        ? use.last('COND1', term.whenTrue)
        : use.last('COND2', term.whenFalse);
    case 'apply': {
      const { head, args } = spineOf(term);
      if (head.kind === 'identifier' && missingArguments(term) === 0)
        return use.last('FID', substitute(head.fn.body, args));
      const fn = use.premise(term.fn);
      if (missingArguments(fn) === undefined) throw noRule('AP', 'this is not a function', term.fn.span);
      return use.last('AP', { ...term, fn });
    }
    case 'primitive': {
      const value = use.premise(term.operand);
      if (term.primitive === 'not') return truth('OP', !truthOf(constantIn(value), 'OP', term));
      if (term.primitive === 'elist' && isListTerm(value))
        return value.kind === 'nil' ? truth('ELIST1', true) : truth('ELIST2', false);
      if (value.kind !== 'cons') throw noRule(term.primitive.toUpperCase(), 'this is not a list with an element', span);
      return term.primitive === 'hd' ? use.last('HD', value.head) : use.last('TL', value.tail);
    }
    case 'is': {
      const value = use.premise(term.operand);
      if (value.kind !== 'pack') throw noRule('IS', 'this is not made by a constructor', span);
      return value.con === term.con ? truth('IS1', true) : truth('IS2', false);
    }
    case 'field': {
      const value = use.premise(term.operand);
      if (value.kind !== 'pack' || value.con !== term.con)
        throw noRule('FIELD', `this is not made by ${term.con.name}`, span);
      return use.last('FIELD', value.fields[term.index]);
    }
    case 'builtin': {
      // What nothing matched is only quoted, and may have no end.
      if (term.name === 'noMatch') throw haltError(stuck(term.complaint?.('its value') ?? 'nothing matches'), span);
      if (term.name === 'hasValue') {
        use.premise(term.operand);
        return truth('OP', true);
      }
      return use.by('OP', termOf(builtin(term, inFull(term.operand, use)), span));
    }
    default:
      throw new Error(`${term.kind} is no closed program that needs evaluating`);
  }
}

/** The call-by-name semantics: arguments are substituted unevaluated, and evaluated at each use. */
export const lazySemantics: Semantics<Term, void, Term> = {
  axiom,
  rules,
  judgement: (term, _, value) =>
    `${printExpr(term, { limit: TERM_LIMIT })} ⇓ ${printExpr(value, { limit: TERM_LIMIT })}`,
};

export const goalOf = (term: Term): Goal<Term, void> => ({ term, context: undefined });

/** The value of a program with every part of it evaluated in turn, as it is for printing. */
export function wholeValueByName(root: Term, maxSteps: number): Value {
  function* visit(term: Term): Recursion<Value> {
    const value = evaluate(lazySemantics, goalOf(term), maxSteps);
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
