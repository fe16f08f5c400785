import { isInteger, toInteger } from '../../base/constant.ts';
import { type Recursion, recurse } from '../../base/recursion.ts';
import { subterms, type Term } from './term.ts';
import { Cons, Data, listOfText, sameValue, type Value } from './value.ts';

type Known = Value | undefined;

function outcome(term: Term, [value, other]: readonly Value[]): Known {
  switch (term.kind) {
    case 'primitive':
      if (term.primitive === 'elist') return value === null;
      return value instanceof Cons ? value[term.primitive === 'hd' ? 'head' : 'tail'] : undefined;
    case 'is':
      return value instanceof Data && value.con === term.con;
    case 'field':
      return value instanceof Data && value.con === term.con ? value.fields[term.index] : undefined;
    case 'op':
      if (term.operator === '==') return sameValue(value, other);
      if (!isInteger(value) || !isInteger(other)) return undefined;
      return term.operator === '>=' ? value >= other : toInteger(BigInt(value) - BigInt(other));
    default:
      return undefined;
  }
}

function* visit(term: Term): Recursion<Known> {
  if (term.kind === 'value' || term.kind === 'constant') return term.value;
  if (term.kind === 'string') return listOfText(term.text);
  if (!term.role) return undefined;
  if (term.kind === 'if') {
    const test = yield visit(term.test);
    return typeof test === 'boolean' ? yield visit(test ? term.whenTrue : term.whenFalse) : undefined;
  }
  const values: Value[] = [];
  for (const part of subterms(term)) {
    const value = yield visit(part);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return outcome(term, values);
}

/** What a pattern's test or variable comes to on values that are known, for views. Nothing for any other term. */
export const peek = (term: Term): Known => recurse(visit(term));
