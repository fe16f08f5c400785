import { type Recursion, recurse } from '../../base/recursion.ts';
import { childrenOf, type Phrase, withChildren } from '../syntax/tree.ts';

function* strict(phrase: Phrase): Recursion<Phrase> {
  const parts: Phrase[] = [];
  for (const child of childrenOf(phrase)) parts.push(yield strict(child));
  if (phrase.kind !== 'if' || !phrase.sugar) return withChildren(phrase, parts);
  const { sugar, span } = phrase;
  const [left, whenTrue, whenFalse] = parts;
  return { kind: 'op', operator: sugar, left, right: sugar === '&&' ? whenTrue : whenFalse, span };
}

/** With each `&&` and `||` an operator, and no longer shorthand for a conditional. */
export const withStrictConnectives = (phrase: Phrase): Phrase => recurse(strict(phrase));
