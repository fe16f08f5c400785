import { TERM_LIMIT } from '../../proof/derivation.ts';
import { operate, truthOf } from '../../proof/operate.ts';
import type { Proved, RuleUse, Semantics } from '../../proof/search.ts';
import { isEquality } from '../../source/operators.ts';
import { spineOf, substitute, type Term } from '../core/expr.ts';
import { printExpr } from '../core/print.ts';
import type { Operation } from '../syntax/tree.ts';
import { noRule } from './eager.ts';

const constantIn = (term: Term): unknown => (term.kind === 'constant' ? term.value : undefined);

const isListTerm = (term: Term): boolean => term.kind === 'nil' || term.kind === 'cons';

/** How many more arguments `F P1 … Pk` takes, or nothing if the term does not start with a function. */
function missingArguments(term: Term): number | undefined {
  const { head, args } = spineOf(term);
  return head.kind === 'identifier' ? head.fn.params.length - args.length : undefined;
}

/** Call-by-name values keep their parts unevaluated: `P1 : P2`, and `F P1 … Pk` below the arity. */
function axiom(term: Term): Proved<Term> | undefined {
  const isValue = term.kind === 'constant' || isListTerm(term) || (missingArguments(term) ?? 0) > 0;
  return isValue ? { rule: 'VAL', result: term } : undefined;
}

/** Two lists are compared a cell at a time, so only as much of them as is needed is evaluated. */
function compareLists({ operator, span }: Operation<Term>, m: Term, n: Term): Term {
  const answer = (equal: boolean): Term => ({ kind: 'constant', value: equal === (operator === '=='), span });
  if (m.kind !== 'cons' || n.kind !== 'cons') return answer(m.kind === n.kind);
  const test: Term = { kind: 'op', operator: '==', left: m.head, right: n.head, span };
  return {
    kind: 'if',
    test,
    whenTrue: { kind: 'op', operator, left: m.tail, right: n.tail, span },
    whenFalse: answer(false),
    span,
  };
}

function* rules(term: Term): RuleUse<Term, Term> {
  const { span } = term;
  switch (term.kind) {
    case 'identifier':
      return { rule: 'CID', last: term.fn.body };
    case 'op': {
      const m = (yield term.left).result;
      const n = (yield term.right).result;
      if (isEquality(term.operator) && isListTerm(m) && isListTerm(n))
        return { rule: 'EQLIST', last: compareLists(term, m, n) };
      return {
        rule: 'OP',
        result: { kind: 'constant', value: operate(term.operator, constantIn(m), constantIn(n), span), span },
      };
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
