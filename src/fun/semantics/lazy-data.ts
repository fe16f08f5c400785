import { noRule, operate } from '../../proof/operate.ts';
import type { Use } from '../../proof/semantics.ts';
import type { Span } from '../../source/source.ts';
import type { Pack } from '../core/expr.ts';
import type { Construction, Nil, Operation } from '../core/forms.ts';
import { subterms, type Term } from '../core/term.ts';
import { Cons, Data, isList, textOfList, type Value } from '../core/value.ts';

// What call by name must do to lists and constructors, whose parts are still programs.

type Structure = Nil | Construction<Term> | Pack<Term>;

export const isStructure = (term: Term): term is Structure =>
  term.kind === 'nil' || term.kind === 'cons' || term.kind === 'pack';

const rankOf = (term: Structure): number => (term.kind === 'pack' ? term.con.index : Number(term.kind === 'cons'));

/** Two structures are compared a part at a time, so only as much of them as is needed is evaluated. */
export function compareStructures({ operator, span }: Operation<Term>, m: Structure, n: Structure): Term {
  const byRank = (a: number, b: number): Term => ({ kind: 'constant', value: operate(operator, a, b, span), span });
  const [lefts, rights] = [subterms(m), subterms(n)];
  if (rankOf(m) !== rankOf(n) || lefts.length === 0) return byRank(rankOf(m), rankOf(n));
  if (lefts.length !== rights.length) throw noRule('OP', 'these are not of one type', span);
  const compare = (index: number, by = operator): Term => ({
    kind: 'op',
    operator: by,
    left: lefts[index],
    right: rights[index],
    span,
  });
  let rest = compare(lefts.length - 1);
  for (let index = lefts.length - 2; index >= 0; index--) {
    const whenFalse = operator === '==' || operator === '!=' ? byRank(0, 1) : compare(index);
    rest = { kind: 'if', test: compare(index, '=='), whenTrue: rest, whenFalse, span };
  }
  return rest;
}

/** `"abc"` is `'a' : "bc"`. */
export function firstCell(text: string, span: Span): Term {
  const [value] = text;
  if (value === undefined) return { kind: 'nil', span };
  const rest = text.slice(value.length);
  const tail: Term = rest === '' ? { kind: 'nil', span } : { kind: 'string', text: rest, span };
  return { kind: 'cons', head: { kind: 'constant', value, span }, tail, span };
}

/** The result of a built-in: a constant, a string, or a constructor with no fields. */
export function termOf(value: Value, span: Span): Term {
  if (value instanceof Data) return { kind: 'pack', con: value.con, fields: [], span };
  return typeof value === 'object' ? firstCell(textOfList(value) ?? '', span) : { kind: 'constant', value, span };
}

/** Evaluates a program and then every part of it, each as a premise of the rule that asks. */
export function inFull(root: Term, use: Use<Term, void, Term>): Value {
  const pending = [root];
  const inPreorder: Term[] = [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const result = use.premise(next);
    if (result.kind !== 'constant' && !isStructure(result)) throw noRule('OP', 'this is a function', result.span);
    inPreorder.push(result);
    pending.push(...subterms(result).toReversed());
  }
  const values: Value[] = [];
  for (const term of inPreorder.reverse()) {
    const parts = subterms(term).map(() => values.pop() ?? null);
    if (term.kind === 'pack') values.push(new Data(term.con, parts));
    else if (term.kind !== 'cons') values.push(term.kind === 'constant' ? term.value : null);
    else if (isList(parts[1])) values.push(new Cons(parts[0], parts[1]));
    else throw noRule('OP', 'the tail is not a list', term.span);
  }
  return values[0];
}
